import type { ByteRange } from '../stream/byte-source.ts';
import type { PathStep } from '../stream/location.ts';
import type { Level } from '../stream/nesting.ts';
import type { Checkpoint } from '../stream/reader-options.ts';
import type { TokenStream } from '../stream/token-stream.ts';
import type { JsonToken, Leniency } from '../stream/tokens.ts';
import { levelAt, type SparseIndex } from './sparse-index.ts';

export interface PlacedToken extends ByteRange {
  /** The number of tokens before it. */
  readonly number: number;
  readonly kind: JsonToken;
  readonly line: number;
  readonly column: number;
  readonly leniency: Leniency | undefined;
}

/** How a container ends. */
export interface Extent {
  /** The number of its closing bracket. */
  readonly lastToken: number;
  /** The offset after its closing bracket. */
  readonly to: number;
  readonly childCount: number;
}

export const isOpening = (kind: JsonToken): boolean => kind === 'BEGIN_ARRAY' || kind === 'BEGIN_OBJECT';
export const isClosing = (kind: JsonToken): boolean => kind === 'END_ARRAY' || kind === 'END_OBJECT';

/**
 * Moves forward through the scanned part of a document. It leaps from checkpoint to checkpoint where it can, so no
 * move reads much more than the distance between two of them.
 */
export class TokenCursor {
  readonly #index: SparseIndex;
  #stream: TokenStream;

  private constructor(index: SparseIndex, checkpoint: Checkpoint) {
    this.#index = index;
    this.#stream = index.resume(checkpoint);
  }

  static atToken(index: SparseIndex, token: number): TokenCursor {
    const checkpoint = index.lastCheckpoint(({ tokenCount }) => tokenCount <= token);
    const cursor = new TokenCursor(index, checkpoint);
    cursor.moveToToken(token);
    return cursor;
  }

  /** A cursor from which the tokens at and after an offset are soon reached. */
  static before(index: SparseIndex, byteOffset: number): TokenCursor {
    const checkpoint = index.lastCheckpoint((candidate) => candidate.byteOffset <= byteOffset);
    return new TokenCursor(index, checkpoint);
  }

  /** Another cursor at the same place. */
  fork(): TokenCursor {
    return new TokenCursor(this.#index, this.#stream.checkpoint());
  }

  /** The number of the next token. */
  get token(): number {
    return this.#stream.tokenCount;
  }

  get depth(): number {
    return this.#stream.depth;
  }

  /** False at the end of the document, at its fault, and where the scan has not yet been. */
  get hasToken(): boolean {
    return this.token < this.#index.tokenCount;
  }

  /** Whether the innermost open container has another child. */
  get hasChild(): boolean {
    return this.hasToken && this.#stream.hasNext();
  }

  level(depth = this.depth): Level {
    return this.#stream.level(depth);
  }

  /** The path of the token last passed. */
  previousPath(): PathStep[] {
    return this.#stream.previousPathSteps();
  }

  /** Passes the next token, and says what and where it was. Needs `hasToken`. */
  next(): PlacedToken {
    const kind = this.#stream.peek();
    const stream = this.#stream;
    const { tokenCount: number, byteOffset: from, line, column } = stream;
    this.skip();
    return { number, kind, from, to: this.#stream.byteOffset, line, column, leniency: stream.leniency };
  }

  skip(): void {
    const after = this.#index.checkpointAfterLong(this.token);
    if (after) this.#stream = this.#index.resume(after);
    else this.#stream.skipToken();
  }

  /** Passes the next value, children included. */
  skipValue(): void {
    const { depth } = this;
    this.skip();
    if (this.depth > depth) this.leave(this.depth);
  }

  moveToToken(token: number): void {
    this.#leapTo(({ tokenCount }) => tokenCount <= token);
    while (this.token < token && this.hasToken) this.skip();
  }

  /** Passes tokens up to and including the first that ends after the offset, and returns that one. */
  passOffset(byteOffset: number): PlacedToken | undefined {
    while (this.hasToken) {
      const token = this.next();
      if (token.to > byteOffset) return token;
    }
    return undefined;
  }

  /** Moves on in the open container at `depth` until so many of its children are behind, or all of them. */
  moveToChild(depth: number, childIndex: number): void {
    const { from } = this.level(depth);
    this.#leapTo((checkpoint) => {
      const level = levelAt(checkpoint, depth);
      return checkpoint.byteOffset <= from || (level?.from === from && level.index < childIndex);
    });
    for (; this.hasToken; this.skip()) {
      if (this.depth > depth) continue;
      if (!this.#stream.hasNext() || (childIndex < Infinity && this.level().index >= childIndex)) return;
    }
  }

  /** Passes the rest of the open container at `depth`. Undefined if the scan has not seen its end. */
  leave(depth: number): Extent | undefined {
    this.moveToChild(depth, Infinity);
    if (!this.hasToken) return undefined;
    const childCount = this.level().index;
    const { number: lastToken, to } = this.next();
    return { lastToken, to, childCount };
  }

  #leapTo(passes: (checkpoint: Checkpoint) => boolean): void {
    const checkpoint = this.#index.lastCheckpoint(passes);
    if (checkpoint.tokenCount > this.token) this.#stream = this.#index.resume(checkpoint);
  }
}
