import { DOT, isDigit, MINUS, ZERO } from './ascii.ts';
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

/**
 * The nearest double to a valid number. It is worked out from the bytes, since making a string costs more, except for
 * a number with an exponent or many digits, or whose rounding is in doubt.
 */
export function numberValue({ bytes, words }: Cursor, from: number, to: number): number {
  const sign = bytes[from] === MINUS ? -1 : 1;
  let at = sign < 0 ? from + 1 : from;
  if (to - at > MAX_DIGITS) return parsed(bytes, from, to);

  let head = 0;
  let digits = 0;
  for (; digits < HEAD_DIGITS && isDigit(bytes[at]); digits++) head = head * 10 + (bytes[at++] - ZERO);
  if (at === to) return sign * head;

  const decimals = bytes[at] === DOT ? to - ++at : 0;
  for (; to - at >= 4 && digits <= HEAD_DIGITS - 4; at += 4, digits += 4) {
    const four = fourDigits(words, at);
    if (four < 0) break;
    head = head * 10_000 + four;
  }
  const tailDigits = to - at;
  let tail = 0;
  for (; at < to; at++) {
    if (!isDigit(bytes[at])) return parsed(bytes, from, to);
    tail = tail * 10 + (bytes[at] - ZERO);
  }

  const scale = POWERS_OF_TEN[tailDigits];
  // With both operands exact, the division rounds once, as a full parse would.
  if (digits + tailDigits <= HEAD_DIGITS) return (sign * (head * scale + tail)) / POWERS_OF_TEN[decimals];
  const magnitude = roundedQuotient(head, scale, tail, POWERS_OF_TEN[decimals]);
  return Number.isNaN(magnitude) ? parsed(bytes, from, to) : sign * magnitude;
}

const parsed = (bytes: Uint8Array, from: number, to: number): number => Number(decodeText(bytes, from, to));

/** `(head * scale + tail) / divisor`: a rough quotient, corrected by its exact remainder. NaN if in doubt. */
function roundedQuotient(head: number, scale: number, tail: number, divisor: number): number {
  const high = head * scale;
  const low = productError(head, scale) + tail;
  const rough = high / divisor;
  const remainder = high - rough * divisor - productError(rough, divisor);
  const correction = (remainder + low) * (1 / divisor);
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
