import { asMap, type JMap } from '../../jdk/util/collections/map.ts';
import { classNamed } from '../../jvm/class-table.ts';
import { platform } from '../../jvm/environment.ts';
import type { JObject, JRef } from '../../jvm/object.ts';
import { checkCast, javaToString } from '../../jvm/values.ts';
import {
  adapterForValue,
  NullableAdapter,
  readPart,
  type Resolution,
  type ResolvedSite,
  writePart,
} from '../adapter.ts';
import { jsonSyntax } from '../errors.ts';
import type { Gson } from '../gson.ts';
import type { GsonReader } from '../io/reader.ts';
import { writeToTree } from '../io/tree-writer.ts';
import type { GsonWriter } from '../io/writer.ts';
import { type Construct, constructorFor } from '../reflection/construction.ts';
import { JsonArray, JsonObject } from '../tree/element.ts';
import { JsonPrimitive } from '../tree/primitive.ts';
import { keyAndValueTypesOf } from '../types/resolve.ts';
import { TypeToken } from '../types/type-token.ts';
import { builtIn, CodecAdapter } from './built-in.ts';
import { BOOLEAN_KEY } from './scalars.ts';

const MAP = 'java.util.Map';

class MapAdapter extends NullableAdapter<JObject> {
  static override javaName = 'com.google.gson.internal.bind.MapTypeAdapterFactory$Adapter';
  private readonly keys: ResolvedSite;
  private readonly values: ResolvedSite;
  private readonly construct: Construct;
  private readonly writesComplexKeys: boolean;

  constructor(token: TypeToken, gson: Gson) {
    super('built-in map adapter');
    const [key, value] = keyAndValueTypesOf(token.type).map((type) => new TypeToken(type));
    this.keys = { kind: 'key', resolution: resolveKey(key, gson), field: undefined };
    this.values = { kind: 'value', resolution: gson.resolve(value), field: undefined };
    this.construct = constructorFor(token, gson.options, 'container');
    this.writesComplexKeys = gson.options.writesComplexKeys;
  }

  protected override readValue(reader: GsonReader): JRef {
    const target = this.construct();
    reader.observer?.building?.(target);
    if (reader.peek() === 'BEGIN_ARRAY') this.readPairs(reader, asMap(target));
    else this.readMembers(reader, asMap(target));
    return target;
  }

  protected override writeValue(writer: GsonWriter, value: JObject): void {
    const map = asMap(checkCast(value, classNamed(MAP)));
    if (this.writesComplexKeys) return this.writeWithAdaptedKeys(writer, map);
    writer.beginObject();
    for (const entry of map.entries()) this.writeMember(writer, javaToString(entry.getKey()), entry.getValue());
    writer.endObject();
  }

  private readPairs(reader: GsonReader, map: JMap): void {
    reader.beginArray();
    while (reader.hasNext()) {
      reader.beginArray();
      this.readEntry(reader, map);
      reader.endArray();
    }
    reader.endArray();
  }

  private readMembers(reader: GsonReader, map: JMap): void {
    reader.beginObject();
    while (reader.hasNext()) {
      reader.promoteNameToValue();
      this.readEntry(reader, map);
    }
    reader.endObject();
  }

  private readEntry(reader: GsonReader, map: JMap): void {
    const key = readPart(this.keys, reader);
    const value = readPart(this.values, reader);
    const isRepeated = platform().duplicateKeyAfterNull && map.containsKey(key);
    if (isRepeated || map.put(key, value) !== null) throw jsonSyntax(`duplicate key: ${javaToString(key)}`);
  }

  /** One key that becomes an array or an object turns the whole map into pairs. */
  private writeWithAdaptedKeys(writer: GsonWriter, map: JMap): void {
    const entries = [...map.entries()].map((entry) => {
      const key = entry.getKey();
      return { key: writeToTree(adapterForValue(this.keys.resolution, key), key), value: entry.getValue() };
    });
    if (entries.some(({ key }) => key instanceof JsonArray || key instanceof JsonObject)) {
      writer.beginArray();
      for (const { key, value } of entries) {
        writer.beginArray();
        key.writeTo(writer);
        writePart(this.values.resolution, writer, value);
        writer.endArray();
      }
      writer.endArray();
    } else {
      writer.beginObject();
      for (const { key, value } of entries) {
        this.writeMember(writer, key instanceof JsonPrimitive ? key.asString() : 'null', value);
      }
      writer.endObject();
    }
  }

  private writeMember(writer: GsonWriter, name: string, value: JRef): void {
    writer.name(name);
    writePart(this.values.resolution, writer, value);
  }
}

function resolveKey(token: TypeToken, gson: Gson): Resolution {
  if (token.type !== classNamed('java.lang.Boolean')) return gson.resolve(token);
  return { gson, token, adapter: new CodecAdapter(BOOLEAN_KEY, token.raw, gson), source: MAPS };
}

export const MAPS = builtIn(
  'built-in map adapter',
  'it is not a Map',
  (token) => token.isA(MAP),
  (token, gson) => new MapAdapter(token, gson),
);
