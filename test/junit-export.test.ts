import { expect, test } from 'vitest';
import { EXAMPLES } from '../src/app/model/examples/catalogue/index.ts';
import { workspaceOf } from '../src/app/model/examples/example.ts';
import { requestOf } from '../src/app/model/run/request.ts';
import { textSource } from '../src/core/stream/memory-source.ts';
import { junitTest } from '../src/jobs/junit/junit-test.ts';
import { CLASS_PATH, KOTLINC, runJunit } from './junit.ts';

const exported = (json, request) => junitTest({ source: textSource(json), lenient: false, lines: false }, request);
const filesOf = (...texts) => texts.map((text, index) => ({ name: `File${index}`, text }));

const ODD_TEXT = String.raw`{"s":"\"$x \\u0022 \u2028 */ é😀",` + '\r\n\t' + `"long":"${'é'.repeat(70_000)}"}`;

/** Each is a function of the package to put the code in, so that one compiler run takes them all. */
const SITUATIONS = [
  ...EXAMPLES.flatMap((example) =>
    [false, true].map((fixed) => (name) => {
      const workspace = workspaceOf(example, fixed);
      const header = example.language === 'java' ? `package ${name};` : `package ${name}`;
      return [
        workspace.input.text,
        { ...requestOf(workspace), files: filesOf(`${header}\n${workspace.files[0].text}`) },
      ];
    }),
  ),
  (name) => [
    ODD_TEXT,
    { files: filesOf(`package ${name};\nclass Test { String s; @SerializedName("long") String l; }`) },
  ],
  (name) => [ODD_TEXT, { files: filesOf(`package ${name}\nclass Odd(val s: String, val long: String)`) }],
  (name) => ['7 8', { files: filesOf(`package ${name};\nclass Unused {}`), type: 'int', entry: 'tree' }],
  (name) => [
    '[{"at":"24.03.2025"}]',
    {
      type: 'List<Visit>',
      zone: 'Asia/Tokyo',
      files: filesOf(`package ${name};
        /** A public client. */
        @SuppressWarnings("unused") public final class Client {
          private final String pattern = "dd.MM.yyyy";
          static class Visit { Date at; }
          private Gson create() {
            GsonBuilder builder = new GsonBuilder();
            final String end = "";
            builder.setDateFormat(pattern + end);
            return builder.create();
          }
        }`),
    },
  ],
  (name) => [
    '{"N":1}',
    {
      files: filesOf(`package ${name};
        class Box { int n; }
        GsonBuilder configured() { return new GsonBuilder().setFieldNamingPolicy(FieldNamingPolicy.UPPER_CAMEL_CASE); }
        Gson gson = configured().create();
        Box box = gson.fromJson(json, Box.class);`),
    },
  ],
  (name) => [
    '{"page_size":1}',
    {
      files: filesOf(`package ${name}
        data class Paging(val pageSize: Int)
        object Network {
          private val policy = FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES
          private val gson by lazy { GsonBuilder().setFieldNamingPolicy(policy).create() }
        }`),
    },
  ],
  ...['', '(val host: String)'].map((parameters) => (name) => [
    '{"wait":2}',
    {
      type: 'Tram',
      files: filesOf(`package ${name}
        class Tram(val wait: Long?)
        class Minutes : JsonDeserializer<Long> {
          override fun deserialize(json: JsonElement, type: Type, context: JsonDeserializationContext) = json.asLong * 60
        }
        class Module${parameters} {
          fun gson(minutes: Minutes): Gson = GsonBuilder().registerTypeAdapter(Long::class.javaObjectType, minutes).create()
        }`),
    },
  ]),
  () => [
    '{"shape":{}}',
    {
      files: filesOf(
        'package one;\nimport two.Shape;\npublic class Drawing { Shape shape; }',
        'package two;\npublic interface Shape {}',
      ),
    },
  ],
  (name) => [
    '{"pet":{"name":"Rex"}}',
    {
      files: filesOf(`package ${name}\ndata class Home(val pet: Pet)`, `package ${name};\nclass Pet { String name; }`),
    },
  ],
];

test('a failure becomes assertions on its class and message', async () => {
  const { files } = await exported('{"runtime":""}', { files: filesOf('public class Film { int runtime; }') });
  expect(files.map(({ name }) => name)).toEqual(['PeeksonTest.java']);
  expect(files[0].text).toContain(String.raw`String json = "{\"runtime\":\"\"}";`);
  expect(files[0].text).toContain(
    'assertEquals("java.lang.NumberFormatException: empty String", thrown.getMessage());',
  );
  expect(files[0].text).toContain('\nclass Film {');
  expect(files[0].text).toContain('import com.google.gson.Gson;');
});

test('classes move into one package by their names in code, and not in comments or data', async () => {
  const { files } = await exported('{"label":"two.Dog"}', {
    type: 'Home',
    files: filesOf(
      `package one;
       @SuppressWarnings(") public ") public class Home {
         String label; two.Dog.Tag tag; // two.Dog
         boolean isDog() throws Exception { return label.equals("two.Dog") && Class.forName("two.Dog$Tag") != null; }
       }`,
      'package two;\npublic class Dog { public static class Tag {} }',
    ),
  });
  expect(files[0].text).toContain('@SuppressWarnings(") public ") class Home {');
  expect(files[0].text).toContain('peekson.Dog.Tag tag; // two.Dog');
  expect(files[0].text).toContain('label.equals("two.Dog") && Class.forName("peekson.Dog$Tag")');
  expect(files[0].text).toContain('\nclass Dog { public static class Tag {} }');
});

test('a loose method is static once, whatever stands before its modifiers', async () => {
  const code = `@SuppressWarnings("all") static void main(String[] args) { System.out.print(two()); }
    /* static */ int two() { return 2; }`;
  const { files } = await exported('1', { entry: 'main', files: filesOf(code) });
  expect(files[0].text).toContain('\n  @SuppressWarnings("all") static void main(');
  expect(files[0].text).toContain('\n  static int two()');
  expect(files[0].text).toContain('main(new String[0]);');
});

test('a path gives a test for each of the first matches, and for the first that fails', async () => {
  const json = JSON.stringify([0, 1, 2, 3, 4, 5, 'x', 'y'].map((n) => ({ n })));
  const { files } = await exported(json, { files: filesOf('class Row { int n; }'), path: '$[*]' });
  expect(files[0].text.match(/(?<=void )match\d+/g)).toEqual([
    'match1',
    'match2',
    'match3',
    'match4',
    'match5',
    'match7',
  ]);
});

test.each([
  ['code that cannot run', '{"b":{}}', 'class A { B b; }', /File0:1: .*\bB\b/],
  ['too much JSON', `[${'0,'.repeat(500_000)}0]`, 'class A {}', /at most 1 MB/],
])('writes no test for %s', async (_name, json, code, reason) => {
  expect((await exported(json, { files: filesOf(code) })).reason).toMatch(reason);
});

test.skipIf(!CLASS_PATH)('the exported tests pass on the real Gson', { timeout: 900_000 }, async () => {
  const sources = [];
  const testClasses = [];
  for (const [index, situation] of SITUATIONS.entries()) {
    const { files, reason } = await exported(...situation(`case${index}`));
    expect(reason).toBeUndefined();
    if (!KOTLINC && files.some(({ name }) => name.endsWith('.kt'))) continue;
    sources.push(...files.map(({ name, text }) => ({ name: `case${index}/${name}`, text })));
    testClasses.push(`${/^package (\w+)/.exec(files[0].text)[1]}.PeeksonTest`);
  }
  expect(await runJunit(sources, testClasses)).toMatch(/^OK \(\d\d+ tests\)$/m);
});
