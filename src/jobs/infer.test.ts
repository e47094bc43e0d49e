import { expect, test } from 'vitest';
import { textSource } from '../core/index.ts';
import { infer } from './infer.ts';

const JSON_TEXT = '{"films":[{"lead_actor":{"id":1},"type":{"id":2}}]}';

test.each([
  ['', 'Root'],
  ['$.*[*]', 'Root'],
  ['$.films', 'List<Film>'],
  ['$.films[*]', 'Film'],
  ['$.films[?@.type]', 'Film'],
  ['$..lead_actor', 'LeadActor'],
  ['$..type', 'Root'],
])('the matches of "%s" bind to %s', (path, type) => {
  const document = { source: textSource(JSON_TEXT), lenient: false, lines: false };
  expect(infer(document, { path }, () => {})).toMatchObject({ type });
});
