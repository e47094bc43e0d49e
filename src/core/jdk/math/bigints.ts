import { formatCount } from '../../common/words.ts';
import { compareIntegers } from '../util/compare.ts';
import { reserve, spend } from '../../jvm/environment.ts';
import { Refusal } from '../../jvm/refusal.ts';

/** One operation on a bigint cannot be interrupted, so its size is capped where it still takes about a second. */
const MAX_DIGITS = 1_000_000;
const DIGITS_PER_BIT = Math.log10(2);

/** 2^64, 2^128, 2^256 and so on, made when first needed. */
const sizeMarks: bigint[] = [];

/** The size in 64-bit words, rounded up to a power of two. Unlike `bitLength`, it takes no pass over the digits. */
function wordsOf(value: bigint): number {
  const magnitude = abs(value);
  let doublings = 0;
  while (magnitude >= (sizeMarks[doublings] ??= 1n << (64n << BigInt(doublings)))) doublings++;
  return 2 ** doublings;
}

/** Pays for one pass over a number, as in a sum. */
export function spendOnSum(value: bigint): void {
  spend(wordsOf(value) / 2);
}

/** Pays for a product or a quotient, which the engine finds in less than quadratic time. */
export function spendOnProduct(left: bigint, right: bigint): void {
  const sizes = [wordsOf(left), wordsOf(right)];
  spend(10 + (Math.max(...sizes) * Math.min(...sizes) ** 0.6) / 3);
}

export function digitsOf(value: bigint, radix = 10): string {
  spend(2 * wordsOf(value) ** 1.6);
  return value.toString(radix);
}

export const abs = (value: bigint): bigint => (value < 0n ? -value : value);

export const signum = (value: bigint): number => compareIntegers(value, 0n);

export function floorDiv(dividend: bigint, divisor: bigint): bigint {
  return (dividend - floorMod(dividend, divisor)) / divisor;
}

export function floorMod(dividend: bigint, divisor: bigint): bigint {
  return ((dividend % divisor) + divisor) % divisor;
}

/** The bits of the two's complement form, without the sign bit. */
export function bitLength(value: bigint): number {
  spend(10 + 4 * wordsOf(value));
  const hex = (value < 0n ? ~value : value).toString(16);
  return (hex.length - 1) * 4 + 32 - Math.clz32(parseInt(hex[0], 16));
}

export const digitCount = (value: bigint): number => digitsOf(abs(value)).length;

/** Call before making a number of this size. */
export function reserveDigits(digits: number): void {
  if (digits > MAX_DIGITS) {
    throw new Refusal('limit', `Stopped: a number would have more than ${formatCount(MAX_DIGITS)} digits`);
  }
  reserve(16 + digits / 2);
}

export const reserveBits = (bits: number): void => reserveDigits(bits * DIGITS_PER_BIT);

export function powerOfTen(exponent: number): bigint {
  reserveDigits(exponent);
  spend((exponent / 32) ** 1.6);
  return 10n ** BigInt(exponent);
}

export function multiply(left: bigint, right: bigint): bigint {
  reserveBits(bitLength(left) + bitLength(right));
  spendOnProduct(left, right);
  return left * right;
}

export function power(base: bigint, exponent: number): bigint {
  if (abs(base) > 1n) reserveBits((bitLength(abs(base)) - 1) * exponent);
  const result = base ** BigInt(exponent);
  spendOnProduct(result, result);
  return result;
}

export function gcd(left: bigint, right: bigint): bigint {
  while (right !== 0n) {
    spend(10 + wordsOf(right));
    [left, right] = [right, left % right];
  }
  return abs(left);
}

/** Rounded down. */
export function squareRoot(value: bigint): bigint {
  if (value < 2n) return value;
  spend(20 * wordsOf(value) ** 1.6);
  let root = 1n << BigInt((bitLength(value) >> 1) + 1);
  for (let next = (root + value / root) >> 1n; next < root; next = (root + value / root) >> 1n) root = next;
  return root;
}
