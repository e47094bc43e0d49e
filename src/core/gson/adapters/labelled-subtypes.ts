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

const FORGOTTEN = 'did you forget to register a subtype?';

/** `RuntimeTypeAdapterFactory` from Gson's extras: a member of the object names its class. */
export class LabelledSubtypes extends JObject {
  static override javaName = LABELLED_SUBTYPES;
  readonly base: JClass;
  readonly labelName: string;
  /** Whether the label is also a field of the subclasses. */
  readonly keepsLabel: boolean;
  /** Whether it also serves a declared type that is a subclass of the base. */
  coversSubtypes = false;
  private readonly labels = new Map<JClass, string>();

  constructor(base: JClass | null, labelName: string | null, keepsLabel: boolean) {
    super();
    this.base = requireNonNull(base);
    this.labelName = requireNonNull(labelName);
    this.keepsLabel = keepsLabel;
  }

  register(subtype: JClass, label: string): this {
    if (this.labels.has(subtype) || [...this.labels.values()].includes(label)) {
      throw illegalArgument('types and labels must be unique');
    }
    this.labels.set(subtype, label);
    return this;
  }

  create(gson: Gson, { raw }: TypeToken): TypeAdapter | null {
    if (!(this.coversSubtypes ? raw.isSubclassOf(this.base) : raw === this.base)) return null;
    const subtypes = [...this.labels].map(([cls, label]) => {
      return { cls, label, adapter: gson.delegateAfterFactory(this, new TypeToken(cls)) };
    });
    return new LabelledAdapter(this, subtypes);
  }
}

interface Subtype {
  readonly cls: JClass;
  readonly label: string;
  readonly adapter: TypeAdapter;
}

class LabelledAdapter extends NullableAdapter {
  private readonly factory: LabelledSubtypes;
  private readonly subtypes: readonly Subtype[];

  constructor(factory: LabelledSubtypes, subtypes: readonly Subtype[]) {
    super();
    this.factory = factory;
    this.subtypes = subtypes;
  }

  override get title(): string {
    return `RuntimeTypeAdapterFactory for ${this.factory.base.simpleName}`;
  }

  protected override readValue(reader: GsonReader): JRef {
    const { base, labelName, keepsLabel } = this.factory;
    const object = asJsonObject(readElement(reader));
    const labelElement = object.get(labelName);
    const unable = `cannot deserialize ${base.toString()}`;
    if (!labelElement) throw jsonParse(`${unable} because it does not define a field named ${labelName}`);
    if (!keepsLabel) object.members.remove(labelName);
    const label = asPrimitive(labelElement).asString();
    reader.observer?.tookLabel?.(labelElement, label);
    const subtype = this.subtypes.find((each) => each.label === label);
    if (!subtype) throw jsonParse(`${unable} subtype named ${label}; ${FORGOTTEN}`);
    return uncheckedIo(() => readDelegated(subtype.adapter, new TreeReader(object)));
  }

  protected override writeValue(writer: GsonWriter, value: JRef): void {
    const { labelName, keepsLabel } = this.factory;
    const unable = `cannot serialize ${classOf(value).name}`;
    const subtype = this.subtypes.find(({ cls }) => cls === classOf(value));
    if (!subtype) throw jsonParse(`${unable}; ${FORGOTTEN}`);
    const object = asJsonObject(writeToTree(subtype.adapter, value));
    if (keepsLabel) return object.writeTo(writer);
    if (object.get(labelName)) throw jsonParse(`${unable} because it already defines a field named ${labelName}`);
    const labelled = new JsonObject();
    labelled.members.put(labelName, new JsonPrimitive(subtype.label));
    labelled.members.putAll(object.members);
    labelled.writeTo(writer);
  }
}
