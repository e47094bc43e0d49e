import { JArray } from '../../jvm/array.ts';
import { mod } from '../util/dates/civil.ts';
import { Declarations } from '../../jvm/define.ts';
import type { JEnum } from '../../jvm/enum.ts';
import { arithmetic } from '../../jvm/exception.ts';
import { exactDecimal, JBigDecimal, parseBigDecimal } from './big-decimal.ts';
import { JBigInteger } from './big-integer.ts';
import { signum } from './bigints.ts';
import { ROUNDINGS } from './rounding.ts';
import { textOfUnits } from '../../jvm/text.ts';
import { constants, defineRejectingNull, membersFor, overloads } from '../member-tables.ts';
import {
  add,
  divide,
  divideToScale,
  integerQuotient,
  negate,
  raise,
  remainder,
  root,
  rounded,
  shortestDecimal,
  subtract,
  times,
} from './decimal-arithmetic.ts';
import { type MathContext, roundingOf } from './math-context.ts';

export const classes = new Declarations();

const SMALL = Array.from({ length: 11 }, (_, value) => new JBigDecimal(BigInt(value)));
const OPERATIONS = { add, subtract, multiply: times, divide, divideToIntegralValue: integerQuotient, remainder };

const CONSTRUCTORS = {
  String: (text: string) => parseBigDecimal(text),
  'char[]': (units: JArray<number>) => parseBigDecimal(textOfUnits(units.items)),
  'char[], int, int': (units: JArray<number>, from: number, length: number) =>
    parseBigDecimal(textOfUnits(units.items.slice(from, from + length))),
  double: (value: number) => exactDecimal(value),
  int: (value: number) => new JBigDecimal(BigInt(value)),
  long: (value: bigint) => new JBigDecimal(value),
  BigInteger: ({ value }: JBigInteger) => new JBigDecimal(value),
  'BigInteger, int': ({ value }: JBigInteger, scale: number) => new JBigDecimal(value, scale),
};

function exactInteger(value: JBigDecimal, bits: number): bigint {
  if (value.unscaled !== 0n && value.exponent >= 19) throw arithmetic('Overflow');
  const integer = value.setScale(0).unscaled;
  if (BigInt.asIntN(bits, integer) !== integer) throw arithmetic('Overflow');
  return integer;
}

function movePoint(value: JBigDecimal, placesLeft: number): JBigDecimal {
  if (placesLeft === 0) return value;
  const moved = new JBigDecimal(value.unscaled, value.scale + placesLeft);
  return moved.scale < 0 ? moved.setScale(0) : moved;
}

function engineeringText(value: JBigDecimal): string {
  if (value.scale >= 0 && value.exponent >= -6) return value.toString();
  const exponent = value.exponent + (value.unscaled === 0n ? mod(-value.exponent, 3) : -mod(value.exponent, 3));
  const mantissa = new JBigDecimal(value.unscaled, value.scale + exponent).toPlainString();
  return exponent === 0 ? mantissa : `${mantissa}E${exponent > 0 ? '+' : ''}${exponent}`;
}

defineRejectingNull(classes, 'class java.math.BigDecimal extends Number implements Comparable<BigDecimal>', {
  ...constants('BigDecimal', { ZERO: SMALL[0], ONE: SMALL[1], TEN: SMALL[10] }),
  ...constants('int', Object.fromEntries(ROUNDINGS.map((name, index) => [`ROUND_${name}`, index]))),
  ...membersFor(Object.entries(CONSTRUCTORS), ([parameters, create]) => ({
    [`new(${parameters})`]: create,
    [`new(${parameters}, MathContext)`]: (...args: never[]) =>
      rounded((create as (...args: never[]) => JBigDecimal)(...args), args.at(-1)),
  })),
  ...overloads(
    ['static BigDecimal valueOf(long)', 'static BigDecimal valueOf(long, int)'],
    (value: bigint, scale = 0) => (scale === 0 && SMALL[Number(value)]) || new JBigDecimal(value, scale),
  ),
  'static BigDecimal valueOf(double)': shortestDecimal,

  ...membersFor(Object.entries(OPERATIONS), ([name, operation]) =>
    overloads([`BigDecimal ${name}(BigDecimal)`, `BigDecimal ${name}(BigDecimal, MathContext)`], operation),
  ),
  ...membersFor(['RoundingMode', 'int'], (type) => ({
    [`BigDecimal divide(BigDecimal, ${type})`]: (value: JBigDecimal, divisor: JBigDecimal, mode: JEnum | number) =>
      divideToScale(value, divisor, value.scale, roundingOf(mode)),
    [`BigDecimal divide(BigDecimal, int, ${type})`]: (
      value: JBigDecimal,
      divisor: JBigDecimal,
      scale: number,
      mode: JEnum | number,
    ) => divideToScale(value, divisor, scale, roundingOf(mode)),
    [`BigDecimal setScale(int, ${type})`]: (value: JBigDecimal, scale: number, mode: JEnum | number) =>
      value.setScale(scale, roundingOf(mode)),
  })),
  ...overloads(
    ['BigDecimal[] divideAndRemainder(BigDecimal)', 'BigDecimal[] divideAndRemainder(BigDecimal, MathContext)'],
    (value: JBigDecimal, divisor: JBigDecimal, context?: MathContext) =>
      new JArray(value.cls, [integerQuotient(value, divisor, context), remainder(value, divisor, context)]),
  ),
  ...overloads(['BigDecimal pow(int)', 'BigDecimal pow(int, MathContext)'], raise),
  ...overloads(['BigDecimal negate()', 'BigDecimal negate(MathContext)'], negate),
  ...overloads(['BigDecimal plus()', 'BigDecimal plus(MathContext)', 'BigDecimal round(MathContext)'], rounded),
  ...overloads(['BigDecimal abs()', 'BigDecimal abs(MathContext)'], (value: JBigDecimal, context?: MathContext) =>
    (value.unscaled < 0n ? negate : rounded)(value, context),
  ),
  'BigDecimal sqrt(MathContext)': root,
  'BigDecimal min(BigDecimal)': (value: JBigDecimal, other: JBigDecimal) =>
    value.compareTo(other) <= 0 ? value : other,
  'BigDecimal max(BigDecimal)': (value: JBigDecimal, other: JBigDecimal) =>
    value.compareTo(other) >= 0 ? value : other,
  'int compareTo(BigDecimal)': (value: JBigDecimal, other: JBigDecimal) => value.compareTo(other),

  'int signum()': (value: JBigDecimal) => signum(value.unscaled),
  'int scale()': (value: JBigDecimal) => value.scale,
  'int precision()': (value: JBigDecimal) => value.precision,
  'BigInteger unscaledValue()': (value: JBigDecimal) => new JBigInteger(value.unscaled),
  'BigDecimal ulp()': (value: JBigDecimal) => new JBigDecimal(1n, value.scale),
  'BigDecimal setScale(int)': (value: JBigDecimal, scale: number) => value.setScale(scale),
  'BigDecimal movePointLeft(int)': movePoint,
  'BigDecimal movePointRight(int)': (value: JBigDecimal, places: number) => movePoint(value, -places),
  'BigDecimal scaleByPowerOfTen(int)': (value: JBigDecimal, power: number) =>
    new JBigDecimal(value.unscaled, value.scale - power),
  'BigDecimal stripTrailingZeros()': (value: JBigDecimal) => value.stripZeros(),

  'String toPlainString()': (value: JBigDecimal) => value.toPlainString(),
  'String toEngineeringString()': engineeringText,
  'BigInteger toBigInteger()': (value: JBigDecimal) => new JBigInteger(value.toBigInt()),
  'BigInteger toBigIntegerExact()': (value: JBigDecimal) => new JBigInteger(value.setScale(0).unscaled),
  'long longValueExact()': (value: JBigDecimal) => exactInteger(value, 64),
  'int intValueExact()': (value: JBigDecimal) => Number(exactInteger(value, 32)),
  'short shortValueExact()': (value: JBigDecimal) => Number(exactInteger(value, 16)),
  'byte byteValueExact()': (value: JBigDecimal) => Number(exactInteger(value, 8)),
});
