import { block, branch, isNull, NOTHING } from '../../ir/build.ts';
import { mistake } from '../../types/mistakes.ts';
import { membersOf } from '../symbols/members.ts';
import { type ClassSymbol, classSymbolOf } from '../symbols/symbols.ts';
import { type Expression, type NodeOf, pathOf } from '../syntax/tree.ts';
import { isNothing } from '../types/built-in.ts';
import { referenceClassOf } from '../types/jvm-types.ts';
import { findClassifier, resolveType } from '../types/resolve-type.ts';
import { classTypesOf } from '../types/supertypes.ts';
import { notNull, nullable } from '../types/types.ts';
import { packageCandidates } from './calls.ts';
import {
  candidatesInScope,
  candidatesOfClass,
  candidatesOn,
  type Groups,
  type Lookup,
  valueOfClass,
} from './candidates.ts';
import type { Context } from './context.ts';
import { checkValue } from './expressions.ts';
import { assume, factsOfNotNull, merge, narrowed } from './flow.ts';
import { resolveProperty } from './invocation.ts';
import { asReceiverOf } from './sketch.ts';
import { advanced, convert, hold, type Place, type Typed } from './typed.ts';
import { unresolved } from './unresolved.ts';

export const readOnly = (value: Typed): Place => ({ value, type: value.type, write: undefined });

/** A variable or a property, by its bare name. */
export function findPlace(name: string, context: Context): Place | undefined {
  const local = context.findValue(name)?.place(context);
  if (local) return { ...local, value: narrowed(local.value, context) };
  return resolveProperty(() => candidatesInScope({ name, kind: 'property', context }), context);
}

/** The class that an expression names, if it is no value. */
export function findQualifier(node: Expression, context: Context): ClassSymbol | undefined {
  const path = pathOf(node);
  const classifier = path && !context.findValue(path[0]) ? findClassifier(path, context) : undefined;
  if (!path || !classifier || findPlace(path[0], context)) return undefined;
  const symbol = classSymbolOf(classifier);
  if (symbol?.jvm.kind === 'missing') throw context.file.refuseMissing(symbol, node.at);
  return symbol;
}

function classAsValue(node: Expression, context: Context): Place | undefined {
  const symbol = findQualifier(node, context);
  const value = symbol && valueOfClass(symbol);
  if (symbol && !value) throw mistake(`${symbol.simpleName} is a class, not a value`, node.at);
  return value && readOnly(value);
}

export function checkName(node: NodeOf<'name'>, context: Context): Place {
  const place = findPlace(node.name, context) ?? classAsValue(node, context);
  if (place) return place;
  throw unresolved({ name: node.name, kind: 'property', context }, { args: [], at: node.at }, []);
}

/** `Type.name`, `super.name` and the like: a member that needs no receiver to be evaluated. */
export function findStaticPlace(node: NodeOf<'member'>, context: Context): Place | undefined {
  const { receiver, name, at } = node;
  const lookup: Lookup = { name, kind: 'property', context };
  const asClass = classAsValue(node, context);
  if (asClass) return asClass;
  const qualifier = findQualifier(receiver, context);
  const groups =
    receiver.kind === 'super'
      ? superCandidates(lookup, receiver)
      : qualifier
        ? [...candidatesOfClass(lookup, qualifier)]
        : packageCandidates(receiver, lookup);
  if (!groups) return undefined;
  const place = resolveProperty(() => groups, context);
  if (place) return place;
  throw unresolved(lookup, { args: [], at }, groups, qualifier?.simpleName ?? 'super');
}

export function propertyOn(receiver: Typed, name: string, context: Context, at?: Expression['at']): Place {
  if (isNothing(receiver.type)) return { ...readOnly(receiver), write: () => receiver.emit().ir };
  const lookup: Lookup = { name, kind: 'property', context };
  const place = resolveProperty(() => candidatesOn(lookup, receiver), context, at);
  if (place) return place;
  throw unresolved(lookup, { args: [], at }, [], receiver.type);
}

/** Checks the receiver of `a.b` or `a?.b`, and then the rest. */
export function onReceiver(node: NodeOf<'member'>, context: Context, select: (receiver: Typed) => Typed): Typed {
  const given = checkReceiver(node.receiver, context);
  const receiver = context.isSketch ? asReceiverOf(node.name, given, node.at) : given;
  if (!node.safe) return select(receiver);
  const held = hold({ ...receiver, type: nullable(receiver.type) });
  const [before, facts] = [context.flow, factsOfNotNull(receiver)];
  context.flow = assume(before, facts);
  const result = advanced(select({ ...held.value, type: notNull(receiver.type), whenNotNull: undefined }));
  context.flow = merge([before, context.flow]);
  return {
    type: nullable(result.type),
    open: result.open,
    path: result.path,
    whenNotNull: facts,
    emit: () => {
      const inner = result.emit();
      const jvm = referenceClassOf(result.type);
      return { ir: block(held.setUp(), branch(isNull(held.value.emit().ir), NOTHING, convert(inner, jvm))), jvm };
    },
  };
}

const TOP_PACKAGE = /^(java|javax|kotlinx?|androidx?|com|org|io|net)$/;

/** An unknown name before a dot is most likely a class that was not pasted, perhaps with its package. */
function checkReceiver(node: Expression, context: Context): Typed {
  const path = pathOf(node) ?? [];
  const className = path.slice(0, path.findIndex((name) => /^[A-Z]/.test(name)) + 1);
  const isQualified = className.length > 1 && TOP_PACKAGE.test(path[0]) && !findPlace(path[0], context);
  if (isQualified && !context.file.findQualified(className))
    throw context.file.refuseMissing(context.file.missingClass(className, node.at), node.at);
  return checkValue(node, context);
}

export function checkThis({ label, at }: NodeOf<'this'>, context: Context): Typed {
  const entry = context.find('receiver', ({ name }) => label === undefined || name === label);
  if (!entry) throw mistake(`There is no this${label ? `@${label}` : ''} here`, at);
  return narrowed(entry.value, context);
}

export function superCandidates({ name, kind, context }: Lookup, node: NodeOf<'super'>): Groups {
  const entry = context.find(
    'receiver',
    (each) => each.owner !== undefined && (!node.label || each.name === node.label),
  );
  if (!entry?.owner) throw mistake('There is no super here', node.at);
  const named = node.type && classTypesOf(resolveType(node.type, context))[0].symbol;
  const parents = entry.owner.supertypes.filter(({ symbol }) => !named || symbol === named);
  const members = parents.flatMap((parent) => membersOf(parent, name, kind));
  const missing = parents.find(({ symbol }) => symbol.jvm.kind === 'missing');
  if (missing && members.length === 0) throw context.file.refuseMissing(missing.symbol, node.at);
  const dispatch = entry.value;
  const candidates = members.map(({ callable, substitution }) => ({
    callable,
    substitution,
    dispatch,
    isDirect: true,
  }));
  const isAbstract = ({ callable }: (typeof candidates)[number]): boolean =>
    callable.traits.has('abstract') || (callable.traits.has('java') && callable.method?.isAbstract === true);
  return [candidates.filter((each) => !isAbstract(each)), candidates];
}
