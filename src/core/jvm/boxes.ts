import type { JClass } from './class.ts';
import { nullPointer } from './exception.ts';
import { doubleToString, floatToString } from './number-text.ts';
import { JObject, type JRef, type JValue } from './object.ts';
import { doubleToInt, doubleToLong, longToFloat, longToInt } from './primitives.ts';

/** `java.lang.Number`. */
export abstract class JNumber extends JObject {
  abstract intValue(): number;
  abstract longValue(): bigint;
  abstract floatValue(): number;
  abstract doubleValue(): number;
}

abstract class NumberBox<T extends number | bigint> extends JNumber {
  // Declared only: defining a field on objects of many subclasses is far slower than assigning it.
  declare readonly value: T;

  constructor(value: T) {
    super();
    this.value = value;
  }

  /** `Object.is` tells 0.0 from -0.0 and finds NaN equal to itself, as the boxes do. */
  override equals(other: JRef): boolean {
    return other instanceof NumberBox && other.constructor === this.constructor && Object.is(other.value, this.value);
  }

  override toString(): string {
    return String(this.value);
  }
}

abstract class DoubleBackedBox extends NumberBox<number> {
  override intValue(): number {
    return doubleToInt(this.value);
  }

  override longValue(): bigint {
    return doubleToLong(this.value);
  }

  override floatValue(): number {
    return Math.fround(this.value);
  }

  override doubleValue(): number {
    return this.value;
  }

  override hashCode(): number {
    return this.value;
  }
}

export class JByte extends DoubleBackedBox {
  static override javaName = 'java.lang.Byte';
}

export class JShort extends DoubleBackedBox {
  static override javaName = 'java.lang.Short';
}

export class JInteger extends DoubleBackedBox {
  static override javaName = 'java.lang.Integer';
}

export class JFloat extends DoubleBackedBox {
  static override javaName = 'java.lang.Float';

  override hashCode(): number {
    return floatToIntBits(this.value);
  }

  override toString(): string {
    return floatToString(this.value);
  }
}

export class JDouble extends DoubleBackedBox {
  static override javaName = 'java.lang.Double';

  override hashCode(): number {
    return longHashCode(doubleToLongBits(this.value));
  }

  override toString(): string {
    return doubleToString(this.value);
  }
}

export class JLong extends NumberBox<bigint> {
  static override javaName = 'java.lang.Long';

  override intValue(): number {
    return longToInt(this.value);
  }

  override longValue(): bigint {
    return this.value;
  }

  override floatValue(): number {
    return longToFloat(this.value);
  }

  override doubleValue(): number {
    return Number(this.value);
  }

  override hashCode(): number {
    return longHashCode(this.value);
  }
}

export class JCharacter extends JObject {
  static override javaName = 'java.lang.Character';

  constructor(readonly value: number) {
    super();
  }

  override equals(other: JRef): boolean {
    return other instanceof JCharacter && other.value === this.value;
  }

  override hashCode(): number {
    return this.value;
  }

  override toString(): string {
    return String.fromCharCode(this.value);
  }
}

/** `valueOf` shares the boxes from -128 to 127, which `==` can see. */
function sharingSmall<B>(create: (value: number) => B): (value: number) => B {
  const small = Array.from({ length: 256 }, (_, index) => create(index - 128));
  return (value) => (value >= -128 && value <= 127 ? small[value + 128] : create(value));
}

export const boxByte = sharingSmall((value) => new JByte(value));
export const boxShort = sharingSmall((value) => new JShort(value));
export const boxInt = sharingSmall((value) => new JInteger(value));
export const boxChar = sharingSmall((value) => new JCharacter(value));
const boxSmallLong = sharingSmall((value) => new JLong(BigInt(value)));
export const boxLong = (value: bigint): JLong =>
  value >= -128n && value <= 127n ? boxSmallLong(Number(value)) : new JLong(value);
export const boxFloat = (value: number): JFloat => new JFloat(value);
export const boxDouble = (value: number): JDouble => new JDouble(value);

const BOXERS = new Map<string, (value: never) => JRef>([
  ['byte', boxByte],
  ['short', boxShort],
  ['char', boxChar],
  ['int', boxInt],
  ['long', boxLong],
  ['float', boxFloat],
  ['double', boxDouble],
  ['void', () => null],
]);

/** The function that turns a value of `type` into a reference. For a reference type it changes nothing. */
export function boxerFor(type: JClass): (value: JValue) => JRef {
  return ((type.isPrimitive && BOXERS.get(type.name)) || ((value) => value)) as (value: JValue) => JRef;
}

/** The primitive in a box. @throws NullPointerException for null. */
export function unbox(box: JRef): JValue {
  if (box === null) throw nullPointer();
  return typeof box === 'boolean' ? box : (box as JInteger | JLong | JCharacter).value;
}

const bits = new DataView(new ArrayBuffer(8));

export function doubleToLongBits(value: number): bigint {
  if (Number.isNaN(value)) return 0x7ff8000000000000n;
  bits.setFloat64(0, value);
  return bits.getBigInt64(0);
}

export function floatToIntBits(value: number): number {
  if (Number.isNaN(value)) return 0x7fc00000;
  bits.setFloat32(0, value);
  return bits.getInt32(0);
}

export function longHashCode(value: bigint): number {
  return longToInt(value ^ (value >> 32n));
}
