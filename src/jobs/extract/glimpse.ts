import { sideReader } from '../../core/extract/roving-reader.ts';
import { readRange, type ByteRange, type ByteSource } from '../../core/stream/byte-source.ts';
import { decodeText, wholeCharactersLength } from '../../core/stream/utf8.ts';
import type { ColumnName } from '../../core/transform/table.ts';
import type { JobDocument } from '../job.ts';

const GLIMPSE_BYTES = 4096;
const GLIMPSE_CHARS = 300;
const MAX_CELLS = 200;
/** Members that start further into a row than this get no cell. */
const MAX_ROW_BYTES = 4_000_000;
const STRING_OR_SPACE = /"(?:[^"\\]|\\[^])*"?|[,:]\s*|\s+/g;

/** A value, with as much of its text as fits on a line. */
export interface Glimpse extends ByteRange {
  readonly text: string;
  readonly isCut: boolean;
}

export interface Cell extends Glimpse {
  readonly name: ColumnName;
}

export function glimpse(source: ByteSource, { from, to }: ByteRange): Glimpse {
  const bytes = readRange(source, { from, to: Math.min(to, from + GLIMPSE_BYTES) });
  const line = decodeText(bytes, 0, wholeCharactersLength(bytes)).replace(STRING_OR_SPACE, (piece) => {
    if (piece.startsWith('"')) return piece;
    return piece.trim() && `${piece.trim()} `;
  });
  const text = line.slice(0, GLIMPSE_CHARS).replace(/\p{Surrogate}$/u, '');
  return { from, to, text: text || 'null', isCut: text.length < line.length || bytes.length < to - from };
}

/** The value as a row of a table: a cell for each of an object's first members, else one for itself. */
export function glimpseCells({ source, lenient }: JobDocument, value: ByteRange): Cell[] {
  const reader = sideReader(source, lenient);
  reader.moveToValue(value);
  if (reader.peek() !== 'BEGIN_OBJECT') return [{ ...glimpse(source, value), name: null }];
  const cells: Cell[] = [];
  reader.beginObject();
  while (cells.length < MAX_CELLS && reader.byteOffset - value.from < MAX_ROW_BYTES && reader.hasNext()) {
    const name = reader.nextName();
    reader.peek();
    const from = reader.byteOffset;
    reader.skipValue();
    cells.push({ ...glimpse(source, { from, to: reader.byteOffset }), name });
  }
  return cells;
}
