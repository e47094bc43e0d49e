import { cached, lazy } from '../common/lazy.ts';
import { boxerFor, unbox } from './boxes.ts';
import { classNamed } from './class-table.ts';
import type { JClass } from './class.ts';
import { asSupertype, bindingsOf, declaredType, substitute } from './generics.ts';
import type { Invoke, JMethod } from './member.ts';
import { Modifier } from './modifiers.ts';
import type { JRef, JValue } from './object.ts';
import { boxedClass } from './primitives.ts';
import { Refusal, unsupported } from './refusal.ts';
import { objectClass, TypeVariable } from './types.ts';
import { checkCast, classOf } from './values.ts';

const implementations = new WeakMap<JClass, WeakMap<JMethod, Invoke>>();

const interceptors = new Map<string, (cls: JClass, method: JMethod, body: Invoke) => Invoke>();

/** Lets the library stand around the virtual calls that code makes to methods of one name in the user's classes. */
export function interceptCalls(name: string, wrap: (cls: JClass, method: JMethod, body: Invoke) => Invoke): void {
  interceptors.set(name, wrap);
}

/** What a virtual call of `method` runs on an instance of `cls`. */
export function implementationOf(cls: JClass, method: JMethod): Invoke {
  return cached(
    cached(implementations, cls, () => new WeakMap()),
    method,
    () => {
      const body = bodyOf(cls, method);
      return (cls.origin === 'source' && interceptors.get(method.name)?.(cls, method, body)) || body;
    },
  );
}

/** As `implementationOf`, but never intercepted. */
export function bodyOf(cls: JClass, method: JMethod): Invoke {
  const target = findOverride(cls, method);
  if (target) return bridge(method, target);
  if (cls.origin === 'library') throw unsupported(`${cls.simpleName}.${method.signature}`);
  throw new Refusal('invalid', `${cls.simpleName || cls.name} does not implement ${method.signature}`, cls.at);
}

/** The most specific method with a body that `cls` has for `method`, which may be `method` itself. */
export function findOverride(cls: JClass, method: JMethod): JMethod | undefined {
  if (method.modifiers & Modifier.private) return method;
  for (const ancestor of cls.isInterface ? [objectClass(), ...cls.ancestors] : cls.ancestors) {
    if (ancestor.kind === 'missing' && isBeyondMissing(method)) continue;
    const found = ancestor.methodsNamed(method.name).find((each) => each.invoke && overrides(each, method, cls));
    if (found) return found;
  }
  return undefined;
}

/** Whether no missing superclass could override it. */
function isBeyondMissing({ owner, invoke, modifiers, name }: JMethod): boolean {
  return owner.origin === 'source' ? invoke !== undefined : (modifiers & Modifier.final) !== 0 || name === 'getClass';
}

/** Whether the two are the same method to an instance of `cls`. */
export function overrides(candidate: JMethod, method: JMethod, cls: JClass): boolean {
  if (candidate === method) return true;
  if (candidate.isStatic || candidate.modifiers & Modifier.private) return false;
  if (candidate.parameterTypes.length !== method.parameterTypes.length) return false;
  return method.parameterTypes.every((type, index) => {
    if (type.erasure === candidate.parameterTypes[index].erasure) return true;
    const [own, inherited] = [parameterIn(cls, candidate, index), parameterIn(cls, method, index)];
    // Kotlin overrides `write(T)` with a primitive parameter.
    return (type instanceof TypeVariable ? boxedClass(own) : own) === inherited;
  });
}

function parameterIn(cls: JClass, method: JMethod, index: number): JClass {
  return substitute(method.parameterTypes[index], bindingsOf(asSupertype(declaredType(cls), method.owner))).erasure;
}

/** Adds the casts and boxing of the compiler's bridge method, where the two erasures differ. */
function bridge(declared: JMethod, target: JMethod): Invoke {
  const invoke = target.invoke as Invoke;
  const wanted = target.parameterTypes.map((type, index) =>
    type.erasure === declared.parameterTypes[index].erasure ? undefined : type.erasure,
  );
  const boxesResult = target.returnType.erasure.isPrimitive && !declared.returnType.erasure.isPrimitive;
  if (!boxesResult && wanted.every((cls) => !cls)) return invoke;
  const box = boxerFor(boxesResult ? target.returnType.erasure : objectClass());
  return (...args) => {
    wanted.forEach((cls, index) => {
      if (!cls) return;
      const argument = checkCast(args[index + 1] as JRef, boxedClass(cls));
      args[index + 1] = cls.isPrimitive ? unbox(argument) : argument;
    });
    return box(invoke(...args));
  };
}

/** A declared method by its `signature`, such as `put(Object, Object)`. */
export function methodOf(cls: JClass, signature: string): JMethod {
  const method = cls.methodsNamed(signature.slice(0, signature.indexOf('('))).find((m) => m.signature === signature);
  if (!method) throw new Error(`${cls.name} declares no ${signature}`);
  return method;
}

/**
 * How library code calls a method that the user's code may implement:
 * `const compareTo = virtualMethod<number>('java.lang.Comparable', 'compareTo(Object)')`.
 */
export function virtualMethod<R extends JValue | void = JValue>(
  className: string,
  signature: string,
): (receiver: JRef, ...args: JValue[]) => R {
  const method = lazy(() => methodOf(classNamed(className), signature));
  return (receiver, ...args) => implementationOf(classOf(receiver), method())(receiver, ...args) as R;
}
