import { platformOf } from '../jvm/platform.ts';
import {
  APOSTROPHE,
  BACKSLASH,
  byteSet,
  CARRIAGE_RETURN,
  FIRST_NON_ASCII,
  HASH,
  LINE_FEED,
  LOWER_U,
  QUOTE,
  SLASH,
  SPACE,
  STAR,
  TAB,
} from './ascii.ts';
import { unescapeContent } from './escapes.ts';
import { FaultReporter } from './fault-reporter.ts';
import { JsonReadError } from './fault.ts';
import { NUMBER_FORMAT } from './gson-messages.ts';
import { GsonWindow } from './gson-window.ts';
import { sharedKernel, type Kernel } from './kernel/kernel.ts';
import { cachedName } from './name-cache.ts';
import {
  decodeChecked,
  decodeText,
  isContinuation,
  isEncodedSurrogate,
  isValidSequence,
  sequenceLength,
} from './utf8.ts';
import { plainRunEnd, spacesEnd } from './words.ts';

export const END_OF_INPUT = -1;
export const ENDS_WORD = byteSet('{}[]:, \t\f\r\n/\\;#=');

/** For a lead byte after which any continuation bytes are valid, the character's length of 2 or 3; else 0. */
const ORDINARY_LENGTH = Uint8Array.from({ length: 256 }, (_, lead) =>
  lead >= 0xc2 && lead < 0xf0 && lead !== 0xe0 && lead !== 0xed ? sequenceLength(lead) : 0,
);
export const SIMPLE_ESCAPE = byteSet('"\\/bfnrt');
export const HEX_DIGIT = byteSet('0123456789abcdefABCDEF');
const UNICODE_ESCAPE_BYTES = 6;

/** Reads the parts of JSON text that can be of any length: space, comments, strings and bare words. */
export class Lexer extends FaultReporter {
  readonly gsonWindow = new GsonWindow();
  /** Whether strings are passed over unread, in which case Gson does not look for control characters. */
  isSkipping = false;
  mayUseKernel = true;
  /** The quote of the string that the cursor is in, else 0. After a fault in a string, Gson's callers can read on. */
  openQuote = 0;
  /** After a control character was refused: by how many units the cursor is ahead of Gson's. */
  unitsAhead = 0;
  protected mayHaveEscapes = false;

  /** Not for Gson's strict mode, whose columns depend on every number, keyword and escape passed. */
  kernel(): Kernel | null {
    return this.mayUseKernel && !(this.gson && this.strictness === 'STRICT') ? sharedKernel() : null;
  }

  /** Moves to the next byte that is neither space nor comment, and returns it without consuming it. */
  skipSpace(): number {
    // Indentation and the space after a colon are passed here, where the call can be inlined.
    const bytes = this.bytes;
    let pos = this.pos;
    let byte = bytes[pos];
    if (byte === LINE_FEED && !this.wantsOneLineDocuments) {
      this.line++;
      this.lineStart = this.base + ++pos - this.surplusBytes;
      byte = bytes[(pos = spacesEnd(this.words, pos))];
    } else if (byte === SPACE) {
      byte = bytes[++pos];
    }
    this.pos = pos;
    return byte > SPACE && byte !== SLASH && byte !== HASH ? byte : this.skipSpaceRun();
  }

  private skipSpaceRun(): number {
    for (;;) {
      const bytes = this.bytes;
      let pos = this.pos;
      let byte = bytes[pos];
      while (byte === SPACE) byte = bytes[++pos];
      this.pos = pos;
      if (byte === TAB || byte === CARRIAGE_RETURN) {
        this.pos++;
      } else if (byte === LINE_FEED) {
        if (this.wantsOneLineDocuments && this.nesting.depth > 0) this.allow('multi-line-document', 0);
        this.step();
      } else if (pos === this.limit) {
        if (!this.refill()) return END_OF_INPUT;
      } else if ((byte !== SLASH && byte !== HASH) || !this.skipComment(byte)) {
        return byte;
      }
    }
  }

  private skipComment(first: number): boolean {
    const second = first === SLASH ? this.byteAhead(1) : first;
    if (first === SLASH && second !== SLASH && second !== STAR) {
      if (this.gson && second !== END_OF_INPUT) this.requireLenient('expected-value', 1);
      return false;
    }
    this.allow('comment', 1);
    if (second === STAR) this.skipBlockComment();
    else this.skipLineComment();
    return true;
  }

  private skipLineComment(): void {
    while (this.has(1) && this.bytes[this.pos] !== LINE_FEED && this.bytes[this.pos] !== CARRIAGE_RETURN) {
      this.skipCharacter();
    }
  }

  private skipBlockComment(): void {
    const start = this.position();
    this.pos += 2;
    while (this.has(2)) {
      if (this.bytes[this.pos] === STAR && this.bytes[this.pos + 1] === SLASH) {
        this.pos += 2;
        return;
      }
      const length = sequenceLength(this.bytes[this.pos]);
      if (length < 4 && !this.has(length + 1) && isValidSequence(this.bytes, this.pos)) break;
      this.skipCharacter();
    }
    // Gson stops one unit short of the end, which is between the halves of a last surrogate pair.
    const isPast = this.pos === this.limit && this.byteOffset > start.byteOffset + 2;
    const fault = { ...this.syntaxFault('unclosed-comment'), at: this.location(start), byteLength: 2 };
    throw this.error(fault, { reason: 'Unterminated comment', consumed: isPast ? -1 : 0 });
  }

  /** Moves past the character at the cursor, which must be UTF-8. */
  private skipCharacter(): void {
    const lead = this.bytes[this.pos];
    if (lead < FIRST_NON_ASCII) return this.step();
    const length = sequenceLength(lead);
    this.has(length);
    if (!isValidSequence(this.bytes, this.pos) || (!this.gson && isEncodedSurrogate(this.bytes, this.pos))) {
      throw this.invalidUtf8();
    }
    this.pos += length;
    this.surplusBytes += length === 2 ? 1 : 2;
  }

  /** As `skipCharacter`, with a short cut for a run of the characters that most scripts are written in. */
  private skipNonAscii(): void {
    const { bytes, pos: from } = this;
    let pos = from;
    let units = 0;
    for (let length = ORDINARY_LENGTH[bytes[pos]]; length > 0; length = ORDINARY_LENGTH[bytes[pos]]) {
      if (!isContinuation(bytes[pos + 1]) || !isContinuation(bytes[pos + length - 1])) break;
      pos += length;
      units++;
    }
    if (units === 0) return this.skipCharacter();
    this.surplusBytes += pos - from - units;
    this.pos = pos;
  }

  /** Moves past a string without quotes. */
  skipWord(): void {
    while (this.has(1) && !ENDS_WORD[this.bytes[this.pos]]) this.skipCharacter();
  }

  readWord(): string {
    this.hold();
    this.skipWord();
    return decodeText(this.bytes, this.release(), this.pos);
  }

  /** Reads the quoted string at the cursor. */
  readString(): string {
    this.openQuote ||= this.bytes[this.pos++];
    const contentStart = this.charOffset;
    this.hold();
    this.skipString();
    const content = decodeChecked(this.bytes, this.release(), this.pos - 1, this.charOffset - 1 - contentStart);
    return this.mayHaveEscapes ? unescapeContent(content) : content;
  }

  /** As `readString`, for text that is likely to have been seen before. */
  readName(): string {
    if (this.openQuote) return this.readString();
    const bytes = this.bytes;
    const from = this.pos + 1;
    const quote = bytes[from - 1];
    const to = plainRunEnd(this.words, from, quote);
    if (bytes[to] !== quote) return this.readString();
    this.pos = to + 1;
    return cachedName(this, from, to);
  }

  /**
   * Moves past the quoted string at the cursor, checking it.
   * @param pauseOffset From here on it stops at the end of the buffer, with `openQuote` set. The next call goes on.
   */
  skipString(pauseOffset?: number): void {
    const quote = (this.openQuote ||= this.bytes[this.pos++]);
    let { stamp } = this;
    let runStart = this.charOffset - this.unitsAhead;
    this.unitsAhead = 0;
    this.mayHaveEscapes = false;
    for (;;) {
      // A string that outlasts the buffer is likely to be long.
      if (this.stamp !== stamp && quote === QUOTE) {
        stamp = this.stamp;
        this.skipLongContent();
      }
      const pos = plainRunEnd(this.words, this.pos, quote);
      const byte = this.bytes[pos];
      this.pos = pos;
      if (byte === quote) break;
      if (byte === BACKSLASH) {
        this.skipEscape();
        runStart = this.charOffset;
      } else if (pos === this.limit) {
        if (pauseOffset !== undefined && this.byteOffset >= pauseOffset) return;
        if (!this.refill()) throw this.malformed('unclosed-string', { reason: 'Unterminated string' });
      } else if (byte >= FIRST_NON_ASCII) {
        this.skipNonAscii();
      } else {
        if (byte < SPACE) this.allowControlCharacter(runStart);
        this.step();
      }
    }
    this.pos++;
    this.openQuote = 0;
  }

  private skipLongContent(): void {
    this.mayHaveEscapes = true;
    this.kernel()?.skipStringContent(this);
  }

  private allowControlCharacter(runStart: number): void {
    if (this.strictness === 'STRICT' && !(this.gson && this.isSkipping)) {
      this.unitsAhead = this.charOffset - Math.max(runStart, this.gsonWindow.startAround(this.charOffset));
      throw this.malformed('control-character', {
        reason: 'Unescaped control characters (\\u0000-\\u001F) are not allowed in strict mode',
        consumed: -this.unitsAhead,
      });
    }
    this.leniency ??= 'control-character';
  }

  protected skipEscape(): void {
    this.mayHaveEscapes = true;
    const letter = this.byteAhead(1);
    if (letter === LOWER_U) return this.skipUnicodeEscape();
    if (letter === END_OF_INPUT) {
      throw this.malformed('unclosed-string', { reason: 'Unterminated escape sequence', consumed: 1 });
    }
    if (!SIMPLE_ESCAPE[letter]) this.allowLooseEscape(letter);
    this.pos++;
    this.step();
  }

  private allowLooseEscape(letter: number): void {
    if (letter !== APOSTROPHE && letter !== LINE_FEED) {
      throw this.malformed('bad-escape', { reason: 'Invalid escape sequence', consumed: 2 });
    }
    if (this.strictness === 'STRICT') {
      const what = letter === LINE_FEED ? 'Cannot escape a newline character' : `Invalid escaped character "'"`;
      throw this.malformed('loose-escape', { reason: `${what} in strict mode`, consumed: 2 });
    }
    this.leniency ??= 'loose-escape';
  }

  private skipUnicodeEscape(): void {
    let length = 2;
    while (length < UNICODE_ESCAPE_BYTES && this.has(length + 1) && HEX_DIGIT[this.bytes[this.pos + length]]) length++;
    if (length < UNICODE_ESCAPE_BYTES) throw this.badUnicodeEscape(this.has(length + 1));
    if (this.gson) this.gsonWindow.lookAhead(this.charOffset + 2, 4);
    this.pos += length;
  }

  protected badUnicodeEscape(hasBadDigit: boolean): JsonReadError {
    const code = hasBadDigit ? 'bad-escape' : 'unclosed-string';
    // Gson quotes four UTF-16 units, each of which may take three bytes.
    if (this.gson) this.has(2 + 4 * 3);
    const escape = decodeText(this.bytes, this.pos, Math.min(this.limit, this.pos + 2 + 4 * 4)).slice(0, 6);
    if (escape.length < 6) return this.malformed(code, { reason: 'Unterminated escape sequence', consumed: 2 });
    const error = this.malformed(code, { reason: `Malformed Unicode escape ${escape}`, consumed: 2 });
    return platformOf(this.gson).badEscapeIsMalformed ? error : new JsonReadError(NUMBER_FORMAT, escape, error.fault);
  }
}
