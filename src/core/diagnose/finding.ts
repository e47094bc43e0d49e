import type { Language } from '../code/language.ts';
import type { Registration } from '../gson/adapters/registration.ts';
import type { Misread } from '../gson/observe/reports.ts';
import type { JClass } from '../jvm/class.ts';
import type { JavaException } from '../jvm/exception.ts';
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

/** Why a member is taken to be meant for a field: its spelling, another library's annotation, R8's renaming, or a guess. */
export type Likeness = 'spelling' | 'annotation' | 'release' | 'guess';

export interface FieldsCause {
  kind: 'default-lost' | 'absent-non-null' | 'computed-early' | 'never-set';
  cls: JClass;
  fields: readonly JField[];
}

export type Cause =
  | { kind: 'not-json'; message: string; explanation?: Explanation }
  /** No adapter can be made for the classes, or the code throws outside any adapter. `closed` is a JDK class. */
  | { kind: 'cannot-start'; closed?: { field: JField; cls: JClass } }
  | { kind: 'cannot-write'; thrown: JavaException }
  | { kind: 'rejected'; offender: Offender }
  | { kind: 'cannot-construct' }
  /** An adapter that was given the value at `within` failed, or a program did. */
  | { kind: 'code-threw'; within: readonly PathStep[]; offender: Offender | undefined; absentName?: string }
  | { kind: 'misread'; misread: Misread; missingCall: string | undefined }
  | { kind: 'repeated-key' }
  | { kind: 'repeated-name' }
  | { kind: 'unknown-constant' }
  | { kind: 'false-from-text' }
  | { kind: 'number-changed'; became: string }
  | { kind: 'whole-as-double' }
  | { kind: 'unchecked-number' }
  | { kind: 'date-misread'; became: string; isZone: boolean }
  | { kind: 'gap-as-null' }
  | { kind: 'raw-generic'; generic: JClass }
  | { kind: 'nameless-class' }
  | { kind: 'null-over-default' }
  | { kind: 'null-in-non-null' }
  | { kind: 'null-for-primitive' }
  | { kind: 'constant-field' }
  | { kind: 'near-name'; name: string; field: JField; likeness: Likeness }
  | { kind: 'excluded-field'; field: JField; reason: string }
  /** `route` leads from the object to the one that has members for `fields`, which with `isWhole` are all. */
  | { kind: 'envelope'; cls: JClass; route: readonly PathStep[]; fields: readonly JField[]; isWhole: boolean }
  | { kind: 'nothing-bound'; cls: JClass; members: ReadonlyMap<string, Sample> }
  | { kind: 'subclass-member'; cls: JClass; subclass: JClass; objectPattern: string }
  | FieldsCause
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
  /** That of the declaration. */
  readonly language: Language;
}

const OFFENDERS: Readonly<Partial<Record<JsonToken, Offender>>> = {
  BOOLEAN: 'boolean',
  NULL: 'null',
  BEGIN_ARRAY: 'array',
  BEGIN_OBJECT: 'object',
};

export function offenderOf({ token, text }: Pick<Sample, 'token' | 'text'>): Offender | undefined {
  if (token === 'STRING') return text?.trim() === '' ? 'blank' : 'string';
  if (token === 'NUMBER') return /^-?\d+$/.test(text ?? '') ? 'integer' : 'fraction';
  return token && OFFENDERS[token];
}

const MOST_SAMPLES = 10;
const MOST_VARIANTS = 50;

/** Counts occurrences exactly, and keeps a few. */
export class Tally {
  count = 0;
  readonly samples: Sample[] = [];
  /** One sample for each different text, as far as there is room. */
  readonly variants = new Map<string | undefined, Sample>();

  static of(sample: Sample): Tally {
    const tally = new Tally();
    tally.add(sample);
    return tally;
  }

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
  /** Gson itself threw nothing: `exception` came when the program used the value. */
  readonly throwsLater?: boolean;
  /** It may well be meant. */
  isNote?: boolean;
}

/** Tells a finding from others, and finds it again in a run of changed code. */
export function keyOf({ cause, pattern }: Pick<Finding, 'cause' | 'pattern'>): string {
  const offender = 'offender' in cause ? cause.offender : '';
  const absentName = (cause.kind === 'code-threw' && cause.absentName) || '';
  return `${cause.kind} ${offender} ${absentName} ${pattern.text}`;
}
