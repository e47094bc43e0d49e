import { classNamed } from '../../../jvm/class-table.ts';
import { virtualMethod } from '../../../jvm/dispatch.ts';
import { reserve } from '../../../jvm/environment.ts';
import { unsupportedOperation } from '../../../jvm/exception.ts';
import { JObject, type JRef } from '../../../jvm/object.ts';
import { isThrown } from '../../../jvm/throwable.ts';
import { isInstance, javaEquals, javaHashCode, javaToString, requireNonNull } from '../../../jvm/values.ts';
import { type JavaIterator, remainingIn, removeCurrent } from './iterator.ts';

/** What one more element is taken to cost, with its box. */
export const ELEMENT_BYTES = 48;

/** `AbstractCollection`: all in terms of `size` and `iterator`. A user's override of a Java method takes effect. */
export abstract class JCollection extends JObject {
  abstract size(): number;
  abstract iterator(): JavaIterator;

  [Symbol.iterator](): Iterator<JRef> {
    return remainingIn(this.iterator());
  }

  /** The elements, in a new array. */
  toArray(): JRef[] {
    reserve(this.size() * 8);
    return [...this];
  }

  isEmpty(): boolean {
    return this.size() === 0;
  }

  contains(element: JRef): boolean {
    for (const each of this) if (javaEquals(element, each)) return true;
    return false;
  }

  containsAll(other: JObject | null): boolean {
    for (const element of asCollection(other)) if (!this.contains(element)) return false;
    return true;
  }

  add(_element: JRef): boolean {
    throw unsupportedOperation();
  }

  addAll(other: JObject | null): boolean {
    let changed = false;
    for (const element of asCollection(other)) changed = this.add(element) || changed;
    return changed;
  }

  remove(element: JRef): boolean {
    return removeFirstEqual(this.iterator(), element);
  }

  removeIf(test: (element: JRef) => boolean): boolean {
    let changed = false;
    const iterator = this.iterator();
    for (const element of remainingIn(iterator)) {
      if (!test(element)) continue;
      removeCurrent(iterator);
      changed = true;
    }
    return changed;
  }

  removeAll(other: JObject | null): boolean {
    const unwanted = asCollection(other);
    return this.removeIf((element) => unwanted.contains(element));
  }

  retainAll(other: JObject | null): boolean {
    const wanted = asCollection(other);
    return this.removeIf((element) => !wanted.contains(element));
  }

  clear(): void {
    this.removeIf(() => true);
  }

  forEach(action: (element: JRef) => void): void {
    for (const element of this) action(element);
  }

  override toString(): string {
    return `[${joinTexts(this, (element) => (element === this ? '(this Collection)' : javaToString(element)))}]`;
  }
}

/** `AbstractSet`. */
export abstract class JSet extends JCollection {
  override removeAll(other: JObject | null): boolean {
    const unwanted = asCollection(other);
    if (this.size() <= unwanted.size()) return super.removeAll(other);
    let changed = false;
    for (const element of unwanted) changed = this.remove(element) || changed;
    return changed;
  }

  override equals(other: JRef): boolean {
    if (other === this) return true;
    if (!isInstance(other, classNamed('java.util.Set')) || asCollection(other).size() !== this.size()) return false;
    return falseIfIncomparable(() => this.containsAll(other as JObject));
  }

  override hashCode(): number {
    let hash = 0;
    for (const element of this) hash = (hash + javaHashCode(element)) | 0;
    return hash;
  }
}

/** Any `Collection` as a `JCollection`. @throws NullPointerException for null. */
export function asCollection(collection: JRef): JCollection {
  return collection instanceof JCollection ? collection : viewOf(collection, JCollection.prototype);
}

/**
 * Lends the helpers of a base class to an object whose class implements the Java interface from scratch. The methods
 * that the user wrote are on the object's own prototype: see `declareOverridable`.
 */
export function viewOf<T extends JObject>(target: JRef, base: T): T {
  const object = requireNonNull(target) as JObject;
  const view = Object.create(base, { cls: { value: object.cls } }) as T;
  for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(Object.getPrototypeOf(object)))) {
    if (typeof value === 'function') Object.defineProperty(view, name, { value: value.bind(object) });
  }
  return view;
}

const iteratorOf = virtualMethod<JavaIterator>('java.lang.Iterable', 'iterator()');

/** Any `Iterable`, for `for…of`. */
export function elementsOf(iterable: JRef): Iterable<JRef> {
  return iterable instanceof JCollection ? iterable : remainingIn(iteratorOf(iterable));
}

export function removeFirstEqual(iterator: JavaIterator, element: JRef): boolean {
  for (const each of remainingIn(iterator)) {
    if (!javaEquals(element, each)) continue;
    removeCurrent(iterator);
    return true;
  }
  return false;
}

/** Joins the items' texts, within the memory budget. */
export function joinTexts<T>(items: Iterable<T>, textOf: (item: T) => string, separator = ', '): string {
  const texts = [];
  for (const item of items) {
    const text = textOf(item);
    reserve(8 + 2 * (text.length + separator.length));
    texts.push(text);
  }
  return texts.join(separator);
}

/** Sets and maps are unequal, rather than broken, when one refuses to look up the other's keys. */
export function falseIfIncomparable(test: () => boolean): boolean {
  try {
    return test();
  } catch (error) {
    if (isThrown(error, 'java.lang.ClassCastException') || isThrown(error, 'java.lang.NullPointerException'))
      return false;
    throw error;
  }
}

/** Adds them all, and tells whether any was new. */
export function addEach(collection: JRef, elements: Iterable<JRef>): boolean {
  return [...elements].map((element) => asCollection(collection).add(element)).includes(true);
}
