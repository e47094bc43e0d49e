import { readFileSync } from 'node:fs';

/** The values in a JSON Lines file, named from this folder. */
export function readJsonLines(path: string) {
  const lines = readFileSync(new URL(path, import.meta.url), 'utf8')
    .trim()
    .split('\n');
  return lines.map((line) => JSON.parse(line));
}
