import { JSON_ELEMENT } from '../../gson/adapters/untyped.ts';
import { blame } from '../../gson/observe/blame.ts';
import { currentMemberObserver } from '../../gson/observe/member-observer.ts';
import { currentObserver } from '../../gson/observe/observer.ts';
import { asJsonObject, asPrimitive, notA } from '../../gson/tree/casts.ts';
import { JSON_NULL, JsonArray, type JsonElement, JsonNull, JsonObject, placeOf } from '../../gson/tree/element.ts';
import { JsonPrimitive } from '../../gson/tree/primitive.ts';
import { overloads } from '../../jdk/member-tables.ts';
import { checkCapacity } from '../../jdk/util/collections/construction.ts';
import { GuardedList } from '../../jdk/util/collections/forwarding.ts';
import { JCharacter, type JNumber } from '../../jvm/boxes.ts';
import { classNamed } from '../../jvm/class-table.ts';
import { Declarations, type MemberTable } from '../../jvm/define.ts';
import { platform } from '../../jvm/environment.ts';
import type { JRef, JValue } from '../../jvm/object.ts';
import { unsupported } from '../../jvm/refusal.ts';
import { checkCast, requireNonNull } from '../../jvm/values.ts';

export const classes = new Declarations();

type Scalar = string | boolean | JNumber | JCharacter | null;

const SCALAR_TYPES = ['Boolean', 'Character', 'Number', 'String'];

function primitiveOf(value: Scalar): JsonPrimitive {
  return new JsonPrimitive(value instanceof JCharacter ? value.toString() : requireNonNull(value));
}

function elementOf(value: Scalar): JsonElement {
  return value === null ? JSON_NULL : primitiveOf(value);
}

/** The same body for each kind of scalar. */
function forScalars(declare: (type: string) => string, body: MemberTable[string]): MemberTable {
  return overloads(SCALAR_TYPES.map(declare), body);
}

/** When a conversion fails, the element is the JSON at fault. */
function blaming(convert: (element: JsonElement) => JValue): (element: JsonElement) => JValue {
  return (element) => {
    try {
      const value = convert(element);
      currentObserver()?.converted?.(element, value);
      return value;
    } catch (error) {
      const place = placeOf(element);
      if (place) blame(error, { bytes: { from: place.from, to: place.to }, path: place.path() });
      throw error;
    }
  };
}

const converting = (convert: (primitive: JsonPrimitive) => JValue): ((element: JsonElement) => JValue) =>
  blaming((element) => convert(asPrimitive(element)));

const requiring = (kind: string, isOfKind: (element: JsonElement) => boolean): ((element: JsonElement) => JValue) =>
  blaming((element) => {
    if (isOfKind(element)) return element;
    throw notA(kind, element);
  });

const isArray = (element: JsonElement): boolean => element instanceof JsonArray;
const isPrimitive = (element: JsonElement): boolean => element instanceof JsonPrimitive;
const isNull = (element: JsonElement): boolean => element instanceof JsonNull;

function deepCopy(element: JsonElement): JsonElement {
  currentMemberObserver()?.copied(element);
  return element.deepCopy();
}

function askedFor(object: JsonObject, name: string | null): JsonObject['members'] {
  currentMemberObserver()?.asked(object, name);
  return object.members;
}

function listed(object: JsonObject): JsonObject['members'] {
  currentMemberObserver()?.listed(object);
  return object.members;
}

/** What `asList` gives: the array itself, as a list that takes no null. */
class ElementList extends GuardedList {
  static override javaName = 'com.google.gson.internal.NonNullElementWrapperList';

  constructor({ elements }: JsonArray) {
    super(elements, (element) => requireNonNull(element, 'Element must be non-null'));
  }
}

classes.define(
  'class com.google.gson.internal.NonNullElementWrapperList<E> extends AbstractList<E> implements RandomAccess',
);

classes.define(`abstract class ${JSON_ELEMENT}`, {
  'abstract JsonElement deepCopy()': deepCopy,
  'boolean isJsonArray()': isArray,
  'boolean isJsonObject()': (element: JsonElement) => element instanceof JsonObject,
  'boolean isJsonPrimitive()': isPrimitive,
  'boolean isJsonNull()': isNull,
  'JsonObject getAsJsonObject()': blaming(asJsonObject),
  'JsonArray getAsJsonArray()': requiring('Array', isArray),
  'JsonPrimitive getAsJsonPrimitive()': requiring('Primitive', isPrimitive),
  'JsonNull getAsJsonNull()': requiring('Null', isNull),
  'boolean getAsBoolean()': converting((primitive) => primitive.asBoolean()),
  'Number getAsNumber()': converting((primitive) => primitive.asNumber()),
  'String getAsString()': converting((primitive) => primitive.asString()),
  'double getAsDouble()': converting((primitive) => primitive.asDouble()),
  'float getAsFloat()': converting((primitive) => primitive.asFloat()),
  'long getAsLong()': converting((primitive) => primitive.asLong()),
  'int getAsInt()': converting((primitive) => primitive.asInt()),
  'short getAsShort()': converting((primitive) => primitive.asShort()),
  'byte getAsByte()': converting((primitive) => primitive.asByte()),
  'char getAsCharacter()': converting((primitive) => primitive.asCharacter()),
  'BigDecimal getAsBigDecimal()': converting((primitive) => primitive.asBigDecimal()),
  'BigInteger getAsBigInteger()': converting((primitive) => primitive.asBigInteger()),
});

classes.define('final class com.google.gson.JsonNull extends JsonElement', {
  'static final JsonNull INSTANCE': () => JSON_NULL,
  'new()': () => new JsonNull(),
  'JsonNull deepCopy()': deepCopy,
});

classes.define('final class com.google.gson.JsonPrimitive extends JsonElement', {
  ...forScalars((type) => `new(${type})`, primitiveOf),
  'JsonPrimitive deepCopy()': deepCopy,
  'boolean isBoolean()': ({ token }: JsonPrimitive) => token === 'BOOLEAN',
  'boolean isNumber()': ({ token }: JsonPrimitive) => token === 'NUMBER',
  'boolean isString()': ({ token }: JsonPrimitive) => token === 'STRING',
});

classes.define('final class com.google.gson.JsonArray extends JsonElement implements Iterable<JsonElement>', {
  'new()': () => new JsonArray(),
  'new(int)': (capacity: number) => {
    checkCapacity(capacity, 'Illegal Capacity');
    return new JsonArray();
  },
  'JsonArray deepCopy()': deepCopy,
  ...forScalars(
    (type) => `void add(${type})`,
    ({ elements }: JsonArray, value: Scalar) => elements.add(elementOf(value)),
  ),
  'void add(JsonElement)': ({ elements }: JsonArray, element: JRef) => elements.add(element ?? JSON_NULL),
  'void addAll(JsonArray)': ({ elements }: JsonArray, other: JsonArray | null) =>
    elements.addAll(requireNonNull(other).elements),
  'JsonElement set(int, JsonElement)': ({ elements }: JsonArray, index: number, element: JRef) =>
    elements.set(index, element ?? (platform().carefulTrees ? JSON_NULL : refuseNullElement())),
  'boolean remove(JsonElement)': ({ elements }: JsonArray, element: JRef) => elements.remove(element),
  'JsonElement remove(int)': ({ elements }: JsonArray, index: number) => elements.removeAt(index),
  'boolean contains(JsonElement)': ({ elements }: JsonArray, element: JRef) => elements.contains(element),
  'int size()': ({ elements }: JsonArray) => elements.size(),
  'boolean isEmpty()': ({ elements }: JsonArray) => elements.isEmpty(),
  'Iterator<JsonElement> iterator()': ({ elements }: JsonArray) => elements.iterator(),
  'JsonElement get(int)': ({ elements }: JsonArray, index: number) => elements.get(index),
  'List<JsonElement> asList()': (array: JsonArray) => new ElementList(array),
});

function refuseNullElement(): never {
  throw unsupported(`A JsonArray that holds null, as Gson ${platform().gsonVersion} lets it,`);
}

const memberAs =
  (className: string) =>
  (object: JsonObject, name: string | null): JRef => {
    const member = object.get(name);
    return (
      member && (blaming((element) => checkCast(element, classNamed(`com.google.gson.${className}`)))(member) as JRef)
    );
  };

classes.define('final class com.google.gson.JsonObject extends JsonElement', {
  'new()': () => new JsonObject(),
  'JsonObject deepCopy()': deepCopy,
  'void add(String, JsonElement)': ({ members }: JsonObject, name: string | null, element: JRef) =>
    members.put(name, element ?? JSON_NULL),
  ...forScalars(
    (type) => `void addProperty(String, ${type})`,
    ({ members }: JsonObject, name: string | null, value: Scalar) => members.put(name, elementOf(value)),
  ),
  'JsonElement remove(String)': (object: JsonObject, name: string | null) => askedFor(object, name).remove(name),
  'Set<Map.Entry<String, JsonElement>> entrySet()': (object: JsonObject) => listed(object).entrySet(),
  'Set<String> keySet()': (object: JsonObject) => listed(object).keySet(),
  'int size()': ({ members }: JsonObject) => members.size(),
  'boolean has(String)': (object: JsonObject, name: string | null) => askedFor(object, name).containsKey(name),
  'JsonElement get(String)': (object: JsonObject, name: string | null) => object.get(name),
  'JsonPrimitive getAsJsonPrimitive(String)': memberAs('JsonPrimitive'),
  'JsonArray getAsJsonArray(String)': memberAs('JsonArray'),
  'JsonObject getAsJsonObject(String)': memberAs('JsonObject'),
  'Map<String, JsonElement> asMap()': listed,
  'boolean isEmpty()': ({ members }: JsonObject) => members.isEmpty(),
});
