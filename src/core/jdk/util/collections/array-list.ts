import type { Compare } from '../compare.ts';
import { reserve, spend } from '../../../jvm/environment.ts';
import type { JObject, JRef } from '../../../jvm/object.ts';
import { javaEquals } from '../../../jvm/values.ts';
import { asCollection, ELEMENT_BYTES } from './collection.ts';
import { concurrentModification } from './iterator.ts';
import { checkIndex, checkPosition, JList } from './list.ts';

/** As on the JVM, no method goes through another that a user's subclass might override. */
export class ArrayList extends JList {
  static override javaName = 'java.util.ArrayList';

  /** The list takes over `items`. */
  constructor(public items: JRef[] = []) {
    super();
  }

  override size(): number {
    return this.items.length;
  }

  override toArray(): JRef[] {
    reserve(this.items.length * 8);
    return this.items.slice();
  }

  override get(index: number): JRef {
    return this.items[this.checked(index)];
  }

  override set(index: number, element: JRef): JRef {
    const previous = this.items[this.checked(index)];
    this.items[index] = element;
    return previous;
  }

  override add(element: JRef): boolean {
    reserve(ELEMENT_BYTES);
    this.modCount++;
    this.items.push(element);
    return true;
  }

  override insert(index: number, element: JRef): void {
    checkPosition(index, this.items.length);
    reserve(ELEMENT_BYTES);
    this.splice(index, 0, element);
  }

  override addAll(other: JObject | null): boolean {
    return this.insertElements(this.items.length, other);
  }

  override insertAll(index: number, other: JObject | null): boolean {
    checkPosition(index, this.items.length);
    return this.insertElements(index, other);
  }

  override removeAt(index: number): JRef {
    return this.splice(this.checked(index), 1)[0];
  }

  override remove(element: JRef): boolean {
    const index = this.indexOf(element);
    if (index >= 0) this.splice(index, 1);
    return index >= 0;
  }

  override removeRange(from: number, to: number): void {
    this.splice(from, to - from);
  }

  override removeIf(test: (element: JRef) => boolean): boolean {
    const kept: JRef[] = [];
    this.forEach((element) => test(element) || kept.push(element));
    if (kept.length === this.items.length) return false;
    this.replaceItems(kept);
    return true;
  }

  override clear(): void {
    this.replaceItems([]);
  }

  override contains(element: JRef): boolean {
    return this.indexOf(element) >= 0;
  }

  override indexOf(element: JRef): number {
    const index = this.items.findIndex((each) => javaEquals(element, each));
    spend(index < 0 ? this.items.length : index);
    return index;
  }

  override forEach(action: (element: JRef) => void): void {
    const { items, modCount } = this;
    spend(items.length);
    for (let index = 0; index < items.length && this.modCount === modCount; index++) action(items[index]);
    if (this.modCount !== modCount) throw concurrentModification();
  }

  override sort(compare: Compare): void {
    this.items.sort(compare);
    this.modCount++;
  }

  protected checked(index: number): number {
    return checkIndex(index, this.items.length);
  }

  private insertElements(index: number, other: JObject | null): boolean {
    const added = asCollection(other).toArray();
    reserve(added.length * 16);
    for (const element of added.concat(this.splice(index, this.items.length - index))) this.items.push(element);
    return added.length > 0;
  }

  private splice(index: number, removedCount: number, ...added: JRef[]): JRef[] {
    spend((this.items.length - index) / 64);
    this.modCount++;
    return this.items.splice(index, removedCount, ...added);
  }

  private replaceItems(items: JRef[]): void {
    this.items = items;
    this.modCount++;
  }
}
