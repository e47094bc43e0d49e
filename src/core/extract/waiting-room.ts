import { formatCount } from '../common/words.ts';
import { PathLimitError } from './errors.ts';
import type { Trail } from './trail.ts';

const MAX_WAITING = 50_000_000;
/** A path costs several times as much memory as a byte range. */
const MAX_WAITING_WITH_PATHS = 5_000_000;

const NONE = -1;
const BLOCK_SEATS = 4096;

/** Where matches go, each at its turn. */
export interface Outlet {
  add(from: number, to: number, trail: Trail): void;
  /** Moves all that waits in `queue` here. */
  take(queue: Queue): void;
}

interface Block {
  readonly ranges: Float64Array;
  readonly next: Int32Array;
  readonly trails: Trail[];
}

/** The byte ranges of matches that were found before their turn: 20 bytes a seat, linked into queues. */
export class WaitingRoom {
  /** How many matches wait. */
  size = 0;
  /** No waiting match starts before this offset. */
  earliestByte = Infinity;
  private readonly blocks: Block[] = [];
  private seats = 0;
  private firstFree = NONE;

  constructor(private readonly keepsPaths: boolean) {}

  seat(from: number, to: number, trail: Trail): number {
    let seat = this.firstFree;
    if (seat === NONE) seat = this.addSeat();
    else this.firstFree = this.blockOf(seat).next[seat % BLOCK_SEATS];
    const block = this.blockOf(seat);
    const place = seat % BLOCK_SEATS;
    block.ranges[2 * place] = from;
    block.ranges[2 * place + 1] = to;
    block.next[place] = NONE;
    if (this.keepsPaths) block.trails[place] = trail;
    this.size++;
    this.earliestByte = Math.min(this.earliestByte, from);
    return seat;
  }

  link(seat: number, next: number): void {
    this.blockOf(seat).next[seat % BLOCK_SEATS] = next;
  }

  /** Empties a queue into an outlet, one match at a time. */
  drain(queue: Queue, outlet: Outlet): void {
    while (queue.first !== NONE) {
      const seat = queue.first;
      const { ranges, next, trails } = this.blockOf(seat);
      const place = seat % BLOCK_SEATS;
      queue.first = next[place];
      outlet.add(ranges[2 * place], ranges[2 * place + 1], trails[place]);
      next[place] = this.firstFree;
      this.firstFree = seat;
      if (--this.size === 0) this.earliestByte = Infinity;
    }
  }

  private blockOf(seat: number): Block {
    return this.blocks[Math.floor(seat / BLOCK_SEATS)];
  }

  private addSeat(): number {
    const limit = this.keepsPaths ? MAX_WAITING_WITH_PATHS : MAX_WAITING;
    if (this.seats === limit) {
      throw new PathLimitError(
        `More than ${formatCount(limit)} matches would have to wait for their turn. ` +
          'Put names or [*] before the part of the path that reorders, as in $.rows[*]..id',
      );
    }
    if (this.seats % BLOCK_SEATS === 0) {
      this.blocks.push({ ranges: new Float64Array(2 * BLOCK_SEATS), next: new Int32Array(BLOCK_SEATS), trails: [] });
    }
    return this.seats++;
  }
}

/** Waiting matches in their final order. Joining two queues takes constant time. */
export class Queue implements Outlet {
  first = NONE;
  private last = NONE;

  constructor(private readonly room: WaitingRoom) {}

  add(from: number, to: number, trail: Trail): void {
    const seat = this.room.seat(from, to, trail);
    this.append(seat, seat);
  }

  take(queue: Queue): void {
    if (queue.first === NONE) return;
    this.append(queue.first, queue.last);
    queue.first = NONE;
  }

  private append(first: number, last: number): void {
    if (this.first === NONE) this.first = first;
    else this.room.link(this.last, first);
    this.last = last;
  }
}
