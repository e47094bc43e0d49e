import type { JArray } from '../../jvm/array.ts';
import { elementsOf, joinTexts } from '../../jdk/util/collections/collection.ts';
import { Declarations } from '../../jvm/define.ts';
import type { JRef } from '../../jvm/object.ts';
import { substring, textOf } from '../../jvm/text.ts';
import { javaToString } from '../../jvm/values.ts';
import { rejectingNull, stringArrayOf } from '../../jdk/member-tables.ts';
import { splitText } from '../../jdk/regex/matcher.ts';
import { cachedPattern, type JPattern } from '../../jdk/regex/pattern.ts';
import { trimText } from '../../jvm/parse-number.ts';

export const classes = new Declarations();

const HTML_ESCAPES: Readonly<Record<string, string>> = {
  '<': '&lt;',
  '>': '&gt;',
  '&': '&amp;',
  "'": '&#39;',
  '"': '&quot;',
};

const split = (text: string, pattern: JPattern): JArray =>
  stringArrayOf(text === '' ? [] : splitText(pattern, text, -1));

classes.define('class android.text.TextUtils', {
  'static boolean isEmpty(CharSequence)': (text: JRef) => text === null || textOf(text) === '',
  'static boolean equals(CharSequence, CharSequence)': (left: JRef, right: JRef) =>
    left === right || (left !== null && right !== null && textOf(left) === textOf(right)),
  ...rejectingNull({
    'static String join(CharSequence, Object[])': (separator: JRef, { items }: JArray<JRef>) =>
      joinTexts(items, javaToString, textOf(separator)),
    'static String join(CharSequence, Iterable)': (separator: JRef, items: JRef) =>
      joinTexts(elementsOf(items), javaToString, textOf(separator)),
    'static CharSequence concat(CharSequence...)': ({ items }: JArray<JRef>) => joinTexts(items, javaToString, ''),
    'static String[] split(String, String)': (text: string, expression: string) =>
      split(text, cachedPattern(expression)),
    'static String[] split(String, Pattern)': split,
    'static String substring(CharSequence, int, int)': (text: JRef, from: number, to: number) =>
      substring(textOf(text), from, to),
    'static int indexOf(CharSequence, char)': (text: JRef, unit: number) =>
      textOf(text).indexOf(String.fromCharCode(unit)),
    'static int indexOf(CharSequence, CharSequence)': (text: JRef, sought: JRef) =>
      textOf(text).indexOf(textOf(sought)),
    'static boolean isDigitsOnly(CharSequence)': (text: JRef) => !/\P{Nd}/u.test(textOf(text)),
    'static int getTrimmedLength(CharSequence)': (text: JRef) => trimText(textOf(text)).length,
    'static String htmlEncode(String)': (text: string) => text.replace(/[<>&'"]/g, (char) => HTML_ESCAPES[char]),
  }),
});
