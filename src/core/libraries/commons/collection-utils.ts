import type { JArray } from '../../jvm/array.ts';
import { classNamed } from '../../jvm/class-table.ts';
import { addEach, asCollection, elementsOf } from '../../jdk/util/collections/collection.ts';
import { type JavaIterator, remainingIn } from '../../jdk/util/collections/iterator.ts';
import { asMap } from '../../jdk/util/collections/map.ts';
import { Declarations } from '../../jvm/define.ts';
import { illegalArgument } from '../../jvm/exception.ts';
import type { JRef } from '../../jvm/object.ts';
import { classOf, isInstance } from '../../jvm/values.ts';
import { itemsOf, overloads } from '../../jdk/member-tables.ts';
import { gathered } from '../../jdk/stream/pipeline.ts';
import { EMPTY_LIST, EMPTY_MAP } from '../../jdk/util/collections/fixed.ts';
import { enumerated } from '../../jdk/util/collections/iterator-members.ts';
import { statics } from './lang.ts';
import { emptinessOf, sizeOf } from './sizes.ts';

export const classes = new Declarations();

const orEmptyList = (collection: JRef): JRef => collection ?? EMPTY_LIST;

function countOf(value: JRef): number {
  const is = (className: string): boolean => isInstance(value, classNamed(className));
  const size = is('java.lang.CharSequence') ? undefined : sizeOf(value);
  if (size !== undefined) return size;
  if (is('java.lang.Iterable')) return gathered(elementsOf(value)).length;
  if (is('java.util.Iterator')) return gathered(remainingIn(value as JavaIterator)).length;
  if (is('java.util.Enumeration')) return gathered(enumerated(value)).length;
  throw illegalArgument(`Unsupported object type: ${classOf(value).name}`);
}

const COLLECTION_MEMBERS = {
  ...emptinessOf('Collection<?>'),
  '<T> Collection<T> emptyIfNull(Collection<T>)': orEmptyList,
  'int size(Object)': countOf,
  'boolean containsAny(Collection<?>, Collection<?>)': (left: JRef, right: JRef) =>
    [...elementsOf(left)].some((element) => asCollection(right).contains(element)),
  '<T> boolean addIgnoreNull(Collection<T>, T)': (target: JRef, element: JRef) =>
    element !== null && asCollection(target).add(element),
  '<C> boolean addAll(Collection<C>, C...)': (target: JRef, elements: JArray<JRef> | null) =>
    addEach(target, itemsOf(elements)),
  '<C> boolean addAll(Collection<C>, Iterable<? extends C>)': (target: JRef, source: JRef) =>
    addEach(target, elementsOf(source)),
};

const lookUp = (map: JRef, key: JRef): JRef => (map === null ? null : asMap(map).get(key));

const MAP_MEMBERS = {
  ...emptinessOf('Map<?, ?>'),
  '<K, V> Map<K, V> emptyIfNull(Map<K, V>)': (map: JRef) => map ?? EMPTY_MAP,
  ...overloads(
    ['<K, V> V getObject(Map<? super K, V>, K)', '<K, V> V getObject(Map<K, V>, K, V)'],
    (map: JRef, key: JRef, fallback: JRef = null) => lookUp(map, key) ?? fallback,
  ),
  ...overloads(
    ['<K> String getString(Map<? super K, ?>, K)', '<K> String getString(Map<? super K, ?>, K, String)'],
    (map: JRef, key: JRef, fallback: JRef = null) => lookUp(map, key)?.toString() ?? fallback,
  ),
};

for (const packageName of ['org.apache.commons.collections4', 'org.apache.commons.collections']) {
  classes.define(`class ${packageName}.CollectionUtils`, statics(COLLECTION_MEMBERS));
  classes.define(`class ${packageName}.MapUtils`, statics(MAP_MEMBERS));
  classes.define(`class ${packageName}.ListUtils`, statics({ '<T> List<T> emptyIfNull(List<T>)': orEmptyList }));
}
