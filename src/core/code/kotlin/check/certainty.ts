// The checks that make code which kotlinc rejects refuse to run. The compiler follows the flow of a function further than
// Peekson does, so these say where a mistake may be claimed.
import { cached } from '../../../common/lazy.ts';
import type { JClass } from '../../../jvm/class.ts';
import type { Context } from '../lower/context.ts';
import type { FileScope } from '../symbols/file-scope.ts';
import {
  type AnyNode,
  calleeName,
  type Expression,
  namesIn,
  type NodeOf,
  nodesIn,
  pathOf,
  type Statement,
} from '../syntax/tree.ts';
import { ancestorsOf, missingAncestorOf } from '../types/supertypes.ts';
import { type KType, settled } from '../types/types.ts';

/** The compiler knows that these call their lambda at once, so what happens in it still holds after it. */
const CALLS_IN_PLACE =
  /^(run|with|let|also|apply|use|useLines|synchronized|takeIf|takeUnless|build\w+|measure\w+|with[A-Z]\w+|\w+Scope|runBlocking)$/;

export const callsInPlace = (node: AnyNode): node is NodeOf<'call'> => CALLS_IN_PLACE.test(calleeName(node) ?? '');

const codeOf = ({ source }: FileScope): unknown => [source.declarations, source.statements];
/** The `is` of a `when` has no operand. */
export const lastName = (node: Expression | undefined): string | undefined => node && pathOf(node)?.at(-1);

/** The name whose type this node may narrow. */
function nameTestedBy(node: AnyNode): string | undefined {
  if (node.kind === 'is' || node.kind === 'as' || (node.kind === 'postfix' && node.operator === '!!'))
    return lastName(node.operand);
  if (node.kind === 'binary' && /^([=!]==?|\?:)$/.test(node.operator))
    return lastName(node.left) ?? lastName(node.right);
  if (node.kind === 'when') return lastName(node.subject);
  if (node.kind !== 'call') return undefined;
  const name = calleeName(node) ?? '';
  if (name.startsWith('isNullOr') && node.callee.kind === 'member') return lastName(node.callee.receiver);
  return name.endsWith('NotNull') && node.args.length > 0 ? lastName(node.args[0].value) : undefined;
}

function hasUnfollowedFlow(file: FileScope): boolean {
  if (file.classPath.unitsMatching(/kotlin\.contracts/).length > 0) return true;
  const nodes = [...nodesIn(codeOf(file))];
  const tested = new Set(nodes.map(nameTestedBy));
  const locals = nodes.flatMap((node) => (node.kind === 'block' ? node.statements : [])).concat(file.source.statements);
  const localNames = new Set(locals.flatMap((node) => (node.kind === 'property' ? node.name : [])));
  const setsLocal = (node: AnyNode): boolean =>
    node.kind === 'assignment' && node.target.kind === 'name' && localNames.has(node.target.name);
  const teaches = (code: unknown): boolean =>
    [...nodesIn(code)].some((node) => setsLocal(node) || nameTestedBy(node) !== undefined);
  const isAlias = (node: Statement): boolean => {
    if (node.kind !== 'property' || !node.initializer) return false;
    const original = lastName(node.initializer);
    if (original) return tested.has(original) || (tested.has(node.name) && namesIn(codeOf(file)).has(original));
    const { initializer } = node;
    return (
      node.mutable && tested.has(node.name) && [...nodesIn(initializer)].some((each) => 'safe' in each && each.safe)
    );
  };
  const wrapsTest = (node: AnyNode): boolean =>
    (calleeName(node) === 'not' ||
      (node.kind === 'binary' && node.right.kind === 'boolean' && /^[=!]=$/.test(node.operator))) &&
    [...nodesIn(node)].slice(1).some((inner) => nameTestedBy(inner) !== undefined);
  return (
    locals.some(isAlias) ||
    nodes.some(
      (node) =>
        wrapsTest(node) ||
        (callsInPlace(node) &&
          teaches([node.trailingLambda, node.args.filter(({ value }) => value.kind === 'lambda')])) ||
        (node.kind === 'while' && !node.testsFirst && teaches(node.body)) ||
        (node.kind === 'try' && teaches(node.finalizer)),
    )
  );
}

/** Whether this is the user's code, in which no absent receiver may have the member that a name really means. */
export function knowsNames({ file, entries }: Context): boolean {
  return !file.isLibrary && !entries.some((entry) => entry.kind === 'receiver' && missingAncestorOf(entry.value.type));
}

/** A name without an import may be that of an absent class, and only look like one of Guava's or Retrofit's. */
export const mayBeNamesake = ({ origin, name, isPrimitive }: JClass): boolean =>
  origin === 'library' && !isPrimitive && !/^(java|com\.google\.gson)\./.test(name);

const unfollowed = new WeakMap<object, boolean>();

/** Whether the compiler knows no more of the variables here than `context.flow` does. */
export function knowsFlow(context: Context): boolean {
  const { file, flow, isAfterRefusal } = context;
  if (!knowsNames(context) || flow.isDead || isAfterRefusal) return false;
  return !cached(unfollowed, file.source, () => hasUnfollowedFlow(file));
}

/** Whether it is made of known classes alone, with nothing that inference may have approximated. */
export function isPlainType(type: KType): boolean {
  const known = settled(type);
  if (known.kind === 'literal') return true;
  if (known.kind !== 'class' || known.fromJava === 'raw' || missingAncestorOf(known)) return false;
  const isArray = ancestorsOf(known.symbol).some(({ simpleName }) => simpleName === 'AnyArray');
  return !(isArray && known.fromJava) && known.args.every((arg) => arg.type && !arg.variance && isPlainType(arg.type));
}

/** The user's code that stands before a place, within the same top-level declaration. */
export function nodesBefore({ from }: Expression['at'], file: FileScope): AnyNode[] {
  const around = [...nodesIn(codeOf(file))].find(
    ({ kind, at }) => kind === 'function' && at.from <= from && from < at.to,
  );
  return [...nodesIn(around ?? codeOf(file))].filter(({ at }) => at.from < from);
}
