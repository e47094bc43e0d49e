import { JArray } from '../../jvm/array.ts';
import { classNamed } from '../../jvm/class-table.ts';
import type { JClass } from '../../jvm/class.ts';
import type { MemberTable } from '../../jvm/define.ts';
import { spend } from '../../jvm/environment.ts';
import { JObject, type JValue } from '../../jvm/object.ts';
import { stringClass } from '../../jvm/types.ts';
import { requireNonNull } from '../../jvm/values.ts';

export type Body = NonNullable<MemberTable[string]>;

/** The constructor of an abstract class. The user's subclass supplies what the object lacks. */
export function abstractConstructor(base: abstract new () => JObject): () => JObject {
  return () => Reflect.construct(base, []) as JObject;
}

export const doNothing = (): void => undefined;
export const itself = <T>(value: T): T => value;

export const capitalized = (name: string): string => name[0].toUpperCase() + name.slice(1);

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
