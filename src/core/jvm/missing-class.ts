import { JClass } from './class.ts';
import { cached } from './lazy.ts';
import { Modifier } from './modifiers.ts';
import { type CodeRange, Refusal, unsupported } from './refusal.ts';
import { objectClass } from './types.ts';

const PLATFORM_PACKAGE = /^(java|javax|kotlin|com\.google\.gson)\./;

/** Stands for a class that code names and nobody defines. It can be passed around, and refuses once it is looked into. */
export function missingClass(name: string, at?: CodeRange): JClass {
  return new JClass({
    name,
    simpleName: name.slice(name.lastIndexOf('.') + 1),
    kind: 'missing',
    modifiers: Modifier.public,
    origin: 'source',
    at,
    supertypes: () => ({ superclass: objectClass(), interfaces: [] }),
    members: (cls) => {
      throw refuseMissing(cls);
    },
  });
}

export function refuseMissing(cls: JClass, at: CodeRange | undefined = cls.at): Refusal {
  if (PLATFORM_PACKAGE.test(cls.name) || !cls.at) return unsupported(`The class ${cls.name}`, at);
  return new Refusal('missing', `The class ${cls.name} is missing: paste it too`, at);
}

const undefinedClasses = new Map<string, JClass>();

/** For a name in a library declaration that the library does not define. */
export function undefinedClass(name: string): JClass {
  return cached(undefinedClasses, name, () => missingClass(name));
}
