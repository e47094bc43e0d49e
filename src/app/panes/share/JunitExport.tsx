import { FlaskConical } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { JobTrouble } from '../../shared/JobTrouble.tsx';
import { usePart, usePartState } from '../../shared/workbench.ts';
import { Button } from '../../ui/Button.tsx';

export function JunitExport(): ReactNode {
  const { junitSlot } = usePart('sharing');
  const { request } = usePartState('run');
  const state = useStore(junitSlot);
  useEffect(() => () => junitSlot.run(undefined), [junitSlot]);

  return (
    <div className="form-field">
      <div>
        <Button
          label="Export JUnit test"
          icon={FlaskConical}
          variant="outlined"
          disabled={!request || state.status === 'running'}
          onClick={() => junitSlot.run(request)}
        />
      </div>
      <p className="hint">
        {request ? 'A JUnit 4 test that asserts this result on the real Gson.' : 'A test needs code.'}
      </p>
      <JobTrouble slot={junitSlot} />
      {state.status === 'done' && 'reason' in state.output && (
        <p className="error" role="alert">
          No test was written: {state.output.reason}.
        </p>
      )}
    </div>
  );
}
