import { arrayIndexOutOfBounds, type JArray } from '../../../jvm/array.ts';
import { Declarations } from '../../../jvm/define.ts';
import type { JObject, JRef } from '../../../jvm/object.ts';
import { asFunction, type Callback } from '../../functions.ts';
import { abstractConstructor, doNothing, itemsOf } from '../../member-tables.ts';
import { comparisonOf } from '../compare.ts';
import { ArrayList } from './array-list.ts';
import { checkCapacity, cloneMember, elementsIn, ofOverloads } from './construction.ts';
import { immutableList, streamedList } from './immutable.ts';
import type { JavaIterator } from './iterator.ts';
import { asList, JList } from './list.ts';
import { ReadOnlyList } from './read-only.ts';

export const classes = new Declarations();

classes.define('interface java.util.List<E> extends Collection<E>, SequencedCollection<E>', {
  'E get(int)': (list: JObject, index: number) => asList(list).get(index),
  'E set(int, E)': (list: JObject, index: number, element: JRef) => asList(list).set(index, element),
  'void add(int, E)': (list: JObject, index: number, element: JRef) => asList(list).insert(index, element),
  'boolean addAll(int, Collection<? extends E>)': (list: JObject, index: number, other: JObject | null) =>
    asList(list).insertAll(index, other),
  'E remove(int)': (list: JObject, index: number) => asList(list).removeAt(index),
  'int indexOf(Object)': (list: JObject, element: JRef) => asList(list).indexOf(element),
  'int lastIndexOf(Object)': (list: JObject, element: JRef) => asList(list).lastIndexOf(element),
  'ListIterator<E> listIterator()': (list: JObject) => asList(list).listIterator(0),
  'ListIterator<E> listIterator(int)': (list: JObject, index: number) => asList(list).listIterator(index),
  'List<E> subList(int, int)': (list: JObject, from: number, to: number) => asList(list).subList(from, to),
  'default void replaceAll(UnaryOperator<E>)': (list: JObject, operator: Callback) =>
    asList(list).replaceAll(asFunction(operator)),
  'default void sort(Comparator<? super E>)': (list: JObject, comparator: Callback) =>
    asList(list).sort(comparisonOf(comparator)),
  ...ofOverloads('static <E> List<E>', 'E', (...elements: JRef[]) => immutableList(elements)),
  'static <E> List<E> of(E...)': (elements: JArray<JRef> | null) => immutableList([...itemsOf(elements)]),
  'static <E> List<E> copyOf(Collection<? extends E>)': (source: JRef) =>
    source instanceof ReadOnlyList && source.kind.rejectsNull ? source : immutableList(elementsIn(source)),
});

classes.declareOverridable('java.util.List', {
  get: 'get(int)',
  set: 'set(int, Object)',
  insert: 'add(int, Object)',
  insertAll: 'addAll(int, Collection)',
  removeAt: 'remove(int)',
  indexOf: 'indexOf(Object)',
  lastIndexOf: 'lastIndexOf(Object)',
  listIterator: 'listIterator(int)',
});

classes.define('abstract class java.util.AbstractList<E> extends AbstractCollection<E> implements List<E>', {
  'protected new()': abstractConstructor(JList),
  'protected transient int modCount': null,
  'protected void removeRange(int, int)': (list: JList, from: number, to: number) => list.removeRange(from, to),
});

classes.define(
  'class java.util.ArrayList<E> extends AbstractList<E> implements List<E>, RandomAccess, Cloneable, Serializable',
  {
    'new()': () => new ArrayList(),
    'new(int)': (capacity: number) => {
      checkCapacity(capacity, 'Illegal Capacity');
      return new ArrayList();
    },
    'new(Collection<? extends E>)': (source: JRef) => new ArrayList(elementsIn(source)),
    'void ensureCapacity(int)': doNothing,
    'void trimToSize()': doNothing,
    ...cloneMember((list: ArrayList) => new ArrayList(list.toArray())),
  },
);
classes.define('private class java.util.AbstractList$ListItr<E> implements ListIterator<E>, Enumeration<E>');
classes.define('private class java.util.ArrayList$SubList<E> extends AbstractList<E> implements RandomAccess');

/** Its iterators run over the elements as they were when iteration began. */
class CopyOnWriteList extends ArrayList {
  static override javaName = 'java.util.concurrent.CopyOnWriteArrayList';

  override iterator(): JavaIterator {
    return streamedList(this.toArray()).iterator();
  }

  override forEach(action: (element: JRef) => void): void {
    streamedList(this.toArray()).forEach(action);
  }

  protected override checked(index: number): number {
    if (index < 0 || index >= this.items.length) throw arrayIndexOutOfBounds(index, this.items.length);
    return index;
  }
}

classes.define(
  'class java.util.concurrent.CopyOnWriteArrayList<E> implements List<E>, RandomAccess, Cloneable, Serializable',
  {
    'new()': () => new CopyOnWriteList(),
    'new(Collection<? extends E>)': (source: JRef) => new CopyOnWriteList(elementsIn(source)),
    'new(E[])': (source: JArray<JRef> | null) => new CopyOnWriteList([...itemsOf(source)]),
    'boolean addIfAbsent(E)': (list: JList, element: JRef) => !list.contains(element) && list.add(element),
  },
);
