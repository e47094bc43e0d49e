import type { JClass } from '../../../jvm/class.ts';
import { Declarations, type MemberTable } from '../../../jvm/define.ts';
import type { JEnum } from '../../../jvm/enum.ts';
import { illegalArgument } from '../../../jvm/exception.ts';
import type { JObject, JRef } from '../../../jvm/object.ts';
import { requireNonNull } from '../../../jvm/values.ts';
import { compareNaturally } from '../compare.ts';
import type { JCollection, JSet } from './collection.ts';
import { ConcurrentHashMap, FEW_KEYS } from './concurrent-hash-map.ts';
import { capacityFor, checkTableSize, cloneMember, mapCopy, sizedConstructors } from './construction.ts';
import { EnumMap } from './enum-map.ts';
import { HashMap } from './hash-map.ts';
import { Hashtable } from './hashtable.ts';
import { IdentityHashMap } from './identity-map.ts';
import type { JavaIterator } from './iterator.ts';
import { LinkedHashMap, LinkedTreeMap } from './linked-map.ts';
import { asMap, MapSet, type JMap } from './map.ts';
import { UndisturbedIterator } from './undisturbed-iterator.ts';

export const classes = new Declarations();

const COPY_CONSTRUCTOR = 'new(Map<? extends K, ? extends V>)';

function mapConstructors(create: (capacity?: number, loadFactor?: number) => JMap): MemberTable {
  return { ...sizedConstructors(create), [COPY_CONSTRUCTOR]: (source: JObject | null) => mapCopy(create(), source) };
}

classes.define(
  'class java.util.HashMap<K, V> extends AbstractMap<K, V> implements Map<K, V>, Cloneable, Serializable',
  {
    ...mapConstructors((capacity, loadFactor) => new HashMap(capacity, loadFactor)),
    'static <K, V> HashMap<K, V> newHashMap(int)': (count: number) => new HashMap(capacityFor(count, 'mappings')),
    ...cloneMember((map: JMap) => mapCopy(map instanceof LinkedHashMap ? new LinkedHashMap() : new HashMap(), map)),
  },
);
classes.define('private class java.util.HashMap$HashIterator<E> implements Iterator<E>, Enumeration<E>');
classes.define('private class java.util.HashMap$Node<K, V> implements Map.Entry<K, V>');
classes.define('private final class java.util.HashMap$KeySet<K> extends AbstractSet<K>');
classes.define('private final class java.util.HashMap$Values<V> extends AbstractCollection<V>');
classes.define('private final class java.util.HashMap$EntrySet<K, V> extends AbstractSet<Map.Entry<K, V>>');

classes.define('class java.util.LinkedHashMap<K, V> extends HashMap<K, V> implements Map<K, V>, SequencedMap<K, V>', {
  ...mapConstructors(() => new LinkedHashMap()),
  'static <K, V> LinkedHashMap<K, V> newLinkedHashMap(int)': (count: number) => {
    capacityFor(count, 'mappings');
    return new LinkedHashMap();
  },
  'new(int, float, boolean)': (capacity: number, loadFactor: number, accessOrder: boolean) => {
    checkTableSize(capacity, loadFactor);
    return new LinkedHashMap(accessOrder);
  },
  'protected boolean removeEldestEntry(Map.Entry<K, V>)': () => false,
});
classes.declareOverridable('java.util.LinkedHashMap', { removeEldestEntry: 'removeEldestEntry(Entry)' });
classes.define('private class java.util.LinkedHashMap$Entry<K, V> extends HashMap.Node<K, V>');

classes.define(
  'final class com.google.gson.internal.LinkedTreeMap<K, V> extends AbstractMap<K, V> implements Serializable',
  {
    'new()': () => new LinkedTreeMap(),
    'new(boolean)': (allowsNullValues: boolean) => new LinkedTreeMap(allowsNullValues),
  },
);

classes.define('private final class com.google.gson.internal.LinkedTreeMap$Node<K, V> implements Map.Entry<K, V>');
classes.define('private class com.google.gson.internal.LinkedTreeMap$1 implements Comparator<Object>', {
  'int compare(Object, Object)': (_: JRef, one: JRef, other: JRef) => compareNaturally(one, other),
});

const enumerations = (enumerate: (view: JCollection) => JavaIterator): MemberTable => ({
  'Enumeration<K> keys()': (map: JMap) => enumerate(map.keySet()),
  'Enumeration<V> elements()': (map: JMap) => enumerate(map.values()),
  'boolean contains(Object)': (map: JMap, value: JRef) => map.containsValue(requireNonNull(value)),
});

classes.define('abstract class java.util.Dictionary<K, V>');
classes.define(
  'class java.util.Hashtable<K, V> extends Dictionary<K, V> implements Map<K, V>, Cloneable, Serializable',
  {
    ...sizedConstructors((capacity, loadFactor) => new Hashtable(capacity, loadFactor)),
    [COPY_CONSTRUCTOR]: (source: JObject | null) =>
      mapCopy(new Hashtable(Math.max(2 * asMap(source).size(), 11)), source),
    ...enumerations((view) => new UndisturbedIterator(view, view.iterator())),
  },
);

const newKeySet = (capacity?: number): JSet =>
  new MapSet(new ConcurrentHashMap(capacity), 'java.util.concurrent.ConcurrentHashMap$KeySetView');

classes.define('interface java.util.concurrent.ConcurrentMap<K, V> extends Map<K, V>');
classes.define(
  'class java.util.concurrent.ConcurrentHashMap<K, V> extends AbstractMap<K, V> implements ConcurrentMap<K, V>, Serializable',
  {
    ...mapConstructors((capacity, loadFactor) => new ConcurrentHashMap(capacity, loadFactor)),
    [COPY_CONSTRUCTOR]: (source: JObject | null) => mapCopy(new ConcurrentHashMap(FEW_KEYS), source),
    'new(int, float, int)': (capacity: number, loadFactor: number, threads: number) =>
      new ConcurrentHashMap(Math.max(capacity, threads), loadFactor),
    'static <K> ConcurrentHashMap.KeySetView<K, Boolean> newKeySet()': newKeySet,
    'static <K> ConcurrentHashMap.KeySetView<K, Boolean> newKeySet(int)': newKeySet,
    'long mappingCount()': (map: JMap) => BigInt(map.size()),
    ...enumerations((view) => view.iterator()),
  },
);
classes.define('class java.util.concurrent.ConcurrentHashMap$KeySetView<K, V> implements Set<K>, Serializable');

/** Nothing is collected during a run, so its keys stay. */
class WeakHashMap extends LinkedHashMap {
  static override javaName = 'java.util.WeakHashMap';
}

classes.define(
  'class java.util.WeakHashMap<K, V> extends AbstractMap<K, V> implements Map<K, V>',
  mapConstructors(() => new WeakHashMap()),
);

classes.define(
  'class java.util.IdentityHashMap<K, V> extends AbstractMap<K, V> implements Map<K, V>, Serializable, Cloneable',
  {
    'new()': () => new IdentityHashMap(),
    'new(int)': () => new IdentityHashMap(),
    [COPY_CONSTRUCTOR]: (source: JObject | null) => mapCopy(new IdentityHashMap(), source),
  },
);

function copyEnumMap(source: JObject | null): EnumMap {
  if (source instanceof EnumMap) return mapCopy(new EnumMap(source.keyClass), source);
  const [first] = asMap(source).entries();
  if (!first) throw illegalArgument('Specified map is empty');
  return mapCopy(new EnumMap((requireNonNull(first.getKey()) as JEnum).declaringClass), source);
}

classes.define(
  'class java.util.EnumMap<K extends Enum<K>, V> extends AbstractMap<K, V> implements Serializable, Cloneable',
  {
    'new(Class<K>)': (keyClass: JClass | null) => new EnumMap(requireNonNull(keyClass)),
    'new(Map<K, ? extends V>)': copyEnumMap,
    ...cloneMember(copyEnumMap, 'EnumMap<K, V>'),
  },
);
