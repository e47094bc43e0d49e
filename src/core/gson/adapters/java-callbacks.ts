// Sees the user's Java objects as the TypeScript interfaces that the rest of this folder works with.
import { classNamed } from '../../jvm/class-table.ts';
import type { JClass } from '../../jvm/class.ts';
import { functionOf } from '../../jvm/lambda.ts';
import { JObject, type JRef } from '../../jvm/object.ts';
import type { CodeRange } from '../../jvm/refusal.ts';
import { isInstance } from '../../jvm/values.ts';
import { titleOf, type TypeAdapter } from '../adapter.ts';
import type { Gson } from '../gson.ts';
import type { JsonElement } from '../tree/element.ts';
import type { AdapterFactory } from './registration.ts';
import type { TreeConverter } from './tree-adapter.ts';

/** The `JsonDeserializationContext` and `JsonSerializationContext` that a converter gets. */
export class ConverterContext extends JObject {
  readonly gson: Gson;

  constructor(gson: Gson) {
    super();
    this.gson = gson;
  }

  override get cls(): JClass {
    return classNamed('com.google.gson.internal.bind.TreeTypeAdapter$GsonContextImpl');
  }
}

/** The one method of one of Gson's interfaces, if `object` implements it. */
export function callbackOf<Result extends JRef>(object: JRef, name: string): ((...args: JRef[]) => Result) | undefined {
  const interfaceName = `com.google.gson.${name}`;
  return isInstance(object, classNamed(interfaceName))
    ? functionOf<Result>(object as JObject, interfaceName)
    : undefined;
}

/** `registeredAt` stands in for the place of a lambda. */
export function converterOf(object: JObject, registeredAt?: CodeRange): TreeConverter | undefined {
  const deserialize = callbackOf(object, 'JsonDeserializer');
  const serialize = callbackOf<JsonElement | null>(object, 'JsonSerializer');
  if (!deserialize && !serialize) return undefined;
  return {
    title: titleOf(object),
    code: object.cls.at ?? registeredAt,
    deserialize: deserialize && ((element, type, gson) => deserialize(element, type, new ConverterContext(gson))),
    serialize: serialize && ((value, type, gson) => serialize(value, type, new ConverterContext(gson))),
  };
}

export function factoryOf(object: JObject): AdapterFactory | undefined {
  const create = callbackOf<TypeAdapter | null>(object, 'TypeAdapterFactory');
  return create && { object, create: (token, gson) => create(gson, token) };
}
