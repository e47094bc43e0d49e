import fc from 'fast-check';
import { expect, test } from 'vitest';
import { chunkedSource, JAVA_MODELS, KOTLIN_MODELS, row } from '../../../../test/random-models.ts';
import { GSON_VERSIONS } from '../../jvm/platform.ts';
import { encodeText } from '../../stream/utf8.ts';
import { examine } from '../examine.ts';
import { RULES } from '../rules/index.ts';

const JAVA = `
  enum Kind { A, B }
  class Tag { String text; int[] at; String userName; }
  class Row {
    int n; long id; double score; boolean ok; String name = "none"; Kind kind; Object any;
    @SerializedName(value = "note", alternate = "memo") String note;
    List<Tag> tags; Map<String, Tag> byName; Set<String> words; Fixed fixed; Counted counted; Fickle fickle;
  }
  class Fixed { final int version = 1; }
  class Counted { static int made; Counted() { if (++made == 200) throw new IllegalStateException(); } }
  class Fickle { static int made; String text = next(); static String next() { return ++made == 200 ? "once" : null; } }
  class All { String padding; List<Row> rows; }`;
const KOTLIN = `
  enum class Kind { A, B }
  class Tag(val text: String, val at: List<Int>, val userName: String?, val weight: Int)
  class Row(val n: Int, val name: String, val kind: Kind, val note: String?, val tags: List<Tag>, val byName: Map<String, Tag>)`;

const tag = (n) => `{"text":"é${n}","at":[${n},2]${n % 3 ? '' : ',"user_name":"u"'}}`;
const usual = (n) => ({
  ...{ n, id: 1e12 + n, score: `${n}.25`, ok: n % 2 === 0, name: `"r\\n${n}"`, kind: n % 2 ? '"A"' : '"B"' },
  ...{ any: null, note: n % 5 ? '"x"' : null, extra: `{"deep":[1e9,{"a":"b"}]}` },
  ...{ tags: `[${n % 4 ? tag(n) : ''}]`, byName: `{"k${n}":${tag(n)}}` },
});

/** Each comes once, after its place has long been routine. */
const SURPRISES = [
  ...[{ n: 3e9 }, { n: 1.5 }, { n: null }, { id: '9007199254740993.0' }, { score: '9007199254740993' }],
  ...[{ score: '0.12345678901234567890' }, { ok: '"yes"' }, { name: null }, { kind: '"C"' }, { any: 12345678 }],
  ...[{ note: '"x","memo":null' }, { note: '"x","note":"y"' }, { tags: '{}' }, { tags: '[null]' }],
  ...[
    { tags: '[{"text":"a","at":[1,null]}]' },
    { Name: '"a"' },
    { tags: '[{"at":[null,1,2]}]' },
    { tags: '[{"at":[1,2,null]}]' },
    { tags: '[{"at":[1,null,2]}]' },
    { ok: 'true,"ok":true' },
  ],
  ...[{ byName: `{"k":${tag(1)},"k":${tag(2)}}` }, { byName: `[["k",${tag(1)}]]` }, { words: '["a","a"]' }],
];

function rowsOf(count, { always = {}, last = {} }) {
  const firstSurprise = count - 2 * SURPRISES.length;
  return Array.from({ length: count }, (_, n) => {
    const members = { ...usual(n), ...always, ...SURPRISES[(n - firstSurprise) / 2], ...(n === count - 1 && last) };
    return `{${Object.entries(members).map(([name, json]) => `"${name}": ${json}`)}}`;
  }).join(',\n');
}

/** With `isThorough`, no field has a routine, so every object is read. */
async function findings({ chunkSize = Infinity, ...spec }, json, isThorough) {
  const source = chunkedSource(encodeText(json), chunkSize, json.indexOf('"rows"'));
  let valueCount = 0;
  const value = () => void valueCount++;
  const counter = { id: 'counter', detect: () => ({ value, tellsApart: () => isThorough }) };
  const examination = await examine({ ...spec, source }, { rules: [counter, ...RULES] });
  const all = examination.findings.map(({ rule, pattern, tally, exception, isNote }) => ({
    ...{ id: rule.id, pattern: pattern.text, total: pattern.total, isNote, thrown: exception?.message },
    ...{ count: tally.count, samples: tally.samples },
  }));
  return { all, valueCount, refusal: examination.refusal };
}

const each = (name, text) => ({ files: [{ name, text }], type: 'Row', path: '$.rows[*]' });
const whole = { files: [{ name: 'A.java', text: JAVA }], type: 'All' };

// Nothing is skimmed at the start of a document, nor in a value that is small enough to keep whole.
test.each([
  { name: 'Java', spec: each('A.java', JAVA), finds: 'repeated-key' },
  { name: 'Kotlin', spec: each('A.kt', KOTLIN), finds: 'absent-non-null' },
  ...GSON_VERSIONS.map((gsonVersion, index) => ({
    name: `a document with a fault in a skipped value, on Gson ${gsonVersion},`,
    ...{
      spec: { ...whole, gsonVersion, chunkSize: 1000 + index },
      padding: 9e6,
      last: { extra: '[[[[[[}' },
      finds: 'not-json',
    },
  })),
  {
    name: 'a document with a fault after a skimmed member',
    ...{
      spec: { ...whole, gsonVersion: GSON_VERSIONS.at(-1) },
      padding: 9e6,
      last: { tags: '[] 1' },
      finds: 'not-json',
    },
  },
])('skimming $name finds what reading it does', async ({ spec, padding = 300_000, finds, last }) => {
  const json = `{"padding":"${'x'.repeat(padding)}","rows":[${rowsOf(400, { last })}]}`;
  const [quick, thorough] = [await findings(spec, json, false), await findings(spec, json, true)];
  expect(quick.all).toEqual(thorough.all);
  expect(quick.all.map(({ id }) => id)).toContain(finds);
  expect(thorough.valueCount - quick.valueCount).toBeGreaterThan(2000);
});

test.each([
  { name: 'a constant', always: { fixed: '{"version":1}' }, last: { fixed: '{"version":2}' }, at: 'fixed.version' },
  { name: 'a surprise beside what is never routine', always: { words: '["a"]' }, at: 'note' },
  { name: 'a constructor that counts', always: { counted: '{}' }, at: 'counted' },
  { name: 'a default that changes', always: { fickle: '{"text":null}' }, at: 'fickle.text' },
])('skimming does not hide $name', async ({ at, ...changes }) => {
  const json = `{"padding":"${'x'.repeat(300_000)}","rows":[${rowsOf(300, changes)}]}`;
  const spec = each('A.java', JAVA);
  const [quick, thorough] = [await findings(spec, json, false), await findings(spec, json, true)];
  expect(quick.all).toEqual(thorough.all);
  expect(quick.all.map(({ pattern }) => pattern)).toContain(`$.rows[*].${at}`);
});

const SEED = Number(process.env.FUZZ_SEED ?? 1);

const MODELS = [
  { name: 'A.java', text: `${JAVA_MODELS} class All { String padding; List<Row> rows; }` },
  { name: 'A.kt', text: `${KOTLIN_MODELS}\nclass All(val padding: String, val rows: List<Row>)` },
];

/** The names and the kinds of value stay, and the digits differ. */
const varied = (json, n) => json.replace(/(?<=[:,[]\s*-?[1-9]\d*)\d\b/g, (digit) => String((Number(digit) + n) % 10));

const ROUNDS = Array.from({ length: Number(process.env.FUZZ_RUNS ?? GSON_VERSIONS.length) }, (_, round) => ({
  seed: SEED + round,
  gsonVersion: GSON_VERSIONS[(round + (round >> 2)) % GSON_VERSIONS.length],
  file: MODELS[round % MODELS.length],
  type: round % 4 < 2 ? 'Row' : 'All',
}));

test.each(ROUNDS)(
  'skimming random rows as $type of $file.name on Gson $gsonVersion finds what reading them does',
  async ({ seed, gsonVersion, file, type }) => {
    // Nothing is judged after a bad escape, or an adapter that misreads.
    const goesOn = (json) => json.length < 1000 && !/\\x|greedy|strict|"odds?" ?:[^"]*\{/.test(json);
    const pool = fc.sample(row.filter(goesOn), { seed, numRuns: 40 });
    const picks = fc.sample(fc.noBias(fc.nat(pool.length - 1)), { seed, numRuns: 700 });
    const rows = picks.map((pick, n) => varied(pool[pick], n));
    const isWhole = type === 'All';
    const json = `{"padding":"${'x'.repeat(isWhole ? 9e6 : 300_000)}","rows":[${rows}${isWhole ? ',{"no":[[[[}' : ''}]}`;
    const selection = isWhole ? { chunkSize: 500 + 300 * (seed % 7) } : { path: '$.rows[*]', lenient: true };
    const spec = { files: [file], type, ...selection, gsonVersion, failOnUnknown: true };
    const [quick, thorough] = [await findings(spec, json, false), await findings(spec, json, true)];
    expect(quick.refusal).toBeUndefined();
    expect(quick.all).toEqual(thorough.all);
    expect(quick.all.length).toBeGreaterThan(10);
    expect(thorough.valueCount - quick.valueCount).toBeGreaterThan(100);
  },
);
