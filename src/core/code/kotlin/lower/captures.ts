import { membersOf } from '../symbols/members.ts';
import { SourceClass } from '../symbols/source-class.ts';
import { SourceFunction } from '../symbols/source-function.ts';
import { type ClassNode, namesIn, nodesIn } from '../syntax/tree.ts';
import { builtIn, builtInName } from '../types/built-in.ts';
import { asAncestor } from '../types/supertypes.ts';
import type { KType } from '../types/types.ts';
import type { Context, Variable } from './context.ts';

const KINDS = ['property', 'function'] as const;

/** What a local class takes along: the receivers, the local functions and classes, and the variables that it names. */
export function capturedBy(node: ClassNode, context: Context): Variable[] {
  const named = [...namesIn(node)].map((name) => context.findValue(name));
  return [...context.entries, ...named].flatMap((entry) => entry?.variable ?? []);
}

/** Whether the real class captures anything, for which the compiler gives its constructors more parameters. */
export function usesSurroundings({ node, supertypes }: SourceClass, context: Context): boolean {
  const own = [...(node.primary?.parameters ?? []), ...node.members].flatMap((each) =>
    'name' in each ? each.name : [],
  );
  const isOwn = (name: string): boolean =>
    own.includes(name) || [builtIn('Any'), ...supertypes].some((type) => offers(type, name, context));
  return (
    supertypes.some(({ symbol }) => isCapturingClass(symbol)) ||
    [[node.primary, node.supertypes], ...node.members].some((part) => reachesOut(part, context, isOwn))
  );
}

export function callsLocalFunction(node: ClassNode, context: Context): boolean {
  return [...namesIn(node)].some((name) => context.find('function', (entry) => entry.name === name));
}

function reachesOut(code: unknown, context: Context, isOwn: (name: string) => boolean): boolean {
  const receivers = context.entries.flatMap((entry) => (entry.kind === 'receiver' && entry.variable ? entry : []));
  const bound = namesBoundIn(code);
  const isOutside = (name: string): boolean => {
    const local = context.find('function', (entry) => entry.name === name)?.callable;
    // A local function passes on what it captures. It is in its own scope, but calling itself adds nothing.
    if (local instanceof SourceFunction)
      return local.node !== code && reachesOut(local.node, local.home.context(), () => false);
    return (
      context.findValue(name) !== undefined ||
      isCapturingClass(context.find('classifier', (entry) => entry.name === name)?.classifier) ||
      (receivers.some(({ value }) => offers(value.type, name, context)) && !isOwn(name))
    );
  };
  return [...nodesIn(code)].some((node) =>
    node.kind === 'this'
      ? receivers.some(({ name }) => name === node.label)
      : node.kind === 'name' && !bound.has(node.name) && isOutside(node.name),
  );
}

/** The parameters and variables of a member. They hide those of the same name around the class. */
function namesBoundIn(code: unknown): Set<string> {
  const names = new Set<string>();
  for (const node of nodesIn(code)) {
    if (node.kind === 'property' && node !== code) names.add(node.name);
    if (node.kind === 'for' || node.kind === 'destructuring') names.add(node.pattern.name);
    const parameters = 'parameters' in node ? (node.parameters ?? []) : [];
    for (const parameter of parameters) if ('name' in parameter) names.add(parameter.name);
  }
  return names;
}

const isCapturingClass = (classifier: unknown): boolean =>
  classifier instanceof SourceClass && classifier.local?.needsCaptured() === true;

/** Whether a bare name can mean a member or an extension of the type. */
function offers(type: KType, name: string, { file }: Context): boolean {
  const takes = (receiver: KType | undefined): boolean =>
    receiver?.kind === 'class' && builtInName(receiver) !== 'Any' && asAncestor(type, receiver.symbol) !== undefined;
  return KINDS.some(
    (kind) =>
      membersOf(type, name, kind).length > 0 ||
      [...file.callablesNamed(name, kind)].some(({ callables }) => callables.some(({ receiver }) => takes(receiver))),
  );
}
