import { cached } from '../../../common/lazy.ts';
import type { JMethod } from '../../../jvm/member.ts';
import { block, declare } from '../../ir/build.ts';
import type { Ir, IrFunction } from '../../ir/nodes.ts';
import { nodesIn, operandsOf } from '../../ir/walk.ts';

/** The code of each `inline` function, by its method. */
export const inlineBodies = new WeakMap<JMethod, () => IrFunction>();

const isPlainObject = (value: unknown): value is object => !!value && Object.getPrototypeOf(value) === Object.prototype;

const isLocalOrLabel = (part: object): boolean => 'name' in part && !('body' in part) && !('kind' in part);

/** A copy of some code in which `replace` has had its say on each node, local and label, parents first. */
function mapIr<T>(tree: T, replace: (part: object) => object | undefined): T {
  if (Array.isArray(tree)) return tree.map((each: unknown) => mapIr(each, replace)) as T;
  if (!isPlainObject(tree)) return tree;
  const copy = (): object =>
    Object.fromEntries(Object.entries(tree).map(([key, value]) => [key, mapIr(value, replace)]));
  return (replace(tree) ?? (isLocalOrLabel(tree) ? tree : copy())) as T;
}

/** Copies into some code the inline functions whose lambdas hold a wanted node, and those lambdas into the copies. */
export function inlineAround(code: Ir, isWanted: (node: Ir) => boolean): Ir {
  const isWantedLambda = (node: Ir | undefined): boolean => node?.kind === 'lambda' && nodesIn(node).some(isWanted);
  return mapIr(code, (part) => {
    const node = part as Ir;
    if (node.kind !== 'call') return undefined;
    if (node.receiver?.kind === 'lambda' && isWantedLambda(node.receiver)) {
      const { parameters, body } = node.receiver.function;
      return inlineAround(block(...parameters.map((local, index) => declare(local, node.args[index])), body), isWanted);
    }
    const callee = node.args.some(isWantedLambda) ? inlineBodies.get(node.method)?.() : undefined;
    // A local class is not copied along, so it would look for the variables of the original.
    if (!callee || nodesIn(callee.body).some(({ kind }) => kind === 'capture')) return undefined;
    const args = operandsOf(node);
    const passed = callee.parameters.flatMap((local, index) =>
      isWantedLambda(args[index]) ? [] : { local, value: args[index] },
    );
    const fresh = new Map<object, object>();
    const rename = (inner: object): object | undefined => {
      const read = inner as Ir;
      const lambda = read.kind === 'local' ? args[callee.parameters.indexOf(read.local)] : undefined;
      if (isWantedLambda(lambda)) return lambda;
      return isLocalOrLabel(inner) ? cached(fresh, inner, () => ({ ...inner })) : undefined;
    };
    return inlineAround(
      block(...passed.map(({ local, value }) => declare(mapIr(local, rename), value)), mapIr(callee.body, rename)),
      isWanted,
    );
  });
}

/** For a sketch: what `apply`, `let` and their kin do with a value is then plain to see. */
export function withLambdasInlined(code: Ir): Ir {
  return inlineAround(code, ({ kind }) => kind === 'lambda');
}
