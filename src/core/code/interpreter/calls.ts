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
import type { Frame } from './frame.ts';
import { compileClosure } from './function.ts';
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

function bodyOf(method: JMethod): Invoke {
  const refuse = (): never => {
    throw unsupported(`${method.owner.simpleName}.${method.signature}`);
  };
  return method.invoke ?? refuse;
}

export function compileCall(node: IrOf<'call'>, scope: Scope): Code {
  const { method } = node;
  const { owner } = method;
  if (node.receiver && !node.direct)
    return compileVirtualCall(method, scope.operand(node.receiver), scope.operands(node.args));
  const args = scope.operands(node.receiver ? [node.receiver, ...node.args] : node.args);
  const invoke = bodyOf(method);
  if (node.receiver) {
    return (frame) => {
      const values = evaluateAll(args, frame);
      requireNonNull(values[0]);
      return owner.origin === 'library' ? invokeLibrarySuper(method.name, invoke, values) : invoke(...values);
    };
  }
  if (owner.origin === 'library') return applying(invoke, args);
  return (frame) => {
    const values = evaluateAll(args, frame);
    owner.initialize();
    return invoke(...values);
  };
}

function compileVirtualCall(method: JMethod, receiver: Code<JRef>, args: readonly Code[]): Code {
  // Most call sites only ever see one class.
  let lastClass: JClass | undefined;
  let lastBody: Invoke;
  const bodyFor = (target: JRef): Invoke => {
    const cls = classOf(target);
    if (cls !== lastClass) {
      lastBody = implementationOf(cls, method);
      lastClass = cls;
    }
    return lastBody;
  };
  const [first] = args;
  if (args.length === 0) {
    return (frame) => {
      const target = receiver(frame);
      return bodyFor(target)(target);
    };
  }
  if (args.length === 1) {
    return (frame) => {
      const target = receiver(frame);
      const value = first(frame);
      return bodyFor(target)(target, value);
    };
  }
  return (frame) => {
    const target = receiver(frame);
    const values = evaluateAll(args, frame);
    return bodyFor(target)(target, ...values);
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
  const create = applying(bodyOf(node.constructor), args);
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
    return new JLambda(node.functionalInterface, close(frame));
  };
}
