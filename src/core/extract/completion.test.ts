import { expect, test } from 'vitest';
import { textSource } from '../stream/memory-source.ts';
import { namesContaining, nearestNames, spellStep, unfinishedStep } from './completion.ts';
import { compilePath } from './parse.ts';
import { survey } from './survey.ts';

test.each([
  ['$.', { parent: '$', from: 1, typed: '' }],
  ['$.a[*].na', { parent: '$.a[*]', from: 6, typed: 'na', descendant: false }],
  ['$..i', { parent: '$', from: 1, typed: 'i', descendant: true }],
  ["$.a['x.y z", { parent: '$.a', from: 3, typed: 'x.y z', isBracketed: true }],
  ['$.a[', { parent: '$.a', typed: '', isBracketed: true }],
  ['$.a[?@.n > 1 && @.b.c', { parent: '$.a[*].b', typed: 'c' }],
  ['$.a[?@.n > $.m', { parent: '$', typed: 'm' }],
  ['$.a[?@.n > 1].', { parent: '$.a[?@.n > 1]' }],
])('finds the step that %s ends in', (text, expected) => {
  expect(unfinishedStep(text)).toMatchObject(expected);
});

test.each(['$', '$.a[0]', '$.a[?@.n > 1.5', 'a.b'])('offers nothing after %s', (text) => {
  expect(unfinishedStep(text)).toBeUndefined();
});

test('spells a step as its name needs', () => {
  expect([spellStep('a', {}), spellStep('a b', {}), spellStep('a', { descendant: true })]).toEqual([
    '.a',
    "['a b']",
    '..a',
  ]);
});

test('ranks names', () => {
  const names = ['id', 'full_name', 'screen_name', 'Name'];
  expect(namesContaining('na', names)).toEqual(['Name', 'full_name', 'screen_name']);
  expect(nearestNames('screenName', names)[0]).toBe('screen_name');
  expect(nearestNames('nmae', names)[0]).toBe('Name');
});

test('surveys a document up to a limit or a fault', () => {
  const source = textSource('[{"a":1},{"b":[],"a":"x"},[1,2,3],{"c":');
  const surveyed = (byteLimit) => survey(source, compilePath('$[*]'), { descendant: false, byteLimit });
  expect(Object.fromEntries(surveyed(100).names)).toEqual({ a: 'NUMBER', b: 'BEGIN_ARRAY' });
  expect(surveyed(100)).toMatchObject({ longestArray: 3, isComplete: false });
  expect([...surveyed(9).kinds]).toEqual([['BEGIN_OBJECT', 1]]);
});
