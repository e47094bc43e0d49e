import { FIRST_NON_ASCII, LINE_FEED } from '../stream/ascii.ts';
import { type ByteRange, type ByteSource, readRange } from '../stream/byte-source.ts';
import type { Fault } from '../stream/fault.ts';
import type { JsonToken } from '../stream/tokens.ts';
import {
  decodeText,
  firstCharacterStart,
  isValidSequence,
  sequenceLength,
  wholeCharactersLength,
} from '../stream/utf8.ts';
import { INVALID_BYTE } from './invalid-byte.ts';
import type { SparseIndex } from './sparse-index.ts';
import { isClosing, isOpening, TokenCursor } from './token-cursor.ts';

const WINDOW_BYTES = 24 * 1024;
/** A window starts and ends with a line, if one does so this near. */
const LINE_SEARCH_BYTES = 1024;
const MAX_LINE_COUNT_BYTES = 4 * 1024 * 1024;
const EXCERPT_BYTES = 60;

/** A stretch of a document's text. */
export interface SourceWindow extends ByteRange {
  readonly text: string;
  /** Undefined where the scan has not yet been. */
  readonly firstLine: number | undefined;
  /** Its names and scalars, cut to the window. */
  readonly tokens: readonly (ByteRange & { readonly kind: JsonToken })[];
}

export function readSourceWindow(index: SparseIndex, aroundByteOffset: number): SourceWindow {
  const wantedFrom = Math.max(0, Math.min(aroundByteOffset - WINDOW_BYTES / 2, index.byteLength - WINDOW_BYTES));
  const wanted = readRange(index.source, { from: wantedFrom, to: wantedFrom + WINDOW_BYTES });
  const start = wantedFrom === 0 ? 0 : firstBreak(wanted);
  const end = wantedFrom + wanted.length === index.byteLength ? wanted.length : lastBreak(wanted);
  const range = { from: wantedFrom + start, to: wantedFrom + end };
  return {
    ...range,
    text: decodeMarkingInvalid(wanted.subarray(start, end)),
    firstLine: lineAt(index, range.from),
    tokens: tokensIn(index, range),
  };
}

function firstBreak(bytes: Uint8Array): number {
  return bytes.subarray(0, LINE_SEARCH_BYTES).indexOf(LINE_FEED) + 1 || firstCharacterStart(bytes);
}

function lastBreak(bytes: Uint8Array): number {
  const lineEnd = bytes.lastIndexOf(LINE_FEED);
  return lineEnd >= bytes.length - LINE_SEARCH_BYTES ? lineEnd : wholeCharactersLength(bytes);
}

function lineAt(index: SparseIndex, byteOffset: number): number | undefined {
  const before = index.lastCheckpoint((checkpoint) => checkpoint.byteOffset <= byteOffset);
  if (index.lastCheckpoint(({ line }) => line <= before.line).byteOffset >= byteOffset) return before.line;
  if (byteOffset - before.byteOffset <= MAX_LINE_COUNT_BYTES) {
    const between = readRange(index.source, { from: before.byteOffset, to: byteOffset });
    return between.reduce((line, byte) => (byte === LINE_FEED ? line + 1 : line), before.line);
  }
  return TokenCursor.before(index, byteOffset).passOffset(byteOffset)?.line;
}

function tokensIn(index: SparseIndex, { from, to }: ByteRange): SourceWindow['tokens'] {
  const tokens = [];
  const cursor = TokenCursor.before(index, from);
  for (let token = cursor.passOffset(from); token && token.from < to; token = cursor.passOffset(from)) {
    const { kind } = token;
    if (isOpening(kind) || isClosing(kind) || token.from === token.to) continue;
    tokens.push({ kind, from: Math.max(from, token.from), to: Math.min(to, token.to) });
  }
  return tokens;
}

function decodeMarkingInvalid(bytes: Uint8Array): string {
  const marked = bytes.slice();
  for (let at = 0; at < marked.length; at += sequenceLength(marked[at])) {
    if (marked[at] >= FIRST_NON_ASCII && !isValidSequence(marked, at)) marked[at] = INVALID_BYTE.charCodeAt(0);
  }
  return decodeText(marked);
}

/** The text at fault, and what stands on each side of it on its line. */
export interface Excerpt {
  readonly before: string;
  readonly at: string;
  readonly after: string;
}

export function excerptOf(source: ByteSource, { at: { byteOffset }, byteLength }: Fault): Excerpt {
  const faultTo = byteOffset + byteLength;
  const before = readRange(source, { from: Math.max(0, byteOffset - EXCERPT_BYTES), to: byteOffset });
  const after = readRange(source, { from: faultTo, to: faultTo + EXCERPT_BYTES });
  const textBefore = decodeMarkingInvalid(before.subarray(firstCharacterStart(before)));
  // At the end of the input, the last line with text on it says more than the empty one after it.
  const linesBefore = (byteLength === 0 ? textBefore.trimEnd() : textBefore).split('\n');
  const linesAfter = decodeMarkingInvalid(after.subarray(0, wholeCharactersLength(after))).split(/\r?\n/);
  const at = decodeMarkingInvalid(readRange(source, { from: byteOffset, to: faultTo }));
  const isCutBefore = linesBefore.length === 1 && byteOffset > EXCERPT_BYTES;
  const isCutAfter = linesAfter.length === 1 && after.length === EXCERPT_BYTES;
  return {
    before: (isCutBefore ? '…' : '') + linesBefore[linesBefore.length - 1].trimStart(),
    at: at.replace(/[\r\n]/g, ''),
    after: /[\r\n]/.test(at) ? '' : linesAfter[0] + (isCutAfter ? '…' : ''),
  };
}
