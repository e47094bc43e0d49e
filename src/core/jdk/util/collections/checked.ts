import type { JClass } from '../../../jvm/class.ts';
import { asCollection, type JCollection, JSet } from './collection.ts';
import type { JavaIterator } from './iterator.ts';
import { asList } from './list.ts';
import { asMap, JMap } from './map.ts';
import { Declarations } from '../../../jvm/define.ts';
import { classCast } from '../../../jvm/exception.ts';
import type { JObject, JRef } from '../../../jvm/object.ts';
import { classOf, isInstance } from '../../../jvm/values.ts';
import { rejectingNull } from '../../member-tables.ts';
import { ForwardingMap, GuardedList, type Check } from './forwarding.ts';

export const classes = new Declarations();

const OUTER = 'java.util.Collections';

function checkOf(type: JClass, role: 'element' | 'key' | 'value'): Check {
  const container = role === 'element' ? 'collection' : 'map';
  return (value) => {
    if (value === null || isInstance(value, type)) return value;
    throw classCast(
      `Attempt to insert ${classOf(value).toString()} ${role} into ${container} with ${role} type ${type.toString()}`,
    );
  };
}

class CheckedList extends GuardedList {
  static override javaName = `${OUTER}$CheckedList`;

  override iterator(): JavaIterator {
    return this.source.iterator();
  }

  override addAll(other: JObject | null): boolean {
    asCollection(other).forEach(this.check);
    return this.source.addAll(other);
  }
}

class CheckedSet extends JSet {
  static override javaName = `${OUTER}$CheckedSet`;

  constructor(
    private readonly source: JCollection,
    private readonly check: Check,
  ) {
    super();
  }

  override size(): number {
    return this.source.size();
  }

  override iterator(): JavaIterator {
    return this.source.iterator();
  }

  override contains(element: JRef): boolean {
    return this.source.contains(element);
  }

  override remove(element: JRef): boolean {
    return this.source.remove(element);
  }

  override add(element: JRef): boolean {
    return this.source.add(this.check(element));
  }

  override addAll(other: JObject | null): boolean {
    asCollection(other).forEach(this.check);
    return this.source.addAll(other);
  }
}

class CheckedMap extends ForwardingMap {
  static override javaName = `${OUTER}$CheckedMap`;

  constructor(
    source: JMap,
    private readonly checkKey: Check,
    private readonly checkValue: Check,
  ) {
    super(source);
  }

  override put(key: JRef, value: JRef): JRef {
    return this.source.put(this.checkKey(key), this.checkValue(value));
  }
}

classes.addMembers(
  OUTER,
  rejectingNull({
    'static <E> List<E> checkedList(List<E>, Class<E>)': (source: JRef, type: JClass) =>
      new CheckedList(asList(source), checkOf(type, 'element')),
    'static <E> Set<E> checkedSet(Set<E>, Class<E>)': (source: JRef, type: JClass) =>
      new CheckedSet(asCollection(source), checkOf(type, 'element')),
    'static <K, V> Map<K, V> checkedMap(Map<K, V>, Class<K>, Class<V>)': (
      source: JRef,
      keyType: JClass,
      valueType: JClass,
    ) => new CheckedMap(asMap(source), checkOf(keyType, 'key'), checkOf(valueType, 'value')),
  }),
);

for (const type of ['List<E>', 'Set<E>', 'Map<K, V>'])
  classes.define(`private class ${OUTER}$Checked${type} implements ${type}, Serializable`);
