import { ArrayList } from '../../jdk/util/collections/array-list.ts';
import { LinkedTreeMap } from '../../jdk/util/collections/linked-map.ts';
import { environment } from '../../jvm/environment.ts';
import { JObject, type JRef } from '../../jvm/object.ts';
import { GsonWriter, writeToString } from '../io/writer.ts';
import { currentMemberObserver } from '../observe/member-observer.ts';
import { currentObserver } from '../observe/observer.ts';
import type { Place } from './place.ts';

export abstract class JsonElement extends JObject {
  place: Place | undefined = undefined;

  abstract deepCopy(): JsonElement;

  abstract writeTo(writer: GsonWriter): void;

  /** Compact, with nulls kept and HTML left alone. */
  override toString(): string {
    currentObserver()?.printed?.(this);
    currentMemberObserver()?.copied(this);
    return writeToString((sink) => {
      const writer = new GsonWriter(sink);
      writer.strictness = 'LENIENT';
      this.writeTo(writer);
    });
  }
}

export class JsonNull extends JsonElement {
  static override javaName = 'com.google.gson.JsonNull';

  override deepCopy(): JsonElement {
    return JSON_NULL;
  }

  override writeTo(writer: GsonWriter): void {
    writer.nullValue();
  }

  override equals(other: JRef): boolean {
    return other instanceof JsonNull;
  }

  override hashCode(): number {
    return this.cls.hashCode();
  }
}

export const JSON_NULL = new JsonNull();

export class JsonArray extends JsonElement {
  static override javaName = 'com.google.gson.JsonArray';
  readonly elements = new ArrayList();
  /** What a `MemberObserver` keeps about it. A table of these would cost as much as the rest of its work. */
  note: unknown = undefined;

  get items(): readonly JsonElement[] {
    return this.elements.items as JsonElement[];
  }

  override deepCopy(): JsonArray {
    const copy = new JsonArray();
    for (const item of this.items) copy.elements.add(item.deepCopy());
    return copy;
  }

  override writeTo(writer: GsonWriter): void {
    writer.beginArray();
    for (const item of this.items) item.writeTo(writer);
    writer.endArray();
  }

  override equals(other: JRef): boolean {
    return other instanceof JsonArray && other.elements.equals(this.elements);
  }

  override hashCode(): number {
    return this.elements.hashCode();
  }
}

export class JsonObject extends JsonElement {
  static override javaName = 'com.google.gson.JsonObject';
  readonly members = new LinkedTreeMap(false);
  /** As an array's. */
  note: unknown = undefined;

  entries(): [name: string, value: JsonElement][] {
    const entries: [string, JsonElement][] = [];
    this.members.forEach((name, value) => entries.push([name as string, value as JsonElement]));
    return entries;
  }

  get(name: string | null): JsonElement | null {
    const member = this.members.get(name) as JsonElement | null;
    currentMemberObserver()?.asked(this, name);
    if (member === null) currentObserver()?.missedMember?.(this, name ?? '');
    return fetched(this, name ?? '', member);
  }

  override deepCopy(): JsonObject {
    const copy = new JsonObject();
    for (const [name, value] of this.entries()) copy.members.put(name, value.deepCopy());
    return copy;
  }

  override writeTo(writer: GsonWriter): void {
    writer.beginObject();
    for (const [name, value] of this.entries()) {
      writer.name(name);
      value.writeTo(writer);
    }
    writer.endObject();
  }

  override equals(other: JRef): boolean {
    return other instanceof JsonObject && other.members.equals(this.members);
  }

  override hashCode(): number {
    return this.members.hashCode();
  }
}

const createLastNull = (): { container?: Place; name: string } => ({ container: undefined, name: '' });

function fetched<Element extends JsonElement | null>(container: JsonElement, step: string, element: Element): Element {
  if (element !== JSON_NULL) return element;
  const last = environment().state(createLastNull);
  last.container = container.place;
  last.name = step;
  return element;
}

/** Where an element is in the open document. All nulls are one element, so for that it is the last one got by name. */
export function placeOf(element: JsonElement): Place | undefined {
  if (element !== JSON_NULL) return element.place;
  const { container, name } = environment().state(createLastNull);
  return container?.nullAt(name);
}
