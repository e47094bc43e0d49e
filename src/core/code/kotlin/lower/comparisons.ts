import { unbox } from '../../../jvm/boxes.ts';
import type { JRef } from '../../../jvm/object.ts';
import { BOOLEAN, CHAR, DOUBLE, FLOAT, unboxedClass, VOID } from '../../../jvm/primitives.ts';
import { unsupported } from '../../../jvm/refusal.ts';
import { objectClass } from '../../../jvm/types.ts';
import { javaEquals } from '../../../jvm/values.ts';
import { comparison, constant, native } from '../../ir/build.ts';
import type { ComparisonOperator, Ir } from '../../ir/nodes.ts';
import { promoted } from '../../types/relations.ts';
import { builtIn, builtInName } from '../types/built-in.ts';
import { erasureOf, referenceClassOf } from '../types/jvm-types.ts';
import { excludesNull, notNull, settled } from '../types/types.ts';
import { callMember } from './calls.ts';
import type { Context } from './context.ts';
import { allOf, type Facts, factsOfNotNull } from './flow.ts';
import { condition, convert, converted, emitAs, emitFor, finish, type Typed } from './typed.ts';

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
export function checkStringIdentity(left: Typed, right: Typed): Typed {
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

export function checkComparison(operator: ComparisonOperator, left: Typed, right: Typed, context: Context): Typed {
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
