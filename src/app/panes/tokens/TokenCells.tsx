import { ChevronDown, ChevronRight } from 'lucide-react';
import { memo, type MouseEvent, type ReactNode } from 'react';
import type { Fate } from '../../../core/extract/fate.ts';
import type { TokenRow } from '../../../core/seek/rows.ts';
import { LENIENCIES } from '../../../core/stream/tokens.ts';
import { countOf, formatBytes } from '../../format.ts';
import type { ProblemMark, TokenUse } from '../../model/annotations.ts';
import type { Fold } from '../../model/tokens/fold-map.ts';
import { FoundText } from '../../shared/FoundText.tsx';
import { FATE_WORDS } from '../../shared/fates.ts';
import { TOKEN_COLOURS } from '../../shared/token-colours.ts';
import { usePart, usePartState } from '../../shared/workbench.ts';
import { classes } from '../../ui/classes.ts';

const MAX_INDENT_LEVELS = 8;
const INDENT_PX = 10;

export const indentPx = (depth: number): number => Math.min(depth, MAX_INDENT_LEVELS) * INDENT_PX;

const WORD_OF_FATE = new Map(FATE_WORDS);

interface TokenCellsProps {
  readonly row: TokenRow;
  readonly fold: Fold | undefined;
  readonly fate: Fate | undefined;
  readonly use: TokenUse | undefined;
  readonly problem: ProblemMark | undefined;
  readonly isRepeat: boolean;
  readonly hasBreakpoint: boolean;
  readonly isFateStale: boolean;
  /** The depth of the shallowest row in view, from which indentation counts. */
  readonly baseDepth: number;
}

/** Drawn again only when it changes, which in a scroll or a scan few rows do. */
export const TokenCells = memo(function TokenCells(props: TokenCellsProps): ReactNode {
  const { foldChildren, toggleFold } = usePart('tokenView');
  const { columns } = usePartState('tokenColumns');
  const { row, fold, fate, use, problem } = props;
  const Chevron = fold ? ChevronRight : ChevronDown;
  const canFold = fold !== undefined || (row.extent?.childCount ?? 0) > 0;
  const position = `${row.line}:${row.column}`;
  const toggle = ({ altKey }: MouseEvent): void => (altKey ? void foldChildren(row) : toggleFold(row, fold));
  return (
    <>
      <div role="gridcell" className="token-text" style={{ paddingLeft: indentPx(row.depth - props.baseDepth) }}>
        <span className="token-toggle" onClick={canFold ? toggle : undefined} data-can-fold={canFold}>
          {canFold && <Chevron />}
        </span>
        <TokenText row={row} fold={fold} />
        {props.isRepeat && <span className="badge warning">duplicate</span>}
        {row.leniency && (
          <span className="badge warning" title={`Needed lenient reading: ${LENIENCIES[row.leniency]}`}>
            lenient
          </span>
        )}
      </div>
      <div role="gridcell" className="token-token">
        {props.hasBreakpoint && <span className="token-breakpoint" role="img" aria-label="Breakpoint" />}
        {fold?.kind === 'skipped' ? countOf(fold.tokenCount, 'token') : row.kind}
      </div>
      {columns.includes('Path') && (
        <div role="gridcell" className="token-path" title={row.path}>
          <bdi dir="ltr">{row.path}</bdi>
        </div>
      )}
      {columns.includes('Position') && (
        <div role="gridcell" className="token-position" title={position}>
          {position}
        </div>
      )}
      <div
        role="gridcell"
        className={classes('token-action', props.isFateStale && 'stale', use?.failed ? 'error' : problem?.severity)}
        title={problem?.message}
      >
        <span className="truncate">
          {(fate !== 'skipped' && !fold && use?.call) || (fate && WORD_OF_FATE.get(fate))}
        </span>
        {use?.failed || problem?.severity === 'error' ? ' ✖' : problem && ' ▲'}
        {use?.failed && <span className="visually-hidden"> threw</span>}
      </div>
    </>
  );
});

function TokenText({ row, fold }: Pick<TokenCellsProps, 'row' | 'fold'>): ReactNode {
  const { kind, extent, from } = row;
  if (fold?.kind === 'skipped') {
    return (
      <>
        <span className="truncate">{row.text} …</span>
        <span className="token-note">{formatBytes(fold.to - from)}</span>
      </>
    );
  }
  const isArray = kind === 'BEGIN_ARRAY';
  return (
    <>
      <span className={classes('truncate', TOKEN_COLOURS[kind])}>
        <FoundText text={row.text} from={from} />
        {row.isCut && '…'}
        {fold && (isArray ? '…]' : '…}')}
      </span>
      {row.isCut && <span className="token-note token-length">{formatBytes(row.to - from)}</span>}
      {extent && extent.childCount > 0 && (
        <span className="token-note truncate">
          {countOf(extent.childCount, isArray ? 'item' : 'member')} · {formatBytes(extent.to - from)}
        </span>
      )}
    </>
  );
}
