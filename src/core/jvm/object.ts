import { classNamed } from './class-table.ts';
import type { JClass } from './class.ts';
import { environment } from './environment.ts';

/** A value of a reference type. `String` and `Boolean` are JavaScript's own; every other box is a `JObject`. */
export type JRef = JObject | string | boolean | null;

/** Any Java value. `long` is a bigint; the other numeric primitives, and `char` as its code unit, are numbers. */
export type JValue = JRef | number | bigint;

// Kept for each run, since runs share the library's constants and classes.
const createIdentityHashes = (): WeakMap<JObject, number> => new WeakMap();

/** The root of every Java object. Its three methods are virtual: an override in the user's code takes effect. */
export abstract class JObject {
  /** The binary name of the library class that a subclass implements. One that serves several overrides `cls` instead. */
  static javaName = 'java.lang.Object';

  get cls(): JClass {
    return classNamed((this.constructor as typeof JObject).javaName);
  }

  equals(other: JRef): boolean {
    return this === other;
  }

  hashCode(): number {
    return identityHashCode(this);
  }

  toString(): string {
    return `${this.cls.name}@${(this.hashCode() >>> 0).toString(16)}`;
  }

  /** Called when this object, fresh from a library constructor, has become an instance of a user's subclass. */
  onExtended?(): void;
}

/** An object with fields that code or reflection can reach: an instance of a user's class, whatever it extends. */
export interface HasFields extends JObject {
  readonly fields: JValue[];
}

export function identityHashCode(object: JObject): number {
  const identityHashes = environment().state(createIdentityHashes);
  let hash = identityHashes.get(object);
  if (hash === undefined) identityHashes.set(object, (hash = Math.floor(environment().random() * 0x7fffffff)));
  return hash;
}
