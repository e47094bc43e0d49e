import { classNamed } from '../../../jvm/class-table.ts';
import { platform } from '../../../jvm/environment.ts';
import { classCast, nullPointer } from '../../../jvm/exception.ts';
import type { JRef } from '../../../jvm/object.ts';
import { unsupported } from '../../../jvm/refusal.ts';
import { isThrown } from '../../../jvm/throwable.ts';
import { classOf, isInstance, requireNonNull } from '../../../jvm/values.ts';
import { compareNaturally } from '../compare.ts';
import { HashMap } from './hash-map.ts';
import { MapEntry } from './map.ts';
import { EntrySet, NodeMap } from './node-map.ts';
import { TreeMap } from './tree-map.ts';

class LinkedNode extends MapEntry {
  static override javaName = 'java.util.LinkedHashMap$Entry';
  before: LinkedNode | undefined = undefined;
  after: LinkedNode | undefined = undefined;
}

export class LinkedTreeNode extends LinkedNode {
  static override javaName = 'com.google.gson.internal.LinkedTreeMap$Node';
}

class NonNullNode extends LinkedTreeNode {
  override setValue(value: JRef): JRef {
    if (value === null && !platform().carefulTrees)
      throw unsupported(`A JsonObject that holds null, as Gson ${platform().gsonVersion} lets it,`);
    return super.setValue(requireNonNull(value, 'value == null'));
  }
}

// Most JSON objects are small, and walking a few nodes is cheaper than making a `Map`.
const LONGEST_WALK = 8;

/** A map in the order of insertion. It finds string keys by itself, and leaves others to an index. */
abstract class LinkedMap extends NodeMap<LinkedNode> {
  private head: LinkedNode | undefined = undefined;
  private tail: LinkedNode | undefined = undefined;
  private byString: Map<string, LinkedNode> | undefined = undefined;
  /** From every other key to its node. */
  private others: NodeMap | undefined = undefined;

  protected abstract createIndex(): NodeMap;

  override first(): LinkedNode | undefined {
    return this.head;
  }

  override after(node: LinkedNode): LinkedNode | undefined {
    return node.after;
  }

  override find(key: JRef): LinkedNode | undefined {
    if (typeof key !== 'string') return this.others?.find(key)?.value as LinkedNode | undefined;
    if (this.count > LONGEST_WALK) return (this.byString ??= this.indexStrings()).get(key);
    let node = this.head;
    while (node && node.key !== key) node = node.after;
    return node;
  }

  override clear(): void {
    this.head = this.tail = this.byString = this.others = undefined;
    this.count = 0;
    this.changes++;
  }

  backwardEntrySet(): EntrySet {
    return new EntrySet(this, { first: () => this.tail, after: ({ before }: LinkedNode) => before });
  }

  /** As `putFirst` or `putLast`: a key that is there already moves. */
  putAtEnd(key: JRef, value: JRef, isFirst: boolean): JRef {
    const previous = this.put(key, value);
    const node = this.find(key);
    if (!node || node === (isFirst ? this.head : this.tail)) return previous;
    this.unlink(node);
    this.changes++;
    if (isFirst) this.prepend(node);
    else this.append(node);
    return previous;
  }

  protected override attach(key: JRef, value: JRef): void {
    const node = this.createNode(key, value);
    if (typeof key === 'string') this.byString?.set(key, node);
    else (this.others ??= this.createIndex()).put(key, node);
    this.append(node);
  }

  protected override detach(node: LinkedNode): void {
    if (typeof node.key === 'string') this.byString?.delete(node.key);
    else this.others?.remove(node.key);
    this.unlink(node);
  }

  protected createNode(key: JRef, value: JRef): LinkedNode {
    return new LinkedNode(key, value);
  }

  protected append(node: LinkedNode): void {
    node.before = this.tail;
    node.after = undefined;
    if (this.tail) this.tail.after = node;
    else this.head = node;
    this.tail = node;
  }

  protected unlink({ before, after }: LinkedNode): void {
    if (before) before.after = after;
    else this.head = after;
    if (after) after.before = before;
    else this.tail = before;
  }

  /** The map must hold another node. */
  private prepend(node: LinkedNode): void {
    node.before = undefined;
    node.after = this.head;
    (this.head as LinkedNode).before = node;
    this.head = node;
  }

  private indexStrings(): Map<string, LinkedNode> {
    const index = new Map<string, LinkedNode>();
    for (let node = this.head; node; node = node.after) if (typeof node.key === 'string') index.set(node.key, node);
    return index;
  }
}

export class LinkedHashMap extends LinkedMap {
  static override javaName = 'java.util.LinkedHashMap';

  constructor(private readonly accessOrder = false) {
    super();
  }

  removeEldestEntry(_eldest: JRef): boolean {
    return false;
  }

  protected override createIndex(): NodeMap {
    return new HashMap();
  }

  protected override access(key: JRef): LinkedNode | undefined {
    const node = this.find(key);
    if (this.accessOrder && node?.after) {
      this.unlink(node);
      this.append(node);
      this.changes++;
    }
    return node;
  }

  protected override afterInsertion(): void {
    const eldest = this.first() as LinkedNode;
    if (this.removeEldestEntry(eldest) && this.find(eldest.key)) this.removeNode(eldest, false);
  }
}

/** Gson's own map: in the order of insertion, with keys that are told apart by `compareTo`. */
export class LinkedTreeMap extends LinkedMap {
  static override javaName = 'com.google.gson.internal.LinkedTreeMap';

  constructor(readonly allowsNullValues = true) {
    super();
  }

  override find(key: JRef): LinkedNode | undefined {
    if (typeof key === 'string') return super.find(key);
    try {
      return key === null ? undefined : super.find(key);
    } catch (error) {
      if (isThrown(error, 'java.lang.ClassCastException')) return undefined;
      throw error;
    }
  }

  protected override createIndex(): NodeMap {
    return new TreeMap();
  }

  protected override createNode(key: JRef, value: JRef): LinkedNode {
    return this.allowsNullValues ? new LinkedTreeNode(key, value) : new NonNullNode(key, value);
  }

  protected override checkEntry(key: JRef, value: JRef): void {
    if (key === null) throw nullPointer('key == null');
    if (value === null && !this.allowsNullValues) throw nullPointer('value == null');
    const present = this.first()?.key ?? key;
    if (typeof key === 'string' && typeof present === 'string') return;
    if (this.count === 0 && !isInstance(key, classNamed('java.lang.Comparable')))
      throw classCast(`${classOf(key).name} is not Comparable`);
    compareNaturally(key, present);
  }
}
