import type { ByteRange } from '../stream/byte-source.ts';
import type { ContainerEnds } from './container-ends.ts';
import type { Segment } from './query.ts';
import type { Outlet } from './waiting-room.ts';
import type { WalkMemory } from './walker.ts';

/** All that a filter can ask about the results of a query: how many there are, and the range of the last. */
export interface Findings extends ByteRange {
  readonly count: number;
}

const NO_FINDINGS: Findings = { count: 0, from: 0, to: 0 };

/** Sums up results as they come. */
export class Counter implements Findings, Outlet {
  count = 0;
  from = 0;
  to = 0;

  add(from: number, to: number): void {
    this.count++;
    this.from = from;
    this.to = to;
  }

  addAll({ count, from, to }: Findings): void {
    if (count === 0) return;
    this.count += count;
    this.from = from;
    this.to = to;
  }

  take(): void {
    // Order is of no account in a filter, so nothing waits.
  }
}

/** A descendant segment on its way through a container. */
interface Descent {
  readonly segment: Segment;
  readonly from: number;
  readonly inner: Counter;
  readonly outer: Counter;
}

/**
 * What the descendant segments of one query in a filter have found in deep containers. Without it, `$..[?@..a]` would
 * go through each value once for every level above it.
 */
export class DeepFindings implements WalkMemory {
  private readonly known = new Map<Segment, Map<number, Findings>>();
  private readonly open: Descent[] = [];
  private lastKept = -1;

  constructor(private readonly ends: ContainerEnds) {}

  isWorthKeeping(containerFrom: number): boolean {
    return this.ends.of(containerFrom) !== undefined;
  }

  enter(segment: Segment, from: number, outlet: Outlet): Outlet | undefined {
    if (!segment.descendant) return outlet;
    // A walk with this memory starts with a counter, and gets no other outlet from here.
    const outer = outlet as Counter;
    const known = this.known.get(segment)?.get(from);
    if (known) return void outer.addAll(known);
    const inner = new Counter();
    this.open.push({ segment, from, inner, outer });
    return inner;
  }

  leave(from: number): void {
    while (this.open.at(-1)?.from === from) {
      const [{ segment, inner, outer }] = this.open.splice(-1);
      outer.addAll(inner);
      this.keep(segment, from, inner.count > 0 ? inner : NO_FINDINGS);
    }
  }

  /** Findings last as long as the ends of their containers, which bounds their number. */
  private keep(segment: Segment, from: number, findings: Findings): void {
    if (!this.ends.covers(this.lastKept)) this.known.clear();
    this.lastKept = from;
    this.known.set(segment, (this.known.get(segment) ?? new Map<number, Findings>()).set(from, findings));
  }
}
