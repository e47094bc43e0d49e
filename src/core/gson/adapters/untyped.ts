import { ArrayList } from '../../jdk/util/collections/array-list.ts';
import { LinkedTreeMap } from '../../jdk/util/collections/linked-map.ts';
import { classNamed } from '../../jvm/class-table.ts';
import { illegalState } from '../../jvm/exception.ts';
import type { JRef } from '../../jvm/object.ts';
import { objectClass } from '../../jvm/types.ts';
import { checkCast, classOf } from '../../jvm/values.ts';
import { TypeAdapter, writeWith } from '../adapter.ts';
import type { Gson } from '../gson.ts';
import type { GsonReader } from '../io/reader.ts';
import type { GsonWriter } from '../io/writer.ts';
import { JSON_NULL, type JsonElement } from '../tree/element.ts';
import { readNested } from '../tree/nested.ts';
import { readElement } from '../tree/read-element.ts';
import { builtIn } from './built-in.ts';
import { SubtypeCheck } from './subtype-check.ts';

export const JSON_ELEMENT = 'com.google.gson.JsonElement';

class ElementAdapter extends TypeAdapter {
  constructor() {
    super('built-in JsonElement adapter');
  }

  override read(reader: GsonReader): JRef {
    return readElement(reader);
  }

  override write(writer: GsonWriter, value: JRef): void {
    (checkCast(value ?? JSON_NULL, classNamed(JSON_ELEMENT)) as JsonElement).writeTo(writer);
  }
}

/** Reads maps, lists, strings, booleans and numbers; writes by the value's class. */
class ObjectAdapter extends TypeAdapter {
  static override javaName = 'com.google.gson.internal.bind.ObjectTypeAdapter';
  override readonly keepsNull = true;

  constructor(private readonly gson: Gson) {
    super('built-in Object adapter');
  }

  override read(reader: GsonReader): JRef {
    return readNested<JRef>(reader, {
      scalar: (token) => {
        if (token === 'STRING') return reader.nextString();
        if (token === 'NUMBER') return this.gson.options.objectNumbers(reader);
        if (token === 'BOOLEAN') return reader.nextBoolean();
        reader.nextNull();
        return null;
      },
      refusal: () => illegalState(),
      array() {
        reader.beginArray();
        return new ArrayList();
      },
      object() {
        reader.beginObject();
        return new LinkedTreeMap();
      },
      add(container, name, value) {
        if (name === undefined) (container as ArrayList).add(value);
        else (container as LinkedTreeMap).put(name, value);
      },
    });
  }

  override write(writer: GsonWriter, value: JRef): void {
    if (value === null) return void writer.nullValue();
    const cls = classOf(value);
    if (cls !== objectClass()) return writeWith(this.gson.adapterForClass(cls), writer, value);
    writer.beginObject();
    writer.endObject();
  }
}

export const ELEMENTS = builtIn(
  'built-in JsonElement adapter',
  'it is not a JsonElement',
  (token) => token.isA(JSON_ELEMENT),
  ({ raw }) => new SubtypeCheck(new ElementAdapter(), raw),
);

export const OBJECTS = builtIn(
  'built-in Object adapter',
  'it is not Object, nor a type variable or wildcard without a type',
  ({ raw }) => raw === objectClass(),
  (_token, gson) => new ObjectAdapter(gson),
);
