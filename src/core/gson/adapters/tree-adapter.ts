import { lazy } from '../../common/lazy.ts';
import { JObject, type JRef } from '../../jvm/object.ts';
import type { CodeRange } from '../../jvm/refusal.ts';
import type { JType } from '../../jvm/types.ts';
import { readDelegated, TypeAdapter, writeWith } from '../adapter.ts';
import type { Gson } from '../gson.ts';
import type { GsonReader } from '../io/reader.ts';
import type { GsonWriter } from '../io/writer.ts';
import { JSON_NULL, type JsonElement, JsonNull } from '../tree/element.ts';
import { parseElement } from '../tree/parser.ts';
import type { TypeToken } from '../types/type-token.ts';

/** The `JsonDeserializationContext` and `JsonSerializationContext` that a converter gets. */
export class ConverterContext extends JObject {
  static override javaName = 'com.google.gson.internal.bind.TreeTypeAdapter$GsonContextImpl';

  constructor(readonly gson: Gson) {
    super();
  }
}

/** A `JsonDeserializer`, a `JsonSerializer`, or both. */
export interface TreeConverter {
  readonly title: string;
  readonly code?: CodeRange;
  readonly deserialize?: (element: JsonElement, type: JType, context: ConverterContext) => JRef;
  readonly serialize?: (value: JRef, type: JType, context: ConverterContext) => JsonElement | null;
}

export interface TreeAdapterParts {
  readonly converter: TreeConverter;
  readonly token: TypeToken;
  readonly gson: Gson;
  /** Finds the adapter for a direction that the converter lacks. */
  readonly delegate: () => TypeAdapter;
  /** Whether nulls reach the converter. */
  readonly seesNull: boolean;
}

/** Runs a converter, on a tree that is parsed first or written afterwards. */
export class TreeAdapter extends TypeAdapter {
  static override javaName = 'com.google.gson.internal.bind.TreeTypeAdapter';
  /** Whether the converter itself was called. */
  hasDeserialized = false;
  hasSerialized = false;
  private readonly delegate: () => TypeAdapter;

  constructor(private readonly parts: TreeAdapterParts) {
    super();
    this.delegate = lazy(parts.delegate);
  }

  override get title(): string {
    return this.parts.converter.title;
  }

  override get code(): CodeRange | undefined {
    return this.parts.converter.code;
  }

  override get onlyReads(): boolean {
    return !this.parts.converter.serialize;
  }

  override get writesByReflection(): boolean {
    return !this.parts.converter.serialize && this.delegate().writesByReflection;
  }

  override read(reader: GsonReader): JRef {
    const { converter, token, gson, seesNull } = this.parts;
    if (!converter.deserialize) return readDelegated(this.delegate(), reader);
    const { heldBytes } = reader;
    const element = parseElement(reader);
    // The tree is dropped once it is converted, and what is made of it is smaller as a rule.
    reader.heldBytes -= (reader.heldBytes - heldBytes) / 2;
    if (element instanceof JsonNull && !seesNull) return null;
    this.hasDeserialized = true;
    return converter.deserialize(element, token.type, new ConverterContext(gson));
  }

  override write(writer: GsonWriter, value: JRef): void {
    const { converter, token, gson, seesNull } = this.parts;
    if (!converter.serialize) return writeWith(this.delegate(), writer, value);
    if (value === null && !seesNull) return void writer.nullValue();
    this.hasSerialized = true;
    (converter.serialize(value, token.type, new ConverterContext(gson)) ?? JSON_NULL).writeTo(writer);
  }
}
