import type { JArray } from '../../jvm/array.ts';
import type { JClass } from '../../jvm/class.ts';
import { ArrayList } from '../../jdk/util/collections/array-list.ts';
import { powerOfTwoAbove } from '../../jdk/util/collections/bucket-map.ts';
import { asCollection, elementsOf, JCollection } from '../../jdk/util/collections/collection.ts';
import { ConcurrentHashMap } from '../../jdk/util/collections/concurrent-hash-map.ts';
import { LinkedList } from '../../jdk/util/collections/deque.ts';
import { EnumMap } from '../../jdk/util/collections/enum-map.ts';
import { HashMap } from '../../jdk/util/collections/hash-map.ts';
import { filled, HashSet, hashSetOf, LinkedHashSet } from '../../jdk/util/collections/hash-set.ts';
import { type JavaIterator, remainingIn } from '../../jdk/util/collections/iterator.ts';
import { LinkedHashMap } from '../../jdk/util/collections/linked-map.ts';
import { asList, JList } from '../../jdk/util/collections/list.ts';
import { ImmutableEntry } from '../../jdk/util/collections/map.ts';
import { TreeMap, TreeSet } from '../../jdk/util/collections/tree-map.ts';
import { Declarations, type MemberTable } from '../../jvm/define.ts';
import { illegalArgument } from '../../jvm/exception.ts';
import type { JObject, JRef } from '../../jvm/object.ts';
import { unsupported } from '../../jvm/refusal.ts';
import { asFunction } from '../../jdk/functions.ts';
import { defineRejectingNull, membersFor, rejectingNull } from '../../jdk/member-tables.ts';
import { mapCopy } from '../../jdk/util/collections/construction.ts';
import { COLLECT, immutableSet } from './immutable.ts';
import { checkedIndex } from './preconditions.ts';

export const classes = new Declarations();

/** A list that reads through to another, as Guava's views do. */
class ListView extends JList {
  static override javaName = `${COLLECT}.Lists$TransformingRandomAccessList`;

  constructor(
    private readonly count: () => number,
    private readonly elementAt: (index: number) => JRef,
  ) {
    super();
  }

  override size(): number {
    return this.count();
  }

  override get(index: number): JRef {
    return this.elementAt(index);
  }

  override removeAt(): never {
    throw unsupported('Removing an element through a view from Lists');
  }
}

function checkedSize(size: number, name = 'expectedSize'): number {
  if (size < 0) throw illegalArgument(`${name} cannot be negative but was: ${size}`);
  return size;
}

/** How large a hash table starts shows in its order of iteration. It is left under three quarters full. */
const bucketsFor = (count: number): number => powerOfTwoAbove(checkedSize(count) / 0.75);

const factories = (type: string, create: () => JCollection): MemberTable => ({
  [`static <E> ${type}<E> new${type}()`]: create,
  [`static <E> ${type}<E> new${type}(Iterable<? extends E>)`]: (source: JRef) => filled(create(), elementsOf(source)),
});

defineRejectingNull(classes, `final class ${COLLECT}.Lists`, {
  ...factories('ArrayList', () => new ArrayList()),
  ...factories('LinkedList', () => new LinkedList()),
  'static <E> ArrayList<E> newArrayList(E...)': ({ items }: JArray<JRef>) => new ArrayList([...items]),
  'static <E> ArrayList<E> newArrayList(Iterator<? extends E>)': (source: JavaIterator) =>
    filled(new ArrayList(), remainingIn(source)),
  ...membersFor(Object.entries({ Capacity: 'initialArraySize', ExpectedSize: 'arraySize' }), ([hint, name]) => ({
    [`static <E> ArrayList<E> newArrayListWith${hint}(int)`]: (size: number) => {
      checkedSize(size, name);
      return new ArrayList();
    },
  })),
  'static <F, T> List<T> transform(List<F>, com.google.common.base.Function<? super F, ? extends T>)': (
    source: JRef,
    transform: JObject,
  ) =>
    new ListView(
      () => asList(source).size(),
      (index) => asFunction(transform)(asList(source).get(index)),
    ),
  'static <T> List<T> reverse(List<T>)': (source: JRef) => {
    const list = asList(source);
    return new ListView(
      () => list.size(),
      (index) => list.get(list.size() - 1 - checkedIndex(index, list.size())),
    );
  },
  'static <T> List<List<T>> partition(List<T>, int)': (source: JRef, size: number) => {
    if (size <= 0) throw illegalArgument();
    const list = asList(source);
    const count = (): number => Math.ceil(list.size() / size);
    return new ListView(count, (index) =>
      list.subList(checkedIndex(index, count()) * size, Math.min(list.size(), (index + 1) * size)),
    );
  },
});

classes.define(`class ${COLLECT}.Lists$TransformingRandomAccessList<T> extends AbstractList<T>`);

/** Guava's are live views; these are copies. */
const SET_OPERATIONS: Readonly<Record<string, (left: JCollection, right: JCollection) => JRef[]>> = {
  union: (left, right) => [...left, ...right],
  intersection: (left, right) => [...left].filter((element) => right.contains(element)),
  difference: (left, right) => [...left].filter((element) => !right.contains(element)),
  symmetricDifference: (left, right) => [
    ...SET_OPERATIONS.difference(left, right),
    ...SET_OPERATIONS.difference(right, left),
  ],
};

defineRejectingNull(classes, `final class ${COLLECT}.Sets`, {
  ...factories('LinkedHashSet', () => new LinkedHashSet()),
  ...factories('TreeSet', () => new TreeSet()),
  'static <E> HashSet<E> newHashSet()': () => new HashSet(),
  'static <E> HashSet<E> newHashSet(E...)': ({ items }: JArray<JRef>) =>
    filled(new HashSet(bucketsFor(items.length)), items),
  'static <E> HashSet<E> newHashSet(Iterable<? extends E>)': (source: JRef) =>
    source instanceof JCollection ? hashSetOf(source.toArray()) : filled(new HashSet(), elementsOf(source)),
  'static <E> HashSet<E> newHashSetWithExpectedSize(int)': (size: number) => new HashSet(bucketsFor(size)),
  ...membersFor(Object.entries(SET_OPERATIONS), ([name, operation]) => ({
    [`static <E> Set<E> ${name}(Set<? extends E>, Set<?>)`]: (left: JRef, right: JRef) =>
      immutableSet(operation(asCollection(left), asCollection(right))),
  })),
});

classes.define(`final class ${COLLECT}.Maps`, {
  'static <K, V> Map.Entry<K, V> immutableEntry(K, V)': (key: JRef, value: JRef) => new ImmutableEntry(key, value),
  ...rejectingNull({
    ...membersFor(Object.entries({ HashMap, LinkedHashMap }), ([type, Implementation]) => ({
      [`static <K, V> ${type}<K, V> new${type}()`]: () => new Implementation(),
      [`static <K, V> ${type}<K, V> new${type}(Map<? extends K, ? extends V>)`]: (source: JObject) =>
        mapCopy(new Implementation(), source),
    })),
    'static <K, V> HashMap<K, V> newHashMapWithExpectedSize(int)': (size: number) => new HashMap(bucketsFor(size)),
    'static <K, V> LinkedHashMap<K, V> newLinkedHashMapWithExpectedSize(int)': () => new LinkedHashMap(),
    'static <K extends Comparable, V> TreeMap<K, V> newTreeMap()': () => new TreeMap(),
    'static <K, V> ConcurrentMap<K, V> newConcurrentMap()': () => new ConcurrentHashMap(),
    'static <K extends Enum<K>, V> EnumMap<K, V> newEnumMap(Class<K>)': (keys: JClass) => new EnumMap(keys),
  }),
});
