import type { ByteRange } from '../stream/byte-source.ts';

/**
 * What a path did with a stretch of the document: `read` to find the way, `matched`, `skipped` without being built,
 * or `unreached` after an early stop or a fault.
 */
export type Fate = 'read' | 'matched' | 'skipped' | 'unreached';

/** A run of whole tokens with one fate. A token has the fate of the span in which it starts. */
export interface FateSpan extends ByteRange {
  readonly fate: Fate;
  /** The number of tokens before the span. */
  readonly firstToken: number;
  readonly tokenCount: number;
}

/** An amount, of bytes or of tokens, for each fate. */
export type FateTotals = Record<Fate, number>;
