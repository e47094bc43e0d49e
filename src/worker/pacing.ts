import type { Pausable } from '../core/seek/pausable.ts';

const PROGRESS_INTERVAL_MS = 250;
const SLICE_MS = 8;
const STEPS_PER_CLOCK_CHECK = 16;

/** Drops the calls that come too soon after the last one that went through, or after the start. */
export function throttled<Value>(report: (value: Value) => void): (value: Value) => void {
  let reportedAtMs = performance.now();
  return (value) => {
    if (performance.now() - reportedAtMs < PROGRESS_INTERVAL_MS) return;
    reportedAtMs = performance.now();
    report(value);
  };
}

/** Lets waiting messages be handled. A timer would do so too, but only after a delay that browsers impose. */
export function letOthersRun(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** Gives a function to await often in long work. It lets others run once a slice of time has passed. */
export function turnTaker(): () => Promise<void> {
  let sliceEndMs = 0;
  return async () => {
    if (performance.now() < sliceEndMs) return;
    await letOthersRun();
    sliceEndMs = performance.now() + SLICE_MS;
  };
}

/** Does long work in short slices. Undefined if it was no longer wanted before it ended. */
export async function inSlices<Result>(work: Pausable<Result>, isWanted: () => boolean): Promise<Result | undefined> {
  while (isWanted()) {
    const sliceEndMs = performance.now() + SLICE_MS;
    for (let steps = 1; steps % STEPS_PER_CLOCK_CHECK !== 0 || performance.now() < sliceEndMs; steps++) {
      const step = work.next();
      if (step.done) return step.value;
    }
    await letOthersRun();
  }
  return undefined;
}
