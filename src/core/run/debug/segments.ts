import { TextTokens } from '../../gson/io/text-tokens.ts';
import type { ReaderCall } from '../../gson/observe/observer.ts';
import type { EarlierParts } from '../../gson/observe/reports.ts';
import { type Direction, type Grain, GRAINS, type StepCounts } from '../../gson/observe/step-query.ts';
import { preview } from '../../gson/show/preview.ts';
import { currentFrame } from '../../jvm/frame.ts';
import type { JRef } from '../../jvm/object.ts';
import type { Program } from '../../project/program.ts';
import type { ByteRange } from '../../stream/byte-source.ts';
import type { PathStep } from '../../stream/location.ts';
import type { Checkpoint } from '../../stream/reader-options.ts';
import type { SelectedInput } from '../inputs.ts';
import { Digest } from './digest.ts';
import type { LiveStep, Stepper, StepWatcher } from './stepper.ts';

const SEGMENT_STEPS = 3000;
const MAX_WARM_UPS = 16;
/** A checkpoint's size grows with its depth. */
const MAX_LEAP_DEPTH = 16;

/** A match, as its distance from the one before, its length, and its path without the steps that the two share. */
type PackedMatch = [gap: number, length: number, sharedSteps: number, ...rest: PathStep[]];

/** How to get into the middle of a text. */
export interface Leap {
  /** JSON that leads Gson's adapters down to the container, such as `{"films":[`. There the true text takes over. */
  readonly opening: string;
  readonly checkpoint: Checkpoint;
  /** The adapters that are then reading, outermost first. */
  readonly readings: readonly { firstStep: number; from?: number; path: readonly PathStep[]; earlier: EarlierParts }[];
}

/** A stretch of a run that can be played by itself. It starts where none of the user's code is running. */
export interface Segment {
  readonly start: StepCounts;
  readonly readerOffset: number;
  readonly writerOffset: number;
  /** Left out if it starts with a text's first step. */
  readonly leap?: Leap;
  /** The texts that it reads, or null for the whole document. */
  readonly matches: (PackedMatch | null)[];
  /** By their first steps, what adapters return in it that began earlier. Played alone, they would lack parts. */
  readonly results: Record<number, string>;
  endStep: number;
  digest: number;
  isLast: boolean;
}

/** The segments of a run. Each is JSON text, since thousands of objects would hold up the page as they arrive. */
export interface SegmentTable {
  readonly texts: readonly string[];
  /** For each, the counts at its start, and how many bytes had been read and written. */
  readonly starts: Readonly<Record<Grain | Direction, Float64Array>>;
  /** Those in which some statement or adapter runs for the first time, and so may set up what later ones rely on. */
  readonly warmUps: readonly string[];
}

/** Whether a segment may start with this call: one of Gson's own adapters goes on to another element or member. */
export function isBoundary({ reading }: Stepper, { reader, method, result }: ReaderCall): boolean {
  if (method !== 'hasNext' || result !== true || reading?.reader !== reader || reading.holdsState) return false;
  return reader.tokens instanceof TextTokens && reader.tokens.depth <= MAX_LEAP_DEPTH && !currentFrame();
}

export interface PlacedMatch extends ByteRange {
  readonly path: readonly PathStep[];
}

const NO_MATCH: PlacedMatch = { from: 0, to: 0, path: [] };

/** Undefined stands for the whole document. */
export function unpackMatches({ matches }: Segment): (PlacedMatch | undefined)[] {
  let last = NO_MATCH;
  return matches.map((match) => {
    if (!match) return undefined;
    const [gap, length, sharedSteps, ...rest] = match;
    const from = last.to + gap;
    return (last = { from, to: from + length, path: [...last.path.slice(0, sharedSteps), ...rest] });
  });
}

/** Cuts a whole run into segments. */
export class Segmenter implements StepWatcher {
  private readonly texts: string[] = [];
  private readonly starts = { steps: [0], lines: [0], fields: [0], tokens: [0], reading: [0], writing: [0] };
  private readonly warmUps: string[] = [];
  private readonly everSeen = new Set<object>();
  private segment: Segment;
  private digest: Digest;
  private input: SelectedInput | undefined = undefined;
  private lastMatch = NO_MATCH;
  private furthestOffset = 0;

  constructor(
    private readonly stepper: Stepper,
    private readonly program: Program,
  ) {
    this.segment = this.newSegment(undefined);
    this.digest = new Digest(stepper);
    stepper.beforeReaderStep = (event) => {
      if (!this.isDue || !this.input || stepper.isMuted || !isBoundary(stepper, event)) return;
      this.cut(this.leapTo(event.reader.tokens as TextTokens));
      this.addMatch(this.input);
    };
  }

  beginText(input: SelectedInput): void {
    if (this.isDue) this.cut(undefined);
    this.addMatch((this.input = input));
  }

  step(step: LiveStep): void {
    this.digest.add(step);
    const { kind, reading, value, readerOffset } = step;
    if (readerOffset > this.furthestOffset) this.furthestOffset = readerOffset;
    if (kind === 'return' && reading && reading.firstStep < this.segment.start.steps && value !== undefined)
      this.segment.results[reading.firstStep] = this.stepper.quietly(() => preview(value as JRef));
  }

  /** Call it inside the run. */
  finish(): SegmentTable {
    this.close(true);
    const columns = Object.entries(this.starts).map(([name, numbers]) => [name, Float64Array.from(numbers)]);
    const starts = Object.fromEntries(columns) as SegmentTable['starts'];
    return { texts: this.texts, starts, warmUps: this.warmUps };
  }

  private get isDue(): boolean {
    return this.stepper.counts.steps - this.segment.start.steps >= SEGMENT_STEPS;
  }

  private newSegment(leap: Leap | undefined): Segment {
    const { counts, readerOffset, writes } = this.stepper;
    const offsets = { readerOffset, writerOffset: writes.byteLength };
    return { start: { ...counts }, ...offsets, leap, matches: [], results: {}, endStep: 0, digest: 0, isLast: false };
  }

  private cut(leap: Leap | undefined): void {
    this.close(false);
    this.segment = this.newSegment(leap);
    this.digest = new Digest(this.stepper);
    this.lastMatch = NO_MATCH;
    for (const grain of GRAINS) this.starts[grain].push(this.segment.start[grain]);
    this.starts.reading.push(this.furthestOffset);
    this.starts.writing.push(this.segment.writerOffset);
  }

  private close(isLast: boolean): void {
    const { segment, digest, everSeen, warmUps } = this;
    Object.assign(segment, { endStep: this.stepper.counts.steps, digest: digest.finish(this.program.classes), isLast });
    const text = JSON.stringify(segment);
    this.texts.push(text);
    if (warmUps.length >= MAX_WARM_UPS) return;
    const seenCount = everSeen.size;
    for (const each of digest.seen) everSeen.add(each);
    if (everSeen.size > seenCount || warmUps.length === 0) warmUps.push(text);
  }

  private addMatch({ bytes, origin }: SelectedInput): void {
    if (!bytes) return void this.segment.matches.push(null);
    const path = origin.path();
    const last = this.lastMatch;
    let shared = 0;
    while (shared < path.length && path[shared] === last.path[shared]) shared++;
    this.segment.matches.push([bytes.from - last.to, bytes.to - bytes.from, shared, ...path.slice(shared)]);
    this.lastMatch = { ...bytes, path };
  }

  private leapTo(tokens: TextTokens): Leap {
    const steps = tokens.pathSteps();
    const outer = steps.slice(0, tokens.depth - 1);
    const opening = outer.map((step) => (typeof step === 'number' ? '[' : `{${JSON.stringify(step)}:`)).join('');
    const readings = this.stepper.quietly(() =>
      (this.stepper.reading?.chain() ?? []).map((reading) => {
        const { firstStep, from, path } = reading;
        return { firstStep, from, path, earlier: reading.partsSoFar() };
      }),
    );
    const bracket = typeof steps.at(tokens.depth - 1) === 'number' ? '[' : '{';
    return { opening: opening + bracket, checkpoint: tokens.checkpoint(), readings };
  }
}
