import { decodeText } from './utf8.ts';

const SLOTS = 4096;
const LONGEST_CACHED_BYTES = 64;
const names = new Array<string>(SLOTS).fill('');
/** The bytes of each name, because they compare faster than its characters. */
const spellings = new Uint8Array(SLOTS * LONGEST_CACHED_BYTES);

/** The string for ASCII bytes. Documents repeat their names, so most are found here and nothing is allocated. */
export function cachedName(bytes: Uint8Array, from: number, to: number, hash: number): string {
  const length = to - from;
  if (length > LONGEST_CACHED_BYTES) return decodeText(bytes, from, to);
  const slot = (hash ^ (hash >>> 12)) & (SLOTS - 1);
  const spelling = slot * LONGEST_CACHED_BYTES;
  let same = 0;
  while (same < length && spellings[spelling + same] === bytes[from + same]) same++;
  if (same === length && names[slot].length === length) return names[slot];
  for (; same < length; same++) spellings[spelling + same] = bytes[from + same];
  return (names[slot] = decodeText(bytes, from, to));
}
