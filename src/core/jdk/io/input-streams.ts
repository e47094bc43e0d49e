import { classNamed } from '../../jvm/class-table.ts';
import type { JClass } from '../../jvm/class.ts';
import { Declarations, type MemberTable } from '../../jvm/define.ts';
import { type DocumentBytes, environment } from '../../jvm/environment.ts';
import { illegalArgument, ioException, JavaException } from '../../jvm/exception.ts';
import { ByteInput, concatBytes, JInputStream } from './input-stream.ts';
import { checkSpan, type JOutputStream } from './output-stream.ts';
import type { JRef } from '../../jvm/object.ts';
import { BYTE } from '../../jvm/primitives.ts';
import { Refusal } from '../../jvm/refusal.ts';
import { byteArrayOf, bytesOf, type Bytes } from '../../jvm/text.ts';
import { requireNonNull } from '../../jvm/values.ts';
import { abstractConstructor, doNothing, itemsOf } from '../member-tables.ts';
import { storeElements } from '../lang/array-store.ts';

export const classes = new Declarations();

const DOCUMENT_PIECE_BYTES = 64 * 1024;
const LARGEST_WHOLE_READ = 256 * 2 ** 20;

/** Every file is the open document, and so is `System.in`. */
class DocumentStream extends ByteInput {
  private readonly input = environment().input;
  private byteOffset = 0;
  private state: 'open' | 'taken' | 'closed' = 'open';

  constructor(private readonly className: string) {
    super();
  }

  override get cls(): JClass {
    return classNamed(this.className);
  }

  override available(): number {
    const fetched = super.available();
    return fetched && Math.min(0x7fffffff, fetched + (this.input.byteLength ?? this.byteOffset) - this.byteOffset);
  }

  override close(): void {
    this.state = 'closed';
  }

  protected override fetch(): Uint8Array | null {
    if (this.state === 'closed')
      throw ioException(this.className === 'java.io.FileInputStream' ? 'Stream Closed' : 'Stream closed');
    if (this.state === 'taken') return null;
    const piece = new Uint8Array(DOCUMENT_PIECE_BYTES);
    const count = this.input.read(piece, this.byteOffset);
    this.byteOffset += count;
    return count === 0 ? null : piece.subarray(0, count);
  }

  protected override takeUnfetched(): DocumentBytes | undefined {
    if (this.state !== 'open' || this.byteOffset > 0) return undefined;
    this.state = 'taken';
    return this.input;
  }
}

export const openDocument = (className = 'java.io.FileInputStream'): JInputStream => new DocumentStream(className);

export class ByteArrayInputStream extends ByteInput {
  static override javaName = 'java.io.ByteArrayInputStream';

  constructor(bytes: Uint8Array) {
    super();
    this.unread(bytes);
    this.mark(Infinity);
  }

  protected override fetch(): null {
    return null;
  }
}

/** Reads up to `count` bytes, handing over each piece. Returns their number. */
function drain(stream: JInputStream, count: number, accept: (piece: Uint8Array) => void): number {
  let total = 0;
  while (total < count) {
    const piece = stream.readBytes(count - total);
    if (!piece) break;
    accept(piece);
    total += piece.length;
  }
  return total;
}

export function readUpTo(stream: JInputStream, count = Infinity): Uint8Array {
  if (count < 0) throw illegalArgument('len < 0');
  const pieces: Uint8Array[] = [];
  if (drain(stream, Math.min(count, LARGEST_WHOLE_READ + 1), (piece) => pieces.push(piece)) > LARGEST_WHOLE_READ) {
    throw new Refusal(
      'limit',
      `The code reads more than ${LARGEST_WHOLE_READ / 2 ** 20} MiB into memory at once: give Gson a Reader instead`,
    );
  }
  return concatBytes(pieces);
}

export const MARKING: MemberTable = {
  'boolean markSupported()': () => true,
  'void mark(int)': (stream: ByteInput, limit: number) => stream.mark(limit),
  'void reset()': (stream: ByteInput) => stream.reset(),
};

export const NO_MARKING: MemberTable = {
  'boolean markSupported()': () => false,
  'void mark(int)': doNothing,
  'void reset()': () => {
    throw ioException('mark/reset not supported');
  },
};

classes.define('abstract class java.io.InputStream implements Closeable', {
  'new()': abstractConstructor(JInputStream),
  'static InputStream nullInputStream()': () => new ByteArrayInputStream(new Uint8Array()),
  'abstract int read()': (stream: JInputStream) => stream.readByte(),
  'int read(byte[])': (stream: JInputStream, target: Bytes) => stream.readArray(target, 0, itemsOf(target).length),
  'int read(byte[], int, int)': (stream: JInputStream, target: Bytes, offset: number, length: number) =>
    stream.readArray(target, offset, length),
  'byte[] readAllBytes()': (stream: JInputStream) => byteArrayOf(readUpTo(stream)),
  'byte[] readNBytes(int)': (stream: JInputStream, count: number) => byteArrayOf(readUpTo(stream, count)),
  'int readNBytes(byte[], int, int)': (stream: JInputStream, target: Bytes, offset: number, length: number) => {
    checkSpan(offset, length, itemsOf(target).length);
    const { items } = byteArrayOf(readUpTo(stream, length));
    storeElements(items, BYTE, requireNonNull(target), offset);
    return items.length;
  },
  'long skip(long)': (stream: JInputStream, count: bigint) => BigInt(drain(stream, Number(count), doNothing)),
  'void skipNBytes(long)': (stream: JInputStream, count: bigint) => {
    if (drain(stream, Number(count), doNothing) < count) throw new JavaException('java.io.EOFException');
  },
  'long transferTo(OutputStream)': (stream: JInputStream, target: JOutputStream | null) =>
    BigInt(drain(stream, Infinity, (piece) => requireNonNull(target, 'out').writeBytes(piece))),
  'int available()': (stream: JInputStream) => stream.available(),
  ...NO_MARKING,
  'void close()': (stream: JInputStream) => stream.close(),
});
classes.declareOverridable('java.io.InputStream', {
  readByte: 'read()',
  readArray: 'read(byte[], int, int)',
  available: 'available()',
  close: 'close()',
});

classes.define('class java.io.ByteArrayInputStream extends InputStream', {
  'new(byte[])': (bytes: Bytes) => new ByteArrayInputStream(bytesOf(bytes)),
  'new(byte[], int, int)': (bytes: Bytes, offset: number, length: number) =>
    new ByteArrayInputStream(bytesOf(bytes, offset, offset + length)),
  ...MARKING,
});

export function openFile(file: JRef): JInputStream {
  requireNonNull(file);
  return openDocument();
}

classes.define('class java.io.FileInputStream extends InputStream', { 'new(String)': openFile, 'new(File)': openFile });
