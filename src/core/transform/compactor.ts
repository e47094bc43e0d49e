import { BACKSLASH, QUOTE, SPACE } from '../stream/ascii.ts';
import type { ByteSink } from '../stream/byte-source.ts';
import type { Output } from './output.ts';

const PIECE_BYTES = 1 << 14;

/** Drops the space between the tokens of RFC 8259 text, which may come in any pieces. */
export class Compactor {
  private readonly kept = new Uint8Array(PIECE_BYTES);
  private isInString = false;
  private isEscaped = false;

  constructor(private readonly output: Output) {}

  readonly take: ByteSink = (bytes, from, to) => {
    for (let at = from; at < to; at += PIECE_BYTES) {
      this.output.bytes(this.kept, 0, this.keep(bytes, at, Math.min(to, at + PIECE_BYTES)));
    }
  };

  private keep(bytes: Uint8Array, from: number, to: number): number {
    const { kept } = this;
    let { isInString, isEscaped } = this;
    let length = 0;
    for (let at = from; at < to; at++) {
      const byte = bytes[at];
      if (isEscaped) isEscaped = false;
      else if (byte === QUOTE) isInString = !isInString;
      else if (byte === BACKSLASH) isEscaped = true;
      else if (byte <= SPACE && !isInString) continue;
      kept[length++] = byte;
    }
    this.isInString = isInString;
    this.isEscaped = isEscaped;
    return length;
  }
}
