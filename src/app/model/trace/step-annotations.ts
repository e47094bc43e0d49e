import type { TraceStep } from '../../../core/gson/observe/reports.ts';
import type { FirstParts } from '../first-parts.ts';
import { answerOf } from '../jobs.ts';
import type { RunPart } from '../run/run.ts';
import type { TracePart } from './debugger.ts';
import type { RecordingPart } from './recording.ts';
import { tokenUses, WHOLE_DOCUMENT } from './token-uses.ts';

/** Shows the current step in the views of the document: the reader's cursor, and the calls made so far. */
export function keepAnnotationsOnStep(
  { json, layout, selection, annotations }: FirstParts,
  run: RunPart,
  recording: RecordingPart,
  trace: TracePart,
): void {
  let usesUpTo: ReturnType<typeof tokenUses> | undefined;
  let annotated: unknown;
  let shown: TraceStep | undefined;

  function annotate(): void {
    const state = trace.traceSlot.getState();
    const window = 'output' in state ? state.output : undefined;
    // Outside Debug a selection only finds its step. The document goes back in time once the user takes one.
    const isStepping = layout.getState().layout === 'debug' || selection.getState().selection?.origin === 'trace';
    const isReading = layout.getState().layout !== 'view' && !recording.pass.getState().writesBack;
    const step = isStepping && isReading ? trace.getState().step : undefined;
    if (window === annotated && step === shown) return;
    if (window !== annotated) {
      const isSplit = run.getState().request?.path || json.getState().document?.lines;
      const matches = answerOf(run.bindSlot.getState())?.matches ?? [];
      usesUpTo = window && tokenUses(window, isSplit ? matches.flatMap(({ bytes }) => bytes ?? []) : [WHOLE_DOCUMENT]);
    }
    [annotated, shown] = [window, step];
    annotations.mark('tokenUse', usesUpTo?.(step));
    const readerOffset = step?.readerOffset;
    if (readerOffset !== annotations.getState().readerOffset) annotations.setState({ readerOffset });
  }

  for (const store of [trace, trace.traceSlot, layout, selection]) store.subscribe(annotate);
}
