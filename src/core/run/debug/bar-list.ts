import { cached } from '../../common/lazy.ts';
import type { ByteRange } from '../../stream/byte-source.ts';
import { type Bar, type BarName, inLaneOrder, type Lane, packBars, SMALL } from './bars.ts';

/** Bars narrower than this share of the range are summarised. It is finer than any screen. */
const GRAINS_ACROSS = 4096;
const MAX_ROWS = 64;
const MAX_BARS = 40_000;

/** A closer look at the bars that a lane of the whole text has summarised. */
export interface CloseUp {
  readonly bytes: ByteRange;
  /** That lane's `grainBytes`. */
  readonly narrowerThan: number;
}

/** The bars of one lane. However many are added, it keeps a bounded number, by summarising those too small to draw. */
export class BarList {
  bars: Bar[] = [];
  readonly names: BarName[] = [];
  grainBytes: number;
  private paths: string[] = [];
  private readonly nameNumbers = new Map<string, number>();
  private readonly summaries = new Map<number, Bar>();

  constructor(
    byteLength: number,
    readonly closeUp: CloseUp | undefined,
  ) {
    this.grainBytes = (closeUp ? closeUp.bytes.to - closeUp.bytes.from : byteLength) / GRAINS_ACROSS;
  }

  /** Whether a run that has come to this offset has nothing more for the close-up. */
  isPassedAt(byteOffset: number): boolean {
    return this.closeUp !== undefined && byteOffset > this.closeUp.bytes.to + this.closeUp.narrowerThan;
  }

  /** Returns the bar if it is a new one, which then needs a name. */
  add(from: number, to: number, row: number, flags: number, firstStep: number, count = 1): Bar | undefined {
    const { closeUp, grainBytes, bars } = this;
    if (row >= MAX_ROWS) return undefined;
    if (closeUp && (to - from >= closeUp.narrowerThan || to < closeUp.bytes.from || from > closeUp.bytes.to))
      return undefined;
    const isSmall = (grainBytes > 1 && to - from < grainBytes) || (flags & SMALL) !== 0;
    // Past the limit even wide bars are merged, and ever more coarsely.
    const excess = Math.floor((bars.length * 2) / MAX_BARS);
    const cellBytes = Math.max(1, grainBytes) * 8 ** excess;
    const cell = isSmall || excess > 1 ? (Math.floor(from / cellBytes) * MAX_ROWS + row) * 8 + excess : undefined;
    const summary = cell === undefined ? undefined : this.summaries.get(cell);
    if (summary) {
      summary.from = Math.min(summary.from, from);
      summary.givenTo = summary.to = Math.max(summary.to, to);
      summary.flags |= flags;
      summary.count += count;
      return undefined;
    }
    const bar = { from, to, givenTo: to, row, name: 0, flags: flags | (isSmall ? SMALL : 0), count, firstStep };
    bars.push(bar);
    if (cell !== undefined) this.summaries.set(cell, bar);
    return bar;
  }

  name(bar: Bar, name: BarName, path: string): void {
    bar.name = cached(this.nameNumbers, `${name.kind} ${name.adapter} ${name.type}`, () => this.names.push(name) - 1);
    this.paths.push(path);
  }

  /** For a text whose length is not known beforehand. The grain doubles, so that summaries merge whole. */
  growTo(byteLength: number): void {
    if (this.closeUp || byteLength <= Math.max(1, this.grainBytes) * GRAINS_ACROSS) return;
    const { bars, paths } = this;
    this.grainBytes = 2 ** Math.ceil(Math.log2(byteLength / GRAINS_ACROSS));
    [this.bars, this.paths] = [[], []];
    this.summaries.clear();
    bars.forEach(({ from, to, row, flags, firstStep, count, name }, index) => {
      const bar = this.add(from, to, row, flags, firstStep, count);
      if (!bar) return;
      bar.name = name;
      this.paths.push(paths[index]);
    });
  }

  lane(byteLength: number): Lane {
    const { names, grainBytes, bars } = this;
    const order = [...bars.keys()].sort((one, other) => inLaneOrder(bars[one], bars[other]));
    const paths = order.map((index) => this.paths[index]);
    return { byteLength, grainBytes, names, paths, packedBars: packBars(order.map((index) => bars[index])) };
  }
}
