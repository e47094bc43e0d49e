import { useMemo, type HTMLAttributes, type KeyboardEvent, type ReactNode } from 'react';
import { formatCount } from '../../format.ts';
import { keyOf, valueRows, type ValueRow } from '../../model/values/value-rows.ts';
import { JobTrouble } from '../../shared/JobTrouble.tsx';
import { treeRow } from '../../shared/tree/tree-row.tsx';
import { usePart, usePartState } from '../../shared/workbench.ts';
import { RowList } from '../../ui/rows/RowList.tsx';
import { ValueBar } from './ValueBar.tsx';
import { ValueText } from './ValueText.tsx';

export function ValueTree({ matchCount }: { readonly matchCount: number }): ReactNode {
  const { moreValuesSlot, toggleValue, activateValue } = usePart('valueTree');
  const { toggleValueBreakpoint } = usePart('annotations');
  const { copyValueAt, copyPathAt } = usePart('jsonValues');
  const { matches, adapters, folds, activeKey, loading } = usePartState('valueTree');
  const rows = useMemo(() => valueRows(matches, matchCount, folds), [matches, matchCount, folds]);
  const activeIndex = useMemo(() => rows.findIndex((row) => row.key === activeKey), [rows, activeKey]);
  const active = activeIndex < 0 ? undefined : rows[activeIndex];

  function onKeyDown(event: KeyboardEvent): void {
    if (!active) return;
    const parent = rows.find((row) => row.key === keyOf(active.address.slice(0, -1)));
    const isOpen = active.kind === 'value' && active.isOpen;
    const bytes = active.kind === 'value' ? active.node.bytes : undefined;
    const isChord = event.ctrlKey || event.metaKey;
    if (event.key === 'Enter' || event.key === ' ') toggleValue(active);
    else if (event.key === 'ArrowRight' && isOpen) activateValue(rows[activeIndex + 1]);
    else if (event.key === 'ArrowRight') toggleValue(active);
    else if (event.key === 'ArrowLeft' && isOpen) toggleValue(active);
    else if (event.key === 'ArrowLeft' && parent) activateValue(parent);
    else if (bytes && event.key === 'F9') toggleValueBreakpoint(bytes.from);
    else if (bytes && event.key === 'c' && isChord) void copyValueAt(bytes.from);
    else if (bytes && event.key === 'p' && !isChord) void copyPathAt(bytes.from);
    else return;
    event.preventDefault();
  }

  return (
    <>
      <JobTrouble slot={moreValuesSlot} />
      <RowList
        role="tree"
        label="Bound values"
        className="mono"
        rowCount={rows.length}
        activeRow={active && activeIndex}
        onActivate={(index) => activateValue(rows[index])}
        onKeyDown={onKeyDown}
        renderRow={(index) =>
          drawRow(rows[index], toggleValue, loading !== undefined && keyOf(loading) === rows[index].key)
        }
      />
      {active?.kind === 'value' && <ValueBar node={active.node} adapters={adapters} />}
    </>
  );
}

function drawRow(row: ValueRow, toggle: (row: ValueRow) => void, isLoading: boolean): HTMLAttributes<HTMLDivElement> {
  const depth = row.address.length - 1;
  switch (row.kind) {
    case 'more': {
      const words = isLoading ? 'Loading…' : `Show more (${formatCount(row.count)} left)`;
      return { ...treeRow({ depth, text: <span className="value-more">{words}</span> }), onClick: () => toggle(row) };
    }
    case 'failure': {
      const text = <span className="error">{`✖ ${row.match.path}: ${row.match.failure?.message ?? ''}`}</span>;
      return treeRow({ depth, text, hasFailed: true });
    }
    case 'value': {
      const { node, isOpen, match } = row;
      return treeRow({
        depth,
        isOpen: node.childCount > 0 ? isOpen : undefined,
        onToggle: () => toggle(row),
        hasFailed: node.failed,
        text: <ValueText node={node} isOpen={isOpen} parentKind={row.parentKind} />,
        notes: (
          <>
            {node.unset && <span className="badge">never set</span>}
            {depth === 0 && <span className="value-path truncate">{match.path}</span>}
          </>
        ),
      });
    }
  }
}
