// What a rule is, and what it can be told of a run.
import type { Resolution } from '../gson/adapter.ts';
import type { Gson } from '../gson/gson.ts';
import type { ReaderCall } from '../gson/observe/observer.ts';
import type { RefusedCall, WriteCall } from '../gson/observe/output-recorder.ts';
import type { Misread } from '../gson/observe/reports.ts';
import type { GsonOptions } from '../gson/options.ts';
import type { JsonElement } from '../gson/tree/element.ts';
import type { JsonPrimitive } from '../gson/tree/primitive.ts';
import type { JavaException } from '../jvm/exception.ts';
import type { JField } from '../jvm/member.ts';
import type { JObject, JRef, JValue } from '../jvm/object.ts';
import type { CodeRange } from '../jvm/refusal.ts';
import type { Binder } from '../run/binder.ts';
import type { PathStep } from '../stream/location.ts';
import type { Candidate } from './edit/candidate.ts';
import type { Examination } from './examine.ts';
import type { Finding, Sample } from './finding.ts';
import type { Inspection } from './observe/inspection.ts';
import type { FilledObject, ObjectGroup } from './observe/objects.ts';
import type { Report } from './observe/report.ts';
import type { Visit } from './observe/visit.ts';
import type { Place, Writing } from './observe/writing.ts';

/** How likely a problem that throws nothing is to do harm, the worst first. Problems are listed in this order. */
export const HARMS = ['sure', 'likely', 'possible', 'unlikely', 'remote'] as const;

/** One kind of problem. `Cause` is what its detection hands to its words and its fixes. */
export interface Rule<Cause = void> {
  /** In kebab case. Users' settings and reports will hold it, so it never changes. */
  readonly id: string;
  /** It is about what `toJson` writes, so its paths are the output's, and its notes get fixes too. */
  readonly when?: 'writing';
  /** A finding with an exception comes before all of these, and a note after. */
  readonly harm: (typeof HARMS)[number];
  /** The exception that a program may get when it uses the damaged value. */
  readonly leadsTo?: 'java.lang.NullPointerException' | 'java.lang.ClassCastException';
  /** It says that the classes do not fit the value at all, so no fix may bring it to light. */
  readonly isMisfit?: boolean;
  /** Its notes come before all others, and get fixes too. */
  readonly leadsNotes?: boolean;
  /** The values at its pattern that seemed fine may be wrong too, so its fixes may change them. */
  readonly doubtsPattern?: boolean;
  /** Its fixes may change what is written inside its value, or may only add to that. */
  readonly reshapes?: boolean;
  readonly adds?: boolean;
  /** Its fixes may change the output only to what the input has. */
  readonly restoresInput?: boolean;
  /** Is called once for each run, so the hooks may keep state. */
  detect(report: Report<Cause>, inspection: Inspection): Hooks;
  /** Whether a finding shows neither a loss nor a broken promise, and so is a note. It is asked when the reading is over. */
  mayBeMeant?(finding: Finding<Cause>, inspection: Inspection): boolean;
  /** In plain words, without the path. */
  message(finding: Finding<Cause>): string;
  /**
   * What might cure it, the best first. Each is proven before it is offered; of several with one title, the first that works.
   * @throws DoesNotApply
   */
  fixes?(finding: Finding<Cause>, examination: Examination): Candidate[];
  /** Splits the occurrences at one pattern into several findings. */
  variantOf?(cause: Cause): string | undefined;
  /** The member that it is about, where the path does not tell. */
  memberOf?(cause: Cause): string | undefined;
  /** The fields that it is about, if not the one that was being read. */
  fieldsOf?(cause: Cause): readonly JField[];
  /** Whether it keeps another problem out of sight. Any finding does so for what is inside its own value. */
  hides?(cause: Cause, other: { rule: Rule<unknown>; path: readonly PathStep[] }): boolean | undefined;
}

/**
 * A hook is called only on the rules that have it, in the order of `RULES`. One that returns true has explained the
 * event, and later rules do not get it.
 *
 * In a large payload, a value is only counted if it repeats what no rule has reported at its place (`routines.ts`).
 * So a rule must judge alike all values that Gson's adapters for strings, booleans, `int`, `long` and `double` read
 * exactly, and all objects that have the same names.
 */
export interface Hooks {
  /** The reader has consumed a token. */
  token?: (event: ReaderCall, visit: Visit) => void;
  /** Likewise inside a value that is read as `Object`. `number` is the token's text, if it was read as a double. */
  untyped?: (event: ReaderCall, visit: Visit, number: string | undefined) => boolean;
  /** An adapter has returned a value, in which nothing failed. */
  value?: (visit: Visit, value: JRef) => boolean;
  /** A map is about to get this key. */
  key?: (visit: Visit, key: JRef) => void;
  /** A collection or a map is about to get a null. */
  nullPart?: (visit: Visit) => boolean;
  /** Reflection is about to set a field of `owner`. A value that `value` has passed is good, so no fix may change it. */
  storing?: (visit: Visit, value: JValue, field: JField, owner: JObject) => void;
  /** Whether the rule may pass one such value of a field and report another, after all. */
  tellsApart?: (field: JField) => boolean;
  /** The user's code has called `getAsInt` or its like. */
  converted?: (element: JsonPrimitive, value: JValue, code: CodeRange | undefined) => void;
  /** Something has called `toString` on an element. `code` is the statement that began last. */
  printed?: (element: JsonElement, code: CodeRange) => void;
  /** Reflection has filled the first object of a class at a pattern. */
  objects?: (group: ObjectGroup) => GroupHooks | undefined;
  /** An adapter of the user's has thrown. Unless that is explained, `failed` follows. */
  codeFailed?: (exception: JavaException, visit: Visit) => boolean;
  /** An adapter has thrown, and nothing has caught it. */
  failed?: (exception: JavaException, visit: Visit) => boolean;
  /** An adapter has returned in the wrong place. No value is judged after that. */
  misread?: (misread: Misread, visit: Visit) => void;
  /** A document has been written, and this is one of its values. A container comes before its parts. */
  written?: (writing: Writing) => boolean;
  /** A document has been written, in which this call left its value open. */
  leftOpen?: (call: WriteCall, place: Place) => void;
  /** An exception that nothing has caught came out of this call. */
  writeFailed?: (exception: JavaException, call: WriteCall, placeOf: (call: WriteCall) => Place) => boolean;
  /** Likewise out of a call that the code made on a writer, outside any adapter. */
  writerRefused?: (exception: JavaException, refused: RefusedCall, place: Place) => boolean;
  /** The reading is over. */
  finished?: (reading: Reading) => void;
  /** The run is over, and was not refused. `exception` ended it without having come out of any one value. */
  ended?: (exception: JavaException | undefined) => boolean;
  /** Nothing was thrown, and this is the first value, whole. */
  bound?: (value: JRef, binder: Binder) => void;
  /** All findings are in, and it is known which are notes. */
  settled?: () => void;
}

/** For the objects of one class at one pattern. */
export interface GroupHooks {
  /** One of them has skipped a member. */
  skipped?: (name: string, sample: Sample, object: FilledObject) => void;
  /** One of them is complete. */
  filled?: (object: FilledObject, sample: Sample) => void;
  /** When the reading is over, for each name that was skipped. */
  explain?: (name: string, options: GsonOptions) => boolean;
  /** After that, once. */
  conclude?: () => void;
}

export interface Reading {
  /** Those that the code made outside any adapter. */
  readonly gsons: readonly Gson[];
  /** The first value that each choice of adapter was given. */
  readonly firstVisits: ReadonlyMap<Resolution, Visit>;
}

/** The hooks of one name, of those that have it. */
export function having<T, Name extends keyof T>(all: readonly T[], name: Name): NonNullable<T[Name]>[] {
  return all.map((hooks) => hooks[name]).filter((hook) => hook !== undefined && hook !== null);
}
