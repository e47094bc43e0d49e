import { JArray } from '../../../jvm/array.ts';
import { reserve } from '../../../jvm/environment.ts';
import { declaredType } from '../../../jvm/generics.ts';
import type { JMethod } from '../../../jvm/member.ts';
import type { JType } from '../../../jvm/types.ts';
import { requireNonNull } from '../../../jvm/values.ts';
import { block, native } from '../../ir/build.ts';
import type { Ir } from '../../ir/nodes.ts';
import { callableOf, findMethods, withTypeArguments } from '../../types/members.ts';
import { isPrimitive } from '../../types/relations.ts';
import type { Scope } from '../scope.ts';
import type { Syntax } from '../syntax.ts';
import { resolveType } from '../type-names.ts';
import { castIfNeeded, checked } from './conversions.ts';
import type { Expression, Typed } from './expression.ts';
import { lowerExpression } from './expressions.ts';
import { type Argument, type Invocation, invoke } from './invocation.ts';
import { enclosingInstance, meaningOf, superOf, valueOf } from './names.ts';
import { asReceiverOf } from './sketch.ts';
import { identityOfResult } from './string-identity.ts';
import { noSuchMember, undeclared, unknownName } from './unknown-names.ts';

/** Where a call looks for its method. */
export interface CallTarget {
  readonly type: JType;
  readonly methods: readonly JMethod[];
  /** Absent if a type stands before the dot. */
  readonly receiver?: () => Typed;
  /** Whether the source spells the receiver, which is then evaluated even for a static method. */
  readonly isSpelled?: boolean;
  readonly isSuper?: boolean;
}

export function lowerArguments(list: Syntax | undefined, scope: Scope): Argument[] {
  return (list?.children ?? []).map((node) => ({ value: lowerExpression(node, scope), node }));
}

export function typeArgumentsOf(node: Syntax, scope: Scope): JType[] {
  return (node.child('type_arguments')?.children ?? []).map((type) => resolveType(type, scope));
}

export function lowerCall(node: Syntax, scope: Scope): Expression {
  const name = node.field('name');
  const object = node.optional('object');
  const target = object ? qualifiedTarget(node, object, name.text, scope) : unqualifiedTarget(name, scope);
  if (target.methods.length === 0) throw noSuchMember(target.type, `method ${name.text}`, name, scope);
  return callMethod(target, name, lowerArguments(node.field('arguments'), scope), typeArgumentsOf(node, scope), scope);
}

function cloneArray(array: JArray | null): JArray {
  const { component, items } = requireNonNull(array);
  reserve(items.length * 8);
  return new JArray(component, [...items]);
}

export function qualifiedTarget(node: Syntax, object: Syntax, name: string, scope: Scope): CallTarget {
  const isSuper = node.child('super') !== undefined;
  const meaning = isSuper ? ({ kind: 'value', value: superOf(node, scope) } as const) : meaningOf(object, scope);
  if (meaning.kind === 'package') throw unknownName(meaning.name, object, scope, true);
  if (meaning.kind === 'type') {
    if (meaning.type.erasure.kind === 'missing') throw noSuchMember(meaning.type, name, object, scope);
    return { type: meaning.type, methods: findMethods(meaning.type, name) };
  }
  const receiver = asReceiverOf(name, valueOf(meaning, object, scope), scope);
  if (isPrimitive(receiver.type)) throw object.mistake(`A value of type ${receiver.type.typeName} has no methods`);
  const { type } = receiver;
  return { type, methods: findMethods(type, name), receiver: () => receiver, isSpelled: true, isSuper };
}

function unqualifiedTarget(name: Syntax, scope: Scope): CallTarget {
  for (const entry of scope.entries()) {
    if (entry.kind !== 'class') continue;
    const { cls } = entry.source;
    const methods = findMethods(cls, name.text);
    if (methods.length > 0)
      return { type: declaredType(cls), methods, receiver: () => enclosingInstance(cls, name, scope) };
  }
  const methods = scope.imports
    .staticOwners(name.text)
    .flatMap((owner) => findMethods(owner, name.text))
    .filter((method) => method.isStatic);
  if (methods.length === 0) throw undeclared(`method ${name.text}`, name.text, name, scope);
  return { type: methods[0].owner, methods };
}

export function callMethod(
  target: CallTarget,
  name: Syntax,
  args: readonly Argument[],
  typeArguments: readonly JType[],
  scope: Scope,
): Expression {
  if (target.type.erasure.component && name.text === 'clone' && target.receiver) {
    return { ir: native(cloneArray, checked(target.receiver())), type: target.type };
  }
  const { type, methods } = target;
  const candidates = methods.map((method) => withTypeArguments(callableOf(type, method), typeArguments));
  const build: Invocation['build'] = ({ method }, converted) => ({
    ir: buildCall(target, method, converted, name),
    erased: method.returnType.erasure,
    identity: identityOfResult(method),
  });
  return invoke({ type, what: `method ${name.text}`, node: name, candidates, args, build }, scope);
}

function buildCall({ receiver, isSpelled, isSuper }: CallTarget, method: JMethod, args: Ir[], name: Syntax): Ir {
  if (method.isStatic) {
    const call: Ir = { kind: 'call', method, args };
    return receiver && isSpelled ? block(receiver().ir, call) : call;
  }
  if (!receiver) throw name.mistake(`${method.owner.simpleName}.${method.name} is not static`);
  const typed = receiver();
  // A value of an intersection type is only known to be of its first part.
  const ir = castIfNeeded({ ...typed, ir: checked(typed), erased: typed.type.erasure }, method.owner);
  return { kind: 'call', method, receiver: ir, args, direct: isSuper };
}
