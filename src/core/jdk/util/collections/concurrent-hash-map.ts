import type { JRef } from '../../../jvm/object.ts';
import { requireNonNull } from '../../../jvm/values.ts';
import { BucketMap, HashNode, powerOfTwoAbove } from './bucket-map.ts';
import { WEAKLY_CONSISTENT } from './node-map.ts';

/** A capacity that gives a map 16 buckets or more even if `putAll` is its first use. */
export const FEW_KEYS = 8;

/**
 * Also `Properties`, which keeps its entries in one. The JVM's order is seen to follow these rules.
 * - Keys fall into buckets as in a `HashMap`, and a new one always comes last in its own.
 * - The first use makes 16 buckets, or the power of two that the constructor or `putAll` needs.
 * - They double once three quarters full, and for `putAll` until they could take the power of two above 1.5 times its keys.
 * - A ninth key in one of fewer than 64 buckets doubles them three times.
 * - Doubling reverses a bucket's keys, except those at its end that stay together, which remain last and in order.
 */
export class ConcurrentHashMap extends BucketMap {
  static override javaName = 'java.util.concurrent.ConcurrentHashMap';
  private readonly firstSize: number | undefined;

  constructor(capacity?: number, loadFactor = 0.75) {
    super();
    this.firstSize = capacity === undefined ? undefined : powerOfTwoAbove(Math.max(capacity, 1) / loadFactor);
  }

  override get modCount(): number {
    return WEAKLY_CONSISTENT;
  }

  protected override hashOf(key: JRef): number {
    return super.hashOf(requireNonNull(key));
  }

  protected override checkEntry(_key: JRef, value: JRef): void {
    requireNonNull(value);
  }

  protected override expect(count: number): void {
    const wanted = powerOfTwoAbove(1.5 * count);
    if (this.table.length === 0) this.deal(this.firstSize ?? wanted);
    while (this.room < wanted) this.double();
  }

  protected override attach(key: JRef, value: JRef): void {
    if (this.table.length === 0) this.deal(this.firstSize ?? 16);
    const isCrowded = this.append(new HashNode(key, value, this.hashOf(key))) >= 9;
    if (isCrowded && this.table.length < 64) for (let times = 0; times < 3; times++) this.double();
  }

  protected override afterInsertion(): void {
    while (this.count >= this.room) this.double();
  }

  private get room(): number {
    return Math.ceil(0.75 * this.table.length);
  }

  private double(): void {
    this.deal(2 * this.table.length, (chain) => {
      const homes = chain.map(({ hash }) => this.indexOf(hash));
      const ending = chain.splice(homes.findLastIndex((home) => home !== homes.at(-1)) + 1);
      return [...ending.reverse(), ...chain];
    });
  }
}
