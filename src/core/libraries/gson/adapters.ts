import { nullSafe, readWith, REFLECTIVE_ADAPTER, TYPE_ADAPTER, TypeAdapter, writeWith } from '../../gson/adapter.ts';
import { LABELLED_SUBTYPES, LabelledSubtypes } from '../../gson/adapters/labelled-subtypes.ts';
import type { ConverterContext } from '../../gson/adapters/tree-adapter.ts';
import { assertionError, jsonIo, uncheckedIo, wrapped } from '../../gson/errors.ts';
import type { Gson } from '../../gson/gson.ts';
import { GsonReader } from '../../gson/io/reader.ts';
import { TreeReader } from '../../gson/io/tree-reader.ts';
import { writeToTree } from '../../gson/io/tree-writer.ts';
import { GsonWriter, writeToString } from '../../gson/io/writer.ts';
import type { JsonElement } from '../../gson/tree/element.ts';
import { TypeToken } from '../../gson/types/type-token.ts';
import type { JReader } from '../../jdk/io/reader.ts';
import { classNamed } from '../../jvm/class-table.ts';
import type { JClass } from '../../jvm/class.ts';
import { Declarations } from '../../jvm/define.ts';
import { platform } from '../../jvm/environment.ts';
import type { JObject, JRef } from '../../jvm/object.ts';
import { Refusal } from '../../jvm/refusal.ts';
import { requireNonNull } from '../../jvm/values.ts';
import { IO_EXCEPTION } from '../../stream/gson-messages.ts';
import { tokenOf, treeOf } from './gson.ts';
import { inputOfReader, inputOfText, sinkOf } from './text.ts';

export const classes = new Declarations();

/** What a user's subclass starts as. Its two methods are then replaced by the user's. */
class UserAdapter extends TypeAdapter {
  override read(): never {
    throw this.unimplemented('read');
  }

  override write(): never {
    throw this.unimplemented('write');
  }

  private unimplemented(method: string): Refusal {
    return new Refusal('invalid', `${this.title} does not implement ${method}`, this.code);
  }
}

function toJsonText(adapter: TypeAdapter, value: JRef): string {
  try {
    return writeToString((sink) => writeWith(adapter, new GsonWriter(sink), value));
  } catch (error) {
    throw wrapped(error, platform().toJsonWrapsIo ? jsonIo : assertionError, IO_EXCEPTION);
  }
}

classes.define(`abstract class ${TYPE_ADAPTER}<T>`, {
  'new()': () => new UserAdapter(),
  'abstract T read(JsonReader)': (adapter: TypeAdapter, reader: GsonReader | null) =>
    readWith(adapter, requireNonNull(reader)),
  'abstract void write(JsonWriter, T)': (adapter: TypeAdapter, writer: GsonWriter | null, value: JRef) =>
    writeWith(adapter, requireNonNull(writer), value),
  'final T fromJson(String)': (adapter: TypeAdapter, text: string | null) =>
    readWith(adapter, GsonReader.of(inputOfText(text))),
  'final T fromJson(Reader)': (adapter: TypeAdapter, reader: JReader | null) =>
    readWith(adapter, GsonReader.of(inputOfReader(reader))),
  'final T fromJsonTree(JsonElement)': (adapter: TypeAdapter, element: JsonElement | null) =>
    uncheckedIo(() => readWith(adapter, new TreeReader(requireNonNull(element)))),
  'final String toJson(T)': toJsonText,
  'final void toJson(Writer, T)': (adapter: TypeAdapter, out: JObject | null, value: JRef) =>
    writeWith(adapter, new GsonWriter(sinkOf(out)), value),
  'final JsonElement toJsonTree(T)': writeToTree,
  'final TypeAdapter<T> nullSafe()': nullSafe,
});

classes.declareOverridable(TYPE_ADAPTER, { read: 'read(JsonReader)', write: 'write(JsonWriter, Object)' });

// An observer also sees one of the user's adapters call another, which never passes through Gson.
classes.interceptCalls('read', (cls, method, body) => {
  const isAdapter = cls.isSubclassOf(classNamed(TYPE_ADAPTER)) && !method.returnType.erasure.isPrimitive;
  if (!isAdapter || method.signature !== 'read(JsonReader)') return body;
  return (adapter, reader) =>
    reader instanceof GsonReader && (reader.observer ?? reader.follower)
      ? readWith(adapter as TypeAdapter, reader)
      : body(adapter, reader);
});

classes.define('interface com.google.gson.TypeAdapterFactory', {
  '<T> TypeAdapter<T> create(Gson, TypeToken<T>)': null,
});
classes.define('interface com.google.gson.InstanceCreator<T>', { 'T createInstance(Type)': null });
classes.define('interface com.google.gson.JsonDeserializer<T>', {
  'T deserialize(JsonElement, Type, JsonDeserializationContext)': null,
});
classes.define('interface com.google.gson.JsonSerializer<T>', {
  'JsonElement serialize(T, Type, JsonSerializationContext)': null,
});
classes.define('interface com.google.gson.JsonDeserializationContext', {
  '<T> T deserialize(JsonElement, Type)': ({ gson }: ConverterContext, element: JsonElement | null, type: JRef) => {
    const token = tokenOf(type);
    // As `readTree`, less its frame at each level of nesting.
    return element && gson.readValue(new TreeReader(element), token);
  },
});
classes.define('interface com.google.gson.JsonSerializationContext', {
  'JsonElement serialize(Object)': ({ gson }: ConverterContext, value: JRef) => treeOf(gson, value),
  'JsonElement serialize(Object, Type)': ({ gson }: ConverterContext, value: JRef, type: JRef) =>
    gson.toTree(value, new TypeToken(type)),
});

// Code tells Gson's own adapters apart by these classes.
const BIND = 'com.google.gson.internal.bind';
for (const name of ['ReflectiveTypeAdapterFactory', 'CollectionTypeAdapterFactory', 'MapTypeAdapterFactory']) {
  classes.define(`final class ${BIND}.${name} implements TypeAdapterFactory`);
}
classes.define(`abstract class ${REFLECTIVE_ADAPTER}<T, A> extends TypeAdapter<T>`);
classes.define(`final class ${BIND}.CollectionTypeAdapterFactory$Adapter<E> extends TypeAdapter<Collection<E>>`);
classes.define(`final class ${BIND}.MapTypeAdapterFactory$Adapter<K, V> extends TypeAdapter<Map<K, V>>`);
classes.define(`final class ${BIND}.TreeTypeAdapter<T> extends TypeAdapter<T>`);
classes.define(`final class ${BIND}.ObjectTypeAdapter extends TypeAdapter<Object>`);
classes.define(
  `final class ${BIND}.TreeTypeAdapter$GsonContextImpl implements JsonSerializationContext, JsonDeserializationContext`,
);

const SUBTYPES = 'RuntimeTypeAdapterFactory<T>';

classes.define(`final class ${LABELLED_SUBTYPES}<T> implements TypeAdapterFactory`, {
  [`static <T> ${SUBTYPES} of(Class<T>)`]: (base: JClass | null) => new LabelledSubtypes(base, 'type', false),
  [`static <T> ${SUBTYPES} of(Class<T>, String)`]: (base: JClass | null, labelName: string | null) =>
    new LabelledSubtypes(base, labelName, false),
  [`static <T> ${SUBTYPES} of(Class<T>, String, boolean)`]: (
    base: JClass | null,
    name: string | null,
    keeps: boolean,
  ) => new LabelledSubtypes(base, name, keeps),
  [`${SUBTYPES} recognizeSubtypes()`]: (factory: LabelledSubtypes) => Object.assign(factory, { coversSubtypes: true }),
  [`${SUBTYPES} registerSubtype(Class<? extends T>)`]: (factory: LabelledSubtypes, cls: JClass | null) =>
    factory.register(requireNonNull(cls), requireNonNull(cls).simpleName),
  [`${SUBTYPES} registerSubtype(Class<? extends T>, String)`]: (
    factory: LabelledSubtypes,
    cls: JClass | null,
    label: string | null,
  ) => factory.register(requireNonNull(cls), requireNonNull(label)),
  '<R> TypeAdapter<R> create(Gson, TypeToken<R>)': (factory: LabelledSubtypes, gson: Gson, token: TypeToken | null) =>
    token && factory.create(gson, token),
});
