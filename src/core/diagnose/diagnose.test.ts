import { describe, expect, test } from 'vitest';
import { createGson } from '../run/api/create-gson.ts';
import { textSource } from '../stream/memory-source.ts';
import { diagnose } from './api.ts';
import { diagnose as diagnoseSubject } from './diagnose.ts';
import { locateException } from './locate.ts';
import { patternSetsFor } from './rules/shared/date-patterns.ts';

const summary = ({ problems }) =>
  problems.filter(({ severity }) => severity !== 'note').map(({ effect, path }) => `${effect} ${path}`);
const builder = (calls) => `Gson gson = new GsonBuilder().${calls}.create();`;

const READS_INT = `class P { int x; }
  class Io extends TypeAdapter<P> {
    public P read(JsonReader in) throws IOException { P p = new P(); p.x = in.nextInt(); return p; }
    public void write(JsonWriter out, P p) throws IOException { out.value(p.x); }
  }`;

test('goes on after a failure, and counts exactly', async () => {
  const films = Array.from({ length: 3201 }, (_, index) => ({
    runtime: index % 100 === 7 ? '' : 90,
    seen: index < 5 ? 1 : true,
  }));
  const { problems } = await diagnose(
    'class Film { int runtime; boolean seen; } class All { List<Film> films; }',
    JSON.stringify({ films }),
    { fixes: false },
  );
  expect(problems.map(({ pathPattern, message, samples }) => [pathPattern, message, samples.length])).toEqual([
    ['$.films[*].seen', '5 of 3,201 are `1`, the field is `boolean`', 5],
    ['$.films[*].runtime', '32 of 3,201 are `""`, the field is `int`', 10],
  ]);
  expect(problems[1]).toMatchObject({
    path: '$.films[7].runtime',
    code: { line: 1 },
    gsonMessage: expect.stringContaining('empty String'),
  });
});

test.each([
  ['0x10', ['silent $']],
  ['0b1', ['silent $']],
  ['0x0F', ['silent $']],
  ['0.5f', ['silent $']],
  ['0x0', []],
  ['0.0f', []],
  ['0L', []],
])('an initial value of %s is lost unless it is zero', async (value, want) => {
  const code = `class A { double n = ${value}; int id; A(int id) {} }`;
  expect(summary(await diagnose(code, '{"id":1}', { fixes: false }))).toEqual(want);
});

test("a Kotlin class of the user's keeps its name, even if that is one of Java's boxes", async () => {
  const code = 'class Character(val name: String?)\nclass Film(val cast: List<Character>?)';
  const { problems } = await diagnose(code, '{"cast":{"name":"Ada"}}', { type: 'Film' });
  expect(problems[0].fixes.map(({ title }) => title)).toContain('Change the type to `Character`');
});

test('counts exactly after it has begun to drop values', async () => {
  const json = `{"rows":[${Array.from({ length: 80_000 }, (_, index) => `{"n":${index % 200 ? 1 : '""'}}`)}]}`;
  const { problems } = await diagnose('class Row { int n; } class All { List<Row> rows; }', json, { fixes: false });
  expect(problems).toMatchObject([{ count: 400, total: 80_000 }]);
});

test.each([
  ['fun f(s: Slot) = s.mark == Marks.Unset', 1],
  ['fun f(s: Slot) = Marks.Unset /* the one */ !== s.mark', 1],
  ['fun f(s: Slot) = s.mark.equals(Marks.Unset)', 1],
  ['fun f(s: Slot) = when (s.mark as Any) { Marks.Unset, 1 -> 1 else -> 0 }', 1],
  ['fun f(s: Slot) = when (s.mark as Any) { is Marks.Unset -> Marks.Unset else -> 0 }', 0],
  ['// mark == Marks.Unset\nval hint = "never write == Unset"', 0],
])('a second instance of an object does harm only if it is compared: %s', async (use, count) => {
  const code = `class Marks { object Unset }\nclass Slot(val mark: Marks.Unset)\n${use}`;
  expect(summary(await diagnose(code, '{"mark":{}}', { type: 'Slot', fixes: false }))).toHaveLength(count);
});

test.each([
  ['0', 0],
  ['0x0L', 0],
  ['0.0f', 0],
  ['0.5', 1],
  ['0 + 1.5', 1],
])('an initial value of %s is lost only if it is not zero', async (value, count) => {
  const code = `class A { int n; double d = ${value}; A(int n) {} }`;
  expect(summary(await diagnose(code, '{"n":1}', { fixes: false }))).toHaveLength(count);
});

test('counts an absent property apart from one that was renamed', async () => {
  const rows = Array.from({ length: 60 }, (_, n) => ({ id: n, Title: 'x', ...(n % 10 === 3 ? {} : { seats: 1 }) }));
  const code = 'data class Trip(val id: Int, val title: String, val seats: Int)';
  const { problems } = await diagnose(code, JSON.stringify(rows), { type: 'List<Trip>', fixes: false });
  expect(problems.find(({ message }) => message.includes('`seats`'))).toMatchObject({ path: '$[3]', count: 6 });
});

test.each([
  [
    'class T(@SerializedName("free_seats", alternate = ["f"]) val freeSeats: Int, val id: Int)',
    'has no `free_seats` (for `freeSeats`),',
  ],
  ['class T(val freeSeats: Int, val id: Int)', 'has no `freeSeats`,'],
  [
    `class T { String freeSeats; int id; } ${builder('setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_DASHES)')}`,
    'never sets `freeSeats` of `T`: it has no `free-seats`',
  ],
])('an absent member goes by its name in the JSON: %s', async (code, words) => {
  const { problems } = await diagnose(code, '{"id":1}', { type: 'T', fixes: false });
  expect(problems).toMatchObject([{ message: expect.stringContaining(words) }]);
});

describe('a correct model has no problem', () => {
  test.each([
    { why: 'members left out', code: 'class A { int n; }', json: '{"n":1,"other":{"n":2}}' },
    {
      why: 'a member that is sometimes absent',
      code: 'class A { String s; int n; }',
      type: 'A[]',
      json: '[{"n":1},{"s":"x","n":2}]',
    },
    {
      why: 'an annotation in a comment',
      code: 'class A { int n; private /* @JsonProperty("other") */ int m = 3; }',
      json: '{"n":1,"other":2}',
    },
    {
      why: 'a name in a string',
      code: 'class A { int n; String s = "n costs $1"; }',
      json: '{"n":1}',
    },
    { why: 'a default', code: 'class A { int n; int m = 3; }', json: '{"n":1}' },
    { why: 'similar names that both bind', code: 'class A { int line1; }', json: '{"line1":1,"line2":2,"Line1":3}' },
    {
      why: 'numbers that fit',
      code: 'class A { float f, g; double d; long l; }',
      json: '{"f":0.1,"g":0.10000000149011612,"d":-65.613616999999977,"l":1e3}',
    },
    { why: 'a date with its zone', code: 'class A { Date d; }', json: '{"d":"2024-05-01T10:00:00.123+02:00"}' },
    { why: 'lenient text', code: 'class A { int n; }', json: '{n: 1 /* one */}' },
    {
      why: 'a failure that an adapter catches',
      code: builder(
        'registerTypeAdapter(Integer.class, (JsonDeserializer<Integer>) (j, t, c) -> { try { return c.<Long>deserialize(j, Long.class).intValue(); } catch (JsonSyntaxException e) { return 0; } })',
      ),
      type: 'List<Integer>',
      json: '[1,"x"]',
    },
    {
      why: 'a field that a deserializer fills in',
      code: `class A { int n; String id; } ${builder('registerTypeAdapter(A.class, (JsonDeserializer<A>) (j, t, c) -> { A a = new Gson().fromJson(j, A.class); a.id = "made"; return a; })')}`,
      json: '{"n":1}',
    },
  ])('$why', async ({ code, json, type }) => {
    expect(summary(await diagnose(code, json, { type, fixes: false }))).toEqual([]);
  });

  test('unless unknown names are to fail', async () => {
    expect(summary(await diagnose('class A { int n; }', '{"n":1,"m":2}', { failOnUnknown: true }))).toEqual([
      'silent $.m',
    ]);
  });
});

describe('a problem, and what its fix then binds', () => {
  test.each([
    { code: 'class A { int n; }', json: '{"n":""}', found: 'throws $.n', fix: /as null in this/, value: 'A{n=null}' },
    {
      code: 'class A { Integer n = 5; Long m; }',
      json: '{"n":"","m":""}',
      found: 'throws $.n',
      fix: /as null for every/,
      value: 'A{n=null, m=null}',
    },
    {
      code: 'class A { private int n = 5; int getN() { return n; } }',
      json: '{"n":"1,2"}',
      found: 'throws $.n',
      fix: /String/,
      value: 'A{n="1,2"}',
    },
    {
      code: 'class A { boolean a; }',
      json: '{"a":"Y"}',
      found: 'silent $.a',
      fix: /Y\/N/,
      value: 'A{a=true}',
      written: '{"a":"Y"}',
    },
    {
      code: 'class A { Boolean a; }',
      json: '{"a":1}',
      found: 'throws $.a',
      fix: /1\/0/,
      value: 'A{a=true}',
      written: '{"a":1}',
    },
    {
      code: 'enum E { X, Y } class A { E e; }',
      json: '{"e":1}',
      found: 'silent $.e',
      fix: /position/,
      value: 'A{e=E.Y}',
      written: '{"e":1}',
    },
    {
      code: 'enum E { X(7); final int id; E(int i) { id = i; } } class A { E e; }',
      json: '{"e":7}',
      found: 'silent $.e',
      fix: /`id`/,
      value: 'A{e=E.X}',
    },
    {
      code: 'enum E { X } class A { E e; }',
      json: '{"e":"x"}',
      found: 'silent $.e',
      fix: /case/,
      value: 'A{e=E.X}',
      written: '{"e":"x"}',
    },
    {
      code: 'enum E { X } class A { E e; }',
      json: '{"e":"new"}',
      found: 'silent $.e',
      fix: /UNKNOWN/,
      value: 'A{e=E.UNKNOWN}',
    },
    {
      code: 'class A { Date d; }',
      json: '{"d":"31/01/2024"}',
      found: 'throws $.d',
      fix: /date format/,
      value: 'A{d=Date(2024-01-31T00:00:00Z)}',
    },
    {
      code: 'class A { Date d; }',
      json: '{"d":1700000000}',
      found: 'throws $.d',
      fix: /Instant/,
      value: 'A{d=Instant(2023-11-14T22:13:20Z)}',
      written: '{"d":1700000000}',
    },
    {
      code: 'class A { Date[] d; }',
      json: '{"d":["2024/01/31","5 Mar 2024"]}',
      found: 'throws $.d[0]',
      fix: /several/,
      value: 'A{d=[Date(2024-01-31T00:00:00Z), Date(2024-03-05T00:00:00Z)]}',
    },
    {
      code: 'class A { LocalDateTime t; }',
      json: '{"t":"2024-01-02 03:04:05"}',
      found: 'throws $',
      fix: /adapter/,
      value: 'A{t=LocalDateTime(2024-01-02T03:04:05)}',
    },
    {
      code: 'class A { float f; }',
      json: '{"f":3.14159265358}',
      found: 'silent $.f',
      fix: /double/,
      value: 'A{f=Double(3.14159265358)}',
    },
    {
      code: 'class A { long l; }',
      json: '{"l":9007199254740993.0}',
      found: 'silent $.l',
      fix: /Widen/,
      value: 'A{l=BigDecimal(9007199254740993.0)}',
    },
    { code: 'class A { byte b; }', json: '{"b":200}', found: 'silent $.b', fix: /int/, value: 'A{b=Integer(200)}' },
    {
      code: 'class A { List<String> s; }',
      json: '{"s":"x"}',
      found: 'throws $.s',
      fix: /one value/,
      value: 'A{s=["x"]}',
    },
    {
      code: 'class B { int n; } class A { List<B> b; }',
      json: '{"b":{"k1":{"n":1}}}',
      found: 'throws $.b',
      fix: /Map/,
      value: 'A{b={"k1"=B{n=Integer(1)}}}',
    },
    {
      code: 'class B { int n; } class A { List b; }',
      type: 'A',
      json: '{"b":[{"n":1}]}',
      found: 'silent $.b[0]',
      fix: /List<B>/,
      value: 'A{b=[B{n=Integer(1)}]}',
    },
    {
      code: 'class A { int n; }',
      json: '{"ok":{"a-list":[{"n":1}]}}',
      found: 'silent $.ok',
      fix: /envelope/,
      value: 'Envelope{ok=Ok{aList=[A{n=Integer(1)}]}}',
    },
    {
      code: 'class A { int[] n; }',
      json: '{"n":[1,null]}',
      found: 'throws $.n[1]',
      fix: /hold null/,
      value: 'A{n=[Integer(1), null]}',
    },
    {
      code: 'class A { final int n = 3; }',
      json: '{"n":4}',
      found: 'silent $.n',
      fix: /final/,
      value: 'A{n=Integer(4)}',
    },
    {
      code: 'class A { final int n; int m = 2; A(int n) { this.n = n; } }',
      json: '{"n":1}',
      found: 'silent $',
      fix: /constructor/,
      value: 'A{n=Integer(1), m=Integer(2)}',
    },
    {
      code: 'class A { int xy; }',
      type: 'A[]',
      json: '[{"xy":1},{"XY":2}]',
      found: 'silent $[1].XY',
      fix: /SerializedName/,
      value: '[A{xy=Integer(1)}, A{xy=Integer(2)}]',
    },
    {
      code: 'class A { int ab; }',
      json: '{"a\\"$\\nb":1}',
      found: "silent $['a\"$\\nb']",
      fix: /SerializedName/,
      value: 'A{ab=Integer(1)}',
    },
    {
      code: 'class A { String t; } class B extends A { int n; }',
      type: 'A',
      json: '{"t":"b","n":1}',
      found: 'silent $.n',
      fix: /subclass/,
      value: 'B{n=Integer(1), t="b"}',
    },
    {
      code: READS_INT + builder('registerTypeAdapter(P.class, new Io())'),
      type: 'P[]',
      json: '[1,null]',
      found: 'throws $[1]',
      fix: /nullSafe/,
      value: '[P{x=Integer(1)}, null]',
    },
    {
      code: 'data class A(val n: Int)',
      json: '{"n":""}',
      found: 'throws $.n',
      fix: /as null in this/,
      value: 'A{n=null}',
    },
    {
      code: 'data class A(val s: String, val n: Int)',
      json: '{"s":null,"n":1}',
      found: 'silent $.s',
      fix: /hold null/,
      value: 'A{s=null, n=Integer(1)}',
    },
    {
      code: 'data class A(val s: String = "d")',
      json: '{"s":null}',
      found: 'silent $.s',
      fix: /Keep the default/,
      value: 'A{s="d"}',
    },
    {
      code: 'data class A(val s: String, val n: Int) { fun size() = s.length }',
      json: '{"n":1}',
      found: 'silent $',
      fix: /default \(this makes up a value for `A.s`\)/,
      value: 'A{s="", n=Integer(1)}',
    },
    {
      code: 'data class A(val on: Boolean, val userId: Long)',
      json: '{"on":0,"user_id":2}',
      found: 'silent $.user_id',
      fix: /policy/,
      also: 'throws $.on',
    },
  ])('$code on $json', async ({ code, json, type, found, also, fix: title, value, written }) => {
    const diagnosis = await diagnose(code, json, { type });
    expect(summary(diagnosis)).toContain(found);
    const { change } = diagnosis.problems
      .find(({ effect, path }) => `${effect} ${path}` === found)
      .fixes.find((fix) => title.test(fix.title));
    const [files, newType] = [change.files ?? code, change.type ?? type];
    expect(summary(await diagnose(files, json, { type: newType, fixes: false }))).toEqual(also ? [also] : []);
    if (also) return;
    const bound = (await createGson(files)).fromJson(json, newType);
    expect(String(bound)).toBe(value);
    if (written) expect(bound.toJson()).toBe(written);
  });
});

test('offers no fix that would stop the code from compiling', async () => {
  const { problems } = await diagnose('class A { int n; int twice() { return n * 2; } }', '{"n":"a1"}');
  expect(problems).toMatchObject([{ path: '$.n', fixes: [] }]);
});

test('adds the imports that a fix needs, and keeps the line ends', async () => {
  const { problems } = await diagnose(
    'package p;\r\n\r\nimport java.util.List;\r\n\r\nclass A {\r\n  List<String> myTags;\r\n}\r\n',
    '{"my-Tags":[]}',
  );
  expect(problems[0].fixes[0].change.files[0].text).toBe(
    'package p;\r\n\r\nimport java.util.List;\r\nimport com.google.gson.annotations.SerializedName;\r\n\r\nclass A {\r\n  @SerializedName("my-Tags") List<String> myTags;\r\n}\r\n',
  );
});

test.each([
  { json: '{n: 1}', leniency: true },
  { json: '{"n": 1,}', leniency: false },
  { json: '<html>', leniency: false },
])('advises leniency for $json: $leniency', async ({ json, leniency }) => {
  const { problems } = await diagnose('class A { int n; }', json, { entry: 'retrofit' });
  expect(problems).toHaveLength(1);
  expect(problems[0].fixes.some(({ title }) => title.includes('lenient'))).toBe(leniency);
});

test('says where another entry point differs', async () => {
  const { otherwise } = await diagnose('class A { int n; }', '{"n":1.5}');
  expect(otherwise).toContainEqual({ entry: 'tree', message: 'Through `JsonParser` and a tree, nothing is thrown' });
  expect((await diagnose('class A { int n; }', '{"n":1}')).otherwise).toEqual([]);
});

test('notes a value that cannot be written back', async () => {
  const { problems } = await diagnose('class A { double d; }', '{"d":"NaN"}');
  expect(problems).toMatchObject([{ severity: 'note', message: expect.stringContaining('toJson') }]);
});

test('names the cause in a release build', async () => {
  const files = [{ name: 'A.java', text: 'class A { int count; }' }];
  const subject = { files, type: 'A', entry: 'fromJson', source: textSource('{"count":1}'), releaseBuild: true };
  const [{ message, fixes }] = (await diagnoseSubject(subject)).problems;
  expect([message, fixes[0].title]).toEqual([
    expect.stringContaining('release build'),
    'Add `@SerializedName` to `count`',
  ]);
});

test.each([
  {
    code: 'class A { int n; } class Api { Object get(String s) { A a = new Gson().fromJson(s, A.class); return a; } }',
    json: '[{"n":1}]',
    edited: 'List<A> a = new Gson().fromJson(s, new TypeToken<List<A>>() {}.getType());',
  },
  {
    code: 'class A { int myN; } class Api { A get(String s) { return new Gson().fromJson(s, A.class); } }',
    json: '{"my_n":1}',
    edited: 'return new GsonBuilder().setFieldNamingPolicy(',
  },
  {
    code: 'class A { private int m = 1, n; }',
    json: '{"m":1,"n":0.5}',
    edited: 'private int m = 1; private double n;',
  },
])('edits the code to $edited', async ({ code, json, edited }) => {
  const { problems } = await diagnose(code, json, { type: 'A' });
  expect(problems[0].fixes[0].change.files[0].text).toContain(edited);
});

test('keeps what it found before code that it cannot run', async () => {
  const { problems, refusal } = await diagnose('class A { int n; Gone g; }', '{"n":"","g":{}}');
  expect([problems[0].path, refusal.message]).toEqual(['$.n', expect.stringContaining('Gone is missing')]);
});

test.each([
  { texts: ['2024-05-01T10:00:00.123Z'], sets: [["yyyy-MM-dd'T'HH:mm:ss.SSSXXX"]] },
  { texts: ['01/02/2024'], sets: [['dd/MM/yyyy'], ['MM/dd/yyyy']] },
  { texts: ['01/02/2024', '01/13/2024'], sets: [['MM/dd/yyyy']] },
  { texts: ['Sun Aug 31 00:29:15 +0000 2014'], sets: [['EEE MMM dd HH:mm:ss Z yyyy']] },
  { texts: ['March 5, 2024 3:04 PM'], sets: [['MMMM d, yyyy h:mm a']] },
  { texts: ['soon'], sets: [] },
])('date patterns for $texts', ({ texts, sets }) => {
  expect(patternSetsFor(texts)).toEqual(sets);
});

test.each([
  {
    code: `enum class E { X, Y }\nclass A(val e: E)\nfun size(a: A): Int = when (a.e) { E.X -> 1\n E.Y -> 2 }`,
    branch: 'E.Y, E.Z -> 2',
  },
  {
    code: 'enum E { X, Y } class A { E e; int size() { return switch (e) { case X -> 1; case Y -> 2; }; } }',
    branch: 'case Y, Z -> 2',
  },
])('a new constant joins a choice that lists them all: $branch', async ({ code, branch }) => {
  const { problems } = await diagnose(code, '{"e":"Z"}', { type: 'A' });
  expect(problems[0].fixes.map(({ change }) => change.files[0].text)).toContainEqual(expect.stringContaining(branch));
});

test('a very wide class gets one fix for all its misspelled fields', async () => {
  const numbers = Array.from({ length: 1100 }, (_, index) => index + 1);
  const code = `class A { ${numbers.map((n) => `int size${n}Of;`).join(' ')} }`;
  const { problems } = await diagnose(code, `{${numbers.map((n) => `"SIZE_${n}_OF":1`)}}`, { type: 'A' });
  expect(problems[0].fixes).toMatchObject([{ title: expect.stringContaining('all 1100 fields') }]);
}, 60_000);

describe('a pasted exception', () => {
  const json = '{"rates": {"a": {"n": 1}, "b": {"n": [2]}, "a": {"n": ""}}, "list": [1, "x"]}';

  test.each([
    {
      trace:
        'Caused by: java.lang.IllegalStateException: Expected an int but was BEGIN_ARRAY at line 9 column 9 path $.rates..n\n\tat a.B.c(B.java:1)',
      path: '$.rates.b.n',
    },
    {
      trace: 'E/App: com.google.gson.JsonSyntaxException: java.lang.NumberFormatException: empty String',
      path: '$.rates.a.n',
    },
    { trace: 'java.lang.NumberFormatException: For input string: "x"', path: '$.list[1]' },
    { trace: 'com.google.gson.JsonSyntaxException: duplicate key: a', path: '$.rates.a' },
    { trace: 'Expected BEGIN_ARRAY but was BEGIN_OBJECT at line 1 column 2 path $ See https://example.org', path: '$' },
  ])('leads to $path', ({ trace, path }) => {
    expect(locateException(trace, textSource(json))).toMatchObject({ path });
  });

  test.each(['hello', 'Expected a string but was NULL at line 1 column 5 path $.gone'])(
    'says why %s leads nowhere',
    (trace) => {
      expect(locateException(trace, textSource(json))).toHaveProperty('reason');
    },
  );
});

test('the class for an envelope goes beside the class that it holds', async () => {
  const files = [
    { name: 'a/Api.java', text: 'package a; public class Api {}' },
    { name: 'b/Boat.java', text: 'package b; public class Boat { String hull; int crew; }' },
  ];
  const source = textSource('{"boats":[{"hull":"oak","crew":2}]}');
  const { problems } = await diagnoseSubject({ files, type: 'Boat', source, entry: 'fromJson' });
  expect(problems[0].fixes[0].change.files).toEqual([
    { name: 'b/Boat.java', text: expect.stringContaining('class Envelope') },
  ]);
});
