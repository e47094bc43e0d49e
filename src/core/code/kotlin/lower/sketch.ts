// A sketch is a body lowered so that nothing is lost: an expression that is refused keeps its parts, and the code around it
// is lowered as usual. So what stands in `scope.launch { … }` is seen although `launch` is of an absent library.
import { cached } from '../../../common/lazy.ts';
import { classNamed } from '../../../jvm/class-table.ts';
import { type CodeRange, Refusal, unlessRefused } from '../../../jvm/refusal.ts';
import { objectClass } from '../../../jvm/types.ts';
import { block, getField, labelled, NOTHING } from '../../ir/build.ts';
import { GSON_BUILDER } from '../../ir/effects.ts';
import type { Ir } from '../../ir/nodes.ts';
import { isBuilderStep, located, unresolvedCall } from '../../ir/sketches.ts';
import { symbolOf } from '../symbols/java-class.ts';
import { SourceFunction } from '../symbols/source-function.ts';
import { SourceProperty } from '../symbols/source-property.ts';
import { type Block, type Expression, isExpression, nodesIn, type Statement, type TypeNode } from '../syntax/tree.ts';
import { builtIn, isNothing } from '../types/built-in.ts';
import { resolveType } from '../types/resolve-type.ts';
import { classType } from '../types/types.ts';
import { candidatesInScope, candidatesOfClass, candidatesOn, type Groups, type Lookup } from './candidates.ts';
import { type Context, type Exit, Variable } from './context.ts';
import { checkValue } from './expressions.ts';
import { findQualifier } from './names.ts';
import { checkBlock } from './statements.ts';
import { finish, jumping, plain, type Typed, withCode } from './typed.ts';

/** Each enclosing call checks its parts again, which without this would double the work at every link of a chain. */
const sketched = new WeakMap<Context, Map<Expression, Typed>>();

export function sketchExpression(node: Expression, context: Context, check: () => Typed): Typed {
  const known = cached(sketched, context, () => new Map<Expression, Typed>());
  try {
    const value = known.get(node) ?? check();
    return node.kind === 'call' ? withCode(value, ({ ir }) => located(ir, node.at)) : value;
  } catch (refusal) {
    if (!(refusal instanceof Refusal)) throw refusal;
    refusal.at ??= node.at;
    context.noteRefusal();
    const ir = sketchRefused(refusal, node, context);
    return cached(known, node, () => jumping(() => ir));
  }
}

/** For a statement that is refused although each of its expressions has been sketched. */
export function sketchStatement(refusal: Refusal, at: CodeRange, context: Context): Ir {
  const { declarations, statements } = context.file.source;
  const node = [...nodesIn([declarations, statements])].find((each) => each.at === at);
  return unresolvedCall({ refusal, name: '', args: node ? partsBelow(node, context) : [], at });
}

/** A member of something unknown is unknown too, unless it is a method that only a `GsonBuilder` has. */
export function asReceiverOf(name: string, receiver: Typed, at: CodeRange): Typed {
  if (!isNothing(receiver.type)) return receiver;
  const { ir } = receiver.emit();
  if (isBuilderStep(name, ir)) return plain(classType(symbolOf(classNamed(GSON_BUILDER))), () => ir);
  throw new Refusal('missing', `The type of what stands before ${name} is not known`, at);
}

function sketchRefused(refusal: Refusal, node: Expression, context: Context): Ir {
  const { at } = node;
  const named = node.kind === 'call' ? node.callee : node;
  if (named.kind !== 'name' && named.kind !== 'member')
    return unresolvedCall({ refusal, name: '', args: partsBelow(node, context), at });
  const owner = named.kind === 'member' ? named.receiver : undefined;
  const receiver = owner && partsOf(owner, context)[0];
  const args = node.kind === 'call' ? partsOf([node.args, node.trailingLambda], context) : [];
  const lookup: Lookup = { name: named.name, kind: node.kind === 'call' ? 'function' : 'property', context };
  const meant = unlessRefused(() => meaningsOf(lookup, owner, receiver, args)) ?? [];
  const isAlias = meant.length > 0;
  return unresolvedCall({ refusal, name: named.name, receiver, args: isAlias ? meant : args, isAlias, at });
}

/** A property or function of the user's own is refused too if its inferred type is not known. This is what it would be. */
function meaningsOf(
  lookup: Lookup,
  owner: Expression | undefined,
  receiver: Ir | undefined,
  args: readonly Ir[],
): Ir[] {
  const { context } = lookup;
  const groups = (): Groups => {
    if (!owner) return candidatesInScope(lookup);
    const qualifier = findQualifier(owner, context);
    if (qualifier) return candidatesOfClass(lookup, qualifier);
    const value = checkValue(owner, context);
    return isNothing(value.type) ? [] : candidatesOn(lookup, value);
  };
  const [first] = [...groups()].flat().filter(({ callable }) => callable.traits.has('pasted'));
  const callable = first?.callable;
  if (callable instanceof SourceProperty && callable.isStored) return [getField(callable.field)];
  if (!(callable instanceof SourceFunction || callable instanceof SourceProperty)) return [];
  const operands = callable.receiver ? [receiver ?? NOTHING, ...args] : args;
  return [{ kind: 'call', method: callable.method, receiver: first.dispatch && NOTHING, args: operands }];
}

const partsBelow = (node: object, context: Context): Ir[] =>
  Object.values(node).flatMap((part) => partsOf(part, context));

function partsOf(tree: unknown, context: Context): Ir[] {
  if (typeof tree !== 'object' || tree === null || tree instanceof Error) return [];
  if (!('kind' in tree)) return partsBelow(tree, context);
  const node = tree as Statement | Block;
  if (node.kind === 'block') return [checkBlock(node, context, undefined).emit().ir];
  if (node.kind === 'lambda') return [sketchFunction(node.parameters ?? [{ name: 'it' }], node.body, context)];
  if (node.kind === 'function' && node.body) return [sketchFunction(node.parameters, node.body, context)];
  if (/^(named|function|equals|in)$/.test(node.kind) || !isExpression(node)) return partsBelow(node, context);
  return unlessRefused(() => [checkValue(node, context).emit().ir]) ?? partsBelow(node, context);
}

/** A lambda, or a function of an object expression, whose interface is not known. */
function sketchFunction(
  given: readonly { readonly name: string; readonly type?: TypeNode }[],
  code: Block | Expression,
  outer: Context,
): Ir {
  const variables = given.map(
    ({ name, type }) =>
      new Variable(name, (type && unlessRefused(() => resolveType(type, outer))) ?? builtIn('Nothing')),
  );
  const label = { name: 'return' };
  const take: Exit['take'] = (value) => () => finish(value).emit().ir;
  const context = variables
    .reduce((inner, variable) => inner.withVariable(variable), outer.enter(outer.routineName))
    .with({ kind: 'exit', name: undefined, exit: { isLambda: false, label, expected: undefined, take } });
  const body = labelled(label, block(...partsOf(code, context)));
  const parameters = variables.map(({ local }) => local);
  return { kind: 'lambda', functionalInterface: objectClass(), function: { name: '', parameters, body } };
}
