import type { GsonReader } from '../io/reader.ts';
import type { ReaderCall } from './observer.ts';
import type { Misread } from './reports.ts';

/** The document, or an open container. */
interface Level {
  /** The names and values begun in it. */
  count: number;
  readonly closer: string;
}

export interface ConsumptionMark {
  readonly depth: number;
  readonly level: Level;
  readonly count: number;
}

/** How much has been taken from one reader, so that one can tell whether a stretch was exactly one value. */
export class Consumption {
  /** The end of the last token consumed, in the open document. */
  byteOffset = 0;
  private readonly levels: Level[] = [];

  constructor(private readonly reader: GsonReader) {}

  /** For a call that has consumed something. */
  add({ method, token, bytes }: ReaderCall): void {
    const { depth } = this.reader.tokens;
    if (bytes) this.byteOffset = bytes.to;
    if (method === 'beginArray' || method === 'beginObject') {
      this.levelAt(depth - 1).count++;
      this.levels[depth] = { count: 0, closer: method.replace('begin', 'end') };
    } else if (!token?.startsWith('END')) {
      this.levelAt(depth).count++;
    }
  }

  mark(): ConsumptionMark {
    const { depth } = this.reader.tokens;
    const level = this.levelAt(depth);
    return { depth, level, count: level.count };
  }

  /** Undefined if exactly one value was consumed. */
  verdictSince({ depth, level, count }: ConsumptionMark): { kind: Misread['kind']; problem: string } | undefined {
    const now = this.reader.tokens.depth;
    if (now < depth || this.levels[depth] !== level) {
      return { kind: 'too-much', problem: 'it went on past the end of the container around that value' };
    }
    if (level.count > count + 1) return { kind: 'too-much', problem: 'it also consumed what follows that value' };
    if (now > depth)
      return { kind: 'too-little', problem: `it returned without calling ${this.levelAt(now).closer}()` };
    return level.count === count ? { kind: 'too-little', problem: 'it returned without consuming it' } : undefined;
  }

  private levelAt(depth: number): Level {
    return (this.levels[depth] ??= { count: 0, closer: '' });
  }
}
