import { JIterator, remainingIn } from './collections/iterator.ts';
import { Declarations, type MemberTable } from '../../jvm/define.ts';
import { illegalState, JavaException, noSuchElement } from '../../jvm/exception.ts';
import { JInputStream } from '../io/input-stream.ts';
import { type JReader, StringReader } from '../io/reader.ts';
import type { JLocale } from './locale.ts';
import { parseBigDecimal } from '../math/big-decimal.ts';
import { parseBigInteger } from '../math/big-integer.ts';
import type { JObject, JValue } from '../../jvm/object.ts';
import { parseJavaDouble, parseJavaInt, parseJavaLong } from '../../jvm/parse-number.ts';
import { unsupported } from '../../jvm/refusal.ts';
import { isThrown } from '../../jvm/throwable.ts';
import { CHARSET_PARAMETERS } from '../io/charset-members.ts';
import { openFile } from '../io/input-streams.ts';
import { decodingReader } from '../io/readers.ts';
import { parseJavaFloat } from '../lang/floating-boxes.ts';
import { defineRejectingNull, membersFor, overloads } from '../member-tables.ts';
import { JMatcher } from '../regex/matcher.ts';
import { cachedPattern, JPattern } from '../regex/pattern.ts';
import { streamOf } from '../stream/pipeline.ts';

export const classes = new Declarations();

const WHITESPACE = String.raw`\p{javaWhitespace}+`;
const LINE_BREAK = String.raw`\r\n|[\n\r\u2028\u2029\u0085]`;
const GROUPED_DIGITS = /^[+-]?[1-9]\d{0,2}(,\d{3})+(?![\d,])/;
const DECIMAL = /^[+-]?((\d+\.?\d*|\.\d+)([eE][+-]?\d+)?|NaN|Infinity)$/;
// A match this near to the end of what was read may look different once more has come: think of `\Z` before CR LF.
const SAFE_DISTANCE = 2;

interface Token {
  readonly text: string;
  /** Where the scanner stands once the token is taken. */
  readonly end: number;
}

class Scanner extends JIterator {
  static override javaName = 'java.util.Scanner';
  delimiter = cachedPattern(WHITESPACE);
  radix = 10;
  private buffer = '';
  private position = 0;
  private state: 'open' | 'drained' | 'closed' = 'open';

  constructor(private readonly source: JReader) {
    super();
  }

  override hasNext(): boolean {
    return this.peekToken() !== undefined;
  }

  override next(): string {
    const token = this.peekToken();
    if (!token) throw noSuchElement();
    return this.take(token);
  }

  peekToken(): Token | undefined {
    return this.settled(() => {
      const matcher = new JMatcher(this.delimiter, this.buffer.slice(this.position));
      const from = matcher.matchesAt(0) ? matcher.end() : 0;
      const rest = new JMatcher(this.delimiter, matcher.text.slice(from));
      const isDelimited = rest.find() && (rest.end() > 0 || rest.find());
      const text = isDelimited ? rest.text.slice(0, rest.start()) : rest.text;
      return rest.text === '' ? undefined : { text, end: this.position + from + text.length };
    });
  }

  peekLine(): Token | undefined {
    return this.settled(() => {
      if (this.position === this.buffer.length) return undefined;
      const matcher = new JMatcher(cachedPattern(LINE_BREAK), this.buffer);
      const [to, end] = matcher.find(this.position)
        ? [matcher.start(), matcher.end()]
        : [this.buffer.length, this.buffer.length];
      return { text: this.buffer.slice(this.position, to), end };
    });
  }

  take(token: Token): string {
    this.position = token.end;
    return token.text;
  }

  close(): void {
    this.state = 'closed';
    this.source.close();
  }

  /** Reads on until more input could not change what `search` finds. */
  private settled(search: () => Token | undefined): Token | undefined {
    if (this.state === 'closed') throw illegalState('Scanner closed');
    for (;;) {
      const token = search();
      if (this.state === 'drained' || (token && token.end + SAFE_DISTANCE < this.buffer.length)) return token;
      this.readMore();
    }
  }

  /** Doubling keeps the repeated searches linear in all. */
  private readMore(): void {
    this.buffer = this.buffer.slice(this.position);
    this.position = 0;
    for (const wanted = 2 * this.buffer.length; this.buffer.length <= wanted && this.state === 'open';) {
      const text = this.source.readText();
      if (text === null) this.state = 'drained';
      else this.buffer += text;
    }
  }
}

/** Undefined if the text has not the form of the type. It throws if the form is right and the value too large. */
type Convert = (text: string, scanner: Scanner, argument: never) => JValue | undefined;

const ungrouped = (text: string): string => text.replace(GROUPED_DIGITS, (digits) => digits.replaceAll(',', ''));

function integer(parse: (digits: string, radix: number) => JValue): Convert {
  return (text, scanner, radix: number = scanner.radix) => {
    const digits = ungrouped(text);
    return /^[+-]?\w+$/.test(digits) && [...digits.replace(/^[+-]/, '')].every((digit) => parseInt(digit, 36) < radix)
      ? parse(digits, radix)
      : undefined;
  };
}

const decimal =
  (parse: (text: string) => JValue): Convert =>
  (text) =>
    DECIMAL.test(ungrouped(text)) ? parse(ungrouped(text)) : undefined;
const matching: Convert = (text, _scanner, pattern: JPattern | string) =>
  new JMatcher(patternOf(pattern), text).matches() ? text : undefined;
const patternOf = (pattern: JPattern | string | null): JPattern =>
  pattern instanceof JPattern ? pattern : cachedPattern(pattern);

function tokenMembers(type: string, name: string, convert: Convert, parameterLists = ['']): MemberTable {
  const valueOf = (scanner: Scanner, token: Token, argument: never): JValue | JavaException => {
    try {
      return convert(token.text, scanner, argument) ?? new JavaException('java.util.InputMismatchException');
    } catch (error) {
      if (!isThrown(error, 'java.lang.NumberFormatException')) throw error;
      return new JavaException('java.util.InputMismatchException', error.javaMessage);
    }
  };
  return membersFor(parameterLists, (parameters) => ({
    [`boolean hasNext${name}(${parameters})`]: (scanner: Scanner, argument: never) => {
      const token = scanner.peekToken();
      return token !== undefined && !(valueOf(scanner, token, argument) instanceof JavaException);
    },
    [`${type} next${name}(${parameters})`]: (scanner: Scanner, argument: never) => {
      const token = scanner.peekToken();
      if (!token) throw noSuchElement();
      const value = valueOf(scanner, token, argument);
      scanner.take(value instanceof JavaException ? { text: '', end: token.end - token.text.length } : token);
      if (value instanceof JavaException) throw value;
      return value;
    },
  }));
}

defineRejectingNull(classes, 'final class java.util.Scanner implements Iterator<String>, Closeable', {
  'new(String)': (text: string) => new Scanner(new StringReader(text)),
  'new(Readable)': (reader: JReader) => new Scanner(reader),
  ...membersFor(CHARSET_PARAMETERS, ([parameter, charsetOf]) =>
    overloads(
      ['InputStream', 'File', 'Path'].map((type) => `new(${type}${parameter})`),
      (source: JObject, charset: never) =>
        new Scanner(decodingReader(source instanceof JInputStream ? source : openFile(source), charsetOf(charset))),
    ),
  ),
  ...overloads(
    ['Scanner useDelimiter(String)', 'Scanner useDelimiter(Pattern)'],
    (scanner: Scanner, pattern: JPattern | string) => Object.assign(scanner, { delimiter: patternOf(pattern) }),
  ),
  'Scanner useRadix(int)': (scanner: Scanner, radix: number) => Object.assign(scanner, { radix }),
  'Scanner useLocale(Locale)': (scanner: Scanner, locale: JLocale) => {
    if (!['', 'en', 'en_US', 'en_GB'].includes(locale.toString()))
      throw unsupported(`Scanning for the locale ${locale.toString()}`);
    return scanner;
  },
  'Pattern delimiter()': (scanner: Scanner) => scanner.delimiter,
  'int radix()': (scanner: Scanner) => scanner.radix,
  ...tokenMembers('String', '', matching, ['String', 'Pattern']),
  ...tokenMembers('boolean', 'Boolean', (text) => (/^(true|false)$/i.test(text) ? text.length === 4 : undefined)),
  ...tokenMembers('int', 'Int', integer(parseJavaInt), ['', 'int']),
  ...tokenMembers('long', 'Long', integer(parseJavaLong), ['', 'int']),
  ...tokenMembers('float', 'Float', decimal(parseJavaFloat)),
  ...tokenMembers('double', 'Double', decimal(parseJavaDouble)),
  ...tokenMembers('BigDecimal', 'BigDecimal', decimal(parseBigDecimal)),
  ...tokenMembers('BigInteger', 'BigInteger', integer(parseBigInteger)),
  'boolean hasNextLine()': (scanner: Scanner) => scanner.peekLine() !== undefined,
  'String nextLine()': (scanner: Scanner) => {
    const line = scanner.peekLine();
    if (!line) throw noSuchElement('No line found');
    return scanner.take(line);
  },
  'Stream<String> tokens()': (scanner: Scanner) => streamOf(remainingIn(scanner)),
  'void close()': (scanner: Scanner) => scanner.close(),
});
