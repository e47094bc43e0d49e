import {
  useEffect,
  useEffectEvent,
  useId,
  useImperativeHandle,
  useRef,
  useState,
  type HTMLAttributes,
  type KeyboardEvent,
  type ReactNode,
  type Ref,
} from 'react';
import { classes } from '../ui/classes.ts';
import './row-list.css';
import type { RowRange } from './scroll-geometry.ts';
import { useScaledScroll } from './use-scaled-scroll.ts';

export const ROW_PX = 20;

const ROW_ROLES = { grid: 'row', treegrid: 'row', tree: 'treeitem', listbox: 'option', textbox: undefined } as const;

export interface RowListHandle {
  /** Scrolls a row into view without making it the active one. */
  reveal(row: number): void;
  focus(): void;
}

export interface RowListProps {
  readonly role: keyof typeof ROW_ROLES;
  readonly label: string;
  readonly rowCount: number;
  /** The attributes and `children` of a row's element. */
  readonly renderRow: (row: number) => HTMLAttributes<HTMLDivElement>;
  readonly rowPx?: number;
  /** The cells of a grid's header row. */
  readonly header?: ReactNode;
  /** The row that the keyboard is on. It is scrolled into view whenever it changes. */
  readonly activeRow?: number;
  /** A click or a navigation key asks for this row. */
  readonly onActivate?: (row: number) => void;
  /** Says which rows are in view, so that they can be fetched. */
  readonly onRangeChange?: (range: RowRange) => void;
  /** Sees each key first, and may prevent its default. */
  readonly onKeyDown?: (event: KeyboardEvent) => void;
  readonly className?: string;
  readonly isBusy?: boolean;
  readonly ref?: Ref<RowListHandle>;
}

/** A list of equally tall rows that draws only those in view. It fills its parent, and takes any number of rows. */
export function RowList({ ref, ...props }: RowListProps): ReactNode {
  const { role, rowCount, rowPx = ROW_PX, header, activeRow, onActivate } = props;
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const headerRows = header ? 1 : 0;
  const { geometry, offsetPx, setOffsetPx, onScroll } = useScaledScroll(scroller, rowCount, rowPx, headerRows * rowPx);
  const { from, to } = geometry.rowsAt(offsetPx);
  const reveal = (row: number): void => setOffsetPx(geometry.reveal(row, offsetPx));

  // The active row is shown when it changes, and kept in view when the list shrinks around it.
  const { viewportPx } = geometry;
  const [seen, setSeen] = useState<{ activeRow?: number; viewportPx: number }>({ viewportPx: 0 });
  if (viewportPx > 0 && (activeRow !== seen.activeRow || viewportPx !== seen.viewportPx)) {
    setSeen({ activeRow, viewportPx });
    const wasInView = activeRow !== undefined && activeRow >= from && activeRow * rowPx < offsetPx + seen.viewportPx;
    if (activeRow !== undefined && (activeRow !== seen.activeRow || wasInView)) reveal(activeRow);
  }

  useImperativeHandle(ref, () => ({ reveal, focus: () => scroller.current?.focus() }));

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
  const isText = role === 'textbox';
  const isActiveInView = activeRow !== undefined && activeRow >= from && activeRow < to;
  const rows = Array.from({ length: to - from }, (_, index) => {
    const row = from + index;
    const { className, style, ...attributes } = props.renderRow(row);
    return (
      <div
        key={row}
        id={`${id}-${row}`}
        role={ROW_ROLES[role]}
        aria-rowindex={isGrid ? row + headerRows + 1 : undefined}
        aria-selected={isText ? undefined : row === activeRow}
        className={classes('row-list-row', row === activeRow && 'is-active', className)}
        style={{ height: rowPx, ...style }}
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
      aria-busy={props.isBusy}
      aria-rowcount={isGrid ? rowCount + headerRows : undefined}
      aria-readonly={isText || undefined}
      aria-multiline={isText || undefined}
      aria-activedescendant={isActiveInView && !isText ? `${id}-${activeRow}` : undefined}
      className={classes('row-list', props.className)}
      onScroll={onScroll}
      onKeyDown={onKeyDown}
    >
      <div style={{ height: geometry.contentPx + headerRows * rowPx }}>
        <div
          className="row-list-window"
          style={{ height: Math.min(viewportPx, geometry.contentPx) + headerRows * rowPx }}
        >
          {header && (
            <div role="row" aria-rowindex={1} className="row-list-header" style={{ height: rowPx }}>
              {header}
            </div>
          )}
          <div style={{ transform: `translateY(${from * rowPx - offsetPx}px)` }}>{rows}</div>
        </div>
      </div>
    </div>
  );
}
