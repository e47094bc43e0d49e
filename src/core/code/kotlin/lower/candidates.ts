import { objectClass, stringClass } from '../../../jvm/types.ts';
import { constant } from '../../ir/build.ts';
import { membersOf } from '../symbols/members.ts';
import { standardLibrary } from '../symbols/standard-library.ts';
import {
  type Callable,
  type CallableKind,
  type Classifier,
  type ClassSymbol,
  classSymbolOf,
  intrinsic,
  TypeAlias,
} from '../symbols/symbols.ts';
import { builtIn, builtInClass, builtInName } from '../types/built-in.ts';
import { ancestorsOf, argumentsOf, asAncestor } from '../types/supertypes.ts';
import {
  type ClassType,
  classType,
  isNullable,
  type KType,
  NO_SUBSTITUTION,
  notNull,
  nullable,
  ownType,
  substitute,
  type Substitution,
  withMark,
} from '../types/types.ts';
import { callLibrary } from './calls.ts';
import type { Context } from './context.ts';
import { narrowed } from './flow.ts';
import { hasExactInputs } from './function-shapes.ts';
import { converted, emitFor, type Emitted, typed, type Typed } from './typed.ts';

/** A callable, with the receivers that it would be called on. */
export interface Candidate {
  readonly callable: Callable;
  /** Of the type parameters of the class that declares it. */
  readonly substitution: Substitution;
  readonly dispatch?: Typed;
  readonly extension?: Typed;
  readonly isDirect?: boolean;
  /** A type parameter that the real function lacks, as `String.fold` does that of `Iterable.fold` for its elements. */
  readonly implied?: KType;
}

/** Candidates in order of priority. The first group with one that fits wins. */
export type Groups = Iterable<readonly Candidate[]>;

export interface Lookup {
  readonly name: string;
  readonly kind: CallableKind;
  readonly context: Context;
}

/** What arrays, strings and sequences share with collections is declared once, for `Iterable`. */
const VIEWED_AS_ITERABLE = [
  ['AnyArray', 'kotlin.collections.ArraysKt___ArraysKt'],
  ['CharSequence', 'kotlin.text.StringsKt___StringsKt'],
  ['Sequence', 'kotlin.sequences.SequencesKt___SequencesKt'],
] as const;

export function instanceOf(symbol: ClassSymbol): Typed | undefined {
  return symbol.instance && { ...typed(classType(symbol), symbol.instance), path: symbol.name };
}

/** The value that a class's name stands for: an object, or a companion. */
export function valueOfClass(symbol: ClassSymbol): Typed | undefined {
  return instanceOf(symbol) ?? (symbol.companion && instanceOf(symbol.companion));
}

const isVisibleIn =
  (context: Context) =>
  (callable: Callable): boolean =>
    callable.isVisibleIn?.(context) ?? true;

export function freeCandidates(callables: readonly Callable[], context: Context, extension?: Typed): Candidate[] {
  return callables
    .filter(
      (callable) => (callable.receiver !== undefined) === (extension !== undefined) && isVisibleIn(context)(callable),
    )
    .map((callable) => ({ callable, substitution: NO_SUBSTITUTION, extension }));
}

export function memberCandidates({ name, kind, context }: Lookup, dispatch: Typed, extension?: Typed): Candidate[] {
  const members = membersOf(dispatch.type, name, kind, isVisibleIn(context));
  return members
    .filter(({ callable }) => (callable.receiver !== undefined) === (extension !== undefined))
    .map(({ callable, substitution }) => ({ callable, substitution, dispatch, extension }));
}

/** The implicit receivers, innermost first. */
export function implicitReceivers(context: Context): Typed[] {
  return context.entries.flatMap((entry) => {
    if (entry.kind === 'receiver') return [narrowed(entry.value, context)];
    return entry.kind === 'statics' ? companionsOf(entry.symbol) : [];
  });
}

function companionsOf(symbol: ClassSymbol): Typed[] {
  const classes = ancestorsOf(symbol).filter((each) => each === symbol || !(each.jvm.isInterface || each.isBuiltIn));
  return classes.flatMap(({ companion }) => (companion && instanceOf(companion)) ?? []);
}

function localCandidates({ name, kind, context }: Lookup, extension?: Typed): Candidate[][] {
  if (kind !== 'function') return [];
  return context.entries.flatMap((entry) =>
    entry.kind === 'function' && entry.name === name ? [freeCandidates([entry.callable], context, extension)] : [],
  );
}

/** For `receiver.name`. */
export function* candidatesOn(lookup: Lookup, receiver: Typed): Groups {
  const { name, context } = lookup;
  const members = memberCandidates(lookup, receiver);
  // `forEach` on a collection is Kotlin's, not Java's; and only an extension can take a null receiver.
  const membersComeLast =
    isNullable(receiver.type) || (name === 'forEach' && members.every(({ callable }) => callable.traits.has('java')));
  if (!membersComeLast) yield members;
  yield localCandidates(lookup, receiver).flat();
  for (const dispatch of implicitReceivers(context)) yield memberCandidates(lookup, dispatch, receiver);
  for (const level of context.file.callablesNamed(name, lookup.kind)) {
    yield level.dispatch
      ? memberCandidates(lookup, level.dispatch, receiver)
      : freeCandidates(level.callables, context, receiver);
  }
  if (membersComeLast) yield members;
  yield viewCandidates(lookup, receiver);
}

function viewCandidates({ name, kind, context }: Lookup, receiver: Typed): Candidate[] {
  const facade = VIEWED_AS_ITERABLE.find(([className]) => asAncestor(receiver.type, builtInClass(className)))?.[1];
  if (!facade || kind !== 'function') return [];
  const checked = typed(receiver.type, () => emitFor(receiver, notNull(receiver.type), true));
  // A step that is lazy on a sequence must not be run eagerly.
  const isLazy = (callable: Callable): boolean =>
    facade.includes('Sequences') && !name.startsWith('to') && builtInName(callable.returnType) === 'List';
  return standardLibrary()
    .callablesNamed(name, kind)
    .filter((callable) => callable.receiver && builtInName(callable.receiver) === 'Iterable' && !isLazy(callable))
    .map((callable) => {
      // Only collections need `sumOfInt` and the like to tell their overloads apart.
      const jvmName = callable.method?.name.replace(/Of[A-Z]\w+$/, '');
      const checker = callable.traits.has('inline') ? null : `${facade}.${jvmName}`;
      const text = typed(nullable(builtIn('String')), () => ({ ir: constant(checker), jvm: stringClass() }));
      const extension = callLibrary(context, 'elementsOf', [checked, text]);
      const implied = (callable.receiver as ClassType).args[0].type;
      return { callable, substitution: NO_SUBSTITUTION, extension, implied };
    });
}

/** For a bare name, after the local variables. */
export function* candidatesInScope(lookup: Lookup): Groups {
  const { name, kind, context } = lookup;
  yield* localCandidates(lookup);
  const classifier = kind === 'function' ? context.findClassifier(name) : undefined;
  const constructors = classifier ? constructorCandidates(classifier, context) : [];
  for (const entry of context.entries) {
    if (entry.kind === 'receiver') yield* candidatesOn(lookup, narrowed(entry.value, context));
    if (entry.kind !== 'statics') continue;
    yield freeCandidates(
      [...new Set(ancestorsOf(entry.symbol).flatMap((owner) => owner.statics(name, kind)))],
      context,
    );
    for (const companion of companionsOf(entry.symbol)) yield* candidatesOn(lookup, companion);
  }
  for (const level of context.file.callablesNamed(name, kind)) {
    if (level.isUnimported && context.findClassifier(name)) continue;
    yield level.dispatch
      ? memberCandidates(lookup, level.dispatch)
      : [...constructors, ...freeCandidates(level.callables, context)];
  }
  yield constructors;
  const symbol = classifier && classSymbolOf(classifier);
  const companion = symbol && valueOfClass(symbol);
  if (companion) yield* candidatesOn({ ...lookup, name: 'invoke' }, companion);
}

/** For `Type.name`. */
export function* candidatesOfClass(lookup: Lookup, symbol: ClassSymbol): Groups {
  const { name, kind, context } = lookup;
  yield freeCandidates(symbol.statics(name, kind), context);
  const nested = kind === 'function' ? symbol.nested(name, context.file.classPath) : undefined;
  if (nested) yield constructorCandidates(nested, context);
  const nestedValue = nested && valueOfClass(nested);
  if (nestedValue) yield* candidatesOn({ ...lookup, name: 'invoke' }, nestedValue);
  const value = valueOfClass(symbol);
  if (value) yield* candidatesOn(lookup, value);
}

/** `outer` is the object before the dot, for an inner class. */
export function constructorCandidates(classifier: Classifier, context: Context, outer?: Typed): Candidate[] {
  const symbol = classSymbolOf(classifier);
  if (!symbol) return [];
  // The library makes arrays with functions of their names, which an alias would miss.
  if (classifier instanceof TypeAlias && symbol.jvm.component)
    return freeCandidates(standardLibrary().callablesNamed(symbol.simpleName, 'function'), context);
  const dispatch = symbol.isInner ? (outer ?? outerInstanceFor(symbol, context)) : undefined;
  const constructors = symbol.jvm.isInterface ? lambdaConstructors(symbol) : symbol.constructors;
  return constructors.filter(isVisibleIn(context)).map((callable) => {
    if (!(classifier instanceof TypeAlias) || classifier.type.kind !== 'class')
      return { callable, substitution: NO_SUBSTITUTION, dispatch };
    const substitution = argumentsOf(classifier.type);
    const parameters = callable.parameters.map((each) => ({ ...each, type: substitute(each.type, substitution) }));
    const { name, receiver, traits } = callable;
    const { typeParameters, type: returnType } = classifier;
    const emit = callable.emit.bind(callable);
    const aliased = { name, receiver, traits, typeParameters, parameters, returnType, emit };
    return { callable: aliased, substitution: NO_SUBSTITUTION, dispatch };
  });
}

function outerInstanceFor(inner: ClassSymbol, context: Context): Typed | undefined {
  const isOuter = (receiver: Typed): boolean =>
    receiver.type.kind === 'class' && receiver.type.symbol.jvm.isSubclassOf(inner.jvm.enclosing ?? objectClass());
  return implicitReceivers(context).find(isOuter);
}

/** `Comparator { a, b -> … }`. */
function lambdaConstructors(symbol: ClassSymbol): Callable[] {
  if (!symbol.functionalMember()) return [];
  const type = ownType(symbol);
  // Spelled out like this, any Java interface gives the lambda platform types.
  const loose = hasExactInputs(symbol) ? symbol.typeParameters.map(({ type }) => withMark(type, '!')) : undefined;
  const create = intrinsic(symbol.simpleName, [loose ? classType(symbol, ...loose) : type], type, ({ operands }) =>
    converted(operands[0] as Emitted, symbol.jvm),
  );
  return [{ ...create, typeParameters: symbol.typeParameters }];
}
