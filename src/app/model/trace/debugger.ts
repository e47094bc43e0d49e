import { createStore } from 'zustand/vanilla';
import type { TraceStep } from '../../../core/gson/observe/reports.ts';
import {
  type Breakpoints,
  consumesToken,
  counts,
  type Grain,
  ordinalOf,
  queryFor,
  type StepAddress,
  stepAddress,
  type StepCommand,
  type StepQuery,
} from '../../../core/gson/observe/step-query.ts';
import type { ByteRange } from '../../../core/stream/byte-source.ts';
import type { BindOutput } from '../../../jobs/binding/messages.ts';
import type { Recording } from '../../../jobs/binding/trace-messages.ts';
import type { FindingsTabPart } from '../findings-tab.ts';
import type { FirstParts } from '../first-parts.ts';
import { hasStopped } from '../jobs.ts';
import type { RunPart } from '../run/run.ts';
import type { Selection } from '../selection.ts';
import type { BreakpointsPart } from './breakpoints.ts';
import type { RecordingPart } from './recording.ts';
import { nextStop, stepAtAddress, stepAtBytes, stepAtLine, stepNumbered } from './step-search.ts';
import { createStepWindow, stepsOf } from './step-window.ts';

/** Where Continue and Rewind stop, besides lines and values. */
export interface BreakRules {
  readonly path: string;
  readonly condition: string;
  readonly onProblems: boolean;
}

interface DebuggerState {
  /** Undefined stands for the finished run. */
  readonly step: TraceStep | undefined;
  /** Where the user has asked to go, while that part of the run is being replayed. */
  readonly sought: StepAddress | undefined;
  /** The match at which steps start to be counted. */
  readonly fromMatch: number;
  readonly isMyCodeOnly: boolean;
  readonly breakRules: BreakRules;
}

export const NO_BREAK_RULES: BreakRules = { path: '', condition: '', onProblems: false };

/** A first failure later than this match is traced from its own match: the way there would take long to follow. */
const LATE_MATCH = 500;

/** In a larger document it would take too long to find, at each step, the input of what is being written back. */
const MAX_FOLLOWED_BYTES = 5e6;

/** Stands before the first step, at a depth from which every command leads into the run. */
const BEFORE_START = { index: -1, depth: Number.MAX_SAFE_INTEGER } as const;

export function grainOf({ worksByHand, counts }: Recording, isMyCodeOnly: boolean): Grain {
  const grain = worksByHand ? 'lines' : 'fields';
  return isMyCodeOnly && counts[grain] > 0 ? grain : 'steps';
}

export type TracePart = ReturnType<typeof createTrace>;

/** The debugger: the step that the user is at, and the ways to another. */
export function createTrace(
  { services, json, layout, direction, selection, annotations }: FirstParts,
  run: RunPart,
  recording: RecordingPart,
  breakpoints: BreakpointsPart,
  findingsTab: FindingsTabPart,
) {
  const store = createStore<DebuggerState>(() => ({
    step: undefined,
    sought: undefined,
    fromMatch: 0,
    isMyCodeOnly: true,
    breakRules: NO_BREAK_RULES,
  }));
  const window = createStepWindow(run, recording, () => store.getState().fromMatch);
  const traceSlot = window.slot;
  const isDebugging = (): boolean => layout.getState().layout === 'debug';
  const heldSteps = (): readonly TraceStep[] => stepsOf(traceSlot.getState());
  const writesBack = (): boolean => recording.pass.getState().writesBack;
  /** Where to go once the recording that is under way has come. */
  let onOpening: (() => void) | undefined;

  function show(step: TraceStep | undefined): void {
    window.forget();
    store.setState({ step, sought: undefined });
  }

  function goToStep(step: TraceStep): void {
    const isWriting = step.writer?.isCurrent === true || writesBack();
    // A program may do both by turns.
    if (isDebugging() && (isWriting || step.stack || step.bytes))
      direction.setDirection(isWriting ? 'writing' : 'reading');
    show(step);
    if (isWriting) return void showWriting(step);
    // A statement has no JSON of its own, so it shows the token that the reader took last.
    const lastRead = heldSteps().findLast((each) => each.index < step.index && consumesToken(each));
    const bytes = step.bytes ?? lastRead?.bytes ?? { from: step.readerOffset, to: step.readerOffset };
    selection.select({ bytes, code: step.misread?.code ?? step.code, origin: 'trace' });
  }

  /** Selects the step's code, and the input's value at the path that is being written back. */
  async function showWriting(step: TraceStep): Promise<void> {
    const { code, writer } = step;
    const { document } = json.getState();
    const isFollowed = writesBack() && document && !document.lines && document.blob.size <= MAX_FOLLOWED_BYTES;
    const token = isFollowed && writer ? await json.ask((api) => api.tokenAtPath(writer.path, 0)) : undefined;
    if (step === store.getState().step)
      selection.select({ bytes: token && { from: token.from, to: token.to }, code, origin: 'trace' });
  }

  function goToEnd(): void {
    show(undefined);
    selection.select(undefined);
  }

  /** An address past the last step leads to the finished run. */
  function goTo(address: StepAddress, arrive: (step: TraceStep) => void = goToStep): void {
    const total = 'grain' in address ? recording.current()?.counts[address.grain] : undefined;
    if ('grain' in address && address.ordinal >= (total ?? Infinity)) return goToEnd();
    const held = traceSlot.getState().status === 'done' ? stepAtAddress(heldSteps(), address) : undefined;
    if (held) return arrive(held);
    store.setState({ sought: address });
    window.fetch(address, (step) => {
      const { sought } = store.getState();
      if (step) arrive(step);
      else show(undefined);
      if (sought !== address) store.setState({ sought });
    });
  }

  /** Answers "who took this?": goes to the call that took a token, and leaves the selection as it is. */
  function goToTaker(bytes: ByteRange, arrive: (step: TraceStep) => void = show): void {
    if (writesBack()) {
      direction.setDirection('reading');
      onOpening = () => goToTaker(bytes, arrive);
      return;
    }
    const held = stepAtBytes(heldSteps(), bytes);
    if (held && traceSlot.getState().status === 'done') return arrive(held);
    goTo({ byteOffset: bytes.from }, () => {
      const taker = stepAtBytes(heldSteps(), bytes);
      if (taker) arrive(taker);
      else show(undefined);
    });
  }

  function goToCause(): void {
    const cause = recording.current()?.cause;
    if (cause) goTo(stepAddress(cause.step));
  }

  function goToFirstMatch(): void {
    store.setState({ fromMatch: 0 });
    window.fetch(stepAddress(0), (step) => step && goToStep(step));
  }

  function breakpointsFor(command: StepCommand): Breakpoints {
    const { lines, values } = breakpoints.currentBreakpoints();
    const isRun = command === 'continue' || command === 'continue-back';
    const { path, condition, onProblems } = isRun ? store.getState().breakRules : NO_BREAK_RULES;
    const problems = onProblems ? annotations.getState().problems.map(({ bytes }) => bytes.from) : [];
    const all = [...values, ...problems].sort((one, other) => one - other);
    return { lines, values: all, misreads: onProblems, path: path.trim(), condition: condition.trim() };
  }

  function runCommand(command: StepCommand): void {
    if (!isDebugging()) findingsTab.setState({ tab: 'trace' });
    const state = traceSlot.getState();
    if (state.status !== 'done' || state.output.steps.length === 0) return;
    const { steps, failedStep } = state.output;
    const { step, isMyCodeOnly } = store.getState();
    const whole = isDebugging() ? recording.current() : undefined;
    const grain = whole ? grainOf(whole, isMyCodeOnly) : 'steps';
    const isForward = command !== 'back' && command !== 'continue-back';

    if (whole && (command === 'step' || command === 'back')) {
      // From the finished run, the way forward starts at the beginning.
      const before = step ? ordinalOf(step, grain) : isForward ? 0 : whole.counts[grain];
      return goTo({
        grain,
        ordinal: isForward ? before + (step && counts(step, grain) ? 1 : 0) : Math.max(0, before - 1),
      });
    }
    // In the list of steps, the way back starts at the failure.
    const from = step ?? (isForward || whole ? undefined : stepNumbered(steps, failedStep));
    if (!from && !isForward && !whole) return goToStep(steps[steps.length - 1]);
    const end = { ...BEFORE_START, index: whole?.counts.steps ?? 0 };
    const query = queryFor(command, from ?? (isForward ? BEFORE_START : end), breakpointsFor(command), grain);
    const failure = command === 'continue' ? (whole ? whole.cause?.step : failedStep) : undefined;
    follow(query, from, failure !== undefined && failure > query.from ? failure : undefined);
  }

  /** Goes to the query's answer, or to `failure` if that comes first. */
  function follow(query: StepQuery, from: TraceStep | undefined, failure: number | undefined): void {
    const isForward = query.direction === 'forward';
    function arrive(found: TraceStep | undefined): void {
      if (failure !== undefined && failure < (found?.index ?? Infinity)) return goTo(stepAddress(failure));
      if (found) return goToStep(found);
      if (isForward && isDebugging()) return goToEnd();
      const edge = heldSteps().at(isForward ? -1 : 0);
      if (edge) goToStep(edge);
      services.toast(isForward ? 'The run ends here' : 'The run starts here');
    }

    const steps = heldSteps();
    const { lines, values, misreads, path, condition } = query.breakpoints;
    const last = steps[steps.length - 1].index;
    const isHeld = !path && !condition && steps[0].index <= query.from + 1 && query.from <= last + 1;
    const found = isHeld ? nextStop(steps, query, from) : undefined;
    const holdsRest = isForward ? !window.hasMore() || (failure ?? Infinity) <= last : steps[0].index === 0;
    if (found || (isHeld && holdsRest)) return arrive(found);
    const hasStops = query.maxDepth !== undefined || lines.length + values.length > 0 || misreads || path || condition;
    if (!hasStops && isDebugging()) return isForward ? arrive(undefined) : goTo(stepAddress(0));
    window.fetch({ query }, (step, trouble) => {
      if (trouble) services.toast(trouble);
      // A slip in a breakpoint must not cost the user's place.
      if (trouble && !step && from) goTo(stepAddress(from.index));
      else arrive(step);
    });
  }

  function traceRun({ matches, failure }: BindOutput): void {
    const failedMatch = matches.find((match) => match.failure)?.index;
    const fromMatch = failedMatch !== undefined && failedMatch > LATE_MATCH && !isDebugging() ? failedMatch : 0;
    store.setState({ fromMatch });
    if (!isDebugging()) window.fetch(failure || failedMatch !== undefined ? undefined : stepAddress(0));
  }

  /** Debug opens at the step that the user is at, else at the failure's cause, else at the finished run. */
  function openRecording(): void {
    const whole = recording.current();
    if (!whole) return;
    const { step, fromMatch } = store.getState();
    const goOn = onOpening;
    onOpening = undefined;
    if (step && fromMatch === 0) return;
    store.setState({ step: undefined, fromMatch: 0 });
    if (goOn) return goOn();
    const cause = isDebugging() ? whole.cause : undefined;
    window.fetch(stepAddress(cause?.step ?? 0), (found) => cause && found && goToStep(found));
  }

  function followSelection({ bytes, code, origin }: Selection): void {
    // In Debug, Result shows the step: to follow its selection would take the tree from under the user's hand.
    if (origin === 'trace' || ((origin === 'result' || origin === 'written') && isDebugging())) return;
    const steps = heldSteps();
    if (origin === 'code' && code) {
      const { step } = store.getState();
      const isThere = isDebugging() && step?.code?.line === code.line && step.code.file === code.file;
      return isThere ? undefined : show(stepAtLine(steps, code) ?? (isDebugging() ? step : undefined));
    }
    if (writesBack()) return;
    const mayReplay = steps.length > 0 && (isDebugging() || findingsTab.getState().tab === 'trace');
    if (bytes && mayReplay && (window.hasMore() || steps[0].index > 0)) goToTaker(bytes);
    else show(bytes && stepAtBytes(steps, bytes));
  }

  traceSlot.subscribe((state) => {
    if (state.status === 'idle') show(undefined);
    else if (hasStopped(state)) store.setState({ sought: undefined });
  });
  recording.pass.subscribe(() => {
    onOpening = undefined;
    traceSlot.run(undefined);
    const bound = run.bindSlot.getState();
    if (bound.status === 'done') traceRun(bound.output);
  });
  recording.subscribe(openRecording);
  layout.subscribe(() => isDebugging() && openRecording());
  selection.subscribe((state) => state.selection && followSelection(state.selection));
  run.afterEachBinding(traceRun);

  return { ...store, traceSlot, goToStep, goTo, goToTaker, goToCause, goToFirstMatch, runCommand };
}
