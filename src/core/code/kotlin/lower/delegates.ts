import type { JRef } from '../../../jvm/object.ts';
import { checking } from '../../ir/build.ts';
import { SourceProperty } from '../symbols/source-property.ts';
import { type Expression, pathOf, type PropertyNode } from '../syntax/tree.ts';
import { builtInException } from '../types/built-in.ts';
import { constrain } from '../types/subtyping.ts';
import { approximate } from '../types/supertypes.ts';
import { type KType, settled } from '../types/types.ts';
import { callLibrary, callMember, tryCall } from './calls.ts';
import type { Context } from './context.ts';
import { check, stringValue } from './expressions.ts';
import { emitFor, finish, type Place, type Typed, typed, withCode } from './typed.ts';

/** The expression after `by`. The property's type is the last type argument of every common delegate. */
export function checkDelegate(
  { name, mutable, delegate: node }: PropertyNode,
  owner: Typed,
  declared: KType | undefined,
  context: Context,
): Typed {
  const open = check(node as Expression, context);
  const type = settled(open.type);
  const held = type.kind === 'class' && open.open ? type.args.at(-1)?.type : undefined;
  if (declared && held && constrain(held, declared) && mutable) constrain(declared, held);
  const delegate = finish(open);
  const args = [owner, propertyNamed(name, context)].map((value) => ({ value }));
  return finish(tryCall(context, delegate, 'provideDelegate', { args }) ?? delegate);
}

const propertyNamed = (name: string, context: Context): Typed =>
  callLibrary(context, 'propertyNamed', [stringValue(name)]);

/** The compiler keeps no field for a delegate that it can get again at any time, such as the `map` of `by map`. */
export function needsNoField(node: Expression, delegate: Typed, context: Context): boolean {
  // A plain constructor parameter is gone by then.
  if (context.findValue(pathOf(node)?.[0] ?? '')) return false;
  if (node.kind === 'reference') return !node.receiver || node.receiver.kind === 'this';
  const isFixed = ({ resolution, path, isEnumEntry }: Typed): boolean => {
    if (!resolution) return path !== undefined;
    const { callable, dispatch } = resolution.candidate;
    const isFinal = callable instanceof SourceProperty && callable.isPlain && callable.traits.has('stable');
    return isEnumEntry === true || (isFinal && (!dispatch || isFixed(dispatch)));
  };
  return (node.kind === 'this' || pathOf(node) !== undefined) && isFixed(delegate);
}

export function delegatedPlace(
  node: Pick<PropertyNode, 'name' | 'mutable' | 'at'>,
  delegate: Typed,
  owner: Typed,
  declared: KType | undefined,
  context: Context,
): Place {
  const property = propertyNamed(node.name, context);
  const value = finish(callMember(context, delegate, 'getValue', [owner, property]), declared, node.at);
  const type = declared ?? approximate(value.type);
  const write: Place['write'] = (assigned) =>
    finish(callMember(context, delegate, 'setValue', [owner, property, assigned])).emit().ir;
  return { value: typed(type, () => emitFor(value, type)), type, write: node.mutable ? write : undefined };
}

/** The value of a `lateinit` variable. */
export function requireInitialized(value: Typed, name: string): Typed {
  const guard = (stored: JRef): JRef => {
    if (stored !== null) return stored;
    const message = `lateinit property ${name} has not been initialized`;
    throw builtInException('UninitializedPropertyAccessException', message);
  };
  return withCode(value, ({ ir }) => checking(guard, ir));
}
