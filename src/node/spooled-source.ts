import { randomUUID } from 'node:crypto';
import { closeSync, openSync, unlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { UnreadableInputError, type ByteSource } from '../core/stream/byte-source.ts';
import { readSome, writeAll } from './descriptors.ts';
import type { FileSource } from './file-source.ts';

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
  private descriptor: number | undefined;
  private keptBytes = 0;

  constructor(pipe: ByteSource) {
    this.pipe = pipe;
  }

  read(target: Uint8Array, byteOffset: number): number {
    this.keepPast(byteOffset);
    if (byteOffset >= this.keptBytes) return 0;
    if (this.descriptor !== undefined && byteOffset >= MEMORY_BYTES) {
      return readSome(this.descriptor, target, byteOffset - MEMORY_BYTES);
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
      else if (!isInMemory) this.append(this.piece.subarray(0, count));
      this.keptBytes += count;
    }
  }

  close(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.descriptor = undefined;
  }

  private append(bytes: Uint8Array): void {
    try {
      writeAll((this.descriptor ??= openNamelessFile()), bytes);
    } catch (error) {
      const reason = error instanceof Error ? error.message : String(error);
      throw new UnreadableInputError(
        `cannot keep a copy of the input in ${tmpdir()} (set TMPDIR to another folder): ${reason}`,
      );
    }
  }
}

/** Without a name, the file vanishes however the process ends. */
function openNamelessFile(): number {
  const path = join(tmpdir(), `peekson-${randomUUID()}`);
  const descriptor = openSync(path, 'wx+', 0o600);
  unlinkSync(path);
  return descriptor;
}
