import { createStore } from 'zustand/vanilla';
import type { StepAddress } from '../../../core/gson/observe/step-query.ts';
import type { DebugSpec, Excerpt } from '../../../core/run/debug/replay.ts';
import { countLeading } from '../../../core/seek/bisect.ts';
import type { Recording } from '../../../jobs/binding/trace-messages.ts';
import type { FirstParts } from '../first-parts.ts';
import { outputOf } from '../jobs.ts';
import type { RunPart } from '../run/run.ts';

/** The segments from the one that holds `first` to the one that holds `last`; without that, to the end. */
export function excerptOf({ segments }: Recording, first: StepAddress, last?: StepAddress): Excerpt {
  const segmentOf = (address: StepAddress): number => {
    const [starts, place] =
      'grain' in address
        ? [segments.starts[address.grain], address.ordinal]
        : [segments.starts[address.direction ?? 'reading'], address.byteOffset];
    return Math.max(0, countLeading(starts.length, (index) => starts[index] <= place) - 1);
  };
  return { segments: segments.texts.slice(segmentOf(first), last && segmentOf(last) + 1), warmUps: segments.warmUps };
}

export type RecordingPart = ReturnType<typeof createRecording>;

/**
 * One pass through the whole run. It takes about ten times as long as binding, so only the Debug layout asks for it.
 * Reading and writing back are recorded apart, so that an adapter whose `write` is a stub does not spoil its `read`.
 */
export function createRecording({ layout, direction }: FirstParts, run: RunPart) {
  const slot = run.createFollowUp('recordRun');
  const pass = createStore<{ readonly writesBack: boolean }>(() => ({ writesBack: false }));

  /** What each of the debugger's jobs is asked. */
  function spec(): DebugSpec | undefined {
    const { request } = run.getState();
    return request && { ...request, ...pass.getState() };
  }

  function recordIfWanted(): void {
    const bound = run.bindSlot.getState();
    const isDebugging = layout.getState().layout === 'debug';
    const isProgram = outputOf(bound)?.entry === 'main';
    const writesBack = isDebugging && !isProgram && direction.getState().direction === 'writing';
    if (writesBack !== pass.getState().writesBack) {
      slot.run(undefined);
      slot.latest.setState({ output: undefined });
      pass.setState({ writesBack });
    }
    if (isDebugging && bound.status === 'done' && slot.getState().status === 'idle') slot.run(spec());
  }

  /** Undefined unless it is that of the present run. */
  const current = (): Recording | undefined => outputOf(slot.getState());

  layout.subscribe(recordIfWanted);
  direction.subscribe(recordIfWanted);
  run.afterEachBinding(recordIfWanted);

  return { ...slot, pass, spec, current };
}
