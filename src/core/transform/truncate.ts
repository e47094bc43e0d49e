import { BACKSLASH, DOT, LOWER_CASE_BIT, LOWER_U, QUOTE } from '../stream/ascii.ts';
import type { ByteSink } from '../stream/byte-source.ts';
import { sequenceLength } from '../stream/utf8.ts';
import { type Output, withRoom } from './output.ts';

const ELLIPSIS_CHARS = 3;
const ESCAPE_BYTES = 6;
/** An escaped surrogate pair. */
const LONGEST_CHARACTER_BYTES = 2 * ESCAPE_BYTES;

export interface Truncation {
  /** Strings are cut to this many characters. An escape is one character, and so is a surrogate pair. */
  readonly maxString?: number;
  /** A string that is cut ends in `...`, which counts towards `maxString`. */
  readonly ellipsis?: boolean;
  /** Cuts the names of members too. */
  readonly cutNames?: boolean;
}

/** Takes a string token in pieces, and holds no more of it than it may keep. */
export class StringCutter {
  private readonly dots: number;
  private head: Uint8Array = new Uint8Array(256);
  private headLength = 0;
  private tokenLength = 0;

  constructor(
    private readonly maxChars: number,
    ellipsis: boolean,
  ) {
    this.dots = ellipsis ? Math.min(ELLIPSIS_CHARS, maxChars) : 0;
  }

  readonly take: ByteSink = (bytes, from, to) => {
    this.tokenLength += to - from;
    const count = Math.min(to - from, (this.maxChars + 1) * LONGEST_CHARACTER_BYTES - this.headLength);
    this.head = withRoom(this.head, this.headLength + count);
    for (let index = 0; index < count; index++) this.head[this.headLength++] = bytes[from + index];
  };

  /** Writes the token that was taken, and returns the bytes saved, or undefined if it was short enough. */
  finish(output: Output): number | undefined {
    const { head, headLength, tokenLength } = this;
    this.headLength = this.tokenLength = 0;
    const closingQuote = tokenLength - 1;
    const kept = skipCharacters(head, 1, this.maxChars - this.dots, closingQuote);
    if (skipCharacters(head, kept, this.dots, closingQuote) === closingQuote) {
      output.bytes(head, 0, headLength);
      return undefined;
    }
    output.bytes(head, 0, kept);
    output.repeat(DOT, this.dots);
    output.byte(QUOTE);
    return closingQuote - kept - this.dots;
  }
}

function skipCharacters(bytes: Uint8Array, from: number, count: number, end: number): number {
  let at = from;
  for (let left = count; left > 0 && at < end; left--) at += characterLength(bytes, at);
  return at;
}

function characterLength(bytes: Uint8Array, at: number): number {
  if (bytes[at] !== BACKSLASH) return sequenceLength(bytes[at]);
  if (bytes[at + 1] !== LOWER_U) return 2;
  const isPair = isEscapeOf(bytes, at, '89ab') && isEscapeOf(bytes, at + ESCAPE_BYTES, 'cdef');
  return isPair ? LONGEST_CHARACTER_BYTES : ESCAPE_BYTES;
}

/** Whether `\ud` stands here, followed by one of the digits. */
function isEscapeOf(bytes: Uint8Array, at: number, digits: string): boolean {
  if (bytes[at] !== BACKSLASH || bytes[at + 1] !== LOWER_U) return false;
  const lowerCase = (distance: number): string => String.fromCharCode(bytes[at + distance] | LOWER_CASE_BIT);
  return lowerCase(2) === 'd' && digits.includes(lowerCase(3));
}
