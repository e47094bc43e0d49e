import type { PathStep } from '../stream/location.ts';
import { isReversed, type Segment } from './query.ts';
import { appliesToObjects, isSpentInArray } from './selection.ts';
import { type Outlet, Queue, type WaitingRoom } from './waiting-room.ts';

/**
 * Puts the results of one segment on one container into the RFC's order: all that the first selector gives, then the
 * second, and last, for a descendant segment, all from further down. Each of these is a lane. The open lane passes its
 * results straight on; later lanes wait until those before them can give no more.
 */
export class Lanes {
  private open = 0;
  private waiting: (Queue | undefined)[] | undefined;
  /** For a reversed slice: the results of the elements before the latest. */
  private behind: (Queue | undefined)[] | undefined;

  constructor(
    private readonly segment: Segment,
    private readonly outlet: Outlet,
    private readonly room: WaitingRoom,
  ) {}

  /** Where the results from the next child go in this lane. */
  outletOf(lane: number): Outlet {
    const { selectors } = this.segment;
    const reversed = lane < selectors.length && isReversed(selectors[lane]);
    if (lane <= this.open && !reversed) return this.outlet;
    this.waiting ??= [];
    if (!reversed) return (this.waiting[lane] ??= new Queue(this.room));
    const earlier = this.gather(lane);
    (this.behind ??= [])[lane] = earlier;
    return (this.waiting[lane] = new Queue(this.room));
  }

  /**
   * Opens the lanes whose turn has come.
   * @param key In an array, the index of the next element; in an object, the name of the member just finished.
   */
  advance(key: PathStep | undefined): void {
    while (this.open < this.segment.selectors.length && this.isSpent(this.open, key)) {
      this.release(this.open++);
      const next = this.segment.selectors[this.open];
      if (!next || !isReversed(next)) this.release(this.open);
    }
  }

  /** Passes on all that still waits. */
  close(): void {
    if (!this.waiting) return;
    for (let lane = this.open; lane < this.waiting.length; lane++) this.release(lane);
  }

  private isSpent(lane: number, key: PathStep | undefined): boolean {
    const selector = this.segment.selectors[lane];
    if (typeof key === 'number') return isSpentInArray(selector, key);
    // The RFC gives a repeated name no order, so nothing waits in case one comes; it is passed on where it stands.
    if (selector.kind === 'name') return selector.name === key || this.waiting?.[lane] !== undefined;
    return !appliesToObjects(selector);
  }

  private gather(lane: number): Queue | undefined {
    const latest = this.waiting?.[lane];
    const earlier = this.behind?.[lane];
    if (earlier) latest?.take(earlier);
    return latest;
  }

  private release(lane: number): void {
    const queue = this.gather(lane);
    if (queue) this.outlet.take(queue);
  }
}
