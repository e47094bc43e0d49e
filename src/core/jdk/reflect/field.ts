import type { JArray } from '../../jvm/array.ts';
import { boxerFor } from '../../jvm/boxes.ts';
import type { Annotation, JClass } from '../../jvm/class.ts';
import { Declarations, type MemberTable } from '../../jvm/define.ts';
import { methodOf } from '../../jvm/dispatch.ts';
import type { JEnum } from '../../jvm/enum.ts';
import { platform } from '../../jvm/environment.ts';
import { illegalArgument, JavaException } from '../../jvm/exception.ts';
import { JField } from '../../jvm/member.ts';
import { Modifier } from '../../jvm/modifiers.ts';
import type { JRef, JValue } from '../../jvm/object.ts';
import { unsupported } from '../../jvm/refusal.ts';
import type { JType } from '../../jvm/types.ts';
import { classOf, isInstance, javaToString, requireNonNull } from '../../jvm/values.ts';
import { membersFor } from '../member-tables.ts';
import { PRIMITIVES_BY_TITLE } from './array.ts';
import { asStored } from './assignment.ts';
import { Reflected } from './member.ts';
import { ReflectedMethod } from './method.ts';
import { modifierText } from './modifier.ts';

export const classes = new Declarations();

export class ReflectedField extends Reflected<JField> {
  static override javaName = 'java.lang.reflect.Field';

  override toString(): string {
    return this.describeAs(this.member.type.erasure);
  }

  describeAs({ typeName }: JType): string {
    return this.describe(typeName, `${this.member.owner.name}.${this.member.name}`);
  }
}

export class RecordComponent extends Reflected<JField> {
  static override javaName = 'java.lang.reflect.RecordComponent';

  override toString(): string {
    return `${this.member.type.erasure.typeName} ${this.member.name}`;
  }
}

/** Its member is the field with only the annotations that apply to its type. */
class AnnotatedFieldType extends Reflected<JField> {
  static override javaName = 'java.lang.reflect.AnnotatedType';

  constructor(field: JField) {
    const { owner, name, modifiers, type } = field;
    const isOnType = ({ cls }: Annotation): boolean => {
      const targets = cls.annotation('java.lang.annotation.Target')?.get('value') as JArray<JEnum> | undefined;
      return targets?.items.some((target) => target.name === 'TYPE_USE') ?? false;
    };
    // In front of an array type, they belong to its elements.
    const annotations = (): Annotation[] => (type.erasure.component ? [] : field.annotations.filter(isOnType));
    super(new JField({ owner, name, modifiers, type, annotations }));
  }
}

classes.define('interface java.lang.reflect.AnnotatedType extends AnnotatedElement', {
  'Type getType()': ({ member }: AnnotatedFieldType) => member.type,
});

function fieldWords({ modifiers, type, owner, name }: JField): string {
  const words = modifierText(modifiers & (Modifier.static | Modifier.final));
  return `${words && `${words} `}${type.erasure.name} field ${owner.name}.${name}`;
}

/** The JVM's message for a value or a receiver that does not fit. */
export function cannotSet(
  field: JField,
  value: JRef,
  shownValue = value === null ? 'null value' : classOf(value).name,
): string {
  return `Can not set ${fieldWords(field)} to ${shownValue}`;
}

export function cannotGet(field: JField, target: JRef): string {
  if (!platform().fullerReflectionMessages) return cannotSet(field, target);
  return `Can not get ${fieldWords(field)} on ${classOf(target).name}`;
}

function fieldOn(reflected: ReflectedField, target: JRef, describeMisfit = cannotGet): JField {
  if (!reflected.member.isStatic) requireNonNull(target);
  const field = reflected.usable;
  if (!field.isStatic && !isInstance(target, field.owner)) throw illegalArgument(describeMisfit(field, target));
  return field;
}

function read(reflected: ReflectedField, target: JRef): JRef {
  const field = fieldOn(reflected, target);
  return boxerFor(field.type.erasure)(field.get(target));
}

function write(reflected: ReflectedField, target: JRef, value: JRef, shownValue?: string): void {
  const field = fieldOn(reflected, target, cannotSet);
  const staysFinal = !reflected.accessible || field.isStatic || field.owner.kind === 'record';
  if (field.modifiers & Modifier.final && staysFinal)
    throw new JavaException('java.lang.IllegalAccessException', cannotSet(field, value, shownValue));
  const stored = shownValue && !field.type.erasure.isPrimitive ? undefined : asStored(value, field.type.erasure);
  if (stored === undefined) throw illegalArgument(cannotSet(field, value, shownValue));
  if (field.read) throw unsupported(`Setting ${field.owner.name}.${field.name}`);
  field.set(target, stored);
}

function readPrimitive(reflected: ReflectedField, target: JRef, wanted: JClass): JValue {
  const { type, owner, name } = reflected.member;
  const value = type.erasure.isPrimitive ? asStored(read(reflected, target), wanted) : undefined;
  if (value !== undefined) return value;
  throw illegalArgument(
    `Attempt to get ${type.erasure.name} field "${owner.name}.${name}" with illegal data type conversion to ${wanted.name}`,
  );
}

const TYPE_MEMBERS: MemberTable = {
  'Class<?> getType()': ({ member }: ReflectedField) => member.type.erasure,
  'Type getGenericType()': ({ member }: ReflectedField) => member.type,
};

classes.define('final class java.lang.reflect.Field extends AccessibleObject implements Member', {
  ...TYPE_MEMBERS,
  'AnnotatedType getAnnotatedType()': ({ member }: ReflectedField) => new AnnotatedFieldType(member),
  'boolean isEnumConstant()': ({ member }: ReflectedField) => member.isEnumConstant,
  'String toGenericString()': (field: ReflectedField) => field.describeAs(field.member.type),
  'Object get(Object)': read,
  'void set(Object, Object)': write,
  ...membersFor(PRIMITIVES_BY_TITLE, ([title, type]) => ({
    [`${type.name} get${title}(Object)`]: (reflected: ReflectedField, target: JRef) =>
      readPrimitive(reflected, target, type),
    [`void set${title}(Object, ${type.name})`]: (reflected: ReflectedField, target: JRef, value: JValue) => {
      const boxed = boxerFor(type)(value);
      write(reflected, target, boxed, `(${type.name})${javaToString(boxed)}`);
    },
  })),
});

classes.define('final class java.lang.reflect.RecordComponent implements AnnotatedElement', {
  ...TYPE_MEMBERS,
  'String getName()': ({ member }: RecordComponent) => member.name,
  'Class<?> getDeclaringRecord()': ({ member }: RecordComponent) => member.owner,
  'Method getAccessor()': ({ member }: RecordComponent) =>
    new ReflectedMethod(methodOf(member.owner, `${member.name}()`)),
});
