import type { DocumentBytes } from './environment.ts';
import { Refusal } from './refusal.ts';

export interface BudgetLimits {
  /** How long code may run without reading new input. */
  idleMs: number;
  /** How much it may allocate without reading new input, by estimate. */
  idleBytes: number;
}

export const DEFAULT_LIMITS: BudgetLimits = { idleMs: 5000, idleBytes: 2 ** 30 };

const STEPS_BETWEEN_CLOCK_READS = 1024;
// Small enough that even a slow adapter comes back for more well within `idleMs`.
const LARGEST_READ_BYTES = 256 * 1024;

/** Stops code that runs or allocates for ever, but never code that is still working its way through the document. */
export class Budget {
  private readonly limits: BudgetLimits;
  private stepsUntilClockRead = STEPS_BETWEEN_CLOCK_READS;
  private renewedAtMs = performance.now();
  private reservedBytes = 0;

  constructor(limits: BudgetLimits = DEFAULT_LIMITS) {
    this.limits = limits;
  }

  spend(steps: number): void {
    if ((this.stepsUntilClockRead -= steps) > 0) return;
    this.stepsUntilClockRead = STEPS_BETWEEN_CLOCK_READS;
    if (performance.now() - this.renewedAtMs <= this.limits.idleMs) return;
    const seconds = this.limits.idleMs / 1000;
    throw new Refusal('limit', `Stopped after ${seconds} s without reading any input: this looks like an endless loop`);
  }

  reserve(bytes: number): void {
    if ((this.reservedBytes += bytes) > this.limits.idleBytes) throw outOfMemory();
    this.spend(1 + bytes / 1024);
  }

  renew(): void {
    this.renewedAtMs = performance.now();
    this.reservedBytes = 0;
  }

  /** The same bytes, renewing this budget whenever a read gets further than any before it. */
  watch(input: DocumentBytes): DocumentBytes {
    let furthest = 0;
    let ended = false;
    return {
      byteLength: input.byteLength,
      read: (target, byteOffset) => {
        const count = input.read(target.subarray(0, LARGEST_READ_BYTES), byteOffset);
        // Waiting for a pipe to close is not the code's fault either.
        if (count > 0 ? byteOffset + count > furthest : !ended) this.renew();
        furthest = Math.max(furthest, byteOffset + count);
        ended ||= count === 0;
        return count;
      },
    };
  }
}

export function outOfMemory(): Refusal {
  return new Refusal('limit', 'Stopped: the code takes too much memory without reading any input');
}
