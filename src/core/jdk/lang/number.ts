import { capitalized } from '../../common/words.ts';
import { JNumber, unbox } from '../../jvm/boxes.ts';
import type { JClass } from '../../jvm/class.ts';
import { Declarations, type MemberTable } from '../../jvm/define.ts';
import type { JObject, JRef } from '../../jvm/object.ts';
import { abstractConstructor, constants } from '../member-tables.ts';

export const classes = new Declarations();

classes.define('abstract class java.lang.Number implements Serializable', {
  'new()': abstractConstructor(JNumber),
  'abstract int intValue()': (number: JNumber) => number.intValue(),
  'abstract long longValue()': (number: JNumber) => number.longValue(),
  'abstract float floatValue()': (number: JNumber) => number.floatValue(),
  'abstract double doubleValue()': (number: JNumber) => number.doubleValue(),
  'byte byteValue()': (number: JNumber) => (number.intValue() << 24) >> 24,
  'short shortValue()': (number: JNumber) => (number.intValue() << 16) >> 16,
});

classes.declareOverridable('java.lang.Number', {
  intValue: 'intValue()',
  longValue: 'longValue()',
  floatValue: 'floatValue()',
  doubleValue: 'doubleValue()',
});

interface BoxKind<T> {
  primitive: JClass;
  bits: number;
  Box: new (value: T) => JObject;
  box: (value: T) => JObject;
  parse: (text: string | null) => T;
  compare: (left: T, right: T) => number;
}

/** Defines a numeric box with the members that all six have, and those of its own. */
export function defineNumberBox<T extends number | bigint>(
  classes: Declarations,
  name: string,
  kind: BoxKind<T>,
  members: MemberTable,
): void {
  const { primitive, bits, Box, box, parse, compare } = kind;
  const type = primitive.name;
  classes.define(`final class java.lang.${name} extends Number implements Comparable<${name}>`, {
    ...constants('int', { SIZE: bits, BYTES: bits / 8 }),
    [`static final Class<${name}> TYPE`]: () => primitive,
    [`new(${type})`]: (value: T) => new Box(value),
    'new(String)': (text: string | null) => new Box(parse(text)),
    [`static ${name} valueOf(${type})`]: box,
    [`static ${name} valueOf(String)`]: (text: string | null) => box(parse(text)),
    [`static ${type} parse${capitalized(type)}(String)`]: parse,
    [`static String toString(${type})`]: (value: T) => box(value).toString(),
    [`static int hashCode(${type})`]: (value: T) => box(value).hashCode(),
    [`static int compare(${type}, ${type})`]: compare,
    [`int compareTo(${name})`]: (left: JRef, right: JRef) => compare(unbox(left) as T, unbox(right) as T),
    ...members,
  });
}
