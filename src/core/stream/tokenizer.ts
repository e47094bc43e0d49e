import { illegalState } from '../jvm/exception.ts';
import {
  APOSTROPHE,
  byteSet,
  CARRIAGE_RETURN,
  CLOSE_BRACE,
  CLOSE_BRACKET,
  COLON,
  COMMA,
  EQUALS,
  GREATER_THAN,
  HASH,
  LOWER_CASE_BIT,
  LOWER_F,
  LOWER_N,
  LOWER_T,
  OPEN_BRACE,
  OPEN_BRACKET,
  QUOTE,
  SEMICOLON,
  SLASH,
} from './ascii.ts';
import { END_OF_FILE, lenientHint } from './gson-messages.ts';
import { END_OF_INPUT, ENDS_WORD, Lexer } from './lexer.ts';
import { NO_CLOSER, NO_SEPARATOR } from './nesting.ts';
import { gsonMistakesNumber, numberEnd } from './number-syntax.ts';
import * as Kind from './token-kinds.ts';

const IN_NUMBER = byteSet('0123456789+-.eE');
const ENDS_WORD_IF_LENIENT = byteSet('/\\;#=');
const WORD_LOOK_AHEAD_BYTES = 1 << 16;
const BYTE_ORDER_MARK = '\xef\xbb\xbf';
const EXECUTE_GUARD = ")]}'\n";

/** JSON's grammar: finds the next token, and stops at its first byte. */
export class Tokenizer extends Lexer {
  /** The end of a value that is read again, and is known to be whole. */
  checkedUntil = 0;
  /** The length of the token found, where that is known without reading it: not for a string or name. */
  tokenLength = 0;
  isClosed = false;

  /** Moves past separators, space and comments, and returns the kind of the token that follows. */
  findToken(): number {
    const { nesting } = this;
    const { separator } = nesting;
    const closer = nesting.closers[nesting.depth];
    this.leniency = undefined;
    this.tokenLength = 1;
    if (closer === NO_CLOSER) {
      if (this.isClosed) throw illegalState('JsonReader is closed');
      return separator === NO_SEPARATOR ? this.findFirstDocument() : this.findNextDocument();
    }

    // A fault uses up its place: code that catches it and reads on is held to the separator after that place.
    const wantsName = closer === CLOSE_BRACE && separator !== COLON;
    nesting.separator = wantsName ? COLON : COMMA;
    if (!this.passSeparator(separator, closer)) return wantsName ? Kind.END_OBJECT : Kind.END_ARRAY;
    const byte = this.nextByte();
    return wantsName ? this.findName(byte) : this.findValue(byte);
  }

  private nextByte(): number {
    const byte = this.skipSpace();
    if (byte === END_OF_INPUT) throw this.endOfInput();
    return byte;
  }

  private endOfInput(): Error {
    const code = this.nesting.depth === 0 ? 'empty' : 'cut-off';
    return this.malformed(code, { reason: 'End of input', javaClass: END_OF_FILE, topic: null });
  }

  private findFirstDocument(): number {
    if (this.byteOffset === 0 && this.startsWith(BYTE_ORDER_MARK)) {
      this.pos += BYTE_ORDER_MARK.length;
      this.surplusBytes += BYTE_ORDER_MARK.length - 1;
      this.lineStart++;
    }
    if (this.strictness === 'LENIENT') this.skipExecuteGuard();
    this.nesting.separator = COMMA;
    return this.findValue(this.nextByte());
  }

  protected skipExecuteGuard(): void {
    this.nextByte();
    if (!this.startsWith(EXECUTE_GUARD)) return;
    this.allow('execute-guard', 0);
    this.pos += EXECUTE_GUARD.length - 1;
    // Gson does not count the guard's line feed.
    if (this.gson) this.pos++;
  }

  private findNextDocument(): number {
    const documentEndLine = this.line;
    const endsInCarriageReturn = this.byteAhead(0) === CARRIAGE_RETURN;
    const byte = this.skipSpace();
    if (byte === END_OF_INPUT) {
      this.tokenLength = 0;
      return Kind.END_DOCUMENT;
    }
    const startsLine = this.line > documentEndLine || endsInCarriageReturn;
    if (!this.wantsOneLineDocuments || !startsLine) this.allow('extra-document', 1);
    return this.findValue(byte);
  }

  private startsWith(text: string): boolean {
    for (let index = 0; index < text.length; index++) {
      if (this.byteAhead(index) !== text.charCodeAt(index)) return false;
    }
    return true;
  }

  /** Returns false, and stays before it, if the container's closing bracket comes instead. */
  private passSeparator(separator: number, closer: number): boolean {
    if (separator === NO_SEPARATOR) return this.nextByte() !== closer;
    if (this.bytes[this.pos] !== separator) {
      const byte = this.nextByte();
      if (byte === closer && separator === COMMA) return false;
      if (byte !== separator) this.allowInPlaceOf(separator, byte);
    }
    this.pos++;
    return true;
  }

  /** Stops at the last byte of a lenient reader's `;`, `=` or `=>`. */
  private allowInPlaceOf(separator: number, byte: number): void {
    if (byte !== (separator === COLON ? EQUALS : SEMICOLON)) {
      if (separator === COLON) throw this.malformed('expected-colon', { reason: "Expected ':'", consumed: 1 });
      const reason = this.nesting.isArray(this.nesting.depth) ? 'Unterminated array' : 'Unterminated object';
      throw this.malformed('expected-comma', { reason, consumed: 1 });
    }
    this.allow('separator', 1);
    if (byte === EQUALS && this.byteAhead(1) === GREATER_THAN) this.pos++;
  }

  protected findName(byte: number): number {
    if (byte === QUOTE) return Kind.QUOTED_NAME;
    if (byte === APOSTROPHE) {
      this.allow('single-quotes', 1);
      return Kind.QUOTED_NAME;
    }
    if (byte === CLOSE_BRACE) throw this.malformed('expected-name', { reason: 'Expected name', consumed: 1 });
    if (ENDS_WORD[byte]) {
      this.requireLenient('expected-name', 1);
      throw this.malformed('expected-name', { reason: 'Expected name' });
    }
    this.allow('unquoted-name', 1);
    this.tokenLength = 0;
    return Kind.BARE_NAME;
  }

  private findValue(byte: number): number {
    switch (byte) {
      case QUOTE:
        return Kind.QUOTED_STRING;
      case OPEN_BRACE:
        return Kind.BEGIN_OBJECT;
      case OPEN_BRACKET:
        return Kind.BEGIN_ARRAY;
      case APOSTROPHE:
        this.allow('single-quotes', 1);
        return Kind.QUOTED_STRING;
      case CLOSE_BRACKET:
      case COMMA:
      case SEMICOLON:
        return this.findGap();
    }
    switch (byte | LOWER_CASE_BIT) {
      case LOWER_T:
        return this.isKeyword('true') ? Kind.TRUE : this.findBareString(byte);
      case LOWER_F:
        return this.isKeyword('false') ? Kind.FALSE : this.findBareString(byte);
      case LOWER_N:
        return this.isKeyword('null') ? Kind.NULL : this.findBareString(byte);
      default:
        return this.isNumber() ? Kind.NUMBER : this.findBareString(byte);
    }
  }

  protected findGap(): number {
    if (!this.nesting.isArray(this.nesting.depth)) {
      throw this.malformed('expected-value', { reason: 'Unexpected value', consumed: 1 });
    }
    this.allow('missing-element', 1);
    this.tokenLength = 0;
    return Kind.NULL;
  }

  protected findBareString(byte: number): number {
    if (ENDS_WORD[byte]) {
      if (ENDS_WORD_IF_LENIENT[byte]) this.requireLenient('expected-value', 0);
      throw this.malformed('expected-value', { reason: 'Expected value' });
    }
    this.refuseCutWord();
    this.allow('unquoted-string', 0);
    this.tokenLength = 0;
    return Kind.BARE_STRING;
  }

  private isKeyword(keyword: string): boolean {
    const { bytes, pos } = this;
    let same = 0;
    while (same < keyword.length && bytes[pos + same] === keyword.charCodeAt(same)) same++;
    return same === keyword.length ? this.tokenEndsAfter(same) : this.isKeywordInAnyCase(keyword);
  }

  /** It also serves where the buffer ends inside the word. */
  private isKeywordInAnyCase(keyword: string): boolean {
    let hasCapitals = false;
    for (let index = 0; index < keyword.length; index++) {
      const byte = this.byteAhead(index);
      if (byte === keyword.charCodeAt(index)) continue;
      if ((byte | LOWER_CASE_BIT) !== keyword.charCodeAt(index) || this.strictness === 'STRICT') return false;
      hasCapitals = true;
    }
    if (!this.tokenEndsAfter(keyword.length)) return false;
    if (hasCapitals) this.leniency ??= 'keyword-case';
    return true;
  }

  protected isNumber(): boolean {
    let end = numberEnd(this, this.pos);
    // The buffer may end inside the number, even just after its `e` and sign.
    if (end + 2 >= this.limit) {
      let length = 0;
      while (IN_NUMBER[this.byteAhead(length)]) length++;
      end = numberEnd(this, this.pos);
    }
    if (end === this.pos || (this.gson && gsonMistakesNumber(this.bytes, this.pos, end))) return false;
    const length = end - this.pos;
    if (end === this.limit) this.refuseCutWord(length);
    return this.tokenEndsAfter(length);
  }

  /** Inside a container, a number or bare word that the input ends in may be only its start. Gson takes it anyway. */
  private refuseCutWord(knownLength = 0): void {
    if (this.gson || this.nesting.depth === 0 || this.byteOffset < this.checkedUntil) return;
    for (let length = knownLength; length < knownLength + WORD_LOOK_AHEAD_BYTES; length++) {
      const byte = this.byteAhead(length);
      if (byte === END_OF_INPUT) {
        this.skipWord();
        throw this.endOfInput();
      }
      if (ENDS_WORD[byte] || byte === QUOTE) return;
    }
  }

  /** Whether a keyword or number of this length stands alone, and is not the start of a longer word. */
  protected tokenEndsAfter(length: number): boolean {
    const next = this.byteAhead(length);
    this.tokenLength = length;
    if (this.gson) {
      this.gsonWindow.lookAhead(this.charOffset, length + 1);
      if (ENDS_WORD_IF_LENIENT[next]) this.refuseLooseEnd(length);
    } else if (next === QUOTE) {
      // In `1"a"` the fault is a missing comma, not a strange word.
      return this.strictness !== 'LENIENT';
    }
    return next === END_OF_INPUT || ENDS_WORD[next] === 1;
  }

  /** Gson blames a keyword or number for the comment or loose separator that follows it. */
  private refuseLooseEnd(length: number): void {
    if (this.strictness === 'LENIENT') return;
    const next = this.bytes[this.pos + length];
    const isComment = next === SLASH || next === HASH;
    const code = isComment ? 'comment' : next === SEMICOLON ? 'separator' : 'expected-comma';
    throw this.error(this.syntaxFault(code, length), { reason: lenientHint(this.gson) });
  }
}
