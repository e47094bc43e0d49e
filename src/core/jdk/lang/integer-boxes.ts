import { capitalized } from '../../common/words.ts';
import { boxByte, boxInt, boxLong, boxShort, JByte, JInteger, JLong, JShort } from '../../jvm/boxes.ts';
import type { JClass } from '../../jvm/class.ts';
import { compareIntegers } from '../util/compare.ts';
import { Declarations, type MemberTable } from '../../jvm/define.ts';
import { indexOutOfBounds, numberFormat } from '../../jvm/exception.ts';
import type { JObject, JRef } from '../../jvm/object.ts';
import { digitValue, parseJavaInt, parseJavaLong, tryParseJavaLong } from '../../jvm/parse-number.ts';
import { parseIntegerRange } from './parse-range.ts';
import { BYTE, INT, LONG, longToInt, SHORT } from '../../jvm/primitives.ts';
import { textOf } from '../../jvm/text.ts';
import { requireNonNull } from '../../jvm/values.ts';
import { constants } from '../member-tables.ts';
import { checkedDivisor } from './exact-arithmetic.ts';
import { defineNumberBox } from './number.ts';

export const classes = new Declarations();

type Integral = number | bigint;

const validRadix = (radix: number): number => (radix >= 2 && radix <= 36 ? radix : 10);

/** As `Integer.decode`: a sign, then `0x`, `#` or `0` for the radix. */
export function decode<T>(text: string | null, parse: (digits: string, radix: number) => T): T {
  if (requireNonNull(text) === '') throw numberFormat('Zero length string');
  const [, sign, prefix, digits] = /^([+-]?)(0[xX]|#|0(?=.)|)(.*)$/s.exec(text as string) as string[];
  if (/^[+-]/.test(digits)) throw numberFormat('Sign character in wrong position');
  return parse(sign === '-' ? `-${digits}` : digits, prefix === '' ? 10 : prefix === '0' ? 8 : 16);
}

function defineNarrowBox(
  name: string,
  primitive: JClass,
  bits: number,
  Box: new (value: number) => JObject,
  box: (value: number) => JObject,
  members: MemberTable = {},
): void {
  const type = primitive.name;
  const limit = 2 ** (bits - 1);
  const fits = (value: number): boolean => value >= -limit && value < limit;
  const unsigned = (value: number): number => value & (2 * limit - 1);
  const parse = (text: string | null, radix = 10): number => {
    const value = parseJavaInt(text, radix);
    if (!fits(value)) throw numberFormat(`Value out of range. Value:"${text}" Radix:${radix}`);
    return value;
  };
  defineNumberBox(
    classes,
    name,
    { primitive, bits, Box, box, parse, compare: (left, right) => left - right },
    {
      ...constants(type, { MIN_VALUE: -limit, MAX_VALUE: limit - 1 }),
      [`static ${type} parse${name}(String, int)`]: parse,
      [`static ${name} valueOf(String, int)`]: (text: string | null, radix: number) => box(parse(text, radix)),
      [`static ${name} decode(String)`]: (text: string | null) => {
        const value = decode(text, parseJavaInt);
        if (!fits(value)) throw numberFormat(`Value ${value} out of range from input ${text}`);
        return box(value);
      },
      [`static int toUnsignedInt(${type})`]: unsigned,
      [`static long toUnsignedLong(${type})`]: (value: number) => BigInt(unsigned(value)),
      [`static int compareUnsigned(${type}, ${type})`]: (left: number, right: number) =>
        unsigned(left) - unsigned(right),
      ...members,
    },
  );
}

defineNarrowBox('Byte', BYTE, 8, JByte, boxByte);
defineNarrowBox('Short', SHORT, 16, JShort, boxShort, {
  'static short reverseBytes(short)': (value: number) => ((value << 24) >> 16) | ((value >> 8) & 0xff),
});

/**
 * Undefined if it is just too large. Bad text is reported as by `parseLong` up to 18 decimal or 12 other characters, and
 * past that by its first fault, in other words if that is the last character.
 */
function parseUnsignedLong(text: string | null, radix: number): bigint | undefined {
  if (text === null || radix !== validRadix(radix)) return parseJavaLong(text, radix);
  const value = tryParseJavaLong(text, radix, 2n ** 64n);
  if (value !== undefined) return value;
  if (text.length <= (radix === 10 ? 18 : 12)) return parseJavaLong(text, radix);
  parseIntegerRange(text.slice(0, -1), radix, 64);
  if (digitValue(text.charCodeAt(text.length - 1), radix) < 0) throw numberFormat(`Bad digit at end of ${text}`);
  return undefined;
}

/** What `Integer` and `Long` both have. `narrow` wraps a result round to the type. */
function wideMembers<T extends Integral>(
  name: string,
  type: string,
  bits: 32 | 64,
  box: (value: T) => JObject,
  parse: (text: string | null, radix: number) => T,
): MemberTable {
  const width = BigInt(bits);
  const narrow = (value: bigint): T => (bits === 32 ? longToInt(value) : BigInt.asIntN(64, value)) as T;
  const unsigned = (value: T): bigint => BigInt.asUintN(bits, BigInt(value));
  const binary = (value: T): string => unsigned(value).toString(2).padStart(bits, '0');
  const reverseGroups = (value: T, group: RegExp): T =>
    narrow(BigInt(`0b${binary(value).match(group)?.reverse().join('')}`));
  const leadingZeros = (value: T): number => `${binary(value)}1`.indexOf('1');
  const rotateLeft = (value: T, distance: number): T => {
    const shifted = unsigned(value) << BigInt(distance & (bits - 1));
    return narrow(shifted | (shifted >> width));
  };
  const parseUnsigned = (text: string | null, radix = 10): T => {
    if (text?.startsWith('-')) throw numberFormat(`Illegal leading minus sign on unsigned string ${text}.`);
    const value = bits === 32 ? parseJavaLong(text, radix) : parseUnsignedLong(text, radix);
    if (value === undefined || value >> width !== 0n)
      throw numberFormat(`String value ${text} exceeds range of unsigned ${type}.`);
    return narrow(value);
  };
  return {
    ...constants(type, { MIN_VALUE: narrow(1n << (width - 1n)), MAX_VALUE: narrow((1n << (width - 1n)) - 1n) }),
    [`static ${type} parse${capitalized(type)}(String, int)`]: parse,
    [`static ${type} parse${capitalized(type)}(CharSequence, int, int, int)`]: (
      text: JRef,
      from: number,
      to: number,
      radix: number,
    ) => {
      if (from < 0 || from > to || to > textOf(text).length) throw indexOutOfBounds();
      return narrow(parseIntegerRange(textOf(text).slice(from, to), radix, bits));
    },
    [`static ${type} parseUnsigned${capitalized(type)}(String)`]: parseUnsigned,
    [`static ${type} parseUnsigned${capitalized(type)}(String, int)`]: parseUnsigned,
    [`static ${name} valueOf(String, int)`]: (text: string | null, radix: number) => box(parse(text, radix)),
    [`static ${name} decode(String)`]: (text: string | null) => box(decode(text, parse)),
    [`static String toString(${type}, int)`]: (value: T, radix: number) => value.toString(validRadix(radix)),
    [`static String toUnsignedString(${type})`]: (value: T) => unsigned(value).toString(),
    [`static String toUnsignedString(${type}, int)`]: (value: T, radix: number) =>
      unsigned(value).toString(validRadix(radix)),
    [`static String toHexString(${type})`]: (value: T) => unsigned(value).toString(16),
    [`static String toOctalString(${type})`]: (value: T) => unsigned(value).toString(8),
    [`static String toBinaryString(${type})`]: (value: T) => unsigned(value).toString(2),
    [`static int compareUnsigned(${type}, ${type})`]: (left: T, right: T) =>
      compareIntegers(unsigned(left), unsigned(right)),
    [`static ${type} divideUnsigned(${type}, ${type})`]: (left: T, right: T) =>
      narrow(unsigned(left) / checkedDivisor(unsigned(right))),
    [`static ${type} remainderUnsigned(${type}, ${type})`]: (left: T, right: T) =>
      narrow(unsigned(left) % checkedDivisor(unsigned(right))),
    [`static ${type} sum(${type}, ${type})`]: (left: T, right: T) => narrow(BigInt(left) + BigInt(right)),
    [`static ${type} max(${type}, ${type})`]: (left: T, right: T) => (left > right ? left : right),
    [`static ${type} min(${type}, ${type})`]: (left: T, right: T) => (left < right ? left : right),
    [`static int signum(${type})`]: (value: T) => Math.sign(Number(value)),
    [`static int bitCount(${type})`]: (value: T) => binary(value).replaceAll('0', '').length,
    [`static int numberOfLeadingZeros(${type})`]: leadingZeros,
    [`static int numberOfTrailingZeros(${type})`]: (value: T) => bits - 1 - binary(value).lastIndexOf('1'),
    [`static ${type} highestOneBit(${type})`]: (value: T) =>
      narrow((1n << (width - 1n)) >> BigInt(leadingZeros(value))),
    [`static ${type} lowestOneBit(${type})`]: (value: T) => narrow(BigInt(value) & -BigInt(value)),
    [`static ${type} rotateLeft(${type}, int)`]: rotateLeft,
    [`static ${type} rotateRight(${type}, int)`]: (value: T, distance: number) => rotateLeft(value, -distance),
    [`static ${type} reverse(${type})`]: (value: T) => reverseGroups(value, /./g),
    [`static ${type} reverseBytes(${type})`]: (value: T) => reverseGroups(value, /.{8}/g),
  };
}

defineNumberBox<number>(
  classes,
  'Integer',
  { primitive: INT, bits: 32, Box: JInteger, box: boxInt, parse: parseJavaInt, compare: compareIntegers },
  {
    ...wideMembers('Integer', 'int', 32, boxInt, parseJavaInt),
    'static long toUnsignedLong(int)': (value: number) => BigInt(value >>> 0),
  },
);

defineNumberBox<bigint>(
  classes,
  'Long',
  { primitive: LONG, bits: 64, Box: JLong, box: boxLong, parse: parseJavaLong, compare: compareIntegers },
  wideMembers('Long', 'long', 64, boxLong, parseJavaLong),
);
