import { boxDouble, boxLong } from '../../jvm/boxes.ts';
import type { JRef } from '../../jvm/object.ts';
import { parseJavaDouble, tryParseJavaLong } from '../../jvm/parse-number.ts';
import { NUMBER_FORMAT } from '../../stream/gson-messages.ts';
import { jsonParse, malformedJson, wrapped } from '../errors.ts';
import type { GsonReader } from '../io/reader.ts';
import { LazyNumber, limitedBigDecimal } from '../tree/numbers.ts';

/** The constants of `ToNumberPolicy`, in order. */
export const NUMBER_POLICIES = {
  DOUBLE: (reader: GsonReader): JRef => boxDouble(reader.nextDouble()),
  LAZILY_PARSED_NUMBER: (reader: GsonReader): JRef => new LazyNumber(reader.nextString()),
  LONG_OR_DOUBLE: (reader: GsonReader): JRef => parseNext(reader, (text) => longOrDouble(text, reader)),
  BIG_DECIMAL: (reader: GsonReader): JRef => parseNext(reader, limitedBigDecimal),
};

function longOrDouble(text: string, reader: GsonReader): JRef {
  const whole = tryParseJavaLong(text);
  if (whole !== undefined) return boxLong(whole);
  const value = parseJavaDouble(text);
  if (Number.isFinite(value) || reader.strictness === 'LENIENT') return boxDouble(value);
  throw malformedJson(`JSON forbids NaN and infinities: ${value}; at path ${reader.getPreviousPath()}`);
}

function parseNext(reader: GsonReader, parse: (text: string) => JRef): JRef {
  const text = reader.nextString();
  try {
    return parse(text);
  } catch (error) {
    throw wrapped(
      error,
      (cause) => jsonParse(`Cannot parse ${text}; at path ${reader.getPreviousPath()}`, cause),
      NUMBER_FORMAT,
    );
  }
}
