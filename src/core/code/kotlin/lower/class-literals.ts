import { classNamed } from '../../../jvm/class-table.ts';
import { VOID } from '../../../jvm/primitives.ts';
import { objectClass } from '../../../jvm/types.ts';
import { classOf } from '../../../jvm/values.ts';
import { block, constant, isNull, native, not } from '../../ir/build.ts';
import { mistake } from '../../types/mistakes.ts';
import { symbolOf } from '../symbols/java-class.ts';
import { SourceProperty } from '../symbols/source-property.ts';
import { type NodeOf, pathOf } from '../syntax/tree.ts';
import { erasureOf, referenceClassOf } from '../types/jvm-types.ts';
import { applyClassifier, findClassifier, resolveArguments } from '../types/resolve-type.ts';
import { type ClassType, classType, type KType, notNull, substitute } from '../types/types.ts';
import { callLibrary } from './calls.ts';
import { candidatesInScope, candidatesOn } from './candidates.ts';
import type { Context } from './context.ts';
import { checkValue } from './expressions.ts';
import { findPlace } from './names.ts';
import { resolve } from './overloads.ts';
import { condition, convert, type Emitted, plain, typed, type Typed } from './typed.ts';
import { CLASS_LIKE_NAME } from './unresolved.ts';

type Reference = NodeOf<'reference'>;

/** The type before `::`, if it is no value. */
export function receiverTypeOf({ receiver, typeArguments, name }: Reference, context: Context): KType | undefined {
  const path = receiver && pathOf(receiver);
  if (!receiver || !path || findPlace(path[0], context)) return undefined;
  const isClassName =
    name === 'class' && CLASS_LIKE_NAME.test(path[path.length - 1]) && !context.findClassifier(path[0]);
  const classifier =
    findClassifier(path, context) ?? (isClassName ? context.file.missingClass(path, receiver.at) : undefined);
  return classifier && applyClassifier(classifier, resolveArguments(typeArguments ?? [], context));
}

const javaClassType = (type: KType): ClassType => classType(symbolOf(classNamed('java.lang.Class')), type);

export function emitClassOf(value: Emitted): Emitted {
  const isUnboxed = value.jvm?.isPrimitive && value.jvm !== VOID;
  const ir = isUnboxed ? block(value.ir, constant(value.jvm)) : native(classOf, convert(value, objectClass()));
  return { ir, jvm: classNamed('java.lang.Class') };
}

/** `X::class.java`. */
function checkJavaClass(node: Reference, context: Context): Typed {
  const named = receiverTypeOf(node, context);
  if (!named) {
    if (!node.receiver) throw mistake('::class needs something before it', node.at);
    const value = checkValue(node.receiver, context);
    const type = { ...javaClassType(value.type), args: [{ variance: 'out', type: notNull(value.type) } as const] };
    return typed(type, () => emitClassOf(value.emit()));
  }
  if (named.kind === 'parameter' && !named.parameter.isReified) {
    throw mistake(`${named.parameter.name} is not reified, so it has no class`, node.at);
  }
  const cls = named.kind === 'parameter' ? referenceClassOf(substitute(named, context.reified)) : erasureOf(named);
  return plain(javaClassType(named.kind === 'parameter' ? notNull(named) : named), () => constant(cls));
}

export function checkClassLiteral(node: Reference, context: Context): Typed {
  return callLibrary(context, 'kotlinClassOf', [checkJavaClass(node, context)]);
}

/** `X::class.java` and `::name.isInitialized`, which need no reflective object. */
export function checkReflectiveShortcut({ receiver, name, at }: NodeOf<'member'>, context: Context): Typed | undefined {
  if (receiver.kind !== 'reference') return undefined;
  if (receiver.name === 'class' && name === 'java' && receiverTypeOf(receiver, context))
    return checkJavaClass(receiver, context);
  if (name !== 'isInitialized') return undefined;
  const lookup = { name: receiver.name, kind: 'property', context } as const;
  const owner = receiver.receiver && checkValue(receiver.receiver, context);
  const candidate = resolve(() => (owner ? candidatesOn(lookup, owner) : candidatesInScope(lookup)), {
    args: [],
  })?.candidate;
  const property = candidate?.callable;
  if (!(property instanceof SourceProperty)) throw mistake(`${receiver.name} is not a lateinit property`, at);
  return condition(() => not(isNull(property.emitStored(candidate?.dispatch?.emit()).ir)));
}
