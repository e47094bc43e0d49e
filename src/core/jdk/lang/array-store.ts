import { JArray } from '../../jvm/array.ts';
import type { JClass } from '../../jvm/class.ts';
import { spend } from '../../jvm/environment.ts';
import { arrayIndex, arrayStore } from '../../jvm/exception.ts';
import type { JRef, JValue } from '../../jvm/object.ts';
import { classOf, isInstance, requireNonNull } from '../../jvm/values.ts';

/** Copies the elements of an array of `component` into another, checking each as `System.arraycopy` does. */
export function storeElements(elements: readonly JValue[], component: JClass, target: JArray, offset: number): void {
  const allFit = component.isSubclassOf(target.component);
  elements.forEach((element, index) => {
    if (!allFit && element !== null && !isInstance(element as JRef, target.component)) {
      const message = target.component.isSubclassOf(component)
        ? `element type mismatch: can not cast one of the elements of ${component.name}[] to the type of the destination array, ${target.component.name}`
        : `type mismatch: can not copy ${component.name}[] into ${target.component.name}[]`;
      throw arrayStore(`arraycopy: ${message}`);
    }
    target.items[offset + index] = element;
  });
}

/** Checks a value as the assignment `array[i] = value` does. */
export function checkStore<T extends JValue>(array: JArray, value: T): T {
  if (array.component.isPrimitive || value === null || isInstance(value as JRef, array.component)) return value;
  throw arrayStore(classOf(value as JRef).name);
}

/** As `System.arraycopy`. */
export function copyArray(
  source: JRef,
  sourceOffset: number,
  target: JRef,
  targetOffset: number,
  length: number,
): void {
  const kindOf = (array: JArray): string => (array.component.isPrimitive ? array.component.name : 'object array');
  const describe = (array: JArray): string => `${kindOf(array)}[${array.items.length}]`;
  requireNonNull(target);
  if (!(source instanceof JArray)) throw arrayStore(`arraycopy: source type ${classOf(source).name} is not an array`);
  if (!(target instanceof JArray))
    throw arrayStore(`arraycopy: destination type ${classOf(target).name} is not an array`);
  if (kindOf(source) !== kindOf(target))
    throw arrayStore(`arraycopy: type mismatch: can not copy ${kindOf(source)}[] into ${kindOf(target)}[]`);
  if (sourceOffset < 0)
    throw arrayIndex(`arraycopy: source index ${sourceOffset} out of bounds for ${describe(source)}`);
  if (targetOffset < 0)
    throw arrayIndex(`arraycopy: destination index ${targetOffset} out of bounds for ${describe(target)}`);
  if (length < 0) throw arrayIndex(`arraycopy: length ${length} is negative`);
  if (sourceOffset + length > source.items.length)
    throw arrayIndex(`arraycopy: last source index ${sourceOffset + length} out of bounds for ${describe(source)}`);
  if (targetOffset + length > target.items.length)
    throw arrayIndex(
      `arraycopy: last destination index ${targetOffset + length} out of bounds for ${describe(target)}`,
    );
  spend(length / 16);
  storeElements(source.items.slice(sourceOffset, sourceOffset + length), source.component, target, targetOffset);
}
