import { DOT, isDigit, LOWER_CASE_BIT, LOWER_E, MINUS, PLUS, ZERO } from './ascii.ts';
import type { Cursor } from './cursor.ts';
import { GSON_BUFFER_CHARS } from './gson-window.ts';
import { digitsEnd } from './words.ts';

/** Fewer digits than this cannot reach 2^64 and still be followed by another. */
const DIGITS_TO_WRAP = 21;

/** The end of the longest RFC 8259 number that starts at `from`, which is `from` itself if none does. */
export function numberEnd({ bytes, words }: Cursor, from: number): number {
  const whole = bytes[from] === MINUS ? from + 1 : from;
  let end = bytes[whole] === ZERO ? whole + 1 : digitsEnd(words, whole);
  if (end === whole) return from;
  if (bytes[end] === DOT && isDigit(bytes[end + 1])) end = digitsEnd(words, end + 2);
  if ((bytes[end] | LOWER_CASE_BIT) === LOWER_E) {
    const exponent = bytes[end + 1] === MINUS || bytes[end + 1] === PLUS ? end + 2 : end + 1;
    if (isDigit(bytes[exponent])) end = digitsEnd(words, exponent);
  }
  return end;
}

/**
 * Whether Gson takes a valid number for an unquoted string: it does if the number fills its buffer, or if its running
 * 64-bit total wraps round to zero and so looks like a leading zero.
 */
export function gsonMistakesNumber(bytes: Uint8Array, from: number, to: number): boolean {
  if (to - from < DIGITS_TO_WRAP) return false;
  if (to - from >= GSON_BUFFER_CHARS) return true;
  let total = 0n;
  for (let at = bytes[from] === MINUS ? from + 1 : from; isDigit(bytes[at + 1]); at++) {
    total = BigInt.asUintN(64, total * 10n + BigInt(bytes[at] - ZERO));
    if (total === 0n) return true;
  }
  return false;
}
