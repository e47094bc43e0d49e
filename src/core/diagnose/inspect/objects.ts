import type { BoundFields } from '../../gson/reflection/bound-fields.ts';
import { plainConstructorOf } from '../../gson/reflection/construction.ts';
import type { JClass } from '../../jvm/class.ts';
import { cached } from '../../jvm/lazy.ts';
import type { JField } from '../../jvm/member.ts';
import type { JObject, JValue } from '../../jvm/object.ts';
import { constantOf } from '../../code/java/declare/fields.ts';
import { type Sample, Tally, type Target } from '../finding.ts';
import { nearness, sourceFieldsOf } from '../names.ts';
import type { Pattern } from '../patterns.ts';
import { codeAt, type Subject } from '../subject.ts';
import type { Visit } from './visit.ts';

const MOST_SKIPPED_NAMES = 1000;
/** An initialiser that gives a field what it would hold anyway. */
const ZERO = /^(null|false|0*\.?0+[LlFfDd]?)$/;

/** One object that reflection is filling. */
export class FilledObject {
  readonly target: JObject;
  readonly bound: BoundFields;
  /** The fields that the JSON had a member for. */
  readonly met = new Set<JField>();
  readonly skipped: Sample[] = [];
  private handedOver: Map<JField, JValue> | undefined;

  constructor(target: JObject, bound: BoundFields) {
    this.target = target;
    this.bound = bound;
  }

  skip(member: Sample): void {
    if (this.skipped.length < MOST_SKIPPED_NAMES) this.skipped.push(member);
  }

  /** The user's adapter gets the object, and may still fill in what reflection left. */
  handOver(): void {
    this.handedOver ??= new Map(
      sourceFieldsOf(this.target.cls)
        .filter(({ isStatic }) => !isStatic)
        .map((field) => [field, field.get(this.target)]),
    );
  }

  settle(): void {
    for (const [field, before] of this.handedOver ?? []) if (field.get(this.target) !== before) this.met.add(field);
  }
}

/** What was seen in all the objects of one class at one pattern. */
export class ObjectGroup {
  readonly cls: JClass;
  readonly pattern: Pattern;
  readonly target: Target;
  readonly bound: BoundFields;
  /** Those that Gson reads, each once. */
  readonly fields: readonly JField[];
  readonly objects = new Tally();
  readonly met = new Set<JField>();
  /** Those that keep a value of their own when the JSON lacks them. */
  readonly defaulted = new Set<JField>();
  readonly skipped = new Map<string, Tally>();
  /** By the member's name: the objects in which it was skipped while a field of nearly that name got nothing. */
  readonly nearMisses = new Map<string, { field: JField; tally: Tally }>();
  readonly lostDefaults = { fields: new Set<JField>(), tally: new Tally() };
  readonly absentNonNull = { fields: new Set<JField>(), tally: new Tally() };
  private readonly skippedInitializers: readonly JField[];
  private readonly nearFields = new Map<string, JField[]>();

  constructor({ target, bound }: FilledObject, visit: Visit, subject: Subject) {
    this.cls = target.cls;
    this.pattern = visit.pattern;
    this.target = visit.target;
    this.bound = bound;
    this.fields = [...new Set([...bound.read.values()].map(({ field }) => field))].filter(({ isStatic }) => !isStatic);
    const isLost = (field: JField): boolean => {
      const initializer = field.source?.initializer;
      return (
        !field.isStatic &&
        initializer !== undefined &&
        !ZERO.test(codeAt(subject, initializer)) &&
        constantOf(field) === undefined
      );
    };
    this.skippedInitializers = plainConstructorOf(this.cls) ? [] : sourceFieldsOf(this.cls).filter(isLost);
  }

  add({ target, met, skipped }: FilledObject, sample: Sample): void {
    const isBlank = (field: JField): boolean => field.get(target) === field.type.erasure.zero;
    const missed = new Set<JField>();
    this.objects.add(sample);
    for (const member of skipped) {
      const name = member.path[member.path.length - 1] as string;
      if (!this.skipped.has(name) && this.skipped.size >= MOST_SKIPPED_NAMES) continue;
      cached(this.skipped, name, () => new Tally()).add(member);
      const field = this.fieldsNear(name).find((each) => !met.has(each));
      if (!field) continue;
      missed.add(field);
      cached(this.nearMisses, name, () => ({ field, tally: new Tally() })).tally.add(member);
    }
    const isLeft = (field: JField): boolean => !met.has(field) && !missed.has(field) && isBlank(field);
    const lost = this.skippedInitializers.filter(isLeft);
    const absent = this.fields.filter(
      (field) =>
        field.source?.isNullable === false &&
        field.type.erasure.zero === null &&
        isLeft(field) &&
        !lost.includes(field),
    );
    for (const [found, { fields, tally }] of [
      [lost, this.lostDefaults],
      [absent, this.absentNonNull],
    ] as const) {
      if (found.length > 0) tally.add(sample);
      for (const field of found) fields.add(field);
    }
    for (const field of this.fields) {
      if (met.has(field)) this.met.add(field);
      else if (!isBlank(field)) this.defaulted.add(field);
    }
  }

  /** The nearest first. A field goes by its JSON names, and by its own. */
  private fieldsNear(name: string): JField[] {
    return cached(this.nearFields, name, () =>
      [...this.bound.read]
        .map(([jsonName, { field }]) => ({
          field,
          score: Math.max(nearness(name, jsonName), nearness(name, field.name)),
        }))
        .filter(({ score }) => score > 0)
        .sort((a, b) => b.score - a.score)
        .map(({ field }) => field),
    );
  }
}
