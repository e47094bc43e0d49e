import type { OutlineNode } from '../../core/seek/outline.ts';
import { formatStep } from '../../core/stream/location.ts';

/** Nodes down to this depth start open, as far as they take a good share of the document. */
const OPEN_DEPTH = 3;
const OPEN_SHARE = 0.2;

export interface OutlineRow {
  readonly node: OutlineNode;
  /** The last step of the path, for display. */
  readonly label: string;
  /** Selects the node's values, and for `others` their siblings too. */
  readonly path: string;
  readonly depth: number;
  readonly isOpen: boolean;
}

function spell({ step }: OutlineNode): string {
  return typeof step === 'object' ? formatStep(step.name) : { root: '$', elements: '[*]', others: '.*' }[step];
}

/** @param toggled The paths that the user has opened or closed, and which. */
export function outlineRows(root: OutlineNode, toggled: ReadonlyMap<string, boolean>): OutlineRow[] {
  function rowsOf(node: OutlineNode, parentPath: string, depth: number): OutlineRow[] {
    const path = parentPath + spell(node);
    const label = node.step === 'others' ? '.* (other names)' : spell(node);
    const isOpen = toggled.get(path) ?? (depth < OPEN_DEPTH && node.byteCount >= root.byteCount * OPEN_SHARE);
    const below = isOpen ? node.children.flatMap((child) => rowsOf(child, path, depth + 1)) : [];
    return [{ node, label, path, depth, isOpen }, ...below];
  }
  return rowsOf(root, '', 0);
}
