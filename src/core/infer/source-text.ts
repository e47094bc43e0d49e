const PACKAGES: Readonly<Record<string, string>> = {
  'com.google.gson': 'Gson JsonArray JsonElement JsonNull TypeAdapter TypeAdapterFactory',
  'com.google.gson.annotations': 'JsonAdapter SerializedName',
  'com.google.gson.reflect': 'TypeToken',
  'com.google.gson.stream': 'JsonReader JsonToken JsonWriter',
  'java.io': 'IOException',
  'java.math': 'BigDecimal BigInteger',
  'java.time': 'LocalDate LocalDateTime OffsetDateTime',
  'java.time.format': 'DateTimeFormatter',
  'java.util': 'ArrayList LinkedHashMap List Locale Map',
};
const BUILT_INTO_KOTLIN = new Set(['ArrayList', 'LinkedHashMap', 'List', 'Map']);

/** The declarations as one file, under the imports that they need. */
export function sourceFile(declarations: readonly string[], language: 'java' | 'kotlin'): string {
  const body = declarations.join('\n\n');
  const used = new Set(body.replace(/"(?:\\.|[^"\\])*"/g, '').match(/\w+/g));
  const imports = Object.entries(PACKAGES)
    .flatMap(([packageName, names]) =>
      names
        .split(' ')
        .filter((name) => used.has(name) && (language === 'java' || !BUILT_INTO_KOTLIN.has(name)))
        .map((name) => `import ${packageName}.${name}${language === 'java' ? ';' : ''}\n`),
    )
    .sort();
  return `${imports.join('')}${imports.length > 0 ? '\n' : ''}${body}\n`;
}

export const ADAPTER_COMMENTS = {
  blankAsNull: '/** Reads "" as null, and [] too unless a list is wanted. */',
  oneOrMany: '/** Reads a lone value as a list of one. */',
};
