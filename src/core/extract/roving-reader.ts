import type { ByteRange, ByteSink, ByteSource } from '../stream/byte-source.ts';
import { JsonReader } from '../stream/json-reader.ts';
import type { TextPosition } from '../stream/location.ts';
import { EMPTY_ARRAY } from '../stream/nesting.ts';
import * as Kind from '../stream/token-kinds.ts';

/** A side reader hops from value to value, so a large buffer would mostly be filled in vain. */
const SIDE_BUFFER_BYTES = 16 * 1024;

/** A place to come back to. Unlike a checkpoint it costs the same at any depth, but it knows only its own container. */
export interface Mark extends TextPosition {
  readonly tokenCount: number;
  readonly scope: number;
  readonly index: number;
  readonly peeked: number;
  readonly tokenLength: number;
}

/** A reader that can jump. Its source must be able to give the bytes again. */
export class RovingReader extends JsonReader {
  private bytesJumpedBack = 0;

  /** Grows with every byte passed, however often. */
  get mileage(): number {
    return this.byteOffset + this.bytesJumpedBack;
  }

  mark(): Mark {
    const { input, peeked, tokenCount } = this;
    const { scopes, indexes, depth } = input.nesting;
    return {
      byteOffset: input.byteOffset,
      line: input.line,
      column: input.column,
      tokenCount,
      scope: scopes[depth],
      index: indexes[depth],
      peeked,
      tokenLength: input.tokenLength,
    };
  }

  /** Moves, back or forth, to a mark in the innermost open container. */
  moveTo(mark: Mark): void {
    const { input } = this;
    const { scopes, indexes, depth } = input.nesting;
    this.bytesJumpedBack += input.byteOffset - mark.byteOffset;
    input.jumpTo(mark);
    scopes[depth] = mark.scope;
    indexes[depth] = mark.index;
    this.tokenCount = mark.tokenCount;
    this.peeked = mark.peeked;
    if (mark.peeked === Kind.NONE) return;
    input.tokenLength = mark.tokenLength;
    input.has(mark.tokenLength);
  }

  /** Stands before a value that has been checked already. Lines and paths are then not the document's. */
  moveToValue({ from, to }: ByteRange): void {
    const { input } = this;
    input.jumpTo({ byteOffset: from, line: 1, column: 1 });
    input.nesting.depth = 0;
    // Inside an array any value may come, with none of the checks for the start of a document.
    input.nesting.open(EMPTY_ARRAY, from);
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
}

/** A reader for values that another has checked; see `moveToValue`. */
export function sideReader(source: ByteSource, lenient: boolean | undefined): RovingReader {
  return new RovingReader(source, { lenient, bufferBytes: SIDE_BUFFER_BYTES });
}
