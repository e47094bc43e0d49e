import { lazy } from '../common/lazy.ts';
import { classNamed } from './class-table.ts';
import { JClass } from './class.ts';
import { JObject, type JRef } from './object.ts';

/** A type, in the five forms of `java.lang.reflect.Type`. Each is also the object that reflection hands to code. */
export type JType = JClass | ParameterizedType | GenericArrayType | TypeVariable | WildcardType;

const IMPLEMENTATIONS = 'sun.reflect.generics.reflectiveObjects';

abstract class CompoundType extends JObject {
  abstract get erasure(): JClass;
  /** As `Type.getTypeName`. */
  abstract get typeName(): string;

  override toString(): string {
    return this.typeName;
  }
}

export class ParameterizedType extends CompoundType {
  static override javaName = `${IMPLEMENTATIONS}.ParameterizedTypeImpl`;
  /** For an inner class of a generic class: the `Outer<A>` of `Outer<A>.Inner`. */
  readonly outer: ParameterizedType | undefined;

  constructor(
    readonly raw: JClass,
    readonly typeArguments: readonly JType[],
    outer?: ParameterizedType,
  ) {
    super();
    this.outer = outer;
  }

  override get erasure(): JClass {
    return this.raw;
  }

  override get typeName(): string {
    const names = this.typeArguments.map((argument) => argument.typeName);
    return names.length > 0 ? `${this.raw.name}<${names.join(', ')}>` : this.raw.name;
  }

  override equals(other: JRef): boolean {
    if (!(other instanceof ParameterizedType) || other.raw !== this.raw) return false;
    return sameTypes(this.typeArguments, other.typeArguments) && sameOptionalType(this.outer, other.outer);
  }

  override hashCode(): number {
    return this.typeArguments.reduce((hash, type) => (Math.imul(hash, 31) + type.hashCode()) | 0, this.raw.hashCode());
  }
}

/** An array whose component is not a plain class; `arrayOf` picks between this and an array class. */
export class GenericArrayType extends CompoundType {
  static override javaName = `${IMPLEMENTATIONS}.GenericArrayTypeImpl`;

  constructor(readonly component: JType) {
    super();
  }

  override get erasure(): JClass {
    return this.component.erasure.arrayClass;
  }

  override get typeName(): string {
    return `${this.component.typeName}[]`;
  }

  override equals(other: JRef): boolean {
    return other instanceof GenericArrayType && this.component.equals(other.component);
  }

  override hashCode(): number {
    return this.component.hashCode();
  }
}

export class TypeVariable extends CompoundType {
  static override javaName = `${IMPLEMENTATIONS}.TypeVariableImpl`;
  private readonly loadBounds: () => readonly JType[];

  constructor(
    readonly name: string,
    /** The class that declares it; undefined if a method does. */
    readonly owner: JClass | undefined,
    bounds: () => readonly JType[] = () => [],
  ) {
    super();
    this.loadBounds = lazy(() => {
      const declared = bounds();
      return declared.length > 0 ? declared : [objectClass()];
    });
  }

  /** Never empty: `Object` stands for no bound. */
  get bounds(): readonly JType[] {
    return this.loadBounds();
  }

  override get erasure(): JClass {
    return this.bounds[0].erasure;
  }

  override get typeName(): string {
    return this.name;
  }
}

export class WildcardType extends CompoundType {
  static override javaName = `${IMPLEMENTATIONS}.WildcardTypeImpl`;
  readonly lower: JType | undefined;

  constructor(
    readonly upper: JType = objectClass(),
    lower?: JType,
  ) {
    super();
    this.lower = lower;
  }

  override get erasure(): JClass {
    return this.upper.erasure;
  }

  override get typeName(): string {
    if (this.lower) return `? super ${this.lower.typeName}`;
    return this.upper === objectClass() ? '?' : `? extends ${this.upper.typeName}`;
  }

  override equals(other: JRef): boolean {
    return other instanceof WildcardType && this.upper.equals(other.upper) && sameOptionalType(this.lower, other.lower);
  }

  override hashCode(): number {
    return (this.lower ?? this.upper).hashCode() ^ 1;
  }
}

export const objectClass = lazy(() => classNamed('java.lang.Object'));
export const stringClass = lazy(() => classNamed('java.lang.String'));

export function isType(value: unknown): value is JType {
  return value instanceof JClass || value instanceof CompoundType;
}

export function arrayOf(component: JType): JType {
  return component instanceof JClass ? component.arrayClass : new GenericArrayType(component);
}

/** Undefined unless `type` is an array. */
export function componentOf(type: JType): JType | undefined {
  return type instanceof JClass || type instanceof GenericArrayType ? type.component : undefined;
}

/** The type as people write it, without packages: `Map<String, List<User>>`. */
export function shortTypeName(type: JType): string {
  if (type instanceof JClass) return type.simpleName || type.name;
  if (type instanceof GenericArrayType) return `${shortTypeName(type.component)}[]`;
  if (type instanceof TypeVariable) return type.name;
  if (type instanceof ParameterizedType) {
    const names = type.typeArguments.map(shortTypeName);
    return shortTypeName(type.raw) + (names.length > 0 ? `<${names.join(', ')}>` : '');
  }
  if (type.lower) return `? super ${shortTypeName(type.lower)}`;
  return type.upper === objectClass() ? '?' : `? extends ${shortTypeName(type.upper)}`;
}

function sameTypes(left: readonly JType[], right: readonly JType[]): boolean {
  return left.length === right.length && left.every((type, index) => type.equals(right[index]));
}

function sameOptionalType(left: JType | undefined, right: JType | undefined): boolean {
  return left && right ? left.equals(right) : left === right;
}
