import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkProperty, jsonText, mutated } from '../../../test/random-json.ts';
import { Refusal } from '../jvm/refusal.ts';
import { JsonReader } from './json-reader.ts';
import { JsonWriter, StringSink } from './json-writer.ts';
import { MAX_DEPTH } from './limits.ts';
import { formatPath } from './location.ts';
import { bytesSource, textSource } from './memory-source.ts';
import { nextTokenText } from './token-listing.ts';

const readerOf = (text, options?) => new JsonReader(textSource(text), options);

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown');
}

/** All that the reader says about each token, then about the fault if there is one. */
function transcript(reader, maxTokens = Infinity) {
  const rows = [];
  try {
    while (rows.length < maxTokens && reader.peek() !== 'END_DOCUMENT') {
      const before = [reader.peek(), reader.line, reader.column];
      rows.push([
        ...before,
        nextTokenText(reader),
        reader.tokenFrom,
        reader.tokenTo,
        reader.getPath(),
        reader.leniency,
      ]);
    }
  } catch (error) {
    rows.push([error.javaMessage, error.fault ?? error]);
  }
  return rows;
}

function trickle(bytes, pieceBytes) {
  const source = bytesSource(bytes);
  return { byteLength: undefined, read: (target, offset) => source.read(target.subarray(0, pieceBytes), offset) };
}

describe('properties', () => {
  const mode = fc.constantFrom(
    {},
    { lenient: true },
    { lines: true },
    { gson: '2.13.2', strictness: 'STRICT' },
    { gson: '2.10', lenient: true },
  );

  test('the size of the pieces read changes no token and no error', () => {
    checkProperty(
      fc.property(mutated(jsonText()), mode, fc.integer({ min: 1, max: 9 }), (bytes, options, size) => {
        const whole = transcript(new JsonReader(bytesSource(bytes), options));
        expect(transcript(new JsonReader(trickle(bytes, size), options))).toEqual(whole);
        expect(transcript(new JsonReader(bytesSource(bytes), { ...options, bufferBytes: size }))).toEqual(whole);
      }),
      1000,
    );
  });

  test('it takes just the texts that JSON.parse takes', () => {
    const succeeds = (action) => {
      try {
        action();
        return true;
      } catch {
        return false;
      }
    };
    checkProperty(
      fc.property(mutated(jsonText()), (bytes) => {
        const isValid = succeeds(() => JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes)));
        expect(succeeds(() => new JsonReader(bytesSource(bytes)).advanceTo())).toBe(isValid);
      }),
      2000,
    );
  });

  test('reading and writing keeps the text of numbers and the value of strings', () => {
    checkProperty(
      fc.property(jsonText(), (text) => {
        const written = copy(readerOf(text));
        const tokensOf = (json) => transcript(readerOf(json)).map(([token, , , value]) => [token, value]);
        // Like Gson's, the writer leaves a lone surrogate raw, and UTF-8 has no bytes for that.
        expect(tokensOf(written.replace(/\p{Surrogate}/gu, '\\udc00'))).toEqual(tokensOf(text));
        expect(JSON.parse(written)).toEqual(JSON.parse(text));
      }),
      300,
    );
  });

  test("a token's range, raw text and peeked range agree", () => {
    checkProperty(
      fc.property(jsonText(), fc.constantFrom(3, 4096), (text, bufferBytes) => {
        for (const reader = readerOf(text, { bufferBytes }); reader.peek() !== 'END_DOCUMENT';) {
          const { from, to } = reader.peekedRange();
          expect(reader.nextRaw()).toBe(Buffer.from(text).toString('utf8', from, to));
          expect([reader.tokenFrom, reader.tokenTo]).toEqual([from, to]);
        }
      }),
      200,
    );
  });

  test('a reader resumed from a cloned checkpoint goes on as the first does', () => {
    checkProperty(
      fc.property(jsonText(), fc.nat(12), fc.boolean(), (text, tokens, hasPeeked) => {
        const first = readerOf(text);
        transcript(first, tokens);
        if (hasPeeked) first.peek();
        const second = readerOf(text, { from: structuredClone(first.checkpoint()) });
        expect([transcript(second), second.tokenCount]).toEqual([transcript(first), first.tokenCount]);
      }),
      300,
    );
  });

  test('nextDouble gives the nearest double', () => {
    const digits = fc.noBias(fc.bigInt({ min: 10n ** 13n, max: 10n ** 20n })).map(String);
    const decimal = fc
      .tuple(digits, fc.integer({ min: 1, max: 13 }))
      .map(([all, point]) => `${all.slice(0, point)}.${all.slice(point)}`);
    const anyShape = fc.stringMatching(/^-?(0|[1-9]\d{0,17})(\.0{0,15}\d{1,18})?([eE][+-]?\d)?$/);
    // Odd numbers just past 2^53 lie exactly between two doubles.
    const tie = fc.nat().map((step) => String(2n ** 53n + 2n * BigInt(step) + 1n));
    const printed = fc.double({ noNaN: true, noDefaultInfinity: true }).map(String);
    checkProperty(
      fc.property(fc.oneof(digits, decimal, anyShape, tie, printed), (text) =>
        Object.is(readerOf(text).nextDouble(), Number(text)),
      ),
      20_000,
    );
  });
});

function copy(reader) {
  const sink = new StringSink();
  const writer = new JsonWriter(sink);
  const write = {
    BEGIN_ARRAY: () => writer.beginArray(),
    END_ARRAY: () => writer.endArray(),
    BEGIN_OBJECT: () => writer.beginObject(),
    END_OBJECT: () => writer.endObject(),
    NAME: (text) => writer.name(text),
    STRING: (text) => writer.value(text),
    NUMBER: (text) => writer.numberValue(text),
    BOOLEAN: (text) => writer.value(text === 'true'),
    NULL: () => writer.nullValue(),
  };
  while (reader.peek() !== 'END_DOCUMENT') write[reader.peek()](nextTokenText(reader));
  return sink.text;
}

test.each([
  ['{\n"a":1,\n"b":fals}', 'misspelled-keyword', 3, 5, '$.b', 'did you mean false'],
  ['["🌱",01]', 'bad-number', 1, 7, '$[1]', 'leading zero'],
  ['\ufeff[1,]', 'trailing-comma', 1, 4, '$[1]', 'trailing comma'],
  ['{"a b":1 "c":2}', 'expected-comma', 1, 10, "$['a b']", "expected ',' or '}'"],
  ['{"a" 1}', 'expected-colon', 1, 6, '$.a', "expected ':'"],
  ['[1] // x', 'comment', 1, 5, '$', 'comments'],
  ['["C:\\dir"]', 'bad-escape', 1, 5, '$[0]', 'write a backslash as'],
  ['["a\n"]', 'control-character', 1, 4, '$[0]', 'the line ends inside a string'],
  ['{"a":[NaN]}', 'non-finite', 1, 7, '$.a[0]', 'NaN'],
  ['{"a":[1 ', 'cut-off', 1, 9, '$.a[1]', 'inside an array'],
])('places and words the fault in %j', (text, code, line, column, path, words) => {
  for (const options of [{}, { gson: '2.13.2', strictness: 'STRICT' }]) {
    const [, fault] = transcript(readerOf(text, options)).at(-1);
    expect(fault).toMatchObject({ code, at: { line, column, path }, message: expect.stringContaining(words) });
  }
});

test("gives the true place of a value where Gson's path has lost a map's key", () => {
  const reader = readerOf('{"EUR": "x"}', { gson: '2.13.2' });
  reader.beginObject();
  reader.promoteNameToValue();
  reader.nextString();
  const { fault } = thrownBy(() => reader.nextInt());
  expect(reader.getPath()).toBe('$.');
  expect(fault).toMatchObject({ message: '"x" is not a number', at: { byteOffset: 8, path: '$.EUR' }, byteLength: 3 });
});

test('marks each token that needed leniency', () => {
  const marks = transcript(readerOf(`{a:'b', /**/ "c"=[TRUE,,x,"\t","ok"]} 1`, { lenient: true })).map(
    (row) => row.at(-1) ?? '',
  );
  expect(marks.join()).toBe(
    ',unquoted-name,single-quotes,comment,separator,keyword-case,missing-element,unquoted-string,control-character,,,,extra-document',
  );
});

test.each([
  ['1\r\n\r\n{"a":[]}\n"x"', undefined],
  ['1\r[]\r"x"\r', undefined],
  ['{"a":1}\n{"a":\n{"a":3}\n', { code: 'multi-line-document', at: { line: 2 } }],
  ['1\n2 3\n', { code: 'extra-document', at: { line: 2, column: 3 } }],
  ['{"a":1}\n{"a":2},{"a":3}\n', { code: 'trailing-text', at: { line: 2, column: 8 } }],
])('reads %j as JSON Lines', (text, fault) => {
  const reader = readerOf(text, { lines: true });
  if (fault) expect(thrownBy(() => reader.advanceTo()).fault).toMatchObject(fault);
  else expect([reader.advanceTo(), reader.documentCount]).toEqual([false, 3]);
});

test('keeps lone surrogates for Gson, and refuses them as UTF-8 when inspecting', () => {
  for (const text of ['\udc00é\ud800', `${'long '.repeat(99)}\ud800🌱\ufffd`]) {
    expect(readerOf(`"${text}"`, { gson: '2.13.2' }).nextString()).toBe(text);
    expect(thrownBy(() => readerOf(`"${text}"`).nextString()).fault.code).toBe('invalid-utf8');
  }
});

test('follows nesting up to the limit, and refuses more', () => {
  const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);
  expect(readerOf(nested(MAX_DEPTH)).advanceTo()).toBe(false);
  expect(thrownBy(() => readerOf(nested(MAX_DEPTH + 1)).skipValue()).fault).toMatchObject({
    code: 'too-deep',
    at: { byteOffset: MAX_DEPTH },
  });
  expect(thrownBy(() => readerOf(nested(MAX_DEPTH + 1), { gson: '2.10' }).skipValue())).toBeInstanceOf(Refusal);
});

test('checkpoints of a deep document share their outer levels', () => {
  const reader = readerOf(`${'['.repeat(5000)}1,2,3`);
  const [first, second] = [5001, 5003].map((offset) => (reader.advanceTo(offset), reader.checkpoint().levels));
  expect(second.filter((group, index) => group !== first[index])).toHaveLength(1);
});

test('copies a long string in pieces, and previews it', () => {
  const text = `"${'é\\n'.repeat(100_000)}"`;
  const pieces = [];
  readerOf(text).skipToken((bytes, from, to) => pieces.push(bytes.slice(from, to)));
  expect(Buffer.concat(pieces).toString()).toBe(text);
  expect(Math.max(...pieces.map((piece) => piece.length))).toBeLessThanOrEqual(1 << 16);
  expect(readerOf(text).nextRaw(6)).toBe('"é\\n');
});

test('does not ask a pipe for more once a value is complete', () => {
  const source = textSource('{"a":[1,true]}');
  const read = (target, offset) => source.read(target, offset) || expect.unreachable();
  const reader = new JsonReader({ byteLength: undefined, read }, { lines: true });
  reader.skipValue();
  expect(reader.tokenCount).toBe(7);
});

test('counts offsets, columns, indexes and tokens past 2^32', () => {
  // `[0,0,0,…` for 9 GB, entered shortly before its end.
  const zeros = 4.5e9;
  const end = textSource('{"é":[x]');
  const endOffset = 1 + 2 * zeros;
  const read = (target, offset) => {
    if (offset >= endOffset) return end.read(target, offset - endOffset);
    const count = Math.min(target.length, endOffset - offset);
    for (let index = 0; index < count; index++) target[index] = (offset + index) % 2 ? 0x30 : 0x2c;
    return count;
  };
  const opener = readerOf('[0,');
  opener.advanceTo(2);
  const { levels, separator } = opener.checkpoint();
  const [document, array] = levels[0];
  const passed = zeros - 100_000;
  const from = {
    byteOffset: 2 * passed,
    line: 1,
    column: 2 * passed + 1,
    tokenCount: 1 + passed,
    levels: [[document, { ...array, index: passed }]],
    separator,
  };
  const reader = new JsonReader({ byteLength: endOffset + end.byteLength, read }, { from });
  const { fault } = thrownBy(() => reader.advanceTo());
  expect(fault.at).toEqual({ byteOffset: endOffset + 7, line: 1, column: endOffset + 7, path: `$[${zeros}].é[0]` });
  expect([reader.tokenCount, reader.level(2).from]).toEqual([zeros + 4, endOffset]);
});

test('writes a path that is exact for any name', () => {
  expect(formatPath(['a', 0, 'x.y', '', '20', "it's\n\\"])).toBe("$.a[0]['x.y']['']['20']['it\\'s\\n\\\\']");
});
