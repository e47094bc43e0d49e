import { classNamed } from '../../../jvm/class-table.ts';
import type { Compare } from '../compare.ts';
import { spend } from '../../../jvm/environment.ts';
import {
  illegalArgument,
  illegalState,
  indexOutOfBounds,
  noSuchElement,
  unsupportedOperation,
} from '../../../jvm/exception.ts';
import type { JObject, JRef, JValue } from '../../../jvm/object.ts';
import { isInstance, javaEquals, javaHashCode } from '../../../jvm/values.ts';
import { asCollection, JCollection, viewOf } from './collection.ts';
import { concurrentModification, FailFastIterator, type JavaIterator, type JavaListIterator } from './iterator.ts';

/** `AbstractList`: all in terms of `size` and `get`, and of `set`, `insert` and `removeAt` if the list can change. */
export abstract class JList extends JCollection {
  /** Counts changes of size, so that iterators can fail fast. */
  modCount = 0;

  /** A subclass counts its changes in the protected field, so from here on the two are one. */
  override onExtended(): void {
    const base = classNamed('java.util.AbstractList');
    if (!isInstance(this, base)) return;
    const field = base.fieldNamed('modCount');
    field.set(this, this.modCount);
    Object.defineProperty(this, 'modCount', {
      get: () => field.get(this),
      set: (count: JValue) => field.set(this, count),
    });
  }

  abstract get(index: number): JRef;

  set(_index: number, _element: JRef): JRef {
    throw unsupportedOperation();
  }

  /** As `add(int, E)`. */
  insert(_index: number, _element: JRef): void {
    throw unsupportedOperation();
  }

  /** As `remove(int)`. */
  removeAt(_index: number): JRef {
    throw unsupportedOperation();
  }

  override add(element: JRef): boolean {
    this.insert(this.size(), element);
    return true;
  }

  /** As `addAll(int, Collection)`. */
  insertAll(index: number, other: JObject | null): boolean {
    checkPosition(index, this.size());
    const elements = asCollection(other).toArray();
    elements.forEach((element, offset) => this.insert(index + offset, element));
    return elements.length > 0;
  }

  removeRange(from: number, to: number): void {
    for (let index = from; index < to; index++) this.removeAt(from);
  }

  indexOf(element: JRef): number {
    const size = this.size();
    let index = 0;
    while (index < size && !javaEquals(element, this.get(index))) index++;
    spend(index);
    return index < size ? index : -1;
  }

  lastIndexOf(element: JRef): number {
    let index = this.size() - 1;
    spend(this.size());
    while (index >= 0 && !javaEquals(element, this.get(index))) index--;
    return index;
  }

  override iterator(): JavaIterator {
    return new ListCursor(this, 0);
  }

  listIterator(index: number): JavaListIterator {
    checkPosition(index, this.size());
    return new ListCursor(this, index);
  }

  subList(from: number, to: number): JList {
    if (from < 0) throw indexOutOfBounds(`fromIndex = ${from}`);
    if (to > this.size()) throw indexOutOfBounds(`toIndex = ${to}`);
    if (from > to) throw illegalArgument(`fromIndex(${from}) > toIndex(${to})`);
    return new SubList(this, from, to - from);
  }

  replaceAll(transform: (element: JRef) => JRef): void {
    spend(this.size());
    for (let index = 0; index < this.size(); index++) this.set(index, transform(this.get(index)));
  }

  sort(compare: Compare): void {
    this.toArray()
      .sort(compare)
      .forEach((element, index) => this.set(index, element));
  }

  override equals(other: JRef): boolean {
    if (other === this) return true;
    if (!isInstance(other, classNamed('java.util.List'))) return false;
    const theirs = asCollection(other).iterator();
    for (const element of this) if (!theirs.hasNext() || !javaEquals(element, theirs.next())) return false;
    return !theirs.hasNext();
  }

  override hashCode(): number {
    return orderedHashCode(this);
  }
}

/** Any `List` as a `JList`. @throws NullPointerException for null. */
export function asList(list: JRef): JList {
  return list instanceof JList ? list : viewOf(list, JList.prototype);
}

/** As `List.hashCode` and `Arrays.hashCode`. */
export function orderedHashCode(elements: Iterable<JRef>, hashOf = javaHashCode): number {
  let hash = 1;
  for (const element of elements) hash = (Math.imul(hash, 31) + hashOf(element)) | 0;
  return hash;
}

/** As `Objects.checkIndex`. */
export function checkIndex(index: number, length: number): number {
  if (index < 0 || index >= length) throw indexOutOfBounds(`Index ${index} out of bounds for length ${length}`);
  return index;
}

/** Checks a place at which to insert, which may be the end. */
export function checkPosition(index: number, size: number): void {
  if (index < 0 || index > size) throw indexOutOfBounds(`Index: ${index}, Size: ${size}`);
}

/** It stands in a gap between elements. `set` and `remove` act on the element that it has just stepped over. */
export class ListCursor extends FailFastIterator<JList> implements JavaListIterator {
  static override javaName = 'java.util.AbstractList$ListItr';
  private cameFrom: 'left' | 'right' | undefined = undefined;

  constructor(
    list: JList,
    private gap: number,
  ) {
    super(list);
  }

  override hasNext(): boolean {
    return this.gap !== this.source.size();
  }

  override next(): JRef {
    if (this.gap >= this.intact.size()) throw noSuchElement();
    this.cameFrom = 'left';
    return this.source.get(this.gap++);
  }

  hasPrevious(): boolean {
    return this.gap !== 0;
  }

  previous(): JRef {
    const list = this.intact;
    if (this.gap === 0) throw noSuchElement();
    this.cameFrom = 'right';
    return list.get(--this.gap);
  }

  nextIndex(): number {
    return this.gap;
  }

  previousIndex(): number {
    return this.gap - 1;
  }

  remove(): void {
    const index = this.steppedOver();
    this.change((list) => list.removeAt(index));
    this.jumpTo(index);
  }

  set(element: JRef): void {
    const index = this.steppedOver();
    this.intact.set(index, element);
  }

  add(element: JRef): void {
    this.change((list) => list.insert(this.gap, element));
    this.jumpTo(this.gap + 1);
  }

  private steppedOver(): number {
    if (!this.cameFrom) throw illegalState();
    return this.cameFrom === 'left' ? this.gap - 1 : this.gap;
  }

  private jumpTo(gap: number): void {
    this.gap = gap;
    this.cameFrom = undefined;
  }
}

class SubList extends JList {
  static override javaName = 'java.util.ArrayList$SubList';

  constructor(
    private readonly parent: JList,
    private readonly offset: number,
    private length: number,
  ) {
    super();
    this.modCount = parent.modCount;
  }

  override size(): number {
    if (this.parent.modCount !== this.modCount) throw concurrentModification();
    return this.length;
  }

  override get(index: number): JRef {
    return this.parent.get(this.offset + checkIndex(index, this.size()));
  }

  override set(index: number, element: JRef): JRef {
    return this.parent.set(this.offset + checkIndex(index, this.size()), element);
  }

  override insert(index: number, element: JRef): void {
    checkPosition(index, this.size());
    this.parent.insert(this.offset + index, element);
    this.grewBy(1);
  }

  override removeAt(index: number): JRef {
    const removed = this.parent.removeAt(this.offset + checkIndex(index, this.size()));
    this.grewBy(-1);
    return removed;
  }

  override removeRange(from: number, to: number): void {
    this.parent.removeRange(this.offset + from, this.offset + to);
    this.grewBy(from - to);
  }

  override clear(): void {
    this.removeRange(0, this.size());
  }

  private grewBy(count: number): void {
    this.length += count;
    this.modCount = this.parent.modCount;
  }
}
