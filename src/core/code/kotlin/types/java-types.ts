import { cached } from '../../../common/lazy.ts';
import { JClass } from '../../../jvm/class.ts';
import { boxedClass, VOID } from '../../../jvm/primitives.ts';
import { componentOf, type JType, ParameterizedType, TypeVariable, WildcardType } from '../../../jvm/types.ts';
import { symbolOf } from '../symbols/java-class.ts';
import { standardLibrary } from '../symbols/standard-library.ts';
import type { ClassSymbol } from '../symbols/symbols.ts';
import { builtIn, builtInName } from './built-in.ts';
import { classType, invariant, type KType, type Projection, STAR, TypeParameter, withMark } from './types.ts';

const parameters = new WeakMap<TypeVariable, TypeParameter>();

export function parameterOf(variable: TypeVariable): TypeParameter {
  return cached(parameters, variable, () => new TypeParameter(variable.name, () => variable.bounds.map(fromJava)));
}

/** The class that Kotlin sees in place of a Java one: `kotlin.String` for `java.lang.String`. */
export function kotlinViewOf(cls: JClass): ClassSymbol {
  return standardLibrary().mappedClass(cls.name) ?? symbolOf(cls);
}

/** A type of a Java declaration, as a platform type. */
export function fromJava(type: JType): KType {
  if (type === VOID) return builtIn('Unit');
  if (type instanceof TypeVariable) return withMark(parameterOf(type).type, '!');
  if (type instanceof WildcardType) return fromJava(type.upper);
  if (type.erasure.isPrimitive) return classType(kotlinViewOf(boxedClass(type.erasure)));
  const component = componentOf(type);
  if (component && !component.erasure.isPrimitive)
    return { ...builtIn('Array', fromJava(component)), mark: '!', fromJava: 'generic' };
  const symbol = kotlinViewOf(type.erasure);
  const plain = withMark(classType(symbol), '!');
  if (type instanceof ParameterizedType)
    return { ...plain, args: type.typeArguments.map(projectionOf), fromJava: 'generic' };
  if (!(type instanceof JClass) || symbol.typeParameters.length === 0) return plain;
  return { ...plain, args: type.typeParameters.map((variable) => invariant(erasedBound(variable))), fromJava: 'raw' };
}

function erasedBound(variable: TypeVariable): KType {
  return fromJava(variable.erasure.typeParameters.length > 0 ? new WildcardType() : variable.erasure);
}

function projectionOf(argument: JType): Projection {
  if (!(argument instanceof WildcardType)) return invariant(fromJava(argument));
  if (argument.lower) return { variance: 'in', type: fromJava(argument.lower) };
  const type = fromJava(argument.upper);
  return builtInName(type) === 'Any' ? STAR : { variance: 'out', type };
}
