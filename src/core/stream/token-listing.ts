import type { JsonReader } from './json-reader.ts';
import type { JsonToken } from './tokens.ts';

/** Consumes the next token as Gson's users would, and returns its value as text: empty for all but names and scalars. */
export function nextTokenText(reader: JsonReader): string {
  switch (reader.peek()) {
    case 'NAME':
      return reader.nextName();
    case 'STRING':
    case 'NUMBER':
      return reader.nextString();
    case 'BOOLEAN':
      return String(reader.nextBoolean());
    case 'NULL':
      reader.nextNull();
      break;
    case 'BEGIN_ARRAY':
      reader.beginArray();
      break;
    case 'END_ARRAY':
      reader.endArray();
      break;
    case 'BEGIN_OBJECT':
      reader.beginObject();
      break;
    case 'END_OBJECT':
      reader.endObject();
      break;
    case 'END_DOCUMENT':
      break;
  }
  return '';
}

/** Reads to the end. Yields each token with its text and the path after it, as a case's `tokens` lists them. */
export function* listTokens(reader: JsonReader): Generator<[token: JsonToken, text: string, path: string]> {
  for (;;) {
    const token = reader.peek();
    yield [token, nextTokenText(reader), reader.getPath()];
    if (token === 'END_DOCUMENT') return;
  }
}
