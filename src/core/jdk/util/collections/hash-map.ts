import type { JRef } from '../../../jvm/object.ts';
import { type Bucket, BucketMap, chainFrom, HashNode, powerOfTwoAbove } from './bucket-map.ts';
import type { Remap } from './map.ts';
import { TreeBucket } from './tree-bucket.ts';

const USUAL_SIZE = 16;

/**
 * Its order is unspecified, but programs show it. The JVM's is seen to follow these rules.
 * - Buckets come in turn; a key's bucket is the low bits of its hash code, with the upper half folded in.
 * - The first use makes 16 buckets, or the power of two that the constructor or `putAll` needs.
 * - They double when overfull: after `put`, but before `compute` and its kin.
 * - `put` adds a key last in its bucket, and `compute` and its kin add it first.
 * - A ninth key by `put`, or an eighth by the others, makes a `TreeBucket`, or doubles fewer than 64 buckets.
 * - Doubling keeps keys in order; a `TreeBucket` that it divides is made afresh in each part with over six keys.
 */
export class HashMap extends BucketMap {
  static override javaName = 'java.util.HashMap';
  private firstSize: number | undefined;
  private trees: Map<number, TreeBucket> | undefined;

  constructor(
    capacity?: number,
    private readonly loadFactor = 0.75,
  ) {
    super();
    this.firstSize = capacity === undefined ? undefined : powerOfTwoAbove(capacity - 1);
  }

  override clear(): void {
    super.clear();
    this.trees = undefined;
  }

  protected override findIn(index: number, hash: number, key: JRef): Bucket {
    const tree = this.trees?.get(index);
    return tree ? tree.find(hash, key) : super.findIn(index, hash, key);
  }

  protected override expect(count: number): void {
    if (this.table.length > 0) while (this.isOverfullWith(count)) this.double();
    else if (count > 0) this.firstSize = Math.max(this.firstSize ?? 1, powerOfTwoAbove(count / this.loadFactor));
  }

  protected override update(key: JRef, remap: Remap, nullRemoves: boolean): JRef {
    this.open();
    if (this.isOverfullWith(this.count)) this.double();
    return super.update(key, remap, nullRemoves);
  }

  protected override attach(key: JRef, value: JRef, computed: boolean): void {
    this.open();
    const node = new HashNode(key, value, this.hashOf(key));
    const index = this.indexOf(node.hash);
    const tree = this.trees?.get(index);
    if (tree) {
      tree.add(node);
      this.table[index] = tree.head;
      return;
    }
    if (computed) this.prepend(node);
    const isCrowded = computed ? chainFrom(node).length >= 8 : this.append(node) >= 9;
    if (isCrowded && this.table.length < 64) this.double();
    else if (isCrowded) this.setTree(index, new TreeBucket(chainFrom(this.table[index])));
  }

  protected override afterInsertion(computed: boolean): void {
    if (!computed && this.isOverfullWith(this.count)) this.double();
  }

  protected override detach(node: HashNode, byIterator: boolean): void {
    const index = this.indexOf(node.hash);
    const tree = this.trees?.get(index);
    if (!tree) return super.detach(node, byIterator);
    if (!tree.remove(node, byIterator)) this.trees?.delete(index);
    this.table[index] = tree.head;
  }

  /** The share that may be filled is rounded down to whole keys of 16 buckets, or of the first size if that is more. */
  private isOverfullWith(count: number): boolean {
    const { length } = this.table;
    const unit = Math.min(length, Math.max(USUAL_SIZE, this.firstSize ?? 0));
    return count / length > Math.floor(unit * this.loadFactor) / unit;
  }

  private open(): void {
    if (this.table.length === 0) this.deal(this.firstSize ?? USUAL_SIZE);
  }

  private double(): void {
    const { trees, table } = this;
    this.trees = undefined;
    this.deal(2 * table.length, (chain) => chain.reverse());
    trees?.forEach((tree, oldIndex) => {
      for (const index of [oldIndex, oldIndex + table.length]) {
        const part = chainFrom(this.table[index]);
        if (part.length > 6) this.setTree(index, part.length === tree.size ? tree : new TreeBucket(part));
      }
    });
  }

  private setTree(index: number, tree: TreeBucket): void {
    (this.trees ??= new Map()).set(index, tree);
    this.table[index] = tree.head;
  }
}
