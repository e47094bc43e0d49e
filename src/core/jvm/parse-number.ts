import { nullPointer, numberFormat, type JavaException } from './exception.ts';

export const LONG_MIN = -(2n ** 63n);
export const LONG_MAX = 2n ** 63n - 1n;

const DECIMAL_FLOAT = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?(?=[fFdD]?$)/;
const HEX_FLOAT = /^([+-]?)0[xX](?=\.?[\da-fA-F])([\da-fA-F]*)(?:\.([\da-fA-F]*))?[pP]([+-]?\d+)[fFdD]?$/;
const SPECIAL_FLOAT = /^[+-]?(?:NaN|Infinity)$/;
const UNICODE_DIGIT = /\p{Nd}/u;

/** As `Integer.parseInt`. */
export function parseJavaInt(text: string | null, radix = 10): number {
  const value = parseJavaLong(text, radix);
  if (value !== BigInt.asIntN(32, value)) throw badInput(text, radix);
  return Number(value);
}

/** As `Long.parseLong`. */
export function parseJavaLong(text: string | null, radix = 10): bigint {
  if (text === null) throw numberFormat('Cannot parse null string');
  if (radix < 2) throw numberFormat(`radix ${radix} less than Character.MIN_RADIX`);
  if (radix > 36) throw numberFormat(`radix ${radix} greater than Character.MAX_RADIX`);
  const value = tryParseJavaLong(text, radix);
  if (value === undefined) throw badInput(text, radix);
  return value;
}

/** As `Long.parseLong`, but undefined where that throws. The value must be below `bound`, and no less than its negative. */
export function tryParseJavaLong(text: string, radix = 10, bound = -LONG_MIN): bigint | undefined {
  const start = text[0] === '-' || text[0] === '+' ? 1 : 0;
  if (start === text.length) return undefined;
  let magnitude = 0n;
  for (let index = start; index < text.length; index++) {
    const digit = digitValue(text.charCodeAt(index), radix);
    if (digit < 0) return undefined;
    magnitude = magnitude * BigInt(radix) + BigInt(digit);
    if (magnitude > bound) return undefined;
  }
  const value = text[0] === '-' ? -magnitude : magnitude;
  return value < bound ? value : undefined;
}

/** As `Character.digit` for one UTF-16 unit: -1 when it is no digit in that radix. */
export function digitValue(unit: number, radix: number): number {
  const value = unit >= 0x30 && unit <= 0x39 ? unit - 0x30 : (letterValue(unit) ?? unicodeDigitValue(unit));
  return value < radix ? value : -1;
}

/** As `Double.parseDouble`. */
export function parseJavaDouble(text: string | null): number {
  if (text === null) throw nullPointer();
  const trimmed = trimText(text);
  const decimal = DECIMAL_FLOAT.exec(trimmed);
  if (decimal) return Number(decimal[0]);
  if (SPECIAL_FLOAT.test(trimmed)) return Number(trimmed);
  const hex = HEX_FLOAT.exec(trimmed);
  if (hex) return (hex[1] === '-' ? -1 : 1) * hexMagnitude(hex[2], hex[3] ?? '', Number(hex[4]));
  if (trimmed === '') throw numberFormat('empty String');
  throw /^[+-]?\d*\.\d*\./.test(trimmed) ? numberFormat('multiple points') : badInput(trimmed, 10);
}

export function badInput(text: string | null, radix: number): JavaException {
  return numberFormat(`For input string: "${text}"${radix === 10 ? '' : ` under radix ${radix}`}`);
}

function letterValue(unit: number): number | undefined {
  // Latin letters in both cases, plain and full-width.
  const first = [0x41, 0x61, 0xff21, 0xff41].find((letterA) => unit >= letterA && unit < letterA + 26);
  return first === undefined ? undefined : unit - first + 10;
}

function unicodeDigitValue(unit: number): number {
  // Each script's digits are a run of ten that starts with its zero.
  let value = -1;
  while (UNICODE_DIGIT.test(String.fromCharCode(unit - value - 1))) value++;
  return value;
}

/** As `String.trim`. */
export function trimText(text: string): string {
  let from = 0;
  let to = text.length;
  while (from < to && text.charCodeAt(from) <= 0x20) from++;
  while (to > from && text.charCodeAt(to - 1) <= 0x20) to--;
  return text.slice(from, to);
}

/** Rounds once, to nearest and ties to even, also where the result is subnormal. */
function hexMagnitude(whole: string, fraction: string, binaryExponent: number): number {
  const digits = BigInt(`0x${whole}${fraction}`);
  const exponent = binaryExponent - 4 * fraction.length;
  const topExponent = digits.toString(2).length + exponent;
  if (digits === 0n || topExponent < -1075) return 0;
  if (topExponent > 1024) return Infinity;
  const unitExponent = Math.max(topExponent - 53, -1074, exponent);
  const unit = 1n << BigInt(unitExponent - exponent);
  const kept = digits / unit;
  const twiceRest = 2n * (digits % unit);
  const roundsUp = twiceRest > unit || (twiceRest === unit && kept % 2n === 1n);
  return Number(roundsUp ? kept + 1n : kept) * 2 ** unitExponent;
}
