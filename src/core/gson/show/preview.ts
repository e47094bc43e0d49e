// Values as the page shows them. Nothing here may change the run, so the user's own `toString` is never called.
import { cut, LINE_CHARS } from '../../common/words.ts';
import { JCharacter, JNumber } from '../../jvm/boxes.ts';
import { JCalendar } from '../../jdk/util/dates/calendar.ts';
import { JDate } from '../../jdk/util/dates/date.ts';
import { JEnum } from '../../jvm/enum.ts';
import { JavaException } from '../../jvm/exception.ts';
import { JObject, type JRef } from '../../jvm/object.ts';
import { Refusal } from '../../jvm/refusal.ts';
import { isType, shortTypeName } from '../../jvm/types.ts';
import { TypeAdapter } from '../adapter.ts';
import { GsonReader } from '../io/reader.ts';
import type { ValueKind } from '../observe/reports.ts';
import { JsonArray, JsonNull, JsonObject } from '../tree/element.ts';
import { JsonPrimitive } from '../tree/primitive.ts';
import { instantText } from './dump.ts';
import { boxedField, type Shape, shapeOf } from './shape.ts';

export interface Scalar {
  readonly kind: ValueKind;
  /** Unquoted and uncut. */
  readonly text: string;
}

export type Container = Exclude<Shape, { kind: 'opaque' }>;

/** A value as a scalar, or else by its parts. A `JsonElement` looks like what it holds. */
export function look(value: JRef): Scalar | Container {
  if (value === null || value instanceof JsonNull) return { kind: 'null', text: 'null' };
  if (typeof value === 'string') return { kind: 'string', text: value };
  if (typeof value === 'boolean') return { kind: 'boolean', text: String(value) };
  if (value instanceof JsonPrimitive) return look(value.value);
  if (value instanceof JsonArray) return look(value.elements);
  if (value instanceof JsonObject) return look(value.members);
  if (value instanceof JEnum) return { kind: 'enum', text: value.name };
  if (value instanceof JCharacter) return { kind: 'string', text: value.toString() };
  if (value instanceof JNumber && value.cls.origin === 'library') return { kind: 'number', text: value.toString() };
  if (value instanceof JDate) return { kind: 'other', text: instantText(value.time) };
  const shape = shapeOf(value);
  return shape.kind === 'opaque' ? { kind: 'other', text: opaqueText(value) } : shape;
}

export function isScalar(looked: Scalar | Container): looked is Scalar {
  return 'text' in looked;
}

export function scalarText({ kind, text }: Scalar, maxChars: number): string {
  return kind === 'string' ? JSON.stringify(cut(text, maxChars)) : cut(text, maxChars);
}

/** On one line of about `room` characters. */
export function preview(value: JRef, room = LINE_CHARS): string {
  const looked = look(value);
  if (isScalar(looked)) return scalarText(looked, Math.max(room, 12));
  let text = '';
  for (const [label, part] of labelledParts(value as JObject, looked)) {
    if (text !== '') text += ', ';
    if (text.length >= room) {
      text += '…';
      break;
    }
    const prefix = looked.kind === 'list' ? '' : `${label}=`;
    text += prefix + preview(part, room - text.length - prefix.length - 4);
  }
  return looked.kind === 'list'
    ? `[${text}]`
    : `${looked.kind === 'object' ? (value as JObject).cls.simpleName : ''}{${text}}`;
}

export function* labelledParts(value: JObject, container: Container): Generator<[label: string, part: JRef]> {
  if (container.kind === 'object') {
    for (const field of container.fields) yield [field.name, boxedField(field, value)];
  } else if (container.kind === 'map') {
    for (const [key, part] of container.entries) yield [preview(key, 40), part];
  } else {
    let index = 0;
    for (const item of container.items) yield [String(index++), item];
  }
}

/** The default `toString` would draw an identity hash, and so shift all later ones. */
function opaqueText(value: JObject): string {
  if (isType(value)) return shortTypeName(value);
  if (value instanceof TypeAdapter) return value.title;
  if (value instanceof GsonReader) return `JsonReader at ${value.tokens.getPath()}`;
  try {
    if (value instanceof JCalendar) return instantText(value.clone().time);
    return value.toString === JObject.prototype.toString ? value.cls.simpleName : value.toString();
  } catch (error) {
    if (error instanceof JavaException || error instanceof Refusal) return value.cls.simpleName;
    throw error;
  }
}
