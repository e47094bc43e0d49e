import type { JArray } from '../../../jvm/array.ts';
import { boxDouble, boxerFor, boxInt, boxLong } from '../../../jvm/boxes.ts';
import { charsetNamed } from '../../../jvm/charset.ts';
import type { JClass } from '../../../jvm/class.ts';
import { orderedHashCode } from '../../../jvm/collections/list.ts';
import { defineClass } from '../../../jvm/define.ts';
import { virtualMethod } from '../../../jvm/dispatch.ts';
import { illegalArgument } from '../../../jvm/exception.ts';
import type { JObject, JRef, JValue } from '../../../jvm/object.ts';
import { parseJavaDouble, tryParseJavaLong } from '../../../jvm/parse-number.ts';
import { BOOLEAN, CHAR, DOUBLE, FLOAT, INT, LONG } from '../../../jvm/primitives.ts';
import { textOf } from '../../../jvm/text.ts';
import { exceptionOf, isThrown, type JThrowable } from '../../../jvm/throwable.ts';
import { classOf, javaEquals, requireNonNull } from '../../../jvm/values.ts';
import { repeatText } from '../lang/string-operations.ts';
import { membersFor, rejectingNull } from '../member-tables.ts';
import { Holder } from '../members.ts';
import { arrayText, commonPrefix, nullIfThrown, rootCause, stackTraceText } from '../third-party.ts';
import { lenientFormat } from './preconditions.ts';

const PACKAGE = 'com.google.common.base';

const padding = (text: string, length: number, unit: number): string =>
  repeatText(String.fromCharCode(unit), Math.max(0, length - text.length));

defineClass(`final class ${PACKAGE}.Strings`, {
  'static boolean isNullOrEmpty(String)': (text: string | null) => !text,
  'static String nullToEmpty(String)': (text: string | null) => text ?? '',
  'static String emptyToNull(String)': (text: string | null) => text || null,
  'static String lenientFormat(String, Object...)': lenientFormat,
  ...rejectingNull({
    'static String padStart(String, int, char)': (text: string, length: number, unit: number) =>
      padding(text, length, unit) + text,
    'static String padEnd(String, int, char)': (text: string, length: number, unit: number) =>
      text + padding(text, length, unit),
    'static String repeat(String, int)': (text: string, count: number) => {
      if (count < 0) throw illegalArgument(`invalid count: ${count}`);
      return repeatText(text, count);
    },
    'static String commonPrefix(CharSequence, CharSequence)': (left: JRef, right: JRef) =>
      commonPrefix(textOf(left), textOf(right)),
  }),
});

defineClass(`final class ${PACKAGE}.Objects`, {
  'static boolean equal(Object, Object)': javaEquals,
  'static int hashCode(Object...)': (values: JArray<JRef> | null) => (values ? orderedHashCode(values.items) : 0),
});

defineClass(
  `final class ${PACKAGE}.Charsets`,
  membersFor(['US_ASCII', 'ISO_8859_1', 'UTF_8', 'UTF_16BE', 'UTF_16LE', 'UTF_16'], (name) => ({
    [`static final Charset ${name}`]: () => charsetNamed(name.replaceAll('_', '-')),
  })),
);

defineClass(
  `final class ${PACKAGE}.Throwables`,
  rejectingNull({
    'static Throwable getRootCause(Throwable)': rootCause,
    'static String getStackTraceAsString(Throwable)': stackTraceText,
    'static void throwIfUnchecked(Throwable)': (throwable: JThrowable) => {
      const exception = exceptionOf(throwable);
      if (['java.lang.RuntimeException', 'java.lang.Error'].some((name) => isThrown(exception, name))) throw exception;
    },
  }),
);

const applyPredicate = virtualMethod<boolean>(`${PACKAGE}.Predicate`, 'apply(Object)');

defineClass(`interface ${PACKAGE}.Function<F, T> extends java.util.function.Function<F, T>`, { 'T apply(F)': null });
defineClass(`interface ${PACKAGE}.Supplier<T> extends java.util.function.Supplier<T>`, { 'T get()': null });
defineClass(`interface ${PACKAGE}.Predicate<T> extends java.util.function.Predicate<T>`, {
  'boolean apply(T)': null,
  'default boolean test(T)': applyPredicate,
});

type ToStringHelper = Holder<{ name: string; omitsNulls: boolean; entries: [label: string, value: JRef][] }>;

const helperFor = (name: string): ToStringHelper =>
  new Holder(`${PACKAGE}.MoreObjects$ToStringHelper`, { name, omitsNulls: false, entries: [] });

defineClass(`final class ${PACKAGE}.MoreObjects`, {
  'static <T> T firstNonNull(T, T)': (first: JRef, second: JRef) =>
    first ?? requireNonNull(second, 'Both parameters are null'),
  ...rejectingNull({
    'static MoreObjects.ToStringHelper toStringHelper(Object)': (value: JObject) =>
      helperFor(classOf(value).simpleName),
    'static MoreObjects.ToStringHelper toStringHelper(Class<?>)': ({ simpleName }: JClass) => helperFor(simpleName),
    'static MoreObjects.ToStringHelper toStringHelper(String)': helperFor,
  }),
});

function addEntry(helper: ToStringHelper, label: string, value: JRef): ToStringHelper {
  helper.value.entries.push([label, value]);
  return helper;
}

defineClass(`final class ${PACKAGE}.MoreObjects$ToStringHelper`, {
  ...membersFor([BOOLEAN, CHAR, INT, LONG, FLOAT, DOUBLE, undefined], (type) => {
    const box = (value: JValue): JRef => (type ? boxerFor(type)(value) : (value as JRef));
    return {
      [`MoreObjects.ToStringHelper add(String, ${type ?? 'Object'})`]: (
        helper: ToStringHelper,
        name: string | null,
        value: JValue,
      ) => addEntry(helper, `${requireNonNull(name)}=`, box(value)),
      [`MoreObjects.ToStringHelper addValue(${type ?? 'Object'})`]: (helper: ToStringHelper, value: JValue) =>
        addEntry(helper, '', box(value)),
    };
  }),
  'MoreObjects.ToStringHelper omitNullValues()': (helper: ToStringHelper) => {
    helper.value.omitsNulls = true;
    return helper;
  },
  'String toString()': ({ value: { name, omitsNulls, entries } }: ToStringHelper) => {
    const shown = entries.filter(([, value]) => value !== null || !omitsNulls);
    return `${name}{${shown.map(([label, value]) => label + arrayText(value)).join(', ')}}`;
  },
});

const tryParseLong = (text: string): bigint | undefined => (/^-?\d+$/.test(text) ? tryParseJavaLong(text) : undefined);

defineClass(
  'final class com.google.common.primitives.Ints',
  rejectingNull({
    'static Integer tryParse(String)': (text: string) => {
      const value = tryParseLong(text);
      return value !== undefined && BigInt.asIntN(32, value) === value ? boxInt(Number(value)) : null;
    },
    'static int saturatedCast(long)': (value: bigint) => boxDouble(Number(value)).intValue(),
    'static int checkedCast(long)': (value: bigint) => {
      if (BigInt.asIntN(32, value) !== value) throw illegalArgument(`Out of range: ${value}`);
      return Number(value);
    },
  }),
);

defineClass(
  'final class com.google.common.primitives.Longs',
  rejectingNull({
    'static Long tryParse(String)': (text: string) => {
      const value = tryParseLong(text);
      return value === undefined ? null : boxLong(value);
    },
  }),
);

defineClass(
  'final class com.google.common.primitives.Doubles',
  rejectingNull({
    'static Double tryParse(String)': (text: string) =>
      /[\0- ]/.test(text) ? null : nullIfThrown(() => boxDouble(parseJavaDouble(text))),
  }),
);
