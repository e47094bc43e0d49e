import { expect, test } from 'vitest';
import { compilePath } from './parse.ts';

test.each([
  ['items[0]', 0, /starts with \$/],
  ['$.first-name', 7, /hyphen/],
  ['$.a.', 4, /Expected a name or \* but found the end/],
  ['$.0', 2, /digit/],
  ['$[0', 3, /Expected "," or "]"/],
  ["$['a]", 2, /never closed/],
  ['$[01]', 2, /leading zero/],
  ['$[1:2 3]', 6, /Expected "," or "]"/],
  ['$[?@.a = 1]', 7, /==/],
  ['$[?@.a == 1 == 2]', 12, /Expected "," or "]"/],
  ['$[?!@.a == 1]', 8, /Expected "," or "]"/],
  ['$[?@.a == x]', 10, /'x' for a string/],
  ['$[?@.* == 1]', 3, /several values/],
  ['$[?length(@) && @.a]', 3, /must be compared/],
  ['$[?size(@) > 1]', 3, /No function is named size/],
  ['$[?@.a =~ /x/]', 7, /search\(/],
  [`$[?${'('.repeat(5000)}`, 103, /100 levels/],
])('refuses %s at its place', (path, charOffset, reason) => {
  expect(() => compilePath(path)).toThrow(
    expect.objectContaining({ name: 'PathSyntaxError', charOffset, reason: expect.stringMatching(reason) }),
  );
});
