import { classNamed } from '../../../jvm/class-table.ts';
import { VOID } from '../../../jvm/primitives.ts';
import { Refusal } from '../../../jvm/refusal.ts';
import { objectClass } from '../../../jvm/types.ts';
import { classOf } from '../../../jvm/values.ts';
import { block, constant, isNull, native, not, NOTHING } from '../../ir/build.ts';
import { symbolOf } from '../symbols/java-class.ts';
import { SourceProperty } from '../symbols/source-property.ts';
import type { CallableKind } from '../symbols/symbols.ts';
import { type NodeOf, pathOf } from '../syntax/tree.ts';
import { anyOrNull, builtIn, builtInName } from '../types/built-in.ts';
import { erasureOf, referenceClassOf } from '../types/jvm-types.ts';
import { applyClassifier, findClassifier, resolveArguments } from '../types/resolve-type.ts';
import { freshVariables } from '../types/inference.ts';
import { constrain, tentatively } from '../types/subtyping.ts';
import { type ClassType, classType, type KType, notNull, nullable, settled, substitute } from '../types/types.ts';
import { callLibrary } from './calls.ts';
import {
  type Candidate,
  candidatesInScope,
  candidatesOfClass,
  candidatesOn,
  type Groups,
  valueOfClass,
} from './candidates.ts';
import type { Context } from './context.ts';
import { checkValue, stringValue } from './expressions.ts';
import { functionShapeOf } from './function-shapes.ts';
import { invoke } from './invocation.ts';
import { deferFunction } from './lambdas.ts';
import { findPlace, propertyOn } from './names.ts';
import { type Deferred, resolve } from './overloads.ts';
import { guarded } from './statements.ts';
import { after, convert, effect, type Place, type Emitted, finish, hold, plain, typed, type Typed } from './typed.ts';
import { unresolved } from './unresolved.ts';

type Reference = NodeOf<'reference'>;

/** The type before `::`, if it is no value. */
function receiverTypeOf({ receiver, typeArguments, name }: Reference, context: Context): KType | undefined {
  const path = receiver && pathOf(receiver);
  if (!receiver || !path || findPlace(path[0], context)) return undefined;
  const isClassName =
    name === 'class' && /^[A-Z].*[a-z]/.test(path[path.length - 1]) && !context.findClassifier(path[0]);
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
    if (!node.receiver) throw new Refusal('invalid', '::class needs something before it', node.at);
    const value = checkValue(node.receiver, context);
    const type = { ...javaClassType(value.type), args: [{ variance: 'out', type: notNull(value.type) } as const] };
    return typed(type, () => emitClassOf(value.emit()));
  }
  if (named.kind === 'parameter' && !named.parameter.isReified) {
    throw new Refusal('invalid', `${named.parameter.name} is not reified, so it has no class`, node.at);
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
  if (!(property instanceof SourceProperty))
    throw new Refusal('invalid', `${receiver.name} is not a lateinit property`, at);
  return plain(builtIn('Boolean'), () => not(isNull(property.emitStored(candidate?.dispatch?.emit()).ir)));
}

function acceptsReceiver({ callable, extension, substitution }: Candidate): boolean {
  const { receiver, typeParameters } = callable;
  if (!extension || !receiver) return true;
  return tentatively(() =>
    constrain(notNull(extension.type), substitute(receiver, freshVariables(typeParameters, substitution).substitution)),
  );
}

/** A callable reference is a lambda that passes its inputs on. */
export function deferReference(node: Reference, context: Context): Deferred {
  const { name, at } = node;
  const named = receiverTypeOf(node, context);
  const namedClass = named?.kind === 'class' ? named.symbol : undefined;
  const object = namedClass?.instance && valueOfClass(namedClass);
  const bound = object ? hold(object) : node.receiver && !named ? hold(checkValue(node.receiver, context)) : undefined;
  const candidates = (kind: CallableKind, receiver: Typed | undefined, inner: Context): Groups => {
    const lookup = { name, kind, context: inner };
    return receiver
      ? candidatesOn(lookup, receiver)
      : namedClass
        ? candidatesOfClass(lookup, namedClass)
        : candidatesInScope(lookup);
  };
  const firstCandidate = (receiver: Typed | undefined): { candidate: Candidate; kind: CallableKind } | undefined =>
    (['function', 'property'] as const).flatMap((kind) =>
      [...candidates(kind, receiver, context)]
        .flat()
        .filter(acceptsReceiver)
        .map((candidate) => ({ candidate, kind })),
    )[0];
  const asFirstInput =
    named && !bound ? firstCandidate(typed(named, () => ({ ir: NOTHING, jvm: undefined }))) : undefined;
  const sole = asFirstInput ?? firstCandidate(bound?.value);
  if (!sole) throw unresolved({ name, kind: 'function', context }, { args: [], at }, [], named ?? bound?.value.type);
  const takesReceiver = asFirstInput !== undefined;
  const { callable, substitution } = sole.candidate;
  const isExactType = named?.kind === 'class' && named.args.every((arg) => arg.type);

  const call = (inputs: readonly Typed[], inner: Context): Typed => {
    const forms = [
      ...(takesReceiver && inputs.length > 0 ? [{ receiver: inputs[0], args: inputs.slice(1) }] : []),
      { receiver: bound?.value, args: inputs },
    ];
    for (const strictly of [true, false]) {
      for (const { receiver, args } of forms) {
        for (const kind of ['function', 'property'] as const) {
          const resolution = resolve(
            () => candidates(kind, receiver, inner),
            { args: args.map((value) => ({ value })), at },
            strictly,
          );
          if (resolution) return invoke(resolution, inner);
        }
      }
    }
    throw unresolved(
      { name, kind: 'function', context },
      { args: inputs.map((value) => ({ value })), at },
      candidates('function', bound?.value, inner),
      named,
    );
  };
  const deferred = deferFunction(context, {
    at,
    label: undefined,
    isLambda: true,
    fits: ({ inputs }) =>
      !takesReceiver ||
      !isExactType ||
      inputs.length === 0 ||
      constrain(inputs[0], nullable(named)) ||
      firstCandidate(undefined) !== undefined,
    declared: (shape) => {
      const own = [
        ...(takesReceiver ? [named] : []),
        ...callable.parameters.map(({ type }) => substitute(type, substitution)),
      ];
      if (!shape) return { inputs: own, hasReceiver: false };
      // An input of which nothing else is known takes the type that the callable asks for.
      const isUnknown = (input: KType): boolean => input.kind === 'variable' && input.variable.lower.length === 0;
      const isTelling = own.length === shape.inputs.length && callable.typeParameters.length === 0;
      return {
        inputs: shape.inputs.map((input, index) => (isTelling && isUnknown(settled(input)) ? own[index] : undefined)),
        hasReceiver: shape.hasReceiver,
      };
    },
    checkBody: (inputs, _hasReceiver, inner, expected) => {
      const value = guarded(at, inner, () => (expected ? call(inputs, inner) : finish(call(inputs, inner))));
      return { value, names: [], declare: () => [] };
    },
  });
  const setter = deferFunction(context, {
    at,
    label: undefined,
    isLambda: true,
    fits: () => true,
    declared: (shape) => ({ inputs: shape?.inputs ?? [], hasReceiver: false }),
    checkBody: (inputs, _hasReceiver, inner) => {
      const receiver = takesReceiver ? inputs[0] : bound?.value;
      const place = receiver ? propertyOn(receiver, name, inner, at) : findPlace(name, inner);
      const write = place?.write as NonNullable<Place['write']>;
      return { value: effect(() => write(inputs[inputs.length - 1])), names: [], declare: () => [] };
    },
  });
  const propertyObject = (): Typed =>
    callLibrary(context, 'propertyReference', [
      stringValue(name),
      finish(deferred.attach(anyOrNull())),
      ...(callable.traits.has('stable') || !callable.setter ? [] : [setter]),
    ]);
  const attach: Deferred['attach'] = (expected, isInlined) => {
    const result =
      sole.kind === 'property' && !functionShapeOf(expected) ? propertyObject() : deferred.attach(expected, isInlined);
    constrain(result.type, expected);
    return bound ? after(() => [bound.setUp()], result) : result;
  };
  return { fits: (expected) => deferred.fits(expected) || /^K\w*Property/.test(builtInName(expected) ?? ''), attach };
}
