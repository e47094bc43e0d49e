import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { JsonReader } from '../src/core/stream/json-reader.ts';
import { textSource } from '../src/core/stream/memory-source.ts';
import { listTokens } from '../src/core/stream/token-listing.ts';

const cases = readFileSync(new URL('cases/tokens.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

function outcome({ input = '', strictness }, gson, bufferBytes) {
  const tokens = [];
  try {
    for (const row of listTokens(new JsonReader(textSource(input), { gson, strictness, bufferBytes })))
      tokens.push(row);
    return { tokens };
  } catch (error) {
    return { tokens, error: [{ class: error.javaClass, message: error.javaMessage }] };
  }
}

describe.each(['2.13.2', '2.10'])('as Gson %s', (gson) => {
  test.each(cases.filter((recorded) => recorded.expect[gson]))('$id', (recorded) => {
    for (const bufferBytes of [1, 3, 4096]) expect(outcome(recorded, gson, bufferBytes)).toEqual(recorded.expect[gson]);
  });
});
