import type { JClass } from '../../jvm/class.ts';
import { illegalArgument } from '../../jvm/exception.ts';
import { JObject, type JRef } from '../../jvm/object.ts';
import { classOf, requireNonNull } from '../../jvm/values.ts';
import { NullableAdapter, readDelegated, type TypeAdapter } from '../adapter.ts';
import { jsonParse, uncheckedIo } from '../errors.ts';
import type { Gson } from '../gson.ts';
import type { GsonReader } from '../io/reader.ts';
import { TreeReader } from '../io/tree-reader.ts';
import { writeToTree } from '../io/tree-writer.ts';
import type { GsonWriter } from '../io/writer.ts';
import { asJsonObject, asPrimitive } from '../tree/casts.ts';
import { JsonObject } from '../tree/element.ts';
import { JsonPrimitive } from '../tree/primitive.ts';
import { readElement } from '../tree/read-element.ts';
import { TypeToken } from '../types/type-token.ts';

export const LABELLED_SUBTYPES = 'com.google.gson.typeadapters.RuntimeTypeAdapterFactory';

/** `RuntimeTypeAdapterFactory` from Gson's extras: a member of the object names its class. */
export class LabelledSubtypes extends JObject {
  static override javaName = LABELLED_SUBTYPES;
  /** Whether it also serves a declared type that is a subclass of the base. */
  coversSubtypes = false;
  private readonly labels = new Map<JClass, string>();
  private readonly base: JClass;
  private readonly member: LabelMember;

  constructor(base: JClass | null, labelName: string | null, isField: boolean) {
    super();
    this.base = requireNonNull(base);
    this.member = (isField ? ownField : addedMember)(requireNonNull(labelName));
  }

  register(subtype: JClass, label: string): this {
    if ([...this.labels].flat().some((taken) => taken === subtype || taken === label))
      throw illegalArgument('types and labels must be unique');
    this.labels.set(subtype, label);
    return this;
  }

  create(gson: Gson, { raw }: TypeToken): TypeAdapter | null {
    if (raw !== this.base && !(this.coversSubtypes && raw.isSubclassOf(this.base))) return null;
    const subtypes = [...this.labels].map(([cls, label]) => {
      return { cls, label, adapter: gson.delegateAfterFactory(this, new TypeToken(cls)) };
    });
    return new SubtypeSwitch(this.base, this.member, subtypes);
  }
}

interface Subtype {
  readonly cls: JClass;
  readonly label: string;
  readonly adapter: TypeAdapter;
}

/** Turns the object that a subtype's adapter knows into the one in the JSON, and back. */
interface LabelMember {
  readonly name: string;
  hide(object: JsonObject): void;
  show(object: JsonObject, subtype: Subtype): JsonObject;
}

const ownField = (name: string): LabelMember => ({ name, hide: () => undefined, show: (object) => object });

const addedMember = (name: string): LabelMember => ({
  name,
  hide: (object) => object.members.remove(name),
  show(object, { cls, label }) {
    if (object.get(name))
      throw jsonParse(`cannot serialize ${cls.name} because it already defines a field named ${name}`);
    const labelled = new JsonObject();
    labelled.members.put(name, new JsonPrimitive(label));
    labelled.members.putAll(object.members);
    return labelled;
  },
});

class SubtypeSwitch extends NullableAdapter {
  constructor(
    private readonly base: JClass,
    private readonly member: LabelMember,
    private readonly subtypes: readonly Subtype[],
  ) {
    super();
  }

  override get title(): string {
    return `RuntimeTypeAdapterFactory for ${this.base.simpleName}`;
  }

  protected override readValue(reader: GsonReader): JRef {
    const unable = `cannot deserialize ${this.base.toString()}`;
    const object = asJsonObject(readElement(reader));
    const element = object.get(this.member.name);
    if (!element) throw jsonParse(`${unable} because it does not define a field named ${this.member.name}`);
    this.member.hide(object);
    const label = asPrimitive(element).asString();
    reader.observer?.tookLabel?.(element, label);
    const { adapter } = this.subtypeWith(label, `${unable} subtype named ${label}`);
    return uncheckedIo(() => readDelegated(adapter, new TreeReader(object)));
  }

  protected override writeValue(writer: GsonWriter, value: JRef): void {
    const subtype = this.subtypeWith(classOf(value), `cannot serialize ${classOf(value).name}`);
    this.member.show(asJsonObject(writeToTree(subtype.adapter, value)), subtype).writeTo(writer);
  }

  private subtypeWith(key: JClass | string, failure: string): Subtype {
    const subtype = this.subtypes.find(({ cls, label }) => cls === key || label === key);
    if (!subtype) throw jsonParse(`${failure}; did you forget to register a subtype?`);
    return subtype;
  }
}
