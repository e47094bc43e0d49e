import { classNamed } from '../../../jvm/class-table.ts';
import { type Compare, comparisonOf } from '../compare.ts';
import { illegalState } from '../../../jvm/exception.ts';
import type { JObject, JRef } from '../../../jvm/object.ts';
import { checkCast, requireNonNull } from '../../../jvm/values.ts';
import { ArrayList } from './array-list.ts';
import { JCollection } from './collection.ts';
import type { JavaQueue } from './deque.ts';
import { concurrentModification, type JavaIterator, SequenceIterator } from './iterator.ts';

/** A binary heap. Iteration shows its array, so the sifting must be the usual one to give the JVM's order. */
export class PriorityQueue extends JCollection implements JavaQueue {
  static override javaName = 'java.util.PriorityQueue';
  private readonly compare: Compare;
  private readonly heap: ArrayList;

  constructor(
    readonly comparator: JObject | null,
    elements: JRef[] = [],
  ) {
    super();
    this.compare = comparisonOf(comparator);
    this.heap = new ArrayList(elements.map((element) => requireNonNull(element)));
    this.restoreOrder();
  }

  override size(): number {
    return this.heap.size();
  }

  override iterator(): JavaIterator {
    return new HeapIterator(this, this.heap.toArray());
  }

  override add(element: JRef): boolean {
    return this.offer(element);
  }

  offer(element: JRef): boolean {
    if (requireNonNull(element) && this.comparator === null) checkCast(element, classNamed('java.lang.Comparable'));
    this.heap.add(element);
    this.raise(this.heap.size() - 1);
    return true;
  }

  peek(): JRef {
    return this.heap.items[0] ?? null;
  }

  poll(): JRef {
    const least = this.peek();
    if (least !== null) this.takeOut(0);
    return least;
  }

  override remove(element: JRef): boolean {
    const index = this.heap.indexOf(element);
    if (index >= 0) this.takeOut(index);
    return index >= 0;
  }

  override removeIf(test: (element: JRef) => boolean): boolean {
    const changed = this.heap.removeIf(test);
    this.restoreOrder();
    return changed;
  }

  private takeOut(index: number): void {
    const last = this.heap.removeAt(this.heap.size() - 1);
    if (index === this.heap.size()) return;
    this.heap.set(index, last);
    if (this.lower(index) === index) this.raise(index);
  }

  private restoreOrder(): void {
    for (let index = (this.heap.size() >> 1) - 1; index >= 0; index--) this.lower(index);
  }

  private raise(start: number): void {
    const { items } = this.heap;
    for (let index = start; index > 0; index = (index - 1) >> 1) {
      const parent = (index - 1) >> 1;
      if (this.compare(items[index], items[parent]) >= 0) return;
      [items[index], items[parent]] = [items[parent], items[index]];
    }
  }

  /** Returns where the element ends up. */
  private lower(start: number): number {
    const { items } = this.heap;
    let index = start;
    for (let child = 2 * index + 1; child < items.length; child = 2 * index + 1) {
      if (child + 1 < items.length && this.compare(items[child], items[child + 1]) > 0) child++;
      if (this.compare(items[index], items[child]) <= 0) break;
      [items[index], items[child]] = [items[child], items[index]];
      index = child;
    }
    return index;
  }
}

class HeapIterator extends SequenceIterator {
  private expectedSize: number;
  private current: JRef = null;

  constructor(
    private readonly queue: PriorityQueue,
    elements: readonly JRef[],
  ) {
    super(elements);
    this.expectedSize = elements.length;
  }

  override next(): JRef {
    if (this.queue.size() !== this.expectedSize) throw concurrentModification();
    return (this.current = super.next());
  }

  remove(): void {
    if (this.current === null) throw illegalState();
    this.queue.remove(this.current);
    this.current = null;
    this.expectedSize--;
  }
}
