import { LINE_FEED } from '../stream/ascii.ts';
import type { ByteSink } from '../stream/byte-source.ts';

const BUFFER_BYTES = 1 << 16;
/** Below this length a loop beats a call into the platform. */
const SHORT_BYTES = 48;
const WORD_BYTES = 4;
const encoder = new TextEncoder();

/** Gathers small writes into large ones. */
export class Output {
  private readonly buffer = new Uint8Array(BUFFER_BYTES);
  private readonly view = new DataView(this.buffer.buffer);
  private length = 0;
  private flushedBytes = 0;

  /** @param write Gets UTF-8 in pieces. The array is lent: it is overwritten after the call. */
  constructor(private readonly write: (bytes: Uint8Array) => void) {}

  /** The number of bytes written so far. */
  get byteLength(): number {
    return this.flushedBytes + this.length;
  }

  byte(byte: number): void {
    if (this.length === BUFFER_BYTES) this.flush();
    this.buffer[this.length++] = byte;
  }

  readonly bytes: ByteSink = (bytes, from, to) => {
    const { buffer } = this;
    let at = from;
    if (to - at <= SHORT_BYTES && this.length + SHORT_BYTES <= BUFFER_BYTES) {
      let length = this.length;
      while (at < to) buffer[length++] = bytes[at++];
      this.length = length;
    }
    while (at < to) {
      if (this.length === BUFFER_BYTES) this.flush();
      const count = Math.min(to - at, BUFFER_BYTES - this.length);
      buffer.set(bytes.subarray(at, at + count), this.length);
      this.length += count;
      at += count;
    }
  };

  /** The first `count` bytes, four at a time. For a short run that is written again and again, as a path is. */
  words(source: DataView, count: number): void {
    const { view, length } = this;
    const fits = count + WORD_BYTES <= Math.min(SHORT_BYTES * WORD_BYTES, source.byteLength, BUFFER_BYTES - length);
    if (!fits) return this.bytes(new Uint8Array(source.buffer), 0, count);
    for (let at = 0; at < count; at += WORD_BYTES) view.setInt32(length + at, source.getInt32(at, true), true);
    this.length += count;
  }

  text(text: string): void {
    for (let at = 0; at < text.length; at++) {
      const unit = text.charCodeAt(at);
      if (unit > 0x7f || at > SHORT_BYTES) {
        const rest = encoder.encode(text.slice(at));
        return this.bytes(rest, 0, rest.length);
      }
      this.byte(unit);
    }
  }

  repeat(byte: number, count: number): void {
    for (let left = count; left > 0; left--) this.byte(byte);
  }

  flush(): void {
    this.flushUpTo(this.length);
  }

  /** Writes the finished lines, and keeps the last one back if it is not. */
  flushLines(): void {
    this.flushUpTo(this.buffer.subarray(0, this.length).lastIndexOf(LINE_FEED) + 1);
  }

  private flushUpTo(end: number): void {
    if (end === 0) return;
    const { buffer, length } = this;
    // Should `write` throw, what it was given must not be offered again.
    this.length = 0;
    this.flushedBytes += end;
    this.write(buffer.subarray(0, end));
    buffer.copyWithin(0, end, length);
    this.length = length - end;
  }
}

/** The array itself if it has this length, or else a longer copy. */
export function withRoom(bytes: Uint8Array, length: number): Uint8Array {
  if (length <= bytes.length) return bytes;
  const grown = new Uint8Array(2 * length);
  grown.set(bytes);
  return grown;
}
