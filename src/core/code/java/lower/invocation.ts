import { lazy } from '../../../common/lazy.ts';
import { substitute } from '../../../jvm/generics.ts';
import { CONSTRUCTOR } from '../../../jvm/member.ts';
import { refuseMissing } from '../../../jvm/missing-class.ts';
import { type Refusal, unlessRefused } from '../../../jvm/refusal.ts';
import { componentOf, type JType, shortTypeName, TypeVariable } from '../../../jvm/types.ts';
import { arrayOfItems } from '../../ir/build.ts';
import type { Ir } from '../../ir/nodes.ts';
import { Inference, isFree, isKnown, variablesIn } from '../../types/inference.ts';
import { type Callable, missingAncestor } from '../../types/members.ts';
import { chooseOverload, type Overload, parameterAt } from '../../types/overloads.ts';
import { isAssignable, isPrimitive } from '../../types/relations.ts';
import { accessibleAmong } from '../check/access.ts';
import { exceptionsOf } from '../check/exceptions.ts';
import type { Scope } from '../scope.ts';
import type { Syntax } from '../syntax.ts';
import { asApplicable, convert, settle } from './conversions.ts';
import { type Expression, isPoly, placeholder, type Poly, type Typed } from './expression.ts';
import { noSuchMember } from './unknown-names.ts';

export interface Argument {
  readonly value: Expression;
  readonly node: Syntax;
}

export interface Invocation {
  /** Whose member is called, and what a message calls that member: `method size`. */
  readonly type: JType;
  readonly what: string;
  readonly node: Syntax;
  readonly candidates: readonly Callable[];
  readonly args: readonly Argument[];
  /** Makes the call. `solved` gives the result's type, once inference has finished. */
  build(callable: Callable, args: Ir[], solved: () => JType): Omit<Typed, 'type'> & { type?: JType };
}

/** What methods and constructors have in common: choosing an overload, inferring its type arguments, converting its arguments. */
export function invoke(invocation: Invocation, scope: Scope): Expression {
  const { node, args } = invocation;
  const applicable = args.map(({ value }) => asApplicable(value));
  const chosen = chooseOverload(accessibleAmong(invocation.candidates, node, scope), applicable);
  if (!chosen || wantsAnotherOverload(chosen, args)) throw refuseArguments(invocation, scope);
  const { callable } = chosen;
  const { method } = callable;
  const receiver = method.name === CONSTRUCTOR ? method.owner : invocation.type.erasure;
  scope.file.findings.exceptions.set(node, () => exceptionsOf(method, receiver));
  const into: Poly['into'] = (target, inference) => {
    const unknowns = inference.open(callable.typeParameters, callable.bindings);
    const see = (type: JType): JType => substitute(type, unknowns);
    const type = see(callable.returnType);
    const converted = convertArguments(chosen, args, see, inference);
    if (target && !isPrimitive(target)) inference.subtype(type, target);
    return { type, ...invocation.build(callable, converted, () => inference.solve(type)) };
  };
  const dependsOnTarget = variablesIn(callable.returnType).some((each) => callable.typeParameters.includes(each));
  const poly: Poly = { into, fits: resultFits(callable.returnType, into) };
  return dependsOnTarget ? poly : settle(poly);
}

/** The JDK may have an overload that the library lacks, so an argument that does not fit is not called a mistake. */
function wantsAnotherOverload(overload: Overload, args: readonly Argument[]): boolean {
  const misfits = ({ value }: Argument, index: number): boolean =>
    !isPoly(value) &&
    !(value.type instanceof TypeVariable) &&
    !isAssignable(value.type, parameterAt(overload, index), true);
  return overload.callable.method.owner.origin === 'library' && args.some(misfits);
}

/** An argument of a class that was not pasted may well fit, so that is the thing to say. */
function refuseArguments({ type, what, node, args }: Invocation, scope: Scope): Refusal {
  for (const { value, node } of args) {
    const missing = !isPoly(value) && missingAncestor(value.type);
    if (missing) return refuseMissing(missing, node.at);
  }
  const types = args.map(({ value }) => (isPoly(value) ? '…' : shortTypeName(value.type)));
  return noSuchMember(type, `${what}(${types.join(', ')})`, node, scope);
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
  if (isKnown(component)) return [...converted, arrayOfItems(component.erasure, items)];
  const packed = placeholder();
  inference.afterwards(() => packed.fill(arrayOfItems(inference.solve(component).erasure, items)));
  return [...converted, packed.ir];
}

/** A result of type `T` or `T[]` is tried on its own first. If nothing pins `T` down, it may be any reference. */
function resultFits(returnType: JType, into: Poly['into']): Poly['fits'] {
  const elementOf = (type: JType): JType => componentOf(type) ?? type;
  const standalone = lazy((): JType | undefined => {
    if (!(elementOf(returnType) instanceof TypeVariable)) return returnType;
    return unlessRefused(() => {
      const inference = new Inference();
      const { type } = into(undefined, inference);
      inference.finish();
      return isFree(elementOf(type)) ? undefined : inference.solve(type);
    });
  });
  return (target, allowBoxing) => {
    const type = standalone();
    if (type) return isAssignable(type, target, allowBoxing);
    if (returnType instanceof TypeVariable) return allowBoxing || !isPrimitive(target);
    return target.erasure.component?.isPrimitive === false || isAssignable(returnType, target, false);
  };
}
