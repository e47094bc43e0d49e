import type { JArray } from '../../jvm/array.ts';
import { boxerFor } from '../../jvm/boxes.ts';
import { classNamed } from '../../jvm/class-table.ts';
import type { JClass } from '../../jvm/class.ts';
import { Declarations } from '../../jvm/define.ts';
import { implementationOf } from '../../jvm/dispatch.ts';
import { platform } from '../../jvm/environment.ts';
import { illegalArgument, JavaException, rewording } from '../../jvm/exception.ts';
import { construct } from '../../jvm/instance.ts';
import { CONSTRUCTOR, type JMethod } from '../../jvm/member.ts';
import { Modifier } from '../../jvm/modifiers.ts';
import type { JRef, JValue } from '../../jvm/object.ts';
import { unsupported } from '../../jvm/refusal.ts';
import { classOf } from '../../jvm/values.ts';
import { asStored } from './assignment.ts';
import { arrayOfClass, Reflected } from './member.ts';
import { typeArrayOf } from './types.ts';

export const classes = new Declarations();

type Arguments = JArray<JRef> | null;

/** A `Method` or a `Constructor`. */
export class ReflectedMethod extends Reflected<JMethod> {
  override get cls(): JClass {
    return classNamed(`java.lang.reflect.${this.member.name === CONSTRUCTOR ? 'Constructor' : 'Method'}`);
  }

  override toString(): string {
    const { name, owner, returnType, parameterTypes } = this.member;
    const parameters = `(${parameterTypes.map((type) => type.erasure.typeName).join(',')})`;
    return name === CONSTRUCTOR
      ? this.describe(owner.name + parameters)
      : this.describe(returnType.erasure.typeName, `${owner.name}.${name}${parameters}`);
  }
}

function convertArguments({ parameterTypes }: JMethod, args: Arguments): JValue[] {
  const given = args?.items ?? [];
  if (given.length !== parameterTypes.length) {
    const counts = platform().fullerReflectionMessages ? `: ${given.length} expected: ${parameterTypes.length}` : '';
    throw illegalArgument(`wrong number of arguments${counts}`);
  }
  return given.map((argument, index) => {
    const stored = asStored(argument, parameterTypes[index].erasure);
    if (stored === undefined) throw illegalArgument(argument === null ? null : 'argument type mismatch');
    return stored;
  });
}

function wrappingFailure(call: () => JRef): JRef {
  return rewording(call, (cause) => new JavaException('java.lang.reflect.InvocationTargetException', null, cause));
}

function invokeMethod(reflected: ReflectedMethod, receiver: JRef, args: Arguments): JRef {
  const method = reflected.usable;
  if (!method.isStatic && !classOf(receiver).isSubclassOf(method.owner))
    throw illegalArgument('object is not an instance of declaring class');
  const values = convertArguments(method, args);
  const body = method.isStatic ? method.invoke : implementationOf(classOf(receiver), method);
  if (!body) throw unsupported(`${method.owner.simpleName}.${method.signature}`);
  method.owner.initialize();
  return wrappingFailure(() =>
    boxerFor(method.returnType.erasure)(method.isStatic ? body(...values) : body(receiver, ...values)),
  );
}

/** Runs a constructor that reflection has found. */
export function instantiate(
  constructor: JMethod,
  values: readonly JValue[],
  guard = (call: () => JRef): JRef => call(),
): JRef {
  if (constructor.owner.kind === 'enum') throw illegalArgument('Cannot reflectively create enum objects');
  if (constructor.owner.modifiers & Modifier.abstract) throw new JavaException('java.lang.InstantiationException');
  return guard(() => construct(constructor, values));
}

classes.define(
  'abstract class java.lang.reflect.Executable extends AccessibleObject implements Member, GenericDeclaration',
  {
    'Class<?>[] getParameterTypes()': ({ member }: ReflectedMethod) =>
      arrayOfClass(
        'java.lang.Class',
        member.parameterTypes.map((type) => type.erasure),
      ),
    'Type[] getGenericParameterTypes()': ({ member }: ReflectedMethod) => typeArrayOf(member.parameterTypes),
    'TypeVariable<?>[] getTypeParameters()': ({ member }: ReflectedMethod) =>
      arrayOfClass('java.lang.reflect.TypeVariable', member.typeParameters),
    'int getParameterCount()': ({ member }: ReflectedMethod) => member.parameterTypes.length,
    'boolean isVarArgs()': ({ member }: ReflectedMethod) => member.isVarargs,
  },
);

classes.define('final class java.lang.reflect.Method extends Executable', {
  'Class<?> getReturnType()': ({ member }: ReflectedMethod) => member.returnType.erasure,
  'Type getGenericReturnType()': ({ member }: ReflectedMethod) => member.returnType,
  'boolean isBridge()': () => false,
  'boolean isDefault()': ({ member }: ReflectedMethod) =>
    member.owner.isInterface && !member.isAbstract && !member.isStatic,
  'Object getDefaultValue()': ({ member }: ReflectedMethod) =>
    member.defaultValue ? boxerFor(member.returnType.erasure)(member.defaultValue()) : null,
  'Object invoke(Object, Object...)': invokeMethod,
});

classes.define('final class java.lang.reflect.Constructor<T> extends Executable', {
  'Class<T> getDeclaringClass()': ({ member }: ReflectedMethod) => member.owner,
  'T newInstance(Object...)': ({ usable }: ReflectedMethod, args: Arguments) =>
    instantiate(usable, convertArguments(usable, args), wrappingFailure),
});
