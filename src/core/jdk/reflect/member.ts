import { JArray } from '../../jvm/array.ts';
import { classNamed } from '../../jvm/class-table.ts';
import { type Annotation, JClass } from '../../jvm/class.ts';
import { Declarations, type MemberTable } from '../../jvm/define.ts';
import { nullIfThrown } from '../../jvm/exception.ts';
import { CONSTRUCTOR, JField, type JMethod } from '../../jvm/member.ts';
import { refuseMissing } from '../../jvm/missing-class.ts';
import { JObject, type JRef } from '../../jvm/object.ts';
import { unsupported } from '../../jvm/refusal.ts';
import { javaHashCode, requireNonNull } from '../../jvm/values.ts';
import { itemsOf, rejectingNull } from '../member-tables.ts';
import { isClosed, isPublic } from './access.ts';
import { checkAccess } from './caller.ts';
import { modifierText } from './modifier.ts';
import { pastedWith, topLevelOf } from './caller.ts';

export const classes = new Declarations();

/** A `Field`, `Method`, `Constructor` or `RecordComponent`. Each look-up gives a new one, with a flag of its own. */
export abstract class Reflected<M extends JField | JMethod = JField | JMethod> extends JObject {
  accessible = false;

  constructor(readonly member: M) {
    super();
  }

  /** The member, once the calling code is known to be allowed to use it. */
  get usable(): M {
    if (!this.accessible) checkAccess(this.member);
    return this.member;
  }

  override equals(other: JRef): boolean {
    return other instanceof Reflected && other.cls === this.cls && other.member === this.member;
  }

  override hashCode(): number {
    return javaHashCode(this.member.owner.name) ^ javaHashCode(this.member.name);
  }

  protected describe(...words: string[]): string {
    return [modifierText(this.member.modifiers), ...words].filter(Boolean).join(' ');
  }
}

export function arrayOfClass(className: string, items: readonly JRef[]): JArray {
  return new JArray(classNamed(className), [...items]);
}

function declaredAnnotations(element: JClass | Reflected): readonly Annotation[] {
  return element instanceof JClass ? element.annotations : element.member.annotations;
}

function allAnnotations(element: JClass | Reflected): readonly Annotation[] {
  const own = declaredAnnotations(element);
  if (!(element instanceof JClass) || !element.superclass) return own;
  const isInherited = ({ cls }: Annotation): boolean =>
    cls.annotation('java.lang.annotation.Inherited') !== undefined && !own.some((each) => each.cls === cls);
  return [...allAnnotations(element.superclass).filter(isInherited), ...own];
}

/** Annotations of a missing type are left out. That one is not present is known only if no file concerned has it. */
export function knownAnnotationType(type: JClass | null, owner: JClass): JClass {
  const mayHave = (cls: JClass): boolean => {
    const text = cls.at && pastedWith.get(topLevelOf(cls))?.unitNamed(cls.at.file)?.text;
    return text === undefined
      ? cls.origin === 'source'
      : new RegExp(`@[\\w.:]*\\b${type?.simpleName}\\b|\\b${type?.simpleName} as `).test(text);
  };
  if (type?.kind === 'missing' && [...owner.ancestors].some(mayHave)) throw refuseMissing(type);
  return requireNonNull(type);
}

const ownerOf = (element: JClass | Reflected): JClass => (element instanceof JClass ? element : element.member.owner);

function annotationQueries(
  infix: string,
  annotationsOf: (element: JClass | Reflected) => readonly Annotation[],
): MemberTable {
  const ofType = (element: JClass | Reflected, type: JClass): Annotation[] => {
    const wanted = knownAnnotationType(type, ownerOf(element));
    return annotationsOf(element).filter(({ cls }) => cls === wanted);
  };
  return rejectingNull({
    [`<T extends Annotation> T get${infix}Annotation(Class<T>)`]: (element: Reflected, type: JClass) =>
      ofType(element, type)[0] ?? null,
    [`<T extends Annotation> T[] get${infix}AnnotationsByType(Class<T>)`]: (element: Reflected, type: JClass) =>
      new JArray(type, ofType(element, type)),
    [`Annotation[] get${infix}Annotations()`]: (element: Reflected) =>
      arrayOfClass('java.lang.annotation.Annotation', annotationsOf(element)),
  });
}

classes.define('interface java.lang.reflect.AnnotatedElement', {
  ...annotationQueries('', allAnnotations),
  ...annotationQueries('Declared', declaredAnnotations),
  'default boolean isAnnotationPresent(Class<? extends Annotation>)': (element: Reflected, type: JClass | null) =>
    allAnnotations(element)
      .map(({ cls }) => cls)
      .includes(knownAnnotationType(type, ownerOf(element))),
});

classes.define('interface java.lang.reflect.Member', {
  'Class<?> getDeclaringClass()': ({ member }: Reflected) => member.owner,
  'String getName()': ({ member }: Reflected) => (member.name === CONSTRUCTOR ? member.owner.name : member.name),
  'int getModifiers()': ({ member }: Reflected) =>
    member.modifiers |
    (member.isSynthetic ? SYNTHETIC : 0) |
    (member instanceof JField ? (member.isEnumConstant ? ENUM_FLAG : 0) : member.isVarargs ? VARARGS : 0),
  'boolean isSynthetic()': ({ member }: Reflected) => member.isSynthetic,
});

const VARARGS = 0x80;
const SYNTHETIC = 0x1000;
export const ENUM_FLAG = 0x4000;

const mayOpen = ({ member }: Reflected): boolean => !isClosed(member.owner) || isPublic(member);

function setAccessible(reflected: Reflected, accessible: boolean): void {
  if (accessible && !mayOpen(reflected)) throw unsupported(`Opening ${reflected.toString()}`);
  reflected.accessible = accessible;
}

classes.define('class java.lang.reflect.AccessibleObject implements AnnotatedElement', {
  'void setAccessible(boolean)': setAccessible,
  'static void setAccessible(AccessibleObject[], boolean)': (all: JArray<Reflected> | null, accessible: boolean) =>
    itemsOf(all).forEach((each) => setAccessible(each, accessible)),
  'final boolean trySetAccessible()': (reflected: Reflected) => (reflected.accessible = mayOpen(reflected)),
  'boolean isAccessible()': (reflected: Reflected) => reflected.accessible,
  'final boolean canAccess(Object)': (reflected: Reflected) => nullIfThrown(() => reflected.usable) !== null,
});
