import { classNamed } from './class-table.ts';
import { JClass } from './class.ts';
import { Modifier } from './modifiers.ts';
import type { JValue } from './object.ts';
import { LONG_MAX, LONG_MIN } from './parse-number.ts';

export type PrimitiveName = 'boolean' | 'byte' | 'short' | 'char' | 'int' | 'long' | 'float' | 'double' | 'void';

const BOX_NAMES = new Map<JClass, string>();
const BY_BOX_NAME = new Map<string, JClass>();
const BY_NAME = new Map<string, JClass>();

function definePrimitive(name: PrimitiveName, descriptor: string, zero: JValue, box: string): JClass {
  const modifiers = Modifier.public | Modifier.final | Modifier.abstract;
  const primitive = { descriptor, zero };
  const cls = new JClass({ name, simpleName: name, kind: 'primitive', modifiers, origin: 'library', primitive });
  BOX_NAMES.set(cls, `java.lang.${box}`);
  BY_BOX_NAME.set(`java.lang.${box}`, cls);
  BY_NAME.set(name, cls);
  return cls;
}

export const BOOLEAN = definePrimitive('boolean', 'Z', false, 'Boolean');
export const BYTE = definePrimitive('byte', 'B', 0, 'Byte');
export const SHORT = definePrimitive('short', 'S', 0, 'Short');
export const CHAR = definePrimitive('char', 'C', 0, 'Character');
export const INT = definePrimitive('int', 'I', 0, 'Integer');
export const LONG = definePrimitive('long', 'J', 0n, 'Long');
export const FLOAT = definePrimitive('float', 'F', 0, 'Float');
export const DOUBLE = definePrimitive('double', 'D', 0, 'Double');
export const VOID = definePrimitive('void', 'V', null, 'Void');

export function primitiveNamed(name: string): JClass | undefined {
  return BY_NAME.get(name);
}

/** `Integer` for `int`; any other class is returned as it is. */
export function boxedClass(cls: JClass): JClass {
  const name = BOX_NAMES.get(cls);
  return name ? classNamed(name) : cls;
}

/** `int` for `Integer`; any other class is returned as it is. */
export function unboxedClass(cls: JClass): JClass {
  return BY_BOX_NAME.get(cls.name) ?? cls;
}

/** Java's `(int)` of a double or float: towards zero, saturating, with NaN as 0. */
export function doubleToInt(value: number): number {
  return Math.max(-0x80000000, Math.min(0x7fffffff, value)) | 0;
}

export function doubleToLong(value: number): bigint {
  if (Number.isNaN(value)) return 0n;
  if (Math.abs(value) >= 2 ** 63) return value > 0 ? LONG_MAX : LONG_MIN;
  return BigInt(Math.trunc(value));
}

export function longToInt(value: bigint): number {
  return Number(BigInt.asIntN(32, value));
}

export function longToFloat(value: bigint): number {
  const magnitude = value < 0n ? -value : value;
  if (magnitude <= 2n ** 53n) return Math.fround(Number(value));
  // Going through a double would round twice. Folding the low bits into one keeps the tie-break and fits 53 bits.
  const folded = (magnitude & ~0x7ffn) | (magnitude & 0x7ffn ? 0x800n : 0n);
  return Math.fround(Number(value < 0n ? -folded : folded));
}
