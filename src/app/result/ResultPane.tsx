import type { ReactNode } from 'react';
import { Matches, MatchTools } from '../shell/slots.tsx';
import { Pane } from '../ui/Pane.tsx';

export function ResultPane(): ReactNode {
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
      <Matches />
    </Pane>
  );
}
