import { classNamed } from '../../../jvm/class-table.ts';
import { defineClass } from '../../../jvm/define.ts';
import { JEnum } from '../../../jvm/enum.ts';
import { Instance } from '../../../jvm/instance.ts';
import type { JRef } from '../../../jvm/object.ts';
import { objectClass } from '../../../jvm/types.ts';
import { classOf, javaHashCode } from '../../../jvm/values.ts';

defineClass('class java.lang.Object', {
  'new()': () => new Instance(objectClass(), []),
  'boolean equals(Object)': (receiver: NonNullable<JRef>, other: JRef) =>
    typeof receiver === 'object' ? receiver.equals(other) : receiver === other,
  'int hashCode()': javaHashCode,
  'String toString()': (receiver: NonNullable<JRef>) => receiver.toString(),
  'final Class<?> getClass()': classOf,
});

defineClass('abstract class java.lang.Enum<E extends Enum<E>> implements Comparable<E>, Serializable', {
  'protected new(String, int)': (name: string, ordinal: number) =>
    new JEnum(classNamed('java.lang.Enum'), name, ordinal),
  'final String name()': (constant: JEnum) => constant.name,
  'final int ordinal()': (constant: JEnum) => constant.ordinal,
});

defineClass('abstract class java.lang.Record', { 'protected new()': () => new Instance(objectClass(), []) });
defineClass('interface java.lang.Cloneable');
defineClass('interface java.io.Serializable');
