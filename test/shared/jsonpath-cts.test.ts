import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { PathSyntaxError } from '../../src/core/extract/errors.ts';
import { extract } from '../../src/core/extract/extract.ts';
import { compilePath } from '../../src/core/extract/parse.ts';
import { normalizedPath } from '../../src/core/extract/spelling.ts';
import { textSource } from '../../src/core/stream/memory-source.ts';
import { pipeOf } from '../pipe.ts';

const SUITE = new URL('../../../shared/data/jsonpath-cts/cts.json', import.meta.url);

describe.skipIf(!existsSync(SUITE))('the JSONPath compliance suite', () => {
  const cases = existsSync(SUITE) ? JSON.parse(readFileSync(SUITE, 'utf8')).tests : [];

  test('has all its cases', () => expect(cases).toHaveLength(703));

  test.each(cases)('$name', ({ selector, document, invalid_selector, ...expected }) => {
    if (invalid_selector) return expect(() => compilePath(selector)).toThrow(PathSyntaxError);
    const allowed = (expected.results ?? [expected.result]).map((values, index) => ({
      values,
      paths: expected.results_paths?.[index] ?? expected.result_paths,
    }));
    const json = JSON.stringify(document, null, 1);
    for (const source of [textSource(json), pipeOf(json, 1)]) {
      const found = { values: [], paths: [] };
      extract(source, compilePath(selector), { paths: true }, (match) => {
        found.values.push(JSON.parse(match.text()));
        found.paths.push(normalizedPath(match.steps()));
      });
      expect(allowed).toContainEqual(found);
    }
  });
});
