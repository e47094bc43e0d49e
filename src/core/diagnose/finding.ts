import type { Registration } from '../gson/adapters/registration.ts';
import type { Misread } from '../gson/observe/reports.ts';
import type { JClass } from '../jvm/class.ts';
import type { JavaException } from '../jvm/exception.ts';
import { cached } from '../jvm/lazy.ts';
import type { JField } from '../jvm/member.ts';
import type { CodeRange } from '../jvm/refusal.ts';
import type { JType } from '../jvm/types.ts';
import type { ByteRange } from '../stream/byte-source.ts';
import type { Explanation } from '../stream/explain/explanation.ts';
import type { PathStep } from '../stream/location.ts';
import type { JsonToken } from '../stream/tokens.ts';
import type { Pattern } from './patterns.ts';

/** What a value that was refused is, as far as that decides the cure. */
export type Offender = 'blank' | 'string' | 'integer' | 'fraction' | 'boolean' | 'null' | 'array' | 'object';

export type Cause =
  | { kind: 'not-json'; message: string; explanation?: Explanation }
  /** No adapter can be made for the classes, or the code throws outside any adapter. */
  | { kind: 'cannot-start'; message: string }
  | { kind: 'rejected'; offender: Offender }
  | { kind: 'cannot-construct'; message: string }
  | { kind: 'adapter-threw'; offender: Offender | undefined; message: string }
  | { kind: 'misread'; misread: Misread }
  | { kind: 'repeated-key' }
  | { kind: 'repeated-name' }
  | { kind: 'unknown-constant' }
  | { kind: 'false-from-text' }
  | { kind: 'number-changed'; became: string }
  | { kind: 'whole-as-double' }
  | { kind: 'date-misread'; became: string; isZone: boolean }
  | { kind: 'gap-as-null' }
  | { kind: 'raw-generic'; generic: JClass }
  | { kind: 'nameless-class' }
  | { kind: 'null-over-default' }
  | { kind: 'null-in-non-null' }
  | { kind: 'null-for-primitive' }
  | { kind: 'constant-field' }
  | { kind: 'near-name'; name: string; field: JField }
  | { kind: 'excluded-field'; field: JField; reason: string }
  /** `route` leads from the object to the one that has its class's members. */
  | { kind: 'envelope'; cls: JClass; route: readonly PathStep[] }
  | { kind: 'nothing-bound'; cls: JClass; members: ReadonlyMap<string, Sample> }
  | { kind: 'subclass-member'; cls: JClass; subclass: JClass; objectPattern: string }
  | { kind: 'default-lost' | 'absent-non-null' | 'never-set'; cls: JClass; fields: readonly JField[] }
  | { kind: 'unknown-member'; cls: JClass }
  | { kind: 'adapter-unused'; registration: Registration; reason: string };

/** One occurrence. */
export interface Sample {
  readonly path: readonly PathStep[];
  readonly bytes?: ByteRange;
  readonly token?: JsonToken;
  /** Of a string, number or boolean. */
  readonly text?: string;
}

/** What a value was being read as. */
export interface Target {
  readonly type?: JType;
  readonly role: 'root' | 'field' | 'element' | 'key' | 'value' | 'delegate';
  /** The nearest field around it; with the role `field`, its own. */
  readonly field?: JField;
  readonly code?: CodeRange;
}

const MOST_SAMPLES = 10;
const MOST_VARIANTS = 50;

/** Counts occurrences exactly, and keeps a few. */
export class Tally {
  count = 0;
  readonly samples: Sample[] = [];
  /** One sample for each different text, as far as there is room. */
  readonly variants = new Map<string | undefined, Sample>();

  add(sample: Sample): void {
    this.count++;
    if (this.samples.length < MOST_SAMPLES) this.samples.push(sample);
    if (this.variants.size < MOST_VARIANTS && !this.variants.has(sample.text)) this.variants.set(sample.text, sample);
  }
}

/** A problem as it was found, with the classes and values that a fix needs. */
export interface Finding {
  readonly cause: Cause;
  readonly pattern: Pattern;
  readonly target: Target;
  readonly tally: Tally;
  /** What Gson threw, or would have, at the first occurrence. */
  exception?: JavaException;
  /** It may well be meant. */
  isNote?: boolean;
}

/** Tells a finding from others, and finds it again in a run of changed code. */
export function keyOf({ cause, pattern }: Pick<Finding, 'cause' | 'pattern'>): string {
  return `${cause.kind} ${'offender' in cause ? cause.offender : ''} ${pattern.text}`;
}

/** Findings, grouped by cause and path pattern, in the order in which they turned up. */
export class Findings {
  private readonly byKey = new Map<string, Finding>();

  get all(): Finding[] {
    return [...this.byKey.values()];
  }

  /** Counts one occurrence. The first of a group decides its cause and target. */
  add(cause: Cause, pattern: Pattern, target: Target, sample: Sample): Finding {
    const finding = cached(this.byKey, keyOf({ cause, pattern }), () => ({
      cause,
      pattern,
      target,
      tally: new Tally(),
    }));
    finding.tally.add(sample);
    return finding;
  }

  find(cause: Cause, pattern: Pattern): Finding | undefined {
    return this.byKey.get(keyOf({ cause, pattern }));
  }
}
