import { JNumber } from '../../jvm/boxes.ts';
import { numberFormat } from '../../jvm/exception.ts';
import type { JRef } from '../../jvm/object.ts';
import { badInput } from '../../jvm/parse-number.ts';
import { longToInt } from '../../jvm/primitives.ts';
import { abs, bitLength, digitsOf, reserveDigits, signum, spendOnProduct, spendOnSum } from './bigints.ts';
import { withAsciiDigits } from './digits.ts';

export class JBigInteger extends JNumber {
  static override javaName = 'java.math.BigInteger';

  constructor(readonly value: bigint) {
    super();
    spendOnSum(value);
  }

  override intValue(): number {
    return longToInt(this.value);
  }

  override longValue(): bigint {
    return BigInt.asIntN(64, this.value);
  }

  override floatValue(): number {
    return quotientToFloat(this.value, 1n);
  }

  override doubleValue(): number {
    return Number(this.value);
  }

  override equals(other: JRef): boolean {
    return other instanceof JBigInteger && other.value === this.value;
  }

  override hashCode(): number {
    return bigIntegerHashCode(this.value);
  }

  override toString(): string {
    return digitsOf(this.value);
  }
}

export function bigIntegerHashCode(value: bigint): number {
  const hex = digitsOf(abs(value), 16);
  let hash = 0;
  for (let end = hex.length % 8 || 8; end <= hex.length; end += 8) {
    hash = (Math.imul(hash, 31) + parseInt(hex.slice(Math.max(0, end - 8), end), 16)) | 0;
  }
  return Math.imul(hash, signum(value));
}

/** The nearest float. Going through the nearest double would round twice. */
export function quotientToFloat(dividend: bigint, divisor: bigint): number {
  const shift = 40 - bitLength(dividend) + bitLength(divisor);
  const [top, bottom] = shift > 0 ? [dividend << BigInt(shift), divisor] : [dividend, divisor << BigInt(-shift)];
  // A half stands for whatever is left over, which is all that a tie needs to know.
  const quotient = Number(top / bottom) + signum(top % bottom) / 2;
  return Math.fround(quotient * 2 ** -shift);
}

/** As `new BigInteger(text, radix)`. */
export function parseBigInteger(text: string, radix = 10): JBigInteger {
  if (radix < 2 || radix > 36) throw numberFormat('Radix out of range');
  if (text === '') throw numberFormat('Zero length BigInteger');
  if (/.[+-]/s.test(text)) throw numberFormat('Illegal embedded sign character');
  const unsigned = text.replace(/^[+-]/, '');
  if (unsigned === '') throw numberFormat('Zero length BigInteger');
  reserveDigits(unsigned.length);
  const magnitude = radix === 10 && /^\d+$/.test(unsigned) ? BigInt(unsigned) : parseInGroups(unsigned, radix);
  spendOnProduct(magnitude, magnitude);
  return new JBigInteger(text[0] === '-' ? -magnitude : magnitude);
}

/** The JDK converts as many digits at a time as fit an int, and its error quotes only the group at fault. */
function parseInGroups(text: string, radix: number): bigint {
  const digits = withAsciiDigits(text);
  const groupSize = Math.ceil(31 / Math.log2(radix)) - 1;
  const from = digits.search(/[^0]|$/);
  let value = 0n;
  for (let end = from + ((digits.length - from) % groupSize || groupSize); end <= digits.length; end += groupSize) {
    const start = Math.max(from, end - groupSize);
    const group = digits.slice(start, end);
    if ([...group].some((digit) => Number.isNaN(parseInt(digit, radix)))) throw badInput(text.slice(start, end), radix);
    reserveDigits(end - from);
    value = value * BigInt(radix ** groupSize) + BigInt(parseInt(group, radix));
  }
  return value;
}
