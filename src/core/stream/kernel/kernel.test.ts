import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { checkProperty, jsonLines, jsonText, mutated } from '../../../../test/random-json.ts';
import { JsonReader } from '../json-reader.ts';
import { bytesSource, textSource } from '../memory-source.ts';
import { sharedKernel } from './kernel.ts';

const mode = fc.constantFrom({}, {}, { lenient: true }, { gson: '2.13.2' }, { gson: '2.10', lenient: true });
const bufferBytes = fc.constantFrom(5, 17, 64, 4096, 4096);

/** Every checkpoint on the way, then the fault if there is one. */
function history(bytes, options, move) {
  const reader = new JsonReader(bytesSource(bytes), options);
  const states = [];
  try {
    while (move(reader)) states.push([reader.checkpoint(), reader.tokenFrom, reader.tokenTo, reader.getPath()]);
  } catch (error) {
    states.push(error.javaMessage, error.fault ?? error);
  }
  return [...states, reader.tokenCount];
}

function expectSameHistory(bytes, options, move) {
  expect(history(bytes, options, move)).toEqual(history(bytes, { ...options, kernel: false }, move));
}

const scanBy = (stride) => (reader) => reader.advanceTo(reader.byteOffset + stride);

test('takes all of a valid document but its outer brackets', () => {
  const skipTokens = vi.spyOn(sharedKernel(), 'skipTokens');
  new JsonReader(textSource('[{"a" : [1, -2.5e3, "é\\n"],\n"b":{}}, true]')).skipValue();
  expect(skipTokens.mock.results.map(({ value }) => value)).toEqual([12]);
  skipTokens.mockRestore();
});

test('scans as the reader alone does', () => {
  const stride = fc.constantFrom(7, 50, Infinity);
  checkProperty(
    fc.property(mutated(jsonText()), mode, bufferBytes, stride, (bytes, options, bufferBytes, stride) =>
      expectSameHistory(bytes, { ...options, bufferBytes }, scanBy(stride)),
    ),
    3000,
  );
});

test('scans JSON Lines as the reader alone does', () => {
  checkProperty(
    fc.property(
      mutated(jsonLines),
      fc.boolean(),
      bufferBytes,
      fc.constantFrom(30, Infinity),
      (bytes, lenient, bufferBytes, stride) =>
        expectSameHistory(bytes, { lines: true, lenient, bufferBytes }, scanBy(stride)),
    ),
    1000,
  );
});

test('skips values as the reader alone does', () => {
  const skipBelowTop = (reader) => {
    if (reader.depth === 0) return reader.skipToken() !== 'END_DOCUMENT';
    reader.skipValue();
    return true;
  };
  checkProperty(
    fc.property(mutated(jsonText()), mode, bufferBytes, (bytes, options, bufferBytes) =>
      expectSameHistory(bytes, { ...options, bufferBytes }, skipBelowTop),
    ),
    1500,
  );
});

test('judges every lead byte and every kind of byte after it as the reader does', () => {
  const edges = [0x22, 0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc0];
  const padding = [...Buffer.from(' '.repeat(64))];
  for (let lead = 0x80; lead <= 0xff; lead++) {
    for (const second of edges) {
      for (const rest of [[], [0x80], [0xbf, 0x80]]) {
        const bytes = Uint8Array.of(
          0x5b,
          0x22,
          ...padding.slice(lead % 40),
          lead,
          second,
          ...rest,
          0x22,
          ...padding,
          0x5d,
        );
        expectSameHistory(bytes, {}, scanBy(Infinity));
      }
    }
  }
});

test.each([
  ['more levels than its stack', '[{"a":'.repeat(3000) + '1' + '}]'.repeat(3000)],
  ['a string longer than its window', `["${'é\\n🌱 plain'.repeat(40_000)}",1]`],
  ['more line feeds than a lane can count', `[1,${'\n'.repeat(70_000)}"${'€'.repeat(9000)}",2,x]`],
  ['a number as long as the buffer of Gson', `[1,0.${'1'.repeat(1021)},0.${'1'.repeat(1022)},2]`],
])('agrees on %s', (_, text) => {
  for (const options of [{}, { gson: '2.13.2' }, { bufferBytes: 1 << 20 }]) {
    expectSameHistory(Buffer.from(text), options, scanBy(10_000));
  }
});

test('serves two readers in turn', () => {
  const readers = ['[[1,2],[3]]', '[[[]],[4,5,6]]'].map((text) => new JsonReader(textSource(text)));
  for (const step of ['beginArray', 'skipValue', 'skipValue']) for (const reader of readers) reader[step]();
  expect(readers.map((reader) => reader.tokenCount)).toEqual([8, 10]);
});
