import type { JClass } from '../../../jvm/class.ts';
import { refuseMissing } from '../../../jvm/missing-class.ts';
import { boxedClass, BYTE, CHAR, INT, SHORT, VOID } from '../../../jvm/primitives.ts';
import type { Refusal } from '../../../jvm/refusal.ts';
import { type JType, shortTypeName, TypeVariable, WildcardType } from '../../../jvm/types.ts';
import { conversionFor } from '../../interpreter/arithmetic.ts';
import { folded } from '../../ir/build.ts';
import type { Ir } from '../../ir/nodes.ts';
import { Inference, isFree, isKnown, variablesIn } from '../../types/inference.ts';
import { missingAncestor } from '../../types/members.ts';
import { mistake } from '../../types/mistakes.ts';
import type { Applicable } from '../../types/overloads.ts';
import {
  boxed,
  isAssignable,
  isErasedSubtype,
  isNumeric,
  isPrimitive,
  NEVER_TYPE,
  primitiveOf,
  widens,
} from '../../types/relations.ts';
import { areDisjoint, hasOtherArguments, isNoValueOf } from '../check/types.ts';
import type { Syntax } from '../syntax.ts';
import { constantValue, type Expression, isPoly, type Typed } from './expression.ts';

export function asApplicable(expression: Expression): Applicable {
  if (isPoly(expression)) return expression;
  const { type } = expression;
  return { type, fits: (target, allowBoxing) => isAssignable(type, target, allowBoxing) };
}

/** Gives an expression its type, with the help of a target if there is one. It converts nothing. */
export function settle(expression: Expression, target?: JType): Typed {
  if (!isPoly(expression)) return expression;
  const inference = new Inference();
  const typed = expression.into(target, inference);
  inference.finish();
  if (inference.clash) {
    const [given, wanted] = inference.clash.map(shortTypeName);
    throw mistake(`A type argument cannot be both ${given} and ${wanted}`);
  }
  if (target && isPrimitive(target) && isFree(typed.type)) inference.same(typed.type, boxed(target));
  const type = inference.solve(typed.type);
  return { ...typed, type: type instanceof WildcardType ? type.upper : type };
}

/** Java's assignment conversion. A target that is still being inferred needs its `inference`, which learns from the value. */
export function convert(expression: Expression, target: JType, node: Syntax, inference?: Inference): Ir {
  if (!isPoly(expression) && isKnown(target) && isNoValueOf(expression.type, target))
    throw mismatch(expression.type, target, node);
  if (!inference || isKnown(target)) return assignTo(settle(expression, target), target, node);
  const typed = isPoly(expression) ? expression.into(target, inference) : expression;
  inference.flows(boxed(typed.type), target);
  return isKnown(typed.type) ? assignTo(typed, target.erasure, node) : castIfNeeded(typed, target.erasure);
}

function assignTo(typed: Typed, target: JType, node: Syntax): Ir {
  const { type } = typed;
  if (type === NEVER_TYPE) return typed.ir;
  if (type === VOID || target === VOID) throw mismatch(type, target, node);
  const wanted = primitiveOf(target);
  const narrowed = wanted && narrowConstant(typed, wanted);
  if (narrowed) return isPrimitive(target) ? narrowed : { kind: 'box', type: wanted, operand: narrowed };
  if (wanted && isPrimitive(target)) {
    if (!widens(primitiveOf(type) ?? type, wanted)) throw mismatch(type, target, node);
    return toPrimitive(typed, wanted);
  }
  const reference = toReference(typed);
  if (!isErasedSubtype(reference.type, target.erasure)) {
    // What an absent class extends is not known, and the project is taken to compile.
    if (type.erasure.kind === 'missing' || (target.erasure.kind === 'missing' && missingAncestor(type)))
      return reference.ir;
    // A variable's inferred bound may be looser than the compiler's, so the value decides.
    if (!(reference.type instanceof TypeVariable)) throw mismatch(type, target, node);
    return { kind: 'cast', type: target.erasure, operand: reference.ir };
  }
  const isSpelled = node.type === 'object_creation_expression';
  if (hasOtherArguments(type, target, isSpelled)) throw mismatch(type, target, node);
  return castIfNeeded(reference, target.erasure);
}

/** `byte b = 1` needs no cast. */
function narrowConstant(typed: Typed, target: JClass): Ir | undefined {
  const value = constantValue(typed);
  if (typeof value !== 'number' || !widens(typed.type, INT) || ![BYTE, SHORT, CHAR].includes(target)) return undefined;
  return conversionFor(INT, target)(value) === value ? typed.ir : undefined;
}

export function mismatch(type: JType, target: JType, node: Syntax): Refusal {
  const missing = missingAncestor(type) ?? missingAncestor(target);
  if (missing) return refuseMissing(missing, node.at);
  return node.mistake(`${shortTypeName(type)} cannot be converted to ${shortTypeName(target)}`);
}

export function castIfNeeded({ ir, erased }: Typed, wanted: JClass): Ir {
  return erased && !erased.isSubclassOf(wanted) ? { kind: 'cast', type: wanted, operand: ir } : ir;
}

/** The value as its static type promises it, for use as a receiver or an array. */
export function checked(typed: Typed): Ir {
  return castIfNeeded(typed, typed.type.erasure);
}

export function toReference(typed: Typed): Typed {
  if (!isPrimitive(typed.type)) return typed;
  return { ir: { kind: 'box', type: typed.type.erasure, operand: typed.ir }, type: boxed(typed.type) };
}

/** Unboxes if need be, then widens or narrows. A constant stays one. */
export function toPrimitive(typed: Typed, to: JClass): Ir {
  const from = primitiveOf(typed.type) ?? to;
  const operand: Ir = isPrimitive(typed.type)
    ? typed.ir
    : { kind: 'unbox', operand: castIfNeeded(typed, boxedClass(from)) };
  if (from === to) return operand;
  return operand.kind === 'constant'
    ? folded(conversionFor(from, to)(operand.value), operand)
    : { kind: 'convert', from, to, operand };
}

/** Java's cast. */
export function cast(typed: Typed, target: JType, node: Syntax): Typed {
  const { erasure } = target;
  const from = primitiveOf(typed.type);
  if (erasure.kind === 'missing') throw refuseMissing(erasure, node.at);
  if (erasure.isPrimitive) {
    if (from && isNumeric(from) !== isNumeric(erasure)) throw mismatch(typed.type, target, node);
    if (from && !isPrimitive(typed.type) && !widens(from, erasure)) throw mismatch(typed.type, target, node);
    const source = from ? typed : cast(typed, boxedClass(erasure), node);
    return { ir: toPrimitive(source, erasure), type: target };
  }
  const reference = toReference(typed);
  if (
    typed.type === VOID ||
    areDisjoint(reference.type, target) ||
    (variablesIn(target).length === 0 && hasOtherArguments(reference.type, target, false))
  )
    throw mismatch(typed.type, target, node);
  const isSure = isErasedSubtype(reference.erased ?? reference.type, erasure);
  const ir: Ir = isSure ? reference.ir : { kind: 'cast', type: erasure, operand: reference.ir };
  return { ir, type: target, identity: typed.identity };
}
