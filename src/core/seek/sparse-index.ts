import type { ByteSource } from '../stream/byte-source.ts';
import { type Fault, faultOf } from '../stream/fault.ts';
import type { Level } from '../stream/nesting.ts';
import type { Checkpoint } from '../stream/reader-options.ts';
import { TokenStream } from '../stream/token-stream.ts';
import { countLeading } from './bisect.ts';

export interface Reading {
  readonly lenient: boolean;
  readonly lines: boolean;
}

export interface IndexOptions extends Reading {
  /** The distance between checkpoints. By default it follows from the source's length. */
  readonly spacingBytes?: number;
  /** The same bytes again, for the scan alone, so that looking at rows never disturbs its read-ahead. */
  readonly scanSource?: ByteSource;
}

const MIN_SPACING_BYTES = 64 * 1024;
const MAX_CHECKPOINTS = 40_000;
/** A checkpoint holds the open containers. A deep document gets fewer checkpoints, so as to hold no more than this. */
const MAX_STORED_LEVELS = 500_000;
/** A group of levels that the checkpoint before also has costs a pointer, which is this much of a level. */
const SHARED_GROUP_WEIGHT = 0.2;
const RESUME_BUFFER_BYTES = 8 * 1024;

/**
 * Checks a document from front to back, and keeps a bounded number of places from which it can be read again. What has
 * been scanned can be looked at while the scan goes on.
 */
export class SparseIndex {
  /** The number of good tokens found so far. */
  tokenCount = 0;
  hasEnded = false;
  fault: Fault | undefined;

  readonly #reading: Reading;
  readonly #spacingBytes: number;
  readonly #scanner: TokenStream;
  readonly #checkpoints: Checkpoint[];
  /** For the number of each token that is longer than the spacing, the checkpoint at its end. */
  readonly #afterLongToken = new Map<number, Checkpoint>();
  #nextCheckpointOffset: number;
  #storedLevels = 0;

  constructor(
    readonly source: ByteSource,
    { lenient, lines, spacingBytes, scanSource = source }: IndexOptions,
  ) {
    this.#reading = { lenient, lines };
    this.#spacingBytes = spacingBytes ?? Math.max(MIN_SPACING_BYTES, Math.ceil(this.byteLength / MAX_CHECKPOINTS));
    this.#scanner = new TokenStream(scanSource, this.#reading);
    this.#checkpoints = [this.#scanner.checkpoint()];
    this.#nextCheckpointOffset = this.#spacingBytes;
  }

  get byteLength(): number {
    return this.source.byteLength ?? 0;
  }

  get scannedBytes(): number {
    return this.fault?.at.byteOffset ?? this.#scanner.byteOffset;
  }

  /** The number of whole top-level values found so far. */
  get documentCount(): number {
    return this.#scanner.documentCount;
  }

  /**
   * Scans on to the first token that ends at or past the offset, or a little way into it if it is a long string. A fault
   * ends the scan, and is kept in `fault`.
   */
  scanTo(byteOffset = Infinity): void {
    const scanner = this.#scanner;
    try {
      while (!this.hasEnded && scanner.byteOffset < byteOffset) {
        this.hasEnded = !scanner.advanceTo(Math.min(byteOffset, this.#nextCheckpointOffset), byteOffset);
        if (this.hasEnded || scanner.isInsideString) break;
        if (scanner.byteOffset >= this.#nextCheckpointOffset) this.#addCheckpoint();
      }
    } catch (error) {
      this.fault = faultOf(error);
      if (!this.fault) throw error;
      this.hasEnded = true;
    } finally {
      this.tokenCount = scanner.tokenCount;
    }
  }

  /** The last checkpoint that passes a test which holds up to some place in the document; failing that, the start. */
  lastCheckpoint(passes: (checkpoint: Checkpoint) => boolean): Checkpoint {
    const count = countLeading(this.#checkpoints.length, (index) => passes(this.#checkpoints[index]));
    return this.#checkpoints[Math.max(0, count - 1)];
  }

  /** Where to go on after a token that is too long to read again; undefined for any other token. */
  checkpointAfterLong(token: number): Checkpoint | undefined {
    return this.#afterLongToken.size === 0 ? undefined : this.#afterLongToken.get(token);
  }

  resume(from: Checkpoint): TokenStream {
    return new TokenStream(this.source, { ...this.#reading, from, bufferBytes: RESUME_BUFFER_BYTES });
  }

  #addCheckpoint(): void {
    const { byteOffset } = this.#scanner;
    const followsLongToken = byteOffset - this.#nextCheckpointOffset > this.#spacingBytes;
    this.#nextCheckpointOffset = byteOffset + this.#spacingBytes;
    // A fifth is given in advance, for a document that is deep only at its start.
    const allowedLevels = MAX_STORED_LEVELS * (0.2 + (0.8 * byteOffset) / this.byteLength);
    if (this.#storedLevels > allowedLevels && !followsLongToken) return;

    const checkpoint = this.#scanner.checkpoint();
    const earlierGroups = this.#checkpoints[this.#checkpoints.length - 1].levels;
    checkpoint.levels.forEach((group, at) => {
      this.#storedLevels += group === earlierGroups[at] ? SHARED_GROUP_WEIGHT : group.length;
    });
    this.#checkpoints.push(checkpoint);
    if (followsLongToken) this.#afterLongToken.set(checkpoint.tokenCount - 1, checkpoint);
  }
}

/** The container that is open at a checkpoint at this depth, if there is one. */
export function levelAt({ levels }: Checkpoint, depth: number): Level | undefined {
  const groupLength = levels[0].length;
  return levels.at(Math.floor(depth / groupLength))?.at(depth % groupLength);
}
