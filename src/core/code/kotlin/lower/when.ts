import { block, branch, native, NOTHING } from '../../ir/build.ts';
import type { Ir } from '../../ir/nodes.ts';
import { requireExhaustive } from '../check/flow.ts';
import { requireComparable } from '../check/types.ts';
import type { NodeOf, WhenCondition, WhenEntry } from '../syntax/tree.ts';
import { builtInException, builtInName } from '../types/built-in.ts';
import { resolveType } from '../types/resolve-type.ts';
import { approximate, classTypesOf } from '../types/supertypes.ts';
import type { KType } from '../types/types.ts';
import { checkIs } from './casts.ts';
import { checkFrom, joinFor } from './choices.ts';
import { type Context, Variable } from './context.ts';
import { checkCondition, checkValue } from './expressions.ts';
import { assume, merge, narrowed } from './flow.ts';
import { checkContains, checkEquality, checkLogical } from './operators.ts';
import { guarded, type Use } from './statements.ts';
import { switchedInWhen } from './switches.ts';
import { failingOnNull, type Held, hold, inferredTypeOf, jumping, type Typed, unitValue } from './typed.ts';

export function checkWhen(node: NodeOf<'when'>, outer: Context, wanted: Use): Typed {
  const { subject, context } = checkSubject(node, outer);
  const hasElse = node.entries.some(({ conditions, guard }) => conditions.length === 0 && !guard);
  const isExhaustive = hasElse || (subject !== undefined && hasFixedCases(subject.value.type));
  if (isExhaustive && !hasElse && subject) requireExhaustive(node, narrowed(subject.value, context), context);
  const use = isExhaustive ? wanted : undefined;
  const switched = switchedInWhen(node, subject?.value, context);
  const entries = node.entries.map((entry) => {
    const condition = checkEntryCondition(entry, subject?.value, context);
    const unmatched = assume(context.flow, condition?.whenFalse);
    const body = checkFrom(assume(context.flow, condition?.whenTrue), entry.body, context, use);
    context.flow = unmatched;
    return { condition, ...body };
  });
  context.flow = merge([...entries.map(({ end }) => end), ...(isExhaustive ? [] : [context.flow])]);
  const fallback = isExhaustive ? jumping(() => native(throwNoBranchMatched)) : unitValue();
  return joinFor(use, [...entries.map(({ value }) => value), fallback], (codes) => {
    const chain = entries.reduceRight<Ir>(
      (rest, { condition }, index) => (condition ? branch(condition.emit().ir, codes[index], rest) : codes[index]),
      codes[entries.length],
    );
    return block(subject?.setUp() ?? NOTHING, switched ? failingOnNull(switched).emit().ir : NOTHING, chain);
  });
}

function throwNoBranchMatched(): never {
  throw builtInException('NoWhenBranchMatchedException');
}

/** A `when` on such a type must cover every case. */
function hasFixedCases(type: KType): boolean {
  return (
    builtInName(type) === 'Boolean' ||
    classTypesOf(type).some(
      ({ symbol }) => symbol.isSealed || symbol.jvm.kind === 'enum' || symbol.jvm.kind === 'missing',
    )
  );
}

function checkSubject(
  { subject, variable: binding }: NodeOf<'when'>,
  context: Context,
): { subject: Held | undefined; context: Context } {
  if (!subject) return { subject: undefined, context };
  const declared = binding?.type && resolveType(binding.type, context);
  const value = checkValue(subject, context, declared);
  if (!binding) return { subject: hold({ ...value, type: approximate(value.type), constant: undefined }), context };
  const variable = new Variable(binding.name, declared ?? inferredTypeOf(value));
  const held = { value: { ...variable.value, whenNotNull: value.whenNotNull }, setUp: () => variable.declare(value) };
  return { subject: held, context: context.withVariable(variable) };
}

/** Undefined for a plain `else`. */
function checkEntryCondition(entry: WhenEntry, subject: Typed | undefined, context: Context): Typed | undefined {
  const checkOne = (condition: WhenCondition): Typed => {
    const current = subject && narrowed(subject, context);
    if (condition.kind === 'equals' && !current) return checkCondition(condition.value, context);
    if (condition.kind === 'is') return checkIs(current as Typed, condition, context);
    if (condition.kind === 'in')
      return checkContains(current as Typed, checkValue(condition.range, context), condition.negated, context);
    const value = checkValue(condition.value, context);
    requireComparable(current as Typed, value, context, condition.at);
    return checkEquality(current as Typed, value);
  };
  const [first, ...others] = entry.conditions;
  const matches =
    first &&
    others.reduce(
      (either, condition) => checkLogical('||', either, () => checkOne(condition), condition.at, context),
      guarded(first.at, context, () => checkOne(first)),
    );
  const { guard } = entry;
  if (!guard) return matches;
  const checkGuard = (): Typed => checkCondition(guard, context);
  return matches ? checkLogical('&&', matches, checkGuard, guard.at, context) : checkGuard();
}
