import { JClass } from '../../jvm/class.ts';
import { asSupertype, bindingsOf, substitute } from '../../jvm/generics.ts';
import {
  BOOLEAN,
  boxedClass,
  BYTE,
  CHAR,
  DOUBLE,
  FLOAT,
  INT,
  LONG,
  SHORT,
  unboxedClass,
} from '../../jvm/primitives.ts';
import {
  arrayOf,
  componentOf,
  type JType,
  objectClass,
  ParameterizedType,
  stringClass,
  TypeVariable,
  WildcardType,
} from '../../jvm/types.ts';

const pseudoType = (name: string): JClass =>
  new JClass({ name, simpleName: name, kind: 'class', modifiers: 0, origin: 'library' });

/** The type of `null`. */
export const NULL_TYPE = pseudoType('null');
/** The type of an expression that yields no value because it is refused. It fits everywhere. */
export const NEVER_TYPE = pseudoType('never');

const WIDENING_ORDER: readonly JType[] = [BYTE, SHORT, INT, LONG, FLOAT, DOUBLE];

export function isPrimitive(type: JType): boolean {
  return type instanceof JClass && type.isPrimitive;
}

export function boxed(type: JType): JType {
  return type instanceof JClass ? boxedClass(type) : type;
}

/** The primitive that a type is or boxes; undefined for any other. */
export function primitiveOf(type: JType): JClass | undefined {
  const cls = unboxedClass(type.erasure);
  return cls === BOOLEAN || isNumeric(cls) ? cls : undefined;
}

/** `String` or a box. */
export function isValueClass(type: JType): boolean {
  return type === stringClass() || (type instanceof JClass && !type.isPrimitive && primitiveOf(type) !== undefined);
}

export function isNumeric(type: JType | undefined): type is JClass {
  return type === CHAR || (type !== undefined && WIDENING_ORDER.includes(type));
}

/** Whether one primitive converts to the other without a cast. */
export function widens(from: JType, to: JType): boolean {
  if (from === to) return true;
  if (!isNumeric(from)) return false;
  return WIDENING_ORDER.indexOf(from === CHAR ? SHORT : from) < WIDENING_ORDER.indexOf(to);
}

/** The type in which arithmetic on these primitives is done. */
export function promoted(...types: JClass[]): JClass {
  return [DOUBLE, FLOAT, LONG].find((wide) => types.includes(wide)) ?? INT;
}

/** The class types that a value of `type` has: itself, or all the bounds of a variable. */
export function classTypesOf(type: JType): JType[] {
  if (type instanceof WildcardType) return classTypesOf(type.upper);
  return type instanceof TypeVariable ? type.bounds.flatMap(classTypesOf) : [type];
}

export function isErasedSubtype(type: JType, target: JClass): boolean {
  if (type === NULL_TYPE || type === NEVER_TYPE) return !target.isPrimitive;
  // Each file has its own stand-in for an absent class.
  const isSameAbsent = ({ kind, simpleName }: JClass): boolean =>
    kind === 'missing' && simpleName === target.simpleName;
  return classTypesOf(type).some(
    ({ erasure }) =>
      erasure.isSubclassOf(target) || (target.kind === 'missing' && [...erasure.ancestors].some(isSameAbsent)),
  );
}

/** Whether an argument fits a parameter. Overloads differ in their erasures, so type arguments are not compared. */
export function isAssignable(from: JType, to: JType, allowBoxing: boolean): boolean {
  if (from === NEVER_TYPE) return true;
  if (isPrimitive(from) === isPrimitive(to))
    return isPrimitive(to) ? widens(from, to) : isErasedSubtype(from, to.erasure);
  if (!allowBoxing) return false;
  if (isPrimitive(from)) return primitiveOf(from) !== undefined && isErasedSubtype(boxed(from), to.erasure);
  return widens(primitiveOf(from) ?? from, to);
}

/** The unknown type that a wildcard stands for. */
export class CapturedType extends TypeVariable {
  constructor(
    readonly wildcard: WildcardType,
    declaredBounds: () => readonly JType[] = () => [],
  ) {
    super(wildcard.typeName, undefined, () => {
      const extra = declaredBounds().filter((bound) => !isErasedSubtype(wildcard.upper, bound.erasure));
      return wildcard.upper === objectClass() ? extra : [wildcard.upper, ...extra];
    });
  }
}

/** Replaces the wildcards among a type's own arguments by variables. */
export function capture(type: JType): JType {
  if (!(type instanceof ParameterizedType) || !type.typeArguments.some((each) => each instanceof WildcardType))
    return type;
  const boundsAt = (index: number): JType[] =>
    (type.raw.typeParameters[index]?.bounds ?? []).map((bound) => substitute(bound, bindingsOf(captured)));
  const typeArguments = type.typeArguments.map((each, index) =>
    each instanceof WildcardType ? new CapturedType(each, () => boundsAt(index)) : each,
  );
  const captured: ParameterizedType = new ParameterizedType(type.raw, typeArguments, type.outer);
  return captured;
}

export function intersection(types: readonly JType[]): JType {
  if (types.length <= 1) return types[0] ?? objectClass();
  return new TypeVariable(types.map((type) => type.typeName).join(' & '), undefined, () => types);
}

/** The type that has all of these. Of two with one erasure, the one with type arguments is kept. */
export function greatestLowerBound(all: readonly JType[]): JType {
  const isParameterized = (type: JType): boolean => type instanceof ParameterizedType;
  const types = [...all.filter(isParameterized), ...all.filter((type) => !isParameterized(type))];
  const isImplied = (type: JType, index: number): boolean =>
    types.some((other, at) => (other.erasure === type.erasure ? at < index : isErasedSubtype(other, type.erasure)));
  return intersection(types.filter((type, index) => !isImplied(type, index)));
}

/** The most specific type that all of these reference types have. */
export function leastUpperBound(all: readonly JType[], depth = 0): JType {
  const types = all.filter((type) => type !== NULL_TYPE && type !== NEVER_TYPE);
  const [first] = types;
  if (!first) return objectClass();
  if (types.every((type) => type.equals(first))) return first;
  const components = types.flatMap((type) => componentOf(type) ?? []).filter((component) => !isPrimitive(component));
  if (components.length === types.length) return arrayOf(leastUpperBound(components, depth));
  const candidates = new Set([
    ...classTypesOf(first).flatMap((type) => [...type.erasure.ancestors]),
    ...types.map((type) => type.erasure),
  ]);
  const shared = [...candidates].filter((cls) => types.every((type) => isErasedSubtype(type, cls)));
  const minimal = shared.filter((cls) => !shared.some((other) => other !== cls && other.isSubclassOf(cls)));
  return intersection(minimal.map((cls) => mergeArguments(cls, types, depth)));
}

function mergeArguments(cls: JClass, types: readonly JType[], depth: number): JType {
  const views = types.map((type) => asSupertype(type, cls));
  if (!views.every((view) => view instanceof ParameterizedType)) return cls;
  const merged = cls.typeParameters.map((_, index) => {
    const column = views.map((view) => view.typeArguments[index]);
    if (column.every((argument) => argument.equals(column[0]))) return column[0];
    // `Integer` and `Double` share `Comparable<? extends Number & Comparable<…>>`, which never ends.
    if (depth >= 2) return new WildcardType();
    return new WildcardType(
      leastUpperBound(
        column.map((each) => (each instanceof WildcardType ? each.upper : each)),
        depth + 1,
      ),
    );
  });
  return new ParameterizedType(cls, merged);
}
