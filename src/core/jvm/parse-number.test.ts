import { expect, test } from 'vitest';
import { parseJavaDouble, parseJavaInt, parseJavaLong } from './parse-number.ts';

test.each([
  [parseJavaInt, '+7', 7],
  [parseJavaInt, '-2147483648', -2147483648],
  [parseJavaInt, '٤２', 42],
  [parseJavaLong, '9223372036854775807', 2n ** 63n - 1n],
  [parseJavaDouble, ' 9d\n', 9],
  [parseJavaDouble, '-.5e1', -5],
  [parseJavaDouble, '0x1.8p4', 24],
  [parseJavaDouble, '0x1.8p-1074', 1e-323],
  [parseJavaDouble, '+NaN', NaN],
])('%o takes %j', (parse, text, value) => {
  expect(parse(text)).toBe(value);
});

test.each([
  [parseJavaInt, '', 'For input string: ""'],
  [parseJavaInt, '2147483648', 'For input string: "2147483648"'],
  [parseJavaLong, '1.0', 'For input string: "1.0"'],
  [parseJavaDouble, ' ', 'empty String'],
  [parseJavaDouble, '1.2.3', 'multiple points'],
  [parseJavaDouble, '0x10', 'For input string: "0x10"'],
])('%o refuses %j', (parse, text, message) => {
  expect(() => parse(text)).toThrow(message);
});
