import { JClass } from './class.ts';
import {
  arrayOf,
  GenericArrayType,
  type JType,
  objectClass,
  ParameterizedType,
  TypeVariable,
  WildcardType,
} from './types.ts';

export type TypeBindings = ReadonlyMap<TypeVariable, JType>;

/** Replaces the bound variables in `type`; others stay. */
export function substitute(type: JType, bindings: TypeBindings): JType {
  if (type instanceof JClass || bindings.size === 0) return type;
  if (type instanceof TypeVariable) return bindings.get(type) ?? type;
  if (type instanceof GenericArrayType) return arrayOf(substitute(type.component, bindings));
  if (type instanceof ParameterizedType) {
    const typeArguments = type.typeArguments.map((argument) => substitute(argument, bindings));
    return new ParameterizedType(
      type.raw,
      typeArguments,
      type.outer && (substitute(type.outer, bindings) as ParameterizedType),
    );
  }
  // A wildcard of a wildcard collapses: `? extends ? extends A` is `? extends A`, and `? extends ? super A` is `?`.
  const bound = substitute(type.lower ?? type.upper, bindings);
  if (type.lower) return new WildcardType(objectClass(), bound instanceof WildcardType ? bound.lower : bound);
  return new WildcardType(bound instanceof WildcardType ? bound.upper : bound);
}

/** What a type says about the variables of its class, and of the classes around that. */
export function bindingsOf(type: JType | undefined): Map<TypeVariable, JType> {
  if (!(type instanceof ParameterizedType)) return new Map();
  const bindings = bindingsOf(type.outer);
  type.raw.typeParameters.forEach((variable, index) =>
    bindings.set(variable, type.typeArguments[index] ?? objectClass()),
  );
  return bindings;
}

/** A class as its own code sees it: `Box<T>` for `Box`. */
export function declaredType(cls: JClass): JType {
  return cls.typeParameters.length > 0 ? new ParameterizedType(cls, cls.typeParameters) : cls;
}

/**
 * `type` seen as its ancestor `target`: `Collection<String>` for `ArrayList<String>`. The supertypes of a raw type are
 * raw. Undefined if `target` is no ancestor.
 */
export function asSupertype(type: JType, target: JClass): JType | undefined {
  if (type instanceof WildcardType) return asSupertype(type.upper, target);
  if (type instanceof TypeVariable) return firstSupertype(type.bounds, target);
  const cls = type.erasure;
  if (cls === target) return type;
  if (!cls.isSubclassOf(target)) return undefined;
  if (type === cls && cls.typeParameters.length > 0) return target;
  const parents = cls.genericSuperclass ? [cls.genericSuperclass, ...cls.genericInterfaces] : cls.genericInterfaces;
  const inherited = firstSupertype(parents, target);
  return inherited ? substitute(inherited, bindingsOf(type)) : target;
}

function firstSupertype(types: readonly JType[], target: JClass): JType | undefined {
  for (const type of types) {
    const found = asSupertype(type, target);
    if (found) return found;
  }
  return undefined;
}
