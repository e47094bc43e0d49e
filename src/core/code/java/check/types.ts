// Where two types surely do not fit. Inference here may be looser than the compiler's, so any doubt is let through.
import { JClass } from '../../../jvm/class.ts';
import { asSupertype } from '../../../jvm/generics.ts';
import { Modifier } from '../../../jvm/modifiers.ts';
import type { CodeRange, Refusal } from '../../../jvm/refusal.ts';
import {
  type JType,
  objectClass,
  ParameterizedType,
  shortTypeName,
  TypeVariable,
  WildcardType,
} from '../../../jvm/types.ts';
import { classesIn } from '../../types/classes.ts';
import { variablesIn } from '../../types/inference.ts';
import { mistake } from '../../types/mistakes.ts';
import { CapturedType, isValueClass, NEVER_TYPE, NULL_TYPE } from '../../types/relations.ts';
import type { Syntax } from '../syntax.ts';
import { hasKnownAncestry } from './certainty.ts';

const isSure = (cls: JClass): boolean => cls !== NULL_TYPE && cls !== NEVER_TYPE && hasKnownAncestry(cls);

/** Not one that inference made, for an unknown, a wildcard or an intersection. */
const isDeclaredVariable = (type: JType): boolean =>
  type.constructor === TypeVariable && !type.typeName.includes(' & ');

/** Whether a value of a class is put where only a `T`, or the unknown type behind `? extends`, may stand. */
export function isNoValueOf(type: JType, target: JType): boolean {
  const isOpaque = isDeclaredVariable(target) || (target instanceof CapturedType && !target.wildcard.lower);
  return isOpaque && (type instanceof JClass || type instanceof ParameterizedType) && isSure(type.erasure);
}

export function requireWithinBounds(type: JType, at: CodeRange | undefined): void {
  if (!(type instanceof ParameterizedType)) return;
  type.typeArguments.forEach((argument, index) => {
    const bound = type.raw.typeParameters[index]?.bounds.find((each) => areDisjoint(argument, each));
    if (bound) throw mistake(`${shortTypeName(argument)} is not within the bound ${shortTypeName(bound)}`, at);
  });
}

export const hasErasedArguments = (type: JType): boolean =>
  type instanceof ParameterizedType && !type.typeArguments.every((each) => each instanceof WildcardType);

export const refuseErased = (type: JType, node: Syntax): Refusal =>
  node.mistake(`${shortTypeName(type)} is erased, so nothing can be tested against it`);

/** Whether no object can be of both reference types, so that a cast, `instanceof` or `==` between them is rejected. */
export function areDisjoint(first: JType, second: JType): boolean {
  if ([first, second].some((type) => type instanceof TypeVariable || type instanceof WildcardType)) return false;
  const [a, b] = [first.erasure, second.erasure];
  if (a.component && b.component) {
    const hasPrimitive = a.component.isPrimitive || b.component.isPrimitive;
    return hasPrimitive ? a !== b : areDisjoint(a.component, b.component);
  }
  if (!isSure(a) || !isSure(b) || a.isSubclassOf(b) || b.isSubclassOf(a)) return false;
  if (!a.isInterface && !b.isInterface) return true;
  if (a.component || b.component) return true;
  const [cls, wanted] = a.isInterface ? [b, a] : [a, b];
  // The library may leave an interface out of one of its own classes.
  const listsAll =
    cls.origin === 'source' ||
    wanted.origin === 'source' ||
    (isValueClass(cls) && wanted.name.startsWith('java.util.'));
  return (cls.modifiers & Modifier.final) !== 0 && listsAll;
}

/** Whether a class has one class as a type argument where a value that is tested for it has another. */
export function haveOtherClasses(tested: JType, known: JType): boolean {
  const view = known instanceof ParameterizedType ? asSupertype(tested, known.raw) : undefined;
  if (!(view instanceof ParameterizedType && known instanceof ParameterizedType)) return false;
  const isPlain = (type: JType): boolean => type instanceof JClass && type !== objectClass() && isSure(type);
  return view.typeArguments.some((own, index) => {
    const given = known.typeArguments[index];
    return isPlain(own) && isPlain(given) && own !== given;
  });
}

/** Whether the type arguments of a value contradict those of its target. An inferred `Object` may stand for more. */
export function hasOtherArguments(type: JType, target: JType, isSpelled: boolean): boolean {
  if (!(target instanceof ParameterizedType) || type instanceof TypeVariable) return false;
  const view = asSupertype(type, target.raw);
  if (!(view instanceof ParameterizedType)) return false;
  const isPlain = (each: JType): boolean =>
    variablesIn(each).length === 0 && classesIn(each).every((cls) => isSure(cls) && cls.nesting !== 'anonymous');
  const differs = (given: JType, wanted: JType): boolean => {
    if (given instanceof WildcardType || !isPlain(given) || (given === objectClass() && !isSpelled)) return false;
    if (!isPlain(wanted)) return isDeclaredVariable(wanted);
    if (wanted instanceof WildcardType) return !wanted.lower && areDisjoint(given, wanted.upper);
    if (given.erasure !== wanted.erasure) return true;
    return !(given instanceof JClass) && hasOtherArguments(given, wanted, isSpelled);
  };
  return view.typeArguments.some((given, index) => differs(given, target.typeArguments[index] ?? given));
}
