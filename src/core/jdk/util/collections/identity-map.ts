import type { JRef } from '../../../jvm/object.ts';
import { type Bucket, BucketMap, HashNode } from './bucket-map.ts';

/** Its order comes from identity hashes, so any order is one that the JVM might give. */
export class IdentityHashMap extends BucketMap {
  static override javaName = 'java.util.IdentityHashMap';
  private readonly nodes = new Map<JRef, HashNode>();

  override find(key: JRef): Bucket {
    return this.nodes.get(key);
  }

  override clear(): void {
    super.clear();
    this.nodes.clear();
  }

  protected override attach(key: JRef, value: JRef): void {
    if (this.count >= this.table.length) this.deal(2 * this.table.length || 16, (chain) => chain.reverse());
    const node = new HashNode(key, value, this.changes);
    this.nodes.set(key, node);
    this.prepend(node);
  }

  protected override detach(node: HashNode, byIterator: boolean): void {
    super.detach(node, byIterator);
    this.nodes.delete(node.key);
  }
}
