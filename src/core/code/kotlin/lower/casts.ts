import type { JClass } from '../../../jvm/class.ts';
import { classCast } from '../../../jvm/exception.ts';
import type { JRef } from '../../../jvm/object.ts';
import { objectClass } from '../../../jvm/types.ts';
import { classOf, isInstance, requireNonNull } from '../../../jvm/values.ts';
import { native, not } from '../../ir/build.ts';
import type { Ir } from '../../ir/nodes.ts';
import { mistake } from '../../types/mistakes.ts';
import { knowsFlow } from '../check/certainty.ts';
import { symbolOf } from '../symbols/java-class.ts';
import { SourceClass } from '../symbols/source-class.ts';
import { hasAnnotation, type NodeOf, type TypeNode } from '../syntax/tree.ts';
import { builtInName } from '../types/built-in.ts';
import { erasureOf, referenceClassOf } from '../types/jvm-types.ts';
import { resolveType } from '../types/resolve-type.ts';
import { constrain } from '../types/subtyping.ts';
import { ancestryOf, asAncestor, classTypesOf } from '../types/supertypes.ts';
import {
  excludesNull,
  type KType,
  nullable,
  ownType,
  type Projection,
  settled,
  STAR,
  substitute,
  typeText,
} from '../types/types.ts';
import type { Context } from './context.ts';
import { check } from './expressions.ts';
import { assume, factsOfType } from './flow.ts';
import { condition, convert, type Emitted, finish, plain, typed, type Typed } from './typed.ts';

/** `is Outcome.Ok` takes its type arguments from what is known of the subject. */
export function resolveTestedType(node: TypeNode, subject: KType, context: Context): KType {
  const type = resolveType(node, context);
  if (type.kind !== 'class' || node.kind !== 'named' || node.args.length > 0 || type.args.some((arg) => arg.type))
    return type;
  const { typeParameters } = type.symbol;
  const args = typeParameters.map((parameter) => {
    for (const known of classTypesOf(subject)) {
      const index = asAncestor(ownType(type.symbol), known.symbol)?.args.findIndex(
        (arg) => arg.type?.kind === 'parameter' && arg.type.parameter === parameter,
      );
      const variance = known.symbol.typeParameters[index ?? -1]?.variance;
      const arg = known.args[index ?? -1];
      if (arg) return parameter.variance || !variance ? arg : { variance, type: arg.type };
    }
    return STAR;
  });
  return { ...type, args };
}

/** The test that the JVM makes for a type. A read-only collection that Kotlin declares is no mutable one. */
function testFor(type: KType, context: Context, at: TypeNode['at']): { cls: JClass; passes: (value: JRef) => boolean } {
  const actual = substitute(type, context.reified);
  const cls = referenceClassOf(actual);
  if (cls.kind === 'missing') throw context.file.refuseMissing(symbolOf(cls), at);
  const mutable = actual.kind === 'class' && actual.symbol.readOnly ? actual.symbol : undefined;
  const isReadOnly = (value: JRef): boolean => {
    const symbol = symbolOf(classOf(value));
    if (!mutable || !(symbol instanceof SourceClass)) return false;
    return !ancestryOf(symbol).has(mutable) || (symbol.isBuiltIn && hasAnnotation(symbol.node, 'ReadOnly'));
  };
  return {
    cls,
    passes: (value) => (value === null ? actual.mark === '?' : isInstance(value, cls) && !isReadOnly(value)),
  };
}

export function checkIs(operand: Typed, node: Pick<NodeOf<'is'>, 'type' | 'negated' | 'at'>, context: Context): Typed {
  const type = resolveTestedType(node.type, operand.type, context);
  if (type.kind === 'parameter' && !type.parameter.isReified) {
    throw mistake(`${type.parameter.name} is erased, so nothing can be tested against it`, node.at);
  }
  const isErased = ({ type: arg }: Projection): boolean => arg?.kind === 'class' && builtInName(arg) !== 'Any';
  const isGeneric = type.kind === 'class' && builtInName(type) !== 'Array' && type.args.some(isErased);
  if (isGeneric && builtInName(operand.type) === 'Any' && knowsFlow(context))
    throw mistake(`${typeText(type)} is erased, so nothing can be tested against it`, node.at);
  const { passes } = testFor(type, context, node.at);
  const facts = factsOfType(operand, type);
  const test = condition(() => {
    const result = native(passes, convert(operand.emit(), objectClass()));
    return node.negated ? not(result) : result;
  });
  return node.negated ? { ...test, whenFalse: facts } : { ...test, whenTrue: facts };
}

export function checkCast(node: NodeOf<'as'>, context: Context): Typed {
  const open = check(node.operand, context);
  const known = settled(open.type);
  // In `fromJson(text) as User`, the cast is all that says what the result is.
  const isUndecided =
    known.kind === 'variable' && known.variable.lower.length === 0 && open.open?.postponed.length === 0;
  if (isUndecided) constrain(known, nullable(resolveType(node.type, context)));
  const operand = finish(open);
  const type = resolveTestedType(node.type, operand.type, context);
  const { cls, passes } = testFor(type, context, node.at);
  const emitOperand = (): Ir => convert(operand.emit(), objectClass());
  if (node.safe) {
    const emit = (): Emitted => ({
      ir: native((value: JRef) => (passes(value) ? value : null), emitOperand()),
      jvm: cls,
    });
    return { ...typed(nullable(type), emit), whenNotNull: factsOfType(operand, type) };
  }
  context.flow = assume(context.flow, factsOfType(operand, type));
  const actual = substitute(type, context.reified);
  // The name of a reified type is filled in when the function is inlined, by a part of the compiler that spells it plainly.
  const name =
    type.kind === 'parameter' && type.parameter.isReified ? typeText(actual, 'qualified') : typeText(type, 'internal');
  const guard = (value: JRef): JRef => {
    // The library's casts stand for none in the real one.
    if (excludesNull(actual) && !context.file.isLibrary)
      requireNonNull(value, `null cannot be cast to non-null type ${name}`);
    if (isInstance(value, cls) && !passes(value)) {
      throw classCast(`${classOf(value).name} cannot be cast to ${classTypesOf(actual)[0].symbol.name}`);
    }
    return value;
  };
  return plain(type, () =>
    convert({ ir: { kind: 'cast', type: cls, operand: native(guard, emitOperand()) }, jvm: cls }, erasureOf(type)),
  );
}
