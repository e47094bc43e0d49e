import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { textSource } from '../../stream/memory-source.ts';
import { extract } from '../extract.ts';
import { compilePath } from '../parse.ts';
import { skipLoop } from './skip-loop.ts';

const recorded = readFileSync(new URL('../../../../test/cases/skip-loops.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

test.each(recorded)('$id: real Gson ran this loop and found what the engine finds', (recording) => {
  const { path, language, mode, lines, code, input } = recording;
  const query = compilePath(path);
  expect(skipLoop(query, { language, mode, lines })).toBe(code);

  let stdout = '';
  let failed = false;
  try {
    extract(textSource(input), query, { mode, lines }, (match) => (stdout += `${match.text()}\n`));
  } catch {
    failed = true;
  }
  for (const outcome of Object.values(recording.expect)) {
    expect({ stdout: outcome.stdout ?? '', failed: 'error' in outcome }).toEqual({ stdout, failed });
  }
});

test.each([
  ['$..a', /descendant/],
  ['$[0,1]', /union/],
  ['$[1:]', /slice/],
  ['$[?@.a]', /filter/],
  ['$[-1]', /from the end/],
])('refuses %s', (path, reason) => {
  expect(() => skipLoop(compilePath(path), { language: 'java', mode: 'all' })).toThrow(reason);
});
