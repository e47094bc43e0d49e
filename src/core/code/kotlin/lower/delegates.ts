import { JavaException } from '../../../jvm/exception.ts';
import type { JRef } from '../../../jvm/object.ts';
import { native } from '../../ir/build.ts';
import type { Expression, PropertyNode } from '../syntax/tree.ts';
import { constrain } from '../types/subtyping.ts';
import { approximate } from '../types/supertypes.ts';
import { type KType, settled } from '../types/types.ts';
import { callLibrary, callMember } from './calls.ts';
import type { Context } from './context.ts';
import { check, stringValue } from './expressions.ts';
import { finish, type Place, type Typed } from './typed.ts';

/** The expression after `by`. The property's type is the last type argument of every common delegate. */
export function checkDelegate(node: Expression, propertyType: KType | undefined, context: Context): Typed {
  const delegate = check(node, context);
  const type = settled(delegate.type);
  const held = type.kind === 'class' && delegate.open ? type.args.at(-1)?.type : undefined;
  if (propertyType && held && constrain(held, propertyType)) constrain(propertyType, held);
  return finish(delegate);
}

export function delegatedPlace(
  node: Pick<PropertyNode, 'name' | 'mutable' | 'at'>,
  delegate: Typed,
  owner: Typed,
  declared: KType | undefined,
  context: Context,
): Place {
  const property = callLibrary(context, 'propertyNamed', [stringValue(node.name)]);
  const value = finish(callMember(context, delegate, 'getValue', [owner, property]), declared, node.at);
  const type = declared ?? approximate(value.type);
  const write: Place['write'] = (assigned) =>
    finish(callMember(context, delegate, 'setValue', [owner, property, assigned])).emit().ir;
  return {
    value: { ...value, type: value.type.mark === '!' ? value.type : type },
    type,
    write: node.mutable ? write : undefined,
  };
}

/** The value of a `lateinit` variable. */
export function requireInitialized(value: Typed, name: string): Typed {
  const guard = (stored: JRef): JRef => {
    if (stored !== null) return stored;
    throw new JavaException(
      'kotlin.UninitializedPropertyAccessException',
      `lateinit property ${name} has not been initialized`,
    );
  };
  const emit: Typed['emit'] = () => {
    const { ir, jvm } = value.emit();
    return { ir: native(guard, ir), jvm };
  };
  return { ...value, emit };
}
