import { ChevronDown, ChevronRight } from 'lucide-react';
import { useMemo, useState, type HTMLAttributes, type KeyboardEvent, type ReactNode } from 'react';
import { formatBytes, formatCount } from '../../format.ts';
import { answerOf, hasStopped } from '../../model/jobs.ts';
import { useJob, usePart } from '../../shared/workbench.ts';
import { Button } from '../../ui/Button.tsx';
import { classes } from '../../ui/classes.ts';
import { columnHeaders, RowList } from '../../ui/rows/RowList.tsx';
import { outlineRows, type OutlineRow } from './outline-rows.ts';
import './outline.css';

const INDENT_PX = 12;

const HEADERS = columnHeaders(['Where', 'Holds', 'Count', 'Size']);

/** Where the document's bytes are, by path. It is worked out only while it is shown. */
export function OutlineTree(): ReactNode {
  const { select } = usePart('selection');
  const { setPath } = usePart('workspace');
  const { state: job, slot } = useJob('outline', null);
  const [toggled, setToggled] = useState<ReadonlyMap<string, boolean>>(new Map());
  const [activePath, setActivePath] = useState<string>();

  const outline = answerOf(job);
  const rows = useMemo(() => (outline ? outlineRows(outline.root, toggled) : []), [outline, toggled]);
  const activeRow = rows.findIndex(({ path }) => path === activePath);
  const active: OutlineRow | undefined = rows[activeRow];
  const setOpen = ({ path }: OutlineRow, isOpen: boolean): void => setToggled(new Map(toggled).set(path, isOpen));

  function activate(index: number): void {
    const { path, node } = rows[index];
    setActivePath(path);
    select({ bytes: { from: node.firstFrom, to: node.firstFrom }, origin: 'outline' });
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (!active || !['ArrowLeft', 'ArrowRight', 'Enter'].includes(event.key)) return;
    event.preventDefault();
    if (event.key === 'Enter') setPath(active.path);
    else setOpen(active, event.key === 'ArrowRight');
  }

  function renderRow(index: number): HTMLAttributes<HTMLDivElement> {
    const row = rows[index];
    return {
      'aria-level': row.depth + 1,
      'aria-expanded': row.node.children.length > 0 ? row.isOpen : undefined,
      children: (
        <OutlineCells row={row} totalBytes={rows[0].node.byteCount} onToggle={() => setOpen(row, !row.isOpen)} />
      ),
    };
  }

  const caveat = {
    idle: undefined,
    running: 'Counting…',
    stale: 'Counting…',
    cancelled: 'Cancelled, so the figures are partial.',
    failed: job.status === 'failed' ? job.failure.message : undefined,
    done: outline?.fault && 'Counted up to the fault.',
  }[job.status];

  return (
    <div className="outline">
      <RowList
        role="treegrid"
        label="Outline"
        className={classes(job.status === 'stale' && 'stale')}
        header={HEADERS}
        rowCount={rows.length}
        renderRow={renderRow}
        activeRow={active && activeRow}
        onActivate={activate}
        onKeyDown={onKeyDown}
      />
      <div className="toolbar">
        <span className={classes('truncate spacer', caveat || !active ? 'hint' : 'mono')}>
          {caveat ?? active?.path ?? 'Choose a row to see its first value.'}
        </span>
        {hasStopped(job) && <Button label="Count again" onClick={slot.retry} />}
        {active && <Button label="Extract these" onClick={() => setPath(active.path)} />}
      </div>
    </div>
  );
}

interface OutlineCellsProps {
  readonly row: OutlineRow;
  readonly totalBytes: number;
  readonly onToggle: () => void;
}

function OutlineCells({ row: { node, label, depth, isOpen }, totalBytes, onToggle }: OutlineCellsProps): ReactNode {
  const Chevron = isOpen ? ChevronDown : ChevronRight;
  const hasChildren = node.children.length > 0;
  const types = Object.entries(node.typeCounts)
    .filter(([, count]) => count > 0)
    .sort(([, one], [, other]) => other - one);
  const percent = (100 * node.byteCount) / (totalBytes || 1);
  return (
    <>
      <div role="gridcell" className="token-text" style={{ paddingLeft: depth * INDENT_PX }}>
        <span className="token-toggle" data-can-fold={hasChildren} onClick={onToggle}>
          {hasChildren && <Chevron />}
        </span>
        <span className="mono truncate">{label}</span>
      </div>
      <div
        role="gridcell"
        className="hint truncate"
        title={types.map(([type, count]) => `${type}: ${formatCount(count)}`).join(', ')}
      >
        {types.map(([type]) => type).join(' | ')}
      </div>
      <div role="gridcell" className="hint">
        {formatCount(types.reduce((sum, [, count]) => sum + count, 0))}
      </div>
      <div role="gridcell" className="outline-size" style={{ backgroundSize: `${percent}% 100%` }}>
        <span>{formatBytes(node.byteCount)}</span>
        <span className="muted">{percent < 0.5 ? '<1' : Math.round(percent)}%</span>
      </div>
    </>
  );
}
