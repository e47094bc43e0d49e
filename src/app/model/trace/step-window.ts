import type { TraceStep } from '../../../core/gson/observe/reports.ts';
import { stepAddress } from '../../../core/gson/observe/step-query.ts';
import type { Excerpt } from '../../../core/run/debug/replay.ts';
import type { TraceRequest } from '../../../jobs/binding/trace-messages.ts';
import { isAtWork, type StateOfJob } from '../jobs.ts';
import type { RunPart } from '../run/run.ts';
import { excerptOf, type RecordingPart } from './recording.ts';
import { stepNumbered } from './step-search.ts';

/** A replay that has not ended by then is given up for a later wish. */
const PATIENCE_MS = 1000;
const NO_STEPS: readonly TraceStep[] = [];

export const stepsOf = (state: StateOfJob<'trace'>): readonly TraceStep[] =>
  'output' in state ? state.output.steps : NO_STEPS;

/** The step is undefined if the run has none such. */
type Arrival = (step: TraceStep | undefined, trouble: string | undefined) => void;

/** Holds one window of the run's steps. Going past its edge plays the run again, or with a recording one segment of it. */
export function createStepWindow(run: RunPart, recording: RecordingPart, fromMatch: () => number) {
  const slot = run.createFollowUp('trace');
  let onArrival: Arrival | undefined;
  /** A drag wishes for many windows. Only the last waits, since to overtake a replay would end its warm worker. */
  let waiting: { readonly start: () => void; readonly timer: ReturnType<typeof setTimeout> } | undefined;

  function excerptFor(around: TraceRequest['around']): Excerpt | undefined {
    const whole = recording.current();
    if (!whole || !around) return undefined;
    if (!('query' in around)) return excerptOf(whole, around, around);
    const { direction, from } = around.query;
    return direction === 'forward' ? excerptOf(whole, stepAddress(from)) : undefined;
  }

  function fetch(around: TraceRequest['around'], then?: Arrival): void {
    function start(): void {
      forget();
      const request = recording.spec();
      onArrival = then;
      slot.run(request && { ...request, around, excerpt: excerptFor(around), fromMatch: fromMatch() });
    }
    if (!isAtWork(slot.getState())) return start();
    clearTimeout(waiting?.timer);
    waiting = { start, timer: setTimeout(start, PATIENCE_MS) };
  }

  /** The user has gone elsewhere, so what is under way leads nowhere. */
  function forget(): void {
    clearTimeout(waiting?.timer);
    waiting = onArrival = undefined;
  }

  function hasMore(): boolean {
    const state = slot.getState();
    return 'output' in state && state.output.hasMore;
  }

  function deliver(): void {
    const state = slot.getState();
    if (state.status !== 'done') return;
    const { steps, current, isFound, trouble } = state.output;
    const [arrive, next] = [onArrival, waiting];
    forget();
    // The panes follow a drag, though it has gone on meanwhile.
    arrive?.(isFound ? stepNumbered(steps, current) : undefined, trouble);
    next?.start();
  }

  // To take in a window is work enough for one task, so the panes are drawn in the next.
  slot.subscribe(({ status }) => status === 'done' && setTimeout(deliver));

  return { slot, fetch, forget, hasMore };
}
