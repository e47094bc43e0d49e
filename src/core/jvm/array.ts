import type { JClass } from './class.ts';
import { reserve } from './environment.ts';
import { arrayIndex, JavaException, negativeArraySize } from './exception.ts';
import { JObject, type JValue } from './object.ts';

/** A Java array. Primitive elements are unboxed; bytes are signed. */
export class JArray<T extends JValue = JValue> extends JObject {
  constructor(
    readonly component: JClass,
    readonly items: T[],
  ) {
    super();
  }

  override get cls(): JClass {
    return this.component.arrayClass;
  }
}

/** As `new component[length]`. */
export function newArray(component: JClass, length: number): JArray {
  if (length < 0) throw negativeArraySize(String(length));
  reserve(32 + length * 8);
  return new JArray(component, filled(length, component.zero));
}

/** V8 makes a longer `new Array` a hash table, which takes minutes to fill. */
const LONGEST_PLAIN_ARRAY = 2 ** 24;

function filled(length: number, value: JValue): JValue[] {
  if (length <= LONGEST_PLAIN_ARRAY) return new Array<JValue>(length).fill(value);
  const piece = filled(LONGEST_PLAIN_ARRAY, value);
  const pieces = new Array<JValue[]>(Math.floor(length / LONGEST_PLAIN_ARRAY)).fill(piece);
  return piece.slice(0, length % LONGEST_PLAIN_ARRAY).concat(...pieces);
}

export function arrayIndexOutOfBounds(index: number, length: number): JavaException {
  return arrayIndex(`Index ${index} out of bounds for length ${length}`);
}
