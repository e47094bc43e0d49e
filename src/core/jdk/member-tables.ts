import type { Declarations, MemberTable } from '../jvm/define.ts';
import { nullPointer } from '../jvm/exception.ts';
import { JObject, type JValue } from '../jvm/object.ts';
import { JArray } from '../jvm/array.ts';
import { spend } from '../jvm/environment.ts';
import { stringClass } from '../jvm/types.ts';
import { requireNonNull } from '../jvm/values.ts';

export type Body = NonNullable<MemberTable[string]>;

function mapBodies(members: MemberTable, change: (body: Body, declaration: string) => Body): MemberTable {
  return Object.fromEntries(
    Object.entries(members).map(([declaration, body]) => [declaration, body && change(body, declaration)]),
  );
}

/** Names the message for a null argument, given the member's declaration and the parameter's type and position. */
export type NullMessage = (declaration: string, parameterType: string, position: number) => string | null;

/** The same members, each throwing `NullPointerException` for any null argument. */
export function rejectingNull(members: MemberTable, messageFor: NullMessage = () => null): MemberTable {
  return mapBodies(members, (body, declaration) => (...args) => {
    const index = (args as JValue[]).indexOf(null);
    if (index < 0) return body(...args);
    const parameters = declaration.slice(declaration.indexOf('(') + 1, -1).split(', ');
    const position = parameters.length - args.length + index;
    throw nullPointer(messageFor(declaration, parameters[position], position));
  });
}

/** Defines a class none of whose members takes null. */
export function defineRejectingNull(classes: Declarations, header: string, members: MemberTable): void {
  classes.define(header, rejectingNull(members));
}

/** The members that each item gives rise to. */
export function membersFor<T>(items: Iterable<T>, membersOf: (item: T, index: number) => MemberTable): MemberTable {
  return Object.assign({}, ...[...items].map(membersOf)) as MemberTable;
}

/** Declarations that share a body, whose later parameters are optional. */
export function overloads(declarations: readonly string[], body: MemberTable[string]): MemberTable {
  return membersFor(declarations, (declaration) => ({ [declaration]: body }));
}

/** `static final` fields of one type. */
export function constants(type: string, values: Readonly<Record<string, JValue>>): MemberTable {
  return membersFor(Object.entries(values), ([name, value]) => ({ [`static final ${type} ${name}`]: () => value }));
}

/** As in `int, int, int`. */
export const ints = (count: number): string => new Array<string>(count).fill('int').join(', ');

// The pieces that the bodies of many members are made of.

/** The constructor of an abstract class. The user's subclass supplies what the object lacks. */
export function abstractConstructor(base: abstract new () => JObject): () => JObject {
  return () => Reflect.construct(base, []) as JObject;
}

export const doNothing = (): void => undefined;
export const itself = <T>(value: T): T => value;

export function stringArrayOf(texts: (string | null)[]): JArray {
  return new JArray(stringClass(), texts);
}

/** The elements of an array argument. @throws NullPointerException for null. */
export function itemsOf<T extends JValue>(array: JArray<T> | null): T[] {
  const { items } = requireNonNull(array);
  spend(items.length / 16);
  return items;
}
