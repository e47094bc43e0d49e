import type { ExtractMode } from '../mode.ts';
import { onlyIf, stringLiteral } from './dialect.ts';
import type { Code, Dialect } from './dialect.ts';

const FIELDS: Record<ExtractMode, Code> = {
  all: ['private final Consumer<JsonElement> onMatch;'],
  first: ['private JsonElement match;'],
  unique: ['private JsonElement match;', 'private String matchPlace;'],
};

const READ_MATCH: Record<ExtractMode, Code> = {
  all: ['onMatch.accept(adapter.read(reader));'],
  first: ['match = adapter.read(reader);'],
  unique: [
    'if (match != null) throw new JsonParseException("Two matches: " + matchPlace + " and " + reader);',
    'matchPlace = reader.toString();',
    'match = adapter.read(reader);',
  ],
};

export const JAVA: Dialect = {
  indent: '  ',
  end: ';',
  nextNameIs: (name) => `reader.nextName().equals(${stringLiteral(name)})`,
  method: (name, body) => ['', `private void ${name}() throws IOException {`, body, '}'],
  countingLoop: (body) => ['for (long index = 0; reader.hasNext(); index++) {', body, '}'],
  throwParseError: (message) => `throw new JsonParseException(${stringLiteral(message)});`,

  file({ comment, mode, readDocument, methods }) {
    const all = mode === 'all';
    return [
      'import com.google.gson.Gson;',
      'import com.google.gson.JsonElement;',
      'import com.google.gson.JsonParseException;',
      'import com.google.gson.TypeAdapter;',
      'import com.google.gson.stream.JsonReader;',
      'import com.google.gson.stream.JsonToken;',
      'import java.io.IOException;',
      'import java.io.InputStreamReader;',
      'import java.nio.charset.StandardCharsets;',
      ...onlyIf(all, 'import java.util.function.Consumer;'),
      '',
      comment,
      'final class Extractor {',
      [
        'private final TypeAdapter<JsonElement> adapter = new Gson().getAdapter(JsonElement.class);',
        'private final JsonReader reader;',
        ...FIELDS[mode],
        '',
        `Extractor(JsonReader reader${all ? ', Consumer<JsonElement> onMatch' : ''}) {`,
        ['this.reader = reader;', ...onlyIf(all, 'this.onMatch = onMatch;')],
        '}',
        '',
        `${all ? 'void' : 'JsonElement'} extract() throws IOException {`,
        readDocument,
        onlyIf(!all, `if (match == null) ${this.throwParseError('No match')}`, 'return match;'),
        '}',
        ...methods,
        ...this.method('readMatch', READ_MATCH[mode]),
      ],
      '}',
      '',
      'class Main {',
      [
        'public static void main(String[] args) throws IOException {',
        [
          'try (JsonReader reader = new JsonReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))) {',
          [
            all
              ? 'new Extractor(reader, match -> System.out.println(match)).extract();'
              : 'System.out.println(new Extractor(reader).extract());',
          ],
          '}',
        ],
        '}',
      ],
      '}',
    ];
  },
};
