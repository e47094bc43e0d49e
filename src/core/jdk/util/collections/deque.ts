import { classNamed } from '../../../jvm/class-table.ts';
import type { JClass } from '../../../jvm/class.ts';
import { reserve, spend } from '../../../jvm/environment.ts';
import { indexOutOfBounds } from '../../../jvm/exception.ts';
import type { JObject, JRef } from '../../../jvm/object.ts';
import { requireNonNull } from '../../../jvm/values.ts';
import { ELEMENT_BYTES, JCollection } from './collection.ts';
import { type JavaIterator, JIterator } from './iterator.ts';
import { checkPosition, JList, ListCursor } from './list.ts';

/** What `Queue`'s methods are made of. Both `peek` and `poll` give null when it is empty. */
export interface JavaQueue extends JCollection {
  offer(element: JRef): boolean;
  peek(): JRef;
  poll(): JRef;
}

/** What `Deque`'s methods are made of. */
export interface JavaDeque extends JavaQueue {
  addFirst(element: JRef): void;
  peekLast(): JRef;
  pollLast(): JRef;
  descendingIterator(): JavaIterator;
}

/** A circular buffer, not a chain: both ends are as cheap, and `get` is cheaper. */
export class LinkedList extends JList implements JavaDeque {
  static override javaName = 'java.util.LinkedList';
  private slots: JRef[] = [null];
  private head = 0;
  private length = 0;

  override size(): number {
    return this.length;
  }

  override get(index: number): JRef {
    return this.slots[this.checkedSlot(index)];
  }

  override set(index: number, element: JRef): JRef {
    const previous = this.slots[this.checkedSlot(index)];
    this.slots[this.slot(index)] = element;
    return previous;
  }

  override add(element: JRef): boolean {
    this.open(this.length, element);
    return true;
  }

  override insert(index: number, element: JRef): void {
    checkPosition(index, this.length);
    this.open(index, element);
  }

  override addAll(other: JObject | null): boolean {
    return this.insertAll(this.length, other);
  }

  override removeAt(index: number): JRef {
    this.checkedSlot(index);
    return this.close(index);
  }

  override iterator(): JavaIterator {
    return new LinkedCursor(this, 0);
  }

  offer(element: JRef): boolean {
    return this.add(element);
  }

  addFirst(element: JRef): void {
    this.open(0, element);
  }

  peek(): JRef {
    return this.slots[this.head];
  }

  peekLast(): JRef {
    return this.slots[this.slot(this.length - 1)];
  }

  poll(): JRef {
    return this.length === 0 ? null : this.close(0);
  }

  pollLast(): JRef {
    return this.length === 0 ? null : this.close(this.length - 1);
  }

  descendingIterator(): JavaIterator {
    return new BackwardIterator(new ListCursor(this, this.length));
  }

  private slot(index: number): number {
    return (this.head + index) & (this.slots.length - 1);
  }

  private checkedSlot(index: number): number {
    if (index < 0 || index >= this.length) throw indexOutOfBounds(`Index: ${index}, Size: ${this.length}`);
    return this.slot(index);
  }

  private open(index: number, element: JRef): void {
    reserve(ELEMENT_BYTES);
    if (this.length === this.slots.length) {
      this.slots = Array.from({ length: 2 * this.length }, (_, at) =>
        at < this.length ? this.slots[this.slot(at)] : null,
      );
      this.head = 0;
    }
    if (index < this.length / 2) {
      this.head = this.slot(-1);
      this.moveGap(0, index);
    } else this.moveGap(this.length, index);
    this.slots[this.slot(index)] = element;
    this.length++;
    this.modCount++;
  }

  private close(index: number): JRef {
    const removed = this.slots[this.slot(index)];
    const end = index < this.length / 2 ? 0 : this.length - 1;
    this.moveGap(index, end);
    this.slots[this.slot(end)] = null;
    if (end === 0) this.head = this.slot(1);
    this.length--;
    this.modCount++;
    return removed;
  }

  private moveGap(from: number, to: number): void {
    const step = Math.sign(to - from);
    spend(Math.abs(to - from) / 16);
    for (let at = from; at !== to; at += step) this.slots[this.slot(at)] = this.slots[this.slot(at + step)];
  }
}

/** Unlike an `ArrayList`'s, it ends quietly when the list has shrunk past it. */
class LinkedCursor extends ListCursor {
  override hasNext(): boolean {
    return this.nextIndex() < this.source.size();
  }
}

class BackwardIterator extends JIterator {
  constructor(private readonly cursor: ListCursor) {
    super();
  }

  override hasNext(): boolean {
    return this.cursor.hasPrevious();
  }

  override next(): JRef {
    return this.cursor.previous();
  }

  remove(): void {
    this.cursor.remove();
  }
}

/** Also the concurrent and blocking queues, which differ from it only when threads share them. */
export class ArrayDeque extends JCollection implements JavaDeque {
  private readonly elements = new LinkedList();

  constructor(private readonly className = 'java.util.ArrayDeque') {
    super();
  }

  override get cls(): JClass {
    return classNamed(this.className);
  }

  override size(): number {
    return this.elements.size();
  }

  override iterator(): JavaIterator {
    return this.elements.iterator();
  }

  descendingIterator(): JavaIterator {
    return this.elements.descendingIterator();
  }

  override add(element: JRef): boolean {
    return this.elements.add(requireNonNull(element));
  }

  offer(element: JRef): boolean {
    return this.elements.add(requireNonNull(element));
  }

  addFirst(element: JRef): void {
    this.elements.addFirst(requireNonNull(element));
  }

  peek(): JRef {
    return this.elements.peek();
  }

  peekLast(): JRef {
    return this.elements.peekLast();
  }

  poll(): JRef {
    return this.elements.poll();
  }

  pollLast(): JRef {
    return this.elements.pollLast();
  }
}
