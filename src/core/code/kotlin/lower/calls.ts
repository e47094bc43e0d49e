import { Modifier } from '../../../jvm/modifiers.ts';
import { unlessRefused } from '../../../jvm/refusal.ts';
import { mistake } from '../../types/mistakes.ts';
import { SourceConstructor } from '../classes/constructors.ts';
import { standardLibrary } from '../symbols/standard-library.ts';
import { type Argument, type Expression, type NodeOf, pathOf, type TypeArgument } from '../syntax/tree.ts';
import { isNothing } from '../types/built-in.ts';
import { resolveType } from '../types/resolve-type.ts';
import { tentatively } from '../types/subtyping.ts';
import { classTypesOf } from '../types/supertypes.ts';
import { type KType, NO_SUBSTITUTION } from '../types/types.ts';
import {
  type Candidate,
  candidatesInScope,
  candidatesOfClass,
  candidatesOn,
  constructorCandidates,
  freeCandidates,
  type Groups,
  implicitReceivers,
  type Lookup,
  memberCandidates,
} from './candidates.ts';
import type { Context } from './context.ts';
import { checkOperand, checkValue } from './expressions.ts';
import { narrowed } from './flow.ts';
import { functionShapeOf } from './function-shapes.ts';
import { invoke, resolveProperty } from './invocation.ts';
import { findPlace, findQualifier, onReceiver, superCandidates } from './names.ts';
import { type CallArgument, type CallSite, type Operand, type Resolution, resolve } from './overloads.ts';
import { finish, type Typed } from './typed.ts';
import { unresolved } from './unresolved.ts';

export function checkArguments(args: readonly Argument[], context: Context, label?: string): CallArgument[] {
  return args.map(({ name, spread, value }) => ({ name, spread, value: checkOperand(value, context, label) }));
}

function checkTypeArguments(
  args: readonly TypeArgument[] | undefined,
  context: Context,
): (KType | undefined)[] | undefined {
  return args?.map(({ type }) =>
    !type || (type.kind === 'named' && type.path[0] === '_') ? undefined : resolveType(type, context),
  );
}

export function checkCall(node: NodeOf<'call'>, context: Context): Typed {
  const { callee, at } = node;
  const name = callee.kind === 'name' || callee.kind === 'member' ? callee.name : 'invoke';
  const lookup: Lookup = { name, kind: 'function', context };
  const checkSite = (): CallSite => {
    const args = checkArguments(node.args, context, name);
    if (node.trailingLambda) args.push({ value: checkOperand(node.trailingLambda, context, name), isLast: true });
    return { args, typeArguments: checkTypeArguments(node.typeArguments, context), at };
  };
  if (callee.kind === 'name') return callByName(lookup, checkSite());
  if (callee.kind !== 'member') return callOn(lookup, checkValue(callee, context), checkSite());
  const { receiver } = callee;
  if (receiver.kind === 'super') return callAmong(lookup, () => superCandidates(lookup, receiver), checkSite());
  const qualifier = findQualifier(receiver, context);
  if (qualifier) {
    const property = (): Groups => candidatesOfClass({ ...lookup, kind: 'property' }, qualifier);
    return callAmong(lookup, () => candidatesOfClass(lookup, qualifier), checkSite(), property, qualifier.simpleName);
  }
  const inPackage = packageCandidates(receiver, lookup);
  if (inPackage) return callAmong(lookup, () => inPackage, checkSite(), undefined, pathOf(receiver)?.join('.'));
  return onReceiver(callee, context, (value) => callOn(lookup, value, checkSite()));
}

/** For `kotlin.math.max(…)` and `java.util.Date()`. */
export function packageCandidates(receiver: Expression, { name, kind, context }: Lookup): Groups | undefined {
  const path = pathOf(receiver);
  if (!path || context.findValue(path[0])) return undefined;
  const classifier = kind === 'function' ? context.file.findQualified([...path, name]) : undefined;
  const candidates = [
    ...(classifier ? constructorCandidates(classifier, context) : []),
    ...freeCandidates(context.file.callablesIn(path.join('.'), name, kind), context),
  ];
  // Without any, it is still a package, so that the refusal names what the library lacks.
  const isStandard = path[0] === 'kotlin' && path.every((part) => /^[a-z]/.test(part)) && !findPlace('kotlin', context);
  return candidates.length > 0 || (isStandard && kind === 'function') ? [candidates] : undefined;
}

function callAmong(
  lookup: Lookup,
  groups: () => Groups,
  site: CallSite,
  property?: () => Groups,
  owner?: string,
): Typed {
  const { context } = lookup;
  const resolution = resolve(groups, site);
  if (resolution) return invoke(resolution, context);
  const result = property && callProperty(property, site, context);
  if (result) return result;
  throw unresolved(lookup, site, groups(), owner);
}

function callByName(lookup: Lookup, site: CallSite): Typed {
  const { name, context } = lookup;
  const local = context.findValue(name);
  const viaLocal = local && callValue(narrowed(local.place(context).value, context), site, context, true);
  if (viaLocal) return viaLocal;
  const viaMember = callHeldInScope(lookup, site);
  if (viaMember) return viaMember;
  const groups = (): Groups => candidatesInScope(lookup);
  const exact = resolve(groups, site, true);
  if (exact) return invoke(instantiable(exact, site), context);
  const place = findPlace(name, context);
  return (place && callValue(finish(place.value), site, context)) ?? callAmong(lookup, groups, site);
}

function instantiable(resolution: Resolution, { at }: CallSite): Resolution {
  const { callable } = resolution.candidate;
  const owner = callable instanceof SourceConstructor ? callable.owner.jvm : undefined;
  if (owner && owner.modifiers & Modifier.abstract && owner.kind === 'class')
    throw mistake(`${owner.simpleName} is abstract, so it cannot be instantiated`, at);
  return resolution;
}

/** `receiver.name(…)`. */
export function callOn(lookup: Lookup, receiver: Typed, site: CallSite): Typed {
  const { name, context } = lookup;
  if (isNothing(receiver.type)) return receiver;
  const groups = function* (): Groups {
    yield* candidatesOn(lookup, receiver);
    const inner = classTypesOf(receiver.type).map(({ symbol }) => symbol.nested(name, context.file.classPath))[0];
    if (inner?.isInner) yield constructorCandidates(inner, context, receiver);
  };
  const withReceiver = (held: Typed | undefined): Typed | undefined =>
    held && functionShapeOf(held.type)?.hasReceiver
      ? tryCall(context, finish(held), 'invoke', { ...site, args: [{ value: receiver }, ...site.args] })
      : undefined;
  const viaMember = callHeldBy(receiver, lookup, site);
  if (viaMember) return viaMember;
  // A variable or a member that holds an extension function goes before any that is declared further out.
  const isHeldNear =
    context.findValue(name) ??
    (!context.file.isLibrary && implicitReceivers(context).some((each) => holdersIn(each, lookup).length > 0));
  const viaNear =
    isHeldNear && !anyFits([memberCandidates(lookup, receiver)], site)
      ? unlessRefused(() => withReceiver(findPlace(name, context)?.value))
      : undefined;
  if (viaNear) return viaNear;
  const exact = resolve(groups, site, true);
  if (exact) return invoke(exact, context);
  const viaFunctionValue = withReceiver(findPlace(name, context)?.value);
  if (viaFunctionValue) return viaFunctionValue;
  const viaProperty = callProperty(() => candidatesOn({ ...lookup, kind: 'property' }, receiver), site, context);
  if (viaProperty) return viaProperty;
  const resolution = resolve(groups, site);
  if (resolution) return invoke(resolution, context);
  throw unresolved(lookup, site, groups(), receiver.type);
}

/** A pasted member property, which if it holds a function goes before any function that is no member. */
function holdersIn(receiver: Typed, lookup: Lookup): Candidate[] {
  return memberCandidates({ ...lookup, kind: 'property' }, receiver).filter(({ callable }) =>
    callable.traits.has('pasted'),
  );
}

function callHeldBy(receiver: Typed, lookup: Lookup, site: CallSite): Typed | undefined {
  const { context } = lookup;
  const holders = holdersIn(receiver, lookup);
  if (holders.length === 0 || anyFits([memberCandidates(lookup, receiver)], site)) return undefined;
  // In `val gson = gson()`, the property has no type yet.
  return unlessRefused(() => callProperty(() => [holders], site, context, true));
}

/** Calls the value of the property that the compiler would pick among these. */
function callProperty(groups: () => Groups, site: CallSite, context: Context, strictly = false): Typed | undefined {
  const place = resolveProperty(groups, context, undefined, strictly);
  return place && callValue(finish(place.value), site, context, strictly);
}

function callHeldInScope(lookup: Lookup, site: CallSite): Typed | undefined {
  const { name, context } = lookup;
  if (context.file.isLibrary || context.find('function', (entry) => entry.name === name)) return undefined;
  const receivers = implicitReceivers(context);
  const index = receivers.findIndex((receiver) => holdersIn(receiver, lookup).length > 0);
  if (index < 0 || receivers.slice(0, index).some((inner) => anyFits(candidatesOn(lookup, inner), site)))
    return undefined;
  return callHeldBy(receivers[index], lookup, site);
}

const anyFits = (groups: Groups, site: CallSite): boolean =>
  tentatively(() => resolve(() => groups, site, true)) !== undefined;

/** Calls a value. One of a function type with a receiver may take an implicit one. */
function callValue(value: Typed, site: CallSite, context: Context, strictly = false): Typed | undefined {
  const receivers = functionShapeOf(value.type)?.hasReceiver ? implicitReceivers(context) : [];
  for (const args of [site.args, ...receivers.map((receiver) => [{ value: receiver }, ...site.args])]) {
    const result = tryCall(context, value, 'invoke', { ...site, args }, strictly);
    if (result) return result;
  }
  return undefined;
}

export function tryCall(
  context: Context,
  receiver: Typed,
  name: string,
  site: CallSite,
  strictly = true,
): Typed | undefined {
  const resolution = resolve(() => candidatesOn({ name, kind: 'function', context }, receiver), site, strictly);
  return resolution && invoke(resolution, context);
}

/** A call that the compiler makes on the code's behalf, as for an operator. */
export function callMember(context: Context, receiver: Typed, name: string, args: readonly Operand[] = []): Typed {
  return callOn({ name, kind: 'function', context }, receiver, { args: args.map((value) => ({ value })) });
}

/** A call of one of the standard library's own helpers. */
export function callLibrary(context: Context, name: string, args: readonly Operand[]): Typed {
  const group = standardLibrary()
    .callablesNamed(name, 'function')
    .map((callable) => ({ callable, substitution: NO_SUBSTITUTION }));
  const site = { args: args.map((value) => ({ value })) };
  return finish(callAmong({ name, kind: 'function', context }, () => [group], site));
}
