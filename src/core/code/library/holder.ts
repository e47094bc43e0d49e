import { classNamed } from '../../jvm/class-table.ts';
import type { JClass } from '../../jvm/class.ts';
import { JObject } from '../../jvm/object.ts';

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
