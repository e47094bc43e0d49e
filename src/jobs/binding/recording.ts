// `recordRun` goes through a whole run once. With what it keeps, the debugger's other jobs play only the part they need.
import { consumesToken, stepAddress } from '../../core/gson/observe/step-query.ts';
import { preview } from '../../core/gson/show/preview.ts';
import { Refusal } from '../../core/jvm/refusal.ts';
import { shortTypeName } from '../../core/jvm/types.ts';
import { classOf } from '../../core/jvm/values.ts';
import { loadLibrary } from '../../core/libraries/load.ts';
import type { Lane } from '../../core/run/debug/bars.ts';
import { CauseFinder } from '../../core/run/debug/cause.ts';
import { Expression } from '../../core/run/debug/evaluate.ts';
import { LineCounter } from '../../core/run/debug/line-counts.ts';
import { type DebugSpec, Replayer, type ReplayWatcher } from '../../core/run/debug/replay.ts';
import { Segmenter } from '../../core/run/debug/segments.ts';
import type { LiveStep, Stepper } from '../../core/run/debug/stepper.ts';
import { sourceIn } from '../../core/run/debug/texts.ts';
import { ReadingLane, WritingLane } from '../../core/run/debug/timeline.ts';
import { exceptionText } from '../../core/run/debug/window.ts';
import { RunStopped } from '../../core/run/failure.ts';
import type { SelectedInput } from '../../core/run/inputs.ts';
import type { Run } from '../../core/run/run.ts';
import type { ByteSource } from '../../core/stream/byte-source.ts';
import { type JobDocument, specFor } from '../job.ts';
import { addressSearch } from './trace.ts';
import type { CloseUpRequest, EvaluateRequest, Evaluation, Recording } from './trace-messages.ts';

const MAX_STEPS = 200_000_000;
const MAX_STEPS_WITHOUT_INPUT = 5_000_000;
const VALUE_CHARS = 2000;

class WholeRun implements ReplayWatcher {
  readonly segmenter: Segmenter;
  readonly reading: ReadingLane;
  readonly writing: WritingLane;
  readonly causes: CauseFinder;
  readonly lines = new LineCounter();
  isDone = false;
  private lastTokenStep = 0;

  constructor(
    stepper: Stepper,
    run: Run,
    source: ByteSource,
    private readonly writesBack = false,
  ) {
    this.segmenter = new Segmenter(stepper, run.program);
    this.reading = new ReadingLane(stepper, source);
    this.writing = new WritingLane(stepper);
    this.causes = new CauseFinder(stepper, source, sourceIn(run.spec.files));
  }

  beginText(input: SelectedInput): void {
    this.segmenter.beginText(input);
    this.causes.beginText();
  }

  step(step: LiveStep): void {
    this.segmenter.step(step);
    this.reading.step(step);
    this.writing.step(step);
    this.lines.step(step);
    if (!this.causes.isDone) this.causes.step(step);
    // A program may write for ever, but what is written back is held to the input's size by the run's budget.
    if (this.writesBack ? step.isOutput : consumesToken(step) && !step.error) this.lastTokenStep = step.index;
    this.isDone = step.index >= MAX_STEPS || step.index - this.lastTokenStep >= MAX_STEPS_WITHOUT_INPUT;
  }

  missedMember(name: string): void {
    this.causes.missedMember(name);
  }

  failed(error: unknown): void {
    this.causes.failed(error);
  }
}

export async function recordRun(json: JobDocument, request: DebugSpec): Promise<Recording> {
  const replayer = await Replayer.of(specFor(json, request), json.source);
  const { watcher, stepper, run } = replayer.play(
    (stepper, run) => new WholeRun(stepper, run, json.source, request.writesBack),
  );
  const { segmenter, reading, writing, causes, lines, isDone } = watcher;
  return run.inside(() => ({
    counts: stepper.counts,
    isCut: isDone,
    worksByHand: lines.worksByHand,
    lanes: { reading: reading.finish(), writing: writing.finish() },
    cause: causes.cause,
    coverage: isDone ? [] : lines.finish(run),
    segments: segmenter.finish(),
  }));
}

export async function timelineCloseUp(json: JobDocument, request: CloseUpRequest): Promise<Lane> {
  const replayer = await Replayer.of(specFor(json, request), json.source);
  const { direction, closeUp } = request;
  const watch = (stepper: Stepper): ReadingLane | WritingLane =>
    direction === 'writing' ? new WritingLane(stepper, closeUp) : new ReadingLane(stepper, json.source, closeUp);
  return replayer.play(watch, request).watcher.finish();
}

/** Each expression has a replay of its own, so none can change what the next one sees. */
export async function evaluate(json: JobDocument, request: EvaluateRequest): Promise<Evaluation[]> {
  const { step: index, expressions } = request;
  await loadLibrary(expressions);
  const replayer = await Replayer.of(specFor(json, request), json.source);
  // A replay that is broken off cannot be checked, so one that is not comes first.
  const excerpt = request.excerpt && replayer.play(() => addressSearch(stepAddress(index)), request).lastSegment;
  return expressions.map((text) => {
    let evaluation: Evaluation = { error: 'The run does not come to this step' };
    const watch = (stepper: Stepper, run: Run): ReplayWatcher => ({
      step(step) {
        if (step.index !== index) return;
        evaluation = stepper.quietly(() => evaluationOf(new Expression(run, text)));
        throw new RunStopped();
      },
    });
    replayer.play(watch, { excerpt });
    return evaluation;
  });
}

function evaluationOf(expression: Expression): Evaluation {
  try {
    const value = expression.evaluate();
    if (value instanceof Refusal) return { error: value.message };
    return { type: value === null ? '' : shortTypeName(classOf(value)), text: preview(value, VALUE_CHARS) };
  } catch (error) {
    return { error: exceptionText(error) };
  }
}
