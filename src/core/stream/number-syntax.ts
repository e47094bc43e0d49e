import { DOT, LOWER_CASE_BIT, LOWER_E, MINUS, NINE, PLUS, ZERO } from './ascii.ts';
import { GSON_BUFFER_CHARS } from './gson-window.ts';
import { decodeText } from './utf8.ts';

/** Fewer digits than this cannot reach 2^64 and still be followed by another. */
const DIGITS_TO_WRAP = 21;
/** An integer of up to this many digits is exact in a double. */
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = Array.from({ length: EXACT_DIGITS + 1 }, (_, exponent) => Number(`1e${exponent}`));

function isDigit(byte: number): boolean {
  return byte >= ZERO && byte <= NINE;
}

function digitsEnd(bytes: Uint8Array, from: number): number {
  let end = from;
  while (isDigit(bytes[end])) end++;
  return end;
}

/** The end of the longest RFC 8259 number that starts at `from`, which is `from` itself if none does. */
export function numberEnd(bytes: Uint8Array, from: number): number {
  const whole = bytes[from] === MINUS ? from + 1 : from;
  let end = bytes[whole] === ZERO ? whole + 1 : digitsEnd(bytes, whole);
  if (end === whole) return from;
  if (bytes[end] === DOT && isDigit(bytes[end + 1])) end = digitsEnd(bytes, end + 2);
  if ((bytes[end] | LOWER_CASE_BIT) === LOWER_E) {
    const exponent = bytes[end + 1] === MINUS || bytes[end + 1] === PLUS ? end + 2 : end + 1;
    if (isDigit(bytes[exponent])) end = digitsEnd(bytes, exponent);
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

/** The nearest double to a valid number. */
export function numberValue(bytes: Uint8Array, from: number, to: number): number {
  const isNegative = bytes[from] === MINUS;
  const first = isNegative ? from + 1 : from;
  if (to - first > EXACT_DIGITS) return Number(decodeText(bytes, from, to));
  let digits = 0;
  let decimals = 0;
  for (let at = first; at < to; at++) {
    const byte = bytes[at];
    if (isDigit(byte)) digits = digits * 10 + (byte - ZERO);
    else if (byte === DOT) decimals = to - at - 1;
    else return Number(decodeText(bytes, from, to));
  }
  // Both operands are exact, so the division rounds once, as a full parse would.
  const magnitude = digits / POWERS_OF_TEN[decimals];
  return isNegative ? -magnitude : magnitude;
}
