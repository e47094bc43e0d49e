import { JClass } from '../../../jvm/class.ts';
import { asSupertype } from '../../../jvm/generics.ts';
import type { JMethod } from '../../../jvm/member.ts';
import { INT } from '../../../jvm/primitives.ts';
import { type JType, TypeVariable } from '../../../jvm/types.ts';
import { requireNonNull } from '../../../jvm/values.ts';
import { block, declare, native, read, temporary } from '../../ir/build.ts';
import type { Local } from '../../ir/nodes.ts';
import { variablesIn } from '../../types/inference.ts';
import { callableOf } from '../../types/members.ts';
import { chooseOverload } from '../../types/overloads.ts';
import { boxed, isErasedSubtype } from '../../types/relations.ts';
import type { Scope } from '../scope.ts';
import type { Syntax } from '../syntax.ts';
import { resolveType } from '../type-names.ts';
import { callMethod, type CallTarget, qualifiedTarget, typeArgumentsOf } from './calls.ts';
import { asApplicable, checked, convert, toReference } from './conversions.ts';
import { create } from './creation.ts';
import type { Expression, Poly, Typed } from './expression.ts';
import type { Argument } from './invocation.ts';
import { functionLiteral, type FunctionLiteral } from './lambdas.ts';
import { noSuchMember } from './unknown-names.ts';

const takes = (method: JMethod, count: number): boolean =>
  method.isVarargs ? count >= method.parameterTypes.length - 1 : count === method.parameterTypes.length;

interface Parameter extends Argument {
  readonly value: Typed;
}

const asArguments = (parameters: readonly Local[], node: Syntax): Parameter[] =>
  parameters.map((local) => ({ value: { ir: read(local), type: local.type }, node }));

export function lowerMethodReference(node: Syntax, scope: Scope): Poly {
  const [qualifier] = node.children;
  if (node.tokens.includes('new')) return constructorReference(node, resolveType(qualifier, scope), scope);
  const name = node.children[node.children.length - 1];
  const target = qualifiedTarget(node, qualifier, name.text, scope);
  if (target.methods.length === 0) throw noSuchMember(target.type, `method ${name.text}`, name, scope);
  if (!target.receiver) return methodReference(node, name, target, scope);
  // The receiver is evaluated once, where the reference stands.
  const held = temporary(target.type);
  const evaluated = declare(held, native(requireNonNull, checked(target.receiver())));
  const receiver = (): Typed => ({ ir: read(held), type: held.type });
  const reference = methodReference(node, name, { ...target, receiver }, scope);
  return {
    ...reference,
    into: (type, inference) => {
      const typed = reference.into(type, inference);
      return { ...typed, ir: block(evaluated, typed.ir) };
    },
  };
}

function methodReference(node: Syntax, name: Syntax, target: CallTarget, scope: Scope): Poly {
  const { methods } = target;
  const takesReceiver = (method: JMethod): boolean => !target.receiver && !method.isStatic;
  // Only a name without overloads says what the parameters and the result are.
  const exact = methods.length === 1 && !methods[0].isVarargs ? callableOf(target.type, methods[0]) : undefined;
  const literal: FunctionLiteral = {
    node,
    resultType: () => (exact?.returnType instanceof TypeVariable ? undefined : exact?.returnType),
    accepts: ({ parameterTypes }) =>
      methods.some((method) => takes(method, parameterTypes.length - Number(takesReceiver(method)))),
    constrain: (parameterTypes, inference) => {
      if (!exact) return;
      const declared = [...(takesReceiver(exact.method) ? [target.type] : []), ...exact.parameterTypes];
      declared.forEach((type, index) => {
        const isGeneric = variablesIn(type).some((variable) => exact.typeParameters.includes(variable));
        if (!isGeneric && !type.erasure.isPrimitive) inference.subtype(parameterTypes[index], type);
      });
    },
    lowerBody: (parameters, deliver) =>
      deliver(callReferenced(target, name, asArguments(parameters, node), typeArgumentsOf(node, scope), scope), node),
  };
  return functionLiteral(literal, scope);
}

/** `Type::name` is a static method if one fits, and else an instance method of the first argument. */
function callReferenced(
  target: CallTarget,
  name: Syntax,
  args: readonly Parameter[],
  typeArguments: JType[],
  scope: Scope,
): Expression {
  if (target.receiver) return callMethod(target, name, args, typeArguments, scope);
  const [first, ...rest] = args;
  const statics = target.methods.filter((method) => method.isStatic);
  const instanceMethods = target.methods.filter((method) => !method.isStatic && takes(method, rest.length));
  const callStatic = (): Expression => callMethod({ ...target, methods: statics }, name, args, typeArguments, scope);
  if (!first || instanceMethods.length === 0) return callStatic();
  const firstType = boxed(first.value.type);
  const fittingStatic = chooseOverload(
    statics.map((method) => callableOf(target.type, method)),
    args.map(({ value }) => asApplicable(value)),
  );
  if (fittingStatic && !isErasedSubtype(firstType, target.type.erasure)) return callStatic();
  const type = (target.type instanceof JClass && asSupertype(firstType, target.type)) || target.type;
  const receiver = { ir: toReference(first.value).ir, type, erased: firstType.erasure };
  return callMethod({ type, methods: instanceMethods, receiver: () => receiver }, name, rest, typeArguments, scope);
}

function constructorReference(node: Syntax, type: JType, scope: Scope): Poly {
  const cls = type.erasure;
  const build = (args: Argument[]): Expression => {
    if (cls.component)
      return { ir: { kind: 'newArray', type: cls, lengths: [convert(args[0].value, INT, node)] }, type };
    return create({ type, diamond: type === cls && cls.typeParameters.length > 0, args }, node, scope);
  };
  const literal: FunctionLiteral = {
    node,
    accepts: ({ parameterTypes }) => !cls.component || parameterTypes.length === 1,
    resultType: () => type,
    constrain: () => undefined,
    lowerBody: (parameters, deliver) => deliver(build(asArguments(parameters, node)), node),
  };
  return functionLiteral(literal, scope);
}
