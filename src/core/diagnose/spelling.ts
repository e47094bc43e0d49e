import type { Language } from '../code/language.ts';
import { isUsers, sourceName } from '../code/types/classes.ts';
import { JClass } from '../jvm/class.ts';
import type { JField } from '../jvm/member.ts';
import { boxedClass, unboxedClass } from '../jvm/primitives.ts';
import { componentOf, type JType, ParameterizedType, WildcardType } from '../jvm/types.ts';

const KOTLIN_NAMES: Readonly<Record<string, string | undefined>> = { Integer: 'Int', Character: 'Char', Object: 'Any' };

/** By Java's primitives. */
export const BOXES = new Map(
  ['Boolean', 'Byte', 'Short', 'Long', 'Float', 'Double'].map((box) => [box.toLowerCase(), box]),
)
  .set('int', 'Integer')
  .set('char', 'Character');

/** Only Kotlin knows whether a field is nullable. */
export const languageOfField = ({ source }: JField): Language => (source?.isNullable === undefined ? 'java' : 'kotlin');

/** A type as a type argument would spell it. */
export function spellType(type: JType, language: Language): string {
  if (type instanceof WildcardType) return spellType(type.upper, language);
  if (type instanceof ParameterizedType) {
    return `${sourceName(type.raw)}<${type.typeArguments.map((each) => spellType(each, language)).join(', ')}>`;
  }
  const component = componentOf(type);
  // The user's own `Character` is no `Char`.
  if (!component && type instanceof JClass && isUsers(type)) return sourceName(type);
  if (!component) return spellName(type instanceof JClass ? sourceName(boxedClass(type)) : type.typeName, language);
  const isPrimitive = component.erasure.isPrimitive;
  if (language === 'java') return `${isPrimitive ? component.typeName : spellType(component, language)}[]`;
  return isPrimitive ? `${spellType(component, language)}Array` : `Array<${spellType(component, language)}>`;
}

/** A type as a field would spell it. */
export function spellDeclared(type: JType, language: Language): string {
  return language === 'java' && type.erasure.isPrimitive ? type.typeName : spellType(type, language);
}

/** A Java class name in either language. */
export function spellName(javaName: string, language: Language): string {
  return (language === 'kotlin' && KOTLIN_NAMES[javaName]) || javaName;
}

export function primitiveName(boxName: string): string {
  return [...BOXES].find(([, box]) => box === boxName)?.[0] ?? boxName;
}

/** The simple names by which either language may call a class. */
export function namesOf(cls: JClass): string[] {
  const box = boxedClass(cls).simpleName;
  return [...new Set([unboxedClass(cls).simpleName, box, spellName(box, 'kotlin')])];
}

/** A literal that a variable of this type can start with. */
export function zeroLiteral(typeName: string): string | undefined {
  const literals: Record<string, string> = {
    int: '0',
    integer: '0',
    short: '0',
    byte: '0',
    long: '0L',
    double: '0.0',
    float: '0f',
    boolean: 'false',
    string: '""',
  };
  const key = typeName.toLowerCase();
  return Object.hasOwn(literals, key) ? literals[key] : undefined;
}
