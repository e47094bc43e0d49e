import type { GsonVersion } from '../jvm/environment.ts';
import { illegalArgument, illegalState, ioException, nullPointer } from '../jvm/exception.ts';
import { doubleToString, floatToString } from '../jvm/number-text.ts';
import { quoteString } from './escapes.ts';
import {
  AFTER_DOCUMENT,
  AFTER_NAME,
  EMPTY_ARRAY,
  EMPTY_DOCUMENT,
  EMPTY_OBJECT,
  IN_ARRAY,
  IN_OBJECT,
} from './nesting.ts';
import type { Strictness } from './tokens.ts';

export interface TextSink {
  write(text: string): void;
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

/**
 * A writer with the API of Gson's `JsonWriter`. Java's overloads of `value` that JavaScript cannot tell apart have
 * names of their own. Only `value(null)` and `jsonValue(null)` call another public method: `nullValue`.
 */
export class JsonWriter {
  private readonly sink: TextSink;
  private readonly gson: GsonVersion;
  /** Empty once the writer is closed. */
  private readonly scopes = [EMPTY_DOCUMENT];
  /** A name waits for its value, because a null may take the whole member away. */
  private waitingName: string | undefined = undefined;
  private style = COMPACT;
  private strictness: Strictness = 'LEGACY_STRICT';
  private htmlSafe = false;
  private serializeNulls = true;

  constructor(sink: TextSink, { gson = '2.13.2' }: { readonly gson?: GsonVersion } = {}) {
    this.sink = sink;
    this.gson = gson;
  }

  /** An empty indent makes the output compact; any other makes it pretty. */
  setIndent(indent: string): void {
    if (this.gson !== '2.10' && /[^ \t]/.test(indent)) {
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
    this.writeValue('[');
    this.scopes.push(EMPTY_ARRAY);
    return this;
  }

  endArray(): this {
    return this.closeContainer(EMPTY_ARRAY, IN_ARRAY, ']');
  }

  beginObject(): this {
    this.writeValue('{');
    this.scopes.push(EMPTY_OBJECT);
    return this;
  }

  endObject(): this {
    return this.closeContainer(EMPTY_OBJECT, IN_OBJECT, '}');
  }

  name(name: string | null): this {
    if (name === null) throw nullPointer('name == null');
    const explains = this.gson !== '2.10';
    if (this.waitingName !== undefined)
      throw illegalState(explains ? 'Already wrote a name, expecting a value.' : null);
    const scope = this.scope();
    if (explains && scope !== EMPTY_OBJECT && scope !== IN_OBJECT) {
      throw illegalState('Please begin an object before writing a name.');
    }
    this.waitingName = name;
    return this;
  }

  /** A `bigint` is Java's `long`, and a `number` its `double`: 1 is written as `1.0`. */
  value(value: string | boolean | bigint | number | null): this {
    if (value === null) return this.nullValue();
    if (typeof value === 'number') return this.writeNumber(doubleToString(value));
    if (typeof value === 'string') return this.writeValue(quoteString(value, this.htmlSafe));
    if (typeof value === 'boolean' || typeof value === 'bigint') return this.writeValue(String(value));
    throw new TypeError(`A value must be a string, number, bigint, boolean or null, not ${typeof value}`);
  }

  floatValue(value: number): this {
    return this.writeNumber(floatToString(value));
  }

  /** Writes a number by its text, as `value(Number)` does. A message about bad text names `javaClass`. */
  numberValue(text: string, javaClass = 'com.google.gson.internal.LazilyParsedNumber'): this {
    if (JSON_NUMBER.test(text) || NON_FINITE.test(text)) return this.writeNumber(text);
    this.writeWaitingName();
    throw illegalArgument(`String created by class ${javaClass} is not a valid JSON number: ${text}`);
  }

  nullValue(): this {
    if (this.waitingName === undefined || this.serializeNulls) return this.writeValue('null');
    this.waitingName = undefined;
    return this;
  }

  /** Writes JSON text as it is, unchecked. */
  jsonValue(json: string | null): this {
    return json === null ? this.nullValue() : this.writeValue(json);
  }

  flush(): void {
    this.scope();
    this.sink.flush?.();
  }

  /** @throws if the document is not complete. */
  close(): void {
    this.sink.close?.();
    if (this.scopes.length > 1 || this.scopes[0] === EMPTY_DOCUMENT) throw ioException('Incomplete document');
    this.scopes.length = 0;
  }

  private scope(): number {
    const scope = this.scopes.at(-1);
    if (scope === undefined) throw illegalState('JsonWriter is closed.');
    return scope;
  }

  private setScope(scope: number): void {
    this.scopes[this.scopes.length - 1] = scope;
  }

  private writeNumber(text: string): this {
    this.writeWaitingName();
    if (this.strictness !== 'LENIENT' && NON_FINITE.test(text)) {
      throw illegalArgument(`Numeric values must be finite, but was ${text}`);
    }
    return this.writeValue(text);
  }

  private writeValue(text: string): this {
    this.writeWaitingName();
    const scope = this.scope();
    if (scope === AFTER_NAME) {
      this.setScope(IN_OBJECT);
      this.sink.write((this.style.spaceAfterSeparators ? ': ' : ':') + text);
    } else if (scope === EMPTY_ARRAY || scope === IN_ARRAY) {
      this.setScope(IN_ARRAY);
      this.sink.write(this.itemStart(scope === EMPTY_ARRAY) + text);
    } else if (scope === EMPTY_DOCUMENT || (scope === AFTER_DOCUMENT && this.strictness === 'LENIENT')) {
      this.setScope(AFTER_DOCUMENT);
      this.sink.write(text);
    } else {
      throw illegalState(scope === AFTER_DOCUMENT ? 'JSON must have only one top-level value.' : 'Nesting problem.');
    }
    return this;
  }

  private writeWaitingName(): void {
    if (this.waitingName === undefined) return;
    const scope = this.scope();
    if (scope !== EMPTY_OBJECT && scope !== IN_OBJECT) throw illegalState('Nesting problem.');
    this.setScope(AFTER_NAME);
    this.sink.write(this.itemStart(scope === EMPTY_OBJECT) + quoteString(this.waitingName, this.htmlSafe));
    this.waitingName = undefined;
  }

  private closeContainer(emptyScope: number, filledScope: number, bracket: string): this {
    const scope = this.scope();
    if (scope !== emptyScope && scope !== filledScope) throw illegalState('Nesting problem.');
    if (this.waitingName !== undefined) throw illegalState(`Dangling name: ${this.waitingName}`);
    this.scopes.pop();
    this.sink.write(scope === filledScope ? this.lineBreak() + bracket : bracket);
    return this;
  }

  private itemStart(isFirst: boolean): string {
    if (isFirst) return this.lineBreak();
    return (this.style.spaceAfterSeparators && this.style.newline === '' ? ', ' : ',') + this.lineBreak();
  }

  private lineBreak(): string {
    return this.style.newline + this.style.indent.repeat(this.scopes.length - 1);
  }
}
