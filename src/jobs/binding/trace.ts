import { extract } from '../../core/extract/extract.ts';
import { compilePath } from '../../core/extract/parse.ts';
import { isAt, liesAhead, type StepAddress, type StepQuery, stopsAt } from '../../core/gson/observe/step-query.ts';
import { Refusal } from '../../core/jvm/refusal.ts';
import { loadLibrary } from '../../core/libraries/load.ts';
import { Expression } from '../../core/run/debug/evaluate.ts';
import { Replayer, type ReplayWatcher, type Watch } from '../../core/run/debug/replay.ts';
import type { Segment } from '../../core/run/debug/segments.ts';
import type { LiveStep, Stepper } from '../../core/run/debug/stepper.ts';
import { sourceIn } from '../../core/run/debug/texts.ts';
import { StepWindow } from '../../core/run/debug/window.ts';
import { attempt, runFailure, RunStopped } from '../../core/run/failure.ts';
import type { Run } from '../../core/run/run.ts';
import type { ByteSource } from '../../core/stream/byte-source.ts';
import { type JobDocument, specFor } from '../job.ts';
import type { TraceOutput, TraceRequest } from './trace-messages.ts';

const WINDOW_STEPS = 5000;
const STEPS_BEFORE = 2000;
/** Unasked, the first failure is looked for only this far. */
const FAILURE_SEARCH = { bytes: 32 * 2 ** 20, steps: 5_000_000 };

/** Looks for one step. */
interface Search extends ReplayWatcher {
  found?: number;
  /** Why it could not look as it was asked to. */
  readonly trouble?: string;
}

/** Records one window of a run. Finding where that lies may take a replay of its own, which records nothing. */
export async function trace(json: JobDocument, request: TraceRequest): Promise<TraceOutput> {
  const { around, fromMatch, files } = request;
  const condition = around && 'query' in around ? around.query.breakpoints.condition : undefined;
  if (condition) await loadLibrary([condition]);
  const replayer = await Replayer.of(specFor(json, request), json.source);
  const search = searchFor(replayer, json, request);
  const sought = search && replayer.play(search, request);
  const isBack = around && 'query' in around && around.query.direction === 'back';
  const fallback = !sought || !around || isBack ? 0 : sought.stepper.counts.steps - 1;
  const given = around && 'ordinal' in around && !search ? around.ordinal : undefined;
  const wanted = Math.max(0, given ?? sought?.watcher.found ?? fallback);

  const excerpt = sought ? sought.lastSegment : request.excerpt;
  const { start, endStep } = excerpt ? (JSON.parse(excerpt.segments[0]) as Segment) : { start: undefined, endStep: 0 };
  const fitsWhole = start && endStep - start.steps <= WINDOW_STEPS;
  const from = fitsWhole ? start.steps : Math.max(start?.steps ?? 0, wanted - STEPS_BEFORE);
  const { watcher, lastSegment } = replayer.play(
    (stepper) => new StepWindow(stepper, { from, to: from + WINDOW_STEPS }, sourceIn(files)),
    { excerpt, fromMatch },
  );
  const { steps, hasMore, failedStep, choices } = watcher;
  return {
    steps,
    current: Math.min(wanted, steps.at(-1)?.index ?? 0),
    isFound: !sought || sought.watcher.found !== undefined,
    hasMore,
    failedStep: (around ? undefined : sought?.watcher.found) ?? failedStep,
    adapters: choices.choices,
    isFromStart: !lastSegment,
    trouble: sought?.watcher.trouble,
  };
}

/** Undefined if the step's number is known. */
function searchFor(replayer: Replayer, json: JobDocument, request: TraceRequest): Watch<Search> | undefined {
  const { around } = request;
  if (!around) return failsEarly(replayer, json, request) ? failureSearch : undefined;
  if ('query' in around) return (stepper, run) => new QuerySearch(around.query, json, stepper, run);
  return 'grain' in around && around.grain === 'steps' ? undefined : () => addressSearch(around);
}

export function addressSearch(address: StepAddress): Search {
  const search = {
    found: undefined as number | undefined,
    isDone: false,
    step(step: LiveStep): void {
      if (isAt(address, step)) Object.assign(search, { found: step.index, isDone: true });
    },
  };
  return search;
}

function failureSearch(stepper: Stepper): Search {
  const search = {
    found: undefined as number | undefined,
    isDone: false,
    step: ({ index }: LiveStep): void => void (search.isDone = index >= FAILURE_SEARCH.steps),
    failed(error: unknown): void {
      search.found ??= stepper.stepThatThrew(error) ?? Math.max(0, stepper.counts.steps - 1);
      search.isDone = true;
    },
  };
  return search;
}

class QuerySearch implements Search {
  found: number | undefined = undefined;
  isDone = false;
  private readonly query: StepQuery;
  private readonly condition: Expression | undefined;
  private wasTrue = false;
  private hasCompiled = false;
  private refusal: string | undefined = undefined;
  private fault: string | undefined = undefined;

  constructor(
    query: StepQuery,
    json: JobDocument,
    private readonly stepper: Stepper,
    run: Run,
  ) {
    const { values, path, condition } = query.breakpoints;
    const all = [...values, ...(path ? this.startsOfMatches(json, path) : [])].sort((one, other) => one - other);
    this.query = { ...query, breakpoints: { ...query.breakpoints, values: all } };
    this.condition = condition ? new Expression(run, condition) : undefined;
  }

  get trouble(): string | undefined {
    const neverCompiled = !this.hasCompiled && this.refusal;
    return this.fault ?? (neverCompiled ? `The condition compiles at no line on the way: ${this.refusal}` : undefined);
  }

  step(step: LiveStep): void {
    if (this.isDone) return;
    const { query } = this;
    const hasTurnedTrue = step.kind === 'statement' && this.hasTurnedTrue();
    if (stopsAt(query, step) || ((hasTurnedTrue || this.fault) && liesAhead(query, step))) this.found = step.index;
    this.isDone = query.direction === 'forward' ? this.found !== undefined : step.index >= query.from;
  }

  private hasTurnedTrue(): boolean {
    const { condition, stepper, wasTrue } = this;
    if (!condition || this.fault) return false;
    const tokenCount = stepper.mutedTokenCount;
    // One that throws, as on a variable that is still null, is not true.
    const result = stepper.quietly(() => attempt(() => condition.evaluate()));
    const value = 'value' in result ? result.value : false;
    if (value instanceof Refusal) this.refusal = value.message;
    else if (typeof value !== 'boolean') this.fault = 'The condition is neither true nor false';
    else this.hasCompiled = true;
    if (stepper.mutedTokenCount > tokenCount) this.fault = 'A condition must not consume tokens. Use peek';
    this.wasTrue = value === true;
    return this.wasTrue && !wasTrue;
  }

  private startsOfMatches({ source, lenient, lines }: JobDocument, path: string): number[] {
    const starts: number[] = [];
    try {
      extract(source, compilePath(path), { lenient, lines }, ({ from }) => void starts.push(from));
    } catch (error) {
      // Where the text stops being JSON the run stops too.
      const { kind, message } = runFailure(error);
      if (kind !== 'input') [this.fault, this.isDone] = [`The breakpoint's path failed: ${message}`, true];
    }
    return starts;
  }
}

/** Counting steps is ten times as slow as running, so it pays to know first whether there is a failure to count up to. */
function failsEarly(replayer: Replayer, json: JobDocument, request: TraceRequest): boolean {
  const { fromMatch = 0 } = request;
  let matchCount = 0;
  let bytesLeft = FAILURE_SEARCH.bytes;
  const source: ByteSource = {
    byteLength: json.source.byteLength,
    read(target, byteOffset) {
      if (matchCount >= fromMatch && bytesLeft < 0) throw new RunStopped();
      const count = json.source.read(target, byteOffset);
      if (matchCount >= fromMatch) bytesLeft -= count;
      return count;
    },
  };
  const failure = replayer.plainRun(source).tryToPlay({
    bind(binder, input) {
      const result = attempt(() => binder.read(input));
      if (matchCount++ >= fromMatch && 'exception' in result) throw result.exception;
    },
  });
  return failure !== undefined && failure.kind !== 'limit';
}
