import { lazy } from '../../common/lazy.ts';
import { boxChar, JCharacter, unbox } from '../../jvm/boxes.ts';
import { Declarations } from '../../jvm/define.ts';
import type { JRef } from '../../jvm/object.ts';
import { digitValue } from '../../jvm/parse-number.ts';
import { CHAR } from '../../jvm/primitives.ts';
import { unsupported } from '../../jvm/refusal.ts';
import { charArrayOf, textOf } from '../../jvm/text.ts';
import { requireNonNull } from '../../jvm/values.ts';
import { constants, itself, membersFor } from '../member-tables.ts';
import { checkCharIndex, countCodePoints } from './string-operations.ts';
import {
  CHARACTER_TESTS,
  codePointBefore,
  codePointTest,
  isCodePoint,
  isHighSurrogate,
  isLowSurrogate,
  lowerCaseOf,
  MAX_CODE_POINT,
  textOfCodePoint,
  titleCaseOf,
  unitCountOf,
  upperCaseOf,
} from './unicode.ts';

export const classes = new Declarations();

/** The general categories: the constant's name, its value, and Unicode's abbreviation. */
const CATEGORIES = [
  ['UNASSIGNED', 0, 'Cn'],
  ['UPPERCASE_LETTER', 1, 'Lu'],
  ['LOWERCASE_LETTER', 2, 'Ll'],
  ['TITLECASE_LETTER', 3, 'Lt'],
  ['MODIFIER_LETTER', 4, 'Lm'],
  ['OTHER_LETTER', 5, 'Lo'],
  ['NON_SPACING_MARK', 6, 'Mn'],
  ['ENCLOSING_MARK', 7, 'Me'],
  ['COMBINING_SPACING_MARK', 8, 'Mc'],
  ['DECIMAL_DIGIT_NUMBER', 9, 'Nd'],
  ['LETTER_NUMBER', 10, 'Nl'],
  ['OTHER_NUMBER', 11, 'No'],
  ['SPACE_SEPARATOR', 12, 'Zs'],
  ['LINE_SEPARATOR', 13, 'Zl'],
  ['PARAGRAPH_SEPARATOR', 14, 'Zp'],
  ['CONTROL', 15, 'Cc'],
  ['FORMAT', 16, 'Cf'],
  ['PRIVATE_USE', 18, 'Co'],
  ['SURROGATE', 19, 'Cs'],
  ['DASH_PUNCTUATION', 20, 'Pd'],
  ['START_PUNCTUATION', 21, 'Ps'],
  ['END_PUNCTUATION', 22, 'Pe'],
  ['CONNECTOR_PUNCTUATION', 23, 'Pc'],
  ['OTHER_PUNCTUATION', 24, 'Po'],
  ['MATH_SYMBOL', 25, 'Sm'],
  ['CURRENCY_SYMBOL', 26, 'Sc'],
  ['MODIFIER_SYMBOL', 27, 'Sk'],
  ['OTHER_SYMBOL', 28, 'So'],
  ['INITIAL_QUOTE_PUNCTUATION', 29, 'Pi'],
  ['FINAL_QUOTE_PUNCTUATION', 30, 'Pf'],
] as const;

const categoryTests = lazy(() =>
  CATEGORIES.map(([, value, short]) => ({ value, test: codePointTest(new RegExp(`\\p{${short}}`, 'u')) })),
);
const isNumeral = codePointTest(/\p{N}/u);

function digit(codePoint: number, radix: number): number {
  if (codePoint > 0xffff && CHARACTER_TESTS.Digit(codePoint)) throw unsupported('The value of a digit beyond U+FFFF');
  return radix < 2 || radix > 36 || codePoint < 0 || codePoint > 0xffff ? -1 : digitValue(codePoint, radix);
}

function numericValue(codePoint: number): number {
  const value = digit(codePoint, 36);
  if (value < 0 && isNumeral(codePoint)) throw unsupported(`The numeric value of ${textOfCodePoint(codePoint)}`);
  return value;
}

classes.define('final class java.lang.Character implements Serializable, Comparable<Character>', {
  ...constants('char', {
    MIN_VALUE: 0,
    MAX_VALUE: 0xffff,
    MIN_HIGH_SURROGATE: 0xd800,
    MAX_HIGH_SURROGATE: 0xdbff,
    MIN_LOW_SURROGATE: 0xdc00,
    MAX_LOW_SURROGATE: 0xdfff,
    MIN_SURROGATE: 0xd800,
    MAX_SURROGATE: 0xdfff,
  }),
  ...constants('int', {
    MIN_RADIX: 2,
    MAX_RADIX: 36,
    MIN_CODE_POINT: 0,
    MAX_CODE_POINT,
    MIN_SUPPLEMENTARY_CODE_POINT: 0x10000,
    SIZE: 16,
    BYTES: 2,
  }),
  ...constants('byte', Object.fromEntries(CATEGORIES.map(([name, value]) => [name, value]))),
  ...membersFor(['char', 'int'], (type) => ({
    ...membersFor(Object.entries(CHARACTER_TESTS), ([name, test]) => ({
      [`static boolean is${name}(${type})`]: test,
    })),
    [`static ${type} toUpperCase(${type})`]: upperCaseOf,
    [`static ${type} toLowerCase(${type})`]: lowerCaseOf,
    [`static ${type} toTitleCase(${type})`]: titleCaseOf,
    [`static String toString(${type})`]: textOfCodePoint,
    [`static int digit(${type}, int)`]: digit,
    [`static int getNumericValue(${type})`]: numericValue,
    [`static int getType(${type})`]: (codePoint: number) =>
      categoryTests().find(({ test }) => test(codePoint))?.value ?? 0,
  })),
  'static final Class<Character> TYPE': () => CHAR,
  'new(char)': (unit: number) => new JCharacter(unit),
  'char charValue()': unbox,
  'int compareTo(Character)': (left: JCharacter, right: JCharacter | null) => left.value - requireNonNull(right).value,
  'static Character valueOf(char)': boxChar,
  'static int hashCode(char)': itself,
  'static int compare(char, char)': (left: number, right: number) => left - right,
  'static char forDigit(int, int)': (value: number, radix: number) =>
    radix >= 2 && radix <= 36 && value >= 0 && value < radix ? value.toString(radix).charCodeAt(0) : 0,
  'static boolean isSpace(char)': (unit: number) => ' \t\n\f\r'.includes(String.fromCharCode(unit)),
  'static boolean isValidCodePoint(int)': isCodePoint,
  'static boolean isBmpCodePoint(int)': (codePoint: number) => codePoint >>> 16 === 0,
  'static boolean isSupplementaryCodePoint(int)': (codePoint: number) => codePoint > 0xffff && isCodePoint(codePoint),
  'static boolean isHighSurrogate(char)': isHighSurrogate,
  'static boolean isLowSurrogate(char)': isLowSurrogate,
  'static boolean isSurrogate(char)': (unit: number) => isHighSurrogate(unit) || isLowSurrogate(unit),
  'static boolean isSurrogatePair(char, char)': (high: number, low: number) =>
    isHighSurrogate(high) && isLowSurrogate(low),
  'static int charCount(int)': unitCountOf,
  'static int toCodePoint(char, char)': (high: number, low: number) =>
    (high - 0xd800) * 0x400 + (low - 0xdc00) + 0x10000,
  'static char highSurrogate(int)': (codePoint: number) => ((codePoint >>> 10) + 0xd7c0) & 0xffff,
  'static char lowSurrogate(int)': (codePoint: number) => (codePoint & 0x3ff) + 0xdc00,
  'static char[] toChars(int)': (codePoint: number) => charArrayOf(textOfCodePoint(codePoint)),
  'static int codePointAt(CharSequence, int)': (text: JRef, index: number) =>
    textOf(text).codePointAt(checkCharIndex(textOf(text), index)),
  'static int codePointBefore(CharSequence, int)': (text: JRef, index: number) =>
    codePointBefore(textOf(text), checkCharIndex(textOf(text), index - 1) + 1),
  'static int codePointCount(CharSequence, int, int)': (text: JRef, from: number, to: number) =>
    countCodePoints(textOf(text), from, to),
  'static char reverseBytes(char)': (unit: number) => ((unit << 8) | (unit >> 8)) & 0xffff,
});
