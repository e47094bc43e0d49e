import {
  useEffect,
  useEffectEvent,
  useId,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
  type HTMLAttributes,
  type KeyboardEvent,
  type ReactNode,
  type Ref,
} from 'react';
import { classes } from '../classes.ts';
import { layOutAhead } from '../short-tasks.ts';
import './row-list.css';
import type { RowRange } from './scroll-geometry.ts';
import { useScaledScroll } from './use-scaled-scroll.ts';

const ROW_PX = 20;

const ROW_ROLES = { grid: 'row', treegrid: 'row', tree: 'treeitem', listbox: 'option' } as const;

export interface RowListHandle {
  focus(): void;
}

export interface RowListProps {
  readonly role: keyof typeof ROW_ROLES;
  readonly label: string;
  readonly rowCount: number;
  /** The attributes and `children` of a row's element. */
  readonly renderRow: (row: number) => HTMLAttributes<HTMLDivElement>;
  /** What tells a row apart, where rows can move. One that has moved is then not drawn anew. */
  readonly keyOf?: (row: number) => number;
  /** The cells of a grid's header row. */
  readonly header?: ReactNode;
  /** The row that the keyboard is on. It is scrolled into view whenever it changes. */
  readonly activeRow?: number;
  /** So many rows after the active one come into view with it, if there is room. */
  readonly rowsAhead?: number;
  /** A click or a navigation key asks for this row. */
  readonly onActivate?: (row: number) => void;
  /** Says which rows are in view, so that they can be fetched. */
  readonly onRangeChange?: (range: RowRange) => void;
  /** Sees each key first, and may prevent its default. */
  readonly onKeyDown?: (event: KeyboardEvent) => void;
  readonly className?: string;
  readonly ref?: Ref<RowListHandle>;
}

/** The cells of a `header` with these titles. With a prefix, each gets a class such as `prefix-title`. */
export const columnHeaders = (titles: readonly string[], classPrefix?: string): ReactNode =>
  titles.map((title) => (
    <div key={title} role="columnheader" className={classPrefix && `${classPrefix}-${title.toLowerCase()}`}>
      {title}
    </div>
  ));

/** A list of equally tall rows that draws only those in view. It fills its parent, and takes any number of rows. */
export function RowList({ ref, ...props }: RowListProps): ReactNode {
  const { role, rowCount, header, activeRow, rowsAhead = 0, onActivate } = props;
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const headerRows = header ? 1 : 0;
  const { geometry, offsetPx, setOffsetPx, onScroll } = useScaledScroll(
    scroller,
    rowCount,
    ROW_PX,
    headerRows * ROW_PX,
  );
  const { from, to } = geometry.rowsAt(offsetPx);
  const reveal = (row: number): void =>
    setOffsetPx(geometry.reveal(row, geometry.reveal(Math.min(row + rowsAhead, rowCount - 1), offsetPx)));

  // The active row is shown when it changes, and kept in view when the list shrinks around it.
  const { viewportPx } = geometry;
  const [seen, setSeen] = useState<{ activeRow?: number; viewportPx: number }>({ viewportPx: 0 });
  if (viewportPx > 0 && (activeRow !== seen.activeRow || viewportPx !== seen.viewportPx)) {
    setSeen({ activeRow, viewportPx });
    const wasInView = activeRow !== undefined && activeRow >= from && activeRow * ROW_PX < offsetPx + seen.viewportPx;
    if (activeRow !== undefined && (activeRow !== seen.activeRow || wasInView)) reveal(activeRow);
  }

  useLayoutEffect(layOutAhead);
  useImperativeHandle(ref, () => ({ focus: () => scroller.current?.focus() }));

  const reportRange = useEffectEvent((range: RowRange) => props.onRangeChange?.(range));
  useEffect(() => reportRange({ from, to }), [from, to]);

  function onKeyDown(event: KeyboardEvent): void {
    props.onKeyDown?.(event);
    if (event.defaultPrevented || event.altKey) return;
    const row = geometry.rowAfterKey(event.key, activeRow);
    if (row === undefined) return;
    event.preventDefault();
    reveal(row);
    onActivate?.(row);
  }

  const isGrid = ROW_ROLES[role] === 'row';
  const isActiveInView = activeRow !== undefined && activeRow >= from && activeRow < to;
  const rows = Array.from({ length: to - from }, (_, index) => {
    const row = from + index;
    const { className, style, ...attributes } = props.renderRow(row);
    return (
      <div
        key={props.keyOf?.(row) ?? row}
        id={`${id}-${row}`}
        role={ROW_ROLES[role]}
        aria-rowindex={isGrid ? row + headerRows + 1 : undefined}
        aria-selected={row === activeRow}
        className={classes('row-list-row', row === activeRow && 'is-active', className)}
        style={{ height: ROW_PX, ...style }}
        onClick={() => onActivate?.(row)}
        {...attributes}
      />
    );
  });

  return (
    <div
      ref={scroller}
      role={role}
      tabIndex={0}
      aria-label={props.label}
      aria-rowcount={isGrid ? rowCount + headerRows : undefined}
      aria-activedescendant={isActiveInView ? `${id}-${activeRow}` : undefined}
      className={classes('row-list', props.className)}
      onScroll={onScroll}
      onKeyDown={onKeyDown}
    >
      <div style={{ height: geometry.contentPx + headerRows * ROW_PX }}>
        <div
          className="row-list-window"
          style={{ height: Math.min(viewportPx, geometry.contentPx) + headerRows * ROW_PX }}
        >
          {header && (
            <div role="row" aria-rowindex={1} className="row-list-header" style={{ height: ROW_PX }}>
              {header}
            </div>
          )}
          <div style={{ transform: `translateY(${from * ROW_PX - offsetPx}px)` }}>{rows}</div>
        </div>
      </div>
    </div>
  );
}
