import { Declarations } from '../../jvm/define.ts';
import { virtualMethod } from '../../jvm/dispatch.ts';
import { type DocumentBytes, reserve } from '../../jvm/environment.ts';
import { illegalArgument, indexOutOfBounds, ioException } from '../../jvm/exception.ts';
import type { Chars } from '../../jvm/text.ts';
import { JReader } from './reader.ts';
import { requireNonNull } from '../../jvm/values.ts';
import { itemsOf, overloads } from '../member-tables.ts';
import { passedToSource } from './filter-streams.ts';
import { readUnit } from './readers.ts';

export const classes = new Declarations();

class FilterReader extends JReader {
  static override javaName = 'java.io.FilterReader';
  readonly source: JReader;

  constructor(source: JReader | null) {
    super();
    this.source = requireNonNull(source);
  }

  override readChars(target: Chars, offset: number, length: number): number {
    return this.source.readChars(target, offset, length);
  }

  override close(): void {
    this.source.close();
  }
}

class PushbackReader extends FilterReader {
  static override javaName = 'java.io.PushbackReader';
  /** The next unit comes last. */
  readonly pushed: number[] = [];

  constructor(
    source: JReader | null,
    private readonly capacity = 1,
  ) {
    super(source);
    if (capacity <= 0) throw illegalArgument('size <= 0');
  }

  override readChars(target: Chars, offset: number, length: number): number {
    const { items } = requireNonNull(target);
    if (offset < 0 || length < 0 || offset + length > items.length) throw indexOutOfBounds();
    const count = Math.min(length, this.pushed.length);
    for (let index = 0; index < count; index++) items[offset + index] = this.pushed.pop() as number;
    const rest = count < length ? super.readChars(target, offset + count, length - count) : 0;
    return count > 0 ? count + Math.max(0, rest) : rest;
  }

  override takeSource(): string | DocumentBytes | undefined {
    return this.pushed.length === 0 && this.cls.origin === 'library' ? this.source.takeSource() : undefined;
  }

  unread(units: readonly number[]): void {
    if (this.pushed.length + units.length > this.capacity) throw ioException('Pushback buffer overflow');
    reserve(8 * units.length);
    for (const unit of units.toReversed()) this.pushed.push(unit & 0xffff);
  }
}

const isReady = virtualMethod<boolean>('java.io.Reader', 'ready()');

function refuseMark(): never {
  throw ioException('mark/reset not supported');
}

classes.define('abstract class java.io.FilterReader extends Reader', {
  'protected new(Reader)': (source: JReader | null) => new FilterReader(source),
  'protected Reader in': ({ source }: FilterReader) => source,
  'int read(char[], int, int)': (reader: FilterReader, target: Chars, offset: number, length: number) =>
    reader.readChars(target, offset, length),
  ...passedToSource('java.io.Reader', [
    'int read()',
    'boolean ready()',
    'boolean markSupported()',
    'void mark(int)',
    'void reset()',
  ]),
});

classes.define('class java.io.PushbackReader extends FilterReader', {
  ...overloads(
    ['new(Reader)', 'new(Reader, int)'],
    (source: JReader | null, capacity?: number) => new PushbackReader(source, capacity),
  ),
  'int read()': ({ pushed, source }: PushbackReader) => pushed.pop() ?? readUnit(source),
  'boolean ready()': ({ pushed, source }: PushbackReader) => pushed.length > 0 || isReady(source),
  'boolean markSupported()': () => false,
  ...overloads(['void mark(int)', 'void reset()'], refuseMark),
  'void unread(int)': (reader: PushbackReader, unit: number) => reader.unread([unit]),
  'void unread(char[])': (reader: PushbackReader, chars: Chars) => reader.unread(itemsOf(chars)),
  'void unread(char[], int, int)': (reader: PushbackReader, chars: Chars, offset: number, length: number) =>
    reader.unread(itemsOf(chars).slice(offset, offset + length)),
});
