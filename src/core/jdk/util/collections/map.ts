import { classNamed } from '../../../jvm/class-table.ts';
import type { JClass } from '../../../jvm/class.ts';
import { spend } from '../../../jvm/environment.ts';
import { unsupportedOperation } from '../../../jvm/exception.ts';
import { JObject, type JRef } from '../../../jvm/object.ts';
import { isInstance, javaEquals, javaHashCode, javaToString, requireNonNull } from '../../../jvm/values.ts';
import {
  asCollection,
  falseIfIncomparable,
  JCollection,
  joinTexts,
  JSet,
  removeFirstEqual,
  viewOf,
} from './collection.ts';
import { type JavaIterator, MappedIterator } from './iterator.ts';

/** `Map.Entry`. A user's entry has these methods too. */
export interface JavaEntry extends JObject {
  getKey(): JRef;
  getValue(): JRef;
  setValue(value: JRef): JRef;
}

/** `AbstractMap.SimpleEntry`, and the base of the nodes that maps are made of. */
export class MapEntry extends JObject implements JavaEntry {
  static override javaName = 'java.util.AbstractMap$SimpleEntry';

  constructor(
    readonly key: JRef,
    public value: JRef,
  ) {
    super();
  }

  getKey(): JRef {
    return this.key;
  }

  getValue(): JRef {
    return this.value;
  }

  setValue(value: JRef): JRef {
    const previous = this.value;
    this.value = value;
    return previous;
  }

  override equals(other: JRef): boolean {
    return isEntry(other) && javaEquals(this.key, other.getKey()) && javaEquals(this.value, other.getValue());
  }

  override hashCode(): number {
    return javaHashCode(this.key) ^ javaHashCode(this.value);
  }

  override toString(): string {
    return `${javaToString(this.key)}=${javaToString(this.value)}`;
  }
}

export class ImmutableEntry extends MapEntry {
  static override javaName = 'java.util.AbstractMap$SimpleImmutableEntry';

  override setValue(): JRef {
    throw unsupportedOperation();
  }
}

export function isEntry(value: JRef): value is JavaEntry {
  return value instanceof MapEntry || isInstance(value, classNamed('java.util.Map$Entry'));
}

/** Decides a key's new value from its present one, which is null if it has none. Null removes the key. */
export type Remap = (present: JRef) => JRef;

/** `AbstractMap`: all in terms of `entrySet`, and of `put` if the map can change. */
export abstract class JMap extends JObject {
  abstract entrySet(): JObject;

  /** The entries, for `for…of`. */
  entries(): Iterable<JavaEntry> {
    return asCollection(this.entrySet()) as Iterable<JavaEntry>;
  }

  size(): number {
    return asCollection(this.entrySet()).size();
  }

  isEmpty(): boolean {
    return this.size() === 0;
  }

  containsKey(key: JRef): boolean {
    return this.search(key) !== undefined;
  }

  containsValue(value: JRef): boolean {
    for (const entry of this.entries()) if (javaEquals(value, entry.getValue())) return true;
    return false;
  }

  get(key: JRef): JRef {
    return this.search(key)?.getValue() ?? null;
  }

  getOrDefault(key: JRef, fallback: JRef): JRef {
    return this.get(key) ?? (this.containsKey(key) ? null : fallback);
  }

  /** Returns the previous value, or null. */
  put(_key: JRef, _value: JRef): JRef {
    throw unsupportedOperation();
  }

  putAll(other: JObject | null): void {
    for (const entry of asMap(other).entries()) this.put(entry.getKey(), entry.getValue());
  }

  putIfAbsent(key: JRef, value: JRef): JRef {
    return this.get(key) ?? this.put(key, value);
  }

  computeIfAbsent(key: JRef, create: () => JRef): JRef {
    const present = this.get(key);
    if (present !== null) return present;
    const value = create();
    if (value !== null) this.put(key, value);
    return value;
  }

  compute(key: JRef, remap: Remap): JRef {
    const value = remap(this.get(key));
    if (value !== null) this.put(key, value);
    else if (this.containsKey(key)) this.remove(key);
    return value;
  }

  merge(key: JRef, value: JRef, combine: (present: JRef, value: JRef) => JRef): JRef {
    requireNonNull(value);
    return this.compute(key, (present) => (present === null ? value : combine(present, value)));
  }

  remove(key: JRef): JRef {
    const entry = this.search(key);
    if (!entry) return null;
    const value = entry.getValue();
    removeFirstEqual(asCollection(this.entrySet()).iterator(), entry);
    return value;
  }

  clear(): void {
    asCollection(this.entrySet()).clear();
  }

  keySet(): JCollection {
    return new KeySet(this);
  }

  values(): JCollection {
    return new Values(this);
  }

  forEach(action: (key: JRef, value: JRef) => void): void {
    for (const entry of this.entries()) action(entry.getKey(), entry.getValue());
  }

  override equals(other: JRef): boolean {
    if (other === this) return true;
    if (!isInstance(other, classNamed('java.util.Map'))) return false;
    const theirs = asMap(other);
    spend(50 * (1 + this.size()));
    const isShared = (entry: JavaEntry): boolean =>
      javaEquals(entry.getValue(), theirs.get(entry.getKey())) && theirs.containsKey(entry.getKey());
    return theirs.size() === this.size() && falseIfIncomparable(() => [...this.entries()].every(isShared));
  }

  override hashCode(): number {
    let hash = 0;
    for (const entry of this.entries()) hash = (hash + entry.hashCode()) | 0;
    return hash;
  }

  override toString(): string {
    const show = (value: JRef): string => (value === this ? '(this Map)' : javaToString(value));
    return `{${joinTexts(this.entries(), (entry) => `${show(entry.getKey())}=${show(entry.getValue())}`)}}`;
  }

  private search(key: JRef): JavaEntry | undefined {
    for (const entry of this.entries()) if (javaEquals(key, entry.getKey())) return entry;
    return undefined;
  }
}

/** Any `Map` as a `JMap`. @throws NullPointerException for null. */
export function asMap(map: JRef): JMap {
  return map instanceof JMap ? map : viewOf(map, JMap.prototype);
}

export class KeySet<M extends JMap = JMap> extends JSet {
  static override javaName = 'java.util.HashMap$KeySet';

  constructor(readonly map: M) {
    super();
  }

  override size(): number {
    return this.map.size();
  }

  override iterator(): JavaIterator {
    return new MappedIterator(asCollection(this.map.entrySet()).iterator(), (entry) => (entry as JavaEntry).getKey());
  }

  override contains(key: JRef): boolean {
    return this.map.containsKey(key);
  }

  override remove(key: JRef): boolean {
    const sizeBefore = this.map.size();
    this.map.remove(key);
    return this.map.size() < sizeBefore;
  }

  override clear(): void {
    this.map.clear();
  }

  override forEach(action: (key: JRef) => void): void {
    this.map.forEach((key) => action(key));
  }
}

/** A set that is the keys of a map of its own. */
export class MapSet<M extends JMap = JMap> extends KeySet<M> {
  constructor(
    map: M,
    protected readonly className: string,
  ) {
    super(map);
  }

  override get cls(): JClass {
    return classNamed(this.className);
  }

  override add(element: JRef): boolean {
    return this.map.put(element, true) === null;
  }
}

class Values extends JCollection {
  static override javaName = 'java.util.HashMap$Values';

  constructor(private readonly map: JMap) {
    super();
  }

  override size(): number {
    return this.map.size();
  }

  override iterator(): JavaIterator {
    return new MappedIterator(asCollection(this.map.entrySet()).iterator(), (entry) => (entry as JavaEntry).getValue());
  }

  override clear(): void {
    this.map.clear();
  }
}
