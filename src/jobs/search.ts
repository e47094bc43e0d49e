import { MATCHES_PER_BLOCK } from '../core/seek/limits.ts';
import type { SearchQuery } from '../core/seek/search-query.ts';
import { search as searchSource } from '../core/seek/search.ts';
import type { Fault } from '../core/stream/fault.ts';
import type { JobDocument } from './job.ts';
import { reportClock } from './report-clock.ts';

const SLICE_COUNT = 1024;
const FIRST_REPORT_MS = 100;

export interface SearchInput {
  readonly query: SearchQuery;
  readonly block: number;
}

export interface SearchResult {
  readonly input: SearchInput;
  readonly matchCount: number;
  /** `from` and `to` of each match in the block asked for. */
  readonly places: Float64Array;
  /** For equal slices of the document, 1 where a match starts. */
  readonly slices: Uint8Array;
  /** Nothing after it was searched. */
  readonly fault?: Fault;
}

export function search(
  { source, lenient, lines }: JobDocument,
  input: SearchInput,
  report: (partial: SearchResult) => void,
): SearchResult {
  const places: number[] = [];
  const slices = new Uint8Array(SLICE_COUNT);
  let matchCount = 0;
  let reportedCount = 0;
  const isReportDue = reportClock(FIRST_REPORT_MS);
  const soFar = (): SearchResult => ({ input, matchCount, places: Float64Array.from(places), slices });

  const fault = searchSource(source, input.query, {
    lenient,
    lines,
    onMatch(from, to) {
      if (Math.floor(matchCount++ / MATCHES_PER_BLOCK) === input.block) places.push(from, to);
      slices[Math.floor((from / (source.byteLength ?? Infinity)) * SLICE_COUNT)] = 1;
    },
    onAdvance() {
      // The first match is shown at once.
      if (matchCount === reportedCount || (reportedCount > 0 && !isReportDue())) return;
      reportedCount = matchCount;
      report(soFar());
    },
  });
  return { ...soFar(), fault };
}
