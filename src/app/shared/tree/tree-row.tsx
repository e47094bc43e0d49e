import { ChevronDown, ChevronRight } from 'lucide-react';
import type { HTMLAttributes, ReactNode } from 'react';
import { classes } from '../../ui/classes.ts';

const INDENT_PX = 14;
const MAX_INDENT = 20;

interface TreeRow {
  readonly depth: number;
  readonly text: ReactNode;
  /** What stands at the row's right end. */
  readonly notes?: ReactNode;
  /** Undefined if there is nothing to unfold. */
  readonly isOpen?: boolean;
  readonly onToggle?: () => void;
  readonly hasFailed?: boolean;
}

/** A row of any tree of values, as `RowList` takes it. */
export function treeRow({ depth, text, notes, isOpen, onToggle, hasFailed }: TreeRow): HTMLAttributes<HTMLDivElement> {
  const Chevron = isOpen ? ChevronDown : ChevronRight;
  const indentPx = Math.min(depth, MAX_INDENT) * INDENT_PX;
  return {
    'aria-level': depth + 1,
    'aria-expanded': isOpen,
    className: classes('value-row', hasFailed && 'value-failed'),
    style: { paddingLeft: 6 + indentPx, backgroundSize: `${indentPx}px 100%` },
    onDoubleClick: onToggle,
    children: (
      <>
        {isOpen !== undefined && (
          <Chevron className="muted" onClick={onToggle} onDoubleClick={(event) => event.stopPropagation()} />
        )}
        <span className={classes('truncate spacer', isOpen === undefined && 'value-leaf')}>{text}</span>
        {notes}
      </>
    ),
  };
}
