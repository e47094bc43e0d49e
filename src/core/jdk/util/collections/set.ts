import type { JArray } from '../../../jvm/array.ts';
import type { JClass } from '../../../jvm/class.ts';
import { Declarations } from '../../../jvm/define.ts';
import { enumConstants, type JEnum } from '../../../jvm/enum.ts';
import { illegalArgument } from '../../../jvm/exception.ts';
import type { JRef } from '../../../jvm/object.ts';
import { requireNonNull } from '../../../jvm/values.ts';
import { abstractConstructor, itemsOf } from '../../member-tables.ts';
import { asCollection, JSet } from './collection.ts';
import { capacityFor, cloneMember, elementsIn, mapCopy, ofOverloads, sizedConstructors } from './construction.ts';
import { EnumSet } from './enum-map.ts';
import { HashMap } from './hash-map.ts';
import { filled, HashSet, hashSetOf, LinkedHashSet } from './hash-set.ts';
import { immutableSet, streamedList } from './immutable.ts';
import { type JavaIterator, remainingIn } from './iterator.ts';
import { LinkedHashMap } from './linked-map.ts';
import { MapSet } from './map.ts';

export const classes = new Declarations();

classes.define('interface java.util.Set<E> extends Collection<E>', {
  ...ofOverloads('static <E> Set<E>', 'E', (...elements: JRef[]) => immutableSet(elements)),
  'static <E> Set<E> of(E...)': (elements: JArray<JRef> | null) => immutableSet(itemsOf(elements)),
  'static <E> Set<E> copyOf(Collection<? extends E>)': (source: JRef) =>
    immutableSet(filled(new LinkedHashSet(), elementsIn(source)).toArray()),
});

classes.define('abstract class java.util.AbstractSet<E> extends AbstractCollection<E> implements Set<E>', {
  'protected new()': abstractConstructor(JSet),
});

classes.define('class java.util.HashSet<E> extends AbstractSet<E> implements Set<E>, Cloneable, Serializable', {
  ...sizedConstructors((capacity, loadFactor) => new HashSet(capacity, loadFactor)),
  'static <T> HashSet<T> newHashSet(int)': (count: number) => new HashSet(capacityFor(count, 'elements')),
  'new(Collection<? extends E>)': (source: JRef) => hashSetOf(elementsIn(source)),
  ...cloneMember((set: MapSet) =>
    set instanceof LinkedHashSet
      ? filled(new LinkedHashSet(), set)
      : new MapSet(mapCopy(new HashMap(), set.map), set.cls.name),
  ),
});

classes.define(
  'class java.util.LinkedHashSet<E> extends HashSet<E> implements Set<E>, SequencedSet<E>, Cloneable, Serializable',
  {
    ...sizedConstructors(() => new LinkedHashSet()),
    'static <T> LinkedHashSet<T> newLinkedHashSet(int)': (count: number) => {
      capacityFor(count, 'elements');
      return new LinkedHashSet();
    },
    'new(Collection<? extends E>)': (source: JRef) => filled(new LinkedHashSet(), elementsIn(source)),
  },
);

const enumSetOf = (...constants: JRef[]): EnumSet =>
  filled(new EnumSet((requireNonNull(constants[0]) as JEnum).declaringClass), constants);

function enumSetWhere(cls: JClass | null, test: (constant: JEnum) => boolean): EnumSet {
  return filled(new EnumSet(requireNonNull(cls)), enumConstants(cls as JClass).filter(test));
}

function copyEnumSet(source: JRef): EnumSet {
  if (source instanceof EnumSet) return filled(new EnumSet(source.map.keyClass), source);
  if (asCollection(source).isEmpty()) throw illegalArgument('Collection is empty');
  return enumSetOf(...elementsIn(source));
}

const ENUM_SET = 'static <E extends Enum<E>> EnumSet<E>';

classes.define(
  'abstract class java.util.EnumSet<E extends Enum<E>> extends AbstractSet<E> implements Cloneable, Serializable',
  {
    [`${ENUM_SET} noneOf(Class<E>)`]: (cls: JClass | null) => new EnumSet(requireNonNull(cls)),
    [`${ENUM_SET} allOf(Class<E>)`]: (cls: JClass | null) => enumSetWhere(cls, () => true),
    [`${ENUM_SET} of(E, E...)`]: (first: JRef, rest: JArray<JRef> | null) => enumSetOf(first, ...itemsOf(rest)),
    [`${ENUM_SET} copyOf(Collection<E>)`]: copyEnumSet,
    [`${ENUM_SET} complementOf(EnumSet<E>)`]: (set: EnumSet | null) =>
      enumSetWhere(requireNonNull(set).map.keyClass, (constant) => !set?.contains(constant)),
    [`${ENUM_SET} range(E, E)`]: (first: JEnum | null, last: JEnum | null) => {
      const [from, to] = [requireNonNull(first), requireNonNull(last)];
      if (from.ordinal > to.ordinal) throw illegalArgument(`${from.toString()} > ${to.toString()}`);
      return enumSetWhere(from.declaringClass, ({ ordinal }) => ordinal >= from.ordinal && ordinal <= to.ordinal);
    },
    ...cloneMember(copyEnumSet, 'EnumSet<E>'),
  },
);
classes.define('private class java.util.RegularEnumSet<E extends Enum<E>> extends EnumSet<E>');

/** Its iterators run over the elements as they were when iteration began. */
class CopyOnWriteSet extends MapSet {
  constructor() {
    super(new LinkedHashMap(), 'java.util.concurrent.CopyOnWriteArraySet');
  }

  override iterator(): JavaIterator {
    return streamedList([...remainingIn(super.iterator())]).iterator();
  }

  override forEach(action: (element: JRef) => void): void {
    streamedList(this.toArray()).forEach(action);
  }

  override removeIf(test: (element: JRef) => boolean): boolean {
    return asCollection(this.map.keySet()).removeIf(test);
  }
}

classes.define('class java.util.concurrent.CopyOnWriteArraySet<E> extends AbstractSet<E> implements Serializable', {
  'new()': () => new CopyOnWriteSet(),
  'new(Collection<? extends E>)': (source: JRef) => filled(new CopyOnWriteSet(), elementsIn(source)),
});
