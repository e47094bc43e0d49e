import type { JField } from '../../jvm/member.ts';
import type { JObject, JRef, JValue } from '../../jvm/object.ts';
import type { ByteRange } from '../../stream/byte-source.ts';
import type { JsonToken } from '../../stream/tokens.ts';
import type { ReadSite, TypeAdapter } from '../adapter.ts';
import type { Gson } from '../gson.ts';
import type { GsonReader } from '../io/reader.ts';
import type { BoundFields } from '../reflection/bound-fields.ts';
import type { JsonElement, JsonObject } from '../tree/element.ts';
import { watcherSlot } from './watcher.ts';

export interface AdapterCall {
  readonly adapter: TypeAdapter;
  readonly reader: GsonReader;
  readonly site: ReadSite;
}

export interface ReaderCall {
  readonly reader: GsonReader;
  /** The name of the reader's method. */
  readonly method: string;
  /** The token that it met. Undefined if the text there is malformed. */
  readonly token: JsonToken | undefined;
  /** That token; for `skipValue`, the whole value. Undefined outside the open document. */
  readonly bytes: ByteRange | undefined;
  readonly result?: JValue;
  /** What it is about to throw. */
  readonly error?: unknown;
}

/** Watches Gson read. Readers that are made while none is watching pay nothing for it. */
export interface Observer {
  /** Stands around each adapter's `read`, which `proceed` runs. It may catch a failure and return a value instead. */
  read(call: AdapterCall, proceed: () => JRef): JRef;
  /** After each call of a reader's method. */
  readerCalled(call: ReaderCall): void;
  /** The innermost adapter has made the object, collection or array that it will now fill; by reflection, with `fields`. */
  building?(target: JObject, fields?: BoundFields): void;
  /** Reflection found no field for the name just read, and will skip its value. */
  skippingMember?(name: string, target: JObject): void;
  /** Reflection is about to store `value`, which is unboxed for a primitive field. */
  storing?(field: JField, target: JObject, value: JValue): void;
  /** The user's code got `value` from an element, by `getAsInt` or its like. */
  converted?(element: JsonElement, value: JValue): void;
  /** `toString` was called on an element. */
  printed?(element: JsonElement): void;
  /** Stands around the reading of one value as a `JsonElement`. A reader over a tree hands over the very element. */
  readTree?(reader: GsonReader, proceed: () => JsonElement): JsonElement;
  /** A built-in adapter got `label` from an element, to choose a subtype by. */
  tookLabel?(element: JsonElement, label: string): void;
  /** An object was asked for a member that it lacks. */
  missedMember?(object: JsonObject, name: string): void;
  gsonCreated?(gson: Gson): void;
}

/** `observing` runs an action, with an observer watching every reader that it makes. */
export const [currentObserver, observing] = watcherSlot<Observer>();
