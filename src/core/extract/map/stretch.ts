import type { ByteRange } from '../../stream/byte-source.ts';
import type { PathStep } from '../../stream/location.ts';
import type { Fate } from '../fate.ts';
import type { Snapshot } from '../run.ts';

/** What one step of a walk did. */
export interface Step extends ByteRange {
  readonly fate: Fate;
  readonly firstToken: number;
  readonly endToken: number;
}

/** A match and the way to it. If the walk went on inside it, `to` is only the end of its opening bracket. */
export interface LocatedMatch extends ByteRange {
  readonly steps: readonly PathStep[];
  /** Of the document that it is in, from 1. */
  readonly documentNumber: number;
}

/**
 * A part of a run that is quick to replay. Any step that is slow, such as skipping a gigabyte, ends its stretch, and
 * the last step of a stretch is recorded and never replayed.
 */
export interface Stretch {
  readonly start: Snapshot;
  /** The number of matches that began before the stretch, and by its end. */
  readonly firstMatch: number;
  readonly endMatch: number;
  /** The number of tokens consumed before the last step. */
  readonly replayedTokens: number;
  readonly lastStep: Step;
  /** The match that the last step began. */
  readonly lastMatch: LocatedMatch | undefined;
}

export function stretchesAround(stretches: readonly Stretch[], { from, to }: ByteRange): Stretch[] {
  return stretches.filter(({ start, lastStep }) => start.reader.byteOffset < to && lastStep.to > from);
}

export function stretchesWithMatches(stretches: readonly Stretch[], from: number, to: number): Stretch[] {
  return stretches.filter(({ firstMatch, endMatch }) => Math.max(firstMatch, from) < Math.min(endMatch, to));
}
