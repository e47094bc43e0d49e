import { PathLimitError } from '../extract/errors.ts';
import { MAX_TOKEN_BYTES } from '../stream/limits.ts';
import { decodeText } from '../stream/utf8.ts';
import { Output } from './output.ts';

/** Gathers what is written to its output into a string. */
export class TextOutput {
  readonly output = new Output((bytes) => this.gather(bytes));
  private bytes = new Uint8Array(1024);
  private length = 0;

  /** Returns what was written since the last call. */
  drain(): string {
    this.output.flush();
    const text = decodeText(this.bytes, 0, this.length);
    this.length = 0;
    return text;
  }

  private gather(piece: Uint8Array): void {
    const length = this.length + piece.length;
    if (length > MAX_TOKEN_BYTES) throw new PathLimitError('A value can be made into text up to 500 MB only');
    if (length > this.bytes.length) {
      const grown = new Uint8Array(2 * length);
      grown.set(this.bytes);
      this.bytes = grown;
    }
    this.bytes.set(piece, this.length);
    this.length = length;
  }
}
