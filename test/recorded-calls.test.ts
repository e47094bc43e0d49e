import { expect, test } from 'vitest';
import { playReader, playWriter } from './call-scripts.ts';
import { readJsonLines } from './json-lines.ts';

const scripts = readJsonLines('recorded-calls.jsonl');

test.each(scripts.filter((script) => 'input' in script))('reader script %# answers as Gson $gson', (script) => {
  for (const bufferBytes of [1, 7, 4096]) {
    expect(playReader(script, { gson: script.gson, bufferBytes })).toEqual(script.answers);
  }
});

test.each(scripts.filter((script) => !('input' in script)))('writer script %# answers as Gson $gson', (script) => {
  expect(playWriter(script, { gson: script.gson })).toEqual(script.answers);
});
