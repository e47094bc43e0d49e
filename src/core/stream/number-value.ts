import { DOT, MINUS, NINE, ZERO } from './ascii.ts';
import type { Cursor } from './cursor.ts';
import { decodeText } from './utf8.ts';
import { fourDigits } from './words.ts';

/** An integer of up to this many digits is exact in a double. */
const HEAD_DIGITS = 15;
/** With more, the arithmetic below is no longer exact. A double that a program printed has at most 17. */
const MAX_DIGITS = 20;
const POWERS_OF_TEN = Float64Array.from({ length: MAX_DIGITS + 1 }, (_, exponent) => Number(`1e${exponent}`));
const SPLITTER = 2 ** 27 + 1;
/** Far more than the relative error of a correction. */
const DOUBT = 2 ** -40;

/** The nearest double to a valid number. Most are worked out from their bytes, since making a string costs more. */
export function numberValue({ bytes, words }: Cursor, from: number, to: number): number {
  const isNegative = bytes[from] === MINUS;
  const magnitude = plainMagnitude(bytes, words, isNegative ? from + 1 : from, to);
  if (Number.isNaN(magnitude)) return Number(decodeText(bytes, from, to));
  return isNegative ? -magnitude : magnitude;
}

/** NaN for a number with an exponent or many digits, or whose rounding is in doubt. */
function plainMagnitude(bytes: Uint8Array, words: DataView, from: number, to: number): number {
  if (to - from > MAX_DIGITS) return NaN;
  let head = 0;
  let tail = 0;
  let digits = 0;
  let decimals = 0;
  for (let at = from; at < to; at++) {
    // No digit follows the number, so four in a row are all its own.
    const four = digits <= HEAD_DIGITS - 4 ? fourDigits(words, at) : -1;
    const byte = bytes[at];
    if (four >= 0) {
      head = head * 10_000 + four;
      digits += 4;
      at += 3;
    } else if (byte === DOT) decimals = to - at - 1;
    else if (byte > NINE) return NaN;
    else if (digits++ < HEAD_DIGITS) head = head * 10 + (byte - ZERO);
    else tail = tail * 10 + (byte - ZERO);
  }
  // With both operands exact, the division rounds once, as a full parse would.
  if (digits <= HEAD_DIGITS) return decimals === 0 ? head : head / POWERS_OF_TEN[decimals];
  return roundedQuotient(head, POWERS_OF_TEN[digits - HEAD_DIGITS], tail, POWERS_OF_TEN[decimals]);
}

/** `(head * scale + tail) / divisor`: a rough quotient, corrected by its exact remainder. */
function roundedQuotient(head: number, scale: number, tail: number, divisor: number): number {
  const high = head * scale;
  const low = productError(head, scale) + tail;
  const rough = high / divisor;
  const remainder = high - rough * divisor - productError(rough, divisor);
  const correction = (remainder + low) / divisor;
  const value = rough + correction * (1 - DOUBT);
  return value === rough + correction * (1 + DOUBT) ? value : NaN;
}

/** What rounding takes off `a * b`, exactly (Dekker's method: halves of 26 bits multiply without error). */
function productError(a: number, b: number): number {
  const aHigh = upperHalf(a);
  const bHigh = upperHalf(b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

function upperHalf(value: number): number {
  const spread = value * SPLITTER;
  return spread - (spread - value);
}
