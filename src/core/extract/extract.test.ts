import fc from 'fast-check';
import { JSONPathEnvironment } from 'json-p3';
import { describe, expect, test } from 'vitest';
import { pipeOf } from '../../../test/pipe.ts';
import { randomDocument, randomQuery } from '../../../test/random-queries.ts';
import { JsonReadError } from '../stream/fault.ts';
import { formatPath } from '../stream/location.ts';
import { textSource } from '../stream/memory-source.ts';
import { NotUniqueError, PathLimitError } from './errors.ts';
import { extract } from './extract.ts';
import { compilePath } from './parse.ts';
import { normalizedPath } from './spelling.ts';

// json-p3 turns the subject of match() and search() into a string, which the RFC forbids.
const environment = new JSONPathEnvironment();
for (const name of ['match', 'search']) {
  const original = environment.functionRegister.get(name);
  const call = (subject, pattern) => typeof subject === 'string' && original.call(subject, pattern);
  environment.functionRegister.set(name, { argTypes: original.argTypes, returnType: original.returnType, call });
}
const reference = (path, document) => environment.query(path, document);

function run(path, source, options = {}) {
  const texts = [];
  const paths = [];
  try {
    const input = typeof source === 'string' ? textSource(source) : source;
    const summary = extract(input, compilePath(path), { ...options, paths: true }, (match) => {
      texts.push(match.text());
      paths.push(match.steps());
    });
    return { texts, paths, summary };
  } catch (error) {
    return { texts, paths, error };
  }
}

function matches(path, source, options) {
  const { texts, error } = run(path, source, options);
  if (error) throw error;
  return texts.join(' ');
}

test('agrees with json-p3 on random documents and queries, from a file and from a pipe', () => {
  let withMatches = 0;
  fc.assert(
    fc.property(randomDocument, randomQuery, fc.integer({ min: 1, max: 9 }), (document, path, pieceBytes) => {
      const expected = reference(path, document);
      const json = JSON.stringify(document, null, pieceBytes % 2);
      if (expected.length > 0) withMatches++;
      for (const source of [json, pipeOf(json, pieceBytes)]) {
        const { texts, paths, error } = run(path, source);
        expect(error).toBeUndefined();
        expect(paths).toEqual(expected.locations());
        expect(texts.map((text) => JSON.parse(text))).toEqual(expected.values());
      }
    }),
    { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 2000) },
  );
  expect(withMatches).toBeGreaterThan(400);
});

test.each([
  ['$[?@ == 9007199254740993]', '[9007199254740992,9007199254740993]', '9007199254740993'],
  ['$[?@ > 9007199254740992]', '[9007199254740992,9007199254740993.0]', '9007199254740993.0'],
  ['$[?@ < -1e400]', '[-1e400,-1e401,1e401]', '-1e401'],
  ['$[?@ == 0]', '[-0,0.0,0e9,1e-999]', '-0 0.0 0e9'],
  ['$[?@ == 0.5]', '[5e-1,0.50,0.05]', '5e-1 0.50'],
  ['$[?@.a == @.b].n', '[{"a":[9007199254740993],"b":[9007199254740992],"n":1}]', ''],
  ['$[?@.a == @.b].n', '[{"a":{"x":1,"y":"\\u0041"},"b":{"y":"A","x":1.0},"n":1}]', '1'],
  ["$[?@ > '\uffff']", '["🌱","\\ufffe"]', '"🌱"'],
  ['$[?length(@) == 1]', '["\\ud83c\\udf31","ab"]', '"\\ud83c\\udf31"'],
  ['$.mode', '{"mode":"a","mode":"b"}', '"a" "b"'],
  ['$[?@.n == 2].id', '[{"n":1,"n":2,"id":7},{"n":2,"n":1,"id":8}]', '7'],
  ['$.v[?@[?@ == $.k]]', '{"v":[[1],[2]],"k":2}', '[2]'],
  ['$.v[?count($.v[?@ > $.k]) == @]', '{"v":[1,2,3],"k":1}', '2'],
  ['$.*', '{"z":0,"20":1,"03":2,"3":3}', '0 1 2 3'],
  ['$..a', '{"x":{"a":1},"a":2}', '2 1'],
  ['$.a', '{"\\u0061":7.0}', '7.0'],
  ['$', '"top"', '"top"'],
  ["$[?match(@, '\\\\d')]", '["1","d"]', ''],
  ["$[?match(@, '(a|b){2}c?')]", '["ab","abc","a"]', '"ab" "abc"'],
  ["$[?match(@, '[^\\\\p{L}-]')]", '["é","-","1"]', '"1"'],
  ["$[?match(@, '\\\\p{Cn}')]", '["\\u0378","a"]', '"\\u0378"'],
])('%s on %s', (path, json, expected) => {
  expect(matches(path, json)).toBe(expected);
});

test('a copied path selects exactly its value, whatever the names', () => {
  fc.assert(
    fc.property(fc.array(fc.string({ unit: 'binary', maxLength: 4 }), { maxLength: 3 }), (names) => {
      const json = names.reduceRight((inner, name) => `{${JSON.stringify(name)}:${inner},"other":0}`, '7');
      for (const path of [formatPath(names), normalizedPath(names)]) expect(matches(path, json)).toBe('7');
    }),
    { seed: 1, examples: [[['x.y', '', '__proto__']], [["it's", '\\', '\n"']]] },
  );
});

test('reads lenient text and one document a line', () => {
  expect(matches("$[?@.a == 'x'].b", "[{a:x,b:[1,]}/* c */;{'a'='y'}]", { lenient: true })).toBe('[1,]');
  expect(matches('$[?@ == null]', '[,1,]', { lenient: true })).toBe('null null');
  expect(matches('$.v[?@ == $.k]', '{"v":[1,2],"k":1}\n\n{"v":[1,2],"k":2}\n', { lines: true })).toBe('1 2');
});

describe('modes', () => {
  test('all checks for trailing data, and keeps the matches before it', () => {
    expect(run('$[*]', '[1,2] x')).toMatchObject({ texts: ['1', '2'], error: expect.any(JsonReadError) });
  });

  test('a fault releases the matches that were waiting', () => {
    expect(run('$..a', '{"x":{"a":1},"y":{"z":{"a":2},"a":3,').texts).toEqual(['1', '3', '2']);
  });

  test('a fault behind a filter has its true place', () => {
    const { error } = run('$[?@.n > 0].n', '[{"n":1},\n {"é":0,"n":2},\n {"é":1,"n":fals}]');
    expect(error.fault.at).toMatchObject({ line: 3, column: 13, path: '$[2].n' });
  });

  test.each([
    ['$..a', '{"x":{"a":1},"a":2} x', '1'],
    ['$..a', '{"a":{"a":1}', '{"a":1}'],
    ['$[::-1]', '[1,2,x', '1'],
    ['$[0,0]', '[1,x', '1'],
  ])('first takes the first of %s in the document, and reads no further', (path, json, expected) => {
    expect(run(path, json, { mode: 'first' })).toMatchObject({ texts: [expected], summary: { stoppedEarly: true } });
  });

  test('unique names both places of a repeated name', () => {
    const { texts, error } = run('$.a', '{"a":1,\n "a":2}', { mode: 'unique' });
    expect(texts).toEqual([]);
    expect(error.places).toMatchObject([
      { line: 1, column: 6 },
      { line: 2, column: 6 },
    ]);
  });

  test('unique fails on none and passes one', () => {
    expect(run('$.b', '{"a":1}', { mode: 'unique' }).error).toBeInstanceOf(NotUniqueError);
    expect(matches('$[?@.a]', '[{"a":1},{}]', { mode: 'unique' })).toBe('{"a":1}');
  });
});

test.each([
  ['all', { read: 8, matched: 5, skipped: 18, unreached: 0 }, { read: 3, matched: 4, skipped: 8 }],
  ['first', { read: 6, matched: 5, skipped: 13, unreached: 7 }, { read: 2, matched: 4, skipped: 6 }],
])('accounts for every byte and token in the mode %s', (mode, bytes, tokens) => {
  const json = '{"a":[1],"x":2,"b":[3,4],"c":5}';
  const { summary } = run('$.b', json, { mode });
  expect(summary.tokens).toEqual(tokens);
  expect(summary.bytes).toEqual(bytes);
});

describe('on a pipe', () => {
  function endless(head, element) {
    const bytes = new TextEncoder().encode(element);
    const start = textSource(head);
    const read = (target, byteOffset) => {
      if (byteOffset < head.length) return start.read(target, byteOffset);
      target.set(bytes.subarray((byteOffset - head.length) % bytes.length).subarray(0, 1));
      if (byteOffset > 1000) throw new Error('The run waited');
      return 1;
    };
    return { byteLength: undefined, read };
  }

  test.each(['$[*].b', '$[?@.a == 1]', "$[*]['b','a']", '$..a', '$[:-2]', '$[0,1,2:]', '$[*].c[::-1]'])(
    '%s gives matches as they arrive',
    (path) => {
      expect(run(path, endless('[', '{"a":1,"b":2,"c":[3]},')).texts.length).toBeGreaterThan(40);
    },
  );

  const rows = Array.from({ length: 12_000 }, (_, n) => `{"n":${n},"pad":"${'x'.repeat(1000)}"}`);
  const json = `{"rows":[${rows}],"want":11999}`;

  test.each([
    ['$.rows[?@.n == 7].n', false],
    ['$.rows[-3].n', false],
    ['$.want', false],
    ['$.rows[?@.n == $.want].n', true],
    ['$..n', true],
    ['$.rows[-11000:1002].n', true],
  ])('%s gives the same as on a file; it spools: %s', (path, spools) => {
    const kept = new Uint8Array(json.length);
    let written = 0;
    const spool = {
      write(bytes, byteOffset) {
        kept.set(bytes, byteOffset);
        written += bytes.length;
      },
      read: (target, byteOffset) => (target.set(kept.subarray(byteOffset, byteOffset + target.length)), target.length),
    };
    const expected = reference(path, JSON.parse(json)).values().join(' ');
    expect(matches(path, pipeOf(json, 50_000), { spool })).toBe(expected);
    expect(written > 0).toBe(spools);
  });
});

test('follows 5,000 levels without recursion', () => {
  const deep = `${'{"a":'.repeat(5000)}{"b":1}${'}'.repeat(5000)}`;
  expect(matches('$..b', deep)).toBe('1');
  expect(matches('$[?@..b && @ == $[1]]', `[${deep},${deep}]`)).toHaveLength(2 * deep.length + 1);
  expect(run('$..a..a..a..b', deep).error).toBeInstanceOf(PathLimitError);
});

test('a pattern that makes backtracking engines hang ends', () => {
  expect(matches("$[?match(@, '(a+)+b')]", `["${'a'.repeat(5000)}"]`)).toBe('');
  expect(run("$[?match(@, '(a{999}){999}')]", '["a"]').error).toBeInstanceOf(PathLimitError);
});

describe('looking ahead at every level', () => {
  const nested = (levels, core) => '{"n":1,"a":[0,\n'.repeat(levels) + core + ',2],"z":3}'.repeat(levels);
  const PATHS = ['$..[?@.z == 3].n', '$..[?@[0] == 0][2]', '$..[-1]', '$..[?length(@) == 3 && @.n].z', '$..[?@..z].n'];
  const COUNTING = ['$..[?count(@..n) > 5 && count(@.a..[0,1]) < 60].z', '$..[?@..[?value(@..z) == 3]].n'];

  test.each([...PATHS, ...COUNTING])('%s agrees with json-p3 on a deep document', (path) => {
    const json = `[${nested(22, `"${'x'.repeat(300)}"`)},${nested(20, '[{}]')}]`;
    const sorted = (texts) => texts.map((text) => text.replaceAll('\n', '')).sort();
    const expected = reference(path, JSON.parse(json)).values();
    for (const source of [json, pipeOf(json, 7)]) {
      expect(sorted(run(path, source).texts)).toEqual(sorted(expected.map((value) => JSON.stringify(value))));
    }
  });

  test.each(PATHS)('%s does not read a value once for each level', (path) => {
    const bytesRead = (levels) => {
      const source = textSource(nested(levels, `"${'x'.repeat(4e6)}"`));
      let total = 0;
      const read = (target, byteOffset) => {
        const count = source.read(target, byteOffset);
        total += count;
        return count;
      };
      expect(run(path, { ...source, read }).summary.matchCount).toBeGreaterThanOrEqual(levels - 1);
      return total;
    };
    expect(bytesRead(120) / bytesRead(30)).toBeLessThan(1.5);
  });

  test('a fault after a leap has its true place', () => {
    const { error } = run('$..[?@.q]', `[${nested(40, '1')},x]`);
    expect(error.fault.at).toMatchObject({ line: 41, column: 403, path: '$[1]' });
  });

  test.each([
    ['$..[?@..q]', ''],
    ['$..[?count(@..*) == 2]', '[[[]]]'],
    ['$..[?count(@.*..*) == 1]', '[[[]]]'],
    ['$..[?count(@..[?@..*]) == 1]', '[[[]]]'],
    ['$..[?length(value(@..*)) == 0]', '[[]]'],
  ])('%s answers on 20,000 levels', (path, expected) => {
    const { texts, error } = run(path, '['.repeat(20_000) + ']'.repeat(20_000));
    expect([texts.join(), error]).toEqual([expected, undefined]);
  });

  test('counts in one deep value after another', () => {
    const json = `[${[40, 45, 50].map((levels) => nested(levels, `{"q":${levels},"pad":"${'x'.repeat(300)}"}`))}]`;
    expect(run('$..[?value(@..q) == 45].n', json).texts).toHaveLength(45);
  });
});

test.each([
  ['$..[?@ == $[0]].q', '['.repeat(5000) + ']'.repeat(5000)],
  ['$..*..q', '['.repeat(1000) + '0,'.repeat(50_000) + '0' + ']'.repeat(1000)],
  ['$[?@..*..q]', '['.repeat(1000) + '0,'.repeat(50_000) + '0' + ']'.repeat(1000)],
  ['$.rows[?length($.text) == @]', `{"text":"${'x'.repeat(1e6)}","rows":[${Array(1000).fill(0)}]}`],
])('refuses %s where it would go through the document again and again', (path, json) => {
  const { error } = run(path, json);
  expect(error).toBeInstanceOf(PathLimitError);
  expect(error.message).toMatch(/through the document more than \d+ times/);
});

test('objects with the same names, one of them repeated, are compared by their last values', () => {
  expect(matches('$[?@ == $[0]].b', '[{"a":1,"b":2},{"b":2,"a":0,"a":1},{"a":1,"c":2},{"a":2,"b":2}]')).toBe('2 2');
});
