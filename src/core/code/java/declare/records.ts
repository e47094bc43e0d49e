import { boxerFor } from '../../../jvm/boxes.ts';
import type { JField, JMethod } from '../../../jvm/member.ts';
import type { JRef } from '../../../jvm/object.ts';
import { BOOLEAN, INT } from '../../../jvm/primitives.ts';
import { objectClass, stringClass } from '../../../jvm/types.ts';
import { isInstance, javaEquals, javaHashCode, javaToString } from '../../../jvm/values.ts';
import { combinedHash, publicMethod } from '../../implicit-members.ts';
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
  const valueOf = (field: JField, record: JRef): JRef => boxerFor(field.type.erasure)(field.get(record));
  const text = (record: JRef): string => {
    const parts = fields.map((field) => `${field.name}=${javaToString(valueOf(field, record))}`);
    return `${owner.simpleName}[${parts.join(', ')}]`;
  };
  const hash = (record: JRef): number => combinedHash(fields.map((field) => javaHashCode(valueOf(field, record))));
  const areEqual = (record: JRef, other: JRef): boolean =>
    isInstance(other, owner) && fields.every((field) => javaEquals(valueOf(field, record), valueOf(field, other)));
  const accessorOf = (field: JField): JMethod =>
    publicMethod(owner, field.name, [], field.type, (record) => field.get(record), {
      annotations: () => field.annotations,
    });
  const implicit = [
    publicMethod(owner, 'toString', [], stringClass(), text),
    publicMethod(owner, 'hashCode', [], INT, hash),
    publicMethod(owner, 'equals', [objectClass()], BOOLEAN, areEqual),
    ...fields.map(accessorOf),
  ];
  return implicit.filter(({ signature }) => !declared.some((own) => own.signature === signature));
}
