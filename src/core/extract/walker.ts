import type { PathStep } from '../stream/location.ts';
import type { JsonToken } from '../stream/tokens.ts';
import type { Effort } from './effort.ts';
import { PathLimitError } from './errors.ts';
import type { Fate } from './fate.ts';
import { MAX_KERNEL_THREADS, type Stride } from './kernel/path-kernel.ts';
import { DOCUMENTS } from './kernel/program.ts';
import { Lanes } from './lanes.ts';
import { isReordering, type Segment, type Selector, type Test } from './query.ts';
import type { Mark, RovingReader } from './roving-reader.ts';
import { scout, type ScoutPosition } from './scout.ts';
import { appliesToObjects, isSpentInArray, type LazyLength, selectsIndex } from './selection.ts';
import type { Tally } from './tally.ts';
import type { Trail } from './trail.ts';
import type { Outlet, WaitingRoom } from './waiting-room.ts';

const MAX_THREADS = 1_000_000;

/** One way in which the query has reached a container: the segment to apply to it, and where the results go. */
interface Thread {
  readonly segment: number;
  readonly outlet: Outlet;
  lanes: Lanes | undefined;
}

/** A container that the walker has entered. */
interface Frame {
  readonly isArray: boolean;
  readonly from: number;
  readonly trail: Trail;
  readonly threads: readonly Thread[];
  /** If the container is a match itself: who gets it once its end is known. */
  readonly outlets: readonly Outlet[] | undefined;
  /** The name of the only member that any thread can select, if there is just one. */
  soleName?: string;
  /** Of the next element. */
  index: number;
  scout: ScoutPosition | undefined;
}

/** A frame as plain data, from which a walk in document order can resume. */
export interface SavedFrame extends Pick<Frame, 'isArray' | 'from' | 'index' | 'scout'> {
  readonly segments: readonly number[];
  readonly isMatch: boolean;
}

/** Spares a walk the containers that an earlier one has been through. */
export interface WalkMemory {
  isWorthKeeping(containerFrom: number): boolean;
  /** Where the results of `segment` on the container at `from` go. Undefined if `outlet` has got them already. */
  enter(segment: Segment, from: number, outlet: Outlet): Outlet | undefined;
  leave(from: number): void;
}

export interface WalkOptions {
  /** Gets each match once its end has been read. */
  readonly outlet: Outlet;
  /** Decides a filter for the value at the mark, and leaves the reader before or after that value. */
  readonly passes: (test: Test, candidate: Mark) => boolean;
  readonly effort: Effort;
  readonly memory?: WalkMemory;
  /** With a room to wait in, matches arrive in the RFC's order. Without, they arrive as they end. */
  readonly room?: WaitingRoom;
  readonly keepsPaths?: boolean;
  /** Looks for no match inside a match. */
  readonly outermostOnly?: boolean;
  /** Called for each match in document order, with the reader before it. */
  readonly beforeMatch?: () => void;
}

/**
 * Takes a query through one value in a single pass, a step at a time. Whether a child is selected is settled before it
 * is entered, by looking ahead where a filter or a negative index needs that. All that no thread reaches is skipped.
 */
export class Walker implements LazyLength {
  /** What the latest step did with the tokens from `spanFrom` to the reader's place. */
  fate: Fate = 'read';
  spanFrom = 0;
  spanFirstToken = 0;
  /** Where the match that the latest step began starts, or -1. */
  matchFrom = -1;
  /** The most segments that have led to a value, and where the first such value is. */
  furthest = { segmentCount: 0, byteOffset: 0 };
  private readonly frames: Frame[] = [];
  /** Stands for JSON Lines as a frame's threads do for its children. */
  private readonly documentThreads: readonly Thread[];
  private threadCount = 0;
  /** The open frames that are matches. */
  private readonly openMatches: Frame[] = [];

  // The value being decided: where it starts, and what the selectors have made of it so far.
  private start: Mark | undefined;
  private threads: Thread[] | undefined;
  private outlets: Outlet[] | undefined;
  private heldFrom = Infinity;

  constructor(
    private readonly reader: RovingReader,
    private readonly segments: readonly Segment[],
    private readonly options: WalkOptions,
  ) {
    this.documentThreads = [{ segment: DOCUMENTS, outlet: options.outlet, lanes: undefined }];
  }

  /** Whether a value has been begun and not finished. */
  get isInside(): boolean {
    return this.frames.length > 0;
  }

  /** The first byte that the walk may still go back to or give out as part of a match. */
  get neededFrom(): number {
    return Math.min(this.reader.byteOffset, this.heldFrom, this.openMatches.at(0)?.from ?? Infinity);
  }

  /** Consumes the value before which the reader stands. */
  walk(): void {
    do this.step();
    while (this.frames.length > 0);
  }

  /** Consumes an opening bracket, a child whole, or all that is left of a container. */
  step(): void {
    const { reader, frames } = this;
    this.fate = 'read';
    this.matchFrom = -1;
    const hasNext = reader.hasNext();
    this.spanFrom = reader.byteOffset;
    this.spanFirstToken = reader.tokenCount;
    if (frames.length === 0) return this.visitRoot();

    const frame = frames[frames.length - 1];
    const isInMatch = this.openMatches.length > 0;
    if (hasNext && !(frame.isArray && this.isSpent(frame))) {
      this.visitChild(frame);
    } else {
      if (hasNext) this.fate = 'skipped';
      this.leave(frame);
    }
    if (isInMatch) this.fate = 'matched';
  }

  /**
   * After a step, lets the kernel take the next children as far as it can take them whole, with the same results as
   * steps have. They go straight into the tally, and leave `furthest` as it is. Returns false if it took none.
   */
  stride(tally: Tally): boolean {
    const { reader, options } = this;
    const frame = this.frames.at(-1);
    const threads = frame?.threads ?? this.documentThreads;
    if (threads.length > MAX_KERNEL_THREADS) return false;
    const { byteOffset: from, tokenCount: firstToken } = reader;
    const stride = reader.stride({
      segments: this.segments,
      threads,
      firstIndex: frame?.isArray ? frame.index : 0,
      // With no room, each match needs the reader before it or ends the run.
      stopsAtMatch: !options.room || sharesOutlet(threads),
      lastFate: this.fate,
      keepsPaths: options.keepsPaths ?? false,
      trail: frame?.trail,
    });
    if (!stride) return false;
    if (this.openMatches.length > 0) {
      tally.add('matched', from, reader.byteOffset, firstToken, reader.tokenCount);
    } else {
      tally.addSums(stride, reader.byteOffset, reader.tokenCount);
      this.fate = stride.lastFate;
    }
    this.heldFrom = from;
    deliver(stride, threads, frame?.isArray ? frame : undefined);
    this.heldFrom = Infinity;
    return true;
  }

  /** After a fault: passes on the matches that still wait for their turn. */
  abandon(): void {
    for (const frame of this.frames.toReversed()) closeLanes(frame);
  }

  save(): SavedFrame[] {
    return this.frames.map(({ isArray, from, index, scout, threads, outlets }) => {
      const segments = [...new Set(threads.map((thread) => thread.segment))];
      return { isArray, from, index, scout, segments, isMatch: outlets !== undefined };
    });
  }

  restore(saved: readonly SavedFrame[]): void {
    const { outlet } = this.options;
    for (const { isArray, from, index, scout, segments, isMatch } of saved) {
      const threads = segments.map((segment) => ({ segment, outlet, lanes: undefined }));
      this.push({ isArray, from, trail: undefined, threads, outlets: isMatch ? [outlet] : undefined, index, scout });
    }
  }

  lengthUpTo(limit: number): number {
    const frame = this.frames[this.frames.length - 1];
    frame.scout = scout(this.reader, this.markStart(), frame.scout, limit);
    return Math.min(frame.scout.count, limit);
  }

  private visitRoot(): void {
    const token = this.reader.peek();
    this.reach(0, this.options.outlet, token);
    this.act(token, this.spanFrom, this.spanFirstToken, undefined);
  }

  private visitChild(frame: Frame): void {
    const { reader, segments } = this;
    const key = frame.isArray ? frame.index++ : reader.nextName();
    if (frame.soleName !== undefined && key !== frame.soleName) {
      // The commonest step of all, which needs none of the bookkeeping below.
      this.fate = 'skipped';
      return reader.skipValue();
    }
    this.options.effort.spend(frame.threads.length);
    const token = reader.peek();
    const { byteOffset: from, tokenCount: firstToken } = reader;
    const isContainer = token === 'BEGIN_OBJECT' || token === 'BEGIN_ARRAY';
    for (const { segment, outlet, lanes } of frame.threads) {
      const { selectors, descendant } = segments[segment];
      for (let lane = 0; lane < selectors.length; lane++) {
        if (this.selects(selectors[lane], key)) this.reach(segment + 1, lanes?.outletOf(lane) ?? outlet, token);
      }
      if (descendant && isContainer) this.reach(segment, lanes?.outletOf(selectors.length) ?? outlet, token);
    }
    const wanted = this.options.keepsPaths && (this.threads ?? this.outlets);
    if (!this.act(token, from, firstToken, wanted ? { parent: frame.trail, key } : undefined)) {
      advanceLanes(frame, frame.isArray ? frame.index : key);
    }
  }

  private selects(selector: Selector, key: PathStep): boolean {
    switch (selector.kind) {
      case 'name':
        return key === selector.name;
      case 'wildcard':
        return true;
      case 'filter':
        return this.options.passes(selector.test, this.markStart());
      case 'index':
      case 'slice':
        return typeof key === 'number' && selectsIndex(selector, key, this);
    }
  }

  /** Notes that the value being decided is reached with `segment` left to apply. */
  private reach(segment: number, outlet: Outlet, token: JsonToken): void {
    if (segment > this.furthest.segmentCount) this.furthest = { segmentCount: segment, byteOffset: this.spanFrom };
    if (segment === this.segments.length) {
      if (this.outlets) this.outlets.push(outlet);
      else this.outlets = [outlet];
    } else if (canSelectIn(this.segments[segment], token)) {
      const thread = { segment, outlet, lanes: undefined };
      if (this.threads) this.threads.push(thread);
      else this.threads = [thread];
    }
  }

  private markStart(): Mark {
    this.heldFrom = (this.start ?? this.reader).byteOffset;
    return (this.start ??= this.reader.markForLookAhead());
  }

  /** Enters the value that has been decided, and returns true; or else consumes it whole. */
  private act(token: JsonToken, from: number, firstToken: number, trail: Trail): boolean {
    const { reader, options, start, outlets } = this;
    let threads = outlets && options.outermostOnly ? undefined : this.threads;
    if (threads && options.memory?.isWorthKeeping(from)) threads = this.notRemembered(threads, from, options.memory);
    const isOutermost = this.openMatches.length === 0;
    this.start = this.threads = this.outlets = undefined;
    if (start && (threads || (outlets && options.beforeMatch))) reader.moveTo(start);
    this.heldFrom = outlets ? from : Infinity;

    if (outlets && options.beforeMatch) outlets.forEach(options.beforeMatch);
    if (!outlets && !threads) this.fate = 'skipped';
    if (threads)
      this.enter({ isArray: token === 'BEGIN_ARRAY', from, trail, threads, outlets, index: 0, scout: undefined });
    // A filter that has looked at the value has left the reader after it.
    else if (reader.tokenCount === firstToken) reader.skipValue();

    if (outlets) {
      this.fate = 'matched';
      this.matchFrom = from;
      // A member's name is no part of its match, but it is part of a match around it.
      if (isOutermost) {
        this.spanFrom = from;
        this.spanFirstToken = firstToken;
      }
      if (!threads) for (const outlet of outlets) outlet.add(from, reader.byteOffset, trail);
      this.heldFrom = Infinity;
    }
    return threads !== undefined;
  }

  private notRemembered(threads: readonly Thread[], from: number, memory: WalkMemory): Thread[] | undefined {
    const left: Thread[] = [];
    for (const { segment, outlet: outer } of threads) {
      const outlet = memory.enter(this.segments[segment], from, outer);
      if (outlet) left.push({ segment, outlet, lanes: undefined });
    }
    return left.length > 0 ? left : undefined;
  }

  private enter(frame: Frame): void {
    const { room } = this.options;
    this.reader.skipToken();
    this.push(frame);
    if (!room) return;
    for (const thread of frame.threads) {
      const segment = this.segments[thread.segment];
      if (isReordering(segment)) thread.lanes = new Lanes(segment, thread.outlet, room);
    }
    advanceLanes(frame, frame.isArray ? 0 : undefined);
  }

  private push(frame: Frame): void {
    this.threadCount += frame.threads.length;
    if (this.threadCount > MAX_THREADS) {
      throw new PathLimitError('The path reaches one place in more than 1,000,000 ways. Use fewer ".." or unions');
    }
    frame.soleName = frame.threads.length === 1 ? soleNameOf(this.segments[frame.threads[0].segment]) : undefined;
    this.frames.push(frame);
    if (frame.outlets) this.openMatches.push(frame);
  }

  private leave(frame: Frame): void {
    const { reader, frames } = this;
    reader.skipRest();
    if (frame.outlets) {
      for (const outlet of frame.outlets) outlet.add(frame.from, reader.byteOffset, frame.trail);
      this.openMatches.pop();
    }
    closeLanes(frame);
    this.options.memory?.leave(frame.from);
    this.threadCount -= frame.threads.length;
    frames.pop();
    if (!this.options.room || frames.length === 0) return;
    const parent = frames[frames.length - 1];
    advanceLanes(parent, parent.isArray ? parent.index : reader.level(reader.depth).name);
  }

  private isSpent({ threads, index }: Frame): boolean {
    for (const thread of threads) {
      const { descendant, selectors } = this.segments[thread.segment];
      if (descendant) return false;
      for (const selector of selectors) if (!isSpentInArray(selector, index)) return false;
    }
    return true;
  }
}

/** Only a repeated name does that. Their matches then mingle as they end, which is not the kernel's order. */
function sharesOutlet(threads: readonly Thread[]): boolean {
  return threads.length > 1 && new Set(threads.map(({ outlet }) => outlet)).size < threads.length;
}

/** In an object no lane can open during a stride, which stops before a name that a lane waits for. */
function deliver(stride: Stride, threads: readonly Thread[], array: Frame | undefined): void {
  const hasLanes = array !== undefined && threads.some(({ lanes }) => lanes);
  stride.forEachMatch((thread, lane, child, from, to, trail) => {
    const { lanes, outlet } = threads[thread];
    if (hasLanes) advanceLanes(array, array.index + child);
    (lanes?.outletOf(lane) ?? outlet).add(from, to, trail);
  });
  if (array) advanceLanes(array, (array.index += stride.children));
}

function canSelectIn({ descendant, selectors }: Segment, token: JsonToken): boolean {
  if (token === 'BEGIN_OBJECT') return descendant || selectors.some(appliesToObjects);
  return token === 'BEGIN_ARRAY' && (descendant || selectors.some((selector) => selector.kind !== 'name'));
}

function soleNameOf({ descendant, selectors }: Segment): string | undefined {
  return !descendant && selectors.length === 1 && selectors[0].kind === 'name' ? selectors[0].name : undefined;
}

function advanceLanes({ threads }: Frame, key: PathStep | undefined): void {
  for (const { lanes } of threads) lanes?.advance(key);
}

function closeLanes({ threads }: Frame): void {
  for (const { lanes } of threads) lanes?.close();
}
