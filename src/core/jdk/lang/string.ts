import type { JArray } from '../../jvm/array.ts';
import { classNamed } from '../../jvm/class-table.ts';
import { elementsOf, joinTexts } from '../util/collections/collection.ts';
import { comparatorOf, compareStrings } from '../util/compare.ts';
import { Declarations, type MemberTable } from '../../jvm/define.ts';
import { reserve } from '../../jvm/environment.ts';
import { defaultLocale } from '../util/locale.ts';
import type { JRef } from '../../jvm/object.ts';
import { trimText } from '../../jvm/parse-number.ts';
import {
  byteArrayOf,
  bytesOf,
  charArrayOf,
  stringIndexOutOfBounds,
  substring,
  textOf,
  textOfUnits,
} from '../../jvm/text.ts';
import { stringClass } from '../../jvm/types.ts';
import { checkCast, javaToString, requireNonNull } from '../../jvm/values.ts';
import { itemsOf, itself, membersFor, stringArrayOf } from '../member-tables.ts';
import { type FormatArguments, formatText } from '../util/format/formatter.ts';
import { asFunction, type Callback } from '../functions.ts';
import { CHARSET_PARAMETERS } from '../io/charset-members.ts';
import { JMatcher, splitText } from '../regex/matcher.ts';
import { cachedPattern } from '../regex/pattern.ts';
import { streamOf } from '../stream/pipeline.ts';
import {
  checkCharIndex,
  checkedEnd,
  checkUnitIndex,
  copyChars,
  countCodePoints,
  indentText,
  indexOfText,
  lastIndexOfText,
  linesOf,
  offsetByCodePoints,
  repeatText,
  replaceText,
  stripEnd,
  stripIndent,
  stripStart,
  stripText,
  translateEscapes,
} from './string-operations.ts';
import {
  codePointBefore,
  compareIgnoringCase,
  equalsIgnoreCase,
  isCodePoint,
  textOfCodePoint,
  toLowerCase,
  toUpperCase,
} from './unicode.ts';
import { VALUE_TEXTS } from './value-text.ts';

export const classes = new Declarations();

type Units = JArray<number> | null;

const textOfChars = (chars: Units, offset: number, count: number): string =>
  textOfUnits(itemsOf(chars), offset, checkedEnd(offset, count, itemsOf(chars).length));
const compareWithoutCase = (left: JRef, right: JRef): number =>
  compareIgnoringCase(textOf(checkCast(left, stringClass())), textOf(checkCast(right, stringClass())));

function startsWith(text: string, prefix: string | null, offset = 0): boolean {
  const { length } = requireNonNull(prefix);
  return offset >= 0 && offset + length <= text.length && text.startsWith(prefix as string, offset);
}

function regionMatches(
  text: string,
  ignoreCase: boolean,
  offset: number,
  other: string | null,
  otherOffset: number,
  length: number,
): boolean {
  const otherText = requireNonNull(other);
  if (offset < 0 || otherOffset < 0 || offset + length > text.length || otherOffset + length > otherText.length)
    return false;
  const count = Math.max(length, 0);
  const [own, theirs] = [text.slice(offset, offset + count), otherText.slice(otherOffset, otherOffset + count)];
  return ignoreCase ? equalsIgnoreCase(own, theirs) : own === theirs;
}

function searchMembers(
  name: string,
  search: (text: string, sought: string | null, from?: number) => number,
): MemberTable {
  const searchCodePoint = (text: string, codePoint: number, from?: number): number =>
    isCodePoint(codePoint) ? search(text, String.fromCodePoint(codePoint), from) : -1;
  return {
    [`int ${name}(String)`]: search,
    [`int ${name}(String, int)`]: search,
    [`int ${name}(int)`]: searchCodePoint,
    [`int ${name}(int, int)`]: searchCodePoint,
  };
}

classes.define('final class java.lang.String implements Serializable, Comparable<String>, CharSequence', {
  'new()': () => '',
  'new(String)': textOf,
  'new(StringBuilder)': textOf,
  'new(StringBuffer)': textOf,
  'new(char[])': (chars: Units) => textOfUnits(itemsOf(chars)),
  'new(char[], int, int)': textOfChars,
  'new(int[], int, int)': (codePoints: Units, offset: number, count: number) =>
    joinTexts(
      itemsOf(codePoints).slice(offset, checkedEnd(offset, count, itemsOf(codePoints).length)),
      textOfCodePoint,
      '',
    ),
  ...membersFor(CHARSET_PARAMETERS, ([parameter, charsetOf]) => ({
    [`new(byte[]${parameter})`]: (bytes: Units, charset: never) => charsetOf(charset).decode(bytesOf(bytes)),
    [`new(byte[], int, int${parameter})`]: (bytes: Units, offset: number, count: number, charset: never) =>
      charsetOf(charset).decode(bytesOf(bytes, offset, checkedEnd(offset, count, itemsOf(bytes).length))),
    [`byte[] getBytes(${parameter.slice(2)})`]: (text: string, charset: never) =>
      byteArrayOf(charsetOf(charset).encode(text)),
  })),

  'int length()': (text: string) => text.length,
  'boolean isEmpty()': (text: string) => text === '',
  'boolean isBlank()': (text: string) => stripStart(text) === '',
  'char charAt(int)': (text: string, index: number) => text.charCodeAt(checkCharIndex(text, index)),
  'int codePointAt(int)': (text: string, index: number) => text.codePointAt(checkUnitIndex(index, text.length)),
  'int codePointBefore(int)': (text: string, index: number) => {
    if (index < 1 || index > text.length) throw stringIndexOutOfBounds(`String index out of range: ${index}`);
    return codePointBefore(text, index);
  },
  'int codePointCount(int, int)': countCodePoints,
  'int offsetByCodePoints(int, int)': offsetByCodePoints,
  'void getChars(int, int, char[], int)': (text: string, from: number, to: number, target: Units, offset: number) =>
    copyChars(substring(text, from, to), target, offset),
  'char[] toCharArray()': charArrayOf,

  'boolean equals(Object)': (text: string, other: JRef) => text === other,
  'boolean equalsIgnoreCase(String)': equalsIgnoreCase,
  'boolean contentEquals(CharSequence)': (text: string, other: JRef) => text === textOf(other),
  'int compareTo(String)': (text: string, other: string | null) => compareStrings(text, requireNonNull(other)),
  'int compareToIgnoreCase(String)': compareWithoutCase,
  'static final Comparator<String> CASE_INSENSITIVE_ORDER': () => comparatorOf(compareWithoutCase),
  'boolean regionMatches(int, String, int, int)': (
    text: string,
    offset: number,
    other: string | null,
    otherOffset: number,
    length: number,
  ) => regionMatches(text, false, offset, other, otherOffset, length),
  'boolean regionMatches(boolean, int, String, int, int)': regionMatches,
  'boolean startsWith(String)': startsWith,
  'boolean startsWith(String, int)': startsWith,
  'boolean endsWith(String)': (text: string, suffix: string | null) => text.endsWith(requireNonNull(suffix)),
  'boolean contains(CharSequence)': (text: string, sought: JRef) => indexOfText(text, textOf(sought)) >= 0,
  ...searchMembers('indexOf', indexOfText),
  ...searchMembers('lastIndexOf', lastIndexOfText),

  'String substring(int)': substring,
  'String substring(int, int)': substring,
  'CharSequence subSequence(int, int)': substring,
  'String concat(String)': (text: string, other: string | null) => {
    reserve(32 + 2 * requireNonNull(other).length);
    return text + other;
  },
  'String replace(char, char)': (text: string, target: number, replacement: number) =>
    replaceText(text, String.fromCharCode(target), String.fromCharCode(replacement)),
  'String replace(CharSequence, CharSequence)': (text: string, target: JRef, replacement: JRef) =>
    replaceText(text, textOf(target), textOf(replacement)),
  'String toLowerCase()': toLowerCase,
  'String toLowerCase(Locale)': toLowerCase,
  'String toUpperCase()': toUpperCase,
  'String toUpperCase(Locale)': toUpperCase,
  'String trim()': trimText,
  'String strip()': stripText,
  'String stripLeading()': stripStart,
  'String stripTrailing()': stripEnd,
  'String stripIndent()': stripIndent,
  'String indent(int)': indentText,
  'String translateEscapes()': translateEscapes,
  'String repeat(int)': repeatText,
  'String intern()': itself,
  'Stream<String> lines()': (text: string) => streamOf(linesOf(text)),
  '<R> R transform(Function<? super String, ? extends R>)': (text: string, transform: Callback) =>
    asFunction(transform)(text),

  'boolean matches(String)': (text: string, regex: string | null) => new JMatcher(cachedPattern(regex), text).matches(),
  'String replaceAll(String, String)': (text: string, regex: string | null, replacement: string | null) =>
    new JMatcher(cachedPattern(regex), text).replace(() => replacement, Infinity),
  'String replaceFirst(String, String)': (text: string, regex: string | null, replacement: string | null) =>
    new JMatcher(cachedPattern(regex), text).replace(() => replacement, 1),
  'String[] split(String)': (text: string, regex: string | null) =>
    stringArrayOf(splitText(cachedPattern(regex), text, 0)),
  'String[] split(String, int)': (text: string, regex: string | null, limit: number) =>
    stringArrayOf(splitText(cachedPattern(regex), text, limit)),

  'String formatted(Object...)': (pattern: string, args: FormatArguments) => formatText(defaultLocale(), pattern, args),
  'static String format(String, Object...)': (pattern: string | null, args: FormatArguments) =>
    formatText(defaultLocale(), pattern, args),
  'static String format(Locale, String, Object...)': formatText,
  'static String join(CharSequence, CharSequence...)': (separator: JRef, parts: JArray<JRef> | null) =>
    joinTexts(itemsOf(parts), javaToString, textOf(separator)),
  'static String join(CharSequence, Iterable<? extends CharSequence>)': (separator: JRef, parts: JRef) =>
    joinTexts(
      elementsOf(parts),
      (part) => javaToString(checkCast(part, classNamed('java.lang.CharSequence'))),
      textOf(separator),
    ),
  ...membersFor(VALUE_TEXTS, ([type, toText]) => ({ [`static String valueOf(${type})`]: toText })),
  'static String valueOf(char[], int, int)': textOfChars,
  'static String copyValueOf(char[])': (chars: Units) => textOfUnits(itemsOf(chars)),
  'static String copyValueOf(char[], int, int)': textOfChars,
});
