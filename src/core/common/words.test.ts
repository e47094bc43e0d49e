import { expect, test } from 'vitest';
import { baseName, countOf, cut, qualifierOf, unqualified } from './words.ts';

test.each([
  ['abc', 'abc'],
  ['abcd', 'abc…'],
  ['ab😀', 'ab…'],
  ['a😀b', 'a😀…'],
])('%s cut to three units is %s', (text, expected) => {
  expect(cut(text, 3)).toBe(expected);
});

test('a count has commas and its noun', () => {
  expect([0, 1, 1234567].map((count) => countOf(count, 'match', 'matches'))).toEqual([
    '0 matches',
    '1 match',
    '1,234,567 matches',
  ]);
});

test('paths and dotted names are parted at their last separator', () => {
  expect(['Pet.kt', 'a/b/Pet.kt', 'a\\b\\Pet.kt'].map(baseName)).toEqual(['Pet.kt', 'Pet.kt', 'Pet.kt']);
  expect(['Pet', 'a.b.Pet'].map((name) => [qualifierOf(name), unqualified(name)])).toEqual([
    ['', 'Pet'],
    ['a.b', 'Pet'],
  ]);
});
