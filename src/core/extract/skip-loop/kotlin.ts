import type { ExtractMode } from '../mode.ts';
import { onlyIf, stringLiteral } from './dialect.ts';
import type { Code, Dialect } from './dialect.ts';

const FIELDS: Record<ExtractMode, Code> = {
  all: [],
  first: ['private var match: JsonElement? = null'],
  unique: ['private var match: JsonElement? = null', 'private var matchPlace = ""'],
};

const READ_MATCH: Record<ExtractMode, Code> = {
  all: ['onMatch(adapter.read(reader))'],
  first: ['match = adapter.read(reader)'],
  unique: [
    'if (match != null) throw JsonParseException("Two matches: $matchPlace and $reader")',
    'matchPlace = reader.toString()',
    'match = adapter.read(reader)',
  ],
};

export const KOTLIN: Dialect = {
  indent: '    ',
  end: '',
  nextNameIs: (name) => `reader.nextName() == ${kotlinLiteral(name)}`,
  method: (name, body) => ['', `private fun ${name}() {`, body, '}'],
  countingLoop: (body) => ['var index = 0L', 'while (reader.hasNext()) {', [...body, 'index++'], '}'],
  throwParseError: (message) => `throw JsonParseException(${stringLiteral(message)})`,

  file({ comment, mode, readDocument, methods }) {
    const all = mode === 'all';
    return [
      'import com.google.gson.Gson',
      'import com.google.gson.JsonElement',
      'import com.google.gson.JsonParseException',
      'import com.google.gson.stream.JsonReader',
      'import com.google.gson.stream.JsonToken',
      '',
      comment,
      `class Extractor(private val reader: JsonReader${all ? ', private val onMatch: (JsonElement) -> Unit' : ''}) {`,
      [
        'private val adapter = Gson().getAdapter(JsonElement::class.java)',
        ...FIELDS[mode],
        '',
        `fun extract()${all ? '' : ': JsonElement'} {`,
        readDocument,
        onlyIf(!all, `return match ?: ${this.throwParseError('No match')}`),
        '}',
        ...methods,
        ...this.method('readMatch', READ_MATCH[mode]),
      ],
      '}',
      '',
      'fun main() {',
      [
        'JsonReader(System.`in`.reader()).use { reader ->',
        [all ? 'Extractor(reader) { match -> println(match) }.extract()' : 'println(Extractor(reader).extract())'],
        '}',
      ],
      '}',
    ];
  },
};

export function kotlinLiteral(text: string): string {
  return stringLiteral(text).replaceAll('$', () => '\\$');
}
