import { describe, expect, test } from 'vitest';
import { textSource } from '../../stream/memory-source.ts';
import { examine } from '../examine.ts';
import { erasedTokenFix, setBoundType } from './bound-type.ts';
import { DoesNotApply } from './candidate.ts';
import { Draft } from './draft.ts';
import { annotate, makeTransient, removeAnnotation, removeModifier } from './fields.ts';
import { configureGson } from './gson.ts';
import { receiverText } from './source-editor.ts';
import { NULLABLE, retype, setFieldType, targetOf } from './types.ts';

/** Edits a file that has a class `A`. The field `n` is the one to change. */
async function edited(text, write, more = {}) {
  const files = [{ name: 'Code', text }, ...(more.others ?? [])];
  const examination = await examine({ files, type: 'A', entry: 'fromJson', source: textSource('null'), ...more });
  return examination.environment.run(() => {
    const draft = new Draft(examination, true);
    const editor = draft.editor();
    const field = examination.program.classes.flatMap(({ fields }) => fields).find(({ name }) => name === 'n');
    const find = (kind, ...names) => editor.root.descendants().find((node) => node.is(kind, ...names));
    write({ draft, editor, field, find });
    const change = draft.toChange();
    return [change.files?.[0].text, change.setup].filter(Boolean).join('\n--\n');
  });
}

const rows = (table) =>
  test.each(table.map(([before, write, after, more]) => ({ before, write, after, more })))(
    '$before',
    async ({ before, write, after, more }) => {
      const result = edited(before, write, more);
      await (after === DoesNotApply ? expect(result).rejects.toThrow(after) : expect(result).resolves.toBe(after));
    },
  );

const transient = ({ draft, field }) => makeTransient(draft, field);
const without =
  (word) =>
  ({ draft, field }) =>
    removeModifier(draft, field, word);
const typed =
  (type) =>
  ({ draft, field }) =>
    setFieldType(draft, field, type);
const nullable = ({ draft, field }) => retype(draft, targetOf(field), NULLABLE);
const named =
  (name) =>
  ({ draft, editor, field }) =>
    annotate(draft, field, 'SerializedName', editor.literal(name));
const appending =
  (code) =>
  ({ editor }) =>
    editor.append(code);
const ALL = 'import com.google.gson.annotations.*';

describe('declarations', () => {
  rows([
    ['class A { float n = 1.5f; }', nullable, 'class A { Float n = 1.5f; }'],
    [
      'class A { /* static */ @Tag("static") static int n; }',
      without('static'),
      'class A { /* static */ @Tag("static") int n; }',
    ],
    ['class A { int finalN; final int n = 1; }', without('final'), 'class A { int finalN; int n = 1; }'],
    ['class A { int a = f(1, 2), n, b; }', transient, 'class A { int a = f(1, 2); transient int n; int b; }'],
    ['class A {\n\tint n, // one, two\n\t\tb;\n}', typed('long'), 'class A {\n\tlong n; // one, two\n\tint b;\n}'],
    ['class A { int a, n; }', ({ draft, field }) => draft.declarationOf(field).remove(), 'class A { int a; }'],
    [
      'class A {\r\n  int a;\r\n  int n;\r\n}',
      ({ draft, field }) => draft.declarationOf(field).remove(),
      'class A {\r\n  int a;\r\n}',
    ],
    [
      `${ALL};\r\nclass A {\r\n\t@Expose\r\n\tint n;\r\n}`,
      named('"'),
      `${ALL};\r\nclass A {\r\n\t@SerializedName("\\"")\r\n\t@Expose\r\n\tint n;\r\n}`,
    ],
    [
      `${ALL};\nclass A { @Expose @SerializedName(")") int n; }`,
      named('m'),
      `${ALL};\nclass A { @Expose @SerializedName("m") int n; }`,
    ],
    [
      'class A {\n  @SerializedName("m")\n  int n;\n}',
      ({ draft, field }) => removeAnnotation(draft, field, 'SerializedName'),
      'class A {\n  int n;\n}',
    ],
    [
      `${ALL}\ndata class A(private val \`n\`: Int)`,
      named('$n'),
      `${ALL}\ndata class A(@SerializedName("\\$n") private val \`n\`: Int)`,
    ],
    ['class A(@field:Transient val n: Int)', without('transient'), 'class A(val n: Int)'],
    ['class A() { var `n` = 1 } // val a: Int', typed('Long'), 'class A() { var `n`: Long = 1L } // val a: Int'],
    ['class A { lateinit var n: String }', nullable, 'class A { var n: String? = null }'],
  ]);
});

describe('types', () => {
  const element =
    (role, index) =>
    ({ draft, field }) =>
      retype(draft, { ...targetOf(field), role, type: field.type.typeArguments[index] }, () => 'Long');
  rows([
    [
      'class A { int n = -1; /* int getN() */ int getN() { return n; } void setN(final int v) {} int m(int k) { return k; } }',
      typed('long'),
      'class A { long n = -1L; /* int getN() */ long getN() { return n; } void setN(final long v) {} int m(int k) { return k; } }',
    ],
    [
      'class A { Map<Integer, /* Integer */ java.lang.Integer> n; }',
      element('value', 1),
      'class A { Map<Integer, /* Integer */ Long> n; }',
    ],
    ['class A { Map<List<Byte>, List<Byte>> n; }', element('key', 0), 'class A { Map<Long, List<Byte>> n; }'],
    ['class A(val n: List<Int?>?)', element('element', 0), 'class A(val n: List<Long?>?)'],
    [
      'class A(val n: String) { fun f() = "$n" + n?.length + "a.n.b" }',
      nullable,
      'class A(val n: String?) { fun f() = "$n" + n?.length + "a.n.b" }',
    ],
    ['class A(val n: String)\nfun f(a: A) = "${a.n.length}"', nullable, DoesNotApply],
    [
      'class A { A f(String s) { A a = g.fromJson(s + "A.class)", A.class); return a; } } class B {}',
      ({ draft }) => setBoundType(draft, 'B', ''),
      'class A { A f(String s) { B a = g.fromJson(s + "A.class)", B.class); return a; } } class B {}',
    ],
    [
      'class A\nfun f(s: String): A? = g.fromJson<A>(s, A::class.java)',
      ({ draft }) => setBoundType(draft, 'B', '.a'),
      'class A\nfun f(s: String): A? = g.fromJson(s, B::class.java).a',
    ],
    [
      'import com.google.gson.reflect.*;\nclass A { <Item> Object f(Class<Item> c) { return new TypeToken<A.Page<Item>>() {}; } }',
      ({ draft }) => erasedTokenFix().write(draft),
      'import com.google.gson.reflect.*;\nclass A { <Item> Object f(Class<Item> c) { return TypeToken.getParameterized(A.Page.class, c); } }',
    ],
  ]);
});

describe('statements', () => {
  const inJava = (code) => `class A { void f() {${code}} }`;
  const inKotlin = (code) => `class A { fun f() {${code}} }`;
  const addDefault = ({ editor, find }) => editor.addDefaultBranch(find('switch'), 'skip()');
  const addElse = ({ editor, find }) => editor.addElse(find('if'), 'skip()');
  const beforeReturn = ({ editor, find }) => editor.addStatementBefore(find('jump', 'return'), 'end()');
  rows(
    [
      [
        inJava,
        'switch (s) { case "default:": a(); }',
        addDefault,
        'switch (s) { case "default:": a(); break; default: skip(); }',
      ],
      [
        inJava,
        'switch (s) { case "->": { return; } }',
        addDefault,
        'switch (s) { case "->": { return; } default: skip(); }',
      ],
      [
        inJava,
        'switch (s) {\n\tcase 1:\n\t\ta(); // one\n}',
        addDefault,
        'switch (s) {\n\tcase 1:\n\t\ta(); // one\n\t\tbreak;\n\tdefault: skip();\n}',
      ],
      [inJava, 'switch (s) { case 1 -> a(); }', addDefault, 'switch (s) { case 1 -> a(); default -> skip(); }'],
      [inJava, 'switch (s) { default: break; case 1: a(); }', addDefault, DoesNotApply],
      [inKotlin, 'when (s) {\n  1 -> a()\n}', addDefault, 'when (s) {\n  1 -> a()\n  else -> skip()\n}'],
      [inKotlin, 'when (s) { 1 -> if (b) a() }', addDefault, 'when (s) { 1 -> if (b) a(); else -> skip() }'],
      [inKotlin, 'when (s) { else -> a() }', addDefault, DoesNotApply],
      [inJava, 'if (a) b(); else if (c) { d(); }', addElse, 'if (a) b(); else if (c) { d(); } else skip();'],
      [inKotlin, 'if (a) b() else { if (c) d() }', addElse, DoesNotApply],
      [inJava, 'if (a)\n  return;', beforeReturn, 'if (a)\n  { end(); return; }'],
      [inKotlin, '\n  a()\n  return\n', beforeReturn, '\n  a()\n  end()\n  return\n'],
      [
        inKotlin,
        '(a as B)?.c()',
        ({ editor, find }) => editor.replace(find('call'), receiverText(find('call'))),
        '(a as B)',
      ],
    ].map(([frame, before, write, after]) => [frame(before), write, after === DoesNotApply ? after : frame(after)]),
  );
});

describe('the builder', () => {
  const lenient = ({ draft }) => configureGson(draft, () => 'setLenient()');
  rows([
    [
      'class A {}',
      lenient,
      'Gson gson = new GsonBuilder() // .create()\n\t.setLenient()\n\t.create();\nA.create();',
      { setup: 'Gson gson = new GsonBuilder() // .create()\n\t.create();\nA.create();' },
    ],
    [
      'data class A(val n: Int)',
      lenient,
      'import com.google.gson.GsonBuilder\n\ndata class A(val n: Int)\n--\nval gson = GsonBuilder().setLenient().create()',
      { setup: 'val gson = Gson()' },
    ],
    [
      'import com.google.gson.*;\nclass A { Object o = GsonConverterFactory.create(); String s = "new Gson()"; }',
      lenient,
      'import com.google.gson.*;\nclass A { Object o = GsonConverterFactory.create(new GsonBuilder().setLenient().create()); String s = "new Gson()"; }',
    ],
  ]);
});

describe('imports and layout of new code', () => {
  rows([
    [
      'package p; // import a.B;\nclass A {}',
      appending('class B { Date d; String s = "Locale"; }'),
      'package p; // import a.B;\n\nimport java.util.Date;\nclass A {}\n\nclass B { Date d; String s = "Locale"; }\n',
    ],
    [
      'import java.sql.Date;\nclass A {}',
      appending('class B { Date d; }'),
      'import java.sql.Date;\nclass A {}\n\nclass B { java.util.Date d; }\n',
    ],
    [
      'import java.sql.*;\nclass A { Date d; }',
      appending('class B { Date d; }'),
      'import java.sql.*;\nclass A { Date d; }\n\nclass B { java.util.Date d; }\n',
    ],
    [
      'import java.sql.*;\nimport java.util.*;\nclass A {}',
      appending('class B { Date d; }'),
      'import java.sql.*;\nimport java.util.*;\nimport java.util.Date;\nclass A {}\n\nclass B { Date d; }\n',
    ],
    [
      'class A { class Map {} }',
      appending('class B { Map.Entry e; }'),
      'class A { class Map {} }\n\nclass B { java.util.Map.Entry e; }\n',
    ],
    [
      'class A { Year n; } enum Year {}',
      ({ draft, editor, field }) => (
        draft.concerns(field.type),
        editor.append('class B { Year y; Period p; } class Period {}')
      ),
      'class A { Year n; } enum Year {}\n\nclass B { Year y; Period p; } class Period {}\n',
    ],
    [
      'package p;\nimport a.B;\nclass A {}\npackage q;\nimport java.util.Date;\nclass C {}',
      appending('class D { A a; Date d; }'),
      'package p;\nimport a.B;\nclass A {}\npackage q;\nimport java.util.Date;\nimport p.A;\nclass C {}\n\nclass D { A a; Date d; }\n',
    ],
    [
      'class A { private static class In {} }',
      appending('class B { A.In i; }'),
      'class A { static class In {} }\n\nclass B { A.In i; }\n',
    ],
    [
      'class A {\r\n\tint n;\r\n}\r\n',
      appending('class B {\n  void f() {\n    g();\n  }\n}'),
      'class A {\r\n\tint n;\r\n}\r\n\r\nclass B {\r\n\tvoid f() {\r\n\t\tg();\r\n\t}\r\n}\r\n',
    ],
    [
      '@file:JvmName("K")\ninternal class A(val n: Int)',
      appending('/** class */\nclass B(val a: List<A>, val e: JsonElement)'),
      '@file:JvmName("K")\n\nimport com.google.gson.JsonElement\ninternal class A(val n: Int)\n\n/** class */\ninternal class B(val a: List<A>, val e: JsonElement)\n',
    ],
    [
      'import kotlinx.serialization.json.JsonElement\ndata class A(val n: Int)',
      typed('JsonElement'),
      'import kotlinx.serialization.json.JsonElement\ndata class A(val n: com.google.gson.JsonElement)',
    ],
    ['class A { int n; }\nGson gson = new Gson();', typed('Date'), 'class A { Date n; }\nGson gson = new Gson();'],
  ]);
});
