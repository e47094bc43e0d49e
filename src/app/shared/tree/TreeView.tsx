import type { HTMLAttributes, KeyboardEvent, ReactNode, Ref } from 'react';
import { useStore } from 'zustand';
import type { Glimpse } from '../../../core/seek/glimpse.ts';
import type { Size, ValueRow } from '../../../core/seek/tree.ts';
import { countOf, formatBytes, formatCount } from '../../format.ts';
import type { Place } from '../../model/tree/branch.ts';
import { canUnfold, type JsonTree } from '../../model/tree/json-tree.ts';
import { classes } from '../../ui/classes.ts';
import { RowList, type RowListHandle } from '../../ui/rows/RowList.tsx';
import { FoundText } from '../FoundText.tsx';
import { JsonText } from '../JsonText.tsx';
import { TOKEN_COLOURS } from '../token-colours.ts';
import { treeRow } from './tree-row.tsx';
import '../result.css';
import './tree.css';

/** A match shares its row with its path, so it shows its size only from here on. */
const SIZED_MATCH_BYTES = 10_000;

interface TreeViewProps {
  readonly tree: JsonTree;
  readonly label: string;
  readonly ref?: Ref<RowListHandle>;
}

export function TreeView({ tree, label, ref }: TreeViewProps): ReactNode {
  const { active } = useStore(tree.state);
  const { root } = tree;

  function onKeyDown(event: KeyboardEvent): void {
    if (!active || event.altKey) return;
    const child = active.branch.child(active.index);
    const { key } = event;
    if (key === 'ArrowRight' && child) void (child.rowCount > 0 && tree.select({ branch: child, index: 0 }));
    else if (key === 'ArrowLeft' && !child) void tree.select(active.branch.parent ?? active);
    else if (['Enter', ' ', 'ArrowRight', 'ArrowLeft'].includes(key)) void tree.toggle(active);
    else return;
    event.preventDefault();
  }

  return (
    <RowList
      role="tree"
      className="mono json-tree"
      {...{ ref, label, onKeyDown }}
      rowCount={root.rowCount}
      activeRow={active?.branch.rowOf(active.index)}
      onActivate={(row) => void tree.select(root.placeOf(row))}
      onRangeChange={(rows) => void tree.show(rows)}
      renderRow={(row) => drawRow(tree, root.placeOf(row))}
    />
  );
}

function drawRow(tree: JsonTree, place: Place): HTMLAttributes<HTMLDivElement> {
  const { branch, index } = place;
  const value = tree.valueAt(place);
  const { depth, size } = branch;
  const position = { 'aria-posinset': index + 1, 'aria-setsize': size.isUnfinished ? -1 : size.childCount };
  if (!value) return { ...position, ...treeRow({ depth, text: <span className="muted">…</span> }) };

  const child = branch.child(index);
  const isContainer = canUnfold(value);

  const match = branch.parent ? undefined : tree.options.matches?.row(index);
  const isSearched = !tree.options.inString;
  const { childCount, isUnfinished = false } = value;
  const text = (
    <>
      {value.name ? (
        <span className="syntax-name">
          <Source text={value.name} isSearched={isSearched} />:{' '}
        </span>
      ) : (
        !match &&
        (branch.parent || branch.size.childCount > 1) && (
          <span className="muted">{branch.parent ? `${index}: ` : `#${formatCount(index + 1)} `}</span>
        )
      )}
      {child ? (
        <span className="muted">{summary(value, child.size)}</span>
      ) : isContainer || !value.kind ? (
        <span className={classes(!match && 'muted')}>
          {match ? <JsonText text={value.text} /> : value.text}
          {value.isCut && '…'}
        </span>
      ) : (
        <span className={TOKEN_COLOURS[value.kind]}>
          <Source text={value} isSearched={isSearched} />
        </span>
      )}
    </>
  );
  const notes = (
    <>
      {!child && isContainer && childCount !== undefined && (
        <span className="tree-note">{childrenOf(value, { childCount, isUnfinished })}</span>
      )}
      {(match ? value.to - value.from >= SIZED_MATCH_BYTES : isContainer || value.isCut) && (
        <span className="tree-note tree-size">{formatBytes(value.to - value.from)}</span>
      )}
      {match && (
        <span className="value-path match-path truncate">
          <bdi dir="ltr">
            {match.documentNumber && `#${formatCount(match.documentNumber)} `}
            {match.path}
          </bdi>
        </span>
      )}
    </>
  );
  const isOpen = isContainer ? child !== undefined : undefined;
  return { ...position, ...treeRow({ depth, text, notes, isOpen, onToggle: () => void tree.toggle(place) }) };
}

function Source({ text, isSearched }: { readonly text: Glimpse; readonly isSearched: boolean }): ReactNode {
  return (
    <>
      {isSearched ? <FoundText text={text.text} from={text.from} /> : text.text}
      {text.isCut && '…'}
    </>
  );
}

export const childrenOf = (value: ValueRow, { childCount, isUnfinished }: Size): string =>
  `${countOf(childCount, value.text.startsWith('[') ? 'element' : 'member')}${isUnfinished ? ' so far' : ''}`;

const summary = (value: ValueRow, size: Size): string =>
  value.text.startsWith('[') ? `[ ${childrenOf(value, size)} ]` : `{ ${childrenOf(value, size)} }`;
