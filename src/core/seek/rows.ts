import { cut } from '../common/words.ts';
import { readRange, type ByteRange } from '../stream/byte-source.ts';
import { formatStep, type PathStep } from '../stream/location.ts';
import { decodeText } from '../stream/utf8.ts';
import { MAX_FOLDED_CHILDREN } from './limits.ts';
import type { Pausable } from './pausable.ts';
import type { SparseIndex } from './sparse-index.ts';
import { wholeEscapesLength } from './string-bytes.ts';
import { isClosing, isOpening, TokenCursor, type Extent, type PlacedToken } from './token-cursor.ts';

const PREVIEW_BYTES = 240;
const SHOWN_STEPS = 16;
const SHOWN_NAME_CHARS = 80;

export interface TokenRow extends PlacedToken {
  /** The source text; of a long token, its start. */
  readonly text: string;
  readonly isCut: boolean;
  /** For display: a very long path is shortened with an ellipsis. */
  readonly path: string;
  /** The number of containers around it. */
  readonly depth: number;
  /** The offset of the opening bracket of the container around it; for a closing bracket, of its own container. */
  readonly containerFrom: number;
  /** Which child of that container it belongs to. */
  readonly childIndex: number;
  /** For an opening bracket, once the scan has seen the end of its container. */
  extent?: Extent;
}

/** The rows of those of the tokens that have been scanned. The numbers must ascend. */
export function readRows(index: SparseIndex, tokens: readonly number[]): TokenRow[] {
  let cursor = TokenCursor.atToken(index, tokens.at(0) ?? 0);
  const rows: TokenRow[] = [];
  /** The rows of the containers that the cursor is in and that have no extent yet, outermost first. */
  const unmeasured: TokenRow[] = [];
  const measureInnermost = (): void => {
    const row = unmeasured.pop()!;
    row.extent = cursor.leave(row.depth + 1);
  };

  for (const token of tokens.filter((number) => number < index.tokenCount)) {
    // A container may end among the tokens that are left out. If it ends later, the cursor has to come back.
    while (unmeasured.length > 0 && cursor.token !== token) measureInnermost();
    if (cursor.token > token) cursor = TokenCursor.atToken(index, token);
    else cursor.moveToToken(token);

    const row = nextRow(index, cursor);
    rows.push(row);
    const opening = isClosing(row.kind) ? unmeasured.pop() : undefined;
    if (opening) opening.extent = { lastToken: token, to: row.to, childCount: row.childIndex };
    if (isOpening(row.kind)) unmeasured.push(row);
  }
  while (unmeasured.length > 0) measureInnermost();
  return rows;
}

function nextRow(index: SparseIndex, cursor: TokenCursor): TokenRow {
  const { depth } = cursor;
  const { from: containerFrom, index: childIndex } = cursor.level();
  const token = cursor.next();
  const isCut = token.to - token.from > PREVIEW_BYTES;
  const bytes = readRange(index.source, { from: token.from, to: Math.min(token.to, token.from + PREVIEW_BYTES) });
  return {
    ...token,
    text: decodeText(bytes, 0, isCut ? wholeEscapesLength(bytes) : bytes.length),
    isCut,
    path: shortPath(cursor.previousPath()),
    depth: isClosing(token.kind) ? depth - 1 : depth,
    containerFrom,
    childIndex,
  };
}

function shortPath(steps: readonly PathStep[]): string {
  const shown = steps
    .slice(-SHOWN_STEPS)
    .map((step) => (typeof step === 'string' ? cut(step, SHOWN_NAME_CHARS) : step));
  return `$${steps.length > SHOWN_STEPS ? '…' : ''}${shown.map(formatStep).join('')}`;
}

export type Container = Pick<TokenRow, 'number' | 'extent'>;

/** The first of those children of the container that opens with this token which have children themselves. */
export function* childContainers(index: SparseIndex, token: number): Pausable<Container[]> {
  const containers: Container[] = [];
  const cursor = TokenCursor.atToken(index, token + 1);
  while (cursor.hasChild && containers.length < MAX_FOLDED_CHILDREN) {
    const { number, kind } = cursor.next();
    const extent = isOpening(kind) ? cursor.leave(cursor.depth) : undefined;
    if (extent?.childCount) containers.push({ number, extent });
    yield;
  }
  return containers;
}

/** The value that a token is, opens, closes or names. */
export interface TokenValue {
  readonly path: readonly PathStep[];
  /** Undefined until the scan has seen its end. */
  readonly bytes: ByteRange | undefined;
}

export function valueOfToken(index: SparseIndex, token: number): TokenValue {
  const cursor = TokenCursor.atToken(index, token);
  const container = cursor.level();
  let first = cursor.next();
  const path = cursor.previousPath();
  if (isClosing(first.kind)) return { path, bytes: { from: container.from, to: first.to } };
  if (first.kind === 'NAME') {
    if (!cursor.hasToken) return { path, bytes: undefined };
    first = cursor.next();
  }
  const to = isOpening(first.kind) ? cursor.leave(cursor.depth)?.to : first.to;
  return { path, bytes: to === undefined ? undefined : { from: first.from, to } };
}
