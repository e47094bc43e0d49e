import { stringLiteral } from '../../core/extract/skip-loop/dialect.ts';
import { treeParser } from '../../core/jvm/later-api.ts';
import { gsonMethod } from '../../core/project/gson-site.ts';
import type { BindEntry } from '../../core/run/spec.ts';
import { type Check, GSON_METHOD, indented, piecesOf, type Subject, TEST_CLASS, type TestDialect } from './plan.ts';

const reads = (): Record<BindEntry, readonly string[]> => ({
  fromJson: ['Object value = gson.fromJson(json, type);'],
  tree: [`Object value = gson.fromJson(${treeParser('parseString', 'java')}(json), type);`],
  adapter: ['Object value = gson.getAdapter(TypeToken.get(type)).fromJson(json);'],
  retrofit: [
    'JsonReader reader = gson.newJsonReader(new StringReader(json));',
    'Object value = gson.getAdapter(TypeToken.get(type)).read(reader);',
    'if (reader.peek() != JsonToken.END_DOCUMENT) throw new JsonIOException("JSON document was not fully consumed.");',
  ],
});

function literal(text: string): string {
  const pieces = piecesOf(text).map(stringLiteral);
  return pieces.length === 1 ? pieces[0] : `String.join("",\n${indented(pieces, 8).replaceAll('\n', ',\n')})`;
}

function runMethod(subject: Subject): string {
  if (subject.entry === 'main') {
    return `  /** What the program prints, given the JSON on System.in. */
  private static String run(String json) throws Exception {
    InputStream realIn = System.in;
    PrintStream realOut = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setIn(new ByteArrayInputStream(json.getBytes("UTF-8")));
    System.setOut(new PrintStream(printed, true, "UTF-8"));
    try {
      runProgram();
    } finally {
      System.setIn(realIn);
      System.setOut(realOut);
    }
    return printed.toString("UTF-8").replace(System.lineSeparator(), "\\n");
  }

  private static void runProgram() throws Exception {
${indented(subject.statements, 4)}
  }`;
  }
  const { entry, type, gson } = subject;
  return `  ${gsonMethod('java', GSON_METHOD, gson)}

  /** Binds the JSON, and gives what toJson writes back. */
  private static String run(String json) throws Exception {
    Gson gson = ${GSON_METHOD}();
    java.lang.reflect.Type type = ${type.includes('<') ? `new TypeToken<${type}>() {}.getType()` : `${type}.class`};
${indented(reads()[entry], 4)}
    return gson.toJson(value, type);
  }`;
}

function testMethod({ method, json, expected }: Check): string {
  const assertions =
    'text' in expected
      ? [`assertEquals(${literal(expected.text)}, run(json));`]
      : [
          'Throwable thrown = assertThrows(Throwable.class, () -> run(json));',
          `assertEquals(${literal(expected.exceptionClass)}, thrown.getClass().getName());`,
          ...(expected.message === null ? [] : [`assertEquals(${literal(expected.message)}, thrown.getMessage());`]),
        ];
  return `  @org.junit.Test
  public void ${method}() throws Exception {
${indented([`String json = ${literal(json)};`, ...assertions], 4)}
  }`;
}

export const JAVA: TestDialect = {
  language: 'java',
  extension: '.java',
  end: ';',
  instanceOf: (className) => `new ${className}()`,
  testClass: ({ gsonVersion, zone, subject, checks, looseMembers }) => {
    const defaults = `  @org.junit.BeforeClass
  public static void setDefaults() {
    java.util.Locale.setDefault(java.util.Locale.US);
    java.util.TimeZone.setDefault(java.util.TimeZone.getTimeZone(${literal(zone)}));
  }`;
    const members = [
      ...checks.map(testMethod),
      defaults,
      runMethod(subject),
      ...looseMembers.map((member) => `  ${member}`),
    ];
    return `/** Pins what Gson ${gsonVersion} does. It needs JUnit 4.13. */
public class ${TEST_CLASS} {
${members.join('\n\n')}
}`;
  },
};
