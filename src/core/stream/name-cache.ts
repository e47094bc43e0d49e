import type { Cursor } from './cursor.ts';
import { decodeText } from './utf8.ts';

const SLOT_BITS = 12;
const WORDS_PER_SLOT = 16;
const SCRAMBLER = 0x9e3779b1 | 0;
const names = new Array<string>(1 << SLOT_BITS).fill('');
/** The bytes of each name, four to a word, because those compare faster than its characters. */
const spellings = new Int32Array(names.length * WORDS_PER_SLOT);

/** The string for ASCII bytes. Documents repeat their names, so most are found here and nothing is allocated. */
export function cachedName({ bytes, words }: Cursor, from: number, to: number): string {
  const length = to - from;
  if (length < 4) return shortName(bytes, from, length);
  if (length > 4 * WORDS_PER_SLOT) return decodeText(bytes, from, to);
  // The last word ends with the name, and may overlap the one before it.
  const last = words.getInt32(to - 4, true);
  let hash = last + length;
  for (let at = from; at < to - 4; at += 4) hash = Math.imul(hash, SCRAMBLER) ^ words.getInt32(at, true);
  const slot = Math.imul(hash, SCRAMBLER) >>> (32 - SLOT_BITS);

  let index = slot * WORDS_PER_SLOT;
  let differences = (spellings[index] ^ last) | (names[slot].length ^ length);
  for (let at = from; at < to - 4; at += 4) differences |= spellings[++index] ^ words.getInt32(at, true);
  if (differences === 0) return names[slot];

  spellings[(index = slot * WORDS_PER_SLOT)] = last;
  for (let at = from; at < to - 4; at += 4) spellings[++index] = words.getInt32(at, true);
  return (names[slot] = decodeText(bytes, from, to));
}

function shortName(bytes: Uint8Array, from: number, length: number): string {
  let word = 0;
  for (let at = from; at < from + length; at++) word = (word << 8) | bytes[at];
  const slot = Math.imul(word, SCRAMBLER) >>> (32 - SLOT_BITS);
  if (spellings[slot * WORDS_PER_SLOT] === word && names[slot].length === length) return names[slot];
  spellings[slot * WORDS_PER_SLOT] = word;
  return (names[slot] = decodeText(bytes, from, from + length));
}
