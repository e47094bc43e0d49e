import {
  BACKSLASH,
  byteSet,
  CARRIAGE_RETURN,
  COLON,
  DOT,
  FIRST_NON_ASCII,
  isDigit,
  LINE_FEED,
  LOWER_F,
  LOWER_N,
  LOWER_T,
  LOWER_U,
  MINUS,
  NINE,
  QUOTE,
  SPACE,
  TAB,
} from '../../stream/ascii.ts';
import type { Cursor } from '../../stream/cursor.ts';
import { unescapeContent } from '../../stream/escapes.ts';
import type { Label } from '../../stream/label.ts';
import { HEX_DIGIT, SIMPLE_ESCAPE } from '../../stream/lexer.ts';
import { cachedName } from '../../stream/name-cache.ts';
import { numberEnd } from '../../stream/number-syntax.ts';
import { numberValue } from '../../stream/number-value.ts';
import { decodeText, isEncodedSurrogate, isValidSequence, sequenceLength } from '../../stream/utf8.ts';
import { digitsEnd, plainRunEnd, spacesEnd } from '../../stream/words.ts';

// The kinds of plain scalar, as bits so that a set of them is a number. Zero stands for anything else.
export const NULL = 1;
export const BOOLEAN = 2;
export const STRING = 4;
/** Digits whose value is an `int`. */
export const INT = 8;
/** Digits whose value is surely a `long`, but no `int`. */
export const LONG = 16;
/** A number with a point and no exponent, all of whose digits a `double` keeps. */
export const DECIMAL = 32;
export const OTHER_NUMBER = 64;

const INT_DIGITS = 9;
const LONG_DIGITS = 18;
const DECIMAL_DIGITS = 17;
/** A `double` holds any whole number of this many digits. */
const EXACT_DIGITS = 15;
/** Gson takes some longer numbers for strings. */
const LONGEST_NUMBER = 20;
const ENDS_SCALAR = byteSet(',]} \t\r\n');
const wordOf = (text: string): number => new DataView(new TextEncoder().encode(text).buffer).getInt32(0, true);
const [NULL_WORD, TRUE_WORD, ALSE_WORD] = ['null', 'true', 'alse'].map(wordOf);

/**
 * A look ahead in a reader's buffer, which leaves the reader where it is. Like the kernel, it takes only plainly valid
 * text. It never throws and never reads more: at anything else, and at the zero that ends the buffer, a method fails.
 */
export class PlainText {
  pos: number;
  private scalarFrom = 0;
  private readonly bytes: Uint8Array;
  private readonly words: DataView;

  /** It serves until the reader reads more. */
  constructor(private readonly input: Cursor) {
    this.pos = input.pos;
    this.bytes = input.bytes;
    this.words = input.words;
  }

  /** Moves past white space, and returns the byte after it. */
  next(): number {
    const { bytes } = this;
    let { pos } = this;
    let byte = bytes[pos];
    if (byte > SPACE) return byte;
    while (byte === SPACE || byte === LINE_FEED || byte === CARRIAGE_RETURN || byte === TAB)
      byte = bytes[(pos = spacesEnd(this.words, pos + 1))];
    this.pos = pos;
    return byte;
  }

  /** Moves past a bracket or separator, if that comes next. */
  take(byte: number): boolean {
    if (this.next() !== byte) return false;
    this.pos++;
    return true;
  }

  takeLabel(label: Label): boolean {
    if (this.next() !== QUOTE || !label.isAt(this.input, this.pos)) return false;
    this.pos += label.byteLength;
    return true;
  }

  /** Moves past a name and its colon. */
  name(): string | undefined {
    if (this.next() !== QUOTE) return undefined;
    const from = this.pos + 1;
    const plainEnd = plainRunEnd(this.words, from, QUOTE);
    if (!this.passString()) return undefined;
    const to = this.pos - 1;
    if (!this.take(COLON)) return undefined;
    return to === plainEnd ? cachedName(this.input, from, to) : unescapeContent(decodeText(this.bytes, from, to));
  }

  /** Moves past a scalar, and returns its kind. */
  scalar(): number {
    const byte = this.next();
    const from = (this.scalarFrom = this.pos);
    if (byte === QUOTE) return this.passString() ? STRING : 0;
    const kind = isDigit(byte) || byte === MINUS ? this.passNumber(from) : this.passKeyword(byte, from);
    return ENDS_SCALAR[this.bytes[this.pos]] ? kind : 0;
  }

  /** The last scalar as it is written. */
  spelling(): string {
    return decodeText(this.bytes, this.scalarFrom, this.pos);
  }

  private passKeyword(byte: number, from: number): number {
    if (byte !== LOWER_N && byte !== LOWER_T && byte !== LOWER_F) return 0;
    const last = byte === LOWER_F ? from + 1 : from;
    const expected = byte === LOWER_N ? NULL_WORD : byte === LOWER_T ? TRUE_WORD : ALSE_WORD;
    if (this.words.getInt32(last, true) !== expected) return 0;
    this.pos = last + 4;
    return byte === LOWER_N ? NULL : BOOLEAN;
  }

  private passNumber(from: number): number {
    const { input, bytes, words } = this;
    const to = (this.pos = numberEnd(input, from));
    if (to === from || to - from > LONGEST_NUMBER) return 0;
    const first = bytes[from] === MINUS ? from + 1 : from;
    const point = Math.min(to, digitsEnd(words, first));
    const digits = point - first;
    if (point < to) {
      const isShort = digits <= EXACT_DIGITS && to - first - 1 <= DECIMAL_DIGITS;
      return isShort && bytes[point] === DOT && digitsEnd(words, point + 1) === to ? DECIMAL : OTHER_NUMBER;
    }
    if (digits <= INT_DIGITS) return INT;
    if (digits > INT_DIGITS + 1) return digits <= LONG_DIGITS + Number(bytes[first] < NINE) ? LONG : OTHER_NUMBER;
    const value = numberValue(input, from, to);
    return value === (value | 0) ? INT : LONG;
  }

  private passString(): boolean {
    const { bytes, words } = this;
    let pos = this.pos + 1;
    for (let byte; (byte = bytes[(pos = plainRunEnd(words, pos, QUOTE))]) !== QUOTE;) {
      if (byte === BACKSLASH) {
        const length = escapeLength(bytes, pos);
        if (length === 0) return this.stopAt(pos);
        pos += length;
        continue;
      }
      do {
        if (!isValidSequence(bytes, pos) || isEncodedSurrogate(bytes, pos)) return this.stopAt(pos);
        byte = bytes[(pos += sequenceLength(byte))];
      } while (byte >= FIRST_NON_ASCII);
    }
    this.pos = pos + 1;
    return true;
  }

  private stopAt(pos: number): false {
    this.pos = pos;
    return false;
  }
}

/** Zero unless it is one of RFC 8259's. */
function escapeLength(bytes: Uint8Array, from: number): number {
  if (bytes[from + 1] !== LOWER_U) return SIMPLE_ESCAPE[bytes[from + 1]] ? 2 : 0;
  for (let at = from + 2; at < from + 6; at++) if (!HEX_DIGIT[bytes[at]]) return 0;
  return 6;
}
