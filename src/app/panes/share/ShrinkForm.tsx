import { Minimize2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { withoutBackticks } from '../../format.ts';
import { currentAnswerOf, isAtWork } from '../../model/jobs.ts';
import { JobTrouble } from '../../shared/JobTrouble.tsx';
import { usePart, usePartState } from '../../shared/workbench.ts';
import { Button } from '../../ui/Button.tsx';
import { Checkbox } from '../../ui/Checkbox.tsx';
import { ReproductionView } from './ReproductionView.tsx';

const MOST_OFFERED = 100;

export function ShrinkForm(): ReactNode {
  const { shrinkSlot, choose, shrink } = usePart('shrinking');
  const { problemIndex, keepValues } = usePartState('shrinking');
  const { request } = usePartState('run');
  const diagnosis = currentAnswerOf(useStore(usePart('diagnosis').diagnosisSlot));
  const state = useStore(shrinkSlot);
  // Notes come last, so the indexes stay the diagnosis's.
  const problems = diagnosis?.problems.filter(({ severity }) => severity !== 'note').slice(0, MOST_OFFERED) ?? [];
  const isRunning = isAtWork(state);

  if (problems.length === 0) {
    const cause = diagnosis?.refusal ? 'The code cannot be run.' : 'There is no problem to reproduce.';
    return (
      <p className="muted">{!request ? 'A reproduction needs code.' : diagnosis ? cause : 'Looking for problems…'}</p>
    );
  }
  return (
    <>
      <div className="form-field">
        <select
          className="field"
          aria-label="Problem"
          value={problemIndex}
          onChange={({ target }) => choose({ problemIndex: target.selectedIndex })}
        >
          {problems.map(({ pathPattern, message }, index) => (
            <option key={index} value={index}>
              {pathPattern}: {withoutBackticks(message)}
            </option>
          ))}
        </select>
        <div className="form-row">
          <Checkbox
            label="Keep my values"
            className="spacer"
            checked={keepValues}
            onChange={(isOn) => choose({ keepValues: isOn })}
          />
          {state.status !== 'done' && (
            <Button
              label={isRunning ? 'Cancel' : 'Shrink'}
              icon={isRunning ? undefined : Minimize2}
              variant={isRunning ? 'outlined' : 'primary'}
              onClick={isRunning ? () => shrinkSlot.run(undefined) : shrink}
            />
          )}
        </div>
        <p className="hint" role="status">
          {state.status === 'idle' &&
            'Makes the least JSON and code that have this problem, and replaces the values that it does not need.'}
          {isRunning && 'Shrinking…'}
        </p>
      </div>
      <JobTrouble slot={shrinkSlot} />
      {state.status === 'done' &&
        ('reason' in state.output ? (
          <p className="error" role="alert">
            {state.output.reason}
          </p>
        ) : (
          <ReproductionView reproduction={state.output} />
        ))}
    </>
  );
}
