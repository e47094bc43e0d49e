import { kotlinLiteral } from '../../core/extract/skip-loop/kotlin.ts';
import { treeParser } from '../../core/jvm/later-api.ts';
import { gsonMethod } from '../../core/project/gson-site.ts';
import type { BindEntry } from '../../core/run/spec.ts';
import { type Check, GSON_METHOD, indented, piecesOf, type Subject, TEST_CLASS, type TestDialect } from './plan.ts';

const reads = (): Record<BindEntry, readonly string[]> => ({
  fromJson: ['val value = gson.fromJson<Any?>(json, type)'],
  tree: [`val value = gson.fromJson<Any?>(${treeParser('parseString', 'kotlin')}(json), type)`],
  adapter: ['val value: Any? = gson.getAdapter(TypeToken.get(type)).fromJson(json)'],
  retrofit: [
    'val reader = gson.newJsonReader(StringReader(json))',
    'val value: Any? = gson.getAdapter(TypeToken.get(type)).read(reader)',
    'if (reader.peek() != JsonToken.END_DOCUMENT) throw JsonIOException("JSON document was not fully consumed.")',
  ],
});

function literal(text: string): string {
  const pieces = piecesOf(text).map(kotlinLiteral);
  if (pieces.length === 1) return pieces[0];
  return `listOf(\n${indented(
    pieces.map((piece) => `${piece},`),
    6,
  )}\n    ).joinToString("")`;
}

function runMethod(subject: Subject): string {
  if (subject.entry === 'main') {
    return `  /** What the program prints, given the JSON on System.in. */
  private fun run(json: String): String {
    val realIn = System.\`in\`
    val realOut = System.out
    val printed = ByteArrayOutputStream()
    System.setIn(json.byteInputStream())
    System.setOut(PrintStream(printed, true, "UTF-8"))
    try {
      runProgram()
    } finally {
      System.setIn(realIn)
      System.setOut(realOut)
    }
    return printed.toString("UTF-8").replace(System.lineSeparator(), "\\n")
  }

  private fun runProgram() {
${indented(subject.statements, 4)}
  }`;
  }
  const { entry, type, gson } = subject;
  return `  ${gsonMethod('kotlin', GSON_METHOD, gson)}

  /** Binds the JSON, and gives what toJson writes back. */
  private fun run(json: String): String {
    val gson = ${GSON_METHOD}()
    val type = object : TypeToken<${type}>() {}.type
${indented(reads()[entry], 4)}
    return gson.toJson(value, type)
  }`;
}

function testMethod({ method, json, expected }: Check): string {
  const assertions =
    'text' in expected
      ? [`assertEquals(${literal(expected.text)}, run(json))`]
      : [
          'val thrown = assertThrows(Throwable::class.java) { run(json) }',
          `assertEquals(${literal(expected.exceptionClass)}, thrown.javaClass.name)`,
          ...(expected.message === null ? [] : [`assertEquals(${literal(expected.message)}, thrown.message)`]),
        ];
  return `  @org.junit.Test
  fun ${method}() {
${indented([`val json = ${literal(json)}`, ...assertions], 4)}
  }`;
}

export const KOTLIN: TestDialect = {
  language: 'kotlin',
  extension: '.kt',
  end: '',
  instanceOf: (className) => `${className}()`,
  testClass: ({ gsonVersion, zone, subject, checks, looseMembers }) => {
    const defaults = `  @org.junit.Before
  fun setDefaults() {
    java.util.Locale.setDefault(java.util.Locale.US)
    java.util.TimeZone.setDefault(java.util.TimeZone.getTimeZone(${literal(zone)}))
  }`;
    const testClass = `/** Pins what Gson ${gsonVersion} does. It needs JUnit 4.13. */
class ${TEST_CLASS} {
${[...checks.map(testMethod), defaults, runMethod(subject)].join('\n\n')}
}`;
    return [testClass, ...looseMembers].join('\n\n');
  },
};
