import { reserve, spend } from '../../../jvm/environment.ts';
import type { JRef } from '../../../jvm/object.ts';
import { javaEquals, javaHashCode } from '../../../jvm/values.ts';
import { MapEntry } from './map.ts';
import { NodeMap } from './node-map.ts';

export class HashNode extends MapEntry {
  static override javaName = 'java.util.HashMap$Node';
  next: HashNode | undefined = undefined;

  constructor(
    key: JRef,
    value: JRef,
    readonly hash: number,
  ) {
    super(key, value);
  }
}

export type Bucket = HashNode | undefined;

/** A table of chains. Where a node goes, and when the table grows, is each class's own, and decides its order. */
export abstract class BucketMap extends NodeMap<HashNode> {
  protected table: Bucket[] = [];

  protected hashOf(key: JRef): number {
    const hash = javaHashCode(key);
    return hash ^ (hash >>> 16);
  }

  protected indexOf(hash: number): number {
    return hash & (this.table.length - 1);
  }

  override find(key: JRef): Bucket {
    const hash = this.hashOf(key);
    return this.count === 0 ? undefined : this.findIn(this.indexOf(hash), hash, key);
  }

  protected findIn(index: number, hash: number, key: JRef): Bucket {
    let node = this.table[index];
    for (; node && !(node.hash === hash && javaEquals(key, node.key)); node = node.next) spend(1);
    return node;
  }

  override first(): Bucket {
    return this.firstBeyond(-1, 1);
  }

  override after(node: HashNode): Bucket {
    return node.next ?? this.firstBeyond(this.indexOf(node.hash), 1);
  }

  override clear(): void {
    spend(this.table.length / 64);
    this.table.fill(undefined);
    this.count = 0;
    this.changes++;
  }

  protected override detach(node: HashNode, _byIterator: boolean): void {
    const index = this.indexOf(node.hash);
    let previous = this.table[index] as HashNode;
    if (previous === node) this.table[index] = node.next;
    else {
      while (previous.next !== node) previous = previous.next as HashNode;
      previous.next = node.next;
    }
  }

  protected firstBeyond(start: number, step: 1 | -1): Bucket {
    let index = start + step;
    while (index >= 0 && index < this.table.length && !this.table[index]) index += step;
    spend(Math.abs(index - start) / 64);
    return this.table[index];
  }

  protected prepend(node: HashNode): void {
    const index = this.indexOf(node.hash);
    node.next = this.table[index];
    this.table[index] = node;
  }

  /** Returns the new length of the chain. */
  protected append(node: HashNode): number {
    const index = this.indexOf(node.hash);
    let last = this.table[index];
    if (!last) {
      this.table[index] = node;
      return 1;
    }
    let length = 2;
    for (; last.next; last = last.next) length++;
    last.next = node;
    return length;
  }

  /** Deals the nodes out to `size` buckets, each on top of those before it: the last chain first, in the order given. */
  protected deal(size: number, orderOf = (chain: HashNode[]): HashNode[] => chain): void {
    reserve(size * 8);
    const heads = this.table.reverse();
    this.table = new Array<Bucket>(size).fill(undefined);
    for (const head of heads) if (head) for (const node of orderOf(chainFrom(head))) this.prepend(node);
  }
}

export function chainFrom(head: Bucket): HashNode[] {
  const nodes = [];
  for (let node = head; node; node = node.next) nodes.push(node);
  return nodes;
}

export function powerOfTwoAbove(bound: number): number {
  let power = 1;
  while (power <= bound && power < 2 ** 30) power *= 2;
  return power;
}
