import { cached } from '../common/lazy.ts';
import { classNamed } from './class-table.ts';
import { JClass } from './class.ts';
import { implementationOf, overrides } from './dispatch.ts';
import { nullPointer } from './exception.ts';
import { type Invoke, JMethod } from './member.ts';
import { Modifier } from './modifiers.ts';
import { JObject, type JValue } from './object.ts';
import type { CodeRange } from './refusal.ts';
import { objectClass } from './types.ts';

/** An instance of a functional interface. Its body takes and returns what the interface's erased method does. */
export class JLambda extends JObject {
  /** Where the user wrote it. */
  readonly at: CodeRange | undefined;
  private readonly lambdaClass: JClass;

  constructor(
    functionalInterface: JClass,
    readonly body: Invoke,
    at?: CodeRange,
  ) {
    super();
    this.lambdaClass = cached(lambdaClasses, functionalInterface, () => defineLambdaClass(functionalInterface));
    this.at = at;
  }

  override get cls(): JClass {
    return this.lambdaClass;
  }
}

/** How library code makes one: `lambda('java.util.Comparator', (a: JRef, b: JRef) => …)`. */
export function lambda(interfaceName: string, body: (...args: never[]) => JValue | void): JLambda {
  return new JLambda(classNamed(interfaceName), body as Invoke);
}

/**
 * How library code calls one, be it a lambda or an instance of a user's class.
 * @throws NullPointerException for null.
 */
export function functionOf<R extends JValue | void = JValue>(
  target: JObject | null,
  interfaceName: string,
): (...args: JValue[]) => R {
  if (target === null) throw nullPointer();
  const functionalInterface = classNamed(interfaceName);
  if (target instanceof JLambda && target.cls.genericInterfaces[0] === functionalInterface) {
    return target.body as (...args: JValue[]) => R;
  }
  const invoke = implementationOf(target.cls, functionalMethodOf(functionalInterface) as JMethod);
  // A bound function takes no frame on the stack.
  return invoke.bind(undefined, target) as (...args: JValue[]) => R;
}

const lambdaClasses = new WeakMap<JClass, JClass>();
const functionalMethods = new WeakMap<JClass, JMethod[]>();

/** The one abstract method of an interface; undefined if it has none or several. */
export function functionalMethodOf(cls: JClass): JMethod | undefined {
  if (cls.kind !== 'interface') return undefined;
  const methods = cached(functionalMethods, cls, () => {
    const all = [objectClass(), ...cls.ancestors].flatMap((ancestor) => ancestor.methods);
    const isFirst = (method: JMethod): boolean =>
      all.find((other) => other.name === method.name && overrides(other, method, cls)) === method;
    return all.filter((method) => method.isAbstract && isFirst(method));
  });
  return methods.length === 1 ? methods[0] : undefined;
}

function defineLambdaClass(functionalInterface: JClass): JClass {
  const declared = functionalMethodOf(functionalInterface);
  if (!declared) throw new Error(`${functionalInterface.name} is not a functional interface`);
  const { name, parameterTypes, returnType } = declared;
  const invoke: Invoke = (receiver, ...args) => (receiver as JLambda).body(...args);
  return new JClass({
    name: `${functionalInterface.name}$$Lambda`,
    simpleName: `${functionalInterface.simpleName}$$Lambda`,
    kind: 'class',
    modifiers: Modifier.final,
    origin: functionalInterface.origin,
    supertypes: () => ({ superclass: objectClass(), interfaces: [functionalInterface] }),
    members: (owner) => ({
      fields: [],
      constructors: [],
      methods: [new JMethod({ owner, name, modifiers: Modifier.public, parameterTypes, returnType, invoke })],
    }),
  });
}
