import { concatenate } from '../../common/bytes.ts';
import { type JArray, newArray } from '../../jvm/array.ts';
import { type DocumentBytes, reserve } from '../../jvm/environment.ts';
import { ioException } from '../../jvm/exception.ts';
import { JObject } from '../../jvm/object.ts';
import { BYTE } from '../../jvm/primitives.ts';
import { bytesOf, type Bytes } from '../../jvm/text.ts';
import { requireNonNull } from '../../jvm/values.ts';
import { checkSpan } from './output-stream.ts';
import { CHUNK_LENGTH } from './reader.ts';

/** `java.io.InputStream`. A user's subclass supplies `readByte`; the library's own extend `ByteInput`. */
export abstract class JInputStream extends JObject {
  /** As `read()`. */
  abstract readByte(): number;

  /** As `read(byte[], int, int)`. */
  readArray(target: Bytes, offset: number, length: number): number {
    const { items } = requireNonNull(target);
    checkSpan(offset, length, items.length);
    for (let count = 0; count < length; count++) {
      const byte = this.readByte();
      if (byte === -1) return count || -1;
      items[offset + count] = (byte << 24) >> 24;
    }
    return length;
  }

  /** The next bytes, from 1 to `maxLength` of them; null at the end. */
  readBytes(maxLength = CHUNK_LENGTH): Uint8Array | null {
    const buffer = newArray(BYTE, Math.min(maxLength, CHUNK_LENGTH)) as JArray<number>;
    let count = 0;
    while (count === 0) count = this.readArray(buffer, 0, buffer.items.length);
    return count < 0 ? null : bytesOf(buffer, 0, count);
  }

  /** Hands over the bytes that are left, if they are at hand, and leaves this stream at its end. */
  takeSource(): DocumentBytes | undefined {
    return undefined;
  }

  available(): number {
    return 0;
  }

  close(): void {}
}

/** A stream that gets its bytes in pieces. */
export abstract class ByteInput extends JInputStream {
  private pending: Uint8Array = new Uint8Array();
  private position = 0;
  /** Where `reset` goes back to in `pending`, which is kept from there on until it is `limit` bytes behind. */
  private marked: { position: number; limit: number } | undefined;

  /** The next piece, which is not empty; null at the end. */
  protected abstract fetch(): Uint8Array | null;
  /** `takeSource`, once it is known that nothing was fetched and left unread. */
  protected takeUnfetched?(): DocumentBytes | undefined;

  override readByte(): number {
    return this.hasMore() ? this.pending[this.position++] : -1;
  }

  override readArray(target: Bytes, offset: number, length: number): number {
    const { items } = requireNonNull(target);
    checkSpan(offset, length, items.length);
    let count = 0;
    for (; count < length && this.hasMore(); count++)
      items[offset + count] = (this.pending[this.position++] << 24) >> 24;
    return count === 0 && length > 0 ? -1 : count;
  }

  override readBytes(maxLength = CHUNK_LENGTH): Uint8Array | null {
    if (this.cls.origin === 'source') return super.readBytes(maxLength);
    if (!this.hasMore()) return null;
    const bytes = this.pending.subarray(this.position, this.position + maxLength);
    this.position += bytes.length;
    return bytes;
  }

  override takeSource(): DocumentBytes | undefined {
    const isPlain = this.cls.origin === 'library' && !this.marked && this.position === this.pending.length;
    return isPlain ? this.takeUnfetched?.() : undefined;
  }

  override available(): number {
    return this.hasMore() ? this.pending.length - this.position : 0;
  }

  unread(bytes: Uint8Array): void {
    this.pending = concatBytes([bytes, this.pending.subarray(this.position)]);
    this.position = 0;
  }

  mark(limit: number): void {
    this.marked = { position: this.position, limit: Math.max(limit, CHUNK_LENGTH) };
  }

  reset(): void {
    if (!this.marked) throw ioException('Resetting to invalid mark');
    this.position = this.marked.position;
  }

  private hasMore(): boolean {
    if (this.position < this.pending.length) return true;
    const piece = this.fetch();
    if (!piece) return false;
    if (this.marked && this.position - this.marked.position > this.marked.limit) this.marked = undefined;
    this.pending = this.marked ? concatBytes([this.pending.subarray(this.marked.position), piece]) : piece;
    this.position = this.pending.length - piece.length;
    if (this.marked) this.marked.position = 0;
    return true;
  }
}

export function concatBytes(pieces: readonly Uint8Array[]): Uint8Array {
  reserve(pieces.reduce((sum, piece) => sum + piece.length, 0));
  return concatenate(pieces);
}
