import { arrayIndexOutOfBounds, JArray, newArray } from '../../jvm/array.ts';
import { boxerFor, unbox } from '../../jvm/boxes.ts';
import { classNamed } from '../../jvm/class-table.ts';
import type { JClass } from '../../jvm/class.ts';
import { methodOf } from '../../jvm/dispatch.ts';
import { enumValueOf } from '../../jvm/enum.ts';
import { reserve } from '../../jvm/environment.ts';
import { nullPointer } from '../../jvm/exception.ts';
import type { Invoke } from '../../jvm/member.ts';
import type { JRef, JValue } from '../../jvm/object.ts';
import { boxedClass, unboxedClass } from '../../jvm/primitives.ts';
import { unsupported } from '../../jvm/refusal.ts';
import { classOf } from '../../jvm/values.ts';
import { REFLECTION_NATIVES } from './reflection.ts';
import type { SourceFunction } from './symbols/source-function.ts';
import { inputTypesOf } from './symbols/symbols.ts';
import { excludesNull } from './types/types.ts';

function checked(array: JArray, index: number): number {
  if (index < 0 || index >= array.items.length) throw arrayIndexOutOfBounds(index, array.items.length);
  return index;
}

/** The bodies of the standard library's `external` functions. */
const NATIVES: Readonly<Record<string, (...args: never[]) => JValue | void>> = {
  classOf,
  boxedClass,
  unboxedClass,
  enumValue: enumValueOf,
  newArray: (component: JClass, length: number) => newArray(component, length),
  lengthOf: (array: JArray) => array.items.length,
  loadElement: (array: JArray, index: number) => boxerFor(array.component)(array.items[checked(array, index)]),
  storeElement: (array: JArray, index: number, value: JRef) => {
    array.items[checked(array, index)] = array.component.isPrimitive ? unbox(value) : value;
  },
  copyRange: ({ component, items }: JArray, from: number, to: number) => {
    reserve((to - from) * 8);
    return new JArray(
      component,
      Array.from({ length: to - from }, (_, index) => items[from + index] ?? component.zero),
    );
  },
  wrapArray: (array: JArray) => (methodOf(classNamed('java.util.Arrays'), 'asList(Object[])').invoke as Invoke)(array),
  asJava: (text: string) => text,
  refuse: (what: string) => {
    throw unsupported(what);
  },
};

/** The TypeScript behind an `external` function of the standard library. */
export function nativeBodyOf(source: SourceFunction): Invoke {
  const { name, home } = source;
  const body = home.file.isLibrary
    ? (({ ...NATIVES, ...REFLECTION_NATIVES } as typeof NATIVES)[name] as Invoke)
    : undefined;
  const guarded = inputTypesOf(source).flatMap((type, index) => (excludesNull(type) ? index : []));
  return (...args) => {
    if (!body) throw unsupported(`The external function ${name}`);
    for (const index of guarded) if (args[index] === null) throw nullPointer();
    return body(...args);
  };
}
