import { capitalized } from '../../common/words.ts';
import { type ClassRef, Declarations } from '../../jvm/define.ts';
import { allocatorFor, type Instance } from '../../jvm/instance.ts';
import type { JRef } from '../../jvm/object.ts';
import { unsupported } from '../../jvm/refusal.ts';
import { isInstance, requireNonNull } from '../../jvm/values.ts';
import { ints, membersFor } from '../member-tables.ts';

export const classes = new Declarations();

/** A class that is nothing but public `int` fields. */
function defineShape(name: string, fieldNames: readonly string[], setter: string): void {
  const parameters = ints(fieldNames.length);
  const valuesOf = (shape: Instance): number[] => shape.fields.slice(0, fieldNames.length) as number[];
  const assign = (shape: Instance, ...values: number[]): Instance => {
    values.forEach((value, slot) => (shape.fields[slot] = value));
    return shape;
  };
  const create = (...values: number[]): Instance => assign(allocatorFor(cls())(), ...values);
  const cls: ClassRef = classes.define(`class java.awt.${name} implements Serializable`, {
    ...membersFor(fieldNames, (field, slot) => ({
      [`int ${field}`]: null,
      [`double get${capitalized(field)}()`]: (shape: Instance) => shape.fields[slot],
    })),
    'new()': create,
    [`new(${parameters})`]: create,
    [`new(java.awt.${name})`]: (other: Instance | null) => create(...valuesOf(requireNonNull(other))),
    [`void ${setter}(${parameters})`]: (shape: Instance, ...values: number[]) => void assign(shape, ...values),
    'boolean equals(Object)': (shape: Instance, other: JRef) =>
      isInstance(other, cls()) && valuesOf(shape).join() === valuesOf(other as Instance).join(),
    'int hashCode()': () => {
      throw unsupported(`The hash code of a ${name}`);
    },
    'String toString()': (shape: Instance) =>
      `${shape.cls.name}[${fieldNames.map((field, slot) => `${field}=${valuesOf(shape)[slot]}`).join()}]`,
  });
}

defineShape('Point', ['x', 'y'], 'setLocation');
defineShape('Dimension', ['width', 'height'], 'setSize');
defineShape('Rectangle', ['x', 'y', 'width', 'height'], 'setBounds');
