import { substitute } from '../../../jvm/generics.ts';
import { Refusal } from '../../../jvm/refusal.ts';
import { type JType, shortTypeName, TypeVariable } from '../../../jvm/types.ts';
import type { Ir } from '../../ir/nodes.ts';
import { Inference, isFree, isKnown, variablesIn } from '../../types/inference.ts';
import type { Callable } from '../../types/members.ts';
import { chooseOverload, type Overload, parameterAt } from '../../types/overloads.ts';
import { isAssignable, isPrimitive } from '../../types/relations.ts';
import type { Syntax } from '../syntax.ts';
import { convert, fitsOf, settle } from './conversions.ts';
import { type Expression, isPoly, placeholder, type Poly, type Typed } from './expression.ts';
import { lazy } from '../../../jvm/lazy.ts';

export interface Argument {
  readonly value: Expression;
  readonly node: Syntax;
}

export interface Invocation {
  readonly candidates: readonly Callable[];
  readonly args: readonly Argument[];
  readonly typeArguments?: readonly JType[];
  /** Makes the call. `solved` gives the result's type, once inference has finished. */
  build(callable: Callable, args: Ir[], solved: () => JType): Omit<Typed, 'type'> & { type?: JType };
  /** What to raise if no candidate fits; it is given the arguments' types as text. */
  refuse(argumentTypes: string): Refusal;
}

/** What methods and constructors have in common: choosing an overload, inferring its type arguments, converting its arguments. */
export function invoke(invocation: Invocation): Expression {
  const { candidates, args, typeArguments = [] } = invocation;
  const chosen = chooseOverload(
    candidates,
    args.map(({ value }) => fitsOf(value)),
  );
  if (!chosen)
    throw invocation.refuse(args.map(({ value }) => (isPoly(value) ? '…' : shortTypeName(value.type))).join(', '));
  const { callable } = chosen;
  const given = typeArguments.length === callable.typeParameters.length ? typeArguments : [];
  const inferred = given.length > 0 ? [] : callable.typeParameters;
  const into: Poly['into'] = (target, inference) => {
    const bindings = inference.open(inferred, callable.bindings);
    // The receiver's bindings were only needed for the bounds: the types have them applied already.
    for (const variable of callable.bindings.keys()) bindings.delete(variable);
    given.forEach((type, index) => bindings.set(callable.typeParameters[index], type));
    const see = (type: JType): JType => substitute(type, bindings);
    const type = see(callable.returnType);
    const converted = convertArguments(chosen, args, see, inference);
    if (target && !isPrimitive(target)) inference.subtype(type, target);
    return { type, ...invocation.build(callable, converted, () => inference.solve(type)) };
  };
  const dependsOnTarget = variablesIn(callable.returnType).some((variable) => inferred.includes(variable));
  const poly: Poly = { into, fits: resultFits(callable.returnType, into) };
  return dependsOnTarget ? poly : settle(poly);
}

function convertArguments(
  overload: Overload,
  args: readonly Argument[],
  see: (type: JType) => JType,
  inference: Inference,
): Ir[] {
  const converted = args.map(({ value, node }, index) =>
    convert(value, see(parameterAt(overload, index)), node, inference),
  );
  if (!overload.spread) return converted;
  const last = overload.callable.parameterTypes.length - 1;
  const component = see(parameterAt(overload, last));
  const items = converted.splice(last);
  if (isKnown(component)) return [...converted, { kind: 'array', component: component.erasure, items }];
  const packed = placeholder();
  inference.afterwards(() => packed.fill({ kind: 'array', component: inference.solve(component).erasure, items }));
  return [...converted, packed.ir];
}

/** A result of type `T` is tried on its own first. If nothing pins it down, it fits any reference. */
function resultFits(returnType: JType, into: Poly['into']): Poly['fits'] {
  const standalone = lazy((): JType | undefined => {
    if (!(returnType instanceof TypeVariable)) return returnType;
    try {
      const inference = new Inference();
      const { type } = into(undefined, inference);
      inference.finish();
      return isFree(type) ? undefined : inference.solve(type);
    } catch (error) {
      if (error instanceof Refusal) return undefined;
      throw error;
    }
  });
  return (target, allowBoxing) => {
    const type = standalone();
    return type ? isAssignable(type, target, allowBoxing) : allowBoxing || !isPrimitive(target);
  };
}
