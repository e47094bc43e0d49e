import { capitalized } from '../../common/words.ts';
import { asStored } from './assignment.ts';
import { JArray, newArray } from '../../jvm/array.ts';
import { boxerFor } from '../../jvm/boxes.ts';
import type { JClass } from '../../jvm/class.ts';
import { Declarations } from '../../jvm/define.ts';
import { arrayIndex, illegalArgument } from '../../jvm/exception.ts';
import type { JRef, JValue } from '../../jvm/object.ts';
import { BOOLEAN, BYTE, CHAR, DOUBLE, FLOAT, INT, LONG, SHORT } from '../../jvm/primitives.ts';
import { requireNonNull } from '../../jvm/values.ts';
import { itemsOf, membersFor } from '../member-tables.ts';

export const classes = new Declarations();

/** The primitive types, by the word that they lend to `getInt` and its kin. */
export const PRIMITIVES_BY_TITLE: ReadonlyMap<string, JClass> = new Map(
  [BOOLEAN, BYTE, CHAR, SHORT, INT, LONG, FLOAT, DOUBLE].map((type) => [capitalized(type.name), type]),
);

export function checkedArray(array: JRef, index?: number): JArray {
  if (!(requireNonNull(array) instanceof JArray)) throw illegalArgument('Argument is not an array');
  if (index !== undefined && (index < 0 || index >= (array as JArray).items.length)) throw arrayIndex();
  return array as JArray;
}

function read(array: JRef, index: number): JRef {
  const { component, items } = checkedArray(array, index);
  return boxerFor(component)(items[index]);
}

function converted(value: JRef, type: JClass): JValue {
  const stored = asStored(value, type);
  if (stored === undefined)
    throw illegalArgument(
      !type.isPrimitive ? 'array element type mismatch' : value === null ? null : 'argument type mismatch',
    );
  return stored;
}

function write(array: JRef, index: number, value: JRef): void {
  const { component, items } = checkedArray(array, index);
  items[index] = converted(value, component);
}

function create(component: JClass, [length, ...inner]: readonly number[]): JArray {
  const array = newArray(
    inner.reduce((type: JClass) => type.arrayClass, component),
    length,
  );
  if (inner.length > 0) array.items.forEach((_, index) => (array.items[index] = create(component, inner)));
  return array;
}

classes.define('final class java.lang.reflect.Array', {
  'static Object newInstance(Class<?>, int)': (component: JClass | null, length: number) =>
    newArray(requireNonNull(component), length),
  'static Object newInstance(Class<?>, int...)': (component: JClass | null, lengths: JArray<number> | null) => {
    if (itemsOf(lengths).length === 0) throw illegalArgument('Wrong number of dimensions');
    return create(requireNonNull(component), itemsOf(lengths));
  },
  'static int getLength(Object)': (array: JRef) => checkedArray(array).items.length,
  'static Object get(Object, int)': read,
  'static void set(Object, int, Object)': write,
  ...membersFor(PRIMITIVES_BY_TITLE, ([title, type]) => ({
    [`static ${type.name} get${title}(Object, int)`]: (array: JRef, index: number) =>
      converted(read(array, index), type),
    [`static void set${title}(Object, int, ${type.name})`]: (array: JRef, index: number, value: JValue) =>
      write(array, index, boxerFor(type)(value)),
  })),
});
