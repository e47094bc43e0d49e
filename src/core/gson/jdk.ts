// Gson reaches most JDK classes as any Java code would: by their methods' signatures.
import { cached } from '../common/lazy.ts';
import { classNamed } from '../jvm/class-table.ts';
import type { JClass } from '../jvm/class.ts';
import { implementationOf } from '../jvm/dispatch.ts';
import { construct } from '../jvm/instance.ts';
import type { Invoke, JMethod } from '../jvm/member.ts';
import type { JObject, JRef, JValue } from '../jvm/object.ts';
import { unsupported } from '../jvm/refusal.ts';
import { classOf } from '../jvm/values.ts';

/** `parameters` are the simple names of the constructor's parameter types, as in `'int, String'`. */
export function newObject<T extends JRef = JObject>(className: string, parameters = '', ...args: JValue[]): T {
  const constructor = classNamed(className).constructors.find(({ signature }) => signature === `<init>(${parameters})`);
  if (!constructor) throw unsupported(`new ${className}(${parameters})`);
  return construct(constructor, args) as T;
}

export function callStatic<T extends JValue = JObject>(className: string, signature: string, ...args: JValue[]): T {
  return (findMethod(classNamed(className), signature).invoke as Invoke)(...args) as T;
}

export function call<T extends JValue | void = JObject>(receiver: JRef, signature: string, ...args: JValue[]): T {
  const cls = classOf(receiver);
  return implementationOf(cls, findMethod(cls, signature))(receiver, ...args) as T;
}

const methodsByClass = new WeakMap<JClass, Map<string, JMethod>>();

function findMethod(cls: JClass, signature: string): JMethod {
  return cached(
    cached(methodsByClass, cls, () => new Map()),
    signature,
    () => {
      const name = signature.slice(0, signature.indexOf('('));
      const methods = [...cls.ancestors].flatMap((ancestor) => ancestor.methodsNamed(name));
      const method = methods.find((each) => each.signature === signature);
      if (!method) throw unsupported(`${cls.simpleName}.${signature}`);
      return method;
    },
  );
}
