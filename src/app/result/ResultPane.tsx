import type { ReactNode } from 'react';
import { Matches, MatchTools } from '../shell/slots.tsx';
import { hasCode, useWorkspace } from '../state/workspace.ts';
import { deferred } from '../ui/deferred.tsx';
import { Pane } from '../ui/Pane.tsx';

const BoundResult = deferred(async () => (await import('./BoundResult.tsx')).BoundResult);

export function ResultPane(): ReactNode {
  const isCodeGiven = useWorkspace(hasCode);
  return (
    <Pane
      title="Result"
      region
      tools={
        <>
          <span className="spacer" />
          <MatchTools />
        </>
      }
    >
      {isCodeGiven ? <BoundResult /> : <Matches />}
    </Pane>
  );
}
