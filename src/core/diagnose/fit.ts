// Whether a value could be bound to a type, at a glance.
import { classNamed } from '../jvm/class-table.ts';
import type { JClass } from '../jvm/class.ts';
import { BOOLEAN, boxedClass, unboxedClass } from '../jvm/primitives.ts';
import { componentOf, type JType, objectClass, ParameterizedType, stringClass } from '../jvm/types.ts';
import { bindableFieldsOf } from './fields.ts';
import { shareOfFields } from './names.ts';
import type { SampledJson } from './sampled-json.ts';

export const isNumberClass = (cls: JClass): boolean => boxedClass(cls).isSubclassOf(classNamed('java.lang.Number'));

export const isDateClass = (cls: JClass): boolean => cls.isSubclassOf(classNamed('java.util.Date'));

export const isTimeClass = ({ name, kind }: JClass): boolean => name.startsWith('java.time.') && kind !== 'enum';

export function isScalarClass(cls: JClass): boolean {
  return (
    unboxedClass(cls).isPrimitive ||
    isNumberClass(cls) ||
    isDateClass(cls) ||
    cls.kind === 'enum' ||
    cls === stringClass()
  );
}

/** Undefined unless the type is an array or a collection. */
export function elementOf(type: JType): JType | undefined {
  if (!type.erasure.isSubclassOf(classNamed('java.util.Collection'))) return componentOf(type);
  return type instanceof ParameterizedType ? type.typeArguments[0] : objectClass();
}

export function resembles(json: SampledJson, type: JType): boolean {
  const cls = type.erasure;
  const element = elementOf(type);
  if (element) return isArrayOf(json, element);
  if (isNumberClass(cls)) return json.token === 'NULL' || !Number.isNaN(Number(json.text));
  if (unboxedClass(cls) === BOOLEAN) return json.token === 'BOOLEAN' || /^(true|false|[01])$/.test(json.text ?? '');
  if (isScalarClass(cls)) return !json.token.startsWith('BEGIN');
  if (json.token !== 'BEGIN_OBJECT') return false;
  return cls.origin === 'library' || shareOfFields(bindableFieldsOf(cls), json.members.keys()) >= 0.5;
}

export function isArrayOf({ token, elements }: SampledJson, element: JType): boolean {
  return token === 'BEGIN_ARRAY' && (elements.length === 0 || resembles(elements[0], element));
}
