import { useState, type ReactNode } from 'react';
import { useDocument } from '../document/store.ts';
import '../result/result.css';
import { setPath } from '../state/workspace.ts';
import { Button } from '../ui/Button.tsx';
import { classes } from '../ui/classes.ts';
import { countOf, formatBytes } from '../ui/format.ts';
import { Segmented } from '../ui/Segmented.tsx';
import { pathSlot, useExtraction } from './extraction.ts';
import { MatchBrowser } from './matches/MatchBrowser.tsx';
import { PathNotices } from './PathNotices.tsx';
import { TextView } from './transform/TextView.tsx';

const VIEWS = [
  { id: 'tree', label: 'Tree' },
  { id: 'table', label: 'Table', title: 'A row for each match, a column for each member' },
  { id: 'text', label: 'Text', title: 'Format, truncate or flatten' },
] as const;

/** The body of the Result region when there is no code. */
export function Matches(): ReactNode {
  const [view, setView] = useState<(typeof VIEWS)[number]['id']>('tree');
  const { result, stale } = useExtraction();
  const status = pathSlot.useState((state) => state.status);
  const document = useDocument((state) => state.document);
  if (!document?.blob.size) {
    return (
      <div className="empty">
        <p>What the path selects shows here.</p>
      </div>
    );
  }
  const matchCount = result?.map.matchCount ?? 0;

  function body(): ReactNode {
    if (view === 'text') return <TextView />;
    if (result && matchCount > 0) return <MatchBrowser key={view} result={result} isTable={view === 'table'} />;
    return status === 'idle' && <WholeDocument />;
  }

  return (
    <>
      <div className="toolbar">
        <Segmented label="View" options={VIEWS} selected={view} onSelect={setView} />
        <span className={classes('match-count hint', stale && 'stale')} aria-live="polite">
          {(result || status === 'running') && countOf(matchCount, 'match', 'matches')}
          {(status === 'running' || (status === 'cancelled' && result)) && ' so far'}
        </span>
      </div>
      <PathNotices />
      <div className={classes('pane-body', stale && 'stale')}>{body()}</div>
    </>
  );
}

function WholeDocument(): ReactNode {
  const document = useDocument((state) => state.document);
  return (
    <div className="empty">
      <p>An empty path selects all {formatBytes(document?.blob.size ?? 0)}. Type a path to take a part of it.</p>
      <Button
        variant="outlined"
        label={document?.lines ? 'List the documents' : 'List the top level'}
        onClick={() => setPath(document?.lines ? '$' : '$.*')}
      />
    </div>
  );
}
