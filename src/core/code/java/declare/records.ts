import { boxerFor } from '../../../jvm/boxes.ts';
import { type Invoke, type JField, JMethod } from '../../../jvm/member.ts';
import { Modifier } from '../../../jvm/modifiers.ts';
import type { JRef, JValue } from '../../../jvm/object.ts';
import { BOOLEAN, INT } from '../../../jvm/primitives.ts';
import { type JType, objectClass, stringClass } from '../../../jvm/types.ts';
import { isInstance, javaEquals, javaHashCode, javaToString } from '../../../jvm/values.ts';
import type { SourceClass } from './source-class.ts';

export function componentFieldsOf(source: SourceClass): JField[] {
  return source
    .declaredFields()
    .map(({ field }) => field)
    .filter((field) => !field.isStatic);
}

/** The accessors, `equals`, `hashCode` and `toString` that a record does not declare itself. */
export function implicitRecordMethods(source: SourceClass, declared: readonly JMethod[]): JMethod[] {
  const owner = source.cls;
  const fields = componentFieldsOf(source);
  const valueOf = (field: JField, record: JValue): JRef => boxerFor(field.type.erasure)(field.get(record as JRef));
  const method = (name: string, parameterTypes: JType[], returnType: JType, invoke: Invoke, field?: JField): JMethod =>
    new JMethod({
      owner,
      name,
      modifiers: Modifier.public,
      parameterTypes,
      returnType,
      invoke,
      annotations: () => field?.annotations ?? [],
    });
  const implicit = [
    method('toString', [], stringClass(), (record) => {
      const parts = fields.map((field) => `${field.name}=${javaToString(valueOf(field, record))}`);
      return `${owner.simpleName}[${parts.join(', ')}]`;
    }),
    method('hashCode', [], INT, (record) =>
      fields.reduce((hash, field) => (Math.imul(hash, 31) + javaHashCode(valueOf(field, record))) | 0, 0),
    ),
    method(
      'equals',
      [objectClass()],
      BOOLEAN,
      (record, other) =>
        isInstance(other as JRef, owner) &&
        fields.every((field) => javaEquals(valueOf(field, record), valueOf(field, other))),
    ),
    ...fields.map((field) => method(field.name, [], field.type, (record) => field.get(record as JRef), field)),
  ];
  return implicit.filter(({ signature }) => !declared.some((own) => own.signature === signature));
}
