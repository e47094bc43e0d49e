import { type Language, maskCode } from '../code/language.ts';

const PACKAGES: Readonly<Record<string, string>> = {
  'com.google.gson': `FieldNamingPolicy Gson GsonBuilder JsonArray JsonElement JsonNull JsonObject JsonParseException
    JsonPrimitive Strictness ToNumberPolicy TypeAdapter TypeAdapterFactory`,
  'com.google.gson.annotations': 'Expose JsonAdapter SerializedName',
  'com.google.gson.reflect': 'TypeToken',
  'com.google.gson.stream': 'JsonReader JsonToken JsonWriter',
  'java.io': 'IOException',
  'java.math': 'BigDecimal BigInteger',
  'java.text': 'ParsePosition SimpleDateFormat',
  'java.time': 'Duration Instant LocalDate LocalDateTime LocalTime OffsetDateTime Period Year YearMonth ZonedDateTime',
  'java.time.format': 'DateTimeFormatter',
  'java.util': 'ArrayList Arrays Base64 Date LinkedHashMap List Locale Map',
};
const BUILT_INTO_KOTLIN = new Set(['ArrayList', 'LinkedHashMap', 'List', 'Map']);

/** The qualified names of the classes that generated code uses, in order. */
export function importsFor(code: string, language: Language): string[] {
  const used = new Set(maskCode(code).match(/(?<![\w.])\w+/g));
  const isNeeded = (name: string): boolean => used.has(name) && (language === 'java' || !BUILT_INTO_KOTLIN.has(name));
  return Object.entries(PACKAGES)
    .flatMap(([packageName, names]) =>
      names
        .split(/\s+/)
        .filter(isNeeded)
        .map((name) => `${packageName}.${name}`),
    )
    .sort();
}

export function importLines(names: readonly string[], language: Language): string {
  return names.map((name) => `import ${name}${language === 'java' ? ';' : ''}\n`).join('');
}

/** The declarations as one file, under the imports that they need. */
export function sourceFile(declarations: readonly string[], language: Language): string {
  const body = declarations.join('\n\n');
  const imports = importLines(importsFor(body, language), language);
  return `${imports}${imports && '\n'}${body}\n`;
}
