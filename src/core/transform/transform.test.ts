import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { pipeOf } from '../../../test/pipe.ts';
import { compilePath } from '../extract/parse.ts';
import { textSource } from '../stream/memory-source.ts';
import { transform } from './transform.ts';

function written(source, { path, ...options }) {
  const pieces = [];
  try {
    transform(source, { ...options, query: path && compilePath(path) }, (bytes) => pieces.push(bytes.slice()));
  } catch (error) {
    if (error.name !== 'JsonReadError') throw error;
    pieces.push(Buffer.from('<fault>'));
  }
  return Buffer.concat(pieces).toString();
}

function check(json, options, expected) {
  expect(written(textSource(json), options)).toBe(expected);
  expect(written(pipeOf(json, 1), options)).toBe(expected);
}

describe('format', () => {
  test.each([
    ['[ 7.0, 2.50,1e3 , -0, 9007199254740993 ]', {}, '[7.0,2.50,1e3,-0,9007199254740993]\n'],
    ['{"z": 0, "20": "a \\" b\\\\", "z": "\\u0041\\udc00"}', {}, '{"z":0,"20":"a \\" b\\\\","z":"\\u0041\\udc00"}\n'],
    ['{"a":[],"b":[{ }]}', { indent: 1 }, '{\n "a": [],\n "b": [\n  {}\n ]\n}\n'],
    ['\ufeff 1.0\r\n', { indent: 2 }, '1.0\n'],
    ['{ }\n\n[1 ]', { lines: true }, '{}\n[1]\n'],
    [`{a:'x"\\'', /* c */ b=>[,TRUE;NaN]}`, { lenient: true }, '{"a":"x\\"\'","b":[null,true,"NaN"]}\n'],
    ['[{"a":1},2]', { path: '$[*]', form: 'array', indent: 1 }, '[\n {\n  "a": 1\n },\n 2\n]\n'],
    ['[]', { path: '$[*]', form: 'array' }, '[]\n'],
    ['[1,[2,', { path: '$[*]', form: 'array' }, '[1<fault>'],
    ['[1,[2,', { path: '$[*]' }, '1\n<fault>'],
  ])('%s with %o', check);

  test('agrees with JSON.stringify', () => {
    fc.assert(
      fc.property(fc.jsonValue({ stringUnit: 'binary' }), fc.nat(4), (value, indent) => {
        check(JSON.stringify(value, null, '\t'), { indent }, `${JSON.stringify(value, null, indent)}\n`);
      }),
      { seed: 1 },
    );
  });
});

describe('truncate', () => {
  test.each([
    ['"this string is too long - cut it"', { maxString: 10 }, '"this strin"\n'],
    ['"this string is too long - cut it"', { maxString: 12, ellipsis: true }, '"this stri..."\n'],
    ['["abcd","abcde"]', { maxString: 4, ellipsis: true }, '["abcd","a..."]\n'],
    ['["abc",""]', { maxString: 2, ellipsis: true }, '["..",""]\n'],
    ['["a",123]', { maxString: 0 }, '["",123]\n'],
    ['["\\uD83C\\udf31b","🌱b","\\nb","\\ud83c\\n"]', { maxString: 1 }, '["\\uD83C\\udf31","🌱","\\n","\\ud83c"]\n'],
    ['{"name":"value"}', { maxString: 2 }, '{"name":"va"}\n'],
    ['{"name":"value"}', { maxString: 2, cutNames: true }, '{"na":"va"}\n'],
    ["{name:'value'}", { maxString: 2, lenient: true }, '{"name":"va"}\n'],
  ])('%s with %o', check);

  test('keeps the first code points of any string', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'binary', maxLength: 400, size: 'max' }), fc.nat(300), (text, maxString) => {
        check(JSON.stringify(text), { maxString }, `${JSON.stringify([...text].slice(0, maxString).join(''))}\n`);
      }),
      { seed: 1 },
    );
  });

  test('reports each cut with its range and the bytes saved', () => {
    const cuts = [];
    written(textSource('["a","béééé"]'), { maxString: 4, ellipsis: true, onCut: (cut) => cuts.push(cut) });
    expect(cuts).toEqual([{ from: 5, to: 16, bytesSaved: 5 }]);
  });
});

describe('flatten', () => {
  test.each([
    ['{"a":[1.0,[],{}],"x.y":null,"":true}', {}, "$.a[0]\t1.0\n$.a[1]\t[]\n$.a[2]\t{}\n$['x.y']\tnull\n$['']\ttrue\n"],
    ['"a\\tb"', {}, '$\t"a\\tb"\n'],
    ['{"a\\tb":{"c":1},"d":2}', { path: '$.*.c' }, "$['a\\tb'].c\t1\n"],
    ['[1,"cut off', {}, '$[0]\t1\n<fault>'],
    ['{"a,b":"x\\"\\n","n":-1}', { form: 'leaves-csv' }, 'path,value\n"$[\'a,b\']","x""\n"\n$.n,-1\n'],
  ])('%s with %o', (json, options, expected) => check(json, { form: 'leaves', ...options }, expected));
});

describe('table', () => {
  test.each([
    ['[{"a":1},{"b":[1, 2],"a":""},7]', 'a,b,(value)\n1,,\n"","[1,2]",\n,,7\n'],
    ['[{"a":1,"a":2,"__proto__":null}]', 'a,a,__proto__\n1,2,null\n'],
    ['[{"=x":"=1+1"},{"=x":" @a"},{"=x":"-1"},{"=x":-1}]', `"'=x"\n"'=1+1"\n"' @a"\n"'-1"\n-1\n`],
    ['[{"a":"x;=1"},{},{"a":"\\udc00"}]', 'a\n"x;=1"\n""\n\\udc00\n'],
    ['[{"a":1},{"a":', 'a\n1\n<fault>'],
  ])('%s', (json, expected) => check(json, { form: 'table', path: '$[*]' }, expected));
});
