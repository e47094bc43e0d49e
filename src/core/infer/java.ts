import { writeAdapter } from './adapters.ts';
import type { Model, ModelClass, ModelField, ModelType } from './model.ts';
import { stringLiteral } from '../extract/skip-loop/dialect.ts';

const BOXES: Readonly<Record<string, string | undefined>> = {
  boolean: 'Boolean',
  int: 'Integer',
  long: 'Long',
  double: 'Double',
};

/** The top-level declarations. */
export function writeJava({ root, classes, adapters }: Model): string[] {
  return [
    ...(root ? [writeRoot(root.name, root.type)] : []),
    ...classes.map(writeClass),
    ...adapters.map((adapter) => writeAdapter(adapter, 'java')),
  ];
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
  const empty = type.kind === 'list' ? ' = new ArrayList<>()' : type.kind === 'map' ? ' = new LinkedHashMap<>()' : '';
  // Gson would store the null over it.
  const initial = type.isNullable ? '' : empty;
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
