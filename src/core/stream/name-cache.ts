import { decodeText } from './utf8.ts';

const SLOTS = 4096;
const LONGEST_CACHED_BYTES = 64;
const names = new Array<string>(SLOTS).fill('');

/** The string for ASCII bytes. Documents repeat their names, so most are found here and nothing is allocated. */
export function cachedName(bytes: Uint8Array, from: number, to: number, hash: number): string {
  const length = to - from;
  if (length > LONGEST_CACHED_BYTES) return decodeText(bytes, from, to);
  const slot = (hash ^ (hash >>> 12)) & (SLOTS - 1);
  const name = names[slot];
  if (name.length === length) {
    let index = 0;
    while (index < length && name.charCodeAt(index) === bytes[from + index]) index++;
    if (index === length) return name;
  }
  return (names[slot] = decodeText(bytes, from, to));
}
