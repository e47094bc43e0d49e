import type { GsonVersion } from '../jvm/platform.ts';
import type { Leniency, Strictness } from './tokens.ts';
import type { TextPosition } from './location.ts';
import type { NestingSnapshot } from './nesting.ts';
import type { Tokenizer } from './tokenizer.ts';

export interface ReaderOptions {
  /**
   * Behave as this version of Gson, with its limits, quirks and messages. Without it the reader inspects: it takes all
   * of RFC 8259, and its paths and messages are the true ones.
   */
  readonly gson?: GsonVersion;
  /** The default is `LEGACY_STRICT` for Gson, else `STRICT`. */
  readonly strictness?: Strictness;
  /** Short for the strictness `LENIENT`. */
  readonly lenient?: boolean;
  /** JSON Lines: a sequence of documents, one on each line. */
  readonly lines?: boolean;
  /**
   * Resume here. The source must be able to seek.
   * @internal
   */
  readonly from?: Checkpoint;
  /**
   * False makes the reader skip and scan without WebAssembly, with the same results.
   * @internal
   */
  readonly kernel?: boolean;
  /**
   * How much to ask of the source at a time.
   * @internal
   */
  readonly bufferBytes?: number;
  /**
   * For a reader that takes other text than Gson's.
   * @internal
   */
  readonly grammar?: typeof Tokenizer;
}

/** All that a new reader needs to go on from where another stood. It is plain data. */
export interface Checkpoint extends TextPosition {
  /** The number of tokens consumed before it. */
  readonly tokenCount: number;
  readonly levels: NestingSnapshot;
  readonly separator: number;
  /** The token that starts here, if the reader had peeked at it. */
  readonly peeked?: { readonly kind: number; readonly byteLength: number; readonly leniency: Leniency | undefined };
}
