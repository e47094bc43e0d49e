import type { JavaException } from '../../jvm/exception.ts';
import { fromEngineError, isThrown } from '../../jvm/throwable.ts';
import { END_OF_FILE, IO_EXCEPTION, MALFORMED_JSON, NUMBER_FORMAT } from '../../stream/gson-messages.ts';
import { jsonIo, jsonParse, jsonSyntax, wrapped } from '../errors.ts';
import type { GsonReader } from '../io/reader.ts';
import { JSON_NULL, type JsonElement } from './element.ts';
import { readElement } from './read-element.ts';

/** Whether the text ends where a value should begin. Gson takes that for a null, and any later end for a fault. */
export function endsBeforeValue(reader: GsonReader): boolean {
  try {
    reader.peek();
    return false;
  } catch (error) {
    if (isThrown(error, END_OF_FILE)) return true;
    throw error;
  }
}

/** As `Streams.parse`: the next value as a tree, with no checked exception. */
export function parseElement(reader: GsonReader): JsonElement {
  try {
    return endsBeforeValue(reader) ? JSON_NULL : readElement(reader);
  } catch (error) {
    throw unchecked(wrapped(error, jsonSyntax, END_OF_FILE, NUMBER_FORMAT));
  }
}

/** As `JsonParser.parseReader(JsonReader)`. */
export function parseLeniently(reader: GsonReader): JsonElement {
  const { strictness } = reader;
  if (strictness === 'LEGACY_STRICT') reader.strictness = 'LENIENT';
  try {
    return parseElement(reader);
  } catch (error) {
    const explain = (cause: JavaException): JavaException =>
      jsonParse(`Failed parsing JSON source: ${reader.toString()} to Json`, cause);
    throw wrapped(fromEngineError(error), explain, 'java.lang.StackOverflowError');
  } finally {
    reader.strictness = strictness;
  }
}

/** As `JsonParser.parseString`, on a reader that has read nothing yet. */
export function parseDocument(reader: GsonReader): JsonElement {
  const element = parseLeniently(reader);
  if (element !== JSON_NULL) requireEnd(reader, 'Did not consume the entire document.');
  return element;
}

export function requireEnd(reader: GsonReader, message: string, exception = jsonSyntax): void {
  try {
    if (reader.peek() !== 'END_DOCUMENT') throw exception(message);
  } catch (error) {
    throw unchecked(error);
  }
}

export function unchecked(error: unknown): unknown {
  return wrapped(wrapped(error, jsonSyntax, MALFORMED_JSON), jsonIo, IO_EXCEPTION);
}
