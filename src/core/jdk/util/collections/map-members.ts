import type { JArray } from '../../../jvm/array.ts';
import { asMap, ImmutableEntry, type JavaEntry, JMap, MapEntry } from './map.ts';
import { comparatorOf, type Compare, compareNaturally } from '../compare.ts';
import { Declarations, type MemberTable } from '../../../jvm/define.ts';
import { unsupportedOperation } from '../../../jvm/exception.ts';
import type { JObject, JRef } from '../../../jvm/object.ts';
import { javaEquals, requireNonNull } from '../../../jvm/values.ts';
import { abstractConstructor, itemsOf } from '../../member-tables.ts';
import { asBiConsumer, asBiFunction, asComparison, asFunction, type Callback } from '../../functions.ts';
import { ofOverloads } from './construction.ts';
import { EMPTY_MAP, FixedMap } from './fixed.ts';
import { immutableMap } from './immutable.ts';
import { ReadOnlyMap } from './read-only.ts';

export const classes = new Declarations();

const holds = (map: JMap, key: JRef, value: JRef): boolean => javaEquals(map.get(key), value) && map.containsKey(key);

/** The map, for a method that a read-only one refuses whether or not it would change anything. */
function changeable(map: JObject): JMap {
  if (map instanceof ReadOnlyMap || map instanceof FixedMap) throw unsupportedOperation();
  return asMap(map);
}

function mapOfPairs(...keysAndValues: JRef[]): JMap {
  return immutableMap(
    keysAndValues.flatMap((key, index) => (index % 2 === 0 ? [new MapEntry(key, keysAndValues[index + 1])] : [])),
  );
}

classes.define('interface java.util.Map<K, V>', {
  'int size()': (map: JObject) => asMap(map).size(),
  'boolean isEmpty()': (map: JObject) => asMap(map).isEmpty(),
  'boolean containsKey(Object)': (map: JObject, key: JRef) => asMap(map).containsKey(key),
  'boolean containsValue(Object)': (map: JObject, value: JRef) => asMap(map).containsValue(value),
  'V get(Object)': (map: JObject, key: JRef) => asMap(map).get(key),
  'V put(K, V)': (map: JObject, key: JRef, value: JRef) => asMap(map).put(key, value),
  'V remove(Object)': (map: JObject, key: JRef) => asMap(map).remove(key),
  'void putAll(Map<? extends K, ? extends V>)': (map: JObject, other: JObject | null) => asMap(map).putAll(other),
  'void clear()': (map: JObject) => asMap(map).clear(),
  'Set<K> keySet()': (map: JObject) => asMap(map).keySet(),
  'Collection<V> values()': (map: JObject) => asMap(map).values(),
  'Set<Map.Entry<K, V>> entrySet()': (map: JObject) => asMap(map).entrySet(),
  'default V getOrDefault(Object, V)': (map: JObject, key: JRef, fallback: JRef) =>
    asMap(map).getOrDefault(key, fallback),
  'default void forEach(BiConsumer<? super K, ? super V>)': (map: JObject, action: Callback) =>
    asMap(map).forEach(asBiConsumer(action)),
  'default void replaceAll(BiFunction<? super K, ? super V, ? extends V>)': (map: JObject, remap: Callback) => {
    const apply = asBiFunction(remap);
    if (map === EMPTY_MAP) return;
    for (const entry of changeable(map).entries()) entry.setValue(apply(entry.getKey(), entry.getValue()));
  },
  'default V putIfAbsent(K, V)': (map: JObject, key: JRef, value: JRef) => changeable(map).putIfAbsent(key, value),
  'default boolean remove(Object, Object)': (map: JObject, key: JRef, value: JRef) => {
    const isHeld = holds(changeable(map), key, value);
    if (isHeld) asMap(map).remove(key);
    return isHeld;
  },
  'default boolean replace(K, V, V)': (map: JObject, key: JRef, expected: JRef, value: JRef) => {
    const isHeld = holds(changeable(map), key, expected);
    if (isHeld) asMap(map).put(key, value);
    return isHeld;
  },
  'default V replace(K, V)': (map: JObject, key: JRef, value: JRef) =>
    changeable(map).containsKey(key) ? asMap(map).put(key, value) : null,
  'default V computeIfAbsent(K, Function<? super K, ? extends V>)': (map: JObject, key: JRef, create: Callback) =>
    changeable(map).computeIfAbsent(key, asFunction(create).bind(null, key)),
  'default V computeIfPresent(K, BiFunction<? super K, ? super V, ? extends V>)': (
    map: JObject,
    key: JRef,
    remap: Callback,
  ) => {
    const apply = asBiFunction(remap);
    const present = changeable(map).get(key);
    if (present === null) return null;
    const value = apply(key, present);
    if (value === null) asMap(map).remove(key);
    else asMap(map).put(key, value);
    return value;
  },
  'default V compute(K, BiFunction<? super K, ? super V, ? extends V>)': (map: JObject, key: JRef, remap: Callback) =>
    changeable(map).compute(key, asBiFunction(remap).bind(null, key)),
  'default V merge(K, V, BiFunction<? super V, ? super V, ? extends V>)': (
    map: JObject,
    key: JRef,
    value: JRef,
    combine: Callback,
  ) => changeable(map).merge(key, value, asBiFunction(combine)),
  ...ofOverloads('static <K, V> Map<K, V>', 'K, V', mapOfPairs),
  'static <K, V> Map<K, V> ofEntries(Map.Entry<? extends K, ? extends V>...)': (
    entries: JArray<JavaEntry | null> | null,
  ) => immutableMap(itemsOf(entries)),
  'static <K, V> Map<K, V> copyOf(Map<? extends K, ? extends V>)': (source: JRef) =>
    immutableMap(asMap(source).entries()),
  'static <K, V> Map.Entry<K, V> entry(K, V)': (key: JRef, value: JRef) =>
    new KeyValueHolder(requireNonNull(key), requireNonNull(value)),
});

classes.declareOverridable('java.util.Map', {
  size: 'size()',
  isEmpty: 'isEmpty()',
  containsKey: 'containsKey(Object)',
  containsValue: 'containsValue(Object)',
  get: 'get(Object)',
  put: 'put(Object, Object)',
  remove: 'remove(Object)',
  putAll: 'putAll(Map)',
  clear: 'clear()',
  entrySet: 'entrySet()',
});

class KeyValueHolder extends MapEntry {
  static override javaName = 'java.util.KeyValueHolder';

  override setValue(): JRef {
    throw unsupportedOperation('not supported');
  }
}

function entryOrders(part: string, variable: string, partOf: (entry: JavaEntry) => JRef): MemberTable {
  const by = (compare: Compare): JObject =>
    comparatorOf((left, right) =>
      compare(partOf(requireNonNull(left) as JavaEntry), partOf(requireNonNull(right) as JavaEntry)),
    );
  const variables = 'K, V'.replace(variable, `${variable} extends Comparable<? super ${variable}>`);
  return {
    [`static <${variables}> Comparator<Map.Entry<K, V>> comparingBy${part}()`]: () => by(compareNaturally),
    [`static <K, V> Comparator<Map.Entry<K, V>> comparingBy${part}(Comparator<? super ${variable}>)`]: (
      comparator: Callback,
    ) => by(asComparison(comparator)),
  };
}

classes.define('interface java.util.Map$Entry<K, V>', {
  'K getKey()': (entry: JavaEntry) => entry.getKey(),
  'V getValue()': (entry: JavaEntry) => entry.getValue(),
  'V setValue(V)': (entry: JavaEntry, value: JRef) => entry.setValue(value),
  ...entryOrders('Key', 'K', (entry) => entry.getKey()),
  ...entryOrders('Value', 'V', (entry) => entry.getValue()),
  'static <K, V> Map.Entry<K, V> copyOf(Map.Entry<? extends K, ? extends V>)': (entry: JavaEntry | null) =>
    new KeyValueHolder(
      requireNonNull(requireNonNull(entry).getKey()),
      requireNonNull(requireNonNull(entry).getValue()),
    ),
});
classes.declareOverridable('java.util.Map$Entry', {
  getKey: 'getKey()',
  getValue: 'getValue()',
  setValue: 'setValue(Object)',
});
classes.define('private final class java.util.KeyValueHolder<K, V> implements Map.Entry<K, V>');

classes.define('abstract class java.util.AbstractMap<K, V> implements Map<K, V>', {
  'protected new()': abstractConstructor(JMap),
});

for (const [name, Entry] of [
  ['SimpleEntry', MapEntry],
  ['SimpleImmutableEntry', ImmutableEntry],
] as const) {
  classes.define(`class java.util.AbstractMap$${name}<K, V> implements Map.Entry<K, V>, Serializable`, {
    'new(K, V)': (key: JRef, value: JRef) => new Entry(key, value),
    'new(Map.Entry<? extends K, ? extends V>)': (entry: JavaEntry | null) =>
      new Entry(requireNonNull(entry).getKey(), requireNonNull(entry).getValue()),
  });
}
