import type { JClass } from '../../jvm/class.ts';
import type { JField } from '../../jvm/member.ts';
import { isUsers } from '../types/classes.ts';
import type { Ir, IrOf, Local } from './nodes.ts';
import { essenceOf, nodesRunBy, operandsOf } from './walk.ts';

/** Something that holds a value. */
export type Cell = Local | JField;

export const GSON = 'com.google.gson.Gson';
export const GSON_BUILDER = 'com.google.gson.GsonBuilder';

const UNCHANGING =
  /^(java\.lang\.(String|Boolean|Integer|Long|Double|Float|Class|reflect\.\w+)|(java|org\.joda)\.time\..*|com\.google\.gson\.(Gson|reflect\.TypeToken))$/;

/** Whether a call that is given such a value could change it. */
export const isMutable = (cls: JClass): boolean =>
  !cls.isPrimitive && cls.kind !== 'enum' && cls.kind !== 'missing' && !UNCHANGING.test(cls.name);

export const holdsBuilder = ({ type }: Cell): boolean => type.erasure.name === GSON_BUILDER;

export function cellReadBy(node: Ir): Cell | undefined {
  return node.kind === 'local' ? node.local : node.kind === 'field' ? node.field : undefined;
}

export function cellAssignedBy(node: Ir): Cell | undefined {
  return node.kind === 'let' || node.kind === 'setLocal'
    ? node.local
    : node.kind === 'setField'
      ? node.field
      : undefined;
}

/** A library changes only the object that it is called on, or a builder that it is given. */
export function changedOperandsOf(node: Ir): readonly Ir[] {
  if (node.kind === 'setElement') return [node.array];
  if (node.kind === 'native') return node.isCheck ? [] : node.args;
  if (node.kind === 'new') return isUsers(node.constructor.owner) ? node.args.filter(isBuilder) : [];
  if (node.kind === 'unresolved') return [...(node.receiver ? [node.receiver] : []), ...node.args.filter(isBuilder)];
  if (node.kind !== 'call') return [];
  const { owner, name } = node.method;
  if (isUsers(owner)) return operandsOf(node);
  if (/^(create|get|size|toString|iterator)$/.test(name)) return [];
  return operandsOf(node).filter((operand, index) => index === 0 || isBuilder(operand));
}

export function isBuilder(node: Ir): boolean {
  const value = essenceOf(node);
  if (value.kind === 'call') return value.method.returnType.erasure.name === GSON_BUILDER;
  if (value.kind === 'new') return value.constructor.owner.name === GSON_BUILDER;
  const cell = cellReadBy(value);
  return cell !== undefined && holdsBuilder(cell);
}

/** The reads of variables and fields whose objects some code may change. */
export function changedObjectsIn(code: Ir): IrOf<'local' | 'field'>[] {
  return nodesRunBy(code)
    .flatMap(changedOperandsOf)
    .map(essenceOf)
    .filter((node) => node.kind === 'local' || node.kind === 'field')
    .filter((node) => isMutable((cellReadBy(node) as Cell).type.erasure));
}
