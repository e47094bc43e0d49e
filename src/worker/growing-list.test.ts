import { expect, test } from 'vitest';
import { ENTRIES_PER_MESSAGE, listSender, withList } from './growing-list.ts';

test('each entry of a growing list is sent once, in small messages, and every result arrives whole', () => {
  const messages = [];
  const sendList = listSender('mapPath', (entries) => messages.push(entries));
  const results = [0, 1, 1, 2 * ENTRIES_PER_MESSAGE + 4].map((length, matchCount) => ({
    stretches: Array.from({ length }, (_, index) => index),
    matchCount,
  }));
  const arrived = results.map((result) => {
    const partial = sendList(result);
    expect(partial).toEqual({ matchCount: result.matchCount });
    return withList('mapPath', { kind: 'partial', partial }, messages.flat()).partial;
  });
  expect(arrived).toEqual(results);
  expect(messages.map(({ length }) => length)).toEqual([1, ENTRIES_PER_MESSAGE, ENTRIES_PER_MESSAGE, 3]);
});

test('a result does not change when more entries come', () => {
  const entries = ['a'];
  const { output } = withList('mapPath', { kind: 'done', output: {} }, entries);
  entries.push('b');
  expect(output).toEqual({ stretches: ['a'] });
});

test('the results of other jobs are sent as they are', () => {
  const result = { stretches: ['a'] };
  const event = { kind: 'partial', partial: 7 };
  expect(listSender('search', () => expect.unreachable())(result)).toBe(result);
  expect(withList('search', event, [])).toBe(event);
});
