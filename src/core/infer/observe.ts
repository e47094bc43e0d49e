import { Refusal } from '../jvm/refusal.ts';
import type { JsonReader } from '../stream/json-reader.ts';
import { GSON_NESTING_LIMIT } from '../stream/limits.ts';
import { dateFormsOf } from './dates.ts';
import { hasTooManyNames } from './maps.ts';
import { type NumberKind, ObjectShape, Shape } from './shape.ts';

/** How many different places the samples may have. Names that are data do not count. */
export const MOST_PLACES = 20_000;
const LONGEST_DATE_BYTES = 64;
/** Enough to tell any two doubles apart, so that no more can have been meant. */
const DOUBLE_DIGITS = 17;
/** Below this, a double has fewer digits. */
const LEAST_NORMAL_DOUBLE = 2 ** -1022;
const MOST_NAMES_CHECKED = 100_000;

/** Reads the next value into `shape`. Memory grows with the number of different places, not with the data. */
export function observeValue(reader: JsonReader, shape: Shape, countPlace: () => void): void {
  shape.count++;
  switch (reader.peek()) {
    case 'BEGIN_ARRAY':
      return observeArray(reader, shape, countPlace);
    case 'BEGIN_OBJECT':
      return observeObject(reader, shape, countPlace);
    case 'STRING':
      return observeString(reader, shape);
    case 'NUMBER':
      shape.numbers.add(numberKindOf(reader.nextString()));
      return;
    case 'BOOLEAN':
      shape.booleans++;
      return reader.skipValue();
    default:
      shape.nulls++;
      return reader.skipValue();
  }
}

function requireRoom(reader: JsonReader): void {
  if (reader.depth < GSON_NESTING_LIMIT) return;
  const { line, column } = reader.location();
  throw new Refusal(
    'limit',
    `Line ${line}, column ${column} nests more than ${GSON_NESTING_LIMIT} levels deep, which Gson refuses to bind`,
  );
}

function observeArray(reader: JsonReader, shape: Shape, countPlace: () => void): void {
  requireRoom(reader);
  const element = (shape.element ??= new Shape());
  let length = 0;
  for (reader.beginArray(); reader.hasNext(); length++) observeValue(reader, element, countPlace);
  reader.endArray();
  shape.hasArrayOfOne ||= length === 1;
}

function observeObject(reader: JsonReader, shape: Shape, countPlace: () => void): void {
  requireRoom(reader);
  const object = (shape.object ??= new ObjectShape());
  const names = new Set<string>();
  object.count++;
  for (reader.beginObject(); reader.hasNext();) {
    const name = reader.nextName();
    const isRepeat = names.has(name);
    if (names.size < MOST_NAMES_CHECKED) names.add(name);
    object.repeatsName ||= isRepeat;
    let member = object.values ?? object.members.get(name);
    if (!member) {
      countPlace();
      object.members.set(name, (member = new Shape()));
      if (hasTooManyNames(object, name)) member = object.becomeMap();
    }
    // A member's count says in how many objects it is present.
    if (isRepeat) member.count--;
    observeValue(reader, member, countPlace);
  }
  reader.endObject();
}

function observeString(reader: JsonReader, shape: Shape): void {
  const raw = reader.nextRaw(shape.dateForms?.length === 0 ? 3 : LONGEST_DATE_BYTES);
  if (raw === '""' || raw === "''") {
    shape.emptyStrings++;
    return;
  }
  shape.strings++;
  if (shape.dateForms?.length !== 0) shape.noteDateForms(dateFormsOf(raw.slice(1, -1)));
}

function numberKindOf(text: string): NumberKind {
  const value = Number(text);
  if (/^-?\d+$/.test(text) && text !== '-0') {
    if ((value | 0) === value) return 'int';
    if (Number.isSafeInteger(value)) return 'long';
    return text.length <= 20 && BigInt.asIntN(64, BigInt(text)) === BigInt(text) ? 'unsafeLong' : 'bigInteger';
  }
  const digits = significantDigits(text);
  if (!Number.isFinite(value) || digits.length > DOUBLE_DIGITS) return 'decimal';
  const size = Math.abs(value);
  const isCoarse = size > Number.MAX_SAFE_INTEGER || size < LEAST_NORMAL_DOUBLE;
  return isCoarse && digits !== significantDigits(String(value)) ? 'decimal' : 'double';
}

const significantDigits = (text: string): string => text.replace(/[eE].*|\D/g, '').replace(/^0+|0+$/g, '');
