import { BYTE, INT, LONG, SHORT } from '../../../jvm/primitives.ts';
import { unsupported } from '../../../jvm/refusal.ts';
import { stringClass } from '../../../jvm/types.ts';
import { constant, NOTHING } from '../../ir/build.ts';
import { mistake } from '../../types/mistakes.ts';
import { requireAssigned, requireValue } from '../check/flow.ts';
import { finishAs } from '../check/types.ts';
import { concatenate } from '../symbols/primitive-members.ts';
import type { Expression, NodeOf } from '../syntax/tree.ts';
import { anyOrNull, builtIn, builtInName } from '../types/built-in.ts';
import { erasureOf } from '../types/jvm-types.ts';
import { type KType, nullable } from '../types/types.ts';
import { checkIncrement } from './assignments.ts';
import { callLibrary, callMember, checkCall } from './calls.ts';
import { checkCast, checkIs } from './casts.ts';
import { checkChoice } from './choices.ts';
import { checkClassLiteral, checkReflectiveShortcut } from './class-literals.ts';
import type { Context } from './context.ts';
import { deferLambda } from './lambdas.ts';
import { checkObjectExpression } from './local-declarations.ts';
import { checkName, checkThis, findStaticPlace, onReceiver, propertyOn } from './names.ts';
import { checkBinary, checkNotNull, checkPrefix } from './operators.ts';
import type { Deferred, Operand } from './overloads.ts';
import { CallableReference } from './references.ts';
import { sketchExpression } from './sketch.ts';
import { checkJump } from './statements.ts';
import { advanced, converted, emitAs, type Emitted, plain, typed, type Typed } from './typed.ts';

/** Checks an expression, leaving its inference open. `expected` is a hint: the caller still has to require it. */
export function check(node: Expression, context: Context, expected?: KType): Typed {
  if (!context.isSketch) return checkByKind(node, context, expected);
  return sketchExpression(node, context, () => checkByKind(node, context, expected));
}

function checkByKind(node: Expression, context: Context, expected: KType | undefined): Typed {
  switch (node.kind) {
    case 'integer':
      return checkInteger(node, context, expected);
    case 'real':
      if (node.isFloat) return plain(builtIn('Float'), () => constant(Math.fround(node.value)));
      return plain(builtIn('Double'), () => constant(node.value));
    case 'char':
      return plain(builtIn('Char'), () => constant(node.code));
    case 'boolean':
      return plain(builtIn('Boolean'), () => constant(node.value));
    case 'null':
      return nullValue();
    case 'string':
      return checkString(node, context);
    case 'name':
      requireAssigned(node, context);
      return checkName(node, context).value;
    case 'this':
      return checkThis(node, context);
    case 'member':
      return (
        checkReflectiveShortcut(node, context) ??
        findStaticPlace(node, context)?.value ??
        onReceiver(node, context, (receiver) => propertyOn(receiver, node.name, context, node.at).value)
      );
    case 'call':
      return checkCall(node, context);
    case 'index': {
      const receiver = checkValue(node.receiver, context);
      const indices = node.indices.map((index) => checkOperand(index, context));
      return callMember(context, receiver, 'get', indices);
    }
    case 'prefix':
      return node.operator.length === 2 ? checkIncrement(node, context) : checkPrefix(node, context);
    case 'postfix':
      return node.operator === '!!' ? checkNotNull(node, context) : checkIncrement(node, context);
    case 'binary':
      return checkBinary(node, context, expected);
    case 'is':
      return checkIs(checkValue(node.operand, context), node, context);
    case 'as':
      return checkCast(node, context);
    case 'if':
    case 'when':
    case 'try':
      if (node.kind !== 'try') requireValue(node, context);
      return checkChoice(node, context, { expected });
    case 'throw':
    case 'return':
    case 'break':
    case 'continue':
      return checkJump(node, context);
    case 'object':
      return checkObjectExpression(node.declaration, context);
    case 'reference':
    case 'lambda':
    case 'anonymousFunction':
      return (
        defer(node, context)?.attach(expected ?? anyOrNull()) ?? checkClassLiteral(node as NodeOf<'reference'>, context)
      );
    case 'broken':
      throw node.error;
    case 'super':
    case 'array':
      throw mistake(`${node.kind === 'super' ? 'super' : '[…]'} cannot stand here`, node.at);
  }
}

function defer(node: Expression, context: Context, label?: string): Deferred | undefined {
  if (node.kind === 'lambda' || node.kind === 'anonymousFunction') return deferLambda(node, context, label);
  return node.kind === 'reference' && node.name !== 'class' ? new CallableReference(node, context) : undefined;
}

/** Checks an expression and infers all of it. */
export function checkValue(node: Expression, context: Context, expected?: KType): Typed {
  return finishAs(check(node, context, expected), expected, context, node.at);
}

/** Checks an argument. `label` is the name of the function, by which a lambda can be returned from. */
export function checkOperand(node: Expression, context: Context, label?: string): Operand {
  return defer(node, context, label) ?? advanced(check(node, context));
}

export function checkCondition(node: Expression, context: Context): Typed {
  const condition = checkValue(node, context, builtIn('Boolean'));
  return { ...condition, ...plain(builtIn('Boolean'), () => emitAs(condition, builtIn('Boolean'))) };
}

export const nullValue = (): Typed => typed(nullable(builtIn('Nothing')), () => ({ ir: NOTHING, jvm: undefined }));
export const stringValue = (text: string): Typed => plain(builtIn('String'), () => constant(text));

const LITERAL_SIZES = new Map([
  ['Long', LONG],
  ['Short', SHORT],
  ['Byte', BYTE],
]);

export function integerLiteral(value: bigint): Typed {
  const emit: Typed['emit'] = (wanted) => {
    const jvm = LITERAL_SIZES.get((wanted && builtInName(wanted)) ?? '') ?? INT;
    return { ir: constant(jvm === LONG ? value : Number(value)), jvm };
  };
  return { type: { kind: 'literal', value, mark: '' }, constant: value, emit };
}

function checkInteger({ value, suffix, at }: NodeOf<'integer'>, context: Context, expected: KType | undefined): Typed {
  const long = plain(builtIn('Long'), () => constant(BigInt.asIntN(64, value)));
  if (suffix.startsWith('u')) {
    const wanted = (expected && builtInName(expected)) ?? '';
    if (wanted === 'UByte' || wanted === 'UShort') throw unsupported(`A literal of the type ${wanted}`, at);
    const isLong = suffix === 'ul' || wanted === 'ULong' || value >= 2n ** 32n;
    return callLibrary(context, isLong ? 'unsignedLong' : 'unsignedInt', [long]);
  }
  if (BigInt.asIntN(64, value) !== value) throw mistake(`${value} is too large for a Long`, at);
  return suffix === 'l' || BigInt.asIntN(32, value) !== value ? long : integerLiteral(value);
}

function checkString({ parts }: NodeOf<'string'>, context: Context): Typed {
  if (parts.every((part) => typeof part === 'string')) return stringValue(parts.join(''));
  const values = parts.map((part) => (typeof part === 'string' ? stringValue(part) : checkValue(part, context)));
  return concatenation(values.map(withoutToString));
}

/** `text + other`. */
export const checkStringPlus = (text: Typed, other: Typed): Typed => concatenation([text, withoutToString(other)]);

/** The compiler drops a `toString()` from what it appends, so that does not fail on null. */
function withoutToString(part: Typed): Typed {
  const call = part.resolution?.candidate;
  const isText = call?.callable.name === 'toString' && call.callable.parameters.length === 0 && !call.isDirect;
  return isText && call.dispatch ? call.dispatch : part;
}

/** Primitives and strings are appended as such, and so are cast. A string that stands alone is taken as an object. */
function concatenation(parts: readonly Typed[]): Typed {
  const emitPart = (part: Typed): Emitted => {
    const jvm = erasureOf(part.type);
    const isCast = jvm.isPrimitive || (jvm === stringClass() && parts.length > 1);
    return isCast ? converted(part.emit(), jvm) : part.emit();
  };
  return typed(builtIn('String'), () => concatenate(parts.map(emitPart)));
}
