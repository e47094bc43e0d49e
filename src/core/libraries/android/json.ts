// Android's streaming classes. The reader has its own rules; the writer runs as Gson's, with its messages.
import { GsonReader } from '../../gson/io/reader.ts';
import { GsonWriter } from '../../gson/io/writer.ts';
import type { JReader } from '../../jdk/io/reader.ts';
import { defineException } from '../../jdk/lang/define-exception.ts';
import { Declarations } from '../../jvm/define.ts';
import { enumValueOf } from '../../jvm/enum.ts';
import type { JObject } from '../../jvm/object.ts';
import { JSON_TOKENS } from '../../stream/tokens.ts';
import { LENIENCY_MEMBERS, READING_MEMBERS } from '../gson/reader.ts';
import { inputOfReader, sinkOf } from '../gson/text.ts';
import { WRITING_MEMBERS } from '../gson/writer.ts';
import { AndroidTokens, MALFORMED } from './json-tokens.ts';

export const classes = new Declarations();

class AndroidReader extends GsonReader {
  static override javaName = 'android.util.JsonReader';
}

class AndroidWriter extends GsonWriter {
  static override javaName = 'android.util.JsonWriter';
}

const tokenClass = classes.defineEnum('enum android.util.JsonToken', JSON_TOKENS);
defineException(classes, `final class ${MALFORMED} extends IOException`, ['String']);

classes.define('final class android.util.JsonReader implements Closeable', {
  'new(Reader)': (reader: JReader | null) => new AndroidReader(new AndroidTokens(inputOfReader(reader))),
  ...READING_MEMBERS,
  'JsonToken peek()': (reader: GsonReader) => enumValueOf(tokenClass(), reader.peek()),
  ...LENIENCY_MEMBERS,
});

classes.define('final class android.util.JsonWriter implements Closeable', {
  'new(Writer)': (out: JObject | null) => new AndroidWriter(sinkOf(out)),
  ...WRITING_MEMBERS,
});
