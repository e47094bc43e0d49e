import { substitute } from '../../jvm/generics.ts';
import { VOID } from '../../jvm/primitives.ts';
import { componentOf, type JType } from '../../jvm/types.ts';
import { Inference } from './inference.ts';
import { type Callable, functionTypeOf } from './members.ts';
import { boxed, isAssignable, isPrimitive } from './relations.ts';

/** What choosing an overload needs to know of one argument. */
export interface Applicable {
  /** Whether it could be passed for a parameter, going by erasures. */
  fits(parameter: JType, allowBoxing: boolean): boolean;
  /** Absent if its type depends on the parameter's. */
  readonly type?: JType;
  /** What a lambda or method reference returns, if that does not depend on the parameter's type. */
  resultType?(): JType | undefined;
}

export interface Overload {
  readonly callable: Callable;
  /** Whether the last arguments go into a varargs array. */
  readonly spread: boolean;
}

const PHASES = [
  { allowBoxing: false, spread: false },
  { allowBoxing: true, spread: false },
  { allowBoxing: true, spread: true },
];

/** Java's choice: without boxing, then with it, then with varargs; and within a phase, the most specific. */
export function chooseOverload(callables: readonly Callable[], args: readonly Applicable[]): Overload | undefined {
  const sized = callables.filter(({ method, parameterTypes }) =>
    method.isVarargs ? args.length >= parameterTypes.length - 1 : args.length === parameterTypes.length,
  );
  // A lone candidate needs no trial: converting the arguments reports any that does not fit.
  if (sized.length === 1 && !sized[0].method.isVarargs) return { callable: sized[0], spread: false };
  for (const { allowBoxing, spread } of PHASES) {
    const applicable = sized
      .filter(({ method, parameterTypes }) => (spread ? method.isVarargs : args.length === parameterTypes.length))
      .map((callable) => ({ callable, spread }))
      .filter((overload) => args.every((arg, index) => arg.fits(parameterAt(overload, index), allowBoxing)));
    if (applicable.length > 0) return chooseAmong(applicable, args);
  }
  return undefined;
}

export function parameterAt({ callable: { parameterTypes }, spread }: Overload, index: number): JType {
  const last = parameterTypes.length - 1;
  return spread && index >= last ? (componentOf(parameterTypes[last]) as JType) : parameterTypes[index];
}

/** Type arguments and the results of lambdas only break ties, so a flaw in inference cannot refuse a valid call. */
function chooseAmong(applicable: readonly Overload[], args: readonly Applicable[]): Overload {
  if (applicable.length === 1) return applicable[0];
  const consistent = applicable.filter((overload) => isConsistent(overload, args));
  const beats = (one: Overload, other: Overload): boolean =>
    isAsSpecific(one, other, args) && !isAsSpecific(other, one, args);
  return (consistent.length > 0 ? consistent : applicable).reduce((best, next) => (beats(next, best) ? next : best));
}

function isConsistent(overload: Overload, args: readonly Applicable[]): boolean {
  const inference = new Inference();
  const unknowns = inference.open(overload.callable.typeParameters, overload.callable.bindings);
  for (const [index, arg] of args.entries()) {
    const parameter = substitute(parameterAt(overload, index), unknowns);
    if (arg.type && !isPrimitive(parameter)) inference.flows(boxed(arg.type), parameter);
    const wanted = arg.resultType && functionTypeOf(parameter)?.returnType;
    const result = wanted && wanted !== VOID ? arg.resultType?.() : undefined;
    if (wanted && result && !isAssignable(result, wanted, true)) return false;
  }
  return !inference.isContradicted;
}

function isAsSpecific(one: Overload, other: Overload, args: readonly Applicable[]): boolean {
  const count = Math.max(one.callable.parameterTypes.length, other.callable.parameterTypes.length);
  return Array.from({ length: count }).every((_, index) => {
    const [own, rival] = [parameterAt(one, index), parameterAt(other, index)];
    return isAssignable(own, rival, false) || hasBetterResult(own, rival, args.at(index));
  });
}

/** Of two functional interfaces, a lambda prefers one that takes its result, and then one that need not box it. */
function hasBetterResult(own: JType, rival: JType, arg: Applicable | undefined): boolean {
  if (!arg?.resultType) return false;
  const [ownResult, rivalResult] = [functionTypeOf(own)?.returnType, functionTypeOf(rival)?.returnType];
  if (!ownResult || !rivalResult || ownResult === VOID) return false;
  if (rivalResult === VOID) return true;
  if (isPrimitive(ownResult) === isPrimitive(rivalResult)) return isAssignable(ownResult, rivalResult, false);
  const result = arg.resultType();
  return result !== undefined && isPrimitive(result) === isPrimitive(ownResult);
}
