// Paths and `format` as whole processes, against `check` on the same file.
import { samples, withFile } from './support/data.js';
import { bestMs, median, printTable, runCli, speed } from './support/measure.js';
import { bareArrayPieces, CHECK, FORMAT, TWITTER_PATHS } from './support/path-jobs.js';

const BYTES = 250e6;
const ROUNDS = 7;

const path = (text) => ({ args: ['extract', text] });
/** They are for the public files, and not for what stands in for them. */
const PATHS = {
  twitter: [...TWITTER_PATHS, path("$[*].statuses[?match(@.lang, 'zh')].id")],
  citm_catalog: [path('$[*].performances[*].prices[?@.amount > 90000].amount')],
  canada: [path('$[*].features[*].geometry.coordinates[*][-1]')],
};

function* linePieces() {
  const row = (id) =>
    `${JSON.stringify({ id, name: `row ${id}`, tags: ['a', 'b'], text: 'some words '.repeat(12) })}\n`;
  const block = Array.from({ length: 5000 }, (_, id) => row(id)).join('');
  for (let length = 0; length < BYTES; length += block.length) yield block;
}

function measure(name, paths, file) {
  const jobs = [CHECK, ...paths, FORMAT];
  const peaksMb = [];
  const runs = jobs.map(
    ({ args }, index) =>
      () =>
        (peaksMb[index] = runCli([...args, file]).peakMb),
  );
  // A machine's speed can change within seconds, so each run is set against the `check` of its own round.
  const rounds = Array.from({ length: ROUNDS }, () => runs.map((run) => bestMs(run, 1)));
  return jobs.map(({ args, target }, index) => [
    name,
    `\`${args.join(' ')}\``,
    speed(BYTES, median(rounds.map((times) => times[index]))),
    `${median(rounds.map((times) => times[index] / times[0])).toFixed(2)}×`,
    target ? `${target}×` : '',
    `${Math.round(peaksMb[index])} MB`,
  ]);
}

export default async function paths() {
  const rows = [];
  for (const { name, bytes } of samples())
    rows.push(...(await withFile(bareArrayPieces(bytes, BYTES), (file) => measure(name, PATHS[name] ?? [], file))));
  rows.push(...(await withFile(linePieces(), (file) => measure('JSON Lines', [path('$.id')], file), 'data.jsonl')));
  printTable(['250 MB of', 'command', 'speed', 'time against `check`', 'target', 'peak memory'], rows);
}
