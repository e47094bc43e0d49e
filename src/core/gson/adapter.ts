import { JClass } from '../jvm/class.ts';
import { platform } from '../jvm/environment.ts';
import type { JField } from '../jvm/member.ts';
import { JObject, type JRef } from '../jvm/object.ts';
import type { CodeRange } from '../jvm/refusal.ts';
import { TypeVariable } from '../jvm/types.ts';
import { classOf } from '../jvm/values.ts';
import { withStackRefusal } from './deep-nesting.ts';
import type { Gson } from './gson.ts';
import type { GsonReader } from './io/reader.ts';
import type { GsonWriter } from './io/writer.ts';
import type { Plan } from './plan/plan.ts';
import type { TypeToken } from './types/type-token.ts';

export const TYPE_ADAPTER = 'com.google.gson.TypeAdapter';

export const REFLECTIVE_ADAPTER = 'com.google.gson.internal.bind.ReflectiveTypeAdapterFactory$Adapter';

export const VALUE_BYTES = 32;

/** Built-in adapters extend this in TypeScript, and the user's in Java or Kotlin. */
export abstract class TypeAdapter extends JObject {
  static override javaName = TYPE_ADAPTER;
  /** Both are also set once the user's code has got hold of it. */
  hasRead = false;
  hasWritten = false;
  /** How Gson first came to it. */
  resolution: Resolution | undefined = undefined;
  /** What it does with the usual values, if it is built in and that is simple. */
  plan: Plan | undefined = undefined;
  /** Whether it is known to read null as null, and to write it so. */
  readonly keepsNull: boolean = false;

  /** @param ownTitle Left out, it goes by its class. */
  constructor(private readonly ownTitle?: string) {
    super();
  }

  abstract read(reader: GsonReader): JRef;
  abstract write(writer: GsonWriter, value: JRef): void;

  /** Its name for people. */
  get title(): string {
    return this.ownTitle ?? titleOf(this);
  }

  /** Where the user wrote it; undefined for what is built in. */
  get code(): CodeRange | undefined {
    return this.cls.at;
  }

  /** Whether it leaves the writing to another adapter, as one made from a `JsonDeserializer` alone does. */
  get onlyReads(): boolean {
    return false;
  }

  /** Whether reading is up to code that the user gave, which may consume too little or too much. */
  get isCustom(): boolean {
    return this.cls.origin === 'source';
  }

  /** Whether it writes an object field by field, in which case the adapter of a subclass does better. */
  get writesByReflection(): boolean {
    return false;
  }
}

/** One of the things that Gson asks, in order, for an adapter. */
export interface AdapterSource {
  readonly title: string;
  readonly code?: CodeRange;
  /** Its Java object, by which `getDelegateAdapter` finds it. */
  readonly factory?: JObject;
  /** Null passes the question on. */
  create(token: TypeToken, gson: Gson): TypeAdapter | null;
  /** Why it passed. */
  whyNot(token: TypeToken): string;
  /** Whether it would answer, if that can be told without running any code. */
  fits?(token: TypeToken): boolean;
}

/** Gson's answer for one type. */
export interface Resolution {
  readonly gson: Gson;
  readonly token: TypeToken;
  /** While a type that contains itself is being resolved, a stand-in. */
  adapter: TypeAdapter;
  /** Undefined where a field's `@JsonAdapter` gave the adapter. */
  source: AdapterSource | undefined;
  /** The last source that was not asked, for a delegate. */
  readonly after?: AdapterSource;
  /** Whether whoever asked got the stand-in. Only a Gson that cannot see through it is told. */
  readonly wasPending?: boolean;
}

/** What a value is being read as. */
export interface ReadSite {
  /** A `delegate` is called by another adapter, for the same value or a part of it. */
  readonly kind: 'root' | 'field' | 'element' | 'key' | 'value' | 'delegate';
  readonly resolution: Resolution | undefined;
  readonly field?: JField;
}

export type ResolvedSite = ReadSite & { readonly resolution: Resolution };

/** How a built-in adapter reads a part of its value. */
export function readPart(site: ResolvedSite, reader: GsonReader): JRef {
  const value = runAdapter(site.resolution.adapter, site, reader);
  reader.hold(value, VALUE_BYTES);
  return value;
}

/** How anything else calls an adapter. */
export function readWith(adapter: TypeAdapter, reader: GsonReader, site?: ReadSite): JRef {
  // As `withoutHolding`, which would cost two more frames at each level of nesting.
  const { heldBytes } = reader;
  const value = runAdapter(adapter, site ?? { kind: 'delegate', resolution: adapter.resolution }, reader);
  reader.heldBytes = heldBytes;
  return value;
}

/** How an adapter that only stands in for another reads. */
export function readDelegated(adapter: TypeAdapter, reader: GsonReader): JRef {
  return runAdapter(adapter, { kind: 'delegate', resolution: adapter.resolution }, reader);
}

function runAdapter(adapter: TypeAdapter, site: ReadSite, reader: GsonReader): JRef {
  adapter.hasRead = true;
  const { observer, follower } = reader;
  try {
    if (follower) return follower.read(adapter);
    return observer
      ? observer.read({ adapter, reader, site }, adapter.read.bind(adapter, reader))
      : adapter.read(reader);
  } catch (error) {
    throw withStackRefusal(error, reader);
  }
}

export function writeWith(adapter: TypeAdapter, writer: GsonWriter, value: JRef, field?: JField): void {
  adapter.hasWritten = true;
  const { observer } = writer;
  if (observer) observer.write({ adapter, writer, value, field }, () => adapter.write(writer, value));
  else adapter.write(writer, value);
}

/** The adapter that writes a field, element or map entry: where the declared type allows, that of the value's class. */
export function adapterForValue(declared: Resolution, value: JRef): TypeAdapter {
  const { gson, token, adapter } = declared;
  if (value === null || !(token.type instanceof JClass || token.type instanceof TypeVariable)) return adapter;
  const cls = classOf(value);
  if (cls === token.type) return adapter;
  const specific = gson.adapterForClass(cls);
  if (!isPlainReflection(specific)) return specific;
  const yields = platform().seesThroughDelegates ? adapter.writesByReflection : isPlainReflection(adapter);
  return yields && !declared.wasPending ? specific : adapter;
}

function isPlainReflection(adapter: TypeAdapter): boolean {
  return adapter.writesByReflection && adapter.cls.name === REFLECTIVE_ADAPTER;
}

export function writePart(declared: Resolution, writer: GsonWriter, value: JRef, field?: JField): void {
  writeWith(adapterForValue(declared, value), writer, value, field);
}

/** A built-in adapter, which reads and writes null itself. */
export abstract class NullableAdapter<Value extends NonNullable<JRef> = NonNullable<JRef>> extends TypeAdapter {
  override readonly keepsNull = true;

  protected abstract readValue(reader: GsonReader): JRef;
  protected abstract writeValue(writer: GsonWriter, value: Value): void;

  override read(reader: GsonReader): JRef {
    return reader.takeNull() ? null : this.readValue(reader);
  }

  override write(writer: GsonWriter, value: JRef): void {
    if (value === null) writer.nullValue();
    else this.writeValue(writer, value as Value);
  }
}

/** One that Gson takes for its own reflective adapter. */
export abstract class ReflectingAdapter<
  Value extends NonNullable<JRef> = NonNullable<JRef>,
> extends NullableAdapter<Value> {
  static override javaName = REFLECTIVE_ADAPTER;

  constructor(protected readonly boundClass: JClass) {
    super(`reflection on ${boundClass.simpleName}`);
  }

  override get writesByReflection(): boolean {
    return true;
  }
}

/** Adds something to another adapter, and goes by its name. */
export abstract class WrappingAdapter extends TypeAdapter {
  constructor(protected readonly inner: TypeAdapter) {
    super();
  }

  override get title(): string {
    return this.inner.title;
  }

  override get onlyReads(): boolean {
    return this.inner.onlyReads;
  }

  override get code(): CodeRange | undefined {
    return this.inner.code;
  }

  override get isCustom(): boolean {
    return this.inner.isCustom;
  }

  override read(reader: GsonReader): JRef {
    return this.inner.read(reader);
  }

  override write(writer: GsonWriter, value: JRef): void {
    this.inner.write(writer, value);
  }
}

class NullSafeAdapter extends WrappingAdapter {
  override readonly keepsNull = true;

  override read(reader: GsonReader): JRef {
    return reader.takeNull() ? null : super.read(reader);
  }

  override write(writer: GsonWriter, value: JRef): void {
    if (value === null) writer.nullValue();
    else super.write(writer, value);
  }

  override toString(): string {
    return `NullSafeTypeAdapter[${this.inner.toString()}]`;
  }
}

export function nullSafe(adapter: TypeAdapter): TypeAdapter {
  return adapter instanceof NullSafeAdapter && platform().reusesNullSafeAdapter
    ? adapter
    : new NullSafeAdapter(adapter);
}

/** A name for an adapter, a factory or the like, which may be an anonymous class or a lambda. */
export function titleOf({ cls }: JObject): string {
  if (cls.simpleName.includes('$$Lambda')) return `${cls.genericInterfaces[0].erasure.simpleName} lambda`;
  if (cls.simpleName) return cls.simpleName;
  const base = cls.genericInterfaces[0]?.erasure ?? cls.superclass;
  return `anonymous ${base?.simpleName}${cls.at ? ` on line ${cls.at.line}` : ''}`;
}
