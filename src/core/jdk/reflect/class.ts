import { cached } from '../../common/lazy.ts';
import { JArray } from '../../jvm/array.ts';
import type { JClass } from '../../jvm/class.ts';
import { Declarations } from '../../jvm/define.ts';
import { enumConstants } from '../../jvm/enum.ts';
import { classCast } from '../../jvm/exception.ts';
import { isClassOnPlatform } from '../../jvm/later-api.ts';
import { refuseMissing } from '../../jvm/missing-class.ts';
import { Modifier } from '../../jvm/modifiers.ts';
import type { JObject, JRef } from '../../jvm/object.ts';
import { unsupported } from '../../jvm/refusal.ts';
import { type JType, objectClass } from '../../jvm/types.ts';
import { classOf, isInstance, requireNonNull } from '../../jvm/values.ts';
import { Holder } from '../holder.ts';
import { membersFor, overloads } from '../member-tables.ts';
import { isClosed } from './access.ts';
import { loadClass, packageNameOf, pastedWith, topLevelOf } from './caller.ts';
import { MEMBER_LOOKUPS } from './class-members.ts';
import { arrayOfClass, ENUM_FLAG } from './member.ts';
import { CLASS_RESOURCES, LOADER_RESOURCES } from './resources.ts';
import { typeArrayOf } from './types.ts';

export const classes = new Declarations();

const interfacesOf = (cls: JClass): JType[] =>
  cls.genericInterfaces.filter(({ erasure }) => isClassOnPlatform(erasure));

const ANNOTATION_FLAG = 0x2000;

function canonicalName(cls: JClass): string | null {
  if (cls.nesting === 'local' || cls.nesting === 'anonymous') return null;
  const base = cls.component ?? cls.enclosing;
  if (!base) return cls.name;
  const baseName = canonicalName(base);
  return baseName && (cls.component ? `${baseName}[]` : `${baseName}.${cls.simpleName}`);
}

function forName(name: string | null, initializes = true): JClass {
  const cls = loadClass(requireNonNull(name));
  if (initializes) cls.initialize();
  return cls;
}

function memberClasses(cls: JClass): JClass[] {
  const pasted = pastedWith.get(topLevelOf(cls));
  if (!pasted) throw unsupported(`Listing the classes in ${cls.name}`);
  // javac lists them last first.
  return pasted.classes.filter((each) => each.enclosing === cls).reverse();
}

class JPackage extends Holder<string> {
  override toString(): string {
    return `package ${this.value}`;
  }
}

const packages = new Map<string, JPackage>();
const classLoader = new Holder('java.lang.ClassLoader', undefined);

classes.define('final class java.lang.Class<T> implements Serializable, GenericDeclaration, Type, AnnotatedElement', {
  'static Class<?> forName(String)': forName,
  'static Class<?> forName(String, boolean, ClassLoader)': forName,
  'String getName()': (cls: JClass) => cls.name,
  'String getSimpleName()': (cls: JClass) => cls.simpleName,
  'String getCanonicalName()': canonicalName,
  'String getPackageName()': packageNameOf,
  'Package getPackage()': (cls: JClass) =>
    cls.isPrimitive || cls.component
      ? null
      : cached(packages, packageNameOf(cls), () => new JPackage('java.lang.Package', packageNameOf(cls))),
  'ClassLoader getClassLoader()': (cls: JClass) => (cls.isPrimitive || isClosed(cls) ? null : classLoader),
  'int getModifiers()': (cls: JClass) =>
    cls.modifiers | (cls.kind === 'annotation' ? ANNOTATION_FLAG : cls.kind === 'enum' ? ENUM_FLAG : 0),
  'boolean isSealed()': (cls: JClass) => cls.permittedSubclasses !== undefined,
  'Class<?>[] getPermittedSubclasses()': ({ permittedSubclasses }: JClass) =>
    permittedSubclasses ? arrayOfClass('java.lang.Class', [...permittedSubclasses]) : null,
  'boolean isInterface()': (cls: JClass) => cls.isInterface,
  ...membersFor(['Array', 'Primitive', 'Enum', 'Record', 'Annotation'], (kind) => ({
    [`boolean is${kind}()`]: (cls: JClass) => {
      if (cls.kind === 'missing') throw refuseMissing(cls);
      return cls.kind === kind.toLowerCase();
    },
  })),
  ...membersFor(['Anonymous', 'Local', 'Member'], (nesting) => ({
    [`boolean is${nesting}Class()`]: (cls: JClass) => cls.nesting === nesting.toLowerCase(),
  })),
  'boolean isSynthetic()': (cls: JClass) => cls.name.endsWith('$$Lambda'),
  'boolean desiredAssertionStatus()': () => false,
  'boolean isInstance(Object)': (cls: JClass, value: JRef) => isInstance(value, cls),
  'boolean isAssignableFrom(Class<?>)': (cls: JClass, other: JClass | null) => requireNonNull(other).isSubclassOf(cls),
  'T cast(Object)': (cls: JClass, value: JRef) => {
    if (value !== null && !isInstance(value, cls)) throw classCast(`Cannot cast ${classOf(value).name} to ${cls.name}`);
    return value;
  },
  '<U> Class<? extends U> asSubclass(Class<U>)': (cls: JClass, other: JClass | null) => {
    if (!cls.isSubclassOf(requireNonNull(other))) throw classCast(cls.toString());
    return cls;
  },
  'Class<? super T> getSuperclass()': (cls: JClass) => cls.superclass ?? null,
  'Type getGenericSuperclass()': (cls: JClass) => cls.genericSuperclass ?? null,
  'Class<?>[] getInterfaces()': (cls: JClass) =>
    arrayOfClass(
      'java.lang.Class',
      interfacesOf(cls).map((type) => type.erasure),
    ),
  'Type[] getGenericInterfaces()': (cls: JClass) => typeArrayOf(interfacesOf(cls)),
  'TypeVariable<Class<T>>[] getTypeParameters()': (cls: JClass) =>
    arrayOfClass('java.lang.reflect.TypeVariable', cls.typeParameters),
  ...overloads(['Class<?> getComponentType()', 'Class<?> componentType()'], (cls: JClass) => cls.component ?? null),
  'Class<?> arrayType()': (cls: JClass) => cls.arrayClass,
  'Class<?> getEnclosingClass()': (cls: JClass) => cls.enclosing ?? null,
  'Class<?> getDeclaringClass()': (cls: JClass) => (cls.nesting === 'member' ? cls.enclosing : null),
  ...overloads(['Method getEnclosingMethod()', 'Constructor<?> getEnclosingConstructor()'], (cls: JClass) => {
    if (cls.nesting === 'local' || cls.nesting === 'anonymous')
      throw unsupported('Asking which method declares a class');
    return null;
  }),
  'Class<?> getNestHost()': topLevelOf,
  'Class<?>[] getDeclaredClasses()': (cls: JClass) => arrayOfClass('java.lang.Class', memberClasses(cls)),
  'Class<?>[] getClasses()': (cls: JClass) =>
    arrayOfClass(
      'java.lang.Class',
      [...cls.ancestors]
        .filter((owner) => owner === cls || (!owner.isInterface && owner !== objectClass()))
        .flatMap(memberClasses)
        .filter((member) => member.modifiers & Modifier.public),
    ),
  'T[] getEnumConstants()': (cls: JClass) => (cls.kind === 'enum' ? new JArray(cls, enumConstants(cls)) : null),
  ...MEMBER_LOOKUPS,
  ...CLASS_RESOURCES,
});

classes.define('class java.lang.Package', { 'String getName()': (own: JPackage) => own.value });

classes.define('abstract class java.lang.ClassLoader', {
  'static ClassLoader getSystemClassLoader()': () => classLoader,
  'Class<?> loadClass(String)': (_loader: JObject, name: string | null) => forName(name, false),
  ...LOADER_RESOURCES,
});

classes.addMembers('java.lang.Thread', { 'ClassLoader getContextClassLoader()': () => classLoader });
