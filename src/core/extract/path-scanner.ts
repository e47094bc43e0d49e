import { PathSyntaxError } from './errors.ts';

const BLANKS = /[ \t\n\r]*/y;
const INTEGER = /-?\d+/y;
const HEX_ESCAPE = /u[\da-fA-F]{4}/y;
const LOW_SURROGATE_ESCAPE = /\\u[dD][c-fC-F][\da-fA-F]{2}/y;
const ESCAPED = new Map(Object.entries({ b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', '/': '/', '\\': '\\' }));

const fromHexEscape = (escape: string): string => String.fromCharCode(parseInt(escape.slice(-4), 16));

/** A cursor in a query's text, with the lexical rules of RFC 9535. */
export class PathScanner {
  at = 0;

  constructor(readonly text: string) {}

  /** The character at the cursor; empty at the end. */
  get next(): string {
    const codePoint = this.text.codePointAt(this.at);
    return codePoint === undefined ? '' : String.fromCodePoint(codePoint);
  }

  take(word: string): boolean {
    if (!this.text.startsWith(word, this.at)) return false;
    this.at += word.length;
    return true;
  }

  /** Moves past what the sticky `pattern` matches at the cursor, and returns it. */
  match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0];
    if (found) this.at += found.length;
    return found;
  }

  skipBlanks(): void {
    this.match(BLANKS);
  }

  /** Takes `word` with the blanks around it. Blanks before it go even if it is not there. */
  takeSpaced(word: string): boolean {
    this.skipBlanks();
    if (!this.take(word)) return false;
    this.skipBlanks();
    return true;
  }

  fail(reason: string, at = this.at): never {
    throw new PathSyntaxError(reason, at);
  }

  expected(what: string): never {
    return this.fail(`Expected ${what} but found ${this.next ? JSON.stringify(this.next) : 'the end of the path'}`);
  }

  /** An index or a part of a slice, if one stands here. */
  integer(): number | undefined {
    const start = this.at;
    const digits = this.match(INTEGER);
    if (digits === undefined) return undefined;
    if (/^(0\d|-0)/.test(digits)) this.fail('An index has no leading zero, and 0 has no sign', start);
    if (!Number.isSafeInteger(Number(digits))) this.fail('An index must lie within ±(2^53 - 1)', start);
    return Number(digits);
  }

  /** A quoted string, if one stands here. */
  string(): string | undefined {
    const start = this.at;
    const quote = this.next;
    if (!this.take("'") && !this.take('"')) return undefined;
    let value = '';
    while (!this.take(quote)) {
      const char = this.next;
      if (!char) this.fail('This quote is never closed', start);
      if (char < ' ') this.fail('A control character must be written as an escape');
      this.at += char.length;
      value += char === '\\' ? this.escape(quote) : char;
    }
    return value;
  }

  private escape(quote: string): string {
    const start = this.at - 1;
    const short = this.next === quote ? quote : ESCAPED.get(this.next);
    if (short) {
      this.at++;
      return short;
    }
    const unit = fromHexEscape(
      this.match(HEX_ESCAPE) ?? this.fail('Unknown escape; a backslash itself is written \\\\', start),
    );
    if (unit < '\ud800' || unit > '\udfff') return unit;
    const low = unit < '\udc00' && this.match(LOW_SURROGATE_ESCAPE);
    return low ? unit + fromHexEscape(low) : this.fail('Half of a surrogate pair cannot stand alone in a path', start);
  }
}
