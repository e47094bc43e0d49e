import { classNamed } from '../../jvm/class-table.ts';
import type { JClass } from '../../jvm/class.ts';
import { Declarations, type MemberTable } from '../../jvm/define.ts';
import { virtualMethod } from '../../jvm/dispatch.ts';
import { type DocumentBytes, reserve } from '../../jvm/environment.ts';
import { illegalArgument, ioException } from '../../jvm/exception.ts';
import { ByteInput, JInputStream } from './input-stream.ts';
import { checkSpan } from './output-stream.ts';
import type { JObject, JValue } from '../../jvm/object.ts';
import { bytesOf, type Bytes } from '../../jvm/text.ts';
import { requireNonNull } from '../../jvm/values.ts';
import { membersFor, overloads } from '../member-tables.ts';
import { MARKING, NO_MARKING } from './input-streams.ts';
import { checkBufferSize } from './output-streams.ts';

export const classes = new Declarations();

/** Methods of the class `owner` that a filter leaves to its source. */
export function passedToSource(owner: string, declarations: readonly string[]): MemberTable {
  return membersFor(declarations, (declaration) => {
    const call = virtualMethod(owner, declaration.slice(declaration.indexOf(' ') + 1));
    return { [declaration]: ({ source }: { source: JObject }, ...args: JValue[]) => call(source, ...args) };
  });
}

/** It hands every call to its source, and reads nothing ahead. */
export class FilterStream extends JInputStream {
  readonly source: JInputStream;

  constructor(
    source: JInputStream | null,
    private readonly className: string,
  ) {
    super();
    this.source = requireNonNull(source);
  }

  override get cls(): JClass {
    return classNamed(this.className);
  }

  /** Whether a reader may go straight to the source. */
  protected get isTransparent(): boolean {
    return this.cls.origin === 'library';
  }

  override readByte(): number {
    return this.source.readByte();
  }

  override readArray(target: Bytes, offset: number, length: number): number {
    return this.source.readArray(target, offset, length);
  }

  override readBytes(maxLength?: number): Uint8Array | null {
    return this.isTransparent ? this.source.readBytes(maxLength) : super.readBytes(maxLength);
  }

  override takeSource(): DocumentBytes | undefined {
    return this.isTransparent ? this.source.takeSource() : undefined;
  }

  override available(): number {
    return this.source.available();
  }

  override close(): void {
    this.source.close();
  }
}

class PushbackStream extends FilterStream {
  /** The next byte comes last. */
  private readonly pushed: number[] = [];

  constructor(
    source: JInputStream | null,
    private readonly capacity = 1,
  ) {
    super(source, 'java.io.PushbackInputStream');
    if (capacity <= 0) throw illegalArgument('size <= 0');
  }

  protected override get isTransparent(): boolean {
    return this.pushed.length === 0 && super.isTransparent;
  }

  override readByte(): number {
    return this.pushed.pop() ?? super.readByte();
  }

  override readArray(target: Bytes, offset: number, length: number): number {
    const { items } = requireNonNull(target);
    checkSpan(offset, length, items.length);
    const count = Math.min(length, this.pushed.length);
    for (let index = 0; index < count; index++) items[offset + index] = ((this.pushed.pop() as number) << 24) >> 24;
    const rest = count < length ? super.readArray(target, offset + count, length - count) : 0;
    return count > 0 ? count + Math.max(0, rest) : rest;
  }

  override available(): number {
    return Math.min(0x7fffffff, this.pushed.length + super.available());
  }

  unread(bytes: Uint8Array): void {
    if (this.pushed.length + bytes.length > this.capacity) throw ioException('Push back buffer is full');
    reserve(8 * bytes.length);
    for (const byte of bytes.toReversed()) this.pushed.push(byte);
  }
}

class BufferedStream extends ByteInput {
  static override javaName = 'java.io.BufferedInputStream';
  readonly source: JInputStream;
  private closed = false;

  constructor(source: JInputStream | null) {
    super();
    this.source = requireNonNull(source);
  }

  override available(): number {
    return Math.min(0x7fffffff, super.available() + this.source.available());
  }

  override close(): void {
    this.closed = true;
    this.source.close();
  }

  protected override fetch(): Uint8Array | null {
    if (this.closed) throw ioException('Stream closed');
    return this.source.readBytes();
  }

  protected override takeUnfetched(): DocumentBytes | undefined {
    return this.closed ? undefined : this.source.takeSource();
  }
}

classes.define('class java.io.FilterInputStream extends InputStream', {
  'protected new(InputStream)': (source: JInputStream | null) => new FilterStream(source, 'java.io.FilterInputStream'),
  'protected InputStream in': ({ source }: FilterStream) => source,
  ...passedToSource('java.io.InputStream', Object.keys(MARKING)),
});
classes.define('class java.io.BufferedInputStream extends FilterInputStream', {
  ...overloads(['new(InputStream)', 'new(InputStream, int)'], (source: JInputStream | null, size?: number) => {
    checkBufferSize(size);
    return new BufferedStream(source);
  }),
  ...MARKING,
});
classes.define('class java.io.PushbackInputStream extends FilterInputStream', {
  ...overloads(
    ['new(InputStream)', 'new(InputStream, int)'],
    (source: JInputStream | null, capacity?: number) => new PushbackStream(source, capacity),
  ),
  'void unread(int)': (stream: PushbackStream, byte: number) => stream.unread(Uint8Array.of(byte)),
  'void unread(byte[])': (stream: PushbackStream, bytes: Bytes) => stream.unread(bytesOf(bytes)),
  'void unread(byte[], int, int)': (stream: PushbackStream, bytes: Bytes, offset: number, length: number) =>
    stream.unread(bytesOf(bytes, offset, offset + length)),
  ...NO_MARKING,
});
