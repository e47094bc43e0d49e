import { JClass } from '../../jvm/class.ts';
import type { JObject } from '../../jvm/object.ts';
import { boxedClass, unboxedClass } from '../../jvm/primitives.ts';
import type { CodeRange } from '../../jvm/refusal.ts';
import { shortTypeName } from '../../jvm/types.ts';
import { type AdapterSource, titleOf, TypeAdapter } from '../adapter.ts';
import type { Gson } from '../gson.ts';
import type { Direction } from '../options.ts';
import type { TypeToken } from '../types/type-token.ts';
import { SubtypeCheck } from './subtype-check.ts';
import { TreeAdapter, type TreeConverter } from './tree-adapter.ts';

/** A `TypeAdapterFactory`, be it the user's or one of Gson's extras. */
export interface AdapterFactory {
  readonly object: JObject;
  create(token: TypeToken, gson: Gson): TypeAdapter | null;
}

/** Something that was given to a `GsonBuilder`. */
export abstract class Registration implements AdapterSource {
  abstract readonly title: string;
  abstract readonly code: CodeRange | undefined;
  /** Hierarchy serializers and deserializers come after all else that is registered. */
  readonly isAskedLast: boolean = false;
  /** One for each type that it was chosen for. */
  readonly adapters = new Set<TypeAdapter>();

  abstract whyNot(token: TypeToken): string;
  protected abstract adapterFor(token: TypeToken, gson: Gson): TypeAdapter | null;

  create(token: TypeToken, gson: Gson): TypeAdapter | null {
    const adapter = this.adapterFor(token, gson);
    if (adapter) this.adapters.add(adapter);
    return adapter;
  }

  hasRun(direction: Direction): boolean {
    return [...this.adapters].some((each) => {
      if (each instanceof TreeAdapter) return direction === 'read' ? each.hasDeserialized : each.hasSerialized;
      return direction === 'read' ? each.hasRead : each.hasWritten;
    });
  }
}

export class FactoryRegistration extends Registration {
  readonly title: string;
  readonly code: CodeRange | undefined;
  readonly factory: JObject;

  constructor(private readonly given: AdapterFactory) {
    super();
    this.factory = given.object;
    this.title = `factory ${titleOf(given.object)}`;
    this.code = given.object.cls.at;
  }

  override whyNot(): string {
    return 'its create method returned null';
  }

  protected override adapterFor(token: TypeToken, gson: Gson): TypeAdapter | null {
    return this.given.create(token, gson);
  }
}

/** An adapter or converter for one type, or with `isHierarchy` for a class and its subclasses. */
export class TypeRegistration extends Registration {
  readonly title: string;
  readonly code: CodeRange | undefined;
  override readonly isAskedLast: boolean;

  constructor(
    readonly target: TypeToken,
    private readonly given: TypeAdapter | TreeConverter,
    private readonly isHierarchy = false,
  ) {
    super();
    this.isAskedLast = isHierarchy && !(given instanceof TypeAdapter);
    this.title = `${given.title} for ${shortTypeName(target.type)}${isHierarchy ? ' and its subclasses' : ''}`;
    this.code = given.code;
  }

  get canRead(): boolean {
    return this.given instanceof TypeAdapter || this.given.deserialize !== undefined;
  }

  get canWrite(): boolean {
    return this.given instanceof TypeAdapter || this.given.serialize !== undefined;
  }

  /** A converter for a raw class also takes that class with type arguments; a `TypeAdapter` does not. */
  fits(token: TypeToken): boolean {
    if (this.isHierarchy) return token.raw.isSubclassOf(this.target.raw);
    return this.target.equals(token) || (!(this.given instanceof TypeAdapter) && this.target.type === token.raw);
  }

  override whyNot(token: TypeToken): string {
    const [own, asked] = [shortTypeName(this.target.type), shortTypeName(token.type)];
    return (
      this.nearMiss(token) ??
      (this.isHierarchy ? `${asked} is not a subclass of ${own}` : `it is registered for ${own}, not ${asked}`)
    );
  }

  /** Why it does not take a type that its author may well have meant it for. */
  nearMiss({ type, raw }: TypeToken): string | undefined {
    const { target } = this;
    // Each file has its own stand-in for a class that is absent, so nothing is known of how two are related.
    if (raw.kind === 'missing' || target.raw.kind === 'missing') return undefined;
    const [own, asked] = [shortTypeName(target.type), shortTypeName(type)];
    const registered = `it is registered for ${own}`;
    if (raw !== target.raw && (raw === unboxedClass(target.raw) || raw === boxedClass(target.raw))) {
      return `${registered}, but the type is ${asked}: Gson keeps the two apart`;
    }
    if (raw === target.raw && target.type instanceof JClass) {
      return `${registered} without type arguments, and a TypeAdapter must match ${asked} exactly`;
    }
    if (raw === target.raw) return `${registered}, and ${asked} has other type arguments`;
    if (raw.simpleName === target.raw.simpleName) return `it is registered for ${target.raw.name}, not ${raw.name}`;
    if (target.raw.superclass === undefined && !target.raw.isInterface) return undefined;
    if (raw.isSubclassOf(target.raw)) {
      return `${registered} alone, but the type is its subclass ${asked}: that takes registerTypeHierarchyAdapter`;
    }
    if (target.raw.isSubclassOf(raw) && raw.name !== 'java.lang.Object') {
      return `${registered}, but the declared type is ${asked}, and reading goes by the declared type`;
    }
    return undefined;
  }

  protected override adapterFor(token: TypeToken, gson: Gson): TypeAdapter | null {
    if (!this.fits(token)) return null;
    const { given } = this;
    if (given instanceof TypeAdapter) return this.isHierarchy ? new SubtypeCheck(given, token.raw) : given;
    const delegate = (): TypeAdapter => gson.delegateAfter(this, token);
    return new TreeAdapter({ converter: given, token, gson, delegate, seesNull: false });
  }
}
