import type { CodeNode } from '../code/code-node.ts';
import type { Gson } from '../gson/gson.ts';
import { serializedNames } from '../gson/reflection/naming.ts';
import type { JClass } from '../jvm/class.ts';
import type { JField } from '../jvm/member.ts';
import { Modifier } from '../jvm/modifiers.ts';
import { TypeVariable } from '../jvm/types.ts';
import type { Subject } from './subject.ts';

/** The fields that the user's code declares in a class and its superclasses. */
export function sourceFieldsOf(cls: JClass): JField[] {
  const owners = [...cls.ancestors].filter(
    ({ origin, kind, isInterface }) => origin === 'source' && kind !== 'missing' && !isInterface,
  );
  return owners
    .flatMap(({ fields }) => fields)
    .filter(({ isSynthetic, isEnumConstant }) => !isSynthetic && !isEnumConstant);
}

/** Those that Gson reads unless it is told otherwise. */
export function bindableFieldsOf(cls: JClass): JField[] {
  return sourceFieldsOf(cls).filter(({ modifiers }) => !(modifiers & (Modifier.static | Modifier.transient)));
}

/** Whether it holds a Kotlin property's delegate, such as a `Lazy`. */
export const isDelegate = ({ name }: JField): boolean => name.endsWith('$delegate');

/** A field's name as the user wrote it. */
export const declaredNameOf = ({ name }: JField): string => name.replace(/\$delegate$/, '');

export const gsonAnnotation = (annotated: JField | JClass, simpleName: string) =>
  annotated.annotation(`com.google.gson.annotations.${simpleName}`);

/** As `Film.runtime`. */
export const titleOf = ({ owner, name }: JField): string => `${owner.simpleName}.${name}`;

/** Going by its annotation alone, not by a naming policy. */
export const jsonNameOf = (field: JField): string => serializedNames(field)?.[0] ?? field.name;

/** All that a field is read by, under a `Gson`'s naming policy. The first is written. */
export function namesUnder(gson: Gson | undefined, field: JField): readonly string[] {
  return serializedNames(field) ?? gson?.options.naming.namesOf(field) ?? [field.name];
}

/** The one instance of a Kotlin `object`. */
export const instanceFieldOf = (cls: JClass): JField | undefined =>
  cls.origin === 'source'
    ? cls.fields.find(
        ({ name, isStatic, type, source }) =>
          name === 'INSTANCE' && isStatic && type === cls && !source && cls.kind === 'class',
      )
    : undefined;

/** As they are written, those of libraries that Peekson lacks included. */
export function annotationsOf({ source }: JField, subject: Subject): CodeNode[] {
  return subject.nodeAt(source?.declaration)?.parts('annotation') ?? [];
}

/** Its Kotlin type or `@Nullable` says so. */
export function isNullable(field: JField, subject: Subject): boolean {
  return field.source?.isNullable ?? annotationsOf(field, subject).some(({ simpleName }) => simpleName === 'Nullable');
}

/** Whether its Kotlin type promises a value. */
export const refusesNull = ({ source, type }: JField): boolean =>
  source?.isNullable === false && !(type instanceof TypeVariable);
