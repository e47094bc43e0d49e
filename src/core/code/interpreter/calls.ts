import type { JClass } from '../../jvm/class.ts';
import { implementationOf } from '../../jvm/dispatch.ts';
import { reserve } from '../../jvm/environment.ts';
import { construct, invokeLibrarySuper, runSuperConstructor } from '../../jvm/instance.ts';
import { JLambda } from '../../jvm/lambda.ts';
import type { Invoke, JMethod } from '../../jvm/member.ts';
import type { HasFields, JRef, JValue } from '../../jvm/object.ts';
import { unsupported } from '../../jvm/refusal.ts';
import { classOf, requireNonNull } from '../../jvm/values.ts';
import type { IrOf } from '../ir/nodes.ts';
import type { Frame } from '../../jvm/frame.ts';
import { compileClosure } from './function.ts';
import { payingForTexts } from './prices.ts';
import type { Code, Scope } from './scope.ts';

const OBJECT_BYTES = 64;

const evaluateAll = (args: readonly Code[], frame: Frame): JValue[] => args.map((arg) => arg(frame));

/** The usual numbers of arguments are passed without building an array. */
function applying(invoke: Invoke, args: readonly Code[]): Code {
  const [first, second, third] = args;
  switch (args.length) {
    case 0:
      return () => invoke();
    case 1:
      return (frame) => invoke(first(frame));
    case 2:
      return (frame) => invoke(first(frame), second(frame));
    case 3:
      return (frame) => invoke(first(frame), second(frame), third(frame));
    default:
      return (frame) => invoke(...evaluateAll(args, frame));
  }
}

/** As `applying`, for a body that is chosen once the arguments are evaluated, perhaps by the first of them. */
function dispatching(bodyFor: (first: JValue) => Invoke, args: readonly Code[]): Code {
  const [first, second, third] = args;
  switch (args.length) {
    case 1:
      return (frame) => {
        const a = first(frame);
        return bodyFor(a)(a);
      };
    case 2:
      return (frame) => {
        const a = first(frame);
        const b = second(frame);
        return bodyFor(a)(a, b);
      };
    case 3:
      return (frame) => {
        const a = first(frame);
        const b = second(frame);
        const c = third(frame);
        return bodyFor(a)(a, b, c);
      };
    default:
      return (frame) => {
        const values = evaluateAll(args, frame);
        return bodyFor(values[0])(...values);
      };
  }
}

function bodyOf(method: JMethod): Invoke {
  const refuse = (): never => {
    throw unsupported(`${method.owner.simpleName}.${method.signature}`);
  };
  return method.invoke ?? refuse;
}

export function compileCall({ method, receiver, args, direct }: IrOf<'call'>, scope: Scope): Code {
  const operands = payingForTexts(method, scope.operands(receiver ? [receiver, ...args] : args));
  if (receiver) return direct ? dispatching(directBody(method), operands) : virtualCall(method, operands);
  const invoke = bodyOf(method);
  if (method.owner.origin === 'library') return applying(invoke, operands);
  return dispatching(() => {
    method.owner.initialize();
    return invoke;
  }, operands);
}

function directBody(method: JMethod): (receiver: JValue) => Invoke {
  const own = bodyOf(method);
  const invoke: Invoke =
    method.owner.origin === 'library' ? (...args) => invokeLibrarySuper(method.name, own, args) : own;
  return (receiver) => {
    requireNonNull(receiver);
    return invoke;
  };
}

function virtualCall(method: JMethod, operands: readonly Code[]): Code {
  // Most call sites only ever see one class.
  let lastClass: JClass | undefined;
  let lastBody: Invoke;
  function bodyFor(receiver: JValue): Invoke {
    const cls = classOf(receiver as JRef);
    if (cls !== lastClass) {
      lastBody = implementationOf(cls, method);
      lastClass = cls;
    }
    return lastBody;
  }
  if (operands.length > 1) return dispatching(bodyFor, operands);
  // Most calls in an adapter have no arguments. Only from here can the engine inline `bodyFor`.
  const [target] = operands;
  return (frame) => {
    const receiver = target(frame);
    return bodyFor(receiver)(receiver);
  };
}

export function compileNative(node: IrOf<'native'>, scope: Scope): Code {
  return applying(node.run as Invoke, scope.operands(node.args));
}

export function compileNew(node: IrOf<'new'>, scope: Scope): Code {
  const args = scope.operands(node.args);
  const { owner } = node.constructor;
  if (owner.origin === 'source') {
    return (frame) => {
      owner.initialize();
      return construct(node.constructor, evaluateAll(args, frame));
    };
  }
  const create = applying(bodyOf(node.constructor), payingForTexts(node.constructor, args));
  return (frame) => {
    reserve(OBJECT_BYTES);
    return create(frame);
  };
}

export function compileChainConstructor(node: IrOf<'chainConstructor'>, scope: Scope): Code {
  const slot = scope.slotOf(node.self);
  const args = scope.operands(node.args);
  return (frame) =>
    (frame.slots[slot] = runSuperConstructor(
      frame.slots[slot] as HasFields,
      node.constructor,
      evaluateAll(args, frame),
    ));
}

export function compileLambda(node: IrOf<'lambda'>, scope: Scope): Code {
  const close = compileClosure(node.function, scope);
  return (frame) => {
    reserve(2 * OBJECT_BYTES);
    return new JLambda(node.functionalInterface, close(frame), node.at);
  };
}
