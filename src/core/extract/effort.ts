import { PathLimitError } from './errors.ts';
import type { RovingReader } from './roving-reader.ts';

const FREE_STEPS = 10_000_000;
const PASSES_PER_QUERY = 32;
const BYTES_PER_STEP = 16;
const STEPS_BETWEEN_CHECKS = 4096;

/**
 * Keeps the work of a run in step with the size of its document. A step is one token looked at in one way, or 16 bytes
 * skipped or compared.
 */
export class Effort {
  private readonly passes: number;
  private steps = 0;
  private nextCheck = STEPS_BETWEEN_CHECKS;
  /** The steps of one pass over as much of the document as has been seen. */
  private passSteps = 0;

  /** @param queryCount The path, and the queries in its filters. */
  constructor(
    private readonly reader: RovingReader,
    private readonly sideReader: RovingReader,
    queryCount: number,
  ) {
    this.passes = PASSES_PER_QUERY * queryCount;
  }

  spend(steps: number): void {
    if ((this.steps += steps) >= this.nextCheck) this.check();
  }

  spendOnText(length: number): void {
    this.spend(Math.floor(length / BYTES_PER_STEP));
  }

  /** Also counts what the readers have skipped. @throws PathLimitError */
  check(): void {
    const { reader, sideReader, steps, passes } = this;
    this.nextCheck = steps + STEPS_BETWEEN_CHECKS;
    this.passSteps = Math.max(this.passSteps, reader.tokenCount + reader.byteOffset / BYTES_PER_STEP);
    if (steps + (reader.mileage + sideReader.mileage) / BYTES_PER_STEP <= FREE_STEPS + passes * this.passSteps) return;
    throw new PathLimitError(
      `The path would go through the document more than ${passes} times. Use fewer "..", or compare smaller values`,
    );
  }
}
