import type { JArray } from '../../jvm/array.ts';
import { joinTexts } from './collections/collection.ts';
import { Declarations } from '../../jvm/define.ts';
import { illegalArgument, numberFormat } from '../../jvm/exception.ts';
import type { JRef } from '../../jvm/object.ts';
import { digitValue } from '../../jvm/parse-number.ts';
import { byteArrayOf, textOf } from '../../jvm/text.ts';
import { Holder } from '../holder.ts';
import { defineRejectingNull, membersFor, overloads } from '../member-tables.ts';

export const classes = new Declarations();

interface HexStyle {
  readonly delimiter: string;
  readonly upperCase: boolean;
}

type HexFormat = Holder<HexStyle>;

const hexFormatOf = (style: HexStyle): HexFormat => new Holder('java.util.HexFormat', style);

function hexDigits({ value }: HexFormat, number: number | bigint, bits: number): string {
  const digits = BigInt.asUintN(bits, BigInt(number))
    .toString(16)
    .padStart(bits / 4, '0');
  return value.upperCase ? digits.toUpperCase() : digits;
}

function hexDigitValue(unit: number): number {
  const value = unit < 0x80 ? digitValue(unit, 16) : -1;
  if (value < 0) throw numberFormat(`not a hexadecimal digit: "${String.fromCharCode(unit)}" = ${unit}`);
  return value;
}

function parseHex({ value: { delimiter } }: HexFormat, sequence: JRef): JArray {
  const text = textOf(sequence);
  const stride = 2 + delimiter.length;
  if (text !== '' && (text.length - 2) % stride !== 0) {
    throw illegalArgument(
      delimiter
        ? 'extra or missing delimiters or values consisting of prefix, two hexadecimal digits, and suffix'
        : `string length not even: ${text.length}`,
    );
  }
  return byteArrayOf(
    Uint8Array.from({ length: Math.ceil(text.length / stride) }, (_, index) => {
      const at = index * stride;
      const before = text.slice(at - delimiter.length, at);
      if (index > 0 && before !== delimiter)
        throw illegalArgument(
          `found: "${before}", expected: "${delimiter}", index: ${at - delimiter.length} ch: ${before.charCodeAt(0)}`,
        );
      return 16 * hexDigitValue(text.charCodeAt(at)) + hexDigitValue(text.charCodeAt(at + 1));
    }),
  );
}

defineRejectingNull(classes, 'final class java.util.HexFormat', {
  ...overloads(['static HexFormat of()', 'static HexFormat ofDelimiter(String)'], (delimiter = '') =>
    hexFormatOf({ delimiter, upperCase: false }),
  ),
  'HexFormat withDelimiter(String)': (format: HexFormat, delimiter: string) =>
    hexFormatOf({ ...format.value, delimiter }),
  'HexFormat withUpperCase()': (format: HexFormat) => hexFormatOf({ ...format.value, upperCase: true }),
  'HexFormat withLowerCase()': (format: HexFormat) => hexFormatOf({ ...format.value, upperCase: false }),
  'String formatHex(byte[])': (format: HexFormat, bytes: JArray<number>) =>
    joinTexts(bytes.items, (byte) => hexDigits(format, byte, 8), format.value.delimiter),
  'byte[] parseHex(CharSequence)': parseHex,
  ...membersFor(Object.entries({ byte: 8, char: 16, short: 16, int: 32, long: 64 }), ([type, bits]) => ({
    [`String toHexDigits(${type})`]: (format: HexFormat, number: number | bigint) => hexDigits(format, number, bits),
  })),
  'static int fromHexDigit(int)': hexDigitValue,
});
