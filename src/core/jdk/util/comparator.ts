import { lazy } from '../../common/lazy.ts';
import {
  comparatorOf,
  type Compare,
  compareDoubles,
  compareIntegers,
  compareNaturally,
  comparisonOf,
  reverseOrder,
} from './compare.ts';
import { Declarations } from '../../jvm/define.ts';
import type { JObject, JRef } from '../../jvm/object.ts';
import { asComparison, asFunction, type Callback, functional } from '../functions.ts';
import { type Body, membersFor } from '../member-tables.ts';

export const classes = new Declarations();

type Choose = (left: JRef, right: JRef) => JRef;

/** How `min` and `max` pick one of two. Between equals, the first wins. */
export const EXTREMES: ReadonlyMap<string, (compare: Compare) => Choose> = new Map<
  string,
  (compare: Compare) => Choose
>([
  ['min', (compare) => (left, right) => (compare(left, right) <= 0 ? left : right)],
  ['max', (compare) => (left, right) => (compare(left, right) >= 0 ? left : right)],
]);

function byKey<K>(keyOf: (value: JRef) => K, compare: (left: K, right: K) => number): Compare {
  return (left, right) => compare(keyOf(left), keyOf(right));
}

function thenBy(comparator: JObject, next: Compare): JObject {
  const first = comparisonOf(comparator);
  return comparatorOf((left, right) => first(left, right) || next(left, right));
}

function withNulls(nullOrder: number): Body {
  return (comparator: Callback) => {
    const compare = comparator && comparisonOf(comparator);
    return comparatorOf((left, right) => {
      if (left === null) return right === null ? 0 : nullOrder;
      return right === null ? -nullOrder : (compare?.(left, right) ?? 0);
    });
  };
}

const naturalOrder = lazy(() => comparatorOf(compareNaturally));
const byNaturalKey = (key: Callback): Compare => byKey(asFunction(key), compareNaturally);
const byComparedKey = (key: Callback, comparator: Callback): Compare =>
  byKey(asFunction(key), asComparison(comparator));

classes.define('interface java.util.Comparator<T>', {
  'int compare(T, T)': null,
  'default Comparator<T> reversed()': reverseOrder,
  'default Comparator<T> thenComparing(Comparator<? super T>)': (own: JObject, other: Callback) =>
    thenBy(own, asComparison(other)),
  'default <U extends Comparable<? super U>> Comparator<T> thenComparing(Function<? super T, ? extends U>)': (
    own: JObject,
    key: Callback,
  ) => thenBy(own, byNaturalKey(key)),
  'default <U> Comparator<T> thenComparing(Function<? super T, ? extends U>, Comparator<? super U>)': (
    own: JObject,
    key: Callback,
    comparator: Callback,
  ) => thenBy(own, byComparedKey(key, comparator)),
  'static <T extends Comparable<? super T>> Comparator<T> naturalOrder()': naturalOrder,
  'static <T extends Comparable<? super T>> Comparator<T> reverseOrder()': () => reverseOrder(null),
  'static <T> Comparator<T> nullsFirst(Comparator<? super T>)': withNulls(-1),
  'static <T> Comparator<T> nullsLast(Comparator<? super T>)': withNulls(1),
  'static <T, U extends Comparable<? super U>> Comparator<T> comparing(Function<? super T, ? extends U>)': (
    key: Callback,
  ) => comparatorOf(byNaturalKey(key)),
  'static <T, U> Comparator<T> comparing(Function<? super T, ? extends U>, Comparator<? super U>)': (
    key: Callback,
    comparator: Callback,
  ) => comparatorOf(byComparedKey(key, comparator)),
  ...membersFor(['Int', 'Long', 'Double'], (name) => {
    const comparing = (key: Callback): Compare =>
      byKey(functional<number>(`To${name}Function`, key), name === 'Double' ? compareDoubles : compareIntegers);
    return {
      [`static <T> Comparator<T> comparing${name}(To${name}Function<? super T>)`]: (key: Callback) =>
        comparatorOf(comparing(key)),
      [`default Comparator<T> thenComparing${name}(To${name}Function<? super T>)`]: (own: JObject, key: Callback) =>
        thenBy(own, comparing(key)),
    };
  }),
});
