import { JavaException } from '../../../jvm/exception.ts';
import type { JRef } from '../../../jvm/object.ts';
import { requireNonNull } from '../../../jvm/values.ts';
import { block, branch, native, NOTHING } from '../../ir/build.ts';
import type { Ir } from '../../ir/nodes.ts';
import type { NodeOf, WhenCondition, WhenEntry } from '../syntax/tree.ts';
import { builtInName } from '../types/built-in.ts';
import { resolveType } from '../types/resolve-type.ts';
import { approximate, classTypesOf } from '../types/supertypes.ts';
import type { KType } from '../types/types.ts';
import { checkIs } from './casts.ts';
import { checkFrom, joinFor } from './choices.ts';
import { checkEquality } from './comparisons.ts';
import { type Context, Variable } from './context.ts';
import { checkCondition, checkValue } from './expressions.ts';
import { assume, merge, narrowed } from './flow.ts';
import { checkContains, checkLogical } from './operators.ts';
import { guarded, type Use } from './statements.ts';
import { type Held, hold, jumping, type Typed, unitValue } from './typed.ts';

export function checkWhen(node: NodeOf<'when'>, outer: Context, wanted: Use): Typed {
  const { subject, context } = checkSubject(node, outer);
  const hasElse = node.entries.some(({ conditions, guard }) => conditions.length === 0 && !guard);
  const isExhaustive = hasElse || (subject !== undefined && hasFixedCases(subject.value.type));
  const use = isExhaustive ? wanted : undefined;
  const comparedValues: Typed[] = [];
  const entries = node.entries.map((entry) => {
    const condition = checkEntryCondition(entry, subject?.value, comparedValues, context);
    const unmatched = assume(context.flow, condition?.whenFalse);
    const body = checkFrom(assume(context.flow, condition?.whenTrue), entry.body, context, use);
    context.flow = unmatched;
    return { condition, ...body };
  });
  context.flow = merge([...entries.map(({ end }) => end), ...(isExhaustive ? [] : [context.flow])]);
  // The compiler switches on the ordinal, so a null that Gson put into a non-null enum fails even with an `else`.
  const conditionCount = node.entries.reduce((count, { conditions }) => count + conditions.length, 0);
  const readsOrdinal =
    subject?.value.type.mark === '' &&
    conditionCount > 0 &&
    node.entries.every(({ guard }) => !guard) &&
    comparedValues.length === conditionCount &&
    comparedValues.some(({ isEnumEntry }) => isEnumEntry) &&
    comparedValues.every(({ isEnumEntry, type }) => isEnumEntry || builtInName(type) === 'Nothing');
  const fallback = isExhaustive ? jumping(() => native(throwNoBranchMatched)) : unitValue();
  return joinFor(use, [...entries.map(({ value }) => value), fallback], (codes) => {
    const chain = entries.reduceRight<Ir>(
      (rest, { condition }, index) => (condition ? branch(condition.emit().ir, codes[index], rest) : codes[index]),
      codes[entries.length],
    );
    const nullCheck = readsOrdinal ? native((value: JRef) => requireNonNull(value), subject.value.emit().ir) : NOTHING;
    return subject ? block(subject.setUp(), nullCheck, chain) : chain;
  });
}

function throwNoBranchMatched(): never {
  throw new JavaException('kotlin.NoWhenBranchMatchedException');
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
  const variable = new Variable(binding.name, declared ?? approximate(value.type));
  const held = { value: { ...variable.value, whenNotNull: value.whenNotNull }, setUp: () => variable.declare(value) };
  return { subject: held, context: context.withVariable(variable) };
}

/** Undefined for a plain `else`. */
function checkEntryCondition(
  entry: WhenEntry,
  subject: Typed | undefined,
  comparedValues: Typed[],
  context: Context,
): Typed | undefined {
  const checkOne = (condition: WhenCondition): Typed => {
    const current = subject && narrowed(subject, context);
    if (condition.kind === 'equals' && !current) return checkCondition(condition.value, context);
    if (condition.kind === 'is') return checkIs(current as Typed, condition, context);
    if (condition.kind === 'in')
      return checkContains(current as Typed, checkValue(condition.range, context), condition.negated, context);
    const value = checkValue(condition.value, context);
    comparedValues.push(value);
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
