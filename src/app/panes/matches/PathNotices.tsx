import type { ReactNode } from 'react';
import { patternWarning } from '../../../core/extract/i-regexp-syntax.ts';
import { formatCount } from '../../format.ts';
import type { PathResult } from '../../model/extract/extraction.ts';
import { listedCount } from '../../model/extract/match-list.ts';
import { JobTrouble } from '../../shared/JobTrouble.tsx';
import { usePart, usePartState } from '../../shared/workbench.ts';
import { Notice } from '../../ui/Notice.tsx';
import { NoMatch } from './NoMatch.tsx';
import { TroubleNotice } from './TroubleNotice.tsx';
import './extract.css';

/** All that the user must know about the path's run besides its matches. */
export function PathNotices(): ReactNode {
  const { pathSlot } = usePart('extraction');
  const { query, syntaxError, result, stale } = usePartState('extraction');

  if (syntaxError) return <Notice tone="error">{syntaxError.message}.</Notice>;
  const warning = patternWarning(query);
  return (
    <>
      {warning && <Notice tone="warning">{warning}</Notice>}
      <JobTrouble slot={pathSlot} />
      {result && (
        <div className={stale ? 'stale' : undefined}>
          <Outcome result={result} />
        </div>
      )}
    </>
  );
}

function Outcome({ result: { map, elapsedMs, document } }: { readonly result: PathResult }): ReactNode {
  const { trouble, matchCount, stoppedEarly } = map;
  if (document.blob.size === 0) return null;
  const isBroken = trouble && (trouble.kind !== 'not-unique' || trouble.places.length > 0);
  return (
    <>
      {trouble && <TroubleNotice trouble={trouble} isPartial={matchCount > 0} />}
      {stoppedEarly && <Notice>Stopped at the first match. The rest of the document is unchecked.</Notice>}
      {matchCount === 0 && elapsedMs !== undefined && !isBroken && <NoMatch map={map} />}
      {listedCount(map) < matchCount && (
        <Notice>
          This path reorders its matches, so only the first {formatCount(listedCount(map))} are listed. An export has
          them all.
        </Notice>
      )}
    </>
  );
}
