// Android's JsonReader descends from an early Gson's. It runs on the same reader, and this file is all that differs.
import { type JsonInput, TextTokens } from '../../gson/io/text-tokens.ts';
import { illegalState } from '../../jvm/exception.ts';
import { LONG_MAX, LONG_MIN, tryParseJavaLong } from '../../jvm/parse-number.ts';
import { byteSet, CLOSE_BRACE, SEMICOLON } from '../../stream/ascii.ts';
import type { GsonReport } from '../../stream/fault-reporter.ts';
import { type Fault, JsonReadError, type SyntaxFaultCode } from '../../stream/fault.ts';
import { END_OF_FILE, IO_EXCEPTION, lenientHint, NUMBER_FORMAT } from '../../stream/gson-messages.ts';
import { END_OF_INPUT, ENDS_WORD } from '../../stream/lexer.ts';
import { NO_SEPARATOR } from '../../stream/nesting.ts';
import * as Kind from '../../stream/token-kinds.ts';
import { Tokenizer } from '../../stream/tokenizer.ts';
import type { JsonToken, Leniency } from '../../stream/tokens.ts';
import { decodeText } from '../../stream/utf8.ts';

export const MALFORMED = 'android.util.MalformedJsonException';

const LENIENT_HINT = 'Use JsonReader.setLenient(true) to accept malformed JSON';
const NO_VALUE = 'Expected literal value';
/** A point needs no digit after it. */
const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d*)?(?:[eE][+-]?\d+)?$/;
/** A longer word is a string, even if it is all digits. */
const LONGEST_NUMBER = 1023;
const KNOWN_ESCAPE = byteSet('"\'\\/bfnrtu');
const INT_RANGE = [-(2n ** 31n), 2n ** 31n - 1n] as const;

class AndroidGrammar extends Tokenizer {
  /** No message has a path, and only those about syntax have a place. */
  override error(fault: Fault, { reason, consumed = 0, javaClass = MALFORMED }: GsonReport): JsonReadError {
    const words = reason === lenientHint(this.gson) ? LENIENT_HINT : reason === 'Expected value' ? NO_VALUE : reason;
    const place = javaClass === MALFORMED ? ` at line ${this.line} column ${this.column + consumed}` : '';
    return new JsonReadError(javaClass, javaClass === END_OF_FILE ? 'End of input' : words + place, fault);
  }

  /** Unless it is lenient it takes one array or object, and complains of another value only after reading it. */
  override findToken(): number {
    const { depth, separator } = this.nesting;
    const isFirst = separator === NO_SEPARATOR;
    const kind = super.findToken();
    const isContainer = kind === Kind.BEGIN_ARRAY || kind === Kind.BEGIN_OBJECT;
    if (depth > 0 || this.strictness === 'LENIENT' || kind === Kind.END_DOCUMENT || (isFirst && isContainer))
      return kind;

    const fault = isFirst ? this.scalarAtTop() : this.syntaxFault('extra-document');
    if (kind === Kind.QUOTED_STRING) this.skipString();
    else this.pos += this.tokenLength;
    if (!isFirst) throw this.error(fault, { reason: 'Expected EOF' });
    const reason = `Expected JSON document to start with '[' or '{' but was ${Kind.TOKEN_OF_KIND[kind]}`;
    throw this.error(fault, { reason, javaClass: IO_EXCEPTION });
  }

  private scalarAtTop(): Fault {
    const message = "Android's reader wants an array or an object at the top, unless it is lenient";
    return { code: 'wrong-token', message, at: this.location(), byteLength: this.tokenLength, lenientHelps: true };
  }

  override allow(leniency: Leniency, consumed: number): void {
    const isBetweenMembers = this.bytes[this.pos] === SEMICOLON && !this.nesting.isArray(this.nesting.depth);
    if (leniency !== 'extra-document' && !(leniency === 'separator' && isBetweenMembers))
      super.allow(leniency, consumed);
  }

  /** A bare string is refused at its end. */
  override requireLenient(code: SyntaxFaultCode, consumed: number): void {
    super.requireLenient(
      code,
      code === 'unquoted-string' && this.strictness !== 'LENIENT' ? this.wordAhead().length : consumed,
    );
  }

  protected override skipExecuteGuard(): void {
    // It knows no `)]}'` prefix.
  }

  protected override findName(byte: number): number {
    if (byte !== CLOSE_BRACE) return super.findName(byte);
    this.requireLenient('expected-name', 1);
    throw this.malformed('expected-name', { reason: 'Expected name' });
  }

  protected override findGap(): number {
    return this.nesting.isArray(this.nesting.depth) ? super.findGap() : this.findBareString(this.bytes[this.pos]);
  }

  protected override isNumber(): boolean {
    const word = this.wordAhead();
    return word.length <= LONGEST_NUMBER && NUMBER.test(word) && this.tokenEndsAfter(word.length);
  }

  /** The backslash before any other character is dropped. */
  protected override skipEscape(): void {
    const letter = this.byteAhead(1);
    if (letter === END_OF_INPUT || KNOWN_ESCAPE[letter]) return super.skipEscape();
    this.mayHaveEscapes = true;
    this.pos++;
  }

  protected override badUnicodeEscape(): JsonReadError {
    this.has(2 + 4 * 3);
    const digits = decodeText(this.bytes, this.pos + 2, Math.min(this.limit, this.pos + 2 + 4 * 3)).slice(0, 4);
    if (digits.length < 4)
      return this.malformed('unclosed-string', { reason: 'Unterminated escape sequence', consumed: 2 });
    const reason = `For input string: "${digits}" under radix 16`;
    return this.malformed('bad-escape', { reason, consumed: 6, javaClass: NUMBER_FORMAT });
  }

  private wordAhead(): string {
    let length = 0;
    while (length <= LONGEST_NUMBER && this.has(length + 1) && !ENDS_WORD[this.bytes[this.pos + length]]) length++;
    return decodeText(this.bytes, this.pos, this.pos + length);
  }
}

export class AndroidTokens extends TextTokens {
  /** A value that failed to convert is still there, as the token that it was. */
  private convertedToken: JsonToken = 'STRING';

  constructor(json: JsonInput) {
    super(json, { grammar: AndroidGrammar });
    this.nestingLimit = Infinity;
  }

  override peek(): JsonToken {
    return this.peeked === Kind.PENDING_STRING ? this.convertedToken : super.peek();
  }

  override hasNext(): boolean {
    return super.hasNext() || this.peek() === 'END_DOCUMENT';
  }

  override skipValue(): void {
    if (!super.hasNext()) throw illegalState('No element left to skip');
    super.skipValue();
  }

  /** `"NaN"` and `1e999` pass at any strictness. */
  override nextDouble(): number {
    return this.convert('a double', (text) => this.parsePending(text));
  }

  override nextInt(): number {
    return Number(this.convert('an int', (text) => this.wholeNumber(text, ...INT_RANGE)));
  }

  override nextLong(): bigint {
    return this.convert('a long', (text) => this.wholeNumber(text, LONG_MIN, LONG_MAX));
  }

  private convert<Value>(expected: string, parse: (text: string) => Value): Value {
    this.convertedToken = this.peek();
    const value = parse(this.makePending(expected));
    this.finishScalar();
    return value;
  }

  /** What is not plain digits within the range goes through a double, which can round silently. */
  private wholeNumber(text: string, least: bigint, most: bigint): bigint {
    const exact = tryParseJavaLong(text);
    if (exact !== undefined && exact >= least && exact <= most) return exact;
    const value = this.parsePending(text);
    if (Number.isInteger(value) && value >= Number(least) && value <= Number(most))
      return value === Number(most) ? most : BigInt(value);
    throw new JsonReadError(NUMBER_FORMAT, text, this.conversionFault('number-does-not-fit', 'does not fit'));
  }
}
