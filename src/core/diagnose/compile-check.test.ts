import { expect, test } from 'vitest';
import { textSource } from '../stream/memory-source.ts';
import { CompileCheck } from './compile-check.ts';
import { examine } from './examine.ts';
import { changed } from './subject.ts';

async function passes(files, change, setup) {
  const examination = await examine({ files, setup, type: 'A', entry: 'fromJson', source: textSource('{}') });
  return new CompileCheck(examination).passes(changed(examination.subject, change), change);
}

const OTHER = { name: 'B.java', text: 'package b; public class B {}' };

test.each([
  ['A.java', 'class A { HERE }', '@Expose int n;', 'import com.google.gson.annotations.Expose;'],
  ['A.java', 'package a; import java.util.*; class A { HERE }', 'JsonElement n;', 'import com.google.gson.*;'],
  ['A.java', 'class A { HERE }', 'void f() { new Object() { UUID id; }; }', 'import java.util.UUID;'],
  ['A.java', 'class A { HERE }', 'boolean b = TextUtils.isEmpty("");', 'import android.text.TextUtils;'],
  ['A.java', 'class A { HERE }', 'B b;', 'import b.B;'],
  ['A.kt', 'class A { HERE }', 'fun f() = BigDecimal("1")', 'import java.math.BigDecimal\n'],
  ['A.kt', 'class A { HERE }', 'fun f() = 1.5.roundToInt()', 'import kotlin.math.roundToInt\n'],
  [
    'A.kt',
    'package a\nimport java.util.*\nclass A { HERE }',
    '@Expose val n = 1',
    'import com.google.gson.annotations.*\n',
  ],
])('%s: %s takes `%s` only with its import', async (name, frame, member, line) => {
  const files = [{ name, text: frame.replace('HERE', '') }, OTHER];
  const text = frame.replace('HERE', member);
  expect(await passes(files, { files: [{ name, text }] })).toBe(false);
  expect(await passes(files, { files: [{ name, text: text.replace('class A', `${line} class A`) }] })).toBe(true);
});

test.each([
  ['a name that the code already used without one', 'class A { Date a; HERE }', 'Date b;'],
  ['loose code', 'class A {} Gson gson = new Gson(); HERE', 'Date date = null;'],
])('no import is asked for %s', async (_, frame, more) => {
  const [before, after] = ['', more].map((each) => [{ name: 'A.java', text: frame.replace('HERE', each) }]);
  expect(await passes(before, { files: after })).toBe(true);
});

test("a setup needs the first file's imports", async () => {
  const files = [{ name: 'A.java', text: 'import com.google.gson.*; class A {}' }];
  const setup = 'Gson gson = new Gson();';
  expect(await passes(files, { setup: `${setup} new Date();` }, setup)).toBe(false);
  expect(await passes(files, { setup: `${setup} new JsonObject();` }, setup)).toBe(true);
});

test.each([
  ['String name;', 'Object name;', false],
  ['String name;', '@Deprecated String name;', true],
])('in a project, from `%s` to `%s` the files that use the field are checked too', async (before, after, want) => {
  const fileWith = (member) => ({ name: 'a/A.java', path: 'a/A.java', text: `package a;\nclass A {\n${member}\n}` });
  const user = { name: 'a/B.java', path: 'a/B.java', text: 'package a; class B { String of(A a) { return a.name; } }' };
  expect(await passes([fileWith(before), user], { files: [fileWith(after)] })).toBe(want);
});
