import { type HTMLAttributes, type ReactNode, useEffect } from 'react';
import { useStore } from 'zustand';
import type { WrittenToken } from '../../../core/run/debug/written-tokens.ts';
import { countOf, formatCount } from '../../format.ts';
import { writtenRowAt } from '../../model/tokens/written-tokens.ts';
import { JobTrouble } from '../../shared/JobTrouble.tsx';
import { Places } from '../../shared/Places.tsx';
import { TOKEN_COLOURS } from '../../shared/token-colours.ts';
import { usePart, usePartState } from '../../shared/workbench.ts';
import { Button } from '../../ui/Button.tsx';
import { classes } from '../../ui/classes.ts';
import { Empty } from '../../ui/Empty.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { columnHeaders, RowList } from '../../ui/rows/RowList.tsx';
import { indentPx } from './TokenCells.tsx';
import './written-grid.css';

const FIRST_ROWS = { from: 0, to: 0 };

/** The output's tokens, each with the call and the adapter that wrote it, beside the input's value at the same path. */
export function WrittenGrid(): ReactNode {
  const { headSlot, farSlot, showRows, activateRow } = usePart('writtenTokens');
  const state = usePartState('writtenTokens');
  const headState = useStore(headSlot);
  const isDebugging = usePartState('layout', ({ layout }) => layout === 'debug');
  const writtenCount = usePartState('trace', ({ step }) =>
    step && isDebugging ? step.tokensBefore + Number(step.isOutput) : Infinity,
  );
  useEffect(() => {
    showRows(FIRST_ROWS);
    return () => showRows(undefined);
  }, [showRows]);

  const { head } = state;
  const troubles = (
    <>
      <JobTrouble slot={headSlot} />
      <JobTrouble slot={farSlot} />
      {head?.failure && head.rowCount > 0 && <Notice tone="error">The writing broke off. Result says why.</Notice>}
    </>
  );
  if (!head?.rowCount) {
    const isBusy = headState.status === 'idle' || headState.status === 'running';
    return (
      <>
        {troubles}
        {(isBusy || head) && <Empty>{isBusy ? 'Writing…' : 'Nothing was written. Result says why.'}</Empty>}
      </>
    );
  }

  const hasInput = head.rows.some(({ given }) => given);
  const activeRow = state.activeRow !== undefined && state.activeRow < head.rowCount ? state.activeRow : undefined;
  const active = activeRow === undefined ? undefined : writtenRowAt(state, activeRow);
  const total = `${countOf(head.rowCount, 'writer call')}${headState.status === 'running' ? ' so far' : ''}`;
  return (
    <>
      {troubles}
      <RowList
        role="grid"
        label="Written tokens"
        className={classes('token-grid written-grid', headState.status === 'idle' && 'stale')}
        header={columnHeaders(['Text', ...(hasInput ? ['Input'] : []), 'Token', 'Call', 'Adapter'], 'token')}
        rowCount={head.rowCount}
        renderRow={(number) => drawRow(writtenRowAt(state, number), hasInput, number < writtenCount)}
        activeRow={activeRow}
        onActivate={activateRow}
        onRangeChange={showRows}
      />
      <div className="token-detail written-detail">
        {active && <Detail row={active} />}
        <p className="hint">{activeRow === undefined ? total : `${formatCount(activeRow + 1)} of ${total}`}</p>
      </div>
    </>
  );
}

function drawRow(row: WrittenToken | undefined, hasInput: boolean, isWritten: boolean): HTMLAttributes<HTMLDivElement> {
  if (!row) return { children: <div role="gridcell" /> };
  const { kind, text, depth, call, adapter, isUsers, isLeftOut, given, differs } = row;
  return {
    className: classes((isLeftOut || !isWritten) && 'is-passed-over', differs && isWritten && 'differs'),
    children: (
      <>
        <div role="gridcell" className="token-text" style={{ paddingLeft: indentPx(depth) }}>
          <span className={classes('truncate', kind && TOKEN_COLOURS[kind])}>{text}</span>
          {isLeftOut && kind === 'NULL' && <span className="token-note token-length">left out</span>}
        </div>
        {hasInput && (
          <div role="gridcell" className="token-input" title={given?.text}>
            {differs && (
              <span className="warning" role="img" aria-label="differs:">
                ≠{' '}
              </span>
            )}
            {given?.text ?? (differs && <em>absent</em>)}
          </div>
        )}
        <div role="gridcell" className="token-token">
          {kind}
        </div>
        <div role="gridcell" className="token-call">
          {isWritten ? call : <em>not yet</em>}
        </div>
        <div role="gridcell" className={classes('token-adapter', isUsers && 'is-users')} title={adapter}>
          {adapter?.replace(/^built-in (.*) adapter$|^reflection on (.*)/, '$1$2') ?? 'your code'}
        </div>
      </>
    ),
  };
}

function Detail({ row }: { readonly row: WrittenToken }): ReactNode {
  const { select } = usePart('selection');
  const { kind, path, text, call, adapter, field, code, given } = row;
  const showField = (): void => select({ bytes: given?.bytes, code: field?.code, origin: 'written' });
  return (
    <>
      <p className="mono token-in-full">
        <span className="truncate">{path}</span>{' '}
        <span className={classes('truncate', kind && TOKEN_COLOURS[kind])}>{text}</span>
      </p>
      <p className="places">
        <span>
          <code>{call}()</code> <span className="muted">by</span> {adapter ?? 'your code'}
        </span>
        {field && <Button label={field.name} className="link mono" disabled={!field.code} onClick={showField} />}
        <Places origin="written" code={code} />
      </p>
    </>
  );
}
