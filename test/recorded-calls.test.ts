import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { playReader, playWriter } from './call-scripts.ts';

const scripts = readFileSync(new URL('recorded-calls.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

test.each(scripts.filter((script) => 'input' in script))('reader script %# answers as Gson $gson', (script) => {
  for (const bufferBytes of [1, 7, 4096]) {
    expect(playReader(script, { gson: script.gson, bufferBytes })).toEqual(script.answers);
  }
});

test.each(scripts.filter((script) => !('input' in script)))('writer script %# answers as Gson $gson', (script) => {
  expect(playWriter(script, { gson: script.gson })).toEqual(script.answers);
});
