import { SourceProperty } from '../symbols/source-property.ts';
import { type Expression, literalText, type NodeOf, pathOf } from '../syntax/tree.ts';
import { builtInName } from '../types/built-in.ts';
import type { KType } from '../types/types.ts';
import type { Context, Variable } from './context.ts';
import { checkValue } from './expressions.ts';
import { guarded } from './statements.ts';
import type { Typed } from './typed.ts';

/*
 * The compiler makes a switch of a choice between constants. That reads an enum's ordinal or a string's hash code, so a
 * null that Gson put into a non-null type fails there, even if the choice has an `else`.
 */

const FEWEST_STRING_CASES = 3;

/** The subject of a `when`, or the variable that all its conditions test, if the compiler switches on it. */
export function switchedInWhen(
  { entries }: NodeOf<'when'>,
  subject: Typed | undefined,
  context: Context,
): Typed | undefined {
  const conditions = entries.flatMap((entry) => entry.conditions);
  const values = conditions.flatMap((each) => (each.kind === 'equals' ? each.value : []));
  if (values.length < conditions.length || entries.some(({ guard }) => guard)) return undefined;
  if (!subject) return switchedVariable(values, context);
  return isSwitch(subject.type, values, context) ? subject : undefined;
}

/** The same for an `if` with all its `else if`s. */
export function switchedInIf(node: NodeOf<'if'>, context: Context): Typed | undefined {
  if (node.isElseIf) return undefined;
  return switchedVariable(conditionsOfChain(node), context);
}

function conditionsOfChain({ condition, otherwise }: NodeOf<'if'>): Expression[] {
  const next = otherwise?.statements[0];
  return [condition, ...(next?.kind === 'if' && next.isElseIf ? conditionsOfChain(next) : [])];
}

function switchedVariable(conditions: readonly Expression[], context: Context): Typed | undefined {
  const alternativesOf = (node: Expression): Expression[] =>
    node.kind === 'binary' && node.operator === '||' ? [node.left, node.right].flatMap(alternativesOf) : [node];
  const variables = new Set<Variable | undefined>();
  const values: Expression[] = [];
  for (const test of conditions.flatMap(alternativesOf)) {
    if (test.kind !== 'binary' || test.operator !== '==' || test.left.kind !== 'name') return undefined;
    variables.add(context.findValue(test.left.name)?.variable);
    values.push(test.right);
  }
  const [variable] = variables;
  const isString = variables.size === 1 && variable && builtInName(variable.type) === 'String';
  return isString && isSwitch(variable.type, values, context) ? variable.value : undefined;
}

function isSwitch(subject: KType, values: readonly Expression[], context: Context): boolean {
  if (subject.mark !== '') return false;
  const cases = values.filter(({ kind }) => kind !== 'null');
  if (builtInName(subject) !== 'String')
    return cases.length > 0 && cases.every((node) => valueNamed(node, context)?.isEnumEntry);
  const texts = cases.map((node) => constantText(node, context));
  return !texts.includes(undefined) && new Set(texts).size >= FEWEST_STRING_CASES;
}

const valueNamed = (node: Expression, context: Context): Typed | undefined =>
  pathOf(node) && guarded(node.at, context, () => checkValue(node, context));

/** Of a literal, a `const val`, or the `name` of an enum entry. */
function constantText(node: Expression, context: Context): string | undefined {
  if (node.kind === 'string') return literalText(node);
  const value = valueNamed(node, context);
  if (!value?.resolution) return undefined;
  const { callable, dispatch } = value.resolution.candidate;
  // A constant that is computed counts as unlike all others.
  if (callable instanceof SourceProperty && callable.traits.has('const'))
    return literalText(callable.node.initializer) ?? value.path;
  return callable.name === 'name' && dispatch?.isEnumEntry ? dispatch.resolution?.candidate.callable.name : undefined;
}
