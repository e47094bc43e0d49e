// Java 21's sequenced collections: the two ends of a collection or a map, and the views that run backwards.
import { classNamed } from '../../../jvm/class-table.ts';
import type { JClass } from '../../../jvm/class.ts';
import { Declarations, type MemberTable } from '../../../jvm/define.ts';
import { noSuchElement, unsupportedOperation } from '../../../jvm/exception.ts';
import type { JObject, JRef } from '../../../jvm/object.ts';
import { unsupported } from '../../../jvm/refusal.ts';
import { isInstance } from '../../../jvm/values.ts';
import { itself, membersFor } from '../../member-tables.ts';
import { asCollection, JCollection, JSet } from './collection.ts';
import { ArrayDeque, type JavaDeque } from './deque.ts';
import { ForwardingMap } from './forwarding.ts';
import { type JavaIterator, MappedIterator, removeCurrent } from './iterator.ts';
import { LinkedHashMap } from './linked-map.ts';
import { asList, checkPosition, JList } from './list.ts';
import { ImmutableEntry, JMap, MapSet, type JavaEntry } from './map.ts';
import { TreeMap, TreeSet } from './tree-map.ts';

export const classes = new Declarations();

const ENDS = ['First', 'Last'] as const;
type End = (typeof ENDS)[number];

const opposite = (end: End): End => (end === 'First' ? 'Last' : 'First');

class ReversedList extends JList {
  static override javaName = 'java.util.ReverseOrderListView$Rand';

  constructor(readonly source: JList) {
    super();
    Object.defineProperty(this, 'modCount', { get: () => source.modCount });
  }

  override size(): number {
    return this.source.size();
  }

  override get(index: number): JRef {
    return this.source.get(this.mirrored(index));
  }

  override set(index: number, element: JRef): JRef {
    return this.source.set(this.mirrored(index), element);
  }

  override insert(index: number, element: JRef): void {
    checkPosition(index, this.size());
    this.source.insert(this.size() - index, element);
  }

  override removeAt(index: number): JRef {
    return this.source.removeAt(this.mirrored(index));
  }

  /** One that is out of range stays so, for the source to refuse. */
  private mirrored(index: number): number {
    return index >= 0 && index < this.size() ? this.size() - 1 - index : index;
  }
}

class ReversedDeque extends JCollection implements JavaDeque {
  static override javaName = 'java.util.ReverseOrderDequeView';

  constructor(readonly source: JavaDeque) {
    super();
  }

  override size(): number {
    return this.source.size();
  }

  override iterator(): JavaIterator {
    return this.source.descendingIterator();
  }

  override add(element: JRef): boolean {
    this.source.addFirst(element);
    return true;
  }

  readonly descendingIterator = (): JavaIterator => this.source.iterator();
  readonly offer = (element: JRef): boolean => this.add(element);
  readonly addFirst = (element: JRef): void => void this.source.add(element);
  readonly peek = (): JRef => this.source.peekLast();
  readonly peekLast = (): JRef => this.source.peek();
  readonly poll = (): JRef => this.source.pollLast();
  readonly pollLast = (): JRef => this.source.poll();
}

class ReversedMap extends ForwardingMap<LinkedHashMap> {
  static override javaName = 'java.util.LinkedHashMap$ReversedLinkedHashMapView';

  override entrySet(): JObject {
    return this.source.backwardEntrySet();
  }
}

class EntryCopy extends ImmutableEntry {
  override setValue(): JRef {
    throw unsupportedOperation('not supported');
  }
}

const VIEWS = {
  KeySet: { type: 'SequencedSet<K>', pick: (entry: JRef) => (entry as JavaEntry).getKey() },
  Values: { type: 'SequencedCollection<V>', pick: (entry: JRef) => (entry as JavaEntry).getValue() },
  EntrySet: { type: 'SequencedSet<Map.Entry<K, V>>', pick: itself<JRef> },
};

/** The keys, the values or the entries of a sequenced map. */
class MapView extends JCollection {
  constructor(
    readonly map: JMap,
    readonly kind: keyof typeof VIEWS,
  ) {
    super();
    if (kind !== 'Values') Object.assign(this, { equals: JSet.prototype.equals, hashCode: JSet.prototype.hashCode });
  }

  override get cls(): JClass {
    return classNamed(`java.util.LinkedHashMap$Linked${this.kind}`);
  }

  override size(): number {
    return this.map.size();
  }

  override iterator(): JavaIterator {
    return new MappedIterator(asCollection(this.map.entrySet()).iterator(), VIEWS[this.kind].pick);
  }
}

const isList = (collection: JObject): boolean => isInstance(collection, classNamed('java.util.List'));

function reversed(collection: JObject): JObject {
  if (collection instanceof ReversedList || collection instanceof ReversedDeque) return collection.source;
  if (isList(collection)) return new ReversedList(asList(collection));
  if (collection instanceof ArrayDeque) return new ReversedDeque(collection);
  if (collection instanceof TreeSet) return collection.over(collection.map.descending());
  if (collection instanceof MapSet)
    return new MapSet(reversedMap(collection.map), 'java.util.LinkedHashSet$1ReverseLinkedHashSetView');
  if (collection instanceof MapView) return new MapView(reversedMap(collection.map), collection.kind);
  throw unsupported(`The reverse of a ${collection.cls.name}`);
}

function reversedMap(map: JObject): JMap {
  if (map instanceof ReversedMap) return map.source;
  if (map instanceof LinkedHashMap) return new ReversedMap(map);
  if (map instanceof TreeMap) return map.descending();
  throw unsupported(`The reverse of a ${map.cls.name}`);
}

function elementAt(end: End, collection: JObject, removes = false): JRef {
  if (asCollection(collection).isEmpty()) throw noSuchElement();
  if (isList(collection)) {
    const list = asList(collection);
    const index = end === 'First' ? 0 : list.size() - 1;
    return removes ? list.removeAt(index) : list.get(index);
  }
  const elements = asCollection(end === 'First' ? collection : reversed(collection)).iterator();
  const element = elements.next();
  if (removes) removeCurrent(elements);
  return element;
}

function addAt(end: End, collection: JObject, element: JRef): void {
  if (collection instanceof MapSet) putAt(end, collection.map, element, true);
  else if (!isList(collection)) throw unsupportedOperation();
  else if (end === 'First') asList(collection).insert(0, element);
  else asList(collection).add(element);
}

function putAt(end: End, map: JObject, key: JRef, value: JRef): JRef {
  if (map instanceof ReversedMap) return putAt(opposite(end), map.source, key, value);
  if (map instanceof LinkedHashMap) return map.putAtEnd(key, value, end === 'First');
  throw unsupportedOperation();
}

function entryAt(end: End, map: JMap, removes = false): JRef {
  if (map.isEmpty()) return null;
  const entry = elementAt(end, new MapView(map, 'EntrySet'), removes) as JavaEntry;
  return new EntryCopy(entry.getKey(), entry.getValue());
}

const reversing = (type: string, reverse = reversed): MemberTable => ({ [`default ${type} reversed()`]: reverse });

classes.define('interface java.util.SequencedCollection<E> extends Collection<E>', {
  ...reversing('SequencedCollection<E>'),
  ...membersFor(ENDS, (end) => ({
    [`default E get${end}()`]: (collection: JObject) => elementAt(end, collection),
    [`default E remove${end}()`]: (collection: JObject) => elementAt(end, collection, true),
    [`default void add${end}(E)`]: (collection: JObject, element: JRef) => addAt(end, collection, element),
  })),
});
classes.define(
  'interface java.util.SequencedSet<E> extends SequencedCollection<E>, Set<E>',
  reversing('SequencedSet<E>'),
);
classes.define('interface java.util.SequencedMap<K, V> extends Map<K, V>', {
  ...reversing('SequencedMap<K, V>', reversedMap),
  ...membersFor(ENDS, (end) => ({
    [`default Map.Entry<K, V> ${end.toLowerCase()}Entry()`]: (map: JMap) => entryAt(end, map),
    [`default Map.Entry<K, V> poll${end}Entry()`]: (map: JMap) => entryAt(end, map, true),
    [`default V put${end}(K, V)`]: (map: JMap, key: JRef, value: JRef) => putAt(end, map, key, value),
  })),
  ...membersFor(Object.entries(VIEWS), ([kind, { type }]) => ({
    [`default ${type} sequenced${kind}()`]: (map: JMap) => new MapView(map, kind as keyof typeof VIEWS),
  })),
});

for (const name of ['List', 'Deque', 'SortedSet', 'NavigableSet'])
  classes.addMembers(`java.util.${name}`, reversing(`${name}<E>`));
for (const name of ['SortedMap', 'NavigableMap'])
  classes.addMembers(`java.util.${name}`, reversing(`${name}<K, V>`, reversedMap));
// Its reverse is a list here, and no deque.
classes.addMembers('java.util.LinkedList', { 'List<E> reversed()': reversed });

for (const header of [
  'ReverseOrderListView<E> extends AbstractList<E>',
  'ReverseOrderListView$Rand<E> extends ReverseOrderListView<E> implements RandomAccess',
  'ReverseOrderDequeView<E> extends AbstractCollection<E> implements Deque<E>',
  'LinkedHashSet$1ReverseLinkedHashSetView<E> extends AbstractSet<E> implements SequencedSet<E>',
  'LinkedHashMap$ReversedLinkedHashMapView<K, V> extends AbstractMap<K, V> implements SequencedMap<K, V>',
  'LinkedHashMap$LinkedKeySet<E> extends AbstractSet<E> implements SequencedSet<E>',
  'LinkedHashMap$LinkedValues<E> extends AbstractCollection<E> implements SequencedCollection<E>',
  'LinkedHashMap$LinkedEntrySet<E> extends AbstractSet<E> implements SequencedSet<E>',
])
  classes.define(`private class java.util.${header}`);
