import { type JArray, newArray } from '../../jvm/array.ts';
import type { DocumentBytes } from '../../jvm/environment.ts';
import { indexOutOfBounds, ioException } from '../../jvm/exception.ts';
import { JObject } from '../../jvm/object.ts';
import { CHAR } from '../../jvm/primitives.ts';
import { textOfUnits, type Chars } from '../../jvm/text.ts';
import { requireNonNull } from '../../jvm/values.ts';

export const CHUNK_LENGTH = 8192;

/** `java.io.Reader`. A user's subclass supplies `readChars`; the library's own extend `TextReader`. */
export abstract class JReader extends JObject {
  /** As `read(char[], int, int)`. */
  abstract readChars(target: Chars, offset: number, length: number): number;
  abstract close(): void;

  /** The next text, of 1 to `maxLength` units; null at the end. */
  readText(maxLength = CHUNK_LENGTH): string | null {
    const buffer = newArray(CHAR, Math.min(maxLength, CHUNK_LENGTH)) as JArray<number>;
    let count = 0;
    while (count === 0) count = this.readChars(buffer, 0, buffer.items.length);
    return count < 0 ? null : textOfUnits(buffer.items, 0, count);
  }

  /** All the text that is left. */
  readAll(): string {
    let all = '';
    for (let text = this.readText(); text !== null; text = this.readText()) all += text;
    return all;
  }

  /**
   * Hands over all that is left in the form that it already has, if that is a string or UTF-8 bytes, and leaves this
   * reader at its end. An untouched reader of the open document gives `environment().input` itself.
   */
  takeSource(): string | DocumentBytes | undefined {
    return undefined;
  }
}

/** A reader that gets its text in pieces. */
export abstract class TextReader extends JReader {
  protected closed = false;
  private pending = '';
  private position = 0;
  /** Where `reset` goes back to in `pending`, which is kept from there on until it is `limit` units behind. */
  private marked: { position: number; limit: number } | undefined;

  /** The next piece, which may be empty; null at the end. */
  protected abstract fetch(): string | null;

  /** `takeSource`, once it is known that nothing was fetched and left unread. */
  protected takeUnfetched(): string | DocumentBytes | undefined {
    return undefined;
  }

  override readChars(target: Chars, offset: number, length: number): number {
    const { items } = requireNonNull(target);
    this.checkOpen();
    if (offset < 0 || length < 0 || offset + length > items.length) throw indexOutOfBounds();
    if (length === 0) return 0;
    const text = this.take(length);
    if (text === null) return -1;
    for (let index = 0; index < text.length; index++) items[offset + index] = text.charCodeAt(index);
    return text.length;
  }

  override readText(maxLength = CHUNK_LENGTH): string | null {
    return this.cls.origin === 'source' ? super.readText(maxLength) : this.take(maxLength);
  }

  override takeSource(): string | DocumentBytes | undefined {
    const isPlain = this.cls.origin === 'library' && !this.closed && this.marked === undefined;
    return isPlain && this.position === this.pending.length ? this.takeUnfetched() : undefined;
  }

  /** As `read()`. */
  readUnit(): number {
    return this.hasMore() ? this.pending.charCodeAt(this.position++) : -1;
  }

  /** As `BufferedReader.readLine`. */
  readLine(): string | null {
    if (!this.hasMore()) return null;
    let line = '';
    const lineBreak = /[\r\n]/g;
    do {
      lineBreak.lastIndex = this.position;
      const end = lineBreak.exec(this.pending)?.index ?? this.pending.length;
      line += this.pending.slice(this.position, end);
      this.position = end;
    } while (this.position === this.pending.length && this.hasMore());
    if (this.readUnit() === 0x0d && this.hasMore() && this.pending[this.position] === '\n') this.position++;
    return line;
  }

  mark(limit: number): void {
    this.checkOpen();
    this.marked = { position: this.position, limit };
  }

  reset(): void {
    this.checkOpen();
    if (this.marked === undefined) throw ioException('Stream not marked');
    this.position = this.marked.position;
  }

  hasMore(): boolean {
    this.checkOpen();
    while (this.position === this.pending.length) {
      const piece = this.fetch();
      if (piece === null) return false;
      if (this.marked && this.position - this.marked.position > this.marked.limit) this.marked = undefined;
      const kept = this.pending.slice(this.marked?.position ?? this.position);
      this.pending = kept + piece;
      this.position = kept.length;
      if (this.marked) this.marked.position = 0;
    }
    return true;
  }

  override close(): void {
    this.closed = true;
  }

  protected checkOpen(): void {
    if (this.closed) throw ioException('Stream closed');
  }

  private take(maxLength: number): string | null {
    if (!this.hasMore()) return null;
    const text = this.pending.slice(this.position, this.position + maxLength);
    this.position += text.length;
    return text;
  }
}

export class StringReader extends TextReader {
  static override javaName = 'java.io.StringReader';
  private fetched = false;
  private isMarked = false;

  constructor(private readonly text: string) {
    super();
  }

  override mark(): void {
    super.mark(Infinity);
    this.isMarked = true;
  }

  /** Without a mark it starts again. */
  override reset(): void {
    if (this.isMarked) return super.reset();
    while (this.hasMore()) this.readText(this.text.length);
    this.fetched = false;
  }

  protected override fetch(): string | null {
    if (this.fetched) return null;
    this.fetched = true;
    return this.text;
  }

  protected override takeUnfetched(): string {
    return this.fetch() ?? '';
  }
}
