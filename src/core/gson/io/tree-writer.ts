import { boxDouble, boxFloat, boxLong, type JNumber } from '../../jvm/boxes.ts';
import { platform } from '../../jvm/environment.ts';
import {
  illegalArgument,
  illegalState,
  ioException,
  JavaException,
  unsupportedOperation,
} from '../../jvm/exception.ts';
import type { JRef } from '../../jvm/object.ts';
import { requireNonNull } from '../../jvm/values.ts';
import { type TypeAdapter, writeWith } from '../adapter.ts';
import { fullerMessage, uncheckedIo } from '../errors.ts';
import { JSON_NULL, JsonArray, type JsonElement, JsonObject } from '../tree/element.ts';
import { JsonPrimitive } from '../tree/primitive.ts';
import { GsonWriter } from './writer.ts';

/** An array or object that still takes values. */
interface Branch {
  readonly element: JsonArray | JsonObject;
  readonly outer: Branch | undefined;
  /** In an object, the name of the member to come. */
  name: string | undefined;
}

const elementsDownTo = (branch: Branch | undefined): JsonElement[] =>
  branch ? [...elementsDownTo(branch.outer), branch.element] : [];

/** A writer that builds a `JsonElement`. */
export class TreeWriter extends GsonWriter {
  static override javaName = 'com.google.gson.internal.bind.JsonTreeWriter';
  private root: JsonElement = JSON_NULL;
  private branch: Branch | undefined = undefined;
  private isClosed = false;

  constructor() {
    super({ write: () => undefined });
  }

  result(): JsonElement {
    if (!this.branch && !this.isClosed) return this.root;
    const unfinished = this.isClosed ? '"closed"' : elementsDownTo(this.branch).join(', ');
    throw illegalState(`Expected one JSON element but was [${unfinished}]`);
  }

  override beginArray(): this {
    return this.begin(new JsonArray());
  }

  override endArray(): this {
    return this.end(JsonArray);
  }

  override beginObject(): this {
    return this.begin(new JsonObject());
  }

  override endObject(): this {
    return this.end(JsonObject);
  }

  override name(name: string | null): this {
    if (name === null && !platform().treeWriterChecksName) return this;
    const given = requireNonNull(name, 'name == null');
    const { branch } = this;
    if (this.isClosed || branch?.element instanceof JsonArray) {
      throw illegalState(fullerMessage('Please begin an object before writing a name.'));
    }
    if (!branch || branch.name !== undefined) throw illegalState(fullerMessage('Did not expect a name'));
    branch.name = given;
    this.observer?.writerCalled(this, 'NAME', given);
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

  override jsonValue(json: string | null): this {
    if (platform().carefulTrees) throw unsupportedOperation();
    if (json === null) return this.nullValue();
    throw new JavaException('java.lang.AssertionError');
  }

  override flush(): void {}

  override close(): void {
    if (this.branch || this.isClosed) throw ioException('Incomplete document');
    this.isClosed = true;
  }

  private begin(element: JsonArray | JsonObject): this {
    this.add(element);
    this.branch = { element, outer: this.branch, name: undefined };
    return this;
  }

  private end(kind: typeof JsonArray | typeof JsonObject): this {
    const { branch } = this;
    if (!(branch?.element instanceof kind) || branch.name !== undefined) throw illegalState();
    this.branch = branch.outer;
    this.observer?.writerCalled(this, kind === JsonArray ? 'END_ARRAY' : 'END_OBJECT');
    return this;
  }

  private add(value: JsonElement): this {
    const { branch } = this;
    if (this.isClosed) throw illegalState();
    if (!branch) this.root = value;
    else if (branch.element instanceof JsonArray) branch.element.elements.add(value);
    else {
      if (branch.name === undefined) throw illegalState();
      if (value !== JSON_NULL || this.text.getSerializeNulls()) branch.element.members.put(branch.name, value);
      branch.name = undefined;
    }
    if (value instanceof JsonPrimitive) this.observer?.writerCalled(this, value.token, value.asString());
    else
      this.observer?.writerCalled(
        this,
        value === JSON_NULL ? 'NULL' : value instanceof JsonArray ? 'BEGIN_ARRAY' : 'BEGIN_OBJECT',
      );
    return this;
  }
}

/** As `TypeAdapter.toJsonTree`. */
export function writeToTree(adapter: TypeAdapter, value: JRef): JsonElement {
  const writer = new TreeWriter();
  uncheckedIo(() => writeWith(adapter, writer, value));
  return writer.result();
}
