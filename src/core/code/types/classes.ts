import { JClass } from '../../jvm/class.ts';
import type { JMethod } from '../../jvm/member.ts';
import { Modifier } from '../../jvm/modifiers.ts';
import { componentOf, type JType, ParameterizedType, WildcardType } from '../../jvm/types.ts';

/** `Outer.Inner`: a class as code in its own package spells it. */
export function sourceName(cls: JClass): string {
  return cls.enclosing ? `${sourceName(cls.enclosing)}.${cls.simpleName}` : cls.simpleName;
}

/** As code spells it before a member's name, which in Kotlin leaves a companion out. */
export const ownerName = (cls: JClass): string => sourceName(cls).replace(/\.Companion$/, '');

/** The classes that a type mentions, its type arguments and components included. */
export function classesIn(type: JType): JClass[] {
  const inner = componentOf(type) ?? (type instanceof WildcardType ? type.upper : undefined);
  if (inner) return classesIn(inner);
  if (type instanceof ParameterizedType) return [type.raw, ...type.typeArguments.flatMap(classesIn)];
  return type instanceof JClass ? [type] : [];
}

/** By binary name. The class itself counts. */
export const hasAncestorMatching = (cls: JClass, pattern: RegExp): boolean =>
  [...cls.ancestors].some(({ name }) => pattern.test(name));

/** Kotlin's library is source too, but not the user's. */
export const isUsers = ({ origin, name }: JClass): boolean => origin === 'source' && !name.startsWith('kotlin.');

/** The user's classes that a type mentions. */
export const modelsIn = (type: JType): JClass[] => classesIn(type).filter(isUsers);

/** Whether `new` can make one of the user's. */
export const isUsersConcrete = (cls: JClass): boolean =>
  isUsers(cls) && cls.kind === 'class' && !(cls.modifiers & Modifier.abstract);

export const erasedParametersOf = ({ parameterTypes }: JMethod): JClass[] => parameterTypes.map((type) => type.erasure);
