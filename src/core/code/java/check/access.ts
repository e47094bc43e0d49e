// Who may use a private member, and who may assign a final field. Package access is not checked: people paste files
// without minding their packages.
import type { JClass } from '../../../jvm/class.ts';
import { CONSTRUCTOR, type JField, type JMethod } from '../../../jvm/member.ts';
import { Modifier } from '../../../jvm/modifiers.ts';
import type { Refusal } from '../../../jvm/refusal.ts';
import type { Callable } from '../../types/members.ts';
import { sourceOf } from '../declare/source-class.ts';
import type { Scope } from '../scope.ts';
import type { Syntax } from '../syntax.ts';

const outermost = (cls: JClass): JClass => (cls.enclosing ? outermost(cls.enclosing) : cls);

/** A snippet may have been cut out of the very class whose members it uses. */
function isHidden({ owner, modifiers }: JField | JMethod, scope: Scope): boolean {
  if (!(modifiers & Modifier.private) || !sourceOf(owner)) return false;
  const user = outermost(scope.body.source.cls);
  return user !== outermost(owner) && !sourceOf(user)?.placement.looseMembers;
}

function refusePrivate({ owner, name }: JField | JMethod, node: Syntax): Refusal {
  return node.mistake(`${name === CONSTRUCTOR ? 'This constructor' : name} is private to ${owner.simpleName}`);
}

export function accessibleField(field: JField, node: Syntax, scope: Scope): JField {
  if (isHidden(field, scope)) throw refusePrivate(field, node);
  return field;
}

/** The overloads that the code may call. */
export function accessibleAmong(callables: readonly Callable[], node: Syntax, scope: Scope): Callable[] {
  const open = callables.filter(({ method }) => !isHidden(method, scope));
  if (open.length === 0 && callables.length > 0) throw refusePrivate(callables[0].method, node);
  return open;
}

export function requireAssignable(field: JField, node: Syntax, scope: Scope): void {
  const source = sourceOf(field.owner);
  const declared = source?.fieldsByName().get(field.name);
  if (!source || !declared || source.placement.looseMembers || !(field.modifiers & Modifier.final)) return;
  const { body } = scope;
  const setsUp = body.source === source && body.node.type !== 'method_declaration';
  if (!setsUp || declared.initializer) throw node.mistake(`${field.name} is final, so it cannot be assigned`);
}
