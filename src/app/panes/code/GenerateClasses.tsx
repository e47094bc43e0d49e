import { WandSparkles } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { useStore } from 'zustand';
import type { Language } from '../../../core/code/language.ts';
import { isAtWork } from '../../model/jobs.ts';
import { JobTrouble } from '../../shared/JobTrouble.tsx';
import { usePart, usePartState } from '../../shared/workbench.ts';
import { Button } from '../../ui/Button.tsx';
import { Notice } from '../../ui/Notice.tsx';

/** Offered while there is no code: classes that fit the document, or the path's matches. */
export function GenerateClasses({ language }: { readonly language: Language }): ReactNode {
  const inferSlot = usePart('generation');
  const state = useStore(inferSlot);
  const path = usePartState('workspace', (workspace) => workspace.path.trim());
  const hasJson = usePartState('json', ({ document }) => (document?.blob.size ?? 0) > 0);
  const isBusy = isAtWork(state);
  useEffect(() => () => inferSlot.run(undefined), [inferSlot]);

  return (
    <div className="generate-classes">
      <JobTrouble slot={inferSlot} />
      {state.status === 'done' && 'reason' in state.output && <Notice tone="warning">{state.output.reason}</Notice>}
      <div className="form-row padded">
        <Button
          label={isBusy ? 'Generating…' : 'Generate classes'}
          icon={WandSparkles}
          variant="outlined"
          disabled={!hasJson || isBusy}
          onClick={() => inferSlot.run({ path: path || undefined, language })}
        />
        <span className="hint">
          {language === 'java' ? 'Java classes' : 'Kotlin data classes'} that fit {path ? 'all matches' : 'this JSON'}
        </span>
      </div>
    </div>
  );
}
