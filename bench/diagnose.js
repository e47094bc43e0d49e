// The speed and peak memory of diagnosing and of inferring classes, as the input grows.
import { writeFileSync } from 'node:fs';
import { arrayPieces, samples, withFile } from './support/data.js';
import { printTable, runCli, speed } from './support/measure.js';
import { STATUS_MODELS } from './support/status-code.js';

/** One field is made too narrow, so that there are failures to go on from. */
const FAULTY_MODELS = STATUS_MODELS.replace('long id;', 'int id;');
const EXIT_WITH_PROBLEMS = 1;

export default async function diagnose({ large }) {
  const [twitter] = samples();
  const rows = [];
  for (const megabytes of large ? [100, 1000] : [100, 400]) {
    await withFile(arrayPieces(twitter.bytes, megabytes * 1e6), (path) => {
      writeFileSync(`${path}.java`, FAULTY_MODELS);
      const args = ['diagnose', path, '--code', `${path}.java`, '--type', 'Pages', '--no-fixes'];
      const runs = {
        'diagnose --no-fixes': runCli(args, 'ignore', EXIT_WITH_PROBLEMS),
        infer: runCli(['infer', path]),
      };
      for (const [name, { ms, peakMb }] of Object.entries(runs)) {
        rows.push([`\`${name}\``, `${megabytes} MB`, speed(megabytes * 1e6, ms), `${Math.round(peakMb)} MB`]);
      }
    });
  }
  printTable(['command', `${twitter.name}, repeated`, 'speed', 'peak memory'], rows);
}
