import { cached } from '../../common/lazy.ts';
import { asCollection } from '../../jdk/util/collections/collection.ts';
import { asMap } from '../../jdk/util/collections/map.ts';
import { JArray } from '../../jvm/array.ts';
import { boxerFor } from '../../jvm/boxes.ts';
import { classNamed } from '../../jvm/class-table.ts';
import type { JClass } from '../../jvm/class.ts';
import type { JField } from '../../jvm/member.ts';
import { Modifier } from '../../jvm/modifiers.ts';
import { JObject, type JRef } from '../../jvm/object.ts';
import type { Refusal } from '../../jvm/refusal.ts';
import { Unknown } from '../../jvm/unknown.ts';

/** What an object is made of. */
export type Shape =
  | { readonly kind: 'list'; readonly size: number; readonly items: Iterable<JRef> }
  | { readonly kind: 'map'; readonly size: number; readonly entries: Iterable<readonly [key: JRef, value: JRef]> }
  | { readonly kind: 'object'; readonly fields: readonly JField[] }
  /** A library class, known by its `toString`. */
  | { readonly kind: 'opaque' };

export function shapeOf(value: JObject): Shape {
  const { cls } = value;
  if (value instanceof JArray) return { kind: 'list', size: value.items.length, items: boxedItems(value) };
  if (cls.isSubclassOf(classNamed('java.util.Collection'))) {
    const items = asCollection(value);
    return { kind: 'list', size: items.size(), items };
  }
  if (cls.isSubclassOf(classNamed('java.util.Map')))
    return { kind: 'map', size: asMap(value).size(), entries: pairsOf(value) };
  // Kotlin's standard library is partly interpreted, but its classes are not the user's.
  return cls.origin === 'source' && !cls.name.startsWith('kotlin.')
    ? { kind: 'object', fields: dataFieldsOf(cls) }
    : { kind: 'opaque' };
}

/** Shown in the place of a value that is not known. */
export class Gap extends JObject {
  constructor(private readonly refusal: Refusal) {
    super();
  }

  override toString(): string {
    const { absentCode } = this.refusal;
    return absentCode ? `<unknown: needs ${absentCode}>` : '<unknown>';
  }
}

/** The fields that a Gson has left out of reading. */
export const unreadFields = new WeakSet<JField>();

/** A field's value, or a `Gap`. */
export function boxedField(field: JField, object: JObject): JRef {
  const value = field.peek(object);
  return value instanceof Unknown ? new Gap(value.refusal) : boxerFor(field.type.erasure)(value);
}

/** As `boxedField`, for a result. @throws Refusal if the value is unknown, and is data that Gson binds. */
export function resultField(field: JField, object: JObject): JRef {
  const value = boxedField(field, object);
  if (!(value instanceof Gap)) return value;
  const isData =
    !(field.modifiers & Modifier.transient) && !unreadFields.has(field) && field.type.erasure.kind !== 'missing';
  return isData ? (field.get(object) as JRef) : value;
}

const dataFields = new WeakMap<JClass, JField[]>();

/** The class's own, then each superclass's. */
export function dataFieldsOf(cls: JClass): JField[] {
  return cached(dataFields, cls, () =>
    [...cls.ancestors]
      .filter((each) => each.origin === 'source' && !each.isInterface && each.kind !== 'missing')
      .flatMap((each) => each.fields.filter((field) => !field.isStatic && !field.isSynthetic)),
  );
}

function* boxedItems({ component, items }: JArray): Generator<JRef> {
  const box = boxerFor(component);
  for (const item of items) yield box(item);
}

function* pairsOf(map: JObject): Generator<[JRef, JRef]> {
  for (const entry of asMap(map).entries()) yield [entry.getKey(), entry.getValue()];
}
