import { memo, useEffect, useState, type ReactNode } from 'react';
import { useStore } from 'zustand';
import type { BindOutput } from '../../../jobs/binding/messages.ts';
import { countOf, formatCount } from '../../format.ts';
import { answerOf, isAtWork } from '../../model/jobs.ts';
import { firstFailureOf } from '../../model/values/value-search.ts';
import { JobTrouble } from '../../shared/JobTrouble.tsx';
import { usePart, usePartState } from '../../shared/workbench.ts';
import { classes } from '../../ui/classes.ts';
import { Empty } from '../../ui/Empty.tsx';
import { Tabs, type Tab } from '../../ui/Tabs.tsx';
import { Failure } from './Failure.tsx';
import { Grounds, Questions } from './Grounds.tsx';
import { ReleaseReportView } from './ReleaseReportView.tsx';
import { OutputView, ToJsonView } from './TextViews.tsx';
import { ValueTree } from './ValueTree.tsx';
import '../../shared/result.css';

type View = 'value' | 'toJson' | 'output' | 'matches' | 'release';

/** The path's notices tell of these. */
const PATH_FAILURES = ['path', 'input'];

export interface ResultSlots {
  /** What the path selects, as plain JSON. */
  readonly matches: ReactNode;
  readonly pathNotices: ReactNode;
}

/** What the user's code made of the JSON. */
export function BoundResult({ matches, pathNotices }: ResultSlots): ReactNode {
  const { bindSlot } = usePart('run');
  const state = useStore(bindSlot);
  const output = answerOf(state);
  const tabs = tabsFor(output);
  const [chosen, choose] = useState<View>();
  const printsResult = output?.entry === 'main' && (output.output.length > 0 || output.matchCount === 0);
  const isSilent = printsResult && output.output.length === 0;
  const showsJson = usePartState(
    'run',
    ({ request }) => isSilent && request?.files.some(({ text }) => text.includes('toJson')),
  );
  const printed = showsJson ? 'toJson' : 'output';
  const bound = usePartState('direction', ({ direction }) => (direction === 'writing' ? 'toJson' : 'value'));
  const view = tabs.find(({ id }) => id === chosen)?.id ?? (printsResult ? printed : bound);
  const failure = firstFailureOf(output);
  const hasPath = usePartState('workspace', ({ path }) => path.trim() !== '');
  const isPathBroken = usePartState('extraction', ({ syntaxError }) => syntaxError !== undefined);
  const stale = (state.status === 'stale' || isPathBroken) && 'stale';

  const { stopWaitingForResult } = usePart('startup');
  const hasEnded = state.status !== 'running';
  useEffect(() => {
    if (hasEnded) requestAnimationFrame(() => setTimeout(stopWaitingForResult));
  }, [hasEnded, stopWaitingForResult]);

  return (
    <>
      <div className="toolbar tab-bar">
        <Tabs label="Views" tabs={tabs} selected={view} onSelect={choose} />
        {output && (hasPath || output.matchCount > 1) && <Summary output={output} className={classes(stale)} />}
      </div>
      {view !== 'matches' && hasPath && pathNotices}
      {view === 'matches' ? (
        matches
      ) : (
        <div className={classes('pane-body', stale)} aria-busy={isAtWork(state)}>
          <JobTrouble slot={bindSlot} />
          {output && <Questions output={output} />}
          {failure && !(hasPath && PATH_FAILURES.includes(failure.kind)) && (
            <div className="run-failure" tabIndex={0}>
              <Failure failure={failure} />
            </div>
          )}
          {output && <Body view={view} output={output} />}
          {!output && state.status === 'running' && <Empty>Running the code…</Empty>}
          {output && <Grounds output={output} />}
        </div>
      )}
    </>
  );
}

function tabsFor(output: BindOutput | undefined): Tab<View>[] {
  const lineCount = output?.output
    .map(({ text }) => text)
    .join('')
    .match(/.*\n|.+/g)?.length;
  const tabs: Tab<View>[] = [
    { id: 'value', label: 'Value' },
    { id: 'toJson', label: 'toJson' },
    { id: 'output', label: 'Output', badge: lineCount && <span className="badge">{formatCount(lineCount)}</span> },
    { id: 'matches', label: 'Matches' },
  ];
  const brokenCount = output?.release?.broken.length;
  if (brokenCount === undefined) return tabs;
  const badge = brokenCount > 0 && <span className="badge error">{formatCount(brokenCount)}</span>;
  return [...tabs, { id: 'release', label: 'Release build', badge }];
}

function Summary({ output, className }: { readonly output: BindOutput; readonly className: string }): ReactNode {
  const { entry, matchCount, failedCount } = output;
  return (
    <span className={classes('run-summary hint truncate', className)}>
      {entry === 'main' ? countOf(matchCount, 'value') : countOf(matchCount, 'match', 'matches')}
      {failedCount > 0 && <span className="error">, {formatCount(failedCount)} failed</span>}
    </span>
  );
}

interface BodyProps {
  readonly view: Exclude<View, 'matches'>;
  readonly output: BindOutput;
}

/** It is not drawn again only to be dimmed. */
const Body = memo(function Body({ view, output }: BodyProps): ReactNode {
  switch (view) {
    case 'value':
      if (output.matchCount > 0) return <ValueTree matchCount={output.matchCount} />;
      return output.entry === 'main' && !output.failure && <Empty>The program bound no value with fromJson.</Empty>;
    case 'toJson':
      return <ToJsonView output={output} />;
    case 'output':
      return <OutputView output={output} />;
    case 'release':
      return output.release && <ReleaseReportView report={output.release} />;
  }
});
