import type { JClass } from './class.ts';
import { reserve } from './environment.ts';
import { JavaException } from './exception.ts';
import { JObject, type JValue } from './object.ts';

/** A Java array. Primitive elements are unboxed; bytes are signed. */
export class JArray<T extends JValue = JValue> extends JObject {
  readonly component: JClass;
  readonly items: T[];

  constructor(component: JClass, items: T[]) {
    super();
    this.component = component;
    this.items = items;
  }

  override get cls(): JClass {
    return this.component.arrayClass;
  }
}

/** As `new component[length]`. */
export function newArray(component: JClass, length: number): JArray {
  if (length < 0) throw new JavaException('java.lang.NegativeArraySizeException', String(length));
  reserve(32 + length * 8);
  return new JArray(component, new Array<JValue>(length).fill(component.zero));
}

export function arrayIndexOutOfBounds(index: number, length: number): JavaException {
  return new JavaException(
    'java.lang.ArrayIndexOutOfBoundsException',
    `Index ${index} out of bounds for length ${length}`,
  );
}
