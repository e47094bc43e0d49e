import type { JArray } from '../../../jvm/array.ts';
import { ArrayList } from '../../../jvm/collections/array-list.ts';
import { asCollection, elementsOf } from '../../../jvm/collections/collection.ts';
import { HashMap } from '../../../jvm/collections/hash-map.ts';
import { asMap } from '../../../jvm/collections/map.ts';
import { defineClass } from '../../../jvm/define.ts';
import { illegalArgument } from '../../../jvm/exception.ts';
import type { JRef } from '../../../jvm/object.ts';
import { classOf } from '../../../jvm/values.ts';
import { overloads } from '../member-tables.ts';
import { ReadOnlyList, ReadOnlyMap } from '../util/read-only.ts';
import { statics } from './lang.ts';
import { emptinessOf, sizeOf } from './sizes.ts';

const orEmptyList = (collection: JRef): JRef =>
  collection ?? new ReadOnlyList(new ArrayList(), { className: 'java.util.Collections$EmptyList' });

const addAll = (target: JRef, elements: Iterable<JRef>): boolean =>
  [...elements].map((element) => asCollection(target).add(element)).includes(true);

const COLLECTION_MEMBERS = {
  ...emptinessOf('Collection<?>'),
  '<T> Collection<T> emptyIfNull(Collection<T>)': orEmptyList,
  'int size(Object)': (value: JRef) => {
    const size = typeof value === 'string' ? undefined : sizeOf(value);
    if (size === undefined) throw illegalArgument(`Unsupported object type: ${classOf(value).name}`);
    return size;
  },
  'boolean containsAny(Collection<?>, Collection<?>)': (left: JRef, right: JRef) =>
    [...elementsOf(left)].some((element) => asCollection(right).contains(element)),
  '<T> boolean addIgnoreNull(Collection<T>, T)': (target: JRef, element: JRef) =>
    element !== null && asCollection(target).add(element),
  '<C> boolean addAll(Collection<C>, C...)': (target: JRef, { items }: JArray<JRef>) => addAll(target, items),
  '<C> boolean addAll(Collection<C>, Iterable<? extends C>)': (target: JRef, source: JRef) =>
    addAll(target, elementsOf(source)),
};

const lookUp = (map: JRef, key: JRef): JRef => (map === null ? null : asMap(map).get(key));

const MAP_MEMBERS = {
  ...emptinessOf('Map<?, ?>'),
  '<K, V> Map<K, V> emptyIfNull(Map<K, V>)': (map: JRef) =>
    map ?? new ReadOnlyMap(new HashMap(), { className: 'java.util.Collections$EmptyMap' }),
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
  defineClass(`class ${packageName}.CollectionUtils`, statics(COLLECTION_MEMBERS));
  defineClass(`class ${packageName}.MapUtils`, statics(MAP_MEMBERS));
  defineClass(`class ${packageName}.ListUtils`, statics({ '<T> List<T> emptyIfNull(List<T>)': orEmptyList }));
}
