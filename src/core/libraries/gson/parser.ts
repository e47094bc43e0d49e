import { GsonReader } from '../../gson/io/reader.ts';
import type { JsonInput } from '../../gson/io/text-tokens.ts';
import type { JsonElement } from '../../gson/tree/element.ts';
import { parseDocument, parseElement, parseLeniently, unchecked } from '../../gson/tree/parser.ts';
import type { JReader } from '../../jdk/io/reader.ts';
import { defineException, type ExceptionConstructor } from '../../jdk/lang/define-exception.ts';
import { JIterator } from '../../jdk/util/collections/iterator.ts';
import { type ClassRef, Declarations } from '../../jvm/define.ts';
import { platform } from '../../jvm/environment.ts';
import { noSuchElement, unsupportedOperation } from '../../jvm/exception.ts';
import { Instance } from '../../jvm/instance.ts';
import type { JObject } from '../../jvm/object.ts';
import { isThrown } from '../../jvm/throwable.ts';
import { requireNonNull } from '../../jvm/values.ts';
import { END_OF_FILE } from '../../stream/gson-messages.ts';
import { inputOfReader, inputOfText } from './text.ts';

export const classes = new Declarations();

const CONSTRUCTORS: readonly ExceptionConstructor[] = ['String', 'Throwable', 'String, Throwable'];

defineException(classes, 'class com.google.gson.JsonParseException extends RuntimeException', CONSTRUCTORS);
defineException(classes, 'final class com.google.gson.JsonSyntaxException extends JsonParseException', CONSTRUCTORS);
defineException(classes, 'final class com.google.gson.JsonIOException extends JsonParseException', CONSTRUCTORS);

const parseText = (text: string | null): JsonElement => parseDocument(GsonReader.of(inputOfText(text)));
const parseReader = (reader: JReader | null): JsonElement => parseDocument(GsonReader.of(inputOfReader(reader)));
const parseNext = (reader: GsonReader | null): JsonElement =>
  requireNonNull(reader).withoutHolding(() => parseLeniently(reader as GsonReader));

const parserClass: ClassRef = classes.define('final class com.google.gson.JsonParser', {
  'new()': () => new Instance(parserClass(), []),
  'static JsonElement parseString(String)': parseText,
  'static JsonElement parseReader(Reader)': parseReader,
  'static JsonElement parseReader(JsonReader)': parseNext,
  'JsonElement parse(String)': (_parser: JObject, text: string | null) => parseText(text),
  'JsonElement parse(Reader)': (_parser: JObject, reader: JReader | null) => parseReader(reader),
  'JsonElement parse(JsonReader)': (_parser: JObject, reader: GsonReader | null) => parseNext(reader),
});

class DocumentIterator extends JIterator {
  static override javaName = 'com.google.gson.JsonStreamParser';
  private readonly reader: GsonReader;

  constructor(input: JsonInput) {
    super();
    this.reader = GsonReader.of(input);
    this.reader.strictness = 'LENIENT';
  }

  override hasNext(): boolean {
    try {
      return this.reader.peek() !== 'END_DOCUMENT';
    } catch (error) {
      throw unchecked(error);
    }
  }

  override next(): JsonElement {
    if (!this.hasNext()) throw noSuchElement();
    try {
      return this.reader.withoutHolding(() => parseElement(this.reader));
    } catch (error) {
      throw !platform().cutOffStreamIsSyntaxError && error instanceof Error && isThrown(error.cause, END_OF_FILE)
        ? noSuchElement()
        : error;
    }
  }
}

classes.define('final class com.google.gson.JsonStreamParser implements Iterator<JsonElement>', {
  'new(String)': (text: string | null) => new DocumentIterator(inputOfText(text)),
  'new(Reader)': (reader: JReader | null) => new DocumentIterator(inputOfReader(reader)),
  'JsonElement next()': (documents: DocumentIterator) => documents.next(),
  'void remove()': () => {
    throw unsupportedOperation();
  },
});
