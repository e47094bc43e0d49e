import { type HTMLAttributes, type KeyboardEvent, type ReactNode, type Ref, useEffect, useState } from 'react';
import type { TokenRow } from '../../../core/seek/rows.ts';
import type { Fold } from '../../model/tokens/fold-map.ts';
import { deferred } from '../../shared/deferred.tsx';
import { usePart, usePartState } from '../../shared/workbench.ts';
import { Notice } from '../../ui/Notice.tsx';
import { classes } from '../../ui/classes.ts';
import { columnHeaders, RowList, type RowListHandle } from '../../ui/rows/RowList.tsx';
import { TokenCells } from './TokenCells.tsx';
import { useTokenRows } from './use-token-rows.ts';

const TokenDetail = deferred(() => import('./TokenDetail.tsx').then((module) => module.TokenDetail));

/** Rows shallower than this are indented from the left edge; deeper ones from the shallowest row in view. */
const ABSOLUTE_INDENT_LEVELS = 6;
const SHORT_POSITION_DIGITS = 7;
/** What the user's code can do with a token without reading it. */
const PASSED_OVER = ['skipValue', 'skipped', 'never reached', 'not yet'];

export function TokenGrid({ listRef }: { readonly listRef: Ref<RowListHandle> }): ReactNode {
  const { stopWaitingForTokens } = usePart('startup');
  const { copyValueAt, copyPathAt } = usePart('jsonValues');
  const { toggleValueBreakpoint } = usePart('annotations');
  const tokenCount = usePartState('json', (state) => state.tokenCount);
  const tokenView = usePart('tokenView');
  const { toggleFold, foldChildren, activateRow, activateContainerOf } = tokenView;
  const foldMap = usePartState('tokenView', (view) => view.foldMap);
  const activeToken = usePartState('tokenView', (view) => view.activeToken);
  const selected = usePartState('selection', ({ selection }) => selection?.bytes);
  const hasSkipMap = usePartState('extraction', (state) => state.skipMap !== undefined);
  const isFateStale = usePartState('extraction', (state) => state.stale);
  const { tokenUse, problems, valueBreakpoints } = usePartState('annotations');
  const { columns } = usePartState('tokenColumns');
  const [range, setRange] = useState({ from: 0, to: 0 });
  const { rows, isStale, fates, repeats } = useTokenRows(range);

  const rowAt = (index: number): TokenRow | undefined => rows.get(foldMap.at(index).token);
  const inView = Array.from({ length: range.to - range.from }, (_, index) => rowAt(range.from + index) ?? []).flat();
  const shallowest = Math.min(...inView.map(({ depth }) => depth));
  const activeRow = activeToken === undefined ? undefined : foldMap.rowOf(activeToken);
  const active = activeRow === undefined ? undefined : rowAt(activeRow);
  const activeFold = activeRow === undefined ? undefined : foldMap.at(activeRow).fold;
  const hasLongPositions = inView.some(({ line, column }) => `${line}${column}`.length > SHORT_POSITION_DIGITS);
  const repeatInView = inView.find(({ number }) => repeats?.has(number));

  const rowCount = foldMap.rowCount(tokenCount);
  const isAllInView = range.to - range.from === rowCount;
  const viewFrom = inView.at(0)?.from;
  const viewTo = inView.at(-1)?.to;
  useEffect(() => {
    if (viewFrom === undefined || viewTo === undefined) return;
    tokenView.setState({ bytesInView: isAllInView ? undefined : { from: viewFrom, to: viewTo } });
    requestAnimationFrame(() => setTimeout(stopWaitingForTokens));
  }, [viewFrom, viewTo, isAllInView, tokenView, stopWaitingForTokens]);
  useEffect(() => () => tokenView.setState({ bytesInView: undefined }), [tokenView]);

  function renderRow(index: number): HTMLAttributes<HTMLDivElement> {
    const { token, fold } = foldMap.at(index);
    const row = rows.get(token);
    if (!row) return { children: <div role="gridcell" /> };
    const fate = fold?.kind === 'skipped' ? 'skipped' : hasSkipMap ? fates?.get(token) : 'read';
    const use = tokenUse(row.from);
    const isSelected = selected !== undefined && selected.from <= row.from && row.to <= selected.to;
    return {
      className: classes(
        fate && `is-${fate}`,
        use && PASSED_OVER.includes(use.call) && 'is-passed-over',
        isSelected && 'is-selected',
        use?.failed && 'has-thrown',
      ),
      onDoubleClick: () => toggleFold(row, fold),
      children: (
        <TokenCells
          {...{ row, fold, fate, use, isFateStale }}
          problem={problems.find(({ bytes }) => bytes.from === row.from)}
          isRepeat={repeats?.has(token) ?? false}
          hasBreakpoint={valueBreakpoints.includes(row.from)}
          baseDepth={shallowest > ABSOLUTE_INDENT_LEVELS && shallowest < Infinity ? shallowest : 0}
        />
      ),
    };
  }

  function commandForKey(event: KeyboardEvent, row: TokenRow, fold: Fold | undefined): (() => void) | undefined {
    const isOpen = !fold && (row.extent?.childCount ?? 0) > 0;
    if (event.ctrlKey || event.metaKey) {
      const isCopy = event.key === 'c' && getSelection()?.isCollapsed;
      return isCopy ? () => void copyValueAt(row.from) : undefined;
    }
    if (event.altKey) return undefined;
    switch (event.key) {
      case 'ArrowLeft':
        if (event.shiftKey && row.extent) return () => void foldChildren(row);
        return isOpen ? () => toggleFold(row, fold) : () => void activateContainerOf(row);
      case 'ArrowRight':
        return fold && (() => toggleFold(row, fold));
      case 'Enter':
      case ' ':
        return () => toggleFold(row, fold);
      case 'p':
        return () => void copyPathAt(row.from);
      case 'F9':
        return () => toggleValueBreakpoint(row.from);
      default:
        return undefined;
    }
  }

  function onKeyDown(event: KeyboardEvent): void {
    const command = active && commandForKey(event, active, activeFold);
    if (!command) return;
    event.preventDefault();
    command();
  }

  return (
    <>
      <RowList
        ref={listRef}
        role="grid"
        label="Tokens"
        className={classes('token-grid', isStale && 'stale', hasLongPositions && 'has-long-positions')}
        header={columnHeaders(['Text', 'Token', ...columns, 'Action'], 'token')}
        rowCount={rowCount}
        renderRow={renderRow}
        keyOf={(index) => foldMap.at(index).token}
        activeRow={activeRow}
        onActivate={(index) => void activateRow(index)}
        onRangeChange={setRange}
        onKeyDown={onKeyDown}
      />
      {repeatInView && (
        <Notice tone="warning">
          The name <code>{repeatInView.text}</code> is repeated in its object. Gson silently keeps the last value in a
          class, a <code>JsonObject</code> or an <code>Object</code>; for a <code>Map</code> it throws “duplicate key”.
        </Notice>
      )}
      {active && <TokenDetail row={active} fold={activeFold} firstOccurrence={repeats?.get(active.number)} />}
    </>
  );
}
