import { expect, test } from 'vitest';
import { listJoiner, listTrimmer } from './growing-list.ts';

test('each entry of a growing list is sent once, and every result arrives whole', () => {
  const results = [[], ['a'], ['a'], ['a', 'b', 'c']].map((stretches, matchCount) => ({ stretches, matchCount }));
  const sent = results.map(listTrimmer('mapPath'));
  expect(sent.map(({ stretches }) => stretches)).toEqual([[], ['a'], [], ['b', 'c']]);
  expect(sent.map(listJoiner('mapPath'))).toEqual(results);
});

test('the results of other jobs are sent as they are', () => {
  const result = { stretches: ['a'] };
  const trim = listTrimmer('search');
  expect([trim(result), trim(result), listJoiner('search')(7)]).toEqual([result, result, 7]);
});
