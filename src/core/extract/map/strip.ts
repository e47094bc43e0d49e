import type { FateSpan, FateTotals } from '../fate.ts';
import { noTotals } from '../tally.ts';

const SLICES = 1024;

/** The bytes of each fate in equal slices of a source. Spans must be added in order. */
export class Strip {
  private readonly slices = Array.from({ length: SLICES }, noTotals);
  private readonly sliceBytes: number;
  private reachedTo = 0;

  constructor(byteLength: number) {
    this.sliceBytes = byteLength / SLICES;
  }

  add({ fate, from, to }: FateSpan): void {
    const { sliceBytes } = this;
    for (let slice = Math.floor(from / sliceBytes); slice < SLICES && slice * sliceBytes < to; slice++) {
      this.slices[slice][fate] += Math.min(to, (slice + 1) * sliceBytes) - Math.max(from, slice * sliceBytes);
    }
    this.reachedTo = to;
  }

  /** What no span has covered so far counts as never reached. */
  totals(): FateTotals[] {
    const { sliceBytes, reachedTo } = this;
    return this.slices.map((slice, index) => ({
      ...slice,
      unreached: Math.min(sliceBytes, Math.max(0, (index + 1) * sliceBytes - reachedTo)),
    }));
  }
}
