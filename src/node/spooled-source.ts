import type { ByteSource } from '../core/stream/byte-source.ts';
import type { FileSource } from './file-source.ts';
import { temporarySpool } from './temporary-spool.ts';

const MEMORY_BYTES = 8 << 20;
const PIECE_BYTES = 1 << 16;

/**
 * Lets a pipe seek, by keeping all that has been read: the start in memory, the rest in a temporary file. It reads the
 * pipe only as far as it is asked to.
 */
export class SpooledSource implements FileSource {
  /** Known once the pipe has ended. */
  byteLength: number | undefined = undefined;
  private readonly pipe: ByteSource;
  private readonly memory = new Uint8Array(MEMORY_BYTES);
  private readonly piece = new Uint8Array(PIECE_BYTES);
  private readonly file = temporarySpool();
  private keptBytes = 0;

  constructor(pipe: ByteSource) {
    this.pipe = pipe;
  }

  read(target: Uint8Array, byteOffset: number): number {
    this.keepPast(byteOffset);
    if (byteOffset >= this.keptBytes) return 0;
    if (byteOffset >= MEMORY_BYTES) {
      return this.file.read(target, byteOffset - MEMORY_BYTES);
    }
    const part = this.memory.subarray(byteOffset, Math.min(byteOffset + target.length, this.keptBytes));
    target.set(part);
    return part.length;
  }

  /** Reads the pipe until the byte at this offset has been kept; with `Infinity`, to its end. */
  keepPast(byteOffset: number): void {
    while (this.byteLength === undefined && this.keptBytes <= byteOffset) {
      const isInMemory = this.keptBytes < MEMORY_BYTES;
      const count = this.pipe.read(isInMemory ? this.memory.subarray(this.keptBytes) : this.piece, this.keptBytes);
      if (count === 0) this.byteLength = this.keptBytes;
      else if (!isInMemory) this.file.write(this.piece.subarray(0, count), this.keptBytes - MEMORY_BYTES);
      this.keptBytes += count;
    }
  }

  close(): void {
    this.file.close();
  }
}
