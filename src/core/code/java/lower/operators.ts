import type { JClass } from '../../../jvm/class.ts';
import { refuseMissing } from '../../../jvm/missing-class.ts';
import { BOOLEAN, INT, LONG, VOID } from '../../../jvm/primitives.ts';
import type { Refusal } from '../../../jvm/refusal.ts';
import { objectClass, shortTypeName, stringClass, TypeVariable } from '../../../jvm/types.ts';
import { comparisonFor, negationFor, operationFor, textFor } from '../../interpreter/arithmetic.ts';
import { and, comparison, constant, declare, folded, not, operation, or } from '../../ir/build.ts';
import type { ArithmeticOperator, ComparisonOperator, Ir } from '../../ir/nodes.ts';
import { boxed, isNumeric, isPrimitive, NEVER_TYPE, NULL_TYPE, primitiveOf, promoted } from '../../types/relations.ts';
import { areDisjoint, hasErasedArguments, refuseErased } from '../check/types.ts';
import type { Scope } from '../scope.ts';
import type { Syntax } from '../syntax.ts';
import { resolveType } from '../type-names.ts';
import { checked, convert, settle, toPrimitive, toReference } from './conversions.ts';
import { constantValue, type Typed } from './expression.ts';
import { lowerExpression, lowerIfReached, lowerTyped } from './expressions.ts';
import { lowerWholePattern, requirePatterns } from './patterns.ts';
import { lowerStringIdentity } from './string-identity.ts';

const COMPARISONS = new Set(['==', '!=', '<', '<=', '>', '>=']);
const SHIFTS = new Set(['<<', '>>', '>>>']);

export function lowerCondition(node: Syntax, scope: Scope): Typed {
  const condition = asCondition(settle(lowerExpression(node, scope), BOOLEAN), node);
  const known = constantValue(condition);
  if (known !== undefined) scope.file.findings.constantConditions.set(node, known === true);
  return condition;
}

function asCondition(typed: Typed, node: Syntax): Typed {
  return { ir: convert(typed, BOOLEAN, node), type: BOOLEAN, whenTrue: typed.whenTrue, whenFalse: typed.whenFalse };
}

/** It works through a chain such as `a + b + c` in a loop, for that may have thousands of links. */
export function lowerBinary(node: Syntax, scope: Scope): Typed {
  const chain: Syntax[] = [];
  let first = node;
  for (; first.type === 'binary_expression'; first = first.field('left')) chain.push(first);
  const start = chain[chain.length - 1].isLogical ? lowerCondition(first, scope) : lowerTyped(first, scope);
  return chain.reduceRight((left, link) => {
    if (link.isLogical) return lowerLogical(asCondition(left, link.field('left')), link, scope);
    return applyOperator(link.tokens[0], left, lowerTyped(link.field('right'), scope), link);
  }, start);
}

function lowerLogical(left: Typed, node: Syntax, scope: Scope): Typed {
  const isAnd = node.tokens[0] === '&&';
  const inSight = (isAnd ? left.whenTrue : left.whenFalse) ?? [];
  const operand = node.field('right');
  const right = asCondition(settle(lowerIfReached(operand, scope.withVariables(inSight)), BOOLEAN), operand);
  const isConstant = constantValue(left) !== undefined && constantValue(right) !== undefined;
  if (isConstant) {
    const value = constantValue(constantValue(left) === isAnd ? right : left) as boolean;
    return { ir: folded(value, left.ir, right.ir), type: BOOLEAN };
  }
  if (isAnd) return { ir: and(left.ir, right.ir), type: BOOLEAN, whenTrue: [...inSight, ...(right.whenTrue ?? [])] };
  return { ir: or(left.ir, right.ir), type: BOOLEAN, whenFalse: [...inSight, ...(right.whenFalse ?? [])] };
}

/** Any binary operator but `&&` and `||`. */
export function applyOperator(operator: string, left: Typed, right: Typed, node: Syntax): Typed {
  if (left.type === VOID || right.type === VOID) throw badOperands(operator, node, left, right);
  if (operator === '+' && (left.type.erasure === stringClass() || right.type.erasure === stringClass()))
    return concatenate(left, right);
  if (COMPARISONS.has(operator))
    return { ir: compare(operator as ComparisonOperator, left, right, node), type: BOOLEAN };
  const isShift = SHIFTS.has(operator);
  const type = operandType(left, isShift && isNumeric(primitiveOf(right.type)) ? left : right);
  const apply = type && operationFor(operator as ArithmeticOperator, type);
  if (!type || !apply) throw badOperands(operator, node, left, right);
  const [a, b] = [toPrimitive(left, type), toPrimitive(right, isShift ? INT : type)];
  const dividesByZero =
    (operator === '/' || operator === '%') && (type === INT || type === LONG) && b.kind === 'constant' && !b.value;
  if (a.kind === 'constant' && b.kind === 'constant' && !dividesByZero)
    return { ir: folded(apply(a.value, b.value), a, b), type };
  return { ir: operation(operator as ArithmeticOperator, type, a, b), type };
}

/** The primitive type to which both operands are converted, if there is one. */
function operandType(left: Typed, right: Typed): JClass | undefined {
  const [a, b] = [primitiveOf(left.type), primitiveOf(right.type)];
  if (a === BOOLEAN && b === BOOLEAN) return BOOLEAN;
  return isNumeric(a) && isNumeric(b) ? promoted(a, b) : undefined;
}

function compare(operator: ComparisonOperator, left: Typed, right: Typed, node: Syntax): Ir {
  const isEquality = operator === '==' || operator === '!=';
  const hasPrimitive = isPrimitive(left.type) || isPrimitive(right.type);
  const type = hasPrimitive || !isEquality ? operandType(left, right) : undefined;
  if (!isEquality && !isNumeric(type)) throw badOperands(operator, node, left, right);
  const comparesNull = hasPrimitive && (left.type === NULL_TYPE || right.type === NULL_TYPE);
  if (!type && (comparesNull || areDisjoint(boxed(left.type), boxed(right.type))))
    throw badOperands(operator, node, left, right);
  const areStrings = left.type === stringClass() && right.type === stringClass();
  if (areStrings && [left, right].some((side) => constantValue(side) === undefined)) {
    const same = lowerStringIdentity(left, right, node);
    return operator === '==' ? same : not(same);
  }
  const [a, b] = [left, right].map((side) => (type ? toPrimitive(side, type) : toReference(side).ir));
  if (a.kind === 'constant' && b.kind === 'constant') return folded(comparisonFor(operator)(a.value, b.value), a, b);
  return comparison(operator, a, b);
}

function concatenate(left: Typed, right: Typed): Typed {
  const type = stringClass();
  const [a, b] = [left, right].map(constantValue);
  if (a !== undefined && b !== undefined)
    return { ir: folded(textFor(left.type.erasure)(a) + textFor(right.type.erasure)(b), left.ir, right.ir), type };
  // Out of generic code, the compiler casts only a `String`: it appends all else as an `Object`.
  const part = (side: Typed) => ({ value: side.type === type ? checked(side) : side.ir, type: side.type.erasure });
  const start = left.ir.kind === 'concat' ? left.ir.parts : [part(left)];
  return { ir: { kind: 'concat', parts: [...start, part(right)] }, type, identity: 'fresh' };
}

export function lowerUnary(node: Syntax, scope: Scope): Typed {
  const [operator] = node.tokens;
  if (operator === '!') {
    const { ir, whenTrue, whenFalse } = lowerCondition(node.field('operand'), scope);
    const negated = ir.kind === 'constant' ? folded(!ir.value, ir) : not(ir);
    return { ir: negated, type: BOOLEAN, whenTrue: whenFalse, whenFalse: whenTrue };
  }
  const operand = lowerTyped(node.field('operand'), scope);
  if (operator === '~') return applyOperator('^', operand, { ir: constant(-1), type: INT }, node);
  const type = operandType(operand, operand);
  if (!isNumeric(type)) throw badOperands(operator, node, operand);
  const ir = toPrimitive(operand, type);
  if (operator === '+') return { ir, type };
  if (ir.kind === 'constant') return { ir: folded(negationFor(type)(ir.value), ir), type };
  return { ir: { kind: 'negate', type, operand: ir }, type };
}

export function lowerInstanceOf(node: Syntax, scope: Scope): Typed {
  const pattern = node.optional('pattern');
  if (pattern) {
    requirePatterns('A record pattern', pattern);
    const left = node.field('left');
    const { test, variables } = lowerWholePattern(pattern, lowerTyped(left, scope), left, scope);
    return { ir: test, type: BOOLEAN, whenTrue: variables };
  }
  const { ir: operand, type: known } = lowerTyped(node.field('left'), scope);
  const type = resolveType(node.field('right'), scope);
  if (type.erasure.kind === 'missing') throw refuseMissing(type.erasure, node.field('right').at);
  if (isPrimitive(known) || areDisjoint(known, type))
    throw node.mistake(`A ${shortTypeName(known)} can never be an instance of ${shortTypeName(type)}`);
  const isErased = type instanceof TypeVariable || hasErasedArguments(type);
  if (isErased && known === objectClass() && node.field('left').type === 'identifier') throw refuseErased(type, node);
  const name = node.optional('name');
  if (!name) return { ir: { kind: 'instanceOf', type: type.erasure, operand }, type: BOOLEAN };
  const local = { name: name.text, type, matchedIn: [] };
  const test: Ir = { kind: 'instanceOf', type: type.erasure, operand: declare(local, operand) };
  return { ir: test, type: BOOLEAN, whenTrue: [{ local }] };
}

function badOperands(operator: string, node: Syntax, ...operands: Typed[]): Refusal {
  const refused = operands.find(({ type }) => type === NEVER_TYPE)?.ir;
  if (refused?.kind === 'refuse') return refused.refusal;
  const types = operands.map(({ type }) => shortTypeName(type));
  return node.mistake(`${operator} cannot be applied to ${types.join(' and ')}`);
}
