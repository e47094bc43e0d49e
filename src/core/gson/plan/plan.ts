// Most of a large document is scalars, lists, arrays and objects that Gson's own adapters bind. A plan says once what such
// an adapter does, so that `read.ts` and `write.ts` can do it in one loop, with no adapter call, box or class check for
// each value. Whatever a plan does not cover goes to its adapter, one value at a time. Nothing that an `Observer` watches is planned.
import type { JClass } from '../../jvm/class.ts';
import type { JavaException } from '../../jvm/exception.ts';
import type { JObject, JRef } from '../../jvm/object.ts';
import { boxedClass } from '../../jvm/primitives.ts';
import { Label } from '../../stream/label.ts';
import type { Resolution, ResolvedSite } from '../adapter.ts';
import type { GsonReader } from '../io/reader.ts';
import type { GsonWriter } from '../io/writer.ts';
import type { BoundField, BoundFields } from '../reflection/bound-fields.ts';
import * as Form from './forms.ts';

/** Deeper values are left to the adapters, so that a plan has no say in when the stack is full. */
export const MOST_PLANNED_DEPTH = 100;
/** Besides those of the fields. Further names are taken for data. */
const MOST_UNKNOWN_NAMES = 200;
const LONGEST_UNKNOWN_NAME = 100;

/** What a plan leaves to the adapter of a class. */
export interface Reflection {
  readonly fields: BoundFields;
  readonly objectBytes: number;
  begin(): JObject;
  readField(bound: BoundField, reader: GsonReader, target: JObject): void;
  finish(target: JObject): JRef;
  writeField(bound: BoundField, writer: GsonWriter, source: JObject): void;
}

/** Likewise of a list or an array. */
export interface Sequence {
  readonly elements: ResolvedSite;
  misfit?(element: JRef): JavaException;
}

export class Plan {
  readonly reflection: Reflection | undefined;
  readonly sequence: Sequence | undefined;
  /** Stands before an object's first member. */
  readonly start = new Member('', undefined);
  // Places are made when they are first reached, by when a type that contains itself has its adapter.
  private readonly members = new Map<string, Member>();
  private written: readonly Member[] | undefined = undefined;
  private readElements: Place | undefined = undefined;
  private writtenElements: Place | undefined = undefined;

  constructor(
    readonly form: number,
    /** That of every value that it reads. */
    readonly cls: JClass,
    parts: { reflection?: Reflection; sequence?: Sequence } = {},
  ) {
    this.reflection = parts.reflection;
    this.sequence = parts.sequence;
  }

  /** Undefined for one of very many names that no field has. */
  memberToRead(name: string): Member | undefined {
    const known = this.members.get(name);
    if (known) return known;
    const { read } = (this.reflection as Reflection).fields;
    const bound = read.get(name);
    const isData = this.members.size > read.size + MOST_UNKNOWN_NAMES || name.length > LONGEST_UNKNOWN_NAME;
    if (!bound && isData) return undefined;
    if (bound) bound.resolution.adapter.hasRead = true;
    const member = new Member(name, bound);
    this.members.set(name, member);
    return member;
  }

  membersToWrite(): readonly Member[] {
    return (this.written ??= [...(this.reflection as Reflection).fields.written].map(([name, bound]) => {
      bound.resolution.adapter.hasWritten = true;
      return new Member(name, bound);
    }));
  }

  elementsToRead(): Place {
    return (this.readElements ??= this.elementPlace('hasRead'));
  }

  elementsToWrite(): Place {
    return (this.writtenElements ??= this.elementPlace('hasWritten'));
  }

  private elementPlace(use: 'hasRead' | 'hasWritten'): Place {
    const { resolution } = (this.sequence as Sequence).elements;
    resolution.adapter[use] = true;
    return new Place(resolution, this.cls.component ?? boxedClass(resolution.token.raw));
  }
}

/** A field, or the elements of a list or an array. */
export class Place {
  /** Undefined unless the adapter has one, whose values fit here. */
  readonly plan: Plan | undefined;
  readonly form: number;
  readonly isPrimitive: boolean;
  readonly keepsNull: boolean;
  /** Whether Gson chooses this plan for a value of the plan's class. That is known once it has written one. */
  isWrittenByPlan: boolean | undefined = undefined;

  /** @param declared Undefined if the value is not simply kept in a slot. */
  constructor(
    readonly resolution: Resolution,
    declared: JClass | undefined,
  ) {
    const { plan, keepsNull } = resolution.adapter;
    this.plan = declared && plan?.cls.isSubclassOf(boxedClass(declared)) ? plan : undefined;
    this.form = this.plan?.form ?? Form.OTHER;
    this.isPrimitive = declared?.isPrimitive ?? false;
    this.keepsNull = keepsNull && declared !== undefined && !this.isPrimitive;
  }
}

/** A name in an object. */
export class Member {
  readonly label: Label | undefined;
  /** These are undefined if no field has the name. */
  readonly bound: BoundField | undefined;
  readonly place: Place | undefined;
  readonly slot: number;
  /** What came after it the last time, and most likely does again. */
  next: Member | undefined = undefined;

  constructor(
    readonly name: string,
    bound: BoundField | undefined,
  ) {
    this.label = Label.of(name);
    this.bound = bound;
    this.place = bound && new Place(bound.resolution, isInSlot(bound) ? bound.field.type.erasure : undefined);
    this.slot = bound?.field.slot ?? 0;
  }
}

function isInSlot({ field, accessor, denial }: BoundField): boolean {
  // An accessor that the compiler supplies has no place in the code.
  const isOpen = field.owner.kind !== 'record' || (accessor !== undefined && accessor.at === undefined);
  return isOpen && !denial && !field.isStatic && !field.read;
}
