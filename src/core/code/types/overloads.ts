import { VOID } from '../../jvm/primitives.ts';
import { componentOf, type JType } from '../../jvm/types.ts';
import { type Callable, functionTypeOf } from './members.ts';
import { isAssignable } from './relations.ts';

/** Whether one argument could be passed for a parameter. */
export type Fits = (parameter: JType, allowBoxing: boolean) => boolean;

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
export function chooseOverload(callables: readonly Callable[], args: readonly Fits[]): Overload | undefined {
  const sized = callables.filter(({ method, parameterTypes }) =>
    method.isVarargs ? args.length >= parameterTypes.length - 1 : args.length === parameterTypes.length,
  );
  // A lone candidate needs no trial: converting the arguments reports any that does not fit.
  if (sized.length === 1 && !sized[0].method.isVarargs) return { callable: sized[0], spread: false };
  for (const { allowBoxing, spread } of PHASES) {
    const applicable = sized
      .filter(({ method, parameterTypes }) => (spread ? method.isVarargs : args.length === parameterTypes.length))
      .map((callable) => ({ callable, spread }))
      .filter((overload) => args.every((fits, index) => fits(parameterAt(overload, index), allowBoxing)));
    if (applicable.length === 0) continue;
    return applicable.reduce((best, next) => (isAsSpecific(next, best) && !isAsSpecific(best, next) ? next : best));
  }
  return undefined;
}

export function parameterAt({ callable: { parameterTypes }, spread }: Overload, index: number): JType {
  const last = parameterTypes.length - 1;
  return spread && index >= last ? (componentOf(parameterTypes[last]) as JType) : parameterTypes[index];
}

function isAsSpecific(one: Overload, other: Overload): boolean {
  const count = Math.max(one.callable.parameterTypes.length, other.callable.parameterTypes.length);
  return Array.from({ length: count }).every((_, index) => {
    const [own, rival] = [parameterAt(one, index), parameterAt(other, index)];
    return isAssignable(own, rival, false) || (returnsValue(own) === true && returnsValue(rival) === false);
  });
}

/** A lambda that fits both a `Supplier` and a `Runnable` is a `Supplier`. */
function returnsValue(type: JType): boolean | undefined {
  const functionType = functionTypeOf(type);
  return functionType && functionType.returnType !== VOID;
}
