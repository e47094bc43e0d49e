import { toJsonSchema } from '@valibot/to-json-schema';
import { describe, expect, test } from 'vitest';
import { checkProject } from '../index.ts';
import { baselineText } from './baseline.ts';
import { breachesIn, checkProject as reportOn } from './check.ts';
import { ContractSchema } from './contract.ts';
import { contractFilesIn } from './files.ts';

const named = (texts) =>
  Object.entries(texts).map(([name, text]) => ({
    name,
    text: typeof text === 'string' ? text : JSON.stringify(text, null, 2),
  }));

const PIERS = {
  'src/main/java/Pier.java': `class Pier { String name; int depth; Tide tide; } enum Tide { HIGH }
    class Gsons {
      static Gson PLAIN = new GsonBuilder().create();
      static Gson UPPER = new GsonBuilder().setFieldNamingPolicy(FieldNamingPolicy.UPPER_CAMEL_CASE).create();
    }`,
  'data/a.json': { name: 'North', depth: 4, tide: 'LOW' },
  'data/old/b.json': { result: [{ Name: 'South', Depth: 2 }] },
};
const check = (contract) => checkProject(named({ ...PIERS, 'peekson.json': contract }));

describe('peekson.json', () => {
  test.each([
    {
      name: 'ignores a rule',
      ignore: ['unknown-constant'],
      fixtures: [{ file: 'data/old', skip: true }],
      want: ['Pier ok'],
    },
    {
      name: 'fixes type, path and Gson, and later entries count',
      fixtures: [
        { file: '**/*.json', type: 'Pier' },
        { file: './data/*/b.json', type: 'Pier', path: '$.result[*]', using: 'Gsons.UPPER' },
      ],
      want: ['Pier problems unknown-constant', 'Pier ok'],
    },
    {
      name: 'ignores in one file, and makes problems of unknown members',
      failOnUnknown: true,
      fixtures: [
        { file: 'data/*.json', type: 'Object' },
        { file: 'data/old/b.json', type: 'Gsons' },
        { file: 'data/a.json', ignore: ['whole-as-double'] },
      ],
      want: ['Object ok', expect.stringMatching(/^Gsons problems \w/)],
    },
    {
      name: 'fails what it cannot check',
      fixtures: [
        { file: 'data/a.json', type: 'Peer' },
        { file: 'data/old/b.json', type: 'Pier', path: '$.results[*]' },
      ],
      want: ['Peer fails cannot-run', 'Pier fails cannot-run'],
    },
    {
      name: 'names a Gson for all',
      using: 'Gsons.UPPER',
      fixtures: [{ file: 'data/old', skip: true }],
      want: [expect.stringMatching(/^Pier problems near-name/)],
    },
  ])('$name', async ({ name: _, want, ...contract }) => {
    const { fixtures } = await check({ version: 1, ...contract });
    expect(
      fixtures.map(({ type, status, problems }) => [type, status, ...problems.map(({ rule }) => rule)].join(' ')),
    ).toEqual(want);
  });

  test('sets the platform', async () => {
    const files = { 'A.java': 'class A { Object deep; }', 'a.json': `{"deep":${'['.repeat(300)}${']'.repeat(300)}}` };
    const passesOn = async (gson) =>
      (await checkProject(named({ ...files, 'peekson.json': { version: 1, gson } }))).passes;
    expect([await passesOn('2.10'), await passesOn('2.13.2')]).toEqual([true, false]);
  });

  test.each([
    ['{"version": 1,}', /^peekson\.json:1:15: .*comma/],
    ['', /^peekson\.json:1:1: /],
    ['[]', /1:1: this must be an object with "version": 1$/],
    ['{"version": 2, "new": 1}', /1:2: it has version 2, from a newer Peekson\. This one reads version 1$/],
    ['{"version": 1,\n "fixture": []}', /2:2: fixture is not known\. There are version, gson, /],
    ['{"version": 1, "gson": 2.10}', /1:16: gson must be a string, not 2\.1$/],
    ['{"version": 1, "gson": "1.7"}', /gson must be 2\.8\.0 or later/],
    ['{"version": 1, "jdk": 11}', /jdk must be 17 or 21, not 11$/],
    ['{"version": 1, "zone": "Oslo"}', /zone must be a time zone/],
    ['{"version": 1, "ignore": "near-name"}', /ignore must be a list, not "near-name"$/],
    ['{"version": 1, "ignore": ["near-name", "nearname"]}', /1:40: ignore\[1\] is "nearname", which is no rule/],
    ['{"version": 1, "ignore": [], "ignore": []}', /1:30: "ignore" is given twice$/],
    ['{"version": 1, "sourceSets": ["paid"]}', /1:31: no source set has this name/],
    ['{"version": 1, "fixtures": [{"type": "A"}]}', /1:29: fixtures\[0\]\.file is missing$/],
    ['{"version": 1, "fixtures": ["a.json"]}', /fixtures\[0\] must be an object, not "a.json"$/],
    ['{"version": 1, "fixtures": [{"file": "a.json"}]}', /1:30: no JSON file of the project matches a\.json$/],
    ['{"version": 1, "fixtures": [{"file": "data", "path": "$.a"}]}', /a path needs a type/],
    ['{"version": 1, "fixtures": [{"file": "data", "path": "$["}]}', /path is no JSONPath query: /],
  ])('refuses %s', async (text, message) => {
    await expect(check(text)).rejects.toThrow(message);
  });

  test.each([
    [undefined, ['app/lib/peekson.json', 'app/peekson.json'], 'app/peekson.json'],
    [undefined, ['app.zip/app/peekson.json'], 'app.zip/app/peekson.json'],
    ['', ['lib/peekson.json', '../other/peekson.json'], undefined],
    ['..\\app\\', ['..\\app\\peekson.json'], '..\\app\\peekson.json'],
    ['in/app.zip/', ['in/app.zip/app/peekson.json'], 'in/app.zip/app/peekson.json'],
  ])('counts only at the top: %s %j', (root, names, want) => {
    expect(
      contractFilesIn(
        names.map((name) => ({ name, text: '' })),
        root,
      ).contract?.name,
    ).toBe(want);
  });

  test('has its JSON Schema published', async () => {
    const schema = toJsonSchema(ContractSchema, { ignoreActions: ['check'] });
    const text = `${JSON.stringify({ title: 'peekson.json', ...schema }, null, 2)}\n`;
    await expect(text).toMatchFileSnapshot('../../../docs/peekson.schema.json');
  });
});

describe('a baseline', () => {
  const CODE =
    'data class Bay(val name: String, val level: Int, val spaces: Int, val open: Boolean, val note: String?)';
  const bay = { name: 'A', level: 1, spaces: 9, open: true };
  const ROWS = [bay, { ...bay, level: '' }, { ...bay, spaces: undefined, open: undefined }];
  const reportFor = (code, rows, baseline) =>
    reportOn({
      files: named({ 'Bay.kt': code }),
      fixtures: named({ 'app/bays.json': rows }),
      configFiles: named({
        'app/peekson.json': { version: 1, fixtures: [{ file: 'bays.json', type: 'List<Bay>' }] },
        ...(baseline && { 'app/peekson-baseline.json': baseline }),
      }),
    });
  const textFor = async (...args) => baselineText(breachesIn(await reportFor(...args)).map(({ identity }) => identity));

  test('is written in one form, whatever the order of the rows', async () => {
    const text = await textFor(CODE, ROWS);
    expect(text).toBe(`{
  "version": 1,
  "problems": [
    { "file": "bays.json", "rule": "absent-non-null", "path": "$[*]", "about": ["Bay.open", "Bay.spaces"] },
    { "file": "bays.json", "rule": "rejected-value", "path": "$[*].level", "about": ["blank"] }
  ]
}
`);
    expect(await textFor(CODE, ROWS.toReversed())).toBe(text);
  });

  test.each([
    ['moved lines, and reordered and added rows', `\n\n// Bays.\n${CODE}`, [...ROWS.toReversed(), ...ROWS], [], 0],
    ['one of two fields mended', CODE, [ROWS[1], { ...bay, open: undefined }], [], 0],
    ['a problem mended', CODE, [ROWS[2]], [], 1],
    ['a further absent field', CODE, [...ROWS, { ...bay, name: undefined }], ['absent-non-null'], 0],
    ['another kind of value at one place', CODE, [...ROWS, { ...bay, level: [] }], ['rejected-value'], 0],
    ['the same kind at another place', CODE, [...ROWS, { ...bay, spaces: '' }], ['rejected-value'], 0],
  ])('after %s', async (_name, code, rows, fresh, goneCount) => {
    const report = await reportFor(code, rows, await textFor(CODE, ROWS));
    expect(breachesIn(report).flatMap(({ rule, isKnown }) => (isKnown ? [] : rule))).toEqual(fresh);
    expect(report.gone).toHaveLength(goneCount);
  });

  test('knows a rename whichever member comes first', async () => {
    const [one, other] = [{ floor: 1 }, { staffed: true }].map((first) => [
      { ...first, name: 'A', spaces: 2, floor: 1, staffed: true },
    ]);
    const breaches = breachesIn(await reportFor(CODE, other, await textFor(CODE, one)));
    expect(breaches).toMatchObject([{ rule: 'likely-rename', path: '$[0].staffed', isKnown: true }]);
  });

  test('of a newer version is refused', async () => {
    await expect(reportFor(CODE, ROWS, { version: 7 })).rejects.toThrow(
      /baseline\.json:2:3: it has version 7, from a newer/,
    );
  });
});
