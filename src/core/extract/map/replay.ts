import type { ByteRange, ByteSource } from '../../stream/byte-source.ts';
import type { FateSpan } from '../fate.ts';
import type { PathQuery } from '../query.ts';
import { Run, type RunOptions } from '../run.ts';
import { Tally } from '../tally.ts';
import type { LocatedMatch, Step, Stretch } from './stretch.ts';

export function currentStep({ walker, reader }: Run): Step {
  const { fate, spanFrom: from, spanFirstToken: firstToken } = walker;
  return { fate, from, to: reader.byteOffset, firstToken, endToken: reader.tokenCount };
}

export function currentMatch({ walker, reader }: Run): LocatedMatch | undefined {
  if (walker.matchFrom < 0) return undefined;
  const documentNumber = reader.documentCount + (reader.depth > 0 ? 1 : 0);
  return { from: walker.matchFrom, to: reader.byteOffset, steps: reader.previousPathSteps(), documentNumber };
}

/** Answers questions about any part of a mapped run, by walking its stretches again. */
export class Replay {
  private readonly options: RunOptions;

  constructor(
    private readonly source: ByteSource,
    private readonly query: PathQuery,
    options: Pick<RunOptions, 'lenient' | 'lines'>,
  ) {
    this.options = { lenient: options.lenient, lines: options.lines };
  }

  /** The spans that touch a range, given consecutive stretches. The outer two may end where the stretches do. */
  spans(stretches: readonly Stretch[], range: ByteRange): FateSpan[] {
    const spans: FateSpan[] = [];
    if (stretches.length === 0) return spans;
    const { byteOffset, tokenCount } = stretches[0].start.reader;
    const tally = new Tally(byteOffset, tokenCount, (span) => {
      if (span.to > range.from && span.from < range.to) spans.push(span);
    });
    const add = ({ fate, from, to, firstToken, endToken }: Step): void =>
      tally.add(fate, from, to, firstToken, endToken);
    for (const stretch of stretches) {
      for (const run of this.steps(stretch)) add(currentStep(run));
      add(stretch.lastStep);
    }
    tally.settle();
    return spans;
  }

  /** The matches of a stretch whose numbers, in document order, lie in `[from, to)`. */
  numberedMatches(stretch: Stretch, from: number, to: number): LocatedMatch[] {
    const { firstMatch, endMatch, lastMatch } = stretch;
    const found: LocatedMatch[] = [];
    const endOfReplayed = Math.min(to, lastMatch ? endMatch - 1 : endMatch);
    let number = firstMatch;
    if (Math.max(from, firstMatch) < endOfReplayed) {
      for (const run of this.steps(stretch)) {
        const match = run.walker.matchFrom >= 0 && number++ >= from && currentMatch(run);
        if (match) found.push(match);
        if (number === endOfReplayed) break;
      }
    }
    return lastMatch && from < endMatch && endMatch <= to ? [...found, lastMatch] : found;
  }

  /** The matches of a stretch that start at any of the offsets. */
  matchesAt(stretch: Stretch, byteOffsets: ReadonlySet<number>): LocatedMatch[] {
    const { start, lastStep, lastMatch } = stretch;
    const found = lastMatch && byteOffsets.has(lastMatch.from) ? [lastMatch] : [];
    const wanted = [...byteOffsets].filter((at) => at >= start.reader.byteOffset && at < lastStep.from);
    if (wanted.length === 0) return found;
    const lastWanted = Math.max(...wanted);
    for (const run of this.steps(stretch)) {
      const match = byteOffsets.has(run.walker.matchFrom) && currentMatch(run);
      if (match) found.push(match);
      if (run.reader.byteOffset > lastWanted) break;
    }
    return found;
  }

  /** The number of matches that begin at or before an offset in the stretch. */
  countUpTo(stretch: Stretch, byteOffset: number): number {
    if (stretch.lastMatch && stretch.lastMatch.from <= byteOffset) return stretch.endMatch;
    let count = stretch.firstMatch;
    for (const { walker } of this.steps(stretch)) {
      if (walker.spanFrom > byteOffset) break;
      if (walker.matchFrom >= 0) count++;
    }
    return count;
  }

  /** Yields the run after each step but the last. */
  private *steps(stretch: Stretch): Generator<Run> {
    const run = new Run(this.source, this.query, { ...this.options, from: stretch.start }, () => {});
    while (run.reader.tokenCount < stretch.replayedTokens && run.step()) yield run;
  }
}
