import type { Language } from '../code/language.ts';
import { adapterSource, factorySource, type Recipe } from './adapter-source.ts';
import type { Adapter } from './model.ts';

export function writeAdapter(adapter: Adapter, language: Language): string {
  const { name } = adapter;
  switch (adapter.kind) {
    case 'date':
      return adapterSource(
        { ...timeByPattern(adapter.form.type, adapter.form.pattern), name },
        language,
        adapter.form.type,
      );
    case 'blankAsNull':
      return factorySource({ ...BLANK_AS_NULL, name }, language);
    case 'oneOrMany':
      return factorySource({ ...oneOrMany(adapter.unwrapsOne), name }, language);
  }
}

/** For a `java.time` class. */
export function timeByPattern(type: string, pattern: string): Recipe {
  const format = `DateTimeFormatter.ofPattern("${pattern}", Locale.US)`;
  return {
    name: `${type}Adapter`,
    comment: `Reads and writes a ${type} by a pattern.`,
    java: {
      members: [`private final DateTimeFormatter format = ${format};`],
      read: [`return ${type}.parse(reader.nextString(), format);`],
      write: ['writer.value(format.format(value));'],
    },
    kotlin: {
      members: [`private val format = ${format}`],
      read: [`return ${type}.parse(reader.nextString(), format)`],
      write: ['writer.value(format.format(value))'],
    },
  };
}

/** Whatever is not blank goes back through text, since the tree reader would wrap a number that is too large. */
export const BLANK_AS_NULL: Recipe = {
  name: 'BlankAsNull',
  comment: 'Reads "" as null, and [] too unless a list is wanted.',
  java: {
    members: ['boolean wantsList = type.getRawType().isArray() || Iterable.class.isAssignableFrom(type.getRawType());'],
    read: [
      'JsonToken token = reader.peek();',
      'if (token != JsonToken.STRING && (token != JsonToken.BEGIN_ARRAY || wantsList)) return plain.read(reader);',
      'JsonElement json = trees.read(reader);',
      'boolean isBlank = json.isJsonArray() ? json.getAsJsonArray().size() == 0 : json.getAsString().trim().isEmpty();',
      'return isBlank ? null : plain.fromJson(json.toString());',
    ],
  },
  kotlin: {
    members: ['val wantsList = type.rawType.isArray || Iterable::class.java.isAssignableFrom(type.rawType)'],
    read: [
      'val token = reader.peek()',
      'if (token != JsonToken.STRING && (token != JsonToken.BEGIN_ARRAY || wantsList)) return plain.read(reader)',
      'val json = trees.read(reader)',
      'val isBlank = if (json.isJsonArray) json.asJsonArray.size() == 0 else json.asString.isBlank()',
      'return if (isBlank) null else plain.fromJson(json.toString())',
    ],
  },
};

/** `unwrapsOne` also writes a list of one as a lone value. */
export function oneOrMany(unwrapsOne: boolean): Recipe {
  return {
    name: 'OneOrMany',
    comment: 'Reads a lone value as a list of one.',
    java: {
      read: [
        'if (reader.peek() == JsonToken.BEGIN_ARRAY || reader.peek() == JsonToken.NULL) return plain.read(reader);',
        'return plain.fromJson("[" + trees.read(reader) + "]");',
      ],
      write: unwrapsOne
        ? [
            'JsonArray all = plain.toJsonTree(value).getAsJsonArray();',
            'trees.write(writer, all.size() == 1 ? all.get(0) : all);',
          ]
        : undefined,
    },
    kotlin: {
      read: [
        'if (reader.peek() == JsonToken.BEGIN_ARRAY || reader.peek() == JsonToken.NULL) return plain.read(reader)',
        'return plain.fromJson("[${trees.read(reader)}]")',
      ],
      write: unwrapsOne
        ? ['val all = plain.toJsonTree(value).asJsonArray', 'trees.write(writer, if (all.size() == 1) all[0] else all)']
        : undefined,
    },
  };
}
