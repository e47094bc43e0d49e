import { useState, type ReactNode } from 'react';
import { wildcardPath } from '../../../core/extract/spelling.ts';
import type { ValueCounts } from '../../../core/seek/value-counts.ts';
import type { PathStep } from '../../../core/stream/location.ts';
import { countOf, formatBytes, formatCount, formatShare } from '../../format.ts';
import { MAX_UNASKED_BYTES } from '../../model/extract/extraction.ts';
import { JobTrouble } from '../../shared/JobTrouble.tsx';
import { JsonText } from '../../shared/JsonText.tsx';
import { useJob, usePart, usePartState } from '../../shared/workbench.ts';
import { Button } from '../../ui/Button.tsx';
import { classes } from '../../ui/classes.ts';

/** What stands at the same path in every element and document. */
export function PathCounts({ steps }: { readonly steps: readonly PathStep[] }): ReactNode {
  const byteCount = usePartState('json', ({ document }) => document?.blob.size ?? Infinity);
  const isLines = usePartState('json', ({ documentCount }) => documentCount > 1);
  const [askedPath, ask] = useState<string>();
  const path = wildcardPath(steps);
  const isWanted = byteCount <= MAX_UNASKED_BYTES || askedPath === path;
  const pattern = steps.map((step) => (typeof step === 'number' ? 0 : step));
  const { state, slot } = useJob('valueCounts', isWanted ? pattern : undefined);
  return (
    <div className="inspector-parts">
      <h3>
        All at <code>{path}</code>
        {isLines && ', in every document'}
      </h3>
      {!isWanted && byteCount < Infinity && (
        <p>
          <Button label={`Count them in ${formatBytes(byteCount)}`} variant="outlined" onClick={() => ask(path)} />
        </p>
      )}
      <JobTrouble slot={slot} />
      {state.status === 'running' && <p className="hint">Counting…</p>}
      {'output' in state && (
        <div className={classes('inspector-parts', state.status === 'stale' && 'stale')}>
          <Counts counts={state.output} />
        </div>
      )}
    </div>
  );
}

function Counts({ counts }: { readonly counts: ValueCounts }): ReactNode {
  const { select } = usePart('selection');
  const { kinds, commonest, distinctCount, tooLongCount, fault } = counts;
  const total = kinds.reduce((sum, [, count]) => sum + count, 0);
  const figures = (count: number, prefix = ''): ReactNode => (
    <>
      <span>{prefix + formatCount(count)}</span>
      <span className="muted">{formatShare(count, total)}</span>
    </>
  );
  const bar = (count: number) => ({ backgroundSize: `${(100 * count) / total}% 100%` });
  const remarks = [
    distinctCount === undefined
      ? 'Too many different values to count exactly'
      : distinctCount > 0 && countOf(distinctCount, 'different value'),
    tooLongCount > 0 && `${formatCount(tooLongCount)} too long to compare`,
    fault && 'counted up to the fault',
  ].filter(Boolean);

  return (
    <>
      <ul aria-label="Kinds">
        {kinds.map(([kind, count]) => (
          <li key={kind} className="count-row" style={bar(count)}>
            <span className="truncate">{kind}</span>
            {figures(count)}
          </li>
        ))}
      </ul>
      {remarks.length > 0 && <p className="hint">{remarks.join(' · ')}</p>}
      {commonest.some(({ count }) => count > 1) && (
        <ul aria-label="Commonest values">
          {commonest.map(({ text, count, from }) => (
            <li key={text}>
              <button
                type="button"
                className="count-row"
                style={bar(count)}
                title={`Go to ${text}`}
                onClick={() => select({ bytes: { from, to: from }, origin: 'inspector' })}
              >
                <code className="truncate">
                  <JsonText text={text} />
                </code>
                {figures(count, distinctCount === undefined ? '≥ ' : '')}
              </button>
            </li>
          ))}
        </ul>
      )}
    </>
  );
}
