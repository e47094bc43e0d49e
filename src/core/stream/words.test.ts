import { expect, test } from 'vitest';
import { digitsEnd, fourDigits, plainRunEnd, spacesEnd } from './words.ts';

const wordsOf = (bytes) => new DataView(Uint8Array.from([...bytes, 0, 0, 0, 0]).buffer);
const ALL_BYTES = [...Array(256).keys()];
const isPlain = (quote) => (byte) => byte >= 0x20 && byte < 0x80 && byte !== quote && byte !== 0x5c;

test.each([
  ['text in double quotes', (words) => plainRunEnd(words, 0, 0x22), isPlain(0x22)],
  ['text in single quotes', (words) => plainRunEnd(words, 0, 0x27), isPlain(0x27)],
  ['spaces', (words) => spacesEnd(words, 0), (byte) => byte === 0x20],
  ['digits', (words) => digitsEnd(words, 0), (byte) => byte >= 0x30 && byte <= 0x39],
])('a run of %s ends where a byte loop would end it, for every two bytes in every lane', (_, runEnd, belongs) => {
  const wrong = [];
  for (let lane = 0; lane < 4; lane++) {
    const start = Array(lane).fill(ALL_BYTES.find(belongs));
    for (const first of ALL_BYTES) {
      for (const second of ALL_BYTES) {
        const end = lane + (!belongs(first) ? 0 : belongs(second) ? 2 : 1);
        if (runEnd(wordsOf([...start, first, second])) !== end) wrong.push([lane, first, second]);
      }
    }
  }
  expect(wrong).toEqual([]);
});

test('four digits give their number, and anything else -1', () => {
  const valueOf = (text) => fourDigits(wordsOf(Buffer.from(text)), 0);
  const numbers = [...Array(10_000).keys()];
  expect(numbers.map((number) => valueOf(String(number).padStart(4, '0')))).toEqual(numbers);
  expect(['123', '1.23', '123:', '/123'].map(valueOf)).toEqual([-1, -1, -1, -1]);
});
