import { cached } from '../../common/lazy.ts';
import { classNamed } from '../../jvm/class-table.ts';
import type { Annotation, JClass } from '../../jvm/class.ts';
import { platform } from '../../jvm/environment.ts';
import { illegalArgument } from '../../jvm/exception.ts';
import type { JField } from '../../jvm/member.ts';
import { missingSuperclassOf, refuseMissing, requireKnownSupertypes } from '../../jvm/missing-class.ts';
import type { JObject } from '../../jvm/object.ts';
import { assume } from '../../jvm/unknown.ts';
import { classOf } from '../../jvm/values.ts';
import { type AdapterSource, nullSafe, type Resolution, TypeAdapter } from '../adapter.ts';
import type { Gson } from '../gson.ts';
import { constructorFor } from '../reflection/construction.ts';
import { TypeToken } from '../types/type-token.ts';
import { converterOf, factoryOf } from './java-callbacks.ts';
import { RefusingAdapter } from './stand-ins.ts';
import { TreeAdapter } from './tree-adapter.ts';

const JSON_ADAPTER = 'com.google.gson.annotations.JsonAdapter';

/** The source for classes that carry `@JsonAdapter`. */
export class AnnotatedClasses implements AdapterSource {
  readonly title = '@JsonAdapter on the class';
  /** The first factory made for each class, so that it is known again when it asks for its delegate. */
  private readonly factories = new Map<JClass, JObject>();

  fits({ raw }: TypeToken): boolean {
    return raw.annotation(JSON_ADAPTER) !== undefined;
  }

  whyNot(token: TypeToken): string {
    if (this.fits(token)) return 'the factory that it names returned null';
    const annotated = [...token.raw.ancestors].find((ancestor) => ancestor.annotation(JSON_ADAPTER));
    return annotated ? `that of ${annotated.simpleName} is not inherited` : 'the class has none';
  }

  create(token: TypeToken, gson: Gson): TypeAdapter | null {
    const annotation = token.raw.annotation(JSON_ADAPTER);
    if (!annotation) return null;
    const standIn = standInFor(annotation);
    if (standIn) return standIn;
    let named = instantiate(annotation, gson);
    if (factoryOf(named) && platform().remembersAnnotatedFactories)
      named = cached(this.factories, token.raw, () => named);
    return adapterFrom(named, annotation, token, gson, this);
  }

  isFactoryOf({ raw }: TypeToken, factory: JObject, gson: Gson): boolean {
    const annotation = raw.annotation(JSON_ADAPTER);
    const named = annotation?.get('value') as JClass | undefined;
    if (!annotation || !named?.isSubclassOf(classNamed('com.google.gson.TypeAdapterFactory'))) return false;
    return cached(this.factories, raw, () => instantiate(annotation, gson)) === factory;
  }
}

/** What a field's own `@JsonAdapter` gives, if anything. */
export function resolveAnnotatedField(field: JField, token: TypeToken, gson: Gson): Resolution | undefined {
  const annotation = field.annotation(JSON_ADAPTER);
  const adapter =
    annotation &&
    (standInFor(annotation) ?? adapterFrom(instantiate(annotation, gson), annotation, token, gson, undefined));
  return adapter ? { gson, token, adapter, source: undefined } : undefined;
}

/** An adapter whose code is not all there stops the run only if a value needs it. */
function standInFor(annotation: Annotation): TypeAdapter | undefined {
  const named = annotation.get('value') as JClass;
  const missing = named.kind === 'missing' ? named : missingSuperclassOf(named);
  if (!missing) return undefined;
  assume(`\`${named.simpleName}\` is an adapter that Gson can make`, annotation.at);
  const adapter = new RefusingAdapter(refuseMissing(missing));
  return annotation.get('nullSafe') ? nullSafe(adapter) : adapter;
}

function instantiate(annotation: Annotation, gson: Gson): JObject {
  return constructorFor(new TypeToken(annotation.get('value') as JClass), gson.options, 'object')();
}

function adapterFrom(
  named: JObject,
  annotation: Annotation,
  token: TypeToken,
  gson: Gson,
  source: AdapterSource | undefined,
): TypeAdapter | null {
  const seesNull = !annotation.get('nullSafe');
  const adapter = named instanceof TypeAdapter ? named : factoryOf(named)?.create(token, gson);
  if (adapter !== undefined) return adapter && !seesNull ? nullSafe(adapter) : adapter;
  const converter = converterOf(named);
  if (converter) {
    const delegate = (): TypeAdapter => gson.delegateAfter(source, token);
    return new TreeAdapter({ converter, token, gson, seesNull: seesNull && platform().convertersMaySeeNull, delegate });
  }
  requireKnownSupertypes(classOf(named));
  throw illegalArgument(
    `Invalid attempt to bind an instance of ${classOf(named).name} as a @JsonAdapter for ${token.toString()}. ` +
      '@JsonAdapter value must be a TypeAdapter, TypeAdapterFactory, JsonSerializer or JsonDeserializer.',
  );
}
