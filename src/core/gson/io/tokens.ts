import type { ByteRange } from '../../stream/byte-source.ts';
import type { PathStep } from '../../stream/location.ts';
import type { TokenReader } from '../../stream/tokens.ts';

/** A source of tokens, be it text or a tree, that knows where they came from. */
export interface Tokens extends TokenReader {
  /** The number of open containers. */
  readonly depth: number;
  /** The token that has been peeked at. Undefined, like the others, if it is not from the open document. */
  peekedBytes(): ByteRange | undefined;
  /** The token last consumed; after skipping a value, its last token. */
  consumedBytes(): ByteRange | undefined;
  /** The true path in the document of the value that comes next, or in an object of the member last named. */
  documentPath(): PathStep[];
  /** The text of the number that has been peeked at. */
  peekedNumberText(): string;
  /** Whether a look ahead can tell that more than so many tokens come before the depth falls to `outerDepth`. */
  isKnownToHold?(tokenCount: number, outerDepth: number): boolean;
  getNestingLimit(): number;
  setNestingLimit(limit: number): void;
}
