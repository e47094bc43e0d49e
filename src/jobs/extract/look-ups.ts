// Short jobs that answer from a few stretches of a skip map.
import type { FateSpan } from '../../core/extract/fate.ts';
import { Replay } from '../../core/extract/map/replay.ts';
import type { LocatedMatch, Stretch } from '../../core/extract/map/stretch.ts';
import { compilePath } from '../../core/extract/parse.ts';
import { sideReader } from '../../core/extract/roving-reader.ts';
import { type Cell, glimpse } from '../../core/seek/glimpse.ts';
import { MAX_CELLS } from '../../core/seek/limits.ts';
import type { ValueRow } from '../../core/seek/tree.ts';
import type { ByteRange } from '../../core/stream/byte-source.ts';
import { formatPath } from '../../core/stream/location.ts';
import type { Job, JobDocument } from '../job.ts';
import type { PathRequest } from './map-path.ts';

interface LookUp {
  readonly request: PathRequest;
  readonly stretches: readonly Stretch[];
}

export interface RowsRequest extends LookUp {
  /** The numbers of matches that are in document order, or else the ranges of the matches themselves. */
  readonly wanted: { readonly firstRow: number; readonly endRow: number } | readonly ByteRange[];
  readonly withCells: boolean;
}

export interface MatchRow extends ValueRow {
  readonly path: string;
  /** Set where there is one document a line. */
  readonly documentNumber?: number;
}

function replayOf({ source, lenient, lines }: JobDocument, { path }: PathRequest): Replay {
  return new Replay(source, compilePath(path), { lenient, lines });
}

export const fateSpans: Job<LookUp & { readonly range: ByteRange }, FateSpan[]> = (document, input) =>
  replayOf(document, input.request).spans(input.stretches, input.range);

export const countMatchesUpTo: Job<LookUp & { readonly byteOffset: number }, number> = (document, input) =>
  replayOf(document, input.request).countUpTo(input.stretches[0], input.byteOffset);

export const matchRows: Job<RowsRequest, MatchRow[]> = (document, input) =>
  locate(replayOf(document, input.request), input).map((match) => ({
    ...glimpse(document.source, match),
    key: match.steps.at(-1),
    path: formatPath(match.steps),
    documentNumber: document.lines ? match.documentNumber : undefined,
    cells: input.withCells ? glimpseCells(document, match) : undefined,
  }));

function locate(replay: Replay, { stretches, wanted }: RowsRequest): LocatedMatch[] {
  if ('firstRow' in wanted) {
    return stretches.flatMap((stretch) => replay.numberedMatches(stretch, wanted.firstRow, wanted.endRow));
  }
  const starts = new Set(wanted.map(({ from }) => from));
  const found = stretches.flatMap((stretch) => replay.matchesAt(stretch, starts));
  const byStart = new Map(found.map((match) => [match.from, match]));
  return wanted.map((range) => ({ steps: [], documentNumber: 1, ...byStart.get(range.from), ...range }));
}

/** Members that start further into a row than this get no cell. */
const MAX_ROW_BYTES = 4_000_000;

/** The value as a row of a table: a cell for each of an object's first members, else one for itself. */
function glimpseCells({ source, lenient }: JobDocument, value: ByteRange): Cell[] {
  const reader = sideReader(source, { lenient });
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
