import type { JArray } from '../../jvm/array.ts';
import { elementsOf, joinTexts } from '../../jdk/util/collections/collection.ts';
import { type JavaIterator, remainingIn } from '../../jdk/util/collections/iterator.ts';
import { compareStrings } from '../../jdk/util/compare.ts';
import { Declarations, type MemberTable } from '../../jvm/define.ts';
import { illegalArgument } from '../../jvm/exception.ts';
import type { JLocale } from '../../jdk/util/locale.ts';
import type { JRef, JValue } from '../../jvm/object.ts';
import { textOf } from '../../jvm/text.ts';
import { javaToString } from '../../jvm/values.ts';
import { membersFor, overloads, stringArrayOf } from '../../jdk/member-tables.ts';
import { repeatText, stripEnd, stripStart, stripText } from '../../jdk/lang/string-operations.ts';
import {
  CHARACTER_TESTS,
  type CodePointTest,
  isCodePoint,
  lowerCaseOf,
  titleCaseOf,
  toLowerCase,
  toUpperCase,
} from '../../jdk/lang/unicode.ts';
import { boxedItems } from '../../jdk/util/array-contents.ts';
import { trimText } from '../../jvm/parse-number.ts';
import { defineLangClass } from './lang.ts';
import {
  abbreviate,
  everyUnit,
  folded,
  isSpace,
  padding,
  replaceUpTo,
  splitWhere,
  textBetween,
} from './text-operations.ts';

export const classes = new Declarations();

type Text = string | null;
/** A `String`, or a `char` in its place. */
type Piece = Text | number;

const { Digit, Letter, LetterOrDigit, LowerCase, UpperCase, Whitespace } = CHARACTER_TESTS;
const SPACE = 0x20;

const optionalText = (value: JRef | number): Text =>
  typeof value === 'number' ? String.fromCharCode(value) : value === null ? null : textOf(value);
const isEmpty = (value: JRef): boolean => !optionalText(value);
const isBlank = (value: JRef): boolean => everyUnit(optionalText(value) ?? '', Whitespace);

/** Members that give `forNull` when their first argument is null, and otherwise get it as a string. */
function nullSafe(
  forNull: JValue,
  members: Readonly<Record<string, (text: string, ...rest: never[]) => JValue>>,
): MemberTable {
  return membersFor(Object.entries(members), ([declaration, body]) => ({
    [declaration]: (text: JRef, ...rest: never[]) => (text === null ? forNull : body(textOf(text), ...rest)),
  }));
}

const emptiness = membersFor(Object.entries({ Empty: isEmpty, Blank: isBlank }), ([word, test]) => {
  const values = (array: JArray<JRef> | null): JRef[] => array?.items ?? [];
  return {
    [`boolean is${word}(CharSequence)`]: test,
    [`boolean isNot${word}(CharSequence)`]: (value: JRef) => !test(value),
    [`boolean isAny${word}(CharSequence...)`]: (array: JArray<JRef> | null) => values(array).some(test),
    [`boolean isNone${word}(CharSequence...)`]: (array: JArray<JRef> | null) => !values(array).some(test),
    [`boolean isAll${word}(CharSequence...)`]: (array: JArray<JRef> | null) => values(array).every(test),
    [`<T extends CharSequence> T defaultIf${word}(T, T)`]: (value: JRef, fallback: JRef) =>
      test(value) ? fallback : value,
    [`<T extends CharSequence> T firstNon${word}(T...)`]: (array: JArray<JRef> | null) =>
      values(array).find((value) => !test(value)) ?? null,
  };
});

const KINDS_OF_TEXT = { Numeric: Digit, Alpha: Letter, Alphanumeric: LetterOrDigit };

/** Version 2 takes an empty text for numeric or alphabetic. */
const kindsOfText = (emptyCounts: boolean): MemberTable =>
  membersFor(Object.entries(KINDS_OF_TEXT), ([kind, test]: [string, CodePointTest]) =>
    nullSafe(false, {
      [`boolean is${kind}(CharSequence)`]: (text) => (emptyCounts || text !== '') && everyUnit(text, test),
      [`boolean is${kind}Space(CharSequence)`]: (text) => everyUnit(text, (unit) => unit === SPACE || test(unit)),
    }),
  );

const RELATIONS = {
  equals: (text: string, other: string) => text === other,
  startsWith: (text: string, other: string) => text.startsWith(other),
  endsWith: (text: string, other: string) => text.endsWith(other),
  contains: (text: string, other: string) => text.includes(other),
};

const comparisons = membersFor(
  Object.entries({ '': (text: string) => text, IgnoreCase: folded }),
  ([suffix, fold]) => ({
    ...membersFor(Object.entries(RELATIONS), ([name, holds]) => {
      const test = (text: JRef, other: JRef): boolean =>
        text === null || other === null
          ? text === other && name !== 'contains'
          : holds(fold(textOf(text)), fold(textOf(other)));
      return {
        [`boolean ${name}${suffix}(CharSequence, CharSequence)`]: test,
        [`boolean ${name}Any${suffix}(CharSequence, CharSequence...)`]: (text: JRef, others: JArray<JRef> | null) =>
          (name === 'equals' || !isEmpty(text)) && (others?.items ?? []).some((other) => test(text, other)),
      };
    }),
    ...nullSafe(-1, {
      [`int indexOf${suffix}(CharSequence, CharSequence)`]: (text, sought: JRef) =>
        sought === null ? -1 : fold(text).indexOf(fold(textOf(sought))),
      [`int lastIndexOf${suffix}(CharSequence, CharSequence)`]: (text, sought: JRef) =>
        sought === null ? -1 : fold(text).lastIndexOf(fold(textOf(sought))),
    }),
    ...nullSafe(null, {
      [`String removeStart${suffix}(String, String)`]: (text, start: Text) =>
        start && fold(text).startsWith(fold(start)) ? text.slice(start.length) : text,
      [`String removeEnd${suffix}(String, String)`]: (text, end: Text) =>
        end && fold(text).endsWith(fold(end)) ? text.slice(0, -end.length) : text,
      [`String remove${suffix}(String, String)`]: (text, sought: Text) =>
        replaceUpTo(text, sought, '', -1, suffix !== ''),
      [`String replace${suffix}(String, String, String)`]: (text, sought: Text, replacement: Text) =>
        replaceUpTo(text, sought, replacement, -1, suffix !== ''),
      [`String appendIfMissing${suffix}(String, CharSequence)`]: (text, end: JRef) =>
        end === null || fold(text).endsWith(fold(textOf(end))) ? text : text + textOf(end),
      [`String prependIfMissing${suffix}(String, CharSequence)`]: (text, start: JRef) =>
        start === null || fold(text).startsWith(fold(textOf(start))) ? text : textOf(start) + text,
    }),
  }),
);

const trimming = membersFor(Object.entries({ trim: trimText, strip: stripText }), ([name, trim]) => ({
  ...nullSafe(null, {
    [`String ${name}(String)`]: (text) => trim(text),
    [`String ${name}ToNull(String)`]: (text) => trim(text) || null,
  }),
  ...nullSafe('', { [`String ${name}ToEmpty(String)`]: (text) => trim(text) }),
}));

const PADDINGS = {
  leftPad: (text: string, width: number, filler: string) => padding(width - text.length, filler) + text,
  rightPad: (text: string, width: number, filler: string) => text + padding(width - text.length, filler),
  center: (text: string, width: number, filler: string): string =>
    PADDINGS.rightPad(PADDINGS.leftPad(text, Math.trunc((width + text.length) / 2), filler), width, filler),
};

const paddings = membersFor(Object.entries(PADDINGS), ([name, pad]) =>
  membersFor(['', ', char', ', String'], (filler) =>
    nullSafe(null, {
      [`String ${name}(String, int${filler})`]: (text, width: number, piece: Piece = null) =>
        pad(text, width, optionalText(piece) ?? ''),
    }),
  ),
);

const splitting = membersFor(['', 'PreserveAllTokens'], (suffix) => {
  const atAnyOf = (text: string, separators: Piece = null, limit = -1): JArray => {
    const chars = optionalText(separators);
    return stringArrayOf(
      splitWhere(
        text,
        (index) => Number(chars === null ? isSpace(text[index]) : chars.includes(text[index])),
        limit,
        suffix !== '',
      ),
    );
  };
  const atWhole = (text: string, separator: Text): JArray => {
    if (!separator) return atAnyOf(text);
    const pieces = splitWhere(
      text,
      (index) => (text.startsWith(separator, index) ? separator.length : 0),
      -1,
      suffix !== '',
    );
    return stringArrayOf(suffix === '' && text.endsWith(separator) ? [...pieces, ''] : pieces);
  };
  return {
    ...membersFor(['', ', char', ', String', ', String, int'], (rest) =>
      nullSafe(null, { [`String[] split${suffix}(String${rest})`]: atAnyOf }),
    ),
    ...nullSafe(null, { [`String[] splitByWholeSeparator${suffix}(String, String)`]: atWhole }),
  };
});

const join = (parts: Iterable<JRef> | null, separator: Piece = null): Text =>
  parts && joinTexts(parts, (part) => javaToString(part ?? ''), optionalText(separator) ?? '');

const joining = {
  '<T> String join(T...)': (array: JArray<JRef> | null) => join(array && array.items),
  ...membersFor(['char', 'String'], (separator) => ({
    [`String join(Object[], ${separator})`]: (array: JArray<JRef> | null, piece: Piece) =>
      join(array && array.items, piece),
    [`String join(Iterable<?>, ${separator})`]: (parts: JRef, piece: Piece) =>
      join(parts === null ? null : elementsOf(parts), piece),
    [`String join(Iterator<?>, ${separator})`]: (parts: JavaIterator | null, piece: Piece) =>
      join(parts && remainingIn(parts), piece),
  })),
  ...overloads(
    ['int', 'long', 'double'].map((type) => `String join(${type}[], char)`),
    (array: JArray | null, piece: Piece) => join(array && boxedItems(array), piece),
  ),
  'String joinWith(String, Object...)': (separator: Text, array: JArray<JRef> | null) => {
    if (array === null) throw illegalArgument('Object varargs must not be null');
    return join(array.items, separator);
  },
};

const withFirst = (change: (codePoint: number) => number) => (text: string) =>
  text.replace(/^./su, (first) => String.fromCodePoint(change(first.codePointAt(0) as number)));

const after = (text: string, index: number, separator: string): string =>
  index < 0 ? '' : text.slice(index + separator.length);
const before = (text: string, index: number): string => (index < 0 ? text : text.slice(0, index));
const indexOfCodePoint = (text: string, codePoint: number): number =>
  isCodePoint(codePoint) ? text.indexOf(String.fromCodePoint(codePoint)) : -1;
const occurrences = (text: string, piece: JRef | number): number =>
  optionalText(piece) ? text.split(optionalText(piece) as string).length - 1 : 0;

const transformations = nullSafe(null, {
  ...Object.fromEntries(
    Object.entries({ strip: stripText, stripStart, stripEnd }).map(([name, strip]) => [
      `String ${name}(String, String)`,
      (text: string, unwanted: Text) =>
        strip(text, unwanted === null ? Whitespace : (unit) => unwanted.includes(String.fromCharCode(unit))),
    ]),
  ),
  'String stripAccents(String)': (text) =>
    text
      .normalize('NFD')
      .replace(/[\u0300-\u036f]/g, '')
      .replaceAll('Ł', 'L')
      .replaceAll('ł', 'l'),
  'String normalizeSpace(String)': (text) =>
    trimText(
      splitWhere(text, (index) => Number(isSpace(text[index])), -1, false)
        .join(' ')
        .replaceAll('\u00a0', ' '),
    ),
  'String deleteWhitespace(String)': (text) => text.replace(/./gs, (char) => (isSpace(char) ? '' : char)),
  'String getDigits(String)': (text) => text.replace(/\P{Nd}/gu, ''),
  'String chomp(String)': (text) => text.replace(/\r\n$|[\r\n]$/, ''),
  'String chop(String)': (text) => text.replace(/\r\n$|.$/s, ''),
  'String reverse(String)': (text) => [...text].reverse().join(''),
  'String capitalize(String)': withFirst(titleCaseOf),
  'String uncapitalize(String)': withFirst(lowerCaseOf),
  'String upperCase(String)': (text) => toUpperCase(text),
  'String upperCase(String, Locale)': (text, locale: JLocale | null) => toUpperCase(text, locale ?? undefined),
  'String lowerCase(String)': (text) => toLowerCase(text),
  'String lowerCase(String, Locale)': (text, locale: JLocale | null) => toLowerCase(text, locale ?? undefined),

  'String substring(String, int)': (text, from: number) => text.slice(from),
  'String substring(String, int, int)': (text, from: number, to: number) => text.slice(from, to),
  'String left(String, int)': (text, length: number) => text.slice(0, Math.max(0, length)),
  'String right(String, int)': (text, length: number) => (length <= 0 ? '' : text.slice(-length)),
  'String mid(String, int, int)': (text, from: number, length: number) =>
    text.slice(Math.max(0, from)).slice(0, Math.max(0, length)),
  'String substringBefore(String, String)': (text, separator: Text) =>
    separator === null ? text : before(text, text.indexOf(separator)),
  'String substringBeforeLast(String, String)': (text, separator: Text) =>
    separator ? before(text, text.lastIndexOf(separator)) : text,
  'String substringAfter(String, String)': (text, separator: Text) =>
    separator === null ? '' : after(text, text.indexOf(separator), separator),
  'String substringAfterLast(String, String)': (text, separator: Text) =>
    separator ? after(text, text.lastIndexOf(separator), separator) : '',
  'String substringBetween(String, String)': textBetween,
  'String substringBetween(String, String, String)': textBetween,

  'String abbreviate(String, int)': (text, width: number) => abbreviate(text, '...', 0, width),
  'String abbreviate(String, int, int)': (text, offset: number, width: number) =>
    abbreviate(text, '...', offset, width),
  'String abbreviate(String, String, int)': (text, marker: Text, width: number) =>
    marker === null ? text : abbreviate(text, marker, 0, width),
  'String abbreviateMiddle(String, String, int)': (text, middle: Text, width: number) => {
    if (!middle || width >= text.length || width < middle.length + 2) return text;
    const kept = width - middle.length;
    return text.slice(0, Math.ceil(kept / 2)) + middle + text.slice(-Math.floor(kept / 2));
  },

  'String remove(String, char)': (text, unit: number) => replaceUpTo(text, optionalText(unit), ''),
  'String replace(String, String, String, int)': replaceUpTo,
  'String replaceOnce(String, String, String)': (text, sought: Text, replacement: Text) =>
    replaceUpTo(text, sought, replacement, 1),
  'String replaceChars(String, char, char)': (text, sought: number, replacement: number) =>
    replaceUpTo(text, optionalText(sought), optionalText(replacement)),
  'String replaceChars(String, String, String)': (text, sought: Text, replacements: Text) =>
    text.replace(/./gs, (char) => (sought?.includes(char) ? (replacements?.[sought.indexOf(char)] ?? '') : char)),
  'String repeat(String, int)': (text, count: number) => repeatText(text, Math.max(0, count)),
  'String repeat(String, String, int)': (text, separator: Text, count: number) =>
    count > 0 ? repeatText(text + (separator ?? ''), count - 1) + text : '',
  'String wrap(String, String)': (text, mark: Text) => (text && mark ? mark + text + mark : text),
});

defineLangClass(
  classes,
  'StringUtils',
  {
    ...membersFor(Object.entries({ EMPTY: '', SPACE: ' ', LF: '\n', CR: '\r' }), ([name, text]) => ({
      [`final String ${name}`]: () => text,
    })),
    'final int INDEX_NOT_FOUND': () => -1,
    ...emptiness,
    ...kindsOfText(false),
    ...comparisons,
    ...trimming,
    ...paddings,
    ...splitting,
    ...joining,
    ...transformations,
    ...overloads(
      ['String defaultString(String)', 'String defaultString(String, String)'],
      (text: Text, fallback: Text = '') => text ?? fallback,
    ),
    'String repeat(char, int)': (unit: number, count: number) => padding(count, String.fromCharCode(unit)),
    'int compare(String, String)': (left: Text, right: Text) =>
      left === null || right === null ? Number(right === null) - Number(left === null) : compareStrings(left, right),
    'String truncate(String, int)': (text: Text, width: number) => {
      if (width < 0) throw illegalArgument('maxWith cannot be negative');
      return text?.slice(0, width) ?? null;
    },
    ...nullSafe(0, {
      'int length(CharSequence)': (text) => text.length,
      'int countMatches(CharSequence, CharSequence)': occurrences,
      'int countMatches(CharSequence, char)': occurrences,
    }),
    ...nullSafe(-1, {
      'int indexOf(CharSequence, int)': indexOfCodePoint,
    }),
    ...nullSafe(false, {
      'boolean contains(CharSequence, int)': (text, codePoint: number) => indexOfCodePoint(text, codePoint) >= 0,
      'boolean containsAny(CharSequence, CharSequence)': (text, chars: JRef) =>
        [...(optionalText(chars) ?? '')].some((char) => text.includes(char)),
      'boolean containsOnly(CharSequence, String)': (text, chars: Text) =>
        chars !== null && [...text].every((char) => chars.includes(char)),
      'boolean containsWhitespace(CharSequence)': (text) => text.split('').some(isSpace),
      'boolean isWhitespace(CharSequence)': isBlank,
      'boolean isAsciiPrintable(CharSequence)': (text) => !/[^ -~]/.test(text),
      'boolean isAllUpperCase(CharSequence)': (text) => text !== '' && everyUnit(text, UpperCase),
      'boolean isAllLowerCase(CharSequence)': (text) => text !== '' && everyUnit(text, LowerCase),
    }),
  },
  kindsOfText(true),
);
