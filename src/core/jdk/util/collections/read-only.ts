import { classNamed } from '../../../jvm/class-table.ts';
import type { JClass } from '../../../jvm/class.ts';
import { asCollection, JCollection } from './collection.ts';
import { type JavaIterator, type JavaListIterator, MappedIterator } from './iterator.ts';
import { checkPosition, JList, ListCursor } from './list.ts';
import { ImmutableEntry, type JavaEntry, JMap } from './map.ts';
import { type JavaException, unsupportedOperation } from '../../../jvm/exception.ts';
import type { JObject, JRef } from '../../../jvm/object.ts';
import { requireNonNull } from '../../../jvm/values.ts';
import { itself } from '../../member-tables.ts';

/** What tells the JDK's read-only collections apart, besides their class. */
export interface ReadOnlyKind {
  className: string;
  /** Those of `List.of` and its kin throw even when asked whether they hold null. */
  rejectsNull?: boolean;
  /** A list's own way of refusing an index. */
  indexFault?: (index: number, size: number) => JavaException;
}

export function refuseChange(): never {
  throw unsupportedOperation();
}

/** Makes the methods throw even where they would change nothing. */
function forbid(prototype: object, methods: readonly string[]): void {
  for (const name of methods) Object.defineProperty(prototype, name, { value: refuseChange });
}

function checkSought(kind: ReadOnlyKind, sought: JRef): JRef {
  return kind.rejectsNull ? requireNonNull(sought) : sought;
}

export class ReadOnlyIterator extends MappedIterator {
  override remove(): void {
    refuseChange();
  }
}

class ReadOnlyCursor extends ListCursor {}

export class ReadOnlyList extends JList {
  constructor(
    private readonly source: JList,
    readonly kind: ReadOnlyKind,
  ) {
    super();
  }

  override get cls(): JClass {
    return classNamed(this.kind.className);
  }

  override size(): number {
    return this.source.size();
  }

  override get(index: number): JRef {
    if (this.kind.indexFault && (index < 0 || index >= this.size())) throw this.kind.indexFault(index, this.size());
    return this.source.get(index);
  }

  override contains(element: JRef): boolean {
    return this.indexOf(element) >= 0;
  }

  override indexOf(element: JRef): number {
    return this.source.indexOf(checkSought(this.kind, element));
  }

  override lastIndexOf(element: JRef): number {
    return this.source.lastIndexOf(checkSought(this.kind, element));
  }

  override iterator(): JavaIterator {
    return new ReadOnlyIterator(this.source.iterator(), itself);
  }

  override listIterator(index: number): JavaListIterator {
    checkPosition(index, this.size());
    return new ReadOnlyCursor(this.source, index);
  }

  override subList(from: number, to: number): JList {
    return new ReadOnlyList(this.source.subList(from, to), { ...this.kind, indexFault: undefined });
  }
}

export class ReadOnlyCollection extends JCollection {
  constructor(
    protected readonly source: JCollection,
    readonly kind: ReadOnlyKind,
    private readonly guard: (element: JRef) => JRef = itself,
  ) {
    super();
  }

  override get cls(): JClass {
    return classNamed(this.kind.className);
  }

  override size(): number {
    return this.source.size();
  }

  override contains(element: JRef): boolean {
    return this.source.contains(checkSought(this.kind, element));
  }

  override iterator(): JavaIterator {
    return new ReadOnlyIterator(this.source.iterator(), this.guard);
  }
}

export class ReadOnlySet extends ReadOnlyCollection {
  override equals(other: JRef): boolean {
    return other === this || this.source.equals(other);
  }

  override hashCode(): number {
    return this.source.hashCode();
  }
}

export const UNMODIFIABLE_COLLECTION: ReadOnlyKind = { className: 'java.util.Collections$UnmodifiableCollection' };
export const UNMODIFIABLE_SET: ReadOnlyKind = { className: 'java.util.Collections$UnmodifiableSet' };

export class ReadOnlyMap extends JMap {
  constructor(
    private readonly source: JMap,
    readonly kind: ReadOnlyKind,
  ) {
    super();
  }

  override get cls(): JClass {
    return classNamed(this.kind.className);
  }

  override containsKey(key: JRef): boolean {
    return this.source.containsKey(checkSought(this.kind, key));
  }

  override containsValue(value: JRef): boolean {
    return this.source.containsValue(checkSought(this.kind, value));
  }

  override get(key: JRef): JRef {
    return this.source.get(checkSought(this.kind, key));
  }

  override entrySet(): JObject {
    return new ReadOnlySet(asCollection(this.source.entrySet()), UNMODIFIABLE_SET, (entry) =>
      snapshotOf(entry as JavaEntry),
    );
  }

  override keySet(): JCollection {
    return new ReadOnlySet(super.keySet(), UNMODIFIABLE_SET);
  }

  override values(): JCollection {
    return new ReadOnlyCollection(super.values(), UNMODIFIABLE_COLLECTION);
  }
}

const COLLECTION_CHANGES = ['addAll', 'remove', 'removeIf', 'removeAll', 'retainAll', 'clear'];
forbid(ReadOnlyCollection.prototype, COLLECTION_CHANGES);
forbid(ReadOnlyList.prototype, [...COLLECTION_CHANGES, 'insertAll', 'replaceAll', 'sort']);
forbid(ReadOnlyCursor.prototype, ['add', 'set', 'remove']);
forbid(ReadOnlyMap.prototype, ['putAll', 'putIfAbsent', 'compute', 'computeIfAbsent', 'merge', 'remove', 'clear']);

export function snapshotOf(entry: JavaEntry): ImmutableEntry {
  return new ImmutableEntry(entry.getKey(), entry.getValue());
}
