import { LINE_FEED } from '../../core/stream/ascii.ts';
import { type ByteSource, readRange } from '../../core/stream/byte-source.ts';
import type { TextPosition } from '../../core/stream/location.ts';
import { isContinuation } from '../../core/stream/utf8.ts';

const PIECE_BYTES = 1 << 20;
/** From this lead byte on, a character takes two UTF-16 units. */
const FIRST_ASTRAL_LEAD = 0xf0;

export type Position = Pick<TextPosition, 'line' | 'column'>;

/** Reads once, as far as the last of the offsets. */
export function positionsOf(source: ByteSource, byteOffsets: readonly number[]): Map<number, Position> {
  const positions = new Map<number, Position>();
  let position = { line: 1, column: 1 };
  let done = 0;
  for (const offset of byteOffsets.toSorted((a, b) => a - b)) {
    for (let from = done; from < offset; from += PIECE_BYTES) {
      position = advanced(position, readRange(source, { from, to: Math.min(from + PIECE_BYTES, offset) }));
    }
    positions.set(offset, position);
    done = offset;
  }
  return positions;
}

function advanced({ line, column }: Position, bytes: Uint8Array): Position {
  for (const byte of bytes) {
    if (byte === LINE_FEED) [line, column] = [line + 1, 1];
    else if (!isContinuation(byte)) column += byte >= FIRST_ASTRAL_LEAD ? 2 : 1;
  }
  return { line, column };
}
