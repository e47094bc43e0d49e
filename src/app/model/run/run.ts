import { createStore, type StoreApi } from 'zustand/vanilla';
import type { BindOutput, RunRequest } from '../../../jobs/binding/messages.ts';
import type { JobName, JobOutput } from '../../../worker/job-list.ts';
import type { FirstParts } from '../first-parts.ts';
import { isAtWork, type JobSlot, type JobState } from '../jobs.ts';
import { hasCode, type Workspace } from '../workspace.ts';
import { requestOf } from './request.ts';

const RUN_INPUTS = ['files', 'configFiles', 'sourceSets', 'using', 'openFixture', 'type', 'mode', 'settings'] as const;

/** The longest that one job waits for another. */
const PATIENCE_MS = 1000;

/** A slot that is emptied whenever the result is out of date. */
interface FollowUp<Name extends JobName> extends JobSlot<Name> {
  /** The last output, kept while the next is on its way. It is current only while the slot is `done`. */
  readonly latest: StoreApi<{ readonly output?: JobOutput<Name> }>;
}

export type RunPart = ReturnType<typeof createRun>;

/** Runs the code whenever it changes. Its state is what every job of the run is asked: undefined without code. */
export function createRun({ services, jobs, workspace, extraction }: FirstParts) {
  const store = createStore<{ readonly request: RunRequest | undefined }>(() => ({ request: undefined }));
  const bindSlot = jobs.createSlot('bind');
  const analysisSlot = jobs.createSlot('analyzeCode', { readsDocument: false });

  bindSlot.subscribe(({ status }) => {
    if (status !== 'done') return;
    // The result is drawn before the jobs that follow it start their workers.
    setTimeout(jobs.holdBack((name) => name !== 'bind'));
    // Side by side with the analysis and the diagnosis, it would need a third worker.
    waitFor(analysisSlot, 'trace');
  });

  /** Holds a job back while a slot is at work, but not for long. */
  function waitFor(slot: Pick<StoreApi<JobState<unknown, unknown>>, 'getState' | 'subscribe'>, job: JobName): void {
    if (!isAtWork(slot.getState())) return;
    const release = jobs.holdBack((name) => name === job);
    const timer = setTimeout(stopWaiting, PATIENCE_MS);
    const unsubscribe = slot.subscribe((state) => isAtWork(state) || stopWaiting());
    function stopWaiting(): void {
      clearTimeout(timer);
      unsubscribe();
      release();
    }
  }

  function follow(now: Workspace, before?: Workspace): void {
    // While the path is being typed and does not parse, the last one that did stays in use.
    const path = now.path.trim() && extraction.getState().query.text;
    const isSamePath = path === store.getState().request?.path;
    if (before && isSamePath && RUN_INPUTS.every((key) => now[key] === before[key])) return;
    const request = hasCode(now) ? requestOf({ ...now, path }, services.nowMs()) : undefined;
    bindSlot.run(request);
    waitFor(bindSlot, 'analyzeCode');
    store.setState({ request });
  }

  follow(workspace.getState());
  workspace.subscribe(follow);

  /** For a job that looks at the run more closely. It waits for the result, so that it never slows that down. */
  function createFollowUp<Name extends JobName>(name: Name): FollowUp<Name> {
    const slot = jobs.createSlot(name);
    const latest = createStore<{ readonly output?: JobOutput<Name> }>(() => ({}));
    slot.subscribe((state) => state.status === 'done' && latest.setState({ output: state.output }));
    bindSlot.subscribe(({ status }, before) => {
      if (status === before.status || status === 'done') return;
      slot.run(undefined);
      if (status !== 'stale') latest.setState({ output: undefined });
    });
    return { ...slot, latest };
  }

  /** Calls `start` with each complete result, the present one included. */
  function afterEachBinding(start: (output: BindOutput) => void): void {
    const startIfDone = (): void => {
      const state = bindSlot.getState();
      if (state.status === 'done') start(state.output);
    };
    bindSlot.subscribe(startIfDone);
    startIfDone();
  }

  return { ...store, analysisSlot, bindSlot, createFollowUp, afterEachBinding };
}
