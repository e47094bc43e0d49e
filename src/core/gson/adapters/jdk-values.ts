import { StringBuilder } from '../../jdk/lang/string-builder.ts';
import { itself } from '../../jdk/member-tables.ts';
import { inetAddressByName, type JInetAddress } from '../../jdk/net/inet-address.ts';
import { JUri } from '../../jdk/net/uri.ts';
import { parseUrl } from '../../jdk/net/url.ts';
import { currencyOf } from '../../jdk/util/currency.ts';
import { JLocale } from '../../jdk/util/locale.ts';
import { parseUuid } from '../../jdk/util/uuid.ts';
import { JArray } from '../../jvm/array.ts';
import { boxLong, type JNumber } from '../../jvm/boxes.ts';
import type { JClass } from '../../jvm/class.ts';
import { platform } from '../../jvm/environment.ts';
import { unsupportedOperation } from '../../jvm/exception.ts';
import type { JObject, JRef, JValue } from '../../jvm/object.ts';
import { tryParseJavaLong } from '../../jvm/parse-number.ts';
import { INT, LONG } from '../../jvm/primitives.ts';
import { requireNonNull } from '../../jvm/values.ts';
import { jsonIo, jsonSyntax, placed, seeAlso, wrapped } from '../errors.ts';
import type { Gson } from '../gson.ts';
import type { GsonReader } from '../io/reader.ts';
import type { GsonWriter } from '../io/writer.ts';
import { call, newObject } from '../jdk.ts';
import type { Codec, CodecTable } from './built-in.ts';
import { AS_TEXT, parsing, readInt, readLong, writeLong } from './scalars.ts';

const ATOMIC = 'java.util.concurrent.atomic.Atomic';
const ILLEGAL_ARGUMENT = 'java.lang.IllegalArgumentException';

function readArray<Item>(reader: GsonReader, readItem: () => Item): Item[] {
  const items = [];
  reader.beginArray();
  while (reader.hasNext()) items.push(readItem());
  reader.endArray();
  return items;
}

function readAtomicArray(title: string, component: JClass, reader: GsonReader, readItem: () => JValue): JRef {
  return newObject(`${ATOMIC}${title}Array`, `${component.name}[]`, new JArray(component, readArray(reader, readItem)));
}

/** For anything with `length()`. */
function writeIndexed(writer: GsonWriter, value: JObject, writeItem: (index: number) => void): void {
  writer.beginArray();
  for (let index = 0, length = call<number>(value, 'length()'); index < length; index++) writeItem(index);
  writer.endArray();
}

function readLongElement(reader: GsonReader, gson: Gson): bigint {
  return requireNonNull(reader.takeNull() ? null : readLong(reader, gson));
}

function readBit(reader: GsonReader): boolean {
  const token = reader.peek();
  if (token === 'BOOLEAN') return reader.nextBoolean();
  if (token !== 'NUMBER' && token !== 'STRING') {
    throw jsonSyntax(`Invalid bitset value type: ${token}${placed(`path ${reader.getPath()}`)}`);
  }
  if (!platform().checksRanges) return (token === 'NUMBER' ? reader.nextInt() : quotedBit(reader.nextString())) !== 0;
  const bit = reader.nextInt();
  if (bit === 0 || bit === 1) return bit === 1;
  throw jsonSyntax(`Invalid bitset value ${bit}, expected 0 or 1; at path ${reader.getPreviousPath()}`);
}

function quotedBit(text: string): number {
  const bit = Number(tryParseJavaLong(text));
  if (bit === (bit | 0)) return bit;
  throw jsonSyntax(`Error: Expecting: bitset number value (1, 0), Found: ${text}`);
}

function readBitSet(reader: GsonReader): JRef {
  const bits = newObject('java.util.BitSet');
  readArray(reader, () => readBit(reader)).forEach((isSet, index) => isSet && call<void>(bits, 'set(int)', index));
  return bits;
}

/** Even the quoted word `null` is no address. */
function readAddress(reader: GsonReader, parse: (text: string) => JRef): JRef {
  const text = reader.nextString();
  try {
    return text === 'null' ? null : parse(text);
  } catch (error) {
    throw wrapped(error, jsonIo, 'java.net.URISyntaxException');
  }
}

function readLocale(reader: GsonReader): JRef {
  const [language = null, country = '', variant = ''] = reader.nextString().split('_').filter(Boolean);
  return new JLocale(requireNonNull(language), country, variant);
}

function refuseClass(attempt: string): never {
  const advice = `Forgot to register a type adapter?${seeAlso('java-lang-class-unsupported')}`;
  throw unsupportedOperation(`Attempted to ${attempt}. ${advice}`);
}

export const INET_ADDRESS: Codec = {
  read: (reader) => inetAddressByName(reader.nextString()),
  writeNull: AS_TEXT.writeNull,
  write: (writer, address: JInetAddress) => writer.stringValue(address.hostAddress),
};

export const JDK_VALUES: CodecTable = {
  'java.lang.StringBuilder': { read: (reader) => new StringBuilder(reader.nextString()), ...AS_TEXT },
  'java.lang.StringBuffer': {
    read: (reader) => new StringBuilder(reader.nextString(), 'java.lang.StringBuffer'),
    ...AS_TEXT,
  },
  'java.net.URL': { read: (reader) => readAddress(reader, parseUrl), ...AS_TEXT },
  'java.net.URI': {
    read: (reader) => readAddress(reader, (text) => new JUri(text)),
    writeNull: AS_TEXT.writeNull,
    write: (writer, uri: JUri) => writer.stringValue(call<string>(uri, 'toASCIIString()')),
  },
  'java.util.UUID': {
    read: parsing('UUID', ILLEGAL_ARGUMENT, parseUuid, itself),
    ...AS_TEXT,
  },
  'java.util.Currency': {
    read: parsing('Currency', ILLEGAL_ARGUMENT, currencyOf, itself),
    write: AS_TEXT.write,
  },
  'java.util.Locale': { read: readLocale, ...AS_TEXT },
  'java.util.BitSet': {
    read: readBitSet,
    write: (writer, bits: JObject) =>
      writeIndexed(writer, bits, (index) => writer.longValue(call<boolean>(bits, 'get(int)', index) ? 1n : 0n)),
  },
  'java.lang.Class': {
    read: () => refuseClass('deserialize a java.lang.Class'),
    write: (_writer, cls: JClass) => refuseClass(`serialize java.lang.Class: ${cls.name}`),
  },
  [`${ATOMIC}Boolean`]: {
    read: (reader) => newObject(`${ATOMIC}Boolean`, 'boolean', reader.nextBoolean()),
    write: (writer, flag: JObject) => writer.booleanValue(call<boolean>(flag, 'get()')),
  },
  [`${ATOMIC}Integer`]: {
    read: (reader) => newObject(`${ATOMIC}Integer`, 'int', readInt(reader)),
    write: (writer, number: JNumber) => writer.longValue(number.longValue()),
  },
  [`${ATOMIC}Long`]: {
    read: (reader, gson) => newObject(`${ATOMIC}Long`, 'long', readLong(reader, gson)),
    write: (writer, number: JNumber, gson) => writeLong(writer, boxLong(number.longValue()), gson),
  },
  [`${ATOMIC}IntegerArray`]: {
    read: (reader) => readAtomicArray('Integer', INT, reader, () => readInt(reader)),
    write: (writer, array: JObject) =>
      writeIndexed(writer, array, (index) => writer.longValue(BigInt(call<number>(array, 'get(int)', index)))),
  },
  [`${ATOMIC}LongArray`]: {
    read: (reader, gson) => readAtomicArray('Long', LONG, reader, () => readLongElement(reader, gson)),
    write: (writer, array: JObject, gson) =>
      writeIndexed(writer, array, (index) => writeLong(writer, boxLong(call<bigint>(array, 'get(int)', index)), gson)),
  },
};
