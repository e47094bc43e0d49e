import { reserve, spend } from '../../../jvm/environment.ts';
import { illegalState, noSuchElement } from '../../../jvm/exception.ts';
import type { JObject, JRef } from '../../../jvm/object.ts';
import { JSet } from './collection.ts';
import { concurrentModification, FailFastIterator, type JavaIterator } from './iterator.ts';
import { asMap, isEntry, JMap, type MapEntry, type Remap } from './map.ts';

const NODE_BYTES = 128;

/** A map that keeps a node for each key. As on the JVM, `putAll` and the like bypass a user's override of `put`. */
export abstract class NodeMap<N extends MapEntry = MapEntry> extends JMap {
  protected count = 0;
  protected changes = 0;

  abstract find(key: JRef): N | undefined;
  abstract first(): N | undefined;
  abstract after(node: N): N | undefined;
  /** Adds a node for a key that has none. `computed` tells `compute` and its kin from `put`. */
  protected abstract attach(key: JRef, value: JRef, computed: boolean): void;
  protected abstract detach(node: N, byIterator: boolean): void;

  /** Differs after any change of structure, unless the map's iterators put up with that. */
  get modCount(): number {
    return this.changes;
  }

  override size(): number {
    return this.count;
  }

  override entrySet(): JSet {
    return new EntrySet(this);
  }

  override containsKey(key: JRef): boolean {
    return this.find(key) !== undefined;
  }

  override get(key: JRef): JRef {
    return this.access(key)?.value ?? null;
  }

  override getOrDefault(key: JRef, fallback: JRef): JRef {
    const node = this.access(key);
    return node ? node.value : fallback;
  }

  override put(key: JRef, value: JRef): JRef {
    return this.store(key, value);
  }

  override putAll(other: JObject | null): void {
    const source = asMap(other);
    this.expect?.(source.size());
    for (const entry of source.entries()) this.store(entry.getKey(), entry.getValue());
  }

  override putIfAbsent(key: JRef, value: JRef): JRef {
    this.checkEntry?.(key, value);
    return this.access(key)?.value ?? this.store(key, value);
  }

  override computeIfAbsent(key: JRef, create: () => JRef): JRef {
    return this.update(key, (present) => present ?? create(), false);
  }

  override compute(key: JRef, remap: Remap): JRef {
    return this.update(key, remap, true);
  }

  override remove(key: JRef): JRef {
    const node = this.find(key);
    if (node) this.removeNode(node, false);
    return node ? node.value : null;
  }

  removeNode(node: N, byIterator: boolean): void {
    this.detach(node, byIterator);
    this.count--;
    this.changes++;
  }

  override forEach(action: (key: JRef, value: JRef) => void): void {
    const { modCount } = this;
    spend(this.count);
    for (let node = this.first(); node; node = this.after(node)) {
      action(node.key, node.value);
      if (this.modCount !== modCount) throw concurrentModification();
    }
  }

  /** Throws if the map does not take such a key or value. */
  protected checkEntry?(key: JRef, value: JRef): void;
  /** Called before `putAll` adds that many entries. */
  protected expect?(count: number): void;
  /** Called once a new key is in. */
  protected afterInsertion?(computed: boolean): void;

  /** `find`, for the methods that count as a use of the entry. */
  protected access(key: JRef): N | undefined {
    return this.find(key);
  }

  protected update(key: JRef, remap: Remap, nullRemoves: boolean): JRef {
    const node = this.access(key);
    const { modCount } = this;
    const value = remap(node ? node.value : null);
    if (this.modCount !== modCount) throw concurrentModification();
    if (value === null) {
      if (node && nullRemoves) this.removeNode(node, false);
    } else if (node) node.value = value;
    else {
      this.checkEntry?.(key, value);
      this.addNode(key, value, true);
    }
    return value;
  }

  private store(key: JRef, value: JRef): JRef {
    this.checkEntry?.(key, value);
    const node = this.access(key);
    if (node) return node.setValue(value);
    this.addNode(key, value, false);
    return null;
  }

  private addNode(key: JRef, value: JRef, computed: boolean): void {
    reserve(NODE_BYTES);
    this.attach(key, value, computed);
    this.count++;
    this.changes++;
    this.afterInsertion?.(computed);
  }
}

/** The order in which a map's nodes are visited. */
type NodeOrder = Pick<NodeMap, 'first' | 'after'>;

export class EntrySet extends JSet {
  static override javaName = 'java.util.HashMap$EntrySet';

  constructor(
    private readonly map: NodeMap,
    private readonly order: NodeOrder = map,
  ) {
    super();
  }

  override size(): number {
    return this.map.size();
  }

  override iterator(): JavaIterator {
    return new NodeIterator(this.map, this.order);
  }

  override contains(entry: JRef): boolean {
    return isEntry(entry) && (this.map.find(entry.getKey())?.equals(entry) ?? false);
  }
}

/** It looks one entry ahead, so `hasNext` never notices a change. */
class NodeIterator extends FailFastIterator<NodeMap> {
  private ahead: MapEntry | undefined;
  private behind: MapEntry | undefined = undefined;

  constructor(
    map: NodeMap,
    private readonly order: NodeOrder,
  ) {
    super(map);
    this.ahead = order.first();
  }

  override hasNext(): boolean {
    return this.ahead !== undefined;
  }

  override next(): JRef {
    const node = this.intact && this.ahead;
    if (!node) throw noSuchElement();
    this.ahead = this.order.after(node);
    return (this.behind = node);
  }

  remove(): void {
    const node = this.behind;
    if (!node) throw illegalState();
    this.change((map) => {
      // A concurrent map may have lost the node meanwhile.
      if (map.modCount !== WEAKLY_CONSISTENT || map.find(node.key) === node) map.removeNode(node, true);
    });
    this.behind = undefined;
  }
}

/** The `modCount` of a map whose iterators never fail. */
export const WEAKLY_CONSISTENT = -1;
