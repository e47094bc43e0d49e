import type { JRef } from '../../../jvm/object.ts';
import { javaHashCode, requireNonNull } from '../../../jvm/values.ts';
import { type Bucket, BucketMap, HashNode } from './bucket-map.ts';

/**
 * The JVM's order is seen to follow these rules.
 * - Buckets come last first; a key's bucket is its hash code, without the sign bit, modulo their number.
 * - A new key comes first in its bucket.
 * - A full table first grows to twice its size and one, and takes its keys anew in the order in which it listed them.
 */
export class Hashtable extends BucketMap {
  static override javaName = 'java.util.Hashtable';

  constructor(
    capacity = 11,
    private readonly loadFactor = 0.75,
  ) {
    super();
    this.deal(Math.max(capacity, 1));
  }

  override first(): Bucket {
    return this.firstBeyond(this.table.length, -1);
  }

  override after(node: HashNode): Bucket {
    return node.next ?? this.firstBeyond(this.indexOf(node.hash), -1);
  }

  protected override hashOf(key: JRef): number {
    return javaHashCode(requireNonNull(key));
  }

  protected override indexOf(hash: number): number {
    return (hash & 0x7fffffff) % this.table.length;
  }

  protected override checkEntry(_key: JRef, value: JRef): void {
    requireNonNull(value);
  }

  protected override attach(key: JRef, value: JRef): void {
    if (this.count >= Math.trunc(this.table.length * this.loadFactor)) this.deal(2 * this.table.length + 1);
    this.prepend(new HashNode(key, value, this.hashOf(key)));
  }
}
