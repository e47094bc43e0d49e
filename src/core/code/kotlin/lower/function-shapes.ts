import type { JClass } from '../../../jvm/class.ts';
import { functionalMethodOf } from '../../../jvm/lambda.ts';
import type { JMethod } from '../../../jvm/member.ts';
import { unsupported } from '../../../jvm/refusal.ts';
import { branch, callOf, isNull, NOTHING, read, temporary } from '../../ir/build.ts';
import type { Ir } from '../../ir/nodes.ts';
import { membersOf } from '../symbols/members.ts';
import { type ClassSymbol, inputTypesOf } from '../symbols/symbols.ts';
import { anyOrNull, builtInName, functionType, isFunctionType } from '../types/built-in.ts';
import { constrain } from '../types/subtyping.ts';
import { classTypesOf } from '../types/supertypes.ts';
import { type ClassType, invariant, type KType, settled, substitute, withMark } from '../types/types.ts';
import { after, convert, hold, type Typed } from './typed.ts';

/** What a lambda must take and return to have some type. */
export interface FunctionShape {
  /** A receiver comes first. */
  readonly inputs: readonly KType[];
  readonly hasReceiver: boolean;
  readonly result: KType;
  /** The interface that the lambda implements. */
  readonly jvm: JClass;
}

/** The compiler knows that these interfaces pass on what they are given, so an input is no platform type. */
export const hasExactInputs = ({ name }: ClassSymbol): boolean =>
  /^java\.util\.function\.(Bi)?(Consumer|Function|Predicate|UnaryOperator)$/.test(name);

/** Undefined unless the type is a function type or an interface with one abstract method. */
export function functionShapeOf(type: KType): FunctionShape | undefined {
  const known = settled(type);
  if (known.kind === 'variable') {
    const bound = [...known.variable.upper, ...known.variable.lower].find(isFunctionType);
    return bound && functionShapeOf(bound);
  }
  if (known.kind !== 'class') return undefined;
  const { symbol } = known;
  const args = known.args.map((arg) => arg.type ?? anyOrNull());
  if (isFunctionType(known)) {
    const { hasReceiver = false } = known;
    return { inputs: args.slice(0, -1), hasReceiver, result: args[args.length - 1], jvm: symbol.jvm };
  }
  const abstract = symbol.functionalMember();
  if (!abstract) return undefined;
  const exact: ClassType = { ...known, args: args.map(invariant) };
  const members = membersOf(exact, abstract.name, 'function');
  const member = members.find(({ callable }) => callable === abstract) ?? members[0];
  const { receiver, returnType } = member.callable;
  const inputs = inputTypesOf(member.callable);
  const isExact = hasExactInputs(symbol);
  return {
    inputs: inputs.map((input) => substitute(isExact ? withMark(input, '') : input, member.substitution)),
    hasReceiver: receiver !== undefined,
    result: substitute(returnType, member.substitution),
    jvm: symbol.jvm,
  };
}

export function methodOfShape({ jvm }: Pick<FunctionShape, 'jvm'>): JMethod {
  const method = functionalMethodOf(jvm);
  if (!method) throw unsupported(`A lambda for ${jvm.simpleName}`);
  return method;
}

/** Passes a value of a function type where an interface with one method is wanted. */
export function adaptFunctionValue(value: Typed, target: KType): Typed | undefined {
  const source = classTypesOf(value.type).find(isFunctionType);
  const shape =
    source && !isFunctionType(target) && settled(target).kind === 'class' ? functionShapeOf(target) : undefined;
  if (!source || !shape) return undefined;
  const result = builtInName(shape.result) === 'Unit' ? anyOrNull() : shape.result;
  if (!constrain(withMark(source, ''), functionType(shape.inputs, result))) return undefined;
  const held = hold(value);
  const emitWrapper = (): Ir => {
    const [method, invoke] = [methodOfShape(shape), methodOfShape(source.symbol)];
    const parameters = method.parameterTypes.map(temporary);
    const args = parameters.map((local) =>
      convert({ ir: read(local), jvm: local.type.erasure }, invoke.returnType.erasure),
    );
    const call = callOf(invoke, held.value.emit().ir, ...args);
    const body = convert({ ir: call, jvm: invoke.returnType.erasure }, method.returnType.erasure);
    const definition = { name: method.name, parameters, body, hidden: true };
    return { kind: 'lambda', functionalInterface: shape.jvm, function: definition };
  };
  return after(() => [held.setUp()], {
    type: withMark(settled(target), source.mark),
    open: value.open,
    emit: () => ({ ir: branch(isNull(held.value.emit().ir), NOTHING, emitWrapper()), jvm: shape.jvm }),
  });
}
