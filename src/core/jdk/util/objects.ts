import { checkIndex } from './collections/list.ts';
import { Declarations } from '../../jvm/define.ts';
import { indexOutOfBounds } from '../../jvm/exception.ts';
import { checkSpan } from '../io/output-stream.ts';
import type { JRef } from '../../jvm/object.ts';
import { javaEquals, javaHashCode, javaToString, requireNonNull } from '../../jvm/values.ts';
import { asComparison, asSupplier, type Callback } from '../functions.ts';
import { overloads } from '../member-tables.ts';
import { arrayHashCode, deepEquals } from './array-contents.ts';

export const classes = new Declarations();

function checkFromTo(from: number, to: number, length: number): number {
  if (from < 0 || from > to || to > length)
    throw indexOutOfBounds(`Range [${from}, ${to}) out of bounds for length ${length}`);
  return from;
}

classes.define('final class java.util.Objects', {
  'static boolean equals(Object, Object)': javaEquals,
  'static boolean deepEquals(Object, Object)': deepEquals,
  'static int hashCode(Object)': javaHashCode,
  'static int hash(Object...)': arrayHashCode,
  'static String toString(Object)': javaToString,
  'static String toString(Object, String)': (value: JRef, fallback: string | null) =>
    value === null ? fallback : javaToString(value),
  'static <T> int compare(T, T, Comparator<? super T>)': (left: JRef, right: JRef, comparator: Callback) =>
    left === right ? 0 : asComparison(comparator)(left, right),
  'static boolean isNull(Object)': (value: JRef) => value === null,
  'static boolean nonNull(Object)': (value: JRef) => value !== null,
  ...overloads(['static <T> T requireNonNull(T)', 'static <T> T requireNonNull(T, String)'], requireNonNull<JRef>),
  'static <T> T requireNonNull(T, Supplier<String>)': (value: JRef, message: Callback) =>
    value ?? requireNonNull(null, message && (asSupplier(message)() as string | null)),
  'static <T> T requireNonNullElse(T, T)': (value: JRef, fallback: JRef) =>
    value ?? requireNonNull(fallback, 'defaultObj'),
  'static <T> T requireNonNullElseGet(T, Supplier<? extends T>)': (value: JRef, supplier: Callback) =>
    value ?? requireNonNull(asSupplier(requireNonNull(supplier, 'supplier'))(), 'supplier.get()'),
  'static int checkIndex(int, int)': checkIndex,
  'static int checkFromToIndex(int, int, int)': checkFromTo,
  'static int checkFromIndexSize(int, int, int)': checkSpan,
});
