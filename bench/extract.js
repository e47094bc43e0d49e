// Queries and transforms on the command line: their speed, and that their memory does not grow with the input.
import { closeSync, openSync } from 'node:fs';
import { withFile } from './support/data.js';
import { printTable, runCli, speed } from './support/measure.js';

const SIZES = [100e6, 1e9];
const FILTER = ['extract', '$.rows[?@.n == 7]'];
const COMMANDS = [FILTER, ['format'], ['flatten'], ['extract', '$.rows[*].id'], ['extract', '$.rows[-1]']];

function* rows(byteLength) {
  const row = (n) =>
    JSON.stringify({
      id: 9e15 + n,
      n: n % 1000,
      name: `row ${n}`,
      note: 'The quick brown fox jumps over the lazy dog, naïvely. '.repeat(3),
      tags: ['a', 'b'],
      place: { lat: n / 7, open: true },
    });
  const block = Buffer.from(Array.from({ length: 4000 }, (_, n) => `${row(n)},\n`).join(''));
  yield '{"rows":[';
  for (let length = 0; length < byteLength; length += block.length) yield block;
  yield `${row(0)}]}`;
}

function measure(path) {
  const stdin = openSync(path, 'r');
  const results = [...COMMANDS.map((args) => runCli([...args, path])), runCli(FILTER, stdin)];
  closeSync(stdin);
  return results;
}

export default async function extract() {
  const small = await withFile(rows(SIZES[0]), measure);
  const large = await withFile(rows(SIZES[1]), measure);
  const names = [...COMMANDS.map((args) => args.join(' ')), `${FILTER.join(' ')} < FILE`];
  printTable(
    ['command', 'peak at 100 MB', 'peak at 1 GB', 'ratio (target: at most 1.2)', 'speed at 1 GB'],
    names.map((name, index) => [
      `\`${name}\``,
      `${Math.round(small[index].peakMb)} MB`,
      `${Math.round(large[index].peakMb)} MB`,
      (large[index].peakMb / small[index].peakMb).toFixed(2),
      speed(SIZES[1], large[index].ms),
    ]),
  );
}
