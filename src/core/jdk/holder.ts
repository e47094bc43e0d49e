import { classNamed } from '../jvm/class-table.ts';
import type { JClass } from '../jvm/class.ts';
import { JObject } from '../jvm/object.ts';

/** A library object that only holds a TypeScript value. */
export class Holder<T> extends JObject {
  constructor(
    private readonly className: string,
    public value: T,
  ) {
    super();
  }

  override get cls(): JClass {
    return classNamed(this.className);
  }
}

/** One that prints as the text it holds. */
export class Named extends Holder<string> {
  override toString(): string {
    return this.value;
  }
}
