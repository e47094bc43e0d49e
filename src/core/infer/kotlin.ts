import { kotlinLiteral } from '../extract/skip-loop/kotlin.ts';
import type { Model, ModelClass, ModelField, ModelType, Scalar } from './model.ts';
import { writeAdapter } from './adapters.ts';

/** Each scalar's name and default. A date has none, and is always nullable. */
const SCALARS: Readonly<Partial<Record<Scalar, readonly [string, string]>>> = {
  boolean: ['Boolean', 'false'],
  int: ['Int', '0'],
  long: ['Long', '0'],
  double: ['Double', '0.0'],
  BigInteger: ['BigInteger', 'BigInteger.ZERO'],
  BigDecimal: ['BigDecimal', 'BigDecimal.ZERO'],
  String: ['String', '""'],
  JsonElement: ['JsonElement', 'JsonNull.INSTANCE'],
};

/** A JVM method has 255 slots for parameters, and a long or a double takes two. */
const MOST_PARAMETERS = 120;

/** The top-level declarations. */
export function writeKotlin({ root, classes, adapters }: Model): string[] {
  return [
    ...(root ? [writeRoot(root.name, root.type)] : []),
    ...classes.map(writeClass),
    ...adapters.map((adapter) => writeAdapter(adapter, 'kotlin')),
  ];
}

function typeText(type: ModelType): string {
  const mark = type.isNullable ? '?' : '';
  if (type.kind === 'scalar') return (SCALARS[type.name]?.[0] ?? type.name) + mark;
  if (type.kind === 'class') return type.name + mark;
  return (type.kind === 'list' ? `List<${typeText(type.item)}>` : `Map<String, ${typeText(type.item)}>`) + mark;
}

function defaultOf(type: ModelType): string {
  if (type.isNullable) return 'null';
  if (type.kind === 'scalar') return SCALARS[type.name]?.[1] ?? 'null';
  if (type.kind === 'class') return `${type.name}()`;
  return type.kind === 'list' ? 'emptyList()' : 'emptyMap()';
}

/** Every property has a default: with one missing, Gson would bypass the constructor and lose them all. */
function writeClass({ name, fields }: ModelClass): string {
  const properties = fields.map(writeProperty);
  if (fields.length > MOST_PARAMETERS) return `class ${name} {\n${properties.join('\n')}\n}`;
  return `data class ${name}(\n${properties.join(',\n')},\n)`;
}

function writeProperty({ name, jsonName, type: seen, isOptional, adapter }: ModelField): string {
  const hasEmptyValue =
    seen.kind === 'list' || seen.kind === 'map' || (seen.kind === 'scalar' && seen.name === 'JsonElement');
  const type = { ...seen, isNullable: seen.isNullable || (isOptional && !hasEmptyValue) };
  const parts = [
    ...(name === jsonName ? [] : [`@SerializedName(${kotlinLiteral(jsonName)})`]),
    ...(adapter ? [`@JsonAdapter(${adapter.name}::class)`] : []),
    `val ${name}: ${typeText(type)} = ${defaultOf(type)}`,
  ];
  return `    ${parts.join(' ')}`;
}

function writeRoot(name: string, type: ModelType): string {
  if (type.kind === 'list') return `class ${name} : ArrayList<${typeText(type.item)}>()`;
  if (type.kind === 'map') return `class ${name} : LinkedHashMap<String, ${typeText(type.item)}>()`;
  const value = typeText({ ...type, isNullable: false });
  return `@JsonAdapter(${name}.Unwrapped::class)
data class ${name}(val value: ${value}) {
    /** In the JSON, the value stands alone. */
    class Unwrapped : TypeAdapter<${name}>() {
        private val values = Gson().getAdapter(${value}::class.java)

        override fun read(reader: JsonReader): ${name} = ${name}(values.read(reader))

        override fun write(writer: JsonWriter, wrapper: ${name}) = values.write(writer, wrapper.value)
    }
}`;
}
