import { arrayIndexOutOfBounds, type JArray, newArray } from '../../jvm/array.ts';
import type { JClass } from '../../jvm/class.ts';
import { type JavaIterator, SequenceIterator } from './collections/iterator.ts';
import { JList } from './collections/list.ts';
import { compareDoubles, compareIntegers, compareNaturally, comparisonOf } from './compare.ts';
import { Declarations } from '../../jvm/define.ts';
import { spend } from '../../jvm/environment.ts';
import { arrayIndex, illegalArgument, negativeArraySize, unsupportedOperation } from '../../jvm/exception.ts';
import type { JRef, JValue } from '../../jvm/object.ts';
import { DOUBLE, FLOAT } from '../../jvm/primitives.ts';
import { javaEquals, requireNonNull } from '../../jvm/values.ts';
import { itemsOf, membersFor, overloads } from '../member-tables.ts';
import { type Callback, functional } from '../functions.ts';
import { checkStore, copyArray } from '../lang/array-store.ts';
import { STREAM_KINDS } from '../stream/kinds.ts';
import { streamOf } from '../stream/pipeline.ts';
import {
  arrayHashCode,
  arraysEqual,
  arrayToString,
  binarySearch,
  boxedItems,
  deepEquals,
  deepHashCode,
  deepToString,
} from './array-contents.ts';

export const classes = new Declarations();

type Order = (left: JValue, right: JValue) => number;

/** As `Arrays.asList`: a list of fixed size that writes through to the array. */
class ArrayView extends JList {
  static override javaName = 'java.util.Arrays$ArrayList';

  constructor(private readonly array: JArray<JRef>) {
    super();
  }

  override size(): number {
    return this.array.items.length;
  }

  override iterator(): JavaIterator {
    return new SequenceIterator(this.array.items);
  }

  override removeRange(from: number, to: number): void {
    if (from < to) throw unsupportedOperation();
  }

  override clear(): void {
    this.removeRange(0, this.size());
  }

  override get(index: number): JRef {
    if (index < 0 || index >= this.size()) throw arrayIndexOutOfBounds(index, this.size());
    return this.array.items[index];
  }

  override set(index: number, element: JRef): JRef {
    const previous = this.get(index);
    this.array.items[index] = checkStore(this.array, element);
    return previous;
  }
}

const arrayAsList = (array: JArray<JRef> | null): JList => new ArrayView(requireNonNull(array));

function checkArrayRange(array: JArray | null, from: number, to: number): JValue[] {
  const items = itemsOf(array);
  if (from > to) throw illegalArgument(`fromIndex(${from}) > toIndex(${to})`);
  if (from < 0 || to > items.length) throw arrayIndex(`Array index out of range: ${from < 0 ? from : to}`);
  return items;
}

function orderFor(array: JArray | null, comparator: Callback = null): Order {
  const { component } = requireNonNull(array);
  if (!component.isPrimitive) return comparisonOf(comparator) as Order;
  return (component === DOUBLE || component === FLOAT ? compareDoubles : compareIntegers) as Order;
}

function sortRange(array: JArray | null, from: number, to: number, comparator?: Callback): void {
  const items = checkArrayRange(array, from, to);
  spend(to - from);
  items
    .slice(from, to)
    .sort(orderFor(array, comparator))
    .forEach((item, index) => (items[from + index] = item));
}

function searchRange(array: JArray | null, from: number, to: number, key: JValue, comparator?: Callback): number {
  const [items, order] = [checkArrayRange(array, from, to), orderFor(array, comparator)];
  return binarySearch(from, to, (index) => order(items[index], key));
}

function fillRange(array: JArray | null, from: number, to: number, value: JValue): void {
  checkArrayRange(array, from, to).fill(from < to ? checkStore(array as JArray, value) : value, from, to);
}

function copyRange(
  array: JArray | null,
  from: number,
  to: number,
  component = requireNonNull(array).component,
): JArray {
  if (from > to) throw illegalArgument(`${from} > ${to}`);
  const copy = newArray(component, to - from);
  copyArray(array, from, copy, 0, Math.min(itemsOf(array).length, to) - from);
  return copy;
}

function copyOf(array: JArray | null, length: number, arrayClass?: JClass): JArray {
  if (length < 0) throw negativeArraySize(String(length));
  return copyRange(array, 0, length, arrayClass?.component);
}

function mismatch(left: JArray | null, right: JArray | null): number {
  const [own, other] = [boxedItems(requireNonNull(left)), boxedItems(requireNonNull(right))];
  const index = own.findIndex((item, at) => at >= other.length || !javaEquals(item, other[at]));
  return index >= 0 || own.length === other.length ? index : own.length;
}

function compareArrays(left: JArray | null, right: JArray | null): number {
  if (left === null || right === null) return Number(left !== null) - Number(right !== null);
  const [own, other] = [boxedItems(left), boxedItems(right)];
  for (let index = 0; index < Math.min(own.length, other.length); index++) {
    const order =
      own[index] === null || other[index] === null
        ? Number(own[index] !== null) - Number(other[index] !== null)
        : compareNaturally(own[index], other[index]);
    if (order !== 0) return order;
  }
  return own.length - other.length;
}

const sortAll = (array: JArray | null, comparator?: Callback): void =>
  sortRange(array, 0, itemsOf(array).length, comparator);
const searchAll = (array: JArray | null, key: JValue, comparator?: Callback): number =>
  searchRange(array, 0, requireNonNull(array).items.length, key, comparator);

function setAll(array: JArray | null, generate: (index: number) => JValue): void {
  itemsOf(array).forEach((_, index, items) => (items[index] = checkStore(array as JArray, generate(index))));
}

function prefix(array: JArray | null, combine: (left: JValue, right: JValue) => JValue): void {
  const items = itemsOf(array);
  for (let index = 1; index < items.length; index++) items[index] = combine(items[index - 1], items[index]);
}

classes.define('class java.util.Arrays', {
  ...membersFor(['boolean', 'byte', 'char', 'short', 'int', 'long', 'float', 'double', 'Object'], (type) => {
    const [variable, element] = type === 'Object' ? ['<T>', 'T'] : ['', type];
    return {
      [`static boolean equals(${type}[], ${type}[])`]: arraysEqual,
      [`static int hashCode(${type}[])`]: arrayHashCode,
      [`static String toString(${type}[])`]: arrayToString,
      [`static int mismatch(${type}[], ${type}[])`]: mismatch,
      [`static ${variable} int compare(${element}[], ${element}[])`]: compareArrays,
      [`static void fill(${type}[], ${type})`]: (array: JArray | null, value: JValue) =>
        fillRange(array, 0, itemsOf(array).length, value),
      [`static void fill(${type}[], int, int, ${type})`]: fillRange,
      [`static ${variable} ${element}[] copyOf(${element}[], int)`]: copyOf,
      [`static ${variable} ${element}[] copyOfRange(${element}[], int, int)`]: copyRange,
      ...overloads([`static void sort(${type}[])`, `static void parallelSort(${type}[])`], sortAll),
      [`static void sort(${type}[], int, int)`]: sortRange,
      [`static int binarySearch(${type}[], ${type})`]: searchAll,
      [`static int binarySearch(${type}[], int, int, ${type})`]: searchRange,
    };
  }),
  ...membersFor(STREAM_KINDS, (kind) => {
    const head = `static ${kind.typeParameter} ${kind.streamType} stream(${kind.element}[]`;
    return {
      [`${head})`]: (array: JArray | null) => streamOf(itemsOf(array), kind),
      [`${head}, int, int)`]: (array: JArray | null, from: number, to: number) =>
        streamOf(checkArrayRange(array, from, to).slice(from, to), kind),
    };
  }),
  'static <T> void setAll(T[], IntFunction<? extends T>)': (array: JArray | null, generator: Callback) =>
    setAll(array, functional('IntFunction', generator)),
  ...membersFor(
    Object.entries({ int: 'IntUnaryOperator', long: 'IntToLongFunction', double: 'IntToDoubleFunction' }),
    ([type, name]) => ({
      [`static void setAll(${type}[], ${name})`]: (array: JArray | null, generator: Callback) =>
        setAll(array, functional(name, generator)),
    }),
  ),
  'static <T> void parallelPrefix(T[], BinaryOperator<T>)': (array: JArray | null, operator: Callback) =>
    prefix(array, functional('BinaryOperator', operator)),
  ...membersFor(['Int', 'Long', 'Double'], (title) => ({
    [`static void parallelPrefix(${title.toLowerCase()}[], ${title}BinaryOperator)`]: (
      array: JArray | null,
      operator: Callback,
    ) => prefix(array, functional(`${title}BinaryOperator`, operator)),
  })),
  'static <T> List<T> asList(T...)': arrayAsList,
  'static <T, U> T[] copyOf(U[], int, Class<? extends T[]>)': copyOf,
  'static <T> void sort(T[], Comparator<? super T>)': sortAll,
  'static <T> void sort(T[], int, int, Comparator<? super T>)': sortRange,
  'static <T> int binarySearch(T[], T, Comparator<? super T>)': searchAll,
  'static <T> int binarySearch(T[], int, int, T, Comparator<? super T>)': searchRange,
  'static boolean deepEquals(Object[], Object[])': deepEquals,
  'static int deepHashCode(Object[])': deepHashCode,
  'static String deepToString(Object[])': deepToString,
});
classes.define(
  'private class java.util.Arrays$ArrayList<E> extends AbstractList<E> implements RandomAccess, Serializable',
);
