import { JArray } from '../../../jvm/array.ts';
import { classNamed } from '../../../jvm/class-table.ts';
import type { JClass } from '../../../jvm/class.ts';
import { asCollection } from '../../../jvm/collections/collection.ts';
import { asMap } from '../../../jvm/collections/map.ts';
import { defineClass, type MemberTable } from '../../../jvm/define.ts';
import { enumConstants, type JEnum } from '../../../jvm/enum.ts';
import { illegalArgument, illegalState, type JavaException, nullPointer } from '../../../jvm/exception.ts';
import { defaultLocale } from '../../../jvm/locale.ts';
import type { JRef, JValue } from '../../../jvm/object.ts';
import { textOf } from '../../../jvm/text.ts';
import type { JThrowable } from '../../../jvm/throwable.ts';
import { isInstance, javaEquals } from '../../../jvm/values.ts';
import { type FormatArguments, formatText } from '../format/formatter.ts';
import { equalsIgnoreCase } from '../lang/unicode.ts';
import { membersFor, overloads } from '../member-tables.ts';
import { stringArrayOf } from '../members.ts';
import { rootCause, stackTraceText } from '../third-party.ts';
import { defineLangClass, statics } from './lang.ts';
import { stripped } from './text-operations.ts';

/** The size of a text, an array, a collection or a map; undefined for anything else. */
export function sizeOf(value: JRef): number | undefined {
  if (value === null) return 0;
  if (value instanceof JArray) return value.items.length;
  if (isInstance(value, classNamed('java.lang.CharSequence'))) return textOf(value).length;
  if (isInstance(value, classNamed('java.util.Map'))) return asMap(value).size();
  return isInstance(value, classNamed('java.util.Collection')) ? asCollection(value).size() : undefined;
}

export const emptinessOf = (type: string): MemberTable => ({
  [`boolean isEmpty(${type})`]: (value: JRef) => sizeOf(value) === 0,
  [`boolean isNotEmpty(${type})`]: (value: JRef) => sizeOf(value) !== 0,
});

defineLangClass('ObjectUtils', {
  ...emptinessOf('Object'),
  '<T> T defaultIfNull(T, T)': (value: JRef, fallback: JRef) => value ?? fallback,
  '<T> T firstNonNull(T...)': (values: JArray<JRef> | null) => values?.items.find((value) => value !== null) ?? null,
  'boolean allNotNull(Object...)': (values: JArray<JRef> | null) => values !== null && !values.items.includes(null),
  'boolean anyNotNull(Object...)': (values: JArray<JRef> | null) =>
    values?.items.some((value) => value !== null) ?? false,
  'boolean equals(Object, Object)': javaEquals,
  'boolean notEqual(Object, Object)': (left: JRef, right: JRef) => !javaEquals(left, right),
  ...overloads(
    ['String toString(Object)', 'String toString(Object, String)'],
    (value: JRef, fallback: string | null = '') => value?.toString() ?? fallback,
  ),
});

const indexIn = (array: JArray | null, sought: JValue): number =>
  array?.items.findIndex(
    (item) => item === sought || (typeof sought === 'object' && javaEquals(sought, item as JRef)),
  ) ?? -1;

defineLangClass('ArrayUtils', {
  'final String[] EMPTY_STRING_ARRAY': () => stringArrayOf([]),
  'int getLength(Object)': (array: JArray | null) => array?.items.length ?? 0,
  ...membersFor(['Object', 'int', 'long', 'byte', 'char', 'boolean'], (type) => ({
    ...emptinessOf(`${type}[]`),
    [`int indexOf(${type}[], ${type})`]: indexIn,
    [`boolean contains(${type}[], ${type})`]: (array: JArray | null, sought: JValue) => indexIn(array, sought) >= 0,
    [`void reverse(${type}[])`]: (array: JArray | null) => void array?.items.reverse(),
  })),
  '<T> T[] addAll(T[], T...)': (first: JArray | null, second: JArray | null) => {
    const either = first ?? second;
    return (
      either &&
      new JArray(
        either.component,
        [first, second].flatMap((array) => array?.items ?? []),
      )
    );
  },
  'String[] nullToEmpty(String[])': (array: JArray | null) => array ?? stringArrayOf([]),
});

const summary = (throwable: JThrowable | null): string =>
  throwable ? `${throwable.cls.name.replace(/.*\./, '').replaceAll('$', '.')}: ${throwable.getMessage() ?? ''}` : '';

defineLangClass(
  'exception.ExceptionUtils',
  {
    'String getMessage(Throwable)': summary,
    'String getRootCauseMessage(Throwable)': (throwable: JThrowable | null) =>
      summary(throwable && rootCause(throwable)),
    'Throwable getRootCause(Throwable)': (throwable: JThrowable | null) => throwable && rootCause(throwable),
    'String getStackTrace(Throwable)': stackTraceText,
  },
  {
    'Throwable getRootCause(Throwable)': (throwable: JThrowable | null) =>
      throwable?.getCause() ? rootCause(throwable) : null,
  },
);

function findConstant(cls: JClass, name: string | null, ignoreCase: boolean): JEnum | null {
  return (
    enumConstants(cls).find((constant) =>
      ignoreCase ? equalsIgnoreCase(constant.name, name) : constant.name === name,
    ) ?? null
  );
}

defineClass(
  'class org.apache.commons.lang3.EnumUtils',
  statics(
    membersFor(['', 'IgnoreCase'], (suffix) => ({
      ...overloads(
        ['', ', E'].map((fallback) => `<E extends Enum<E>> E getEnum${suffix}(Class<E>, String${fallback})`),
        (cls: JClass, name: string | null, fallback: JRef = null) => findConstant(cls, name, suffix !== '') ?? fallback,
      ),
      [`<E extends Enum<E>> boolean isValidEnum${suffix}(Class<E>, String)`]: (cls: JClass, name: string | null) =>
        findConstant(cls, name, suffix !== '') !== null,
    })),
  ),
);

/** @param head The declaration as far as its first parameter. */
function validation(
  head: string,
  holds: (value: JRef) => boolean,
  problem: string,
  fault: (message: string) => JavaException = illegalArgument,
): MemberTable {
  return overloads(
    [`${head})`, `${head}, String, Object...)`],
    (value: JRef, message?: string, args: FormatArguments = null) => {
      if (value !== null && holds(value)) return value;
      throw (value === null ? nullPointer : fault)(
        message === undefined ? `The validated ${problem}` : formatText(defaultLocale(), message, args),
      );
    },
  );
}

const hasContent = (value: JRef): boolean => sizeOf(value) !== 0;

defineClass(
  'class org.apache.commons.lang3.Validate',
  statics({
    ...validation('<T> T notNull(T', () => true, 'object is null'),
    ...validation('void isTrue(boolean', Boolean, 'expression is false'),
    ...validation('void validState(boolean', Boolean, 'state is false', illegalState),
    ...validation('<T extends CharSequence> T notEmpty(T', hasContent, 'character sequence is empty'),
    ...validation('<T extends Collection<?>> T notEmpty(T', hasContent, 'collection is empty'),
    ...validation('<T extends Map<?, ?>> T notEmpty(T', hasContent, 'map is empty'),
    ...validation(
      '<T extends CharSequence> T notBlank(T',
      (text) => stripped(textOf(text), null, '') !== '',
      'character sequence is blank',
    ),
  }),
);
