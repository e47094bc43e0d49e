import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { counts, ordinalOf } from '../../../core/gson/observe/step-query.ts';
import { formatCount } from '../../format.ts';
import { outputOf } from '../../model/jobs.ts';
import { grainOf } from '../../model/trace/debugger.ts';
import { usePart, usePartState } from '../../shared/workbench.ts';

const NOUNS = { steps: 'Step', lines: 'Step', fields: 'Field', tokens: 'Token' };

/** A position for each step that counts, and a last one for the finished run. */
export function StepSlider(): ReactNode {
  const { goTo, traceSlot } = usePart('trace');
  const { step, sought, isMyCodeOnly } = usePartState('trace');
  const recording = usePartState('recording', outputOf);
  const isSlow = useStore(traceSlot, (state) => state.status === 'stale' && state.output.isFromStart);
  const grain = recording ? grainOf(recording, isMyCodeOnly) : 'steps';
  const total = recording?.counts[grain] ?? 0;

  // A step that does not count has the position of the last one that does.
  const reached = step ? Math.max(0, ordinalOf(step, grain) - (counts(step, grain) ? 0 : 1)) : total;
  const ordinal = sought && 'grain' in sought && sought.grain === grain ? sought.ordinal : reached;
  const place = ordinal >= total ? 'Finished' : `${NOUNS[grain]} ${formatCount(ordinal + 1)} of ${formatCount(total)}`;

  return (
    <span className="step-slider">
      <input
        type="range"
        aria-label="Step number"
        aria-valuetext={place}
        min={1}
        max={total + 1}
        value={ordinal + 1}
        disabled={total === 0}
        onChange={({ target }) => goTo({ grain, ordinal: target.valueAsNumber - 1 })}
      />
      <span className="hint" style={{ minWidth: `${2 * formatCount(total).length + 9}ch` }}>
        {total > 0 && (isSlow ? 'Replaying…' : place)}
      </span>
    </span>
  );
}
