import { parseJavaFloat } from '../../jdk/lang/floating-boxes.ts';
import { JNumber } from '../../jvm/boxes.ts';
import { platform } from '../../jvm/environment.ts';
import { numberFormat } from '../../jvm/exception.ts';
import { type JBigDecimal, parseBigDecimal } from '../../jdk/math/big-decimal.ts';
import { type JBigInteger, parseBigInteger } from '../../jdk/math/big-integer.ts';
import type { JRef } from '../../jvm/object.ts';
import { parseJavaDouble, tryParseJavaLong } from '../../jvm/parse-number.ts';
import { longToInt } from '../../jvm/primitives.ts';
import { javaHashCode } from '../../jvm/values.ts';

const MAX_NUMBER_CHARS = 10_000;
const MAX_SCALE = 9999;
const QUOTED_CHARS = 30;
const SMALL_INTEGER = /^-?\d{1,9}$/;

/** Gson's `LazilyParsedNumber`: any text, which is taken for a number only when one is asked for. */
export class LazyNumber extends JNumber {
  static override javaName = 'com.google.gson.internal.LazilyParsedNumber';

  constructor(readonly text: string) {
    super();
  }

  override intValue(): number {
    return SMALL_INTEGER.test(this.text) ? Number(this.text) | 0 : longToInt(this.longValue());
  }

  override longValue(): bigint {
    return tryParseJavaLong(this.text) ?? limitedBigDecimal(this.text).longValue();
  }

  override floatValue(): number {
    return parseJavaFloat(this.text);
  }

  override doubleValue(): number {
    return parseJavaDouble(this.text);
  }

  override equals(other: JRef): boolean {
    return other instanceof LazyNumber && other.text === this.text;
  }

  override hashCode(): number {
    return javaHashCode(this.text);
  }

  override toString(): string {
    return this.text;
  }
}

/** As `new BigDecimal(text)`, within the limits that Gson 2.13.2 sets. */
export function limitedBigDecimal(text: string): JBigDecimal {
  const number = parseBigDecimal(withinLength(text));
  if (!platform().limitsBigNumbers || Math.abs(number.scale) <= MAX_SCALE) return number;
  throw numberFormat(`Number has unsupported scale: ${text}`);
}

export function limitedBigInteger(text: string): JBigInteger {
  return parseBigInteger(withinLength(text));
}

function withinLength(text: string): string {
  if (text.length <= MAX_NUMBER_CHARS || !platform().limitsBigNumbers) return text;
  throw numberFormat(`Number string too large: ${text.slice(0, QUOTED_CHARS)}...`);
}
