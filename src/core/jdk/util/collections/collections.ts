import type { JArray } from '../../../jvm/array.ts';
import { classNamed } from '../../../jvm/class-table.ts';
import { ArrayList } from './array-list.ts';
import { addEach, asCollection } from './collection.ts';
import { filled } from './hash-set.ts';
import { MappedIterator } from './iterator.ts';
import { asList, JList } from './list.ts';
import { asMap, MapSet } from './map.ts';
import { type Compare, comparisonOf, reverseOrder } from '../compare.ts';
import { Declarations, type MemberTable } from '../../../jvm/define.ts';
import { spend } from '../../../jvm/environment.ts';
import { illegalArgument, indexOutOfBounds, noSuchElement } from '../../../jvm/exception.ts';
import type { JRef } from '../../../jvm/object.ts';
import { isInstance, javaEquals, requireNonNull } from '../../../jvm/values.ts';
import { constants, itemsOf, itself, membersFor, overloads } from '../../member-tables.ts';
import type { Callback } from '../../functions.ts';
import { binarySearch } from '../array-contents.ts';
import { EXTREMES } from '../comparator.ts';
import { elementsIn } from './construction.ts';
import { copiesOf, EMPTY_LIST, EMPTY_MAP, EMPTY_SET, singletonList, singletonMap, singletonSet } from './fixed.ts';
import { enumerated } from './iterator-members.ts';
import { JRandom } from '../random.ts';
import {
  ReadOnlyCollection,
  ReadOnlyList,
  ReadOnlyMap,
  ReadOnlySet,
  UNMODIFIABLE_COLLECTION,
  UNMODIFIABLE_SET,
} from './read-only.ts';

export const classes = new Declarations();

const OUTER = 'java.util.Collections';

function unmodifiableList(list: JRef): JList {
  const name = isInstance(list, classNamed('java.util.RandomAccess'))
    ? 'UnmodifiableRandomAccessList'
    : 'UnmodifiableList';
  return new ReadOnlyList(asList(list), { className: `${OUTER}$${name}` });
}

function swap(list: JList, first: number, second: number): void {
  spend(1);
  list.set(first, list.set(second, list.get(first)));
}

function setEach(list: JRef, elements: readonly JRef[]): void {
  elements.forEach((element, index) => asList(list).set(index, element));
}

function shuffle(target: JRef, random: JRandom | null = new JRandom()): void {
  const list = asList(target);
  for (let count = list.size(); count > 1; count--) swap(list, count - 1, requireNonNull(random).nextInt(count));
}

function extremeMembers(name: string, choose: (compare: Compare) => (left: JRef, right: JRef) => JRef): MemberTable {
  const heads = [
    `static <T extends Object & Comparable<? super T>> T ${name}(Collection<? extends T>)`,
    `static <T> T ${name}(Collection<? extends T>, Comparator<? super T>)`,
  ];
  return overloads(heads, (collection: JRef, comparator: Callback = null) => {
    if (asCollection(collection).isEmpty()) throw noSuchElement();
    const better = choose(comparisonOf(comparator));
    return elementsIn(collection).reduce((best, element) => better(best, element));
  });
}

function offsetsOfSubList(list: JRef, sought: JRef): number[] {
  const [all, part] = [elementsIn(list), elementsIn(sought)];
  spend(all.length * part.length);
  return [...Array(Math.max(0, all.length - part.length + 1)).keys()].filter((start) =>
    part.every((element, index) => javaEquals(element, all[start + index])),
  );
}

classes.define(`class ${OUTER}`, {
  ...constants('List', { EMPTY_LIST }),
  ...constants('Set', { EMPTY_SET }),
  ...constants('Map', { EMPTY_MAP }),
  'static <T> List<T> emptyList()': () => EMPTY_LIST,
  'static <T> Set<T> emptySet()': () => EMPTY_SET,
  'static <K, V> Map<K, V> emptyMap()': () => EMPTY_MAP,
  ...membersFor(['Iterator', 'ListIterator', 'Enumeration'], (type) => ({
    [`static <T> ${type}<T> empty${type}()`]: () => EMPTY_LIST.iterator(),
  })),
  'static <T> List<T> singletonList(T)': singletonList,
  'static <T> Set<T> singleton(T)': singletonSet,
  'static <K, V> Map<K, V> singletonMap(K, V)': singletonMap,
  'static <T> List<T> nCopies(int, T)': (count: number, element: JRef) => {
    if (count < 0) throw illegalArgument(`List length = ${count}`);
    return copiesOf(count, element);
  },

  'static <T> Collection<T> unmodifiableCollection(Collection<? extends T>)': (source: JRef) =>
    new ReadOnlyCollection(asCollection(source), UNMODIFIABLE_COLLECTION),
  'static <T> Set<T> unmodifiableSet(Set<? extends T>)': (source: JRef) =>
    new ReadOnlySet(asCollection(source), UNMODIFIABLE_SET),
  'static <T> List<T> unmodifiableList(List<? extends T>)': unmodifiableList,
  'static <K, V> Map<K, V> unmodifiableMap(Map<? extends K, ? extends V>)': (source: JRef) =>
    new ReadOnlyMap(asMap(source), { className: `${OUTER}$UnmodifiableMap` }),
  // With one thread there is nothing to lock.
  ...membersFor(['Collection', 'List', 'Set', 'SortedSet', 'NavigableSet'], (type) => ({
    [`static <T> ${type}<T> synchronized${type}(${type}<T>)`]: requireNonNull<JRef>,
  })),
  ...membersFor(['Map', 'SortedMap', 'NavigableMap'], (type) => ({
    [`static <K, V> ${type}<K, V> synchronized${type}(${type}<K, V>)`]: requireNonNull<JRef>,
  })),
  'static <E> Set<E> newSetFromMap(Map<E, Boolean>)': (map: JRef) => {
    if (!asMap(map).isEmpty()) throw illegalArgument('Map is non-empty');
    return new MapSet(asMap(map), `${OUTER}$SetFromMap`);
  },

  ...overloads(
    [
      'static <T extends Comparable<? super T>> void sort(List<T>)',
      'static <T> void sort(List<T>, Comparator<? super T>)',
    ],
    (list: JRef, comparator: Callback = null) => asList(list).sort(comparisonOf(comparator)),
  ),
  ...overloads(
    [
      'static <T> int binarySearch(List<? extends Comparable<? super T>>, T)',
      'static <T> int binarySearch(List<? extends T>, T, Comparator<? super T>)',
    ],
    (list: JRef, key: JRef, comparator: Callback = null) =>
      binarySearch(0, asList(list).size(), (index) => comparisonOf(comparator)(asList(list).get(index), key)),
  ),
  ...overloads(
    ['static <T> Comparator<T> reverseOrder()', 'static <T> Comparator<T> reverseOrder(Comparator<T>)'],
    (comparator: Callback = null) => reverseOrder(comparator),
  ),
  ...membersFor(EXTREMES, ([name, choose]) => extremeMembers(name, choose)),
  ...overloads(['static void shuffle(List<?>)', 'static void shuffle(List<?>, Random)'], shuffle),
  'static void swap(List<?>, int, int)': (list: JRef, first: number, second: number) =>
    swap(asList(list), first, second),
  'static void reverse(List<?>)': (target: JRef) => {
    const list = asList(target);
    for (let low = 0, high = list.size() - 1; low < high; low++, high--) swap(list, low, high);
  },
  'static void rotate(List<?>, int)': (list: JRef, distance: number) => {
    const elements = elementsIn(list);
    const cut = -distance % elements.length;
    if (cut) setEach(list, elements.slice(cut).concat(elements.slice(0, cut)));
  },
  'static <T> void fill(List<? super T>, T)': (list: JRef, element: JRef) =>
    setEach(list, elementsIn(list).fill(element)),
  'static <T> void copy(List<? super T>, List<? extends T>)': (target: JRef, source: JRef) => {
    if (asList(source).size() > asList(target).size()) throw indexOutOfBounds('Source does not fit in dest');
    setEach(target, elementsIn(source));
  },
  'static <T> boolean replaceAll(List<T>, T, T)': (list: JRef, old: JRef, replacement: JRef) => {
    const indexes = offsetsOfSubList(list, singletonList(old));
    for (const index of indexes) asList(list).set(index, replacement);
    return indexes.length > 0;
  },
  'static int indexOfSubList(List<?>, List<?>)': (list: JRef, sought: JRef) =>
    offsetsOfSubList(list, sought).at(0) ?? -1,
  'static int lastIndexOfSubList(List<?>, List<?>)': (list: JRef, sought: JRef) =>
    offsetsOfSubList(list, sought).at(-1) ?? -1,
  'static int frequency(Collection<?>, Object)': (collection: JRef, sought: JRef) =>
    elementsIn(collection).filter((element) => javaEquals(sought, element)).length,
  'static boolean disjoint(Collection<?>, Collection<?>)': (first: JRef, second: JRef) =>
    !elementsIn(first).some((element) => asCollection(second).contains(element)),
  'static <T> boolean addAll(Collection<? super T>, T...)': (collection: JRef, elements: JArray<JRef> | null) =>
    addEach(collection, itemsOf(elements)),
  'static <T> Enumeration<T> enumeration(Collection<T>)': (collection: JRef) =>
    new MappedIterator(asCollection(collection).iterator(), itself),
  'static <T> ArrayList<T> list(Enumeration<T>)': (enumeration: JRef) =>
    filled(new ArrayList(), enumerated(enumeration)),
});

for (const header of [
  'EmptyList<E> extends AbstractList<E> implements RandomAccess,',
  'SingletonList<E> extends AbstractList<E> implements RandomAccess,',
  'CopiesList<E> extends AbstractList<E> implements RandomAccess,',
  'EmptySet<E> extends AbstractSet<E> implements',
  'SingletonSet<E> extends AbstractSet<E> implements',
  'SetFromMap<E> extends AbstractSet<E> implements',
  'EmptyMap<K, V> extends AbstractMap<K, V> implements',
  'SingletonMap<K, V> extends AbstractMap<K, V> implements',
  'UnmodifiableCollection<E> implements Collection<E>,',
  'UnmodifiableSet<E> implements Set<E>,',
  'UnmodifiableList<E> implements List<E>,',
  'UnmodifiableRandomAccessList<E> implements List<E>, RandomAccess,',
  'UnmodifiableMap<K, V> implements Map<K, V>,',
]) {
  classes.define(`private class ${OUTER}$${header} Serializable`);
}
