import { indexOutOfBounds } from '../../jvm/exception.ts';
import { JObject } from '../../jvm/object.ts';
import { byteArrayOf, bytesOf, type Bytes } from '../../jvm/text.ts';
import { requireNonNull } from '../../jvm/values.ts';

/** `java.io.OutputStream`. A user's subclass supplies `writeByte`; the library's own extend `ByteOutput`. */
export abstract class JOutputStream extends JObject {
  /** As `write(int)`. */
  abstract writeByte(byte: number): void;

  /** As `write(byte[], int, int)`. */
  writeArray(array: Bytes, offset: number, length: number): void {
    for (const byte of checkedBytes(array, offset, length)) this.writeByte((byte << 24) >> 24);
  }

  writeBytes(bytes: Uint8Array): void {
    this.writeArray(byteArrayOf(bytes), 0, bytes.length);
  }

  flush(): void {}

  close(): void {}
}

/** A stream that takes its bytes in bulk. */
export abstract class ByteOutput extends JOutputStream {
  protected abstract accept(bytes: Uint8Array): void;

  override writeByte(byte: number): void {
    this.accept(Uint8Array.of(byte));
  }

  override writeArray(array: Bytes, offset: number, length: number): void {
    this.accept(checkedBytes(array, offset, length));
  }

  override writeBytes(bytes: Uint8Array): void {
    if (this.cls.origin === 'source') super.writeBytes(bytes);
    else this.accept(bytes);
  }
}

/** As `Objects.checkFromIndexSize`. */
export function checkSpan(offset: number, length: number, size: number): number {
  if (offset < 0 || length < 0 || offset + length > size)
    throw indexOutOfBounds(`Range [${offset}, ${offset} + ${length}) out of bounds for length ${size}`);
  return offset;
}

function checkedBytes(array: Bytes, offset: number, length: number): Uint8Array {
  return bytesOf(array, checkSpan(offset, length, requireNonNull(array).items.length), offset + length);
}
