import { Declarations } from '../../jvm/define.ts';
import { virtualMethod } from '../../jvm/dispatch.ts';
import { illegalArgument } from '../../jvm/exception.ts';
import type { JRef } from '../../jvm/object.ts';
import { textOf } from '../../jvm/text.ts';
import { exceptionOf, isThrown, type JThrowable } from '../../jvm/throwable.ts';
import { javaEquals } from '../../jvm/values.ts';
import { STANDARD_CHARSETS } from '../../jdk/io/charset-members.ts';
import { repeatText } from '../../jdk/lang/string-operations.ts';
import { defineRejectingNull, rejectingNull } from '../../jdk/member-tables.ts';
import { arrayHashCode } from '../../jdk/util/array-contents.ts';
import { rootCause, stackTraceText } from '../../jdk/utilities.ts';
import { lenientFormat } from './preconditions.ts';

export const classes = new Declarations();

const PACKAGE = 'com.google.common.base';

const padding = (text: string, length: number, unit: number): string =>
  repeatText(String.fromCharCode(unit), Math.max(0, length - text.length));

function commonPrefix(left: string, right: string): string {
  let length = 0;
  while (length < left.length && left[length] === right[length]) length++;
  const splitsPair = [left, right].some((text) => (text.codePointAt(length - 1) ?? 0) > 0xffff);
  return left.slice(0, splitsPair ? length - 1 : length);
}

classes.define(`final class ${PACKAGE}.Strings`, {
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

classes.define(`final class ${PACKAGE}.Objects`, {
  'static boolean equal(Object, Object)': javaEquals,
  'static int hashCode(Object...)': arrayHashCode,
});

classes.define(`final class ${PACKAGE}.Charsets`, STANDARD_CHARSETS);

defineRejectingNull(classes, `final class ${PACKAGE}.Throwables`, {
  'static Throwable getRootCause(Throwable)': rootCause,
  'static String getStackTraceAsString(Throwable)': stackTraceText,
  'static void throwIfUnchecked(Throwable)': (throwable: JThrowable) => {
    const exception = exceptionOf(throwable);
    if (['java.lang.RuntimeException', 'java.lang.Error'].some((name) => isThrown(exception, name))) throw exception;
  },
});

const applyPredicate = virtualMethod<boolean>(`${PACKAGE}.Predicate`, 'apply(Object)');

classes.define(`interface ${PACKAGE}.Function<F, T> extends java.util.function.Function<F, T>`, { 'T apply(F)': null });
classes.define(`interface ${PACKAGE}.Supplier<T> extends java.util.function.Supplier<T>`, { 'T get()': null });
classes.define(`interface ${PACKAGE}.Predicate<T> extends java.util.function.Predicate<T>`, {
  'boolean apply(T)': null,
  'default boolean test(T)': applyPredicate,
});
