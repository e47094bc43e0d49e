import { JArray } from '../../jvm/array.ts';
import { classNamed } from '../../jvm/class-table.ts';
import type { JClass } from '../../jvm/class.ts';
import type { MemberTable } from '../../jvm/define.ts';
import { spend } from '../../jvm/environment.ts';
import { JObject, type JValue } from '../../jvm/object.ts';
import { stringClass } from '../../jvm/types.ts';
import { requireNonNull } from '../../jvm/values.ts';

export type Body = NonNullable<MemberTable[string]>;

/** One table from a table for each item: for overloads and classes that differ only in a type. */
export function membersForEach<T>(items: Iterable<T>, membersOf: (item: T) => MemberTable): MemberTable {
  return Object.assign({}, ...Array.from(items, membersOf)) as MemberTable;
}

/** The `static final` fields of one type. */
export function constantsOf(type: string, values: Readonly<Record<string, JValue>>): MemberTable {
  return membersForEach(Object.entries(values), ([name, value]) => ({ [`static final ${type} ${name}`]: () => value }));
}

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

/** A library object that only holds a TypeScript value. */
export class Holder<T> extends JObject {
  value: T;
  private readonly className: string;

  constructor(className: string, value: T) {
    super();
    this.className = className;
    this.value = value;
  }

  override get cls(): JClass {
    return classNamed(this.className);
  }
}
