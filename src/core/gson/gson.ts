import { cached } from '../common/lazy.ts';
import type { JClass } from '../jvm/class.ts';
import { platform, spend } from '../jvm/environment.ts';
import { classCast, illegalArgument, illegalState, JavaException } from '../jvm/exception.ts';
import { JObject, type JRef } from '../jvm/object.ts';
import { boxedClass } from '../jvm/primitives.ts';
import { classOf, isInstance } from '../jvm/values.ts';
import { ILLEGAL_STATE, IO_EXCEPTION } from '../stream/gson-messages.ts';
import type { TextSink } from '../stream/json-writer.ts';
import type { Strictness } from '../stream/tokens.ts';
import { type AdapterSource, readWith, type Resolution, TypeAdapter, writeWith } from './adapter.ts';
import { AnnotatedClasses } from './adapters/annotated.ts';
import { sourcesInOrder } from './adapters/order.ts';
import { assertionError, jsonIo, jsonSyntax, wrapped } from './errors.ts';
import { GsonReader } from './io/reader.ts';
import type { JsonInput } from './io/text-tokens.ts';
import { TreeReader } from './io/tree-reader.ts';
import { TreeWriter } from './io/tree-writer.ts';
import { GsonWriter } from './io/writer.ts';
import { currentMemberObserver } from './observe/member-observer.ts';
import { currentObserver } from './observe/observer.ts';
import { DEFAULT_OPTIONS, type GsonOptions } from './options.ts';
import type { JsonElement } from './tree/element.ts';
import { endsBeforeValue, requireEnd } from './tree/parser.ts';
import { TypeMap, TypeToken } from './types/type-token.ts';

export const NOT_FULLY_CONSUMED = 'JSON document was not fully consumed.';

/** Only a class such as `A<T> { A<List<T>> next; }` leads to a longer one, and that grows until Gson's stack is full. */
const LONGEST_TYPE_NAME = 4000;
/** A `Gson`, or its adapter for one type. */
const STEPS_TO_BUILD = 2500;

export class Gson extends JObject {
  static override javaName = 'com.google.gson.Gson';
  /** In the order in which they are asked. */
  readonly sources: readonly AdapterSource[];
  private readonly annotatedClasses = new AnnotatedClasses();
  private readonly resolved = new TypeMap<Resolution>();
  private readonly resolvedClasses = new Map<JClass, Resolution>();
  /** What the outermost call of `resolve` has come across. It is kept only if that call succeeds. */
  private underway: TypeMap<Resolution> | undefined = undefined;

  constructor(readonly options: GsonOptions = DEFAULT_OPTIONS) {
    super();
    spend(STEPS_TO_BUILD);
    this.sources = sourcesInOrder(options, this.annotatedClasses);
    currentObserver()?.gsonCreated?.(this);
  }

  /** Every type for which an adapter was asked. */
  get resolutions(): Resolution[] {
    return this.resolved.values();
  }

  resolve(token: TypeToken): Resolution {
    const known = this.resolved.get(token) ?? this.underway?.get(token);
    if (known?.adapter instanceof PendingAdapter && !platform().seesThroughDelegates)
      return Object.create(known, { wasPending: { value: true } }) as Resolution;
    if (known) return known;
    if (token.type.typeName.length > LONGEST_TYPE_NAME) throw new JavaException('java.lang.StackOverflowError');
    spend(STEPS_TO_BUILD);
    const isOutermost = !this.underway;
    const underway = (this.underway ??= new TypeMap());
    const standIn = new PendingAdapter(() => resolution.adapter);
    const resolution: Resolution = { gson: this, token, adapter: standIn, source: undefined };
    underway.set(token, resolution);
    try {
      if (!this.ask(this.sources, resolution)) {
        const version = platform().versionInMessages ? ` (${platform().gsonVersion})` : '';
        throw illegalArgument(`GSON${version} cannot handle ${token.toString()}`);
      }
      if (isOutermost) for (const each of underway.values()) this.resolved.set(each.token, each);
      return resolution;
    } catch (error) {
      underway.delete(token);
      throw error;
    } finally {
      if (isOutermost) this.underway = undefined;
    }
  }

  /** `resolve` for a class, quick enough to do for each value written. */
  adapterForClass(cls: JClass): TypeAdapter {
    if (this.underway) return this.resolve(new TypeToken(cls)).adapter;
    return cached(this.resolvedClasses, cls, () => this.resolve(new TypeToken(cls))).adapter;
  }

  /** As `getDelegateAdapter`. */
  delegateAfterFactory(factory: JObject, token: TypeToken): TypeAdapter {
    const isAnnotated =
      platform().remembersAnnotatedFactories && this.annotatedClasses.isFactoryOf(token, factory, this);
    const source = isAnnotated ? this.annotatedClasses : this.sources.find((each) => each.factory === factory);
    return this.delegateAfter(source, token);
  }

  /** The adapter that the sources after `source` give. Undefined stands for one that this `Gson` does not know. */
  delegateAfter(source: AdapterSource | undefined, token: TypeToken): TypeAdapter {
    const after = source ?? (platform().delegatesPastKnownFactoriesOnly ? undefined : this.annotatedClasses);
    if (!after) return this.resolve(token).adapter;
    const standIn = new PendingAdapter(() => resolution.adapter);
    const resolution: Resolution = { gson: this, token, adapter: standIn, source: undefined, after };
    if (this.ask(this.sources.slice(this.sources.indexOf(after) + 1), resolution)) return resolution.adapter;
    throw illegalArgument(
      `GSON cannot serialize${platform().fullerMessages ? ' or deserialize' : ''} ${token.toString()}`,
    );
  }

  newReader(input: JsonInput): GsonReader {
    const reader = GsonReader.of(input);
    reader.strictness = this.options.strictness ?? 'LEGACY_STRICT';
    return reader;
  }

  newWriter(sink: TextSink): GsonWriter {
    if (this.options.writesExecuteGuard) sink.write(")]}'\n");
    const writer = new GsonWriter(sink);
    if (platform().newWriterTakesSettings) {
      writer.strictness = this.options.strictness ?? 'LEGACY_STRICT';
      writer.text.setHtmlSafe(this.options.escapesHtml);
    }
    writer.text.setFormattingStyle(this.options.style);
    writer.text.setSerializeNulls(this.options.writesNulls);
    return writer;
  }

  /** As `fromJson` on text, given a reader from `newReader`: one value, and nothing after it. */
  readDocument(reader: GsonReader, token: TypeToken): JRef {
    const value = this.readValue(reader, token);
    if (value !== null)
      requireEnd(reader, NOT_FULLY_CONSUMED, platform().leftoversAreSyntaxError ? jsonSyntax : jsonIo);
    return value;
  }

  readTree(element: JsonElement, token: TypeToken): JRef {
    return this.readValue(new TreeReader(element), token);
  }

  /** As `fromJson` on a `JsonReader`: the next value. */
  readValue(reader: GsonReader, token: TypeToken): JRef {
    const { strictness } = reader;
    reader.strictness = this.strictnessInPlaceOf(strictness);
    try {
      if (endsBeforeValue(reader)) return null;
      const resolution = this.resolve(token);
      const value = readWith(resolution.adapter, reader, { kind: 'root', resolution });
      if (value !== null && platform().checksResultType && !isInstance(value, boxedClass(token.raw)))
        throw wrongType(resolution, value);
      return value;
    } catch (error) {
      throw namingVersion(wrapped(error, jsonSyntax, ILLEGAL_STATE, IO_EXCEPTION));
    } finally {
      reader.strictness = strictness;
    }
  }

  /** As `toJson` on a `JsonWriter`. */
  writeValue(writer: GsonWriter, token: TypeToken, value: JRef): void {
    const { adapter } = this.resolve(token);
    this.withSettings(writer, () => writeWith(adapter, writer, value));
  }

  writeElement(writer: GsonWriter, element: JsonElement): void {
    currentMemberObserver()?.copied(element);
    this.withSettings(writer, () => element.writeTo(writer));
  }

  toTree(value: JRef, token: TypeToken): JsonElement {
    const writer = new TreeWriter();
    this.writeValue(writer, token, value);
    return writer.result();
  }

  private ask(sources: readonly AdapterSource[], resolution: Resolution): boolean {
    for (const source of sources) {
      const adapter = source.create(resolution.token, this);
      if (!adapter) continue;
      resolution.adapter = adapter;
      resolution.source = source;
      adapter.resolution ??= resolution;
      return true;
    }
    return false;
  }

  private strictnessInPlaceOf(own: Strictness): Strictness {
    return this.options.strictness ?? (own === 'LEGACY_STRICT' ? 'LENIENT' : own);
  }

  private withSettings({ text }: GsonWriter, write: () => void): void {
    const [strictness, htmlSafe, nulls] = [text.getStrictness(), text.isHtmlSafe(), text.getSerializeNulls()];
    text.setStrictness(this.strictnessInPlaceOf(strictness));
    text.setHtmlSafe(this.options.escapesHtml);
    text.setSerializeNulls(this.options.writesNulls);
    try {
      write();
    } catch (error) {
      throw namingVersion(wrapped(error, jsonIo, IO_EXCEPTION));
    } finally {
      text.setStrictness(strictness);
      text.setHtmlSafe(htmlSafe);
      text.setSerializeNulls(nulls);
    }
  }
}

/** What a factory gets when it asks for the very type that is being resolved. */
class PendingAdapter extends TypeAdapter {
  constructor(private readonly current: () => TypeAdapter) {
    super();
  }

  override get title(): string {
    return this.target().title;
  }

  override get writesByReflection(): boolean {
    return this.target().writesByReflection;
  }

  override read(reader: GsonReader): JRef {
    return this.target().read(reader);
  }

  override write(writer: GsonWriter, value: JRef): void {
    writeWith(this.target(), writer, value);
  }

  private target(): TypeAdapter {
    const adapter = this.current();
    if (adapter !== this) return adapter;
    if (!platform().explainsCyclicUse)
      throw illegalState(platform().seesThroughDelegates ? 'Delegate has not been set yet' : null);
    throw illegalState('Adapter for type with cyclic dependency has been used before dependency has been resolved');
  }
}

function wrongType({ adapter, token }: Resolution, value: JRef): JavaException {
  return classCast(
    `Type adapter '${adapter.toString()}' returned wrong type; requested ${token.raw.toString()} but got instance of ` +
      `${classOf(value).toString()}\nVerify that the adapter was registered for the correct type.`,
  );
}

function namingVersion(error: unknown): unknown {
  const rename = (cause: JavaException): JavaException =>
    assertionError(`AssertionError (GSON ${platform().gsonVersion}): ${cause.javaMessage}`, cause);
  return platform().versionInMessages ? wrapped(error, rename, 'java.lang.AssertionError') : error;
}
