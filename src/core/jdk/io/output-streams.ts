import { charsetNamed, type JCharset, UTF_8 } from './charset.ts';
import { Declarations } from '../../jvm/define.ts';
import { reserve } from '../../jvm/environment.ts';
import { illegalArgument } from '../../jvm/exception.ts';
import { ByteOutput, JOutputStream } from './output-stream.ts';
import { CHUNK_LENGTH } from './reader.ts';
import { byteArrayOf, type Bytes } from '../../jvm/text.ts';
import { requireNonNull } from '../../jvm/values.ts';
import { abstractConstructor, itemsOf } from '../member-tables.ts';
import { checkCapacity } from '../util/collections/construction.ts';

export const classes = new Declarations();

const writeAll = (stream: JOutputStream, bytes: Bytes): void => stream.writeArray(bytes, 0, itemsOf(bytes).length);

export function checkBufferSize(size = CHUNK_LENGTH): number {
  if (size <= 0) throw illegalArgument('Buffer size <= 0');
  return size;
}

class ByteArrayOutputStream extends ByteOutput {
  static override javaName = 'java.io.ByteArrayOutputStream';
  length = 0;
  private buffer = new Uint8Array(32);

  get bytes(): Uint8Array {
    return this.buffer.subarray(0, this.length);
  }

  override toString(): string {
    return UTF_8.decode(this.bytes);
  }

  protected override accept(bytes: Uint8Array): void {
    const length = this.length + bytes.length;
    if (length > this.buffer.length) {
      reserve(2 * length);
      const kept = this.bytes;
      (this.buffer = new Uint8Array(2 * length)).set(kept);
    }
    this.buffer.set(bytes, this.length);
    this.length = length;
  }
}

export class BufferedOutputStream extends ByteOutput {
  static override javaName = 'java.io.BufferedOutputStream';
  private readonly pending = new ByteArrayOutputStream();

  constructor(
    private readonly target: JOutputStream,
    private readonly size = CHUNK_LENGTH,
  ) {
    super();
  }

  override flush(): void {
    this.pass();
    this.target.flush();
  }

  override close(): void {
    this.flush();
    this.target.close();
  }

  protected override accept(bytes: Uint8Array): void {
    if (this.pending.length + bytes.length > this.size) this.pass();
    (bytes.length >= this.size ? this.target : this.pending).writeBytes(bytes);
  }

  get holdsBytes(): boolean {
    return this.pending.length > 0;
  }

  private pass(): void {
    if (this.pending.length > 0) this.target.writeBytes(this.pending.bytes);
    this.pending.length = 0;
  }
}

class DiscardingStream extends ByteOutput {
  static override javaName = 'java.io.OutputStream';

  protected override accept(): void {}
}

export const discardingStream = (): JOutputStream => new DiscardingStream();

classes.define('abstract class java.io.OutputStream implements Closeable, Flushable', {
  'new()': abstractConstructor(JOutputStream),
  'static OutputStream nullOutputStream()': discardingStream,
  'abstract void write(int)': (stream: JOutputStream, byte: number) => stream.writeByte(byte),
  'void write(byte[])': writeAll,
  'void write(byte[], int, int)': (stream: JOutputStream, bytes: Bytes, offset: number, length: number) =>
    stream.writeArray(bytes, offset, length),
  'void flush()': (stream: JOutputStream) => stream.flush(),
  'void close()': (stream: JOutputStream) => stream.close(),
});
classes.declareOverridable('java.io.OutputStream', {
  writeByte: 'write(int)',
  writeArray: 'write(byte[], int, int)',
  flush: 'flush()',
  close: 'close()',
});

classes.define('class java.io.ByteArrayOutputStream extends OutputStream', {
  'new()': () => new ByteArrayOutputStream(),
  'new(int)': (size: number) => {
    checkCapacity(size, 'Negative initial size');
    return new ByteArrayOutputStream();
  },
  'void writeBytes(byte[])': writeAll,
  'void writeTo(OutputStream)': (stream: ByteArrayOutputStream, target: JOutputStream | null) =>
    requireNonNull(target).writeBytes(stream.bytes),
  'byte[] toByteArray()': (stream: ByteArrayOutputStream) => byteArrayOf(stream.bytes),
  'int size()': (stream: ByteArrayOutputStream) => stream.length,
  'void reset()': (stream: ByteArrayOutputStream) => void (stream.length = 0),
  'String toString(Charset)': (stream: ByteArrayOutputStream, charset: JCharset | null) =>
    requireNonNull(charset).decode(stream.bytes),
  'String toString(String)': (stream: ByteArrayOutputStream, name: string | null) =>
    charsetNamed(name).decode(stream.bytes),
});

const bufferOutput = (target: JOutputStream | null, size?: number): JOutputStream =>
  new BufferedOutputStream(requireNonNull(target), checkBufferSize(size));

classes.define('class java.io.FilterOutputStream extends OutputStream');
classes.define('class java.io.BufferedOutputStream extends FilterOutputStream', {
  'new(OutputStream)': bufferOutput,
  'new(OutputStream, int)': bufferOutput,
});
