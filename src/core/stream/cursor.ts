import { LINE_FEED } from './ascii.ts';
import { UnreadableInputError, type ByteSink, type ByteSource } from './byte-source.ts';
import { MAX_TOKEN_BYTES } from './limits.ts';
import type { TextPosition } from './location.ts';

const DEFAULT_BUFFER_BYTES = 1 << 16;
const NOT_HELD = -1;
/** Room after the text for its zero byte, and for a word that starts there. */
const PADDING_BYTES = 4;

let lastId = 0;

interface Memory {
  readonly bytes: Uint8Array;
  readonly words: DataView;
}

function allocate(capacity: number): Memory {
  const bytes = new Uint8Array(capacity + PADDING_BYTES);
  return { bytes, words: new DataView(bytes.buffer) };
}

const NO_MEMORY = allocate(0);
/** What a cursor has left at the end of its source. A path's matches are read one after another, each by its own. */
let spare = NO_MEMORY;

/** A place in a source, with a buffer of the bytes around it and its line and column. */
export abstract class Cursor {
  /** `bytes[limit]` is always 0, which ends any scanning loop without a bounds check. */
  bytes: Uint8Array;
  /** The same memory, for looking at four bytes at once. */
  words: DataView;
  pos = 0;
  limit = 0;
  /** The offset in the source of `bytes[0]`. */
  base = 0;
  line = 1;
  /** The `charOffset` of the line's first character. */
  lineStart = 0;
  /** Grows by each byte on the current line that is no UTF-16 unit of its own. */
  surplusBytes = 0;

  /** Whether a line feed inside a container is a fault, as in JSON Lines. */
  wantsOneLineDocuments = false;
  readonly id = ++lastId;
  /** Changes whenever `bytes` does. */
  stamp = 0;
  private readonly bufferBytes: number;
  /** Bytes from here on survive a refill. */
  private heldFrom = NOT_HELD;
  private tap: ByteSink | undefined;
  private tapFrom = 0;
  private hasEnded = false;

  constructor(
    protected readonly source: ByteSource,
    bufferBytes = DEFAULT_BUFFER_BYTES,
  ) {
    const wanted = Math.min(bufferBytes, (source.byteLength ?? Infinity) + 1);
    const spareBytes = spare.bytes.length - PADDING_BYTES;
    const takesSpare = spareBytes >= wanted && spareBytes <= bufferBytes;
    this.bufferBytes = takesSpare ? spareBytes : wanted;
    ({ bytes: this.bytes, words: this.words } = takesSpare ? spare : allocate(wanted));
    if (takesSpare) spare = NO_MEMORY;
    this.bytes[0] = 0;
  }

  protected abstract tokenTooLong(): Error;
  protected abstract unreadable(message: string): Error;

  get byteOffset(): number {
    return this.base + this.pos;
  }

  /** In UTF-16 units. Only differences between two of them mean anything. */
  get charOffset(): number {
    return this.base + this.pos - this.surplusBytes;
  }

  get column(): number {
    return this.charOffset - this.lineStart + 1;
  }

  position(): TextPosition {
    return { byteOffset: this.byteOffset, line: this.line, column: this.column };
  }

  /** Moves to a place that may lie outside the buffer, in which case the source must be able to seek there. */
  jumpTo({ byteOffset, line, column }: TextPosition): void {
    if (byteOffset < this.base || byteOffset > this.base + this.limit) {
      this.base = byteOffset;
      this.limit = 0;
      this.bytes[0] = 0;
      this.hasEnded = false;
      this.stamp++;
    }
    this.pos = byteOffset - this.base;
    this.line = line;
    this.lineStart = this.charOffset - column + 1;
  }

  /** Moves past one ASCII byte, which may be a line feed. */
  step(): void {
    if (this.bytes[this.pos++] !== LINE_FEED) return;
    this.line++;
    this.lineStart = this.charOffset;
  }

  /** Whether `count` bytes from `pos` on are in the buffer, after reading more if need be. */
  has(count: number): boolean {
    while (this.pos + count > this.limit) if (!this.refill()) return false;
    return true;
  }

  /** The byte `distance` after the cursor, or -1 past the end. */
  byteAhead(distance: number): number {
    return this.pos + distance < this.limit || this.has(distance + 1) ? this.bytes[this.pos + distance] : -1;
  }

  /** Keeps the bytes from the cursor on in the buffer, until `release`. */
  hold(): void {
    this.heldFrom = this.pos;
  }

  /** Returns where in `bytes` the held ones now start. They stay there until the next refill. */
  release(): number {
    const from = this.heldFrom;
    this.heldFrom = NOT_HELD;
    return from;
  }

  /** Hands every byte passed from now on to `sink`, in pieces, until `closeTap`. */
  openTap(sink: ByteSink): void {
    this.tap = sink;
    this.tapFrom = this.pos;
  }

  closeTap(): void {
    this.flushTap();
    this.tap = undefined;
  }

  /** Reads more, which may move or replace `bytes`. Returns false at the end of the source. */
  refill(): boolean {
    if (this.hasEnded) return false;
    this.flushTap();
    this.stamp++;
    this.makeRoom();
    this.bytes[this.limit] = 0;
    const count = this.readSource();
    this.limit += count;
    this.bytes[this.limit] = 0;
    this.hasEnded = count === 0;
    if (this.limit === 0) this.leaveMemory();
    return count > 0;
  }

  /** Refills a buffer that is nearly used up, but never waits on a pipe. Returns whether it read more. */
  topUp(): boolean {
    const isNearlyUsedUp = this.limit - this.pos < this.bufferBytes / 4;
    return isNearlyUsedUp && this.base + this.limit < (this.source.byteLength ?? 0) && this.refill();
  }

  private leaveMemory(): void {
    const { bytes, words } = this;
    if (bytes.length > spare.bytes.length && bytes.length <= DEFAULT_BUFFER_BYTES + PADDING_BYTES)
      spare = { bytes, words };
    ({ bytes: this.bytes, words: this.words } = NO_MEMORY);
  }

  private readSource(): number {
    const room = this.bytes.subarray(
      this.limit,
      Math.min(this.bytes.length - PADDING_BYTES, this.limit + this.bufferBytes),
    );
    try {
      return this.source.read(room, this.base + this.limit);
    } catch (error) {
      throw error instanceof UnreadableInputError ? this.unreadable(error.message) : error;
    }
  }

  private flushTap(): void {
    const from = this.tapFrom;
    this.tapFrom = this.pos;
    if (this.pos > from) this.tap?.(this.bytes, from, this.pos);
  }

  /** Drops what has been passed, and sizes the buffer for what must stay. */
  private makeRoom(): void {
    const from = this.heldFrom === NOT_HELD ? this.pos : this.heldFrom;
    const kept = this.limit - from;
    if (kept > MAX_TOKEN_BYTES) throw this.tokenTooLong();
    const capacity = this.bytes.length - PADDING_BYTES;
    const isFull = kept === capacity;
    if (isFull || (capacity > this.bufferBytes && kept < this.bufferBytes)) {
      const resized = allocate(Math.max(isFull ? 2 * capacity : 0, this.bufferBytes));
      resized.bytes.set(this.bytes.subarray(from, this.limit));
      ({ bytes: this.bytes, words: this.words } = resized);
    } else if (from > 0) {
      this.bytes.copyWithin(0, from, this.limit);
    }
    this.base += from;
    this.pos -= from;
    this.limit = kept;
    this.tapFrom = this.pos;
    if (this.heldFrom !== NOT_HELD) this.heldFrom = 0;
  }
}
