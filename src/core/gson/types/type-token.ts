import { ReflectedMethod } from '../../jdk/reflect/method.ts';
import type { JClass } from '../../jvm/class.ts';
import { platform } from '../../jvm/environment.ts';
import { illegalArgument, illegalState } from '../../jvm/exception.ts';
import { JObject, type JRef } from '../../jvm/object.ts';
import { unsupported } from '../../jvm/refusal.ts';
import {
  componentOf,
  type JType,
  objectClass,
  ParameterizedType,
  TypeVariable,
  WildcardType,
} from '../../jvm/types.ts';
import { runtimeException, seeAlso } from '../errors.ts';
import { canonical, rawTypeOf } from './canonical.ts';

export const TYPE_TOKEN = 'com.google.gson.reflect.TypeToken';

/** A full generic type, and the class that Gson takes it for. */
export class TypeToken extends JObject {
  static override javaName = TYPE_TOKEN;
  type: JType;
  raw: JClass;

  constructor(type: JRef = objectClass()) {
    super();
    this.type = canonical(type);
    this.raw = rawTypeOf(this.type);
  }

  /** `new TypeToken<List<String>>() {}` learns its type from the subclass. */
  override onExtended(): void {
    this.type = canonical(capturedType(this.cls));
    this.raw = rawTypeOf(this.type);
  }

  /** Whether the raw type is the named class or a subclass of it. */
  isA(className: string): boolean {
    for (const ancestor of this.raw.ancestors) if (ancestor.name === className) return true;
    return false;
  }

  override equals(other: JRef): boolean {
    return other instanceof TypeToken && this.type.equals(other.type);
  }

  override hashCode(): number {
    return this.type.hashCode();
  }

  override toString(): string {
    return this.type.typeName;
  }
}

/** A map whose keys are types. */
export class TypeMap<Value> {
  private readonly byRawType = new Map<JClass, { readonly type: JType; value: Value }[]>();

  get({ raw, type }: TypeToken): Value | undefined {
    return this.byRawType.get(raw)?.find((entry) => entry.type.equals(type))?.value;
  }

  set(token: TypeToken, value: Value): void {
    this.delete(token);
    this.byRawType.get(token.raw)?.push({ type: token.type, value });
  }

  delete({ raw, type }: TypeToken): void {
    const others = this.byRawType.get(raw)?.filter((entry) => !entry.type.equals(type));
    this.byRawType.set(raw, others ?? []);
  }

  values(): Value[] {
    return [...this.byRawType.values()].flat().map(({ value }) => value);
  }
}

function capturedType(subclass: JClass): JType {
  const supertype = subclass.genericSuperclass;
  const { checksTypeTokens } = platform();
  if (checksTypeTokens && supertype?.erasure.name !== TYPE_TOKEN)
    throw illegalState('Must only create direct subclasses of TypeToken');
  if (!(supertype instanceof ParameterizedType)) {
    if (!checksTypeTokens) throw runtimeException('Missing type parameter.');
    throw illegalState(
      'TypeToken must be created with a type argument: new TypeToken<...>() {}; When using code shrinkers ' +
        `(ProGuard, R8, ...) make sure that generic signatures are preserved.${seeAlso('type-token-raw')}`,
    );
  }
  const [captured] = supertype.typeArguments;
  const [variable] = platform().refusesTypeVariables ? variablesIn(captured) : [];
  if (!variable) return captured;
  throw illegalArgument(
    `TypeToken type argument must not contain a type variable; captured type variable ${variable.name} declared by ` +
      `${declarationOf(variable, subclass)}${seeAlso('typetoken-type-variable')}`,
  );
}

export function variablesIn(type: JType): TypeVariable[] {
  if (type instanceof TypeVariable) return [type];
  if (type instanceof WildcardType) return variablesIn(type.lower ?? type.upper);
  if (type instanceof ParameterizedType) return [type.outer ?? [], type.typeArguments].flat().flatMap(variablesIn);
  const component = componentOf(type);
  return component ? variablesIn(component) : [];
}

/** The class or method that declares a variable which `user` can see. */
function declarationOf(variable: TypeVariable, user: JClass): string {
  if (variable.owner) return variable.owner.toString();
  for (let cls = user.enclosing; cls; cls = cls.enclosing) {
    const method = [...cls.methods, ...cls.constructors].find((each) => each.typeParameters.includes(variable));
    if (method) return new ReflectedMethod(method).toString();
  }
  throw unsupported(`A TypeToken that captures the type variable ${variable.name}`);
}
