import { ADAPTER_COMMENTS, sourceFile } from './source-text.ts';
import type { Adapter, Model, ModelClass, ModelField, ModelType } from './model.ts';
import { stringLiteral } from '../extract/skip-loop/dialect.ts';

const BOXES: Readonly<Record<string, string | undefined>> = {
  boolean: 'Boolean',
  int: 'Integer',
  long: 'Long',
  double: 'Double',
};

export function writeJava({ root, classes, adapters }: Model): string {
  return sourceFile(
    [...(root ? [writeRoot(root.name, root.type)] : []), ...classes.map(writeClass), ...adapters.map(writeAdapter)],
    'java',
  );
}

function typeText(type: ModelType, isBoxed = true): string {
  if (type.kind === 'scalar') return (isBoxed && BOXES[type.name]) || type.name;
  if (type.kind === 'class') return type.name;
  return type.kind === 'list' ? `List<${typeText(type.item)}>` : `Map<String, ${typeText(type.item)}>`;
}

function writeClass({ name, fields }: ModelClass): string {
  return `class ${name} {\n${fields.map(writeField).join('')}}`;
}

function writeField({ name, jsonName, type, isOptional, adapter }: ModelField): string {
  const initial = type.kind === 'list' ? ' = new ArrayList<>()' : type.kind === 'map' ? ' = new LinkedHashMap<>()' : '';
  const lines = [
    ...(name === jsonName ? [] : [`@SerializedName(${stringLiteral(jsonName)})`]),
    ...(adapter ? [`@JsonAdapter(${adapter.name}.class)`] : []),
    `${typeText(type, type.isNullable || isOptional)} ${name}${initial};`,
  ];
  return `  ${lines.join(' ')}\n`;
}

function writeRoot(name: string, type: ModelType): string {
  if (type.kind === 'list') return `class ${name} extends ArrayList<${typeText(type.item)}> {}`;
  if (type.kind === 'map') return `class ${name} extends LinkedHashMap<String, ${typeText(type.item)}> {}`;
  const value = typeText(type);
  return `@JsonAdapter(${name}.Unwrapped.class)
class ${name} {
  ${value} value;

  /** In the JSON, the value stands alone. */
  static class Unwrapped extends TypeAdapter<${name}> {
    private final TypeAdapter<${value}> values = new Gson().getAdapter(${value}.class);

    @Override
    public ${name} read(JsonReader in) throws IOException {
      ${name} wrapper = new ${name}();
      wrapper.value = values.read(in);
      return wrapper;
    }

    @Override
    public void write(JsonWriter out, ${name} wrapper) throws IOException {
      values.write(out, wrapper.value);
    }
  }
}`;
}

function writeAdapter(adapter: Adapter): string {
  switch (adapter.kind) {
    case 'date':
      return `class ${adapter.name} extends TypeAdapter<${adapter.form.type}> {
  private static final DateTimeFormatter FORMAT = DateTimeFormatter.ofPattern("${adapter.form.pattern}", Locale.US);

  @Override
  public ${adapter.form.type} read(JsonReader in) throws IOException {
    return ${adapter.form.type}.parse(in.nextString(), FORMAT);
  }

  @Override
  public void write(JsonWriter out, ${adapter.form.type} value) throws IOException {
    out.value(FORMAT.format(value));
  }
}`;
    case 'blankAsNull':
      return writeFactory(adapter, [
        'JsonElement json = trees.read(in);',
        'boolean isBlank = json.isJsonArray() ? type.getRawType() != List.class && json.getAsJsonArray().size() == 0',
        '    : json.isJsonPrimitive() && json.getAsString().isEmpty();',
        'return isBlank ? null : plain.fromJson(json.toString());',
      ]);
    case 'oneOrMany':
      return writeFactory(
        adapter,
        [
          'if (in.peek() == JsonToken.BEGIN_ARRAY) return plain.read(in);',
          'return plain.fromJson("[" + trees.read(in) + "]");',
        ],
        adapter.unwrapsOne
          ? [
              'JsonArray all = plain.toJsonTree(value).getAsJsonArray();',
              'trees.write(out, all.size() == 1 ? all.get(0) : all);',
            ]
          : undefined,
      );
  }
}

function writeFactory(
  { name, kind }: Exclude<Adapter, { kind: 'date' }>,
  read: string[],
  write = ['plain.write(out, value);'],
): string {
  const indent = '\n        ';
  return `${ADAPTER_COMMENTS[kind]}
class ${name} implements TypeAdapterFactory {
  @Override
  public <T> TypeAdapter<T> create(Gson gson, TypeToken<T> type) {
    TypeAdapter<T> plain = gson.getAdapter(type);
    TypeAdapter<JsonElement> trees = gson.getAdapter(JsonElement.class);
    return new TypeAdapter<T>() {
      @Override
      public T read(JsonReader in) throws IOException {
        ${read.join(indent)}
      }

      @Override
      public void write(JsonWriter out, T value) throws IOException {
        ${write.join(indent)}
      }
    };
  }
}`;
}
