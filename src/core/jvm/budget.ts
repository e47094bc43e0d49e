import type { DocumentBytes } from './environment.ts';
import { Refusal } from './refusal.ts';

export interface BudgetLimits {
  /** How long code may run without reading new input. */
  idleMs: number;
  /** How much it may allocate without reading new input, by estimate. */
  idleBytes: number;
}

const DEFAULT_LIMITS: BudgetLimits = { idleMs: 5000, idleBytes: 2 ** 30 };

// Work on a whole document takes time and memory in step with its size, so having read one raises both limits.
const MS_PER_MEGABYTE = 1000;
/** Even so, an endless loop must be over within ten seconds. */
const MOST_MS = 8000;
const EXTRA_BYTES_PER_BYTE = 20;
const MOST_EXTRA_BYTES = 2 ** 30;

const STEPS_BETWEEN_CLOCK_READS = 64;
// Small enough that even a slow adapter comes back for more well within `idleMs`.
const LARGEST_READ_BYTES = 256 * 1024;

/** What only the platform can measure. */
export interface Gauges {
  /** A clock that stands still while the run waits for its output to be taken. */
  nowMs(): number;
  /** The memory in use. Without it, garbage counts as much as what is kept. */
  heapBytes?(): number;
}

let gauges: Gauges = { nowMs: () => performance.now() };

export function installGauges(installed: Gauges): void {
  gauges = installed;
}

/** Stops code that runs or allocates for ever, but never code that is still working its way through the document. */
export class Budget {
  private readonly baseLimits: BudgetLimits;
  private limits: BudgetLimits;
  private stepsUntilClockRead = STEPS_BETWEEN_CLOCK_READS;
  private renewedAtMs = gauges.nowMs();
  private reservedBytes = 0;

  constructor(limits: BudgetLimits = DEFAULT_LIMITS) {
    this.baseLimits = limits;
    this.limits = limits;
  }

  spend(steps: number): void {
    if ((this.stepsUntilClockRead -= steps) > 0) return;
    this.stepsUntilClockRead = STEPS_BETWEEN_CLOCK_READS;
    if (gauges.nowMs() - this.renewedAtMs <= this.limits.idleMs) return;
    const seconds = this.limits.idleMs / 1000;
    throw new Refusal('limit', `Stopped after ${seconds} s without reading any input: this looks like an endless loop`);
  }

  reserve(bytes: number): void {
    if ((this.reservedBytes += bytes) > this.limits.idleBytes) {
      // Much of the estimate may be garbage by now.
      this.reservedBytes = (gauges.heapBytes?.() ?? Infinity) + bytes;
      if (this.reservedBytes > this.limits.idleBytes * 0.75) throw outOfMemory();
    }
    this.spend(1 + bytes / 1024);
  }

  renew(): void {
    this.renewedAtMs = gauges.nowMs();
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
        if (count > 0 ? byteOffset + count <= furthest : ended) return count;
        furthest = Math.max(furthest, byteOffset + count);
        ended ||= count === 0;
        this.limits = ended || furthest === input.byteLength ? this.limitsAfter(furthest) : this.baseLimits;
        this.renew();
        return count;
      },
    };
  }

  private limitsAfter(documentBytes: number): BudgetLimits {
    const { idleMs, idleBytes } = this.baseLimits;
    return {
      idleMs: Math.max(idleMs, Math.min(Math.floor(documentBytes / 1e6) * MS_PER_MEGABYTE, MOST_MS)),
      idleBytes: idleBytes + Math.min(documentBytes * EXTRA_BYTES_PER_BYTE, MOST_EXTRA_BYTES),
    };
  }
}

export function outOfMemory(): Refusal {
  return new Refusal('limit', 'Stopped: the code takes too much memory without reading any input');
}
