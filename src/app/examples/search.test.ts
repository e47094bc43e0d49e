import { expect, test } from 'vitest';
import { EXAMPLES } from './catalogue/index.ts';
import { searchExamples } from './search.ts';

const idsFor = (query) => searchExamples(EXAMPLES, query).map((example) => example.id);

test.each([
  ['skip loop', 'skip-loop'],
  ['KOTLIN default', 'kotlin-defaults-lost'],
  [
    'java.lang.IllegalStateException: Expected BEGIN_OBJECT but was BEGIN_ARRAY at line 1 column 2 path $',
    'nested-models',
  ],
])('"%s" finds %s, and few others', (query, id) => {
  expect(idsFor(query)).toContain(id);
  expect(idsFor(query).length).toBeLessThan(4);
});

test('no words find all, and unknown words none', () => {
  expect(idsFor(' ')).toHaveLength(EXAMPLES.length);
  expect(idsFor('protobuf')).toEqual([]);
});
