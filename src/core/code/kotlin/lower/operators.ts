import { unbox } from '../../../jvm/boxes.ts';
import type { JRef } from '../../../jvm/object.ts';
import { BOOLEAN, CHAR, DOUBLE, FLOAT, unboxedClass, VOID } from '../../../jvm/primitives.ts';
import { unsupported } from '../../../jvm/refusal.ts';
import { objectClass } from '../../../jvm/types.ts';
import { javaEquals } from '../../../jvm/values.ts';
import {
  and,
  block,
  branch,
  comparison,
  constant,
  declare,
  isNull,
  native,
  not,
  or,
  read,
  temporary,
} from '../../ir/build.ts';
import type { ComparisonOperator, Ir } from '../../ir/nodes.ts';
import { promoted } from '../../types/relations.ts';
import { requireComparable } from '../check/types.ts';
import type { NodeOf } from '../syntax/tree.ts';
import { builtIn, builtInName, isNothing } from '../types/built-in.ts';
import { erasureOf, referenceClassOf } from '../types/jvm-types.ts';
import { excludesNull, type KType, notNull, nullable, settled } from '../types/types.ts';
import { callMember } from './calls.ts';
import { checkBranch, join } from './choices.ts';
import type { Context } from './context.ts';
import { check, checkCondition, checkOperand, checkStringPlus, checkValue, integerLiteral } from './expressions.ts';
import { allOf, anyOf, assume, type Facts, factsOfNotNull, merge } from './flow.ts';
import { asLoopSubject } from './loops.ts';
import { guarded } from './statements.ts';
import {
  advanced,
  condition,
  convert,
  converted,
  emitAs,
  emitFor,
  failingOnNull,
  finish,
  type Typed,
} from './typed.ts';

export const OPERATOR_FUNCTIONS: Readonly<Record<string, string>> = {
  '+': 'plus',
  '-': 'minus',
  '*': 'times',
  '/': 'div',
  '%': 'rem',
  '..': 'rangeTo',
  '..<': 'rangeUntil',
};

export function negate(operand: Typed): Typed {
  return {
    ...condition(() => not(emitAs(operand, builtIn('Boolean')))),
    whenTrue: operand.whenFalse,
    whenFalse: operand.whenTrue,
  };
}

export function checkPrefix({ operator, operand }: NodeOf<'prefix'>, context: Context): Typed {
  const value = checkValue(operand, context);
  if (operator === '!')
    return builtInName(value.type) === 'Boolean' ? negate(value) : callMember(context, value, 'not');
  return (
    foldLiterals(operator, integerLiteral(0n), value) ??
    callMember(context, value, operator === '-' ? 'unaryMinus' : 'unaryPlus')
  );
}

export function checkNotNull({ operand }: NodeOf<'postfix'>, context: Context): Typed {
  const value = advanced(check(operand, context));
  context.flow = assume(context.flow, factsOfNotNull(value));
  return failingOnNull(value);
}

export function checkBinary(node: NodeOf<'binary'>, context: Context, expected: KType | undefined): Typed {
  const { operator } = node;
  if (operator === '&&' || operator === '||') {
    return checkLogical(
      operator,
      checkCondition(node.left, context),
      () => checkCondition(node.right, context),
      node.right.at,
      context,
    );
  }
  if (operator === '?:') return checkElvis(node, context, expected);
  const left = checkValue(node.left, context);
  if (operator === 'in' || operator === '!in')
    return checkContains(left, checkValue(node.right, context), operator === '!in', context);
  if (/^[=!]==?$/.test(operator)) {
    const right = checkValue(node.right, context);
    requireComparable(left, right, context, node.at);
    const areStrings = [left, right].every(({ type }) => builtInName(type) === 'String');
    const isEqual =
      operator.length === 3 && areStrings
        ? checkStringIdentity(left, right)
        : checkEquality(left, right, operator.length === 3);
    return operator.startsWith('!') ? negate(isEqual) : isEqual;
  }
  if (operator === '+' && builtInName(left.type) === 'String')
    return checkStringPlus(left, checkValue(node.right, context));
  const right = checkOperand(node.right, context);
  if (!Object.hasOwn(OPERATOR_FUNCTIONS, operator))
    return checkComparison(operator as ComparisonOperator, left, right as Typed, context);
  return (
    ('type' in right && foldLiterals(operator, left, right)) ||
    callMember(context, left, OPERATOR_FUNCTIONS[operator], [right])
  );
}

/** `60 * 1000` is as much a literal as `60000`, and may become a `Long` too. */
function foldLiterals(operator: string, left: Typed, right: Typed): Typed | undefined {
  const [a, b] = [left, right].map((operand) => operand.constant);
  if (a === undefined || b === undefined || (b === 0n && '/%'.includes(operator))) return undefined;
  const results: Record<string, () => bigint> = {
    '+': () => a + b,
    '-': () => a - b,
    '*': () => a * b,
    '/': () => a / b,
    '%': () => a % b,
  };
  return Object.hasOwn(results, operator) ? integerLiteral(BigInt.asIntN(32, results[operator]())) : undefined;
}

export function checkLogical(
  operator: '&&' | '||',
  left: Typed,
  checkRight: () => Typed,
  at: NodeOf<'binary'>['at'],
  context: Context,
): Typed {
  const isAnd = operator === '&&';
  const [goesOn, stops] = isAnd ? [left.whenTrue, left.whenFalse] : [left.whenFalse, left.whenTrue];
  const before = context.flow;
  context.flow = assume(before, goesOn);
  const right = guarded(at, context, checkRight);
  context.flow = merge([before, context.flow]);
  const whenBoth = allOf(goesOn, isAnd ? right.whenTrue : right.whenFalse);
  const whenEither: Facts | undefined = isNothing(right.type)
    ? stops
    : anyOf(stops, allOf(goesOn, isAnd ? right.whenFalse : right.whenTrue));
  if (isNothing(right.type)) context.flow = assume(context.flow, stops);
  const result = condition(() => (isAnd ? and : or)(left.emit().ir, right.emit().ir));
  return { ...result, whenTrue: isAnd ? whenBoth : whenEither, whenFalse: isAnd ? whenEither : whenBoth };
}

function checkElvis(node: NodeOf<'binary'>, context: Context, expected: KType | undefined): Typed {
  const left = checkBranch(check(node.left, context, expected && nullable(expected)), expected && nullable(expected));
  const before = context.flow;
  const right = guarded(node.right.at, context, () => checkBranch(check(node.right, context, expected), expected));
  context.flow = merge([
    assume(before, factsOfNotNull(left)),
    { ...context.flow, isDead: context.flow.isDead || isNothing(right.type) },
  ]);
  const local = temporary(objectClass());
  const kept: Typed = {
    type: notNull(left.type),
    open: left.open,
    emit: () => ({ ir: read(local), jvm: objectClass() }),
  };
  const result = join(
    [kept, expected ? right : { ...right, origin: undefined }],
    ([ifPresent, ifNull]) => {
      const value = convert(
        emitFor(left, nullable(result.type)),
        settled(left.type).kind === 'literal' ? objectClass() : referenceClassOf(left.type),
      );
      return block(declare(local, value), branch(isNull(read(local)), ifNull, ifPresent));
    },
    true,
  );
  const known = (value: boolean): Facts | undefined =>
    node.right.kind === 'boolean' && node.right.value !== value ? factsOfNotNull(left) : undefined;
  return { ...result, whenTrue: known(true), whenFalse: known(false) };
}

export function checkContains(element: Typed, container: Typed, negated: boolean, context: Context): Typed {
  const contains = finish(callMember(context, asLoopSubject(container, context), 'contains', [element]));
  return negated ? negate(contains) : contains;
}

export function checkEquality(left: Typed, right: Typed, isIdentity = false): Typed {
  const isNullLiteral = ({ type }: Typed): boolean => builtInName(type) === 'Nothing';
  const other = isNullLiteral(right) ? left : isNullLiteral(left) ? right : undefined;
  const result = condition(() => emitEquality(left, right, isIdentity || other !== undefined));
  if (other) return { ...result, whenFalse: factsOfNotNull(other) };
  const factsOf = (value: Typed, equal: Typed): Facts | undefined =>
    excludesNull(equal.type) ? factsOfNotNull(value) : undefined;
  return { ...result, whenTrue: allOf(factsOf(left, right), factsOf(right, left)) };
}

/** Strings have no identity here, so only two that differ have a sure answer. */
function checkStringIdentity(left: Typed, right: Typed): Typed {
  const areIdentical = (first: JRef, second: JRef): boolean => {
    if (first !== null && first === second) throw unsupported('=== on two equal strings');
    return first === second;
  };
  return condition(() => native(areIdentical, left.emit().ir, right.emit().ir));
}

function emitEquality(one: Typed, another: Typed, isIdentity: boolean): Ir {
  const operands = [one, another];
  const [left, right] = [emitFor(one, another.type, false), emitFor(another, one.type, false)];
  if (left.jvm?.isPrimitive && left.jvm === right.jvm && left.jvm !== VOID) return comparison('==', left.ir, right.ir);
  const [first, second] = [left, right].map((operand, index) => {
    // Beside a primitive, a number out of a generic container is read through `Number`, or cast if it may be null.
    const natural = erasureOf(operands[index].type);
    const other = erasureOf(operands[1 - index].type);
    if (isIdentity || !other.isPrimitive || unboxedClass(natural) !== other) return convert(operand, objectClass());
    return convert(converted(operand, natural), objectClass());
  });
  if (isIdentity) return comparison('==', first, second);
  const isFloating = operands.every(({ type }) => [DOUBLE, FLOAT].includes(unboxedClass(referenceClassOf(type))));
  const areEqualNumbers = (a: JRef, b: JRef): boolean => (a === null || b === null ? a === b : unbox(a) === unbox(b));
  return native(isFloating ? areEqualNumbers : javaEquals, first, second);
}

function checkComparison(operator: ComparisonOperator, left: Typed, right: Typed, context: Context): Typed {
  const order = finish(callMember(context, left, 'compareTo', [right]));
  return condition(() => {
    const [a, b] = [left, right].map(({ type }) =>
      settled(type).kind === 'parameter' ? objectClass() : unboxedClass(referenceClassOf(type)),
    );
    if (!a.isPrimitive || !b.isPrimitive || a === BOOLEAN)
      return comparison(operator, emitAs(order, builtIn('Int')), constant(0));
    const type = a === CHAR ? a : promoted(a, b);
    const first = convert(converted(left.emit(), a), type);
    const second = convert(converted(emitFor(right, notNull(right.type)), b), type);
    return comparison(operator, first, second);
  });
}
