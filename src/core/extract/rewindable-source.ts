import type { ByteSource } from '../stream/byte-source.ts';
import { PathLimitError } from './errors.ts';

const FIRST_CAPACITY_BYTES = 1 << 18;
const CAPACITY_WITH_SPOOL_BYTES = 1 << 23;
const CAPACITY_WITHOUT_SPOOL_BYTES = 1 << 30;

/** Room outside memory, such as a temporary file. */
export interface Spool {
  write(bytes: Uint8Array, byteOffset: number): void;
  read(target: Uint8Array, byteOffset: number): number;
}

/**
 * A source that can be read again from any byte that is still needed, even if it is a pipe.
 * @param neededFrom Gives the offset before which nothing will be read again.
 */
export function rewindable(source: ByteSource, neededFrom: () => number, spool: Spool | undefined): ByteSource {
  const canRewind = source.byteLength !== undefined || source instanceof RewindablePipe;
  return canRewind ? source : new RewindablePipe(source, neededFrom, spool);
}

/** The newest bytes are in memory, the rest spooled. */
class RewindablePipe implements ByteSource {
  readonly byteLength = undefined;
  private memory = new Uint8Array(FIRST_CAPACITY_BYTES);
  /** The spool holds the bytes from `spoolFrom` to `memoryFrom`, and memory those from there to `end`. */
  private spoolFrom = 0;
  private memoryFrom = 0;
  private end = 0;
  private hasEnded = false;

  constructor(
    private readonly pipe: ByteSource,
    private readonly neededFrom: () => number,
    private readonly spool: Spool | undefined,
  ) {}

  read(target: Uint8Array, byteOffset: number): number {
    if (byteOffset >= this.end) this.fetch();
    if (byteOffset >= this.memoryFrom) {
      const start = byteOffset - this.memoryFrom;
      const piece = this.memory.subarray(start, Math.min(start + target.length, this.end - this.memoryFrom));
      target.set(piece);
      return piece.length;
    }
    if (!this.spool || byteOffset < this.spoolFrom) throw new RangeError(`Byte ${byteOffset} of the pipe is gone`);
    return this.spool.read(target.subarray(0, this.memoryFrom - byteOffset), byteOffset - this.spoolFrom);
  }

  private fetch(): void {
    if (this.hasEnded) return;
    if (this.end - this.memoryFrom === this.memory.length) this.makeRoom();
    const count = this.pipe.read(this.memory.subarray(this.end - this.memoryFrom), this.end);
    this.end += count;
    this.hasEnded = count === 0;
  }

  private makeRoom(): void {
    const capacity = this.memory.length;
    const needed = Math.min(this.neededFrom(), this.end);
    if (needed >= this.memoryFrom) this.spoolFrom = needed;
    const keptFrom = Math.max(needed, this.memoryFrom);
    const kept = this.memory.subarray(keptFrom - this.memoryFrom);
    this.memoryFrom = keptFrom;
    if (kept.length > capacity / 2) {
      if (this.spool && capacity >= CAPACITY_WITH_SPOOL_BYTES) {
        this.spool.write(kept, keptFrom - this.spoolFrom);
        this.memoryFrom = this.end;
        return;
      }
      if (capacity >= CAPACITY_WITHOUT_SPOOL_BYTES) {
        throw new PathLimitError(
          'This query must look back over more than 500 MB of a pipe. Give it a file or a spool',
        );
      }
      this.memory = new Uint8Array(2 * capacity);
    }
    this.memory.set(kept);
  }
}
