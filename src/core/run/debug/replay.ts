import { sourceOfMatch } from '../../extract/extract.ts';
import type { JsonInput, TextTokens } from '../../gson/io/text-tokens.ts';
import type { ReaderCall } from '../../gson/observe/observer.ts';
import { observingWrites } from '../../gson/observe/write-observer.ts';
import { environment } from '../../jvm/environment.ts';
import type { ByteSource } from '../../stream/byte-source.ts';
import { textSource } from '../../stream/memory-source.ts';
import type { Binder } from '../binder.ts';
import { attempt, RunStopped } from '../failure.ts';
import type { SelectedInput } from '../inputs.ts';
import { readingAhead } from '../read-ahead.ts';
import { prepareRun, type Run, type StartRun } from '../run.ts';
import type { RunSpec } from '../spec.ts';
import { tracking } from '../trace.ts';
import { Digest } from './digest.ts';
import { isBoundary, type Leap, type PlacedMatch, type Segment, unpackMatches } from './segments.ts';
import { type LiveStep, Stepper, type StepWatcher } from './stepper.ts';

/** Which part of a recorded run to play. Both are texts from its `SegmentTable`. */
export interface Excerpt {
  /** In order, with none left out between them. */
  readonly segments: readonly string[];
  readonly warmUps: readonly string[];
}

/** A run to step through. */
export interface DebugSpec extends RunSpec {
  /** Each text is read without steps, and the steps are those of `toJson` on its value. A program writes for itself. */
  readonly writesBack?: boolean;
}

export interface ReplayOptions {
  /** Left out, the run is played from its start. */
  readonly excerpt?: Excerpt;
  /** Without an excerpt: steps are counted from this match on, which makes a late one quick to reach. */
  readonly fromMatch?: number;
}

export interface ReplayWatcher extends StepWatcher {
  /** Only in a run from the start. */
  beginText?(input: SelectedInput): void;
  /** Only in an excerpt. */
  beginSegment?(segment: Segment): void;
}

export interface Replayed<Watcher> {
  readonly watcher: Watcher;
  readonly stepper: Stepper;
  readonly run: Run;
  /** The segment that was played last, as an excerpt. Undefined if the run had to be played from its start. */
  readonly lastSegment: Excerpt | undefined;
}

export type Watch<Watcher> = (stepper: Stepper, run: Run) => Watcher;

/** Plays one run, or parts of it, as often as is needed. */
export class Replayer {
  private constructor(
    private readonly source: ByteSource,
    private readonly start: StartRun,
    private readonly playText: PlayText,
  ) {}

  static async of(spec: DebugSpec, source: ByteSource): Promise<Replayer> {
    return new Replayer(source, await prepareRun(spec), spec.writesBack ? writeBack : read);
  }

  /** A run that nobody watches. */
  plainRun(source: ByteSource): Run {
    return this.start({ input: source });
  }

  /**
   * Plays until the watcher is done. If an excerpt does not go as it did in the whole run, because the code keeps state
   * from one value to the next, a new watcher is shown the run from its start.
   */
  play<Watcher extends ReplayWatcher>(watch: Watch<Watcher>, options: ReplayOptions = {}): Replayed<Watcher> {
    const { excerpt, fromMatch = 0 } = options;
    return (excerpt && this.playExcerpt(watch, excerpt)) ?? this.playFromStart(watch, excerpt ? 0 : fromMatch);
  }

  private playFromStart<Watcher extends ReplayWatcher>(watch: Watch<Watcher>, fromMatch: number): Replayed<Watcher> {
    const run = this.plainRun(this.source);
    const stepper = new Stepper();
    const watcher = watch(stepper, run);
    const stopIfDone = (): void => {
      if (watcher.isDone) throw new RunStopped();
    };
    stepper.watchers = [watcher, { step: stopIfDone }];
    let matchCount = 0;
    run.tryToPlay({
      aroundCode(code) {
        if (run.entry === 'main') return observingWrites(stepper.writes, () => watched(stepper, code));
        return fromMatch > 0 ? code() : watched(stepper, code);
      },
      bind: (binder, input) => {
        if (matchCount++ < fromMatch) return void attempt(() => binder.read(input));
        watcher.beginText?.(input);
        this.playText(stepper, binder, input);
        stopIfDone();
      },
    });
    return { watcher, stepper, run, lastSegment: undefined };
  }

  private playExcerpt<Watcher extends ReplayWatcher>(
    watch: Watch<Watcher>,
    excerpt: Excerpt,
  ): Replayed<Watcher> | undefined {
    const run = this.plainRun(this.source);
    const stepper = new Stepper();
    const watcher = watch(stepper, run);
    const player = new SegmentPlayer(stepper, run, this.playText);
    const { segments, warmUps } = excerpt;
    const first = parsed(segments[0]);
    let played = segments[0];
    const bind = (binder: Binder): void => {
      for (const segment of warmUps.map(parsed).filter(({ start }) => start.steps < first.start.steps))
        player.play(binder, segment, []);
      for (played of segments) {
        const segment = parsed(played);
        watcher.beginSegment?.(segment);
        player.play(binder, segment, [watcher]);
        if (watcher.isDone) break;
      }
    };
    try {
      run.inside(() => {
        stepper.watchers = first.start.steps === 0 ? [player, watcher] : [player];
        const binder = run.createBinder((code) => watched(stepper, code));
        if (!binder) throw new Diverged();
        bind(binder);
      });
    } catch (error) {
      // Whatever else ends it early is met again from the start, where it is dealt with.
      if (error instanceof Diverged || !(error instanceof RunStopped)) return undefined;
    }
    return { watcher, stepper, run, lastSegment: { segments: [played], warmUps } };
  }
}

const parsed = (text: string): Segment => JSON.parse(text) as Segment;

function watched<Result>(stepper: Stepper, code: () => Result): Result {
  try {
    return tracking(stepper, code);
  } catch (error) {
    if (!(error instanceof RunStopped)) for (const watcher of stepper.watchers) watcher.failed?.(error);
    throw error;
  }
}

type PlayText = (stepper: Stepper, binder: Binder, input: JsonInput) => void;

const read: PlayText = (stepper, binder, input) => void attempt(() => watched(stepper, () => binder.read(input)));

const writeBack: PlayText = (stepper, binder, input) => {
  const bound = attempt(() => binder.read(input));
  if ('value' in bound)
    attempt(() => watched(stepper, () => stepper.writes.writeBack(binder, bound.value, input.origin?.path() ?? [])));
};

class Diverged extends RunStopped {}
class SegmentEnded extends RunStopped {}

/** Plays segments in one run. The first must be the run's first, whose steps begin with the code that makes the `Gson`. */
class SegmentPlayer implements StepWatcher {
  private readonly document: ByteSource;
  private digest: Digest;
  private endStep = Infinity;
  private isFirstSegment = true;
  private pendingLeap: { readonly leap: Leap; readonly input: JsonInput } | undefined = undefined;

  constructor(
    private readonly stepper: Stepper,
    private readonly run: Run,
    private readonly playText: PlayText,
  ) {
    this.document = readingAhead(run.environment.input);
    this.digest = new Digest(stepper);
    stepper.beforeReaderStep = (event) => this.beforeReaderStep(event);
  }

  step(step: LiveStep): void {
    if (step.index >= this.endStep) throw new Diverged();
    this.digest.add(step);
    // The first segment needs no checking, and may be the whole run.
    if (this.isFirstSegment && this.stepper.watchers.some(({ isDone }) => isDone)) throw new RunStopped();
  }

  /** @throws Diverged unless it went as recorded. */
  play(binder: Binder, segment: Segment, watchers: readonly StepWatcher[]): void {
    const { stepper } = this;
    stepper.watchers = [this, ...watchers];
    this.endStep = segment.endStep;
    this.isFirstSegment = segment.start.steps === 0;
    if (!this.isFirstSegment) {
      stepper.counts = { ...segment.start };
      stepper.readerOffset = segment.readerOffset;
      stepper.writes.resumeAt(segment.writerOffset);
      this.digest = new Digest(stepper);
    }
    try {
      unpackMatches(segment).forEach((match, index) =>
        this.read(binder, match, index === 0 ? segment.leap : undefined),
      );
    } catch (error) {
      if (!(error instanceof SegmentEnded)) throw error;
    }
    if (this.pendingLeap || this.digest.finish(this.run.program.classes) !== segment.digest) throw new Diverged();
  }

  private read(binder: Binder, match: PlacedMatch | undefined, leap: Leap | undefined): void {
    const { budget } = environment();
    budget.renew();
    const input: JsonInput = {
      source: budget.watch(match ? sourceOfMatch({ ...match, source: this.document }) : this.document),
      origin: { byteOffset: match?.from ?? 0, path: () => match?.path ?? [] },
    };
    this.pendingLeap = leap && { leap, input };
    this.stepper.isMuted = leap !== undefined;
    this.playText(this.stepper, binder, leap ? { source: textSource(leap.opening) } : input);
    if (this.pendingLeap) throw new Diverged();
  }

  private beforeReaderStep(event: ReaderCall): void {
    const { stepper, pendingLeap } = this;
    if (!pendingLeap) {
      if (stepper.counts.steps === this.endStep && !stepper.isMuted && isBoundary(stepper, event))
        throw new SegmentEnded();
      return;
    }
    const { leap, input } = pendingLeap;
    const { reader } = event;
    const tokens = reader.tokens as TextTokens;
    if (!event.method.startsWith('begin') || tokens.depth < leap.checkpoint.levels.flat().length - 1) return;
    const chain = stepper.reading?.chain() ?? [];
    if (chain.length !== leap.readings.length) throw new Diverged();
    chain.forEach((reading, level) => {
      const { earlier, ...place } = leap.readings[level];
      Object.assign(reading, place, { leaptOver: earlier });
    });
    reader.tokens = tokens.leapTo(input, leap.checkpoint);
    this.pendingLeap = undefined;
    stepper.isMuted = false;
  }
}
