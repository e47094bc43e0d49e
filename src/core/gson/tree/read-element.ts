import { illegalArgument, type JavaException } from '../../jvm/exception.ts';
import type { ByteRange } from '../../stream/byte-source.ts';
import type { GsonReader } from '../io/reader.ts';
import { TreeReader } from '../io/tree-reader.ts';
import { JSON_NULL, JsonArray, type JsonElement, JsonObject } from './element.ts';
import { type NestedBuilder, readNested } from './nested.ts';
import { LazyNumber } from './numbers.ts';
import { Place } from './place.ts';
import { JsonPrimitive } from './primitive.ts';

const PRIMITIVE_BYTES = 48;

/** Consumes the next value and returns it as a tree. */
export function readElement(reader: GsonReader): JsonElement {
  if (reader.follower) return reader.follower.readTree(() => takeElement(reader));
  return reader.observer?.readTree?.(reader, () => takeElement(reader)) ?? takeElement(reader);
}

function takeElement(reader: GsonReader): JsonElement {
  if (reader instanceof TreeReader) return reader.nextElement();
  return readNested(
    reader,
    (reader.observer ?? reader.follower) ? new PlacingBuilder(reader) : new ElementBuilder(reader),
  );
}

class ElementBuilder implements NestedBuilder<JsonElement> {
  constructor(protected readonly reader: GsonReader) {}

  scalar(token: 'STRING' | 'NUMBER' | 'BOOLEAN' | 'NULL'): JsonElement {
    const { reader } = this;
    if (token === 'NULL') {
      reader.nextNull();
      return JSON_NULL;
    }
    if (token === 'BOOLEAN') return new JsonPrimitive(reader.nextBoolean());
    const text = reader.nextString();
    reader.hold(text, PRIMITIVE_BYTES);
    return new JsonPrimitive(token === 'STRING' ? text : new LazyNumber(text));
  }

  array(): JsonElement {
    this.reader.beginArray();
    return new JsonArray();
  }

  object(): JsonElement {
    this.reader.beginObject();
    return new JsonObject();
  }

  refusal(): JavaException {
    return illegalArgument();
  }

  add(container: JsonElement, name: string | undefined, value: JsonElement): void {
    if (name === undefined) (container as JsonArray).elements.add(value);
    else (container as JsonObject).members.put(name, value);
  }
}

/** Also notes each element's place, so that what is read from the tree later can be traced to the document. */
class PlacingBuilder extends ElementBuilder {
  private readonly rootPath = this.reader.tokens.documentPath();
  private isRoot = true;
  private nameBytes: ByteRange | undefined = undefined;

  override scalar(token: 'STRING' | 'NUMBER' | 'BOOLEAN' | 'NULL'): JsonElement {
    return this.placeRoot(super.scalar(token));
  }

  override array(): JsonElement {
    return this.placeRoot(super.array());
  }

  override object(): JsonElement {
    return this.placeRoot(super.object());
  }

  named(): void {
    this.nameBytes = this.reader.tokens.consumedBytes();
  }

  override add(container: JsonElement, name: string | undefined, value: JsonElement): void {
    const step = name ?? (container as JsonArray).items.length;
    super.add(container, name, value);
    const bytes = this.reader.tokens.consumedBytes();
    if (!bytes || !container.place) return;
    const place = new Place(bytes, step, container.place, name === undefined ? undefined : this.nameBytes);
    if (value === JSON_NULL) container.place.addNull(place);
    else value.place = place;
  }

  closed({ place }: JsonElement): void {
    if (place) place.to = this.reader.tokens.consumedBytes()?.to ?? place.to;
  }

  private placeRoot(element: JsonElement): JsonElement {
    const bytes = this.isRoot && element !== JSON_NULL ? this.reader.tokens.consumedBytes() : undefined;
    if (bytes) element.place = new Place(bytes, this.rootPath);
    this.isRoot = false;
    return element;
  }
}
