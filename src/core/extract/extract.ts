import { type ByteRange, type ByteSource, readRange } from '../stream/byte-source.ts';
import type { PathStep } from '../stream/location.ts';
import { textSource } from '../stream/memory-source.ts';
import { requireOneOf, requireSource } from '../stream/option-checks.ts';
import { decodeText } from '../stream/utf8.ts';
import type { FateTotals } from './fate.ts';
import { EXTRACT_MODES } from './mode.ts';
import type { PathQuery } from './query.ts';
import { type ExtractOptions, Run } from './run.ts';
import { Tally } from './tally.ts';
import { stepsOf, type Trail } from './trail.ts';

/** All that the kernel's window holds, since a value that a buffer's end cuts is scanned twice. */
const BUFFER_BYTES = 1 << 17;

/** A value that a query selected. Its bytes have been checked as JSON. */
export interface Match extends ByteRange {
  /** Gives the match's bytes for as long as the callback runs, even if the input is a pipe. */
  readonly source: ByteSource;
  /** The names and indexes that lead here. It needs the option `paths`. */
  steps(): PathStep[];
  /** The value exactly as the source has it. On a pipe, call it before the callback returns. */
  text(): string;
}

export interface ExtractSummary {
  readonly matchCount: number;
  /** The run stopped at the first match, so the rest of the input is unchecked. */
  readonly stoppedEarly: boolean;
  /** What was never reached counts only if the source knows its length. */
  readonly bytes: FateTotals;
  /** Tokens that were never reached cannot be counted. */
  readonly tokens: Omit<FateTotals, 'unreached'>;
}

class FoundMatch implements Match {
  readonly #trail: Trail | 'not kept';

  constructor(
    readonly from: number,
    readonly to: number,
    readonly source: ByteSource,
    trail: Trail | 'not kept',
  ) {
    this.#trail = trail;
  }

  steps(): PathStep[] {
    if (this.#trail === 'not kept') throw new TypeError('The path of a match needs the option `paths`');
    return stepsOf(this.#trail);
  }

  text(): string {
    return decodeText(readRange(sourceOfMatch(this), { from: 0, to: Infinity }));
  }
}

/** The match as a document of its own. */
export function sourceOfMatch({ source, from, to }: Pick<Match, 'source' | 'from' | 'to'>): ByteSource {
  // Only a gap in a lenient array has no bytes.
  if (from === to) return textSource('null');
  return {
    byteLength: to - from,
    read(target, byteOffset) {
      const left = to - from - byteOffset;
      return left > 0 ? source.read(left < target.length ? target.subarray(0, left) : target, from + byteOffset) : 0;
    },
  };
}

/**
 * Runs a query on the stream, and calls `onMatch` for each match in the order that RFC 9535 requires.
 * @throws JsonReadError or PathLimitError, after `onMatch` has had every match that was complete by then.
 * @throws NotUniqueError in the mode `unique`.
 */
export function extract(
  source: ByteSource,
  query: PathQuery,
  options: ExtractOptions,
  onMatch: (match: Match) => void,
): ExtractSummary {
  requireSource(source);
  requireOneOf('mode', options.mode, EXTRACT_MODES);
  if (typeof query === 'string') throw new TypeError('The query must come from compilePath');
  const run = new Run(source, query, { bufferBytes: BUFFER_BYTES, ...options }, (from, to, trail) =>
    onMatch(new FoundMatch(from, to, again, options.paths ? trail : 'not kept')),
  );
  const { reader, walker } = run;
  // Most matches are still in the reader's buffer, so the input is not read twice.
  const again: ByteSource = {
    byteLength: run.source.byteLength,
    read: (target, byteOffset) => reader.readBuffered(target, byteOffset) || run.source.read(target, byteOffset),
  };
  const tally = new Tally(0, 0);
  while (run.step()) {
    tally.add(walker.fate, walker.spanFrom, reader.byteOffset, walker.spanFirstToken, reader.tokenCount);
    run.stride(tally);
  }
  tally.add('read', reader.byteOffset, reader.byteOffset, reader.tokenCount, reader.tokenCount);
  tally.settle();
  const { read, matched, skipped } = tally.tokens;
  return {
    matchCount: run.matchCount,
    stoppedEarly: run.stoppedEarly,
    bytes: { ...tally.bytes, unreached: (source.byteLength ?? reader.byteOffset) - reader.byteOffset },
    tokens: { read, matched, skipped },
  };
}
