import { createStore, type StoreApi } from 'zustand/vanilla';
import type { Failure } from '../../worker/failure.ts';
import type { JobInput, JobName, JobOutput, JobPartial } from '../../worker/job-list.ts';
import type { DocumentHandle, JobEvent } from '../../worker/job-messages.ts';
import { type JobRun, LONG_READ_BYTES } from '../../worker/job-pool.ts';
import type { JsonPart } from './document/document.ts';
import type { JobPool } from './services.ts';

export type JobState<Output, PartialResult = never> =
  | { readonly status: 'idle' }
  /** A newer answer is on its way; show this one dimmed. */
  | { readonly status: 'stale'; readonly output: Output; readonly bytesRead: number }
  | { readonly status: 'running'; readonly partial: PartialResult | undefined; readonly bytesRead: number }
  | { readonly status: 'done'; readonly output: Output; readonly elapsedMs: number }
  | { readonly status: 'failed'; readonly failure: Failure }
  | { readonly status: 'cancelled'; readonly partial: PartialResult | undefined };

export type StateOfJob<Name extends JobName> = JobState<JobOutput<Name>, JobPartial<Name>>;

/** Keeps one job's answer up to date with its input and with the open document. */
export interface JobSlot<Name extends JobName> extends StoreApi<StateOfJob<Name>> {
  /** Runs the job on this input, now and whenever the document changes. Undefined empties the slot. */
  run(input: JobInput<Name> | undefined): void;
  cancel(): void;
  /** Runs again after a cancel or a failure. */
  retry(): void;
}

// A run that is overtaken gets this long to end by itself, since a worker that is terminated loses its loaded code.
const COLD_GRACE_MS = 1500;
const WARM_GRACE_MS = 200;
// It also loses what it knows of a project. With too short a grace, no worker would ever live to finish a run.
const SOURCE_CHARS_PER_GRACE = 2e6;
const MOST_GRACES = 10;

interface SlotOptions {
  /** The answer of a job that does not read the document stays when that changes. */
  readonly readsDocument?: boolean;
  /** The job reads this in place of the open document. */
  readonly documentOf?: () => DocumentHandle | undefined;
}

/** A job's answer so far: whole, partial or stale. */
export function answerOf<Output, PartialResult>(
  state: JobState<Output, PartialResult>,
): Output | PartialResult | undefined {
  return 'output' in state ? state.output : 'partial' in state ? state.partial : undefined;
}

/** As `answerOf`, but never a stale one. */
export const currentAnswerOf = <Output, PartialResult>(
  state: JobState<Output, PartialResult>,
): Output | PartialResult | undefined => (state.status === 'stale' ? undefined : answerOf(state));

/** Only an answer that is whole and current. */
export const outputOf = <Output>(state: JobState<Output, unknown>): Output | undefined =>
  state.status === 'done' ? state.output : undefined;

export const isAtWork = <State extends JobState<unknown, unknown>>(
  state: State,
): state is State & { status: 'running' | 'stale' } => state.status === 'running' || state.status === 'stale';

export const hasStopped = ({ status }: JobState<unknown, unknown>): boolean =>
  status === 'failed' || status === 'cancelled';

export type JobsPart = ReturnType<typeof createJobs>;

/** Runs jobs. Its state is the bytes read by each slot that is at work, for the progress display and its Cancel. */
export function createJobs(pool: JobPool, json: JsonPart) {
  const busySlots = createStore<ReadonlyMap<{ cancel(): void }, number>>(() => new Map());
  /** The `follow` of each slot that has an input. An empty slot is held by nothing, so it needs no closing. */
  const followers = new Set<(keepsOutput: boolean) => void>();

  const holds = new Set<{ readonly covers: (name: JobName) => boolean }>();
  /** The `start` of each slot whose run is held back. */
  const waiting = new Set<() => void>();

  /**
   * Keeps the jobs that it covers from starting, so that something more urgent has the processor and the warmest worker.
   * Their slots show as at work meanwhile. Gives the function that ends the hold.
   */
  function holdBack(covers: (name: JobName) => boolean): () => void {
    const hold = { covers };
    holds.add(hold);
    return () => {
      if (holds.delete(hold)) for (const start of [...waiting]) if (waiting.has(start)) start();
    };
  }

  json.subscribe(({ document }, { document: before }) => {
    if (document !== before) for (const refresh of followers) refresh(document?.lineage === before?.lineage);
  });

  function createSlot<Name extends JobName>(name: Name, options: SlotOptions = {}): JobSlot<Name> {
    const { readsDocument = true, documentOf = () => json.getState().document } = options;
    const store = createStore<StateOfJob<Name>>(() => ({ status: 'idle' }));
    let input: JobInput<Name> | undefined;
    let current: { run: JobRun; graceEndsAtMs: number; isOvertaken: boolean } | undefined;
    let graceTimer: ReturnType<typeof setTimeout> | undefined;

    function setState(state: StateOfJob<Name>): void {
      const busy = new Map(busySlots.getState());
      if (isAtWork(state)) busy.set(slot, state.bytesRead);
      else busy.delete(slot);
      busySlots.setState(busy, true);
      store.setState(state, true);
    }

    function stop(): void {
      clearTimeout(graceTimer);
      waiting.delete(start);
      current?.run.cancel();
      current = undefined;
    }

    function start(): void {
      stop();
      if ([...holds].some(({ covers }) => covers(name))) return void waiting.add(start);
      const document = documentOf();
      // The document may have gone while the run waited. Only an idle slot is sure to follow the next one.
      if (!document || input === undefined) return setState({ status: 'idle' });
      const run = pool.startJob(name, document, input, receive);
      const isLong = document.blob.size > LONG_READ_BYTES;
      const graces = Math.min(1 + (run.sourceChars ?? 0) / SOURCE_CHARS_PER_GRACE, MOST_GRACES);
      const graceMs = graces * (run.isCold && !isLong ? COLD_GRACE_MS : WARM_GRACE_MS);
      current = { run, graceEndsAtMs: performance.now() + graceMs, isOvertaken: false };
      // A run that outlasts its grace will be terminated by the next one, which then needs another worker.
      if (!isLong) graceTimer = setTimeout(() => pool.keepSpareFor(name, input), graceMs);
    }

    function receive(event: JobEvent<JobOutput<Name>, JobPartial<Name>>): void {
      if (current?.isOvertaken) {
        if (event.kind === 'done' || event.kind === 'failed') start();
        return;
      }
      const state = store.getState();
      if (!isAtWork(state)) return;
      switch (event.kind) {
        case 'progress':
          return setState({ ...state, bytesRead: Math.max(state.bytesRead, event.bytesRead) });
        case 'partial':
          return setState({ status: 'running', partial: event.partial, bytesRead: state.bytesRead });
        case 'done':
          stop();
          return setState({ status: 'done', output: event.output, elapsedMs: event.elapsedMs });
        case 'failed':
          stop();
          setState({ status: 'failed', failure: event.failure });
          if (event.failure.cause === 'file-changed') json.fail(event.failure);
      }
    }

    function refresh(keepsOutput: boolean): void {
      const state = store.getState();
      if (input === undefined || !documentOf()) setState({ status: 'idle' });
      else if (keepsOutput && 'output' in state) setState({ status: 'stale', output: state.output, bytesRead: 0 });
      else setState({ status: 'running', partial: undefined, bytesRead: 0 });
      if (!current) return start();
      current.isOvertaken = true;
      clearTimeout(graceTimer);
      graceTimer = setTimeout(start, current.graceEndsAtMs - performance.now());
    }

    function follow(keepsOutput: boolean): void {
      if (readsDocument || store.getState().status === 'idle') refresh(keepsOutput);
    }

    const slot: JobSlot<Name> = {
      ...store,
      run(newInput) {
        input = newInput;
        if (input === undefined) followers.delete(follow);
        else followers.add(follow);
        refresh(true);
      },
      cancel() {
        const state = store.getState();
        if (!isAtWork(state)) return;
        stop();
        setState({ status: 'cancelled', partial: state.status === 'running' ? state.partial : undefined });
      },
      retry: () => refresh(true),
    };
    return slot;
  }

  return { ...busySlots, pool, createSlot, holdBack };
}
