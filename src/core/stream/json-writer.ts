import { illegalArgument, illegalState, ioException, nullPointer } from '../jvm/exception.ts';
import { doubleToString, floatToString } from '../jvm/number-text.ts';
import { type GsonVersion, type Platform, platformOf } from '../jvm/platform.ts';
import type { ByteSink } from './byte-source.ts';
import { quoteString } from './escapes.ts';
import type { Strictness } from './tokens.ts';

export interface TextSink {
  write(text: string): void;
  /**
   * Takes whole characters in UTF-8. A sink that has this runs none of the user's code.
   * @internal
   */
  readonly writeBytes?: ByteSink;
  flush?(): void;
  close?(): void;
}

/** A sink that collects what is written. */
export class StringSink implements TextSink {
  text = '';

  write(text: string): void {
    this.text += text;
  }
}

export interface FormattingStyle {
  readonly newline: string;
  readonly indent: string;
  readonly spaceAfterSeparators: boolean;
}

export const COMPACT: FormattingStyle = { newline: '', indent: '', spaceAfterSeparators: false };
export const PRETTY: FormattingStyle = { newline: '\n', indent: '  ', spaceAfterSeparators: true };

const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?$/;
const NON_FINITE = /^(?:NaN|-?Infinity)$/;

/** An array or object that is being written. */
interface Container {
  readonly closer: ']' | '}';
  readonly outer: Container | undefined;
  readonly depth: number;
  itemCount: number;
}

/**
 * A writer with the API of Gson's `JsonWriter`. Java's overloads of `value` that JavaScript cannot tell apart have
 * names of their own. Only `value(null)` and `jsonValue(null)` call another public method: `nullValue`.
 */
export class JsonWriter {
  private readonly platform: Platform;
  private container: Container | undefined = undefined;
  /** A name is printed with its value, because a null may take the whole member away. */
  private nextName: string | undefined = undefined;
  /** A refused number leaves its name in the output, and only a value can follow. */
  private owesValue = false;
  private hasDocument = false;
  private isClosed = false;
  private style = COMPACT;
  private strictness: Strictness = 'LEGACY_STRICT';
  private htmlSafe = false;
  private serializeNulls = true;

  constructor(
    private readonly sink: TextSink,
    { gson }: { readonly gson?: GsonVersion } = {},
  ) {
    this.platform = platformOf(gson);
  }

  /** An empty indent makes the output compact; any other makes it pretty. */
  setIndent(indent: string): void {
    if (this.platform.checksIndent && /[^ \t]/.test(indent)) {
      throw illegalArgument('Only combinations of spaces and tabs are allowed in indent.');
    }
    this.style = indent === '' ? COMPACT : { ...PRETTY, indent };
  }

  getFormattingStyle(): FormattingStyle {
    return this.style;
  }

  setFormattingStyle(style: FormattingStyle): void {
    this.style = style;
  }

  getStrictness(): Strictness {
    return this.strictness;
  }

  setStrictness(strictness: Strictness): void {
    this.strictness = strictness;
  }

  isHtmlSafe(): boolean {
    return this.htmlSafe;
  }

  setHtmlSafe(htmlSafe: boolean): void {
    this.htmlSafe = htmlSafe;
  }

  getSerializeNulls(): boolean {
    return this.serializeNulls;
  }

  setSerializeNulls(serializeNulls: boolean): void {
    this.serializeNulls = serializeNulls;
  }

  beginArray(): this {
    return this.enter('[', ']');
  }

  endArray(): this {
    return this.leave(']');
  }

  beginObject(): this {
    return this.enter('{', '}');
  }

  endObject(): this {
    return this.leave('}');
  }

  name(name: string | null): this {
    if (name === null) throw nullPointer('name == null');
    const { fullerMessages, checksNameAtOnce } = this.platform;
    if (this.nextName !== undefined)
      throw illegalState(fullerMessages ? 'Already wrote a name, expecting a value.' : null);
    this.requireOpen();
    if (checksNameAtOnce && !this.isBetweenItemsOf('}'))
      throw illegalState('Please begin an object before writing a name.');
    this.nextName = name;
    return this;
  }

  /** A `bigint` is Java's `long`, and a `number` its `double`: 1 is written as `1.0`. */
  value(value: string | boolean | bigint | number | null): this {
    if (value === null) return this.nullValue();
    if (typeof value === 'number') return this.printNumber(doubleToString(value));
    if (typeof value === 'string') return this.print(quoteString(value, this.htmlSafe));
    if (typeof value === 'boolean' || typeof value === 'bigint') return this.print(String(value));
    throw new TypeError(`A value must be a string, number, bigint, boolean or null, not ${typeof value}`);
  }

  floatValue(value: number): this {
    return this.printNumber(floatToString(value));
  }

  /** Writes a number by its text, as `value(Number)` does. A message about bad text names `javaClass`. */
  numberValue(text: string, javaClass = 'com.google.gson.internal.LazilyParsedNumber'): this {
    if (JSON_NUMBER.test(text) || NON_FINITE.test(text) || !this.platform.checksNumberText)
      return this.printNumber(text);
    throw this.refusedNumber(`String created by class ${javaClass} is not a valid JSON number: ${text}`);
  }

  nullValue(): this {
    if (this.nextName === undefined || this.serializeNulls) return this.print('null');
    this.nextName = undefined;
    return this;
  }

  /** Writes JSON text as it is, unchecked. */
  jsonValue(json: string | null): this {
    return json === null ? this.nullValue() : this.print(json);
  }

  /** @internal */
  get depth(): number {
    return this.container?.depth ?? 0;
  }

  /**
   * Whether an element or a whole member, or else this bracket, can follow now. A caller that prints those itself goes on
   * with the next three methods.
   * @internal
   */
  takesItem(closer: Container['closer']): boolean {
    return this.isBetweenItemsOf(closer) && this.nextName === undefined;
  }

  /**
   * Returns the comma and indentation.
   * @internal
   */
  noteItem(): string {
    const { style } = this;
    const container = this.container as Container;
    const isFirst = container.itemCount++ === 0;
    if (style === COMPACT) return isFirst ? '' : ',';
    return (
      (isFirst ? '' : style.spaceAfterSeparators && style.newline === '' ? ', ' : ',') + this.lineAt(container.depth)
    );
  }

  /** @internal */
  noteOpened(closer: Container['closer']): void {
    this.container = { closer, outer: this.container, depth: this.depth + 1, itemCount: 0 };
  }

  /**
   * Returns the indentation and the bracket.
   * @internal
   */
  noteClosed(): string {
    const { closer, outer, depth, itemCount } = this.container as Container;
    this.container = outer;
    return itemCount === 0 || this.style === COMPACT ? closer : this.lineAt(depth - 1) + closer;
  }

  flush(): void {
    this.requireOpen();
    this.sink.flush?.();
  }

  /** @throws if the document is not complete. */
  close(): void {
    this.sink.close?.();
    if (this.container || !this.hasDocument) throw ioException('Incomplete document');
    this.isClosed = true;
  }

  private requireOpen(): void {
    if (this.isClosed) throw illegalState('JsonWriter is closed.');
  }

  private isBetweenItemsOf(closer: Container['closer']): boolean {
    return this.container?.closer === closer && !this.owesValue;
  }

  private enter(opener: string, closer: Container['closer']): this {
    this.print(opener);
    this.noteOpened(closer);
    return this;
  }

  private leave(closer: Container['closer']): this {
    this.requireOpen();
    if (!this.isBetweenItemsOf(closer)) throw illegalState('Nesting problem.');
    if (this.nextName !== undefined) throw illegalState(`Dangling name: ${this.nextName}`);
    this.sink.write(this.noteClosed());
    return this;
  }

  private printNumber(text: string): this {
    if (this.strictness === 'LENIENT' || !NON_FINITE.test(text)) return this.print(text);
    throw this.refusedNumber(`Numeric values must be finite, but was ${text}`);
  }

  private refusedNumber(message: string): Error {
    if (this.nextName !== undefined) {
      this.sink.write(this.startItem());
      this.owesValue = true;
    }
    return illegalArgument(message);
  }

  /** Prints a value, or its opening bracket, with all that goes before it. */
  private print(text: string): this {
    const colon = this.container?.closer !== '}' ? '' : this.style.spaceAfterSeparators ? ': ' : ':';
    this.sink.write(this.startItem() + colon + text);
    return this;
  }

  /** Counts one more element, member or document, and returns its comma, indentation and name. */
  private startItem(): string {
    const { container, nextName } = this;
    this.requireOpen();
    if (this.isBetweenItemsOf('}') !== (nextName !== undefined)) throw illegalState('Nesting problem.');
    if (!container && this.hasDocument && this.strictness !== 'LENIENT') {
      throw illegalState('JSON must have only one top-level value.');
    }
    const isStarted = !container || this.owesValue;
    this.hasDocument = true;
    this.owesValue = false;
    this.nextName = undefined;
    if (isStarted) return '';
    return this.noteItem() + (nextName === undefined ? '' : quoteString(nextName, this.htmlSafe));
  }

  private lineAt(depth: number): string {
    const { newline, indent } = this.style;
    return indent === '' ? newline : newline + indent.repeat(depth);
  }
}
