import { boxDouble, boxFloat, boxLong, type JNumber } from '../../jvm/boxes.ts';
import { classNamed } from '../../jvm/class-table.ts';
import type { JClass } from '../../jvm/class.ts';
import { illegalArgument, illegalState, ioException, unsupportedOperation } from '../../jvm/exception.ts';
import type { JRef } from '../../jvm/object.ts';
import { requireNonNull } from '../../jvm/values.ts';
import { type TypeAdapter, writeWith } from '../adapter.ts';
import { uncheckedIo } from '../errors.ts';
import { JSON_NULL, JsonArray, type JsonElement, JsonObject } from '../tree/element.ts';
import { JsonPrimitive } from '../tree/primitive.ts';
import { newerMessage } from '../version.ts';
import { GsonWriter } from './writer.ts';

/** A writer that builds a `JsonElement`. */
export class TreeWriter extends GsonWriter {
  /** Outermost first. Closing the writer leaves a primitive here, in which nothing can be written. */
  private readonly open: JsonElement[] = [];
  private waitingName: string | undefined = undefined;
  private root: JsonElement = JSON_NULL;

  constructor() {
    super({ write: () => undefined });
  }

  override get cls(): JClass {
    return classNamed('com.google.gson.internal.bind.JsonTreeWriter');
  }

  result(): JsonElement {
    if (this.open.length > 0) throw illegalState(`Expected one JSON element but was [${this.open.join(', ')}]`);
    return this.root;
  }

  override beginArray(): this {
    return this.begin(new JsonArray());
  }

  override endArray(): this {
    return this.end(this.open.at(-1) instanceof JsonArray);
  }

  override beginObject(): this {
    return this.begin(new JsonObject());
  }

  override endObject(): this {
    return this.end(this.open.at(-1) instanceof JsonObject);
  }

  override name(name: string | null): this {
    const given = requireNonNull(name, 'name == null');
    if (this.open.length === 0 || this.waitingName !== undefined) {
      throw illegalState(newerMessage('Did not expect a name'));
    }
    if (!(this.open.at(-1) instanceof JsonObject)) {
      throw illegalState(newerMessage('Please begin an object before writing a name.'));
    }
    this.waitingName = given;
    return this;
  }

  override stringValue(value: string | null): this {
    return value === null ? this.nullValue() : this.add(new JsonPrimitive(value));
  }

  override booleanValue(value: boolean): this {
    return this.add(new JsonPrimitive(value));
  }

  override boxedBooleanValue(value: boolean | null): this {
    return value === null ? this.nullValue() : this.add(new JsonPrimitive(value));
  }

  override longValue(value: bigint): this {
    return this.add(new JsonPrimitive(boxLong(value)));
  }

  override doubleValue(value: number): this {
    return this.numberValue(boxDouble(value));
  }

  override floatValue(value: number): this {
    return this.numberValue(boxFloat(value));
  }

  override numberValue(value: JNumber | null): this {
    if (value === null) return this.nullValue();
    if (this.strictness !== 'LENIENT' && !Number.isFinite(value.doubleValue())) {
      throw illegalArgument(`JSON forbids NaN and infinities: ${value.toString()}`);
    }
    return this.add(new JsonPrimitive(value));
  }

  override nullValue(): this {
    return this.add(JSON_NULL);
  }

  override jsonValue(): this {
    throw unsupportedOperation();
  }

  override flush(): void {}

  override close(): void {
    if (this.open.length > 0) throw ioException('Incomplete document');
    this.open.push(new JsonPrimitive('closed'));
  }

  private begin(container: JsonElement): this {
    this.add(container).open.push(container);
    return this;
  }

  private end(isInnermost: boolean): this {
    if (!isInnermost || this.waitingName !== undefined) throw illegalState();
    this.open.pop();
    return this;
  }

  private add(element: JsonElement): this {
    const container = this.open.at(-1);
    if (container === undefined) this.root = element;
    else if (container instanceof JsonArray) container.elements.add(element);
    else if (!(container instanceof JsonObject) || this.waitingName === undefined) throw illegalState();
    else if (element !== JSON_NULL || this.text.getSerializeNulls()) container.members.put(this.waitingName, element);
    this.waitingName = undefined;
    return this;
  }
}

/** As `TypeAdapter.toJsonTree`. */
export function writeToTree(adapter: TypeAdapter, value: JRef): JsonElement {
  const writer = new TreeWriter();
  uncheckedIo(() => writeWith(adapter, writer, value));
  return writer.result();
}
