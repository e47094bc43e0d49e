import { JArray } from '../../jvm/array.ts';
import { compareIntegers } from '../util/compare.ts';
import { Declarations } from '../../jvm/define.ts';
import { arithmetic, numberFormat } from '../../jvm/exception.ts';
import { JBigInteger, parseBigInteger } from './big-integer.ts';
import {
  abs,
  bitLength,
  digitsOf,
  gcd,
  multiply,
  power,
  reserveBits,
  signum,
  spendOnProduct,
  squareRoot,
} from './bigints.ts';
import { byteArrayOf, bytesOf } from '../../jvm/text.ts';
import { constants, defineRejectingNull, membersFor, overloads } from '../member-tables.ts';
import { isPrime, modInverse, modPow, modulo, nextPrime } from './modular.ts';

export const classes = new Declarations();

const SMALL = Array.from({ length: 33 }, (_, index) => new JBigInteger(BigInt(index - 16)));
const big = (value: bigint): JBigInteger => (abs(value) <= 16n ? SMALL[Number(value) + 16] : new JBigInteger(value));

function divisorFor(dividend: bigint, divisor: bigint): bigint {
  if (divisor === 0n) throw arithmetic('BigInteger divide by zero');
  spendOnProduct(dividend, divisor);
  return divisor;
}

function shiftLeft(value: bigint, bits: number): bigint {
  if (value !== 0n) reserveBits(Math.max(0, bitLength(value) + bits));
  return value << BigInt(bits);
}

function bit(index: number): bigint {
  if (index < 0) throw arithmetic('Negative bit address');
  return shiftLeft(1n, index);
}

function checkedRoot(value: bigint): bigint {
  if (value < 0n) throw arithmetic('Negative BigInteger');
  return squareRoot(value);
}

function unsignedValue(bytes: Uint8Array): bigint {
  reserveBits(8 * bytes.length);
  return BigInt(`0x0${Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('')}`);
}

function toBytes(value: bigint): Uint8Array {
  const length = (bitLength(value) >> 3) + 1;
  const hex = BigInt.asUintN(8 * length, value)
    .toString(16)
    .padStart(2 * length, '0');
  return Uint8Array.from({ length }, (_, index) => parseInt(hex.slice(2 * index, 2 * index + 2), 16));
}

const UNARY: Record<string, (value: bigint) => bigint> = {
  abs,
  negate: (value) => -value,
  not: (value) => ~value,
  sqrt: checkedRoot,
  nextProbablePrime: nextPrime,
};

const BINARY: Record<string, (left: bigint, right: bigint) => bigint> = {
  add: (left, right) => left + right,
  subtract: (left, right) => left - right,
  multiply,
  divide: (left, right) => left / divisorFor(left, right),
  remainder: (left, right) => left % divisorFor(left, right),
  mod: modulo,
  modInverse,
  gcd,
  and: (left, right) => left & right,
  or: (left, right) => left | right,
  xor: (left, right) => left ^ right,
  andNot: (left, right) => left & ~right,
  min: (left, right) => (left < right ? left : right),
  max: (left, right) => (left > right ? left : right),
};

const WITH_INT: Record<string, (value: bigint, argument: number) => bigint> = {
  pow: (value, exponent) => {
    if (exponent < 0) throw arithmetic('Negative exponent');
    return power(value, exponent);
  },
  shiftLeft,
  shiftRight: (value, bits) => shiftLeft(value, -bits),
  setBit: (value, index) => value | bit(index),
  clearBit: (value, index) => value & ~bit(index),
  flipBit: (value, index) => value ^ bit(index),
};

defineRejectingNull(classes, 'class java.math.BigInteger extends Number implements Comparable<BigInteger>', {
  ...constants('BigInteger', { ZERO: big(0n), ONE: big(1n), TWO: big(2n), TEN: big(10n) }),
  ...overloads(['new(String)', 'new(String, int)'], parseBigInteger),
  'new(byte[])': (bytes: JArray<number>) => {
    if (bytes.items.length === 0) throw numberFormat('Zero length BigInteger');
    return new JBigInteger(BigInt.asIntN(8 * bytes.items.length, unsignedValue(bytesOf(bytes))));
  },
  'new(int, byte[])': (sign: number, bytes: JArray<number>) => {
    if (Math.abs(sign) > 1) throw numberFormat('Invalid signum value');
    const magnitude = unsignedValue(bytesOf(bytes));
    if (sign === 0 && magnitude !== 0n) throw numberFormat('signum-magnitude mismatch');
    return new JBigInteger(BigInt(sign) * magnitude);
  },
  'static BigInteger valueOf(long)': big,

  ...membersFor(Object.entries(UNARY), ([name, operation]) => ({
    [`BigInteger ${name}()`]: ({ value }: JBigInteger) => big(operation(value)),
  })),
  ...membersFor(Object.entries(BINARY), ([name, operation]) => ({
    [`BigInteger ${name}(BigInteger)`]: (left: JBigInteger, right: JBigInteger) =>
      big(operation(left.value, right.value)),
  })),
  ...membersFor(Object.entries(WITH_INT), ([name, operation]) => ({
    [`BigInteger ${name}(int)`]: ({ value }: JBigInteger, argument: number) => big(operation(value, argument)),
  })),
  'BigInteger modPow(BigInteger, BigInteger)': (base: JBigInteger, exponent: JBigInteger, modulus: JBigInteger) =>
    big(modPow(base.value, exponent.value, modulus.value)),
  'BigInteger[] divideAndRemainder(BigInteger)': ({ cls, value }: JBigInteger, divisor: JBigInteger) =>
    new JArray(cls, [big(value / divisorFor(value, divisor.value)), big(value % divisor.value)]),
  'BigInteger[] sqrtAndRemainder()': ({ cls, value }: JBigInteger) => {
    const root = checkedRoot(value);
    return new JArray(cls, [big(root), big(value - root * root)]);
  },

  'int compareTo(BigInteger)': (left: JBigInteger, right: JBigInteger) => compareIntegers(left.value, right.value),
  'int signum()': ({ value }: JBigInteger) => signum(value),
  'int bitLength()': ({ value }: JBigInteger) => bitLength(value),
  'int bitCount()': ({ value }: JBigInteger) => (value < 0n ? ~value : value).toString(2).replaceAll('0', '').length,
  'int getLowestSetBit()': ({ value }: JBigInteger) => bitLength(value & -value) - 1,
  'boolean testBit(int)': ({ value }: JBigInteger, index: number) =>
    (value & bit(Math.min(index, bitLength(value)))) !== 0n,
  'boolean isProbablePrime(int)': ({ value }: JBigInteger, certainty: number) => certainty <= 0 || isPrime(abs(value)),

  'String toString(int)': ({ value }: JBigInteger, radix: number) =>
    digitsOf(value, radix < 2 || radix > 36 ? 10 : radix),
  'byte[] toByteArray()': ({ value }: JBigInteger) => byteArrayOf(toBytes(value)),
  ...membersFor(Object.entries({ long: 64, int: 32, short: 16, byte: 8 }), ([type, bits]) => ({
    [`${type} ${type}ValueExact()`]: ({ value }: JBigInteger) => {
      if (BigInt.asIntN(bits, value) !== value) throw arithmetic(`BigInteger out of ${type} range`);
      return bits === 64 ? value : Number(value);
    },
  })),
});
