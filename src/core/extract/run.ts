import type { ByteRange, ByteSource } from '../stream/byte-source.ts';
import type { JsonLocation } from '../stream/location.ts';
import type { Checkpoint } from '../stream/reader-options.ts';
import { NotUniqueError } from './errors.ts';
import { Filters } from './filters.ts';
import type { Findings } from './findings.ts';
import type { ExtractMode } from './mode.ts';
import type { PathQuery } from './query.ts';
import { rewindable, type Spool } from './rewindable-source.ts';
import { RovingReader, sideReader } from './roving-reader.ts';
import type { Tally } from './tally.ts';
import type { Trail } from './trail.ts';
import { type Outlet, WaitingRoom } from './waiting-room.ts';
import { type SavedFrame, Walker } from './walker.ts';

/**
 * Once the kernel has taken nothing for this many steps, as in lenient or very deep text, it is asked only this often.
 * It is a prime, so as not to fall on the same member of every row.
 */
const STEPS_PER_TRY = 17;

export interface ExtractOptions {
  /** The default is `all`. */
  readonly mode?: ExtractMode;
  readonly lenient?: boolean;
  /** One document a line. The query runs on each, and the mode counts the matches of all together. */
  readonly lines?: boolean;
  /** Keeps the path of each match, which costs time, and memory while matches wait. */
  readonly paths?: boolean;
  /** Where the bytes of a pipe go that must be read again and do not fit in 8 MB of memory. */
  readonly spool?: Spool;
  /**
   * False runs the query without WebAssembly, with the same results.
   * @internal
   */
  readonly kernel?: boolean;
  /**
   * How much to ask of the source at a time.
   * @internal
   */
  readonly bufferBytes?: number;
}

/** All that a run needs to go on from between two steps, in document order. It is plain data. */
export interface Snapshot {
  readonly reader: Checkpoint;
  readonly frames: readonly SavedFrame[];
  readonly roots: readonly Findings[];
}

export interface RunOptions extends ExtractOptions {
  /** Resumes here. Matches then come as they end. */
  readonly from?: Snapshot;
  /** Called for each match in document order, with the reader before it. Matches then come as they end. */
  readonly beforeMatch?: (reader: RovingReader) => void;
}

/** One run of a query on a source, in one of the three modes. Its owner calls `step` until that returns false. */
export class Run {
  /** Can give the bytes of a match again for as long as `onMatch` runs, even if the input is a pipe. */
  readonly source: ByteSource;
  readonly reader: RovingReader;
  readonly walker: Walker;
  matchCount = 0;
  stoppedEarly = false;
  private readonly filters: Filters;
  private readonly room: WaitingRoom;
  private documentFrom = 0;
  private isDelivering = false;
  private stepsSinceStride = 0;
  private readonly places: JsonLocation[] = [];
  /** In the mode `unique`, the match is held back until the end shows that it is the only one. */
  private held: (ByteRange & { readonly trail: Trail }) | undefined;

  constructor(
    source: ByteSource,
    query: PathQuery,
    private readonly options: RunOptions,
    private readonly onMatch: Outlet['add'],
  ) {
    const { mode = 'all', lenient, lines, kernel, bufferBytes, paths = false, from, beforeMatch } = options;
    this.source = rewindable(source, () => this.neededFrom(), options.spool);
    this.reader = new RovingReader(this.source, { lenient, lines, kernel, bufferBytes, from: from?.reader });
    this.filters = new Filters(this.reader, sideReader(this.source, { lenient, kernel }), query.segments);
    this.room = new WaitingRoom(paths);
    const outlet: Outlet = {
      add: (from, to, trail) => (mode === 'unique' ? (this.held = { from, to, trail }) : this.deliver(from, to, trail)),
      take: (queue) => this.room.drain(queue, outlet),
    };
    this.walker = new Walker(this.reader, query.segments, {
      outlet,
      passes: this.filters.passes,
      effort: this.filters.effort,
      room: mode === 'all' && !from && !beforeMatch ? this.room : undefined,
      keepsPaths: paths,
      outermostOnly: mode === 'first',
      beforeMatch: mode === 'unique' ? () => this.notePlace() : beforeMatch && (() => beforeMatch(this.reader)),
    });
    if (from) {
      this.walker.restore(from.frames);
      this.filters.restore(from.roots);
    }
  }

  /**
   * Takes one step of the walk, or returns false at the end.
   * @throws JsonReadError, PathLimitError or NotUniqueError, after handing out all matches that were complete.
   */
  step(): boolean {
    const { walker } = this;
    if (this.stoppedEarly) return false;
    try {
      if (!walker.isInside && !this.beginDocument()) return this.end();
      walker.step();
    } catch (error) {
      this.salvage(error);
      throw error;
    }
    this.stoppedEarly = this.options.mode === 'first' && this.matchCount > 0;
    return true;
  }

  /**
   * After a step, takes at once as many more as the kernel can, perhaps none, and adds them to the tally.
   * @throws As `step` does.
   */
  stride(tally: Tally): void {
    if (this.stoppedEarly || (++this.stepsSinceStride > STEPS_PER_TRY && this.stepsSinceStride % STEPS_PER_TRY !== 0))
      return;
    try {
      while (this.walker.stride(tally)) this.stepsSinceStride = 0;
    } catch (error) {
      this.salvage(error);
      throw error;
    }
  }

  snapshot(): Snapshot {
    return { reader: this.reader.checkpoint(), frames: this.walker.save(), roots: this.filters.save() };
  }

  private beginDocument(): boolean {
    const { reader, filters, walker } = this;
    walker.fate = 'read';
    if (reader.peek() === 'END_DOCUMENT') return false;
    this.documentFrom = reader.byteOffset;
    filters.beginDocument();
    return true;
  }

  private end(): false {
    if (this.options.mode !== 'unique') return false;
    if (!this.held) throw new NotUniqueError([]);
    this.deliver(this.held.from, this.held.to, this.held.trail);
    return false;
  }

  private salvage(error: unknown): void {
    if (this.isDelivering || error instanceof NotUniqueError) return;
    this.walker.abandon();
    if (this.held) this.deliver(this.held.from, this.held.to, this.held.trail);
  }

  private deliver(from: number, to: number, trail: Trail): void {
    // A union may select the first match twice.
    if (this.options.mode === 'first' && this.matchCount > 0) return;
    this.matchCount++;
    // If `onMatch` throws, the flag stays set, and it is not called again.
    this.isDelivering = true;
    this.onMatch(from, to, trail);
    this.isDelivering = false;
  }

  private notePlace(): void {
    if (this.places.push(this.reader.location()) > 1) throw new NotUniqueError(this.places);
  }

  private neededFrom(): number {
    const forRoot = this.filters.refersToRoot ? this.documentFrom : Infinity;
    return Math.min(this.walker.neededFrom, this.room.earliestByte, this.held?.from ?? Infinity, forRoot);
  }
}
