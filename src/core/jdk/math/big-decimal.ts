import { JNumber } from '../../jvm/boxes.ts';
import { compareIntegers } from '../util/compare.ts';
import { arithmetic, numberFormat } from '../../jvm/exception.ts';
import type { JRef } from '../../jvm/object.ts';
import { longToInt } from '../../jvm/primitives.ts';
import { bigIntegerHashCode, quotientToFloat } from './big-integer.ts';
import { abs, digitCount, digitsOf, powerOfTen, reserveDigits, signum, spendOnSum } from './bigints.ts';
import { withAsciiDigits } from './digits.ts';
import { divideRounding, type Rounding } from './rounding.ts';

/** `unscaled` × 10^-`scale`. */
export class JBigDecimal extends JNumber {
  static override javaName = 'java.math.BigDecimal';
  readonly scale: number;

  /** @throws ArithmeticException if the scale does not fit an int. */
  constructor(
    readonly unscaled: bigint,
    scale = 0,
  ) {
    super();
    const fitted = Math.max(-(2 ** 31), Math.min(2 ** 31 - 1, scale)) | 0;
    if (fitted !== scale && unscaled !== 0n) throw arithmetic(scale > 0 ? 'Underflow' : 'Overflow');
    spendOnSum(unscaled);
    this.scale = fitted;
  }

  get precision(): number {
    return digitCount(this.unscaled);
  }

  /** The power of ten of the first digit. */
  get exponent(): number {
    return this.precision - 1 - this.scale;
  }

  setScale(scale: number, rounding: Rounding = 'UNNECESSARY'): JBigDecimal {
    if (scale === this.scale) return this;
    if (this.unscaled === 0n) return new JBigDecimal(0n, scale);
    if (scale > this.scale) return new JBigDecimal(this.unscaled * powerOfTen(scale - this.scale), scale);
    // Dropping more digits than there are rounds the same, however many more.
    const dropped = Math.min(this.scale - scale, this.precision + 1);
    return new JBigDecimal(divideRounding(this.unscaled, powerOfTen(dropped), rounding), scale);
  }

  /** To at most `precision` digits; 0 means any number. */
  round(precision: number, rounding: Rounding): JBigDecimal {
    const excess = this.precision - precision;
    if (precision === 0 || excess <= 0) return this;
    return this.setScale(this.scale - excess, rounding).round(precision, rounding);
  }

  /** Drops zeros from the end, as long as the scale stays at or above `leastScale`. */
  stripZeros(leastScale = -Infinity): JBigDecimal {
    if (this.unscaled === 0n) return new JBigDecimal(0n, leastScale === -Infinity ? 0 : leastScale);
    const digits = digitsOf(this.unscaled);
    let zeros = 0;
    while (zeros < this.scale - leastScale && digits[digits.length - 1 - zeros] === '0') zeros++;
    return new JBigDecimal(this.unscaled / powerOfTen(zeros), this.scale - zeros);
  }

  compareTo(other: JBigDecimal): number {
    const sign = signum(this.unscaled);
    if (this.scale === other.scale || sign === 0 || sign !== signum(other.unscaled)) {
      return compareIntegers(this.unscaled, other.unscaled);
    }
    if (this.exponent !== other.exponent) return sign * compareIntegers(this.exponent, other.exponent);
    const scale = Math.max(this.scale, other.scale);
    return compareIntegers(this.setScale(scale).unscaled, other.setScale(scale).unscaled);
  }

  /** Without its fraction. */
  toBigInt(): bigint {
    return this.setScale(0, 'DOWN').unscaled;
  }

  override intValue(): number {
    return longToInt(this.longValue());
  }

  override longValue(): bigint {
    // A multiple of 10^64 has no bit set among its lowest 64.
    return this.scale <= -64 ? 0n : BigInt.asIntN(64, this.toBigInt());
  }

  override floatValue(): number {
    if (Math.abs(this.exponent) > 50) return Math.fround(this.doubleValue());
    return quotientToFloat(this.setScale(Math.max(this.scale, 0)).unscaled, powerOfTen(Math.max(this.scale, 0)));
  }

  override doubleValue(): number {
    return Number(`${this.unscaled}e${-this.scale}`);
  }

  override equals(other: JRef): boolean {
    return other instanceof JBigDecimal && other.unscaled === this.unscaled && other.scale === this.scale;
  }

  override hashCode(): number {
    return (Math.imul(31, bigIntegerHashCode(this.unscaled)) + this.scale) | 0;
  }

  override toString(): string {
    const { exponent } = this;
    if (this.scale >= 0 && exponent >= -6) return this.toPlainString();
    const mantissa = new JBigDecimal(this.unscaled, this.precision - 1).toPlainString();
    return `${mantissa}E${exponent > 0 ? '+' : ''}${exponent}`;
  }

  toPlainString(): string {
    if (this.scale <= 0) return digitsOf(this.toBigInt());
    reserveDigits(this.scale);
    const digits = String(abs(this.unscaled)).padStart(this.scale + 1, '0');
    return `${this.unscaled < 0n ? '-' : ''}${digits.slice(0, -this.scale)}.${digits.slice(-this.scale)}`;
  }
}

/** As `new BigDecimal(text)`. */
export function parseBigDecimal(text: string): JBigDecimal {
  const [head, sign, whole, fraction = ''] = /^([+-]?)(\d*)(?:\.(\d*))?/.exec(withAsciiDigits(text)) as RegExpExecArray;
  const rest = withAsciiDigits(text.slice(head.length));
  if (rest[0] === '.') throw numberFormat('Character array contains more than one decimal point.');
  if (rest !== '' && !/^e/i.test(rest)) {
    // The JDK has one routine for texts that fit a long and one for the rest, and they word this differently.
    throw numberFormat(
      text.length - sign.length <= 18
        ? `Character ${rest[0]} is neither a decimal digit number, decimal point, nor "e" notation exponential mark.`
        : 'Character array is missing "e" notation exponential mark.',
    );
  }
  const scale = fraction.length - (rest === '' ? 0 : parseExponent(rest.slice(1)));
  if (whole + fraction === '') throw numberFormat(text === '' ? null : 'No digits found.');
  if (scale !== (scale | 0)) throw numberFormat('Scale out of range.');
  reserveDigits(head.length);
  return new JBigDecimal(BigInt(sign + whole + fraction), scale);
}

function parseExponent(text: string): number {
  const digits = text.replace(/^[+-]/, '');
  if (digits === '') throw numberFormat();
  if (digits.replace(/^0+/, '').length > 10) throw numberFormat('Too many nonzero exponent digits.');
  if (!/^\d+$/.test(digits)) throw numberFormat('Not a digit.');
  const exponent = Number(text);
  if (exponent !== (exponent | 0)) throw numberFormat('Exponent overflow.');
  return exponent;
}

/** As `new BigDecimal(double)`: every binary digit counts. */
export function exactDecimal(value: number): JBigDecimal {
  if (!Number.isFinite(value)) throw numberFormat('Infinite or NaN');
  let scale = 0;
  for (; !Number.isInteger(value); scale++) value *= 2;
  return new JBigDecimal(BigInt(value) * 5n ** BigInt(scale), scale);
}
