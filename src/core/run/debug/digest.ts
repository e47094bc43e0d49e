import { isScalar, labelledParts, look } from '../../gson/show/preview.ts';
import type { JClass } from '../../jvm/class.ts';
import { currentFrame } from '../../jvm/frame.ts';
import { JObject, type JValue } from '../../jvm/object.ts';
import type { LiveStep, Stepper } from './stepper.ts';

const VALUE_DEPTH = 3;
const FIELDS_OF_A_VALUE = 64;
const ELEMENTS_OF_A_VALUE = 2;
const TEXT_CHARS = 200;
const FNV_PRIME = 0x01000193;

/**
 * A hash of what happens in one segment, by which a replay tells whether it went as the run did. It takes in every step's
 * place and every exception, the variables at each statement and the result of each adapter the first time that these run
 * in the segment, and at its end all static fields.
 */
export class Digest {
  /** The statements and adapters that have run in it. */
  readonly seen = new Set<object>();
  private hash = 0;
  private readonly firstStep: number;

  constructor(private readonly stepper: Stepper) {
    this.firstStep = stepper.counts.steps;
  }

  add({ kind, code, bytes, reading, value, error, writerOffset }: LiveStep): void {
    this.mix((code?.from ?? 0) + writerOffset);
    if (kind !== 'return') this.mix(bytes?.to ?? 0);
    if (error instanceof Error) this.mixText(error.message);
    else if (kind === 'statement' && code && this.isNew(code))
      this.mixValues(() => (currentFrame()?.variables() ?? []).map((variable) => variable.value));
    else if (
      kind === 'return' &&
      reading?.call &&
      reading.firstStep >= this.firstStep &&
      this.isNew(reading.call.adapter)
    )
      this.mixValues(() => [value ?? null]);
  }

  finish(classes: readonly JClass[]): number {
    // A class that is not loaded yet has no slots, and one that is loaded has blank ones.
    this.mixValues(() => classes.flatMap(({ statics }) => statics.filter(Boolean)));
    this.mix(this.stepper.counts.steps);
    return this.hash;
  }

  private isNew(what: object): boolean {
    return this.seen.size < this.seen.add(what).size;
  }

  private mixValues(values: () => readonly JValue[]): void {
    this.stepper.quietly(() => values().forEach((value) => this.mixValue(value, VALUE_DEPTH)));
  }

  private mixValue(value: JValue, depth: number): void {
    if (!(value instanceof JObject)) return this.mixText(String(value));
    const looked = look(value);
    if (isScalar(looked)) return this.mixText(looked.text);
    if (looked.kind !== 'object') this.mix(looked.size);
    if (depth === 0) return;
    let left = looked.kind === 'object' ? FIELDS_OF_A_VALUE : ELEMENTS_OF_A_VALUE;
    for (const [, part] of labelledParts(value, looked)) {
      if (left-- === 0) break;
      this.mixValue(part, depth - 1);
    }
  }

  private mixText(text: string): void {
    this.mix(text.length);
    for (let at = Math.min(text.length, TEXT_CHARS); at-- > 0;) this.mix(text.charCodeAt(at));
  }

  /** Only the low 32 bits count, which is enough for a hash. */
  private mix(number: number): void {
    this.hash = Math.imul((this.hash << 5) ^ (this.hash >>> 27) ^ number, FNV_PRIME) + 1;
  }
}
