import type { ReactNode } from 'react';
import { hasCode, useWorkspace } from '../state/workspace.ts';
import { Boundary } from '../ui/Boundary.tsx';
import { deferred } from '../ui/deferred.tsx';
import { Pane } from '../ui/Pane.tsx';

const BoundResult = deferred(async () => (await import('./BoundResult.tsx')).BoundResult);
const Matches = deferred(async () => (await import('../extract/Matches.tsx')).Matches);
const MatchTools = deferred(async () => (await import('../extract/MatchTools.tsx')).MatchTools);

export function ResultPane(): ReactNode {
  const isCodeGiven = useWorkspace(hasCode);
  return (
    <Pane
      title="Result"
      region
      tools={
        <>
          <span className="spacer" />
          <Boundary>
            <MatchTools />
          </Boundary>
        </>
      }
    >
      {isCodeGiven ? <BoundResult /> : <Matches />}
    </Pane>
  );
}
