import type { TextPosition } from '../stream/location.ts';
import type { TokenStream } from '../stream/token-stream.ts';
import { PathLimitError } from './errors.ts';

// A container that is flatter or smaller than this is cheaper to skip again than to remember.
const LEAST_LEVELS = 8;
const LEAST_BYTES = 256;
const MAX_KEPT = 5_000_000;

/** The place just after a closing bracket. */
export interface ContainerEnd extends TextPosition {
  readonly tokenCount: number;
}

/**
 * Where the deep containers of one value end. A look-ahead at every level, as in `$..[?@.a]`, would otherwise pass each
 * byte once for every container around it.
 */
export class ContainerEnds {
  private readonly byStart = new Map<number, ContainerEnd>();
  private from = 0;
  private to = 0;

  covers(byteOffset: number): boolean {
    return byteOffset >= this.from && byteOffset < this.to;
  }

  of(containerFrom: number): ContainerEnd | undefined {
    return this.covers(containerFrom) ? this.byStart.get(containerFrom) : undefined;
  }

  /** Consumes the value that the reader has peeked at, and keeps its ends in place of all earlier ones. */
  learn(reader: TokenStream): void {
    const open: { readonly from: number; levels: number }[] = [];
    this.byStart.clear();
    this.from = this.to = reader.byteOffset;
    do {
      const token = reader.skipToken();
      if (token === 'BEGIN_ARRAY' || token === 'BEGIN_OBJECT') {
        open.push({ from: reader.tokenFrom, levels: 1 });
      } else if (token === 'END_ARRAY' || token === 'END_OBJECT') {
        const [{ from, levels }] = open.splice(-1);
        const parent = open.at(-1);
        if (parent) parent.levels = Math.max(parent.levels, levels + 1);
        if (levels >= LEAST_LEVELS && reader.byteOffset - from >= LEAST_BYTES) this.keep(from, reader);
      }
    } while (open.length > 0);
    this.to = reader.byteOffset;
  }

  private keep(from: number, { byteOffset, line, column, tokenCount }: TokenStream): void {
    if (this.byStart.size === MAX_KEPT) {
      throw new PathLimitError('The path must look ahead over more than 5,000,000 deeply nested containers');
    }
    this.byStart.set(from, { byteOffset, line, column, tokenCount });
  }
}
