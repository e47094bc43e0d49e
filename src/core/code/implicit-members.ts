// What both compilers add to a class without being asked.
import { JArray } from '../jvm/array.ts';
import type { Annotation, JClass } from '../jvm/class.ts';
import { enumConstants, enumValueOf } from '../jvm/enum.ts';
import { JavaException } from '../jvm/exception.ts';
import { type Invoke, JMethod, type MethodDefinition } from '../jvm/member.ts';
import { Modifier } from '../jvm/modifiers.ts';
import type { JValue } from '../jvm/object.ts';
import { fromEngineError, isThrown } from '../jvm/throwable.ts';
import { type JType, stringClass } from '../jvm/types.ts';

export function publicMethod(
  owner: JClass,
  name: string,
  parameterTypes: readonly JType[],
  returnType: JType,
  invoke: (...args: never[]) => JValue,
  details?: Partial<MethodDefinition>,
): JMethod {
  const modifiers = Modifier.public | (details?.modifiers ?? 0);
  return new JMethod({ ...details, owner, name, modifiers, parameterTypes, returnType, invoke: invoke as Invoke });
}

/** None unless the class is an enum. */
export function enumMethodsOf(cls: JClass): JMethod[] {
  if (cls.kind !== 'enum') return [];
  const asStatic = { modifiers: Modifier.static };
  return [
    publicMethod(cls, 'values', [], cls.arrayClass, () => new JArray(cls, enumConstants(cls)), asStatic),
    publicMethod(cls, 'valueOf', [stringClass()], cls, (name: string | null) => enumValueOf(cls, name), asStatic),
  ];
}

export function annotationElement(owner: JClass, name: string, type: JType, defaultValue?: () => JValue): JMethod {
  const read = (annotation: Annotation): JValue => annotation.get(name);
  return publicMethod(owner, name, [], type, read, { modifiers: Modifier.abstract, defaultValue });
}

/** The hash code of a record or a data class, from those of its parts. An array's starts from 1. */
export const combinedHash = (hashes: readonly number[], seed = 0): number =>
  hashes.reduce((hash, next) => (Math.imul(hash, 31) + next) | 0, seed);

/** As the JVM does, it wraps whatever is thrown, unless that is an `Error`. */
export function runStaticInitializer(initializer: () => unknown): void {
  try {
    initializer();
  } catch (thrown) {
    const error = fromEngineError(thrown);
    if (!(error instanceof JavaException) || Boolean(isThrown(error, 'java.lang.Error'))) throw error;
    throw new JavaException('java.lang.ExceptionInInitializerError', null, error);
  }
}
