import { CLOSE_BRACKET, OPEN_BRACE, OPEN_BRACKET } from '../stream/ascii.ts';
import type { ByteRange, ByteSink, ByteSource } from '../stream/byte-source.ts';
import { JsonReader } from '../stream/json-reader.ts';
import type { Layout } from '../stream/kernel/kernel.ts';
import type { TextPosition } from '../stream/location.ts';
import type { ReaderOptions } from '../stream/reader-options.ts';
import * as Kind from '../stream/token-kinds.ts';
import { type ContainerEnd, ContainerEnds } from './container-ends.ts';
import { pathKernel, type Stride, type StrideRequest } from './kernel/path-kernel.ts';

/** A side reader hops from value to value, so a large buffer would mostly be filled in vain. */
const SIDE_BUFFER_BYTES = 16 * 1024;
/** From this depth on, the levels above may have looked at a value so often that its ends are worth learning. */
const DEEP_LEVEL = 16;

const NOWHERE = -1;

/** A place to come back to. Unlike a checkpoint it costs the same at any depth, but it knows only its own container. */
export interface Mark extends TextPosition {
  readonly tokenCount: number;
  readonly separator: number;
  readonly index: number;
  readonly peeked: number;
  readonly tokenLength: number;
}

/** A reader that can jump. Its source must be able to give the bytes again. */
export class RovingReader extends JsonReader {
  /** Readers of one source may share them. */
  ends = new ContainerEnds();
  private bytesJumpedBack = 0;

  /** Grows with every byte passed, however often. */
  get mileage(): number {
    return this.byteOffset + this.bytesJumpedBack;
  }

  mark(): Mark {
    const { input, peeked, tokenCount } = this;
    const { separator, indexes, depth } = input.nesting;
    return {
      byteOffset: input.byteOffset,
      line: input.line,
      column: input.column,
      tokenCount,
      separator,
      index: indexes[depth],
      peeked,
      tokenLength: input.tokenLength,
    };
  }

  /** Marks the value that has been peeked at, which is about to be passed more than once. */
  markForLookAhead(): Mark {
    const mark = this.mark();
    if (this.depth >= DEEP_LEVEL && this.isBeforeContainer() && !this.ends.covers(mark.byteOffset)) {
      this.ends.learn(this);
      this.moveTo(mark);
    }
    return mark;
  }

  override skipValue(sink?: ByteSink): void {
    const end = !sink && this.isBeforeContainer() && this.ends.of(this.byteOffset);
    if (end) this.leapTo(end);
    else super.skipValue(sink);
  }

  override skipRest(): void {
    const { nesting } = this.input;
    const end = this.ends.of(nesting.starts[nesting.depth]);
    if (!end) return super.skipRest();
    nesting.close();
    this.leapTo(end);
  }

  /** Moves, back or forth, to a mark in the innermost open container. */
  moveTo(mark: Mark): void {
    const { input } = this;
    this.jumpTo(mark);
    input.nesting.separator = mark.separator;
    input.nesting.indexes[this.depth] = mark.index;
    this.tokenCount = mark.tokenCount;
    this.peeked = mark.peeked;
    if (mark.peeked === Kind.NONE) return;
    input.tokenLength = mark.tokenLength;
    input.has(mark.tokenLength);
  }

  /** Stands before a value that has been checked already. Lines and paths are then not the document's. */
  moveToValue({ from, to }: ByteRange): void {
    const { input } = this;
    this.jumpTo({ byteOffset: from, line: 1, column: 1 });
    input.checkedUntil = to;
    input.nesting.depth = 0;
    // Inside an array any value may come, with none of the checks for the start of a document.
    input.nesting.open(CLOSE_BRACKET, NOWHERE);
    // Only a gap in a lenient array has no bytes.
    this.peeked = from === to ? Kind.NULL : Kind.NONE;
    input.tokenLength = 0;
  }

  /** Hands over the bytes of a range without looking at them. The reader must then be moved before it reads. */
  copyRange({ from, to }: ByteRange, sink: ByteSink): void {
    const { input } = this;
    input.jumpTo({ byteOffset: from, line: 1, column: 1 });
    while (input.byteOffset < to && input.has(1)) {
      const start = input.pos;
      input.pos = Math.min(input.limit, to - input.base);
      sink(input.bytes, start, input.pos);
    }
  }

  /** After `moveToValue`: whether the value is a container. Unlike `peek`, it looks at one byte. */
  get isAtOpener(): boolean {
    const byte = this.input.byteAhead(0);
    return byte === OPEN_BRACE || byte === OPEN_BRACKET;
  }

  /** As a source's `read`, for bytes that are still in the buffer. For others it returns 0. */
  readBuffered(target: Uint8Array, byteOffset: number): number {
    const { bytes, base, limit } = this.input;
    const from = byteOffset - base;
    if (from < 0 || from >= limit) return 0;
    const piece = bytes.subarray(from, Math.min(limit, from + target.length));
    target.set(piece);
    return piece.length;
  }

  /** Consumes one token, and hands over its bytes together with the separator and space before it. */
  skipThroughToken(sink: ByteSink): void {
    this.input.openTap(sink);
    try {
      this.skipToken();
    } finally {
      this.input.closeTap();
    }
  }

  /**
   * Lets the kernel format what it can of the innermost container, short of its end; or between JSON Lines, whole lines.
   * Returns the number of tokens.
   */
  formatTokens(layout: Layout, sink: ByteSink): number {
    const { input } = this;
    const kernel = this.isBetweenValues() && input.kernel();
    if (!kernel) return 0;
    const count =
      this.depth === 0
        ? kernel.formatLines(input, input.nesting, this.maxDepth, layout.indent, sink)
        : kernel.formatTokens(input, input.nesting, this.maxDepth, layout, sink);
    if (count > 0) this.countKernelTokens(count);
    return count;
  }

  /** Whether the last token consumed is an opening bracket. It is not known after a peek. */
  get followsOpening(): boolean {
    return this.input.nesting.isEmpty;
  }

  /** Lets the kernel take a query through as many of the next children, or lines, as it can take whole. */
  stride(request: StrideRequest): Stride | undefined {
    const { input } = this;
    if (!this.isBetweenValues() || !input.kernel()) return undefined;
    const stride = pathKernel().stride(input, input.nesting, this.maxDepth, request);
    if (stride) this.countKernelTokens(stride.tokens);
    return stride;
  }

  private isBeforeContainer(): boolean {
    const kind = this.peekKind();
    return kind === Kind.BEGIN_ARRAY || kind === Kind.BEGIN_OBJECT;
  }

  private leapTo(end: ContainerEnd): void {
    this.jumpTo(end);
    this.tokenFrom = end.byteOffset - 1;
    this.tokenTo = end.byteOffset;
    this.finishValue();
    this.tokenCount = end.tokenCount;
  }

  private jumpTo(position: TextPosition): void {
    this.bytesJumpedBack += this.byteOffset - position.byteOffset;
    this.input.jumpTo(position);
  }
}

/** A reader for values that another has checked; see `moveToValue`. */
export function sideReader(source: ByteSource, options: ReaderOptions): RovingReader {
  const { lenient, kernel } = options;
  return new RovingReader(source, { lenient, kernel, bufferBytes: SIDE_BUFFER_BYTES });
}
