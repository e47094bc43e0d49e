import { cut } from '../common/words.ts';
import { illegalArgument, JavaException } from '../jvm/exception.ts';
import { LONG_MAX, LONG_MIN, parseJavaDouble, tryParseJavaLong } from '../jvm/parse-number.ts';
import { CLOSE_BRACE, CLOSE_BRACKET, COLON } from './ascii.ts';
import { TOKEN_WORDS } from './fault-words.ts';
import { type Fault, JsonReadError } from './fault.ts';
import { ILLEGAL_STATE, NUMBER_FORMAT } from './gson-messages.ts';
import type { TextPosition } from './location.ts';
import { numberValue } from './number-value.ts';
import { TokenStream } from './token-stream.ts';
import type { Strictness, TokenReader } from './tokens.ts';
import { decodeText } from './utf8.ts';
import * as Kind from './token-kinds.ts';

const PLAIN_INTEGER = /^(?:0|-?[1-9]\d{0,18})$/;
const PAST_ASCII = /[\u0080-\uffff]/;
/** A longer number may have more digits than a double keeps. */
const SHORT_NUMBER = 15;
const QUOTED_CHARS = 40;

const isLongText = (text: string): boolean =>
  PLAIN_INTEGER.test(text) && (text.length < 19 || tryParseJavaLong(text) !== undefined);

/**
 * A pull reader with the API of Gson's `JsonReader`. A call that does not fit the next token throws a `JsonReadError`
 * and consumes nothing.
 */
export class JsonReader extends TokenStream implements TokenReader {
  /** The text of a `PENDING_STRING`, and where it began. */
  private pendingText = '';
  private pendingAt: TextPosition | undefined = undefined;

  beginArray(): void {
    this.expect(Kind.BEGIN_ARRAY);
    this.open(CLOSE_BRACKET);
    if (this.input.gsonPath) this.input.gsonPath.indexes[this.depth] = 0;
  }

  endArray(): void {
    this.expect(Kind.END_ARRAY);
    this.closeContainer();
    this.countInGsonPath();
  }

  beginObject(): void {
    this.expect(Kind.BEGIN_OBJECT);
    this.open(CLOSE_BRACE);
  }

  endObject(): void {
    this.expect(Kind.END_OBJECT);
    if (this.input.gsonPath) this.input.gsonPath.names[this.depth] = undefined;
    this.closeContainer();
    this.countInGsonPath();
  }

  /** A name that has been seen before comes from a cache, so comparing it allocates nothing. */
  nextName(): string {
    const kind = this.peekKind();
    if (kind !== Kind.QUOTED_NAME && kind !== Kind.BARE_NAME) throw this.wrongToken('a name');
    const name = this.takeName(kind);
    if (this.input.gsonPath) this.input.gsonPath.names[this.depth] = name;
    return name;
  }

  /** Also takes a number, whose text it keeps. */
  nextString(): string {
    const text = this.takeText('a string');
    this.finishScalar();
    return text;
  }

  nextBoolean(): boolean {
    const kind = this.peekKind();
    if (kind !== Kind.TRUE && kind !== Kind.FALSE) throw this.wrongToken('a boolean');
    this.takeMeasured();
    this.finishScalar();
    return kind === Kind.TRUE;
  }

  nextNull(): void {
    if (this.peekKind() !== Kind.NULL) throw this.wrongToken('null');
    this.takeMeasured();
    this.finishScalar();
  }

  /** Also takes a string that Java can parse. After a failed conversion the value is still there, as a string. */
  nextDouble(): number {
    const quick = this.peekedNumber();
    if (Number.isFinite(quick)) return this.takeNumber(quick);
    const value = this.parsePending(this.makePending('a double'));
    if (!Number.isFinite(value) && this.input.strictness !== 'LENIENT') {
      const fault = this.conversionFault('number-does-not-fit', 'is not a finite number');
      throw this.input.error(fault, { reason: `JSON forbids NaN and infinities: ${value}` });
    }
    this.finishScalar();
    return value;
  }

  /** Takes a number or string whose value is exactly an `int`, such as `1.0` or `"7"`. */
  nextInt(): number {
    const quick = this.peekedNumber();
    if (quick === (quick | 0)) return this.takeNumber(quick | 0);
    if (this.peekedIsLong()) throw this.longDoesNotFit();
    const text = this.integerText('an int');
    const value = Number(tryParseJavaLong(text) ?? this.parsePending(text));
    if (value !== (value | 0)) throw this.doesNotFit('an int', tryParseJavaLong(text) !== undefined);
    this.finishScalar();
    return value | 0;
  }

  /** As `nextInt`. Like Gson it goes through a double for anything but plain digits, which can round silently. */
  nextLong(): bigint {
    const quick = this.peekKind() === Kind.NUMBER && this.input.tokenLength <= SHORT_NUMBER ? this.peekedNumber() : NaN;
    if (Number.isSafeInteger(quick)) return this.takeNumber(BigInt(quick));
    const digits = this.peekKind() === Kind.NUMBER ? this.peekedNumberText() : '';
    if (isLongText(digits)) return this.takeNumber(BigInt(digits));
    const text = this.integerText('a long');
    const value = tryParseJavaLong(text) ?? this.castToLong(this.parsePending(text));
    this.finishScalar();
    return value;
  }

  promoteNameToValue(): void {
    const kind = this.peekKind();
    if (kind !== Kind.QUOTED_NAME && kind !== Kind.BARE_NAME) throw this.wrongToken('a name');
    this.peeked = kind === Kind.QUOTED_NAME ? Kind.QUOTED_STRING : Kind.BARE_STRING;
  }

  /** In Gson's notation, which does not escape names. An array shows the index of its next element. */
  getPath(): string {
    return this.input.path(false);
  }

  /** As `getPath`, but the innermost array shows the index of its last element read. */
  getPreviousPath(): string {
    return this.input.path(true);
  }

  getStrictness(): Strictness {
    return this.input.strictness;
  }

  setStrictness(strictness: Strictness): void {
    this.input.strictness = strictness;
  }

  getNestingLimit(): number {
    return this.nestingLimit;
  }

  setNestingLimit(limit: number): void {
    if (limit < 0) throw illegalArgument(`Invalid nesting limit: ${limit}`);
    this.nestingLimit = limit;
  }

  /** Makes further reading fail. The source is its owner's to close. */
  close(): void {
    this.input.isClosed = true;
    this.input.nesting.depth = 0;
    this.peeked = Kind.NONE;
  }

  /**
   * The end of Gson's messages: ` at line 1 column 5 path $.a`.
   * @internal
   */
  locationString(): string {
    return this.input.gsonLocation(this.consumedByPeek());
  }

  override toString(): string {
    return `JsonReader${this.locationString()}`;
  }

  private expect(kind: number): void {
    if (this.peekKind() !== kind)
      throw this.wrongToken(Kind.TOKEN_OF_KIND[kind], TOKEN_WORDS[Kind.TOKEN_OF_KIND[kind]]);
  }

  /** @internal */
  protected finishScalar(): void {
    this.finishValue();
    this.countInGsonPath();
  }

  /** Consumes a string or number from the source, but leaves the value unfinished. */
  private takeText(expected: string): string {
    const { input } = this;
    const kind = this.peekKind();
    if (kind === Kind.PENDING_STRING) return this.pendingText;
    if (kind === Kind.NUMBER) {
      const text = this.peekedNumberText();
      this.takeMeasured();
      return text;
    }
    if (kind !== Kind.QUOTED_STRING && kind !== Kind.BARE_STRING) throw this.wrongToken(expected);
    this.tokenFrom = input.byteOffset;
    const text = kind === Kind.QUOTED_STRING ? input.readString() : input.readWord();
    this.tokenTo = input.byteOffset;
    const { separator, names, depth } = input.nesting;
    if (separator === COLON) names[depth] = text;
    return text;
  }

  /** The value of the next token if it is a number, else NaN. */
  private peekedNumber(): number {
    const { input } = this;
    return this.peekKind() === Kind.NUMBER ? numberValue(input, input.pos, input.pos + input.tokenLength) : NaN;
  }

  protected peekedNumberText(): string {
    const { bytes, pos, tokenLength } = this.input;
    return decodeText(bytes, pos, pos + tokenLength);
  }

  /** Gson parses such a number while it peeks, which shows in its columns and in what a failure leaves behind. */
  private peekedIsLong(): boolean {
    return this.peekKind() === Kind.NUMBER && isLongText(this.peekedNumberText());
  }

  private takeNumber<Value>(value: Value): Value {
    this.takeMeasured();
    this.finishScalar();
    return value;
  }

  /**
   * Gson's `nextInt` and `nextLong` refuse a value that has already failed to convert.
   * @internal
   */
  protected makePending(expected: string, refusesPending = false): string {
    if (this.peekKind() !== Kind.PENDING_STRING) this.pendingAt = this.input.position();
    else if (refusesPending) throw this.wrongToken(expected);
    this.pendingText = this.takeText(expected);
    this.peeked = Kind.PENDING_STRING;
    return this.pendingText;
  }

  /** @internal */
  protected parsePending(text: string): number {
    try {
      return parseJavaDouble(text);
    } catch (error) {
      if (!(error instanceof JavaException)) throw error;
      const fault = this.conversionFault('not-a-number', 'is not a number');
      throw new JsonReadError(error.javaClass, error.javaMessage, fault);
    }
  }

  private integerText(expected: string): string {
    const text = this.makePending(expected, true);
    if (!this.platform.asciiIntegers || !PAST_ASCII.test(text)) return text;
    const fault = this.conversionFault('not-a-number', 'has a character that is not ASCII');
    throw this.input.error(fault, { reason: `String contains non-ASCII characters: ${text}` });
  }

  private castToLong(value: number): bigint {
    if (!Number.isInteger(value) || value < Number(LONG_MIN) || value > Number(LONG_MAX)) {
      throw this.doesNotFit('a long', Number.isInteger(value));
    }
    return value === Number(LONG_MAX) ? LONG_MAX : BigInt(value);
  }

  /** How much of the peeked token Gson's cursor has passed. */
  private consumedByPeek(): number {
    const kind = this.peeked;
    if (this.input.openQuote) return -this.input.unitsAhead;
    if (kind === Kind.NONE || kind === Kind.PENDING_STRING) return 0;
    return kind === Kind.NUMBER && !this.peekedIsLong() ? 0 : this.input.tokenLength;
  }

  private wrongToken(expected: string, inWords = expected): JsonReadError {
    const found = this.peek();
    const fault = this.peekedFault('wrong-token', `expected ${inWords} but found ${TOKEN_WORDS[found]}`);
    return this.input.error(fault, {
      reason: `Expected ${expected} but was ${found}`,
      consumed: this.consumedByPeek(),
      javaClass: ILLEGAL_STATE,
      topic: found === 'NULL' ? 'adapter-not-null-safe' : 'unexpected-json-structure',
    });
  }

  private longDoesNotFit(): JsonReadError {
    this.pendingText = this.peekedNumberText();
    return this.doesNotFit('an int', true);
  }

  private doesNotFit(expected: string, isWhole: boolean): JsonReadError {
    const problem = isWhole ? `is out of range for ${expected}` : `does not fit ${expected}`;
    return this.input.error(this.conversionFault('number-does-not-fit', problem), {
      reason: `Expected ${expected} but was ${this.pendingText}`,
      consumed: this.consumedByPeek(),
      javaClass: NUMBER_FORMAT,
      topic: null,
    });
  }

  /** @internal */
  protected conversionFault(code: Fault['code'], problem: string): Fault {
    const shown = cut(this.pendingText, QUOTED_CHARS);
    return this.peekedFault(code, `${code === 'not-a-number' ? JSON.stringify(shown) : shown} ${problem}`);
  }

  private peekedFault(code: Fault['code'], message: string): Fault {
    const { from, to } = this.peekedRange();
    const at = this.input.location(this.peeked === Kind.PENDING_STRING ? this.pendingAt : undefined);
    return { code, message, at, byteLength: to - from, lenientHelps: false };
  }
}
