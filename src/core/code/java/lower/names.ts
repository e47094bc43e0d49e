import type { JClass } from '../../../jvm/class.ts';
import { declaredType } from '../../../jvm/generics.ts';
import type { JField } from '../../../jvm/member.ts';
import { refuseMissing } from '../../../jvm/missing-class.ts';
import { INT } from '../../../jvm/primitives.ts';
import { componentOf, type JType } from '../../../jvm/types.ts';
import { requireNonNull } from '../../../jvm/values.ts';
import { block, getField, native, read } from '../../ir/build.ts';
import type { Ir } from '../../ir/nodes.ts';
import { fieldType, findField } from '../../types/members.ts';
import { accessibleField } from '../check/access.ts';
import { constantOf } from '../declare/fields.ts';
import type { SourceClass } from '../declare/source-class.ts';
import { isElision, refuseElision } from '../elisions.ts';
import type { Scope, Variable } from '../scope.ts';
import type { Syntax } from '../syntax.ts';
import { findMemberClass, findNamedType, findSimpleType, markMissing, resolveType } from '../type-names.ts';
import { checked } from './conversions.ts';
import type { Typed } from './expression.ts';
import { lowerTyped } from './expressions.ts';
import { noSuchMember, unknownName } from './unknown-names.ts';

/** What a name, or the part before a dot, stands for. */
export type Meaning =
  | { kind: 'variable'; variable: Variable }
  | { kind: 'field'; field: JField; receiver: Typed | undefined }
  | { kind: 'value'; value: Typed }
  | { kind: 'type'; type: JType }
  | { kind: 'package'; name: string };

export function meaningOf(node: Syntax, scope: Scope): Meaning {
  if (node.type === 'identifier' || node.type === 'type_identifier') return meaningOfName(node, scope);
  if (node.type === 'field_access') return meaningOfAccess(node.field('object'), node.field('field'), node, scope);
  // Before `::` the grammar cannot tell `a.b` the type from `a.b` the field.
  if (node.type === 'scoped_type_identifier') return meaningOfAccess(node.children[0], node.children[1], node, scope);
  if (node.type.endsWith('_type')) return { kind: 'type', type: resolveType(node, scope) };
  return { kind: 'value', value: lowerTyped(node, scope) };
}

function meaningOfName(node: Syntax, scope: Scope): Meaning {
  if (isElision(node)) throw refuseElision(node);
  const name = node.text;
  for (const entry of scope.entries()) {
    if (entry.kind === 'variable' && entry.variable.local.name === name)
      return { kind: 'variable', variable: entry.variable };
    if (entry.kind !== 'class') continue;
    const field = findField(entry.source.cls, name);
    if (!field) continue;
    // An annotation may name a constant that is not static.
    const needsReceiver = !field.isStatic && (scope.body.self !== undefined || constantOf(field) === undefined);
    const receiver = needsReceiver ? enclosingInstance(entry.source.cls, node, scope) : undefined;
    return { kind: 'field', field, receiver };
  }
  const imported = scope.imports
    .staticOwners(name)
    .map((owner) => findField(owner, name))
    .find((field) => field?.isStatic);
  if (imported) return { kind: 'field', field: imported, receiver: undefined };
  const type = findSimpleType(name, node, scope) ?? scope.imports.findUtility(name, node.at);
  return type ? { kind: 'type', type } : { kind: 'package', name };
}

function meaningOfAccess(object: Syntax, member: Syntax, node: Syntax, scope: Scope): Meaning {
  if (member.type === 'this')
    return { kind: 'value', value: enclosingInstance(classNamedBy(object, scope), node, scope) };
  const name = member.text;
  const qualifier: Meaning = node.child('super')
    ? { kind: 'value', value: superOf(node, scope) }
    : meaningOf(object, scope);
  if (qualifier.kind === 'package') {
    const dotted = `${qualifier.name}.${name}`;
    const type = scope.imports.findQualified(dotted);
    return type ? { kind: 'type', type } : { kind: 'package', name: dotted };
  }
  if (qualifier.kind === 'type') {
    const field = findField(qualifier.type, name);
    if (field?.isStatic) return { kind: 'field', field: accessibleField(field, member, scope), receiver: undefined };
    const type = findMemberClass(qualifier.type.erasure, name, scope);
    if (type) return { kind: 'type', type };
    if (field) throw member.mistake(`${field.owner.simpleName}.${name} is not static`);
    throw noSuchMember(qualifier.type, `static field ${name}`, member, scope);
  }
  const receiver = valueOf(qualifier, object, scope);
  if (name === 'length' && componentOf(receiver.type.erasure)) {
    return { kind: 'value', value: { ir: { kind: 'length', array: checked(receiver) }, type: INT } };
  }
  const field = findField(receiver.type, name);
  if (!field) throw noSuchMember(receiver.type, `field ${name}`, member, scope);
  return { kind: 'field', field: accessibleField(field, member, scope), receiver };
}

export function valueOf(meaning: Meaning, node: Syntax, scope: Scope): Typed {
  switch (meaning.kind) {
    case 'value':
      return meaning.value;
    case 'variable': {
      const { local, constant: value, identity } = meaning.variable;
      const ir: Ir = value === undefined ? read(local) : { kind: 'constant', value, named: [local] };
      return { ir, type: local.type, identity };
    }
    case 'field':
      return readField(meaning.field, meaning.receiver, node.type === 'identifier');
    case 'type':
      if (meaning.type.erasure.kind === 'missing')
        throw refuseMissing(markMissing(meaning.type.erasure, node, scope), node.at);
      throw node.mistake(`${node.text} is a type, not a value`);
    case 'package':
      throw unknownName(meaning.name, node, scope, false);
  }
}

function readField(field: JField, receiver: Typed | undefined, isSimpleName: boolean): Typed {
  const type = receiver ? fieldType(receiver.type, field) : field.type;
  const value = constantOf(field);
  const get: Ir =
    value === undefined
      ? getField(field, field.isStatic ? undefined : receiver && checked(receiver))
      : { kind: 'constant', value, named: [field] };
  const typed = { ir: get, type, erased: field.type.erasure };
  if (!receiver || isSimpleName || (get.kind === 'field' && get.receiver)) return typed;
  // The receiver is not needed, but it is still evaluated.
  return { ...typed, ir: block(field.isStatic ? receiver.ir : native(requireNonNull, receiver.ir), get) };
}

function classNamedBy(node: Syntax, scope: Scope): JClass {
  return (findNamedType(node, scope) ?? resolveType(node, scope)).erasure;
}

/** `this`, or the nearest outer object whose class is accepted. */
export function findInstance(accept: (cls: JClass) => boolean, scope: Scope, skipSelf = false): Typed | undefined {
  const { self, source: innermost } = scope.body;
  let ir = self && read(self);
  for (let source: SourceClass | undefined = innermost; ir && source; source = source.placement.enclosing) {
    if (accept(source.cls) && !(skipSelf && source === innermost)) return { ir, type: declaredType(source.cls) };
    ir = source.outerField && getField(source.outerField, ir);
  }
  return undefined;
}

export function enclosingInstance(cls: JClass, node: Syntax, scope: Scope): Typed {
  const instance = findInstance((each) => each === cls, scope);
  if (!instance) throw node.mistake(`${node.text} needs an instance of ${cls.simpleName}, and this code is static`);
  return instance;
}

/** The receiver in `super.x`, `Outer.super.x` or `Interface.super.x`. */
export function superOf(node: Syntax, scope: Scope): Typed {
  const [qualifier] = node.children;
  const own = scope.body.source.cls;
  const named = qualifier.type === 'super' ? own : classNamedBy(qualifier, scope);
  const inherited = own.genericInterfaces.find((type) => type.erasure === named);
  const { ir } = enclosingInstance(inherited ? own : named, node, scope);
  return { ir, type: inherited ?? named.genericSuperclass ?? named };
}
