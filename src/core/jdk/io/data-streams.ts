import { capitalized } from '../../common/words.ts';
import { Declarations } from '../../jvm/define.ts';
import { JavaException } from '../../jvm/exception.ts';
import type { JInputStream } from './input-stream.ts';
import { ByteOutput, type JOutputStream } from './output-stream.ts';
import { BYTE } from '../../jvm/primitives.ts';
import { byteArrayOf, type Bytes } from '../../jvm/text.ts';
import { requireNonNull } from '../../jvm/values.ts';
import { itemsOf, membersFor } from '../member-tables.ts';
import { storeElements } from '../lang/array-store.ts';
import { FilterStream } from './filter-streams.ts';
import { readUpTo } from './input-streams.ts';
import { PACKED_NUMBERS } from './packed-numbers.ts';

export const classes = new Declarations();

function readExactly(stream: JInputStream, count: number): Uint8Array {
  const bytes = readUpTo(stream, count);
  if (bytes.length < count) throw new JavaException('java.io.EOFException');
  return bytes;
}

class DataOutputStream extends ByteOutput {
  static override javaName = 'java.io.DataOutputStream';
  writtenCount = 0;

  constructor(private readonly target: JOutputStream) {
    super();
  }

  override flush(): void {
    this.target.flush();
  }

  override close(): void {
    this.flush();
    this.target.close();
  }

  protected override accept(bytes: Uint8Array): void {
    this.target.writeBytes(bytes);
    this.writtenCount += bytes.length;
  }
}

classes.define('class java.io.DataInputStream extends FilterInputStream', {
  'new(InputStream)': (source: JInputStream | null) => new FilterStream(source, 'java.io.DataInputStream'),
  ...membersFor(PACKED_NUMBERS, ({ type, size, unpack }) => ({
    [`final ${type} read${capitalized(type)}()`]: (stream: JInputStream) => unpack(readExactly(stream, size)),
  })),
  'final boolean readBoolean()': (stream: JInputStream) => readExactly(stream, 1)[0] !== 0,
  'final int readUnsignedByte()': (stream: JInputStream) => readExactly(stream, 1)[0],
  'final int readUnsignedShort()': (stream: JInputStream) => new DataView(readExactly(stream, 2).buffer).getUint16(0),
  'final void readFully(byte[])': (stream: JInputStream, target: Bytes) =>
    storeElements(byteArrayOf(readExactly(stream, itemsOf(target).length)).items, BYTE, requireNonNull(target), 0),
});

classes.define('class java.io.DataOutputStream extends FilterOutputStream', {
  'new(OutputStream)': (target: JOutputStream | null) => new DataOutputStream(requireNonNull(target)),
  ...membersFor(PACKED_NUMBERS, ({ type, size, pack }) => ({
    [`final void write${capitalized(type)}(${size < 4 ? 'int' : type})`]: (stream: DataOutputStream, value: never) =>
      stream.writeBytes(pack(value)),
  })),
  'final void writeBoolean(boolean)': (stream: DataOutputStream, value: boolean) => stream.writeByte(Number(value)),
  'final int size()': (stream: DataOutputStream) => stream.writtenCount,
});
