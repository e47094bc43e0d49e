import type { Language } from '../code/language.ts';
import { sourceName } from '../code/types/classes.ts';
import type { JClass } from '../jvm/class.ts';
import { componentOf, type JType, objectClass, ParameterizedType, WildcardType } from '../jvm/types.ts';

const KOTLIN_NAMES: Readonly<Record<string, string | undefined>> = {
  Object: 'Any',
  Integer: 'Int',
  Character: 'Char',
};

/** A type as people write it in a language. Each class has its package only where `isPlain` says that it needs it. */
export function typeText(type: JType, language: Language, isPlain: (cls: JClass) => boolean): string {
  const textOf = (part: JType): string => typeText(part, language, isPlain);
  const component = componentOf(type);
  if (component) {
    if (language === 'java') return `${textOf(component)}[]`;
    return component.erasure.isPrimitive ? `${textOf(component)}Array` : `Array<${textOf(component)}>`;
  }
  if (type instanceof ParameterizedType) return `${textOf(type.raw)}<${type.typeArguments.map(textOf).join(', ')}>`;
  if (type instanceof WildcardType) {
    // Kotlin puts one in where the source has none. In Java it stays, since an adapter may be registered for just that type.
    if (language === 'kotlin') return textOf(type.upper);
    if (type.lower) return `? super ${textOf(type.lower)}`;
    return type.upper === objectClass() ? '?' : `? extends ${textOf(type.upper)}`;
  }
  const cls = type.erasure;
  if (language === 'kotlin' && (cls.isPrimitive || cls.name === `java.lang.${cls.simpleName}`))
    return KOTLIN_NAMES[cls.simpleName] ?? cls.simpleName.replace(/^./, (letter) => letter.toUpperCase());
  return cls.isPrimitive || isPlain(cls) ? sourceName(cls) : qualifiedName(cls);
}

export function qualifiedName(cls: JClass): string {
  return cls.enclosing ? `${qualifiedName(cls.enclosing)}.${cls.simpleName}` : cls.name;
}

/** Equal for two types that Gson reads alike, in whichever language they are written. */
export const typeKey = (type: JType): string => typeText(type, 'kotlin', () => false);
