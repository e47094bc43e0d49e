import { nullPointer } from '../../../jvm/exception.ts';
import type { Invoke, JMethod } from '../../../jvm/member.ts';
import { unsupported } from '../../../jvm/refusal.ts';
import { objectClass } from '../../../jvm/types.ts';
import { NATIVES } from '../natives.ts';
import { REFLECTION_NATIVES } from '../reflection.ts';
import { erasureOf } from '../types/jvm-types.ts';
import { excludesNull } from '../types/types.ts';
import { annotationText } from './declarations.ts';
import type { SourceFunction } from './source-function.ts';
import { inputTypesOf } from './symbols.ts';

/** The Java method behind a member of a class such as `List`. `@Jvm` gives its name where that differs. */
export function findMappedMethod(member: SourceFunction): JMethod | undefined {
  const name = annotationText(member.property?.node ?? member.node, 'Jvm') ?? member.name;
  const takesPrimitives = member.parameters.map(({ type }) => erasureOf(type).isPrimitive);
  const isMatch = ({ parameterTypes, isStatic }: JMethod): boolean =>
    !isStatic &&
    parameterTypes.length === takesPrimitives.length &&
    parameterTypes.every((type, index) => type.erasure.isPrimitive === takesPrimitives[index]);
  return [...member.host.ancestors, objectClass()]
    .flatMap((owner) => (owner.kind === 'missing' ? [] : owner.methodsNamed(name)))
    .find(isMatch);
}

export function mappedMethodOf(member: SourceFunction): JMethod {
  const method = findMappedMethod(member);
  if (!method) throw unsupported(`${member.host.simpleName}.${member.name}`);
  return method;
}

/** The TypeScript behind an `external` function of the standard library. */
export function nativeBodyOf(source: SourceFunction): Invoke {
  const { name, home } = source;
  const body = home.file.isLibrary
    ? (({ ...NATIVES, ...REFLECTION_NATIVES } as typeof NATIVES)[name] as Invoke)
    : undefined;
  const guarded = inputTypesOf(source).flatMap((type, index) => (excludesNull(type) ? index : []));
  return (...args) => {
    if (!body) throw unsupported(`The external function ${name}`);
    for (const index of guarded) if (args[index] === null) throw nullPointer();
    return body(...args);
  };
}
