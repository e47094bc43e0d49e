import { cached } from '../../common/lazy.ts';
import type { GsonOptions } from '../../gson/options.ts';
import type { BoundFields } from '../../gson/reflection/bound-fields.ts';
import { dataFieldsOf } from '../../gson/show/shape.ts';
import type { JClass } from '../../jvm/class.ts';
import type { JField } from '../../jvm/member.ts';
import type { JObject, JValue } from '../../jvm/object.ts';
import { type Sample, Tally, type Target } from '../finding.ts';
import type { Pattern } from '../patterns.ts';
import { type GroupHooks, having } from '../rule.ts';
import type { Inspection } from './inspection.ts';
import type { Visit } from './visit.ts';

const MOST_SPARE_NAMES = 1000;

/** There is room for a misspelling of every field, or mending one would only bring the next to light. */
const mostSkipped = ({ read }: BoundFields): number => read.size + MOST_SPARE_NAMES;

interface SkippedMember extends Pick<Sample, 'bytes' | 'token'> {
  readonly name: string;
}

/** One object that reflection is filling. */
export class FilledObject {
  /** Whether the user's code will see its members, as a record's constructor does. */
  readonly isWatched: boolean;
  /** The fields that the JSON had a member for. */
  readonly met = new Set<JField>();
  readonly skipped: SkippedMember[] = [];
  /** The fields whose want of a value a rule has explained. */
  readonly explained = new Set<JField>();
  private handedOver: Map<JField, JValue> | undefined = undefined;

  constructor(
    readonly target: JObject,
    readonly bound: BoundFields,
  ) {
    this.isWatched = target.cls.kind === 'record' && hasConstructorBody(target.cls);
  }

  /** Whether the field holds what the JVM starts it with. */
  isBlank(field: JField): boolean {
    return field.peek(this.target) === field.type.erasure.zero;
  }

  /** Whether nothing has set it, for a reason that is not known yet. */
  lacks(field: JField): boolean {
    return !this.met.has(field) && this.isBlank(field) && !this.explained.has(field);
  }

  skip(member: SkippedMember): void {
    if (this.skipped.length < mostSkipped(this.bound)) this.skipped.push(member);
  }

  /** The user's adapter gets the object, and may still fill in what reflection left. */
  handOver(): void {
    const fields = dataFieldsOf(this.target.cls);
    this.handedOver ??= new Map(fields.map((field) => [field, field.peek(this.target)]));
  }

  get isHandedOver(): boolean {
    return this.handedOver !== undefined;
  }

  settle(): void {
    for (const [field, before] of this.handedOver ?? []) if (field.peek(this.target) !== before) this.met.add(field);
  }
}

/** What was seen in all the objects of one class at one pattern. */
export class ObjectGroup {
  readonly cls: JClass;
  readonly bound: BoundFields;
  readonly pattern: Pattern;
  readonly target: Target;
  /** Whether an adapter stood between the JSON and reflection. */
  readonly isRelayed: boolean;
  /** Those that Gson reads, each once. */
  readonly fields: readonly JField[];
  readonly objects = new Tally();
  readonly met = new Set<JField>();
  /** Those that keep a value of their own when the JSON lacks them. */
  readonly defaulted = new Set<JField>();
  /** Those whose want of a value a rule has explained. */
  readonly explained = new Set<JField>();
  /** Those of them that the JSON has a value for, which did not reach them. */
  readonly inJson = new Set<JField>();
  /** The members that were skipped, less those that a rule has explained. */
  readonly skipped = new Map<string, Tally>();
  /** A rule has found that the class does not fit these objects, so its fields need no word of their own. */
  isMisfit = false;
  private readonly hooks: readonly GroupHooks[];
  private readonly onSkipped;
  private readonly onFilled;

  constructor(
    { target, bound }: FilledObject,
    visit: Visit,
    /** Those that the JSON had a member for, in this group or in any other. */
    readonly metAnywhere: Set<JField>,
    inspection: Inspection,
  ) {
    this.cls = target.cls;
    this.bound = bound;
    this.pattern = visit.pattern;
    this.target = visit.target;
    this.isRelayed = visit.object?.isHandedOver === true;
    this.fields = [...new Set([...bound.read.values()].map(({ field }) => field))].filter(({ isStatic }) => !isStatic);
    this.hooks = inspection.hooks('objects').flatMap((hook) => hook(this) ?? []);
    this.onSkipped = having(this.hooks, 'skipped');
    this.onFilled = having(this.hooks, 'filled');
  }

  /** The fields that no object had a member for, for a reason that is not known yet. */
  get unset(): JField[] {
    return this.fields.filter((field) => !this.met.has(field) && !this.explained.has(field));
  }

  add(object: FilledObject, sample: Sample): void {
    for (const { name, bytes, token } of object.skipped) {
      if (this.skipped.size >= mostSkipped(this.bound) && !this.skipped.has(name)) continue;
      const member = { path: [...sample.path, name], bytes, token };
      cached(this.skipped, name, () => new Tally()).add(member);
      for (const hook of this.onSkipped) hook(name, member, object);
    }
    this.objects.add(sample);
    for (const hook of this.onFilled) hook(object, sample);
    if (this.met.size === this.fields.length) return;
    for (const field of this.fields) {
      if (object.met.has(field)) {
        this.met.add(field);
        this.metAnywhere.add(field);
      } else if (!object.isBlank(field)) this.defaulted.add(field);
    }
  }

  /** Asks the rules what the members and fields that did not meet say, once all objects have been seen. */
  review(options: GsonOptions): void {
    const explainers = having(this.hooks, 'explain');
    for (const name of this.skipped.keys()) explainers.some((hook) => hook(name, options));
    for (const hook of having(this.hooks, 'conclude')) hook();
  }
}

/** Sorts the objects of a run by pattern and class. */
export class ObjectGroups {
  private readonly metAnywhere = new Set<JField>();
  private readonly byPattern = new Map<Pattern, Map<JClass, ObjectGroup>>();

  constructor(private readonly inspection: Inspection) {}

  get all(): ObjectGroup[] {
    return [...this.byPattern.values()].flatMap((groups) => [...groups.values()]);
  }

  /** Takes each visit that has returned. An object counts once the outermost adapter for its value is done with it. */
  close(visit: Visit): void {
    const { object, outer } = visit;
    if (!object) return;
    if (outer && visit.repeatsOuter) {
      object.handOver();
      outer.object = object;
      return;
    }
    object.settle();
    const groups = cached(this.byPattern, visit.pattern, () => new Map<JClass, ObjectGroup>());
    const newGroup = (): ObjectGroup => new ObjectGroup(object, visit, this.metAnywhere, this.inspection);
    cached(groups, object.target.cls, newGroup).add(object, visit.sample);
  }
}

/** A constructor that the compiler supplies has no place of its own in the code. */
function hasConstructorBody(cls: JClass): boolean {
  return cls.constructors.some(({ at }) => at !== undefined && at.from !== cls.at?.from);
}
