import { checkedDivisor } from '../../jdk/lang/exact-arithmetic.ts';
import type { JClass } from '../../jvm/class.ts';
import { doubleToString, floatToString } from '../../jvm/number-text.ts';
import type { JRef, JValue } from '../../jvm/object.ts';
import {
  BOOLEAN,
  BYTE,
  CHAR,
  DOUBLE,
  doubleToInt,
  doubleToLong,
  FLOAT,
  INT,
  LONG,
  longToFloat,
  longToInt,
  SHORT,
} from '../../jvm/primitives.ts';
import { javaToString } from '../../jvm/values.ts';
import type { ArithmeticOperator, ComparisonOperator } from '../ir/nodes.ts';

type Operations<T> = Partial<Record<ArithmeticOperator, (left: T, right: T) => T>>;

const INT_OPERATIONS: Operations<number> = {
  '+': (a, b) => (a + b) | 0,
  '-': (a, b) => (a - b) | 0,
  '*': Math.imul,
  '/': (a, b) => (a / checkedDivisor(b)) | 0,
  '%': (a, b) => (a % checkedDivisor(b)) | 0,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
  '>>>': (a, b) => (a >>> b) | 0,
};

const distance = (bits: number | bigint): bigint => BigInt(Number(bits) & 63);

const LONG_OPERATIONS: Operations<bigint> = {
  '+': (a, b) => BigInt.asIntN(64, a + b),
  '-': (a, b) => BigInt.asIntN(64, a - b),
  '*': (a, b) => BigInt.asIntN(64, a * b),
  '/': (a, b) => BigInt.asIntN(64, a / checkedDivisor(b)),
  '%': (a, b) => a % checkedDivisor(b),
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '<<': (a, b) => BigInt.asIntN(64, a << distance(b)),
  '>>': (a, b) => a >> distance(b),
  '>>>': (a, b) => BigInt.asIntN(64, BigInt.asUintN(64, a) >> distance(b)),
};

const DOUBLE_OPERATIONS: Operations<number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
};

// A double has more than twice a float's digits, so rounding its result again gives the exact float result.
const FLOAT_OPERATIONS: Operations<number> = {
  '+': (a, b) => Math.fround(a + b),
  '-': (a, b) => Math.fround(a - b),
  '*': (a, b) => Math.fround(a * b),
  '/': (a, b) => Math.fround(a / b),
  '%': (a, b) => a % b,
};

const BOOLEAN_OPERATIONS: Operations<boolean> = {
  '&': (a, b) => a && b,
  '|': (a, b) => a || b,
  '^': (a, b) => a !== b,
};

const OPERATIONS = new Map<JClass, Operations<number> | Operations<bigint> | Operations<boolean>>([
  [INT, INT_OPERATIONS],
  [LONG, LONG_OPERATIONS],
  [FLOAT, FLOAT_OPERATIONS],
  [DOUBLE, DOUBLE_OPERATIONS],
  [BOOLEAN, BOOLEAN_OPERATIONS],
]);

type Binary<R> = (left: JValue, right: JValue) => R;
type Unary<R> = (operand: JValue) => R;

/** Undefined if the type has no such operator. */
export function operationFor(operator: ArithmeticOperator, type: JClass): Binary<JValue> | undefined {
  return OPERATIONS.get(type)?.[operator] as Binary<JValue> | undefined;
}

const COMPARISONS: Record<ComparisonOperator, (left: number, right: number) => boolean> = {
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

export function comparisonFor(operator: ComparisonOperator): Binary<boolean> {
  return COMPARISONS[operator] as Binary<boolean>;
}

export function negationFor(type: JClass): Unary<JValue> {
  if (type === LONG) return (value) => BigInt.asIntN(64, -(value as bigint));
  return type === INT ? (value) => -(value as number) | 0 : (value) => -(value as number);
}

/** Java's cast between two numeric primitives. */
export function conversionFor(from: JClass, to: JClass): Unary<JValue> {
  if (from === to) return (value) => value;
  if (to === LONG) return doubleToLong as Unary<JValue>;
  if (to === DOUBLE) return Number;
  if (to === FLOAT) return (from === LONG ? longToFloat : Math.fround) as Unary<JValue>;
  const toInt = (from === LONG ? longToInt : doubleToInt) as Unary<number>;
  if (to === BYTE) return (value) => (toInt(value) << 24) >> 24;
  if (to === SHORT) return (value) => (toInt(value) << 16) >> 16;
  return to === CHAR ? (value) => toInt(value) & 0xffff : toInt;
}

/** How a value of a static type reads inside a string. */
export function textFor(type: JClass): Unary<string> {
  if (type === CHAR) return (value) => String.fromCharCode(value as number);
  if (type === DOUBLE) return (value) => doubleToString(value as number);
  if (type === FLOAT) return (value) => floatToString(value as number);
  return (value) => javaToString(value as JRef);
}
