import type { JArray } from '../../../jvm/array.ts';
import type { JClass } from '../../../jvm/class.ts';
import { JavaException } from '../../../jvm/exception.ts';
import type { JRef, JValue } from '../../../jvm/object.ts';
import { classOf, isInstance } from '../../../jvm/values.ts';

/** Copies the elements of an array of `component` into another, checking each as `System.arraycopy` does. */
export function storeElements(elements: readonly JValue[], component: JClass, target: JArray, offset: number): void {
  const allFit = component.isSubclassOf(target.component);
  elements.forEach((element, index) => {
    if (!allFit && element !== null && !isInstance(element as JRef, target.component)) {
      const message = target.component.isSubclassOf(component)
        ? `element type mismatch: can not cast one of the elements of ${component.name}[] to the type of the destination array, ${target.component.name}`
        : `type mismatch: can not copy ${component.name}[] into ${target.component.name}[]`;
      throw new JavaException('java.lang.ArrayStoreException', `arraycopy: ${message}`);
    }
    target.items[offset + index] = element;
  });
}

/** Checks a value as the assignment `array[i] = value` does. */
export function checkStore<T extends JValue>(array: JArray, value: T): T {
  if (array.component.isPrimitive || value === null || isInstance(value as JRef, array.component)) return value;
  throw new JavaException('java.lang.ArrayStoreException', classOf(value as JRef).name);
}
