// Paths in the kernel. The walker stays in charge: after each of its steps it lets the kernel take the children that lie
// whole in the window, and it steps through whatever the kernel leaves.

import { CLOSE_BRACE, CLOSE_BRACKET, COMMA } from '../../stream/ascii.ts';
import type { Cursor } from '../../stream/cursor.ts';
import { Kernel } from '../../stream/kernel/kernel.ts';
import type { Nesting } from '../../stream/nesting.ts';
import type { Fate } from '../fate.ts';
import type { Segment } from '../query.ts';
import type { Sums } from '../tally.ts';
import type { Trail } from '../trail.ts';
import { MAX_INDEX, Program } from './program.ts';

type Constant = 'PROGRAM' | 'PROGRAM_BYTES' | 'TAPE' | 'THREADS' | 'WALKED' | 'TALLY' | 'MATCHES' | 'MAX_MATCHES';

/** See `stream/kernel/assembly` for what each does. */
type PathExports = Record<Constant, { value: number }> & {
  entryFrom(start: number, at: number): number;
  startTally(fate: number, at: number): void;
  walk(first: number, firstIndex: number, maxMatches: number, maxPasses: number, tail: number): void;
};

// The fields of `Entry`, `Walked`, `Match` and `Tally` there.
const [ENTRY_NAME, ENTRY_FROM, ENTRY_TO, ENTRY_NEXT, ENTRY_PARENT, ENTRY_INDEX] = [0, 2, 3, 4, 7, 8];
const [CHILDREN, TOKENS, MATCH_COUNT, LAST_CHILD] = [0, 1, 2, 3];
const [THREAD, LANE, CHILD, FROM, TO, ENTRY, MATCH_FIELDS] = [0, 1, 2, 3, 4, 5, 6];
const [MATCHED_BYTES, MATCHED_TOKENS, SKIPPED_BYTES, SKIPPED_TOKENS, LAST_FATE] = [0, 1, 2, 3, 4];
const FATES: readonly Fate[] = ['read', 'matched', 'skipped'];
export const MAX_KERNEL_THREADS = 16;

/** The kernel recurses into a value, so a deeper one is left to the walker. */
const MAX_LEVELS = 64;
/** Besides one for each selector. A value that needs more is left to the walker, which counts its effort. */
const PASSES = 8;

export interface StrideRequest {
  /** The whole query. One reader must always bring the same. */
  readonly segments: readonly Segment[];
  /** Which of them apply to the container that the reader is in. */
  readonly threads: readonly { readonly segment: number }[];
  readonly firstIndex: number;
  /** Takes no child that holds a match. */
  readonly stopsAtMatch: boolean;
  /** That of the token before. */
  readonly lastFate: Fate;
  readonly keepsPaths: boolean;
  /** The container's. */
  readonly trail: Trail;
}

/** `lane` is the selector that led to the match, or one past the last for a descent. `child` counts from the stride's first. */
type MatchVisitor = (thread: number, lane: number, child: number, from: number, to: number, trail: Trail) => void;

/** What the kernel made of some children. It holds none of the kernel's memory. */
export interface Stride extends Sums {
  readonly children: number;
  readonly tokens: number;
  /** Child by child, and within each thread and lane in the RFC's order. */
  forEachMatch(visit: MatchVisitor): void;
}

/** A kernel of its own, so that its tape outlasts whatever reads the matches or skips a value. */
class PathKernel extends Kernel {
  private readonly paths = this.wasm as unknown as PathExports;
  private readonly words = new Int32Array(this.memory.buffer);
  private readonly tape = this.paths.TAPE.value;
  private readonly threads = this.paths.THREADS.value >> 2;
  private readonly walked = this.paths.WALKED.value >> 2;
  private readonly tally = this.paths.TALLY.value >> 2;
  private readonly matches = this.paths.MATCHES.value >> 2;
  private readonly maxMatches = this.paths.MAX_MATCHES.value;

  private program: Program | undefined;
  private programCursorId = 0;
  /** The entry that the last stride began at, or 0 if the tape is not of this window; and where the cursor was. */
  private entry = 0;
  private entryCursor = 0;

  /** Moves the cursor, which must be after a value or an opening bracket, over whole children. Undefined if none. */
  stride(cursor: Cursor, nesting: Nesting, maxDepth: number, request: StrideRequest): Stride | undefined {
    const { paths, words, walked, tally } = this;
    const { depth } = nesting;
    const program = this.programFor(cursor, request.segments);
    const tail = this.setThreads(program, request, nesting.isArray(depth));
    if (tail === undefined) return undefined;
    const first = this.wholeChild(cursor, nesting, Math.min(maxDepth, depth + MAX_LEVELS));
    if (first === 0) return undefined;
    const from = this.addressOf(cursor);
    paths.startTally(FATES.indexOf(request.lastFate), from);
    paths.walk(
      first,
      request.firstIndex,
      request.stopsAtMatch ? 0 : this.maxMatches,
      PASSES + program.selectorCount,
      tail,
    );
    const children = words[walked + CHILDREN];
    if (children === 0) return undefined;

    const addressToOffset = cursor.byteOffset - from;
    const last = words[walked + LAST_CHILD];
    this.move(cursor, from, this.field(last, ENTRY_TO));
    nesting.indexes[depth] += children;
    nesting.separator = COMMA;
    if (this.field(last, ENTRY_NAME) !== 0) nesting.names[depth] = this.nameAt(this.field(last, ENTRY_NAME));

    const found = words.slice(this.matches, this.matches + MATCH_FIELDS * words[walked + MATCH_COUNT]);
    const trails = request.keepsPaths ? this.trailsOf(found, request.trail, depth === 0) : undefined;
    return {
      children,
      tokens: words[walked + TOKENS],
      matchedBytes: words[tally + MATCHED_BYTES],
      matchedTokens: words[tally + MATCHED_TOKENS],
      skippedBytes: words[tally + SKIPPED_BYTES],
      skippedTokens: words[tally + SKIPPED_TOKENS],
      lastFate: FATES[words[tally + LAST_FATE]],
      forEachMatch(visit) {
        for (let at = 0, index = 0; at < found.length; at += MATCH_FIELDS, index++) {
          const from = found[at + FROM] + addressToOffset;
          const to = found[at + TO] + addressToOffset;
          visit(found[at + THREAD], found[at + LANE], found[at + CHILD], from, to, trails?.[index]);
        }
      },
    };
  }

  /** A value must lie whole in the window, so that is filled at once. */
  protected override load(cursor: Cursor): void {
    super.load(cursor, Infinity);
    this.entry = 0;
  }

  private programFor({ id }: Cursor, segments: readonly Segment[]): Program {
    if (this.program && id === this.programCursorId) return this.program;
    const from = this.paths.PROGRAM.value;
    this.programCursorId = id;
    return (this.program = new Program(segments, this.memory.buffer, from, from + this.paths.PROGRAM_BYTES.value));
  }

  /** Returns how many of an array's last elements the kernel must leave, or undefined if the threads are not for it. */
  private setThreads(
    { entrances }: Program,
    { threads, firstIndex }: StrideRequest,
    isArray: boolean,
  ): number | undefined {
    let word = this.threads;
    let tail = 0;
    for (const { segment } of threads) {
      const entrance = entrances.get(segment);
      if (!entrance) return undefined;
      if (isArray && entrance.needsLength) {
        if (threads.length > 1 || entrance.tail === 0) return undefined;
        tail = entrance.tail;
      }
      this.words[word++] = entrance.address;
    }
    this.words[word] = 0;
    return firstIndex < MAX_INDEX ? tail : undefined;
  }

  /** The entry of the next child, or 0. Reading on for a child that is cut is cheaper than the walker's steps through it. */
  private wholeChild(cursor: Cursor, nesting: Nesting, maxDepth: number): number {
    for (;;) {
      const entry = this.entryAt(this.addressOf(cursor), nesting, maxDepth);
      if (entry !== 0 && this.field(entry, ENTRY_NEXT) !== 0) return entry;
      const first = entry === 0 ? 0 : this.memory[this.field(entry, ENTRY_FROM)];
      if (first === CLOSE_BRACE || first === CLOSE_BRACKET || !cursor.topUp()) return 0;
    }
  }

  /** The entry that comes next, or 0. The tape is recorded anew only once the cursor has left it. */
  private entryAt(address: number, nesting: Nesting, maxDepth: number): number {
    const isOnTape = this.entry !== 0 && address >= this.entryCursor;
    this.entryCursor = address;
    this.entry = isOnTape ? this.paths.entryFrom(this.entry, address) : 0;
    if (this.entry === 0 && this.takeSteps(true, nesting, address, this.validEnd, maxDepth) > address)
      this.entry = this.tape;
    return this.entry;
  }

  private trailsOf(found: Int32Array, outer: Trail, areDocuments: boolean): Trail[] {
    const known = new Map<number, Trail>();
    const trailOf = (entry: number): Trail => {
      const parent = this.field(entry, ENTRY_PARENT);
      if (parent === 0 && areDocuments) return undefined;
      if (parent !== 0 && !known.has(parent)) known.set(parent, trailOf(parent));
      const name = this.field(entry, ENTRY_NAME);
      return {
        parent: parent === 0 ? outer : known.get(parent),
        key: name === 0 ? this.field(entry, ENTRY_INDEX) : this.nameAt(name),
      };
    };
    return Array.from({ length: found.length / MATCH_FIELDS }, (_, match) =>
      trailOf(found[match * MATCH_FIELDS + ENTRY]),
    );
  }

  private field(entry: number, field: number): number {
    return this.words[(entry >> 2) + field];
  }
}

let shared: PathKernel | undefined;

/** Only for a platform that has a `sharedKernel`. */
export function pathKernel(): PathKernel {
  return (shared ??= new PathKernel());
}
