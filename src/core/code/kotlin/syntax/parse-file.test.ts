import { expect, test } from 'vitest';
import { parseFile } from './parse-file.ts';

function show(node) {
  switch (node.kind) {
    case 'name':
      return node.name;
    case 'integer':
      return String(node.value);
    case 'binary':
      return `(${show(node.left)} ${node.operator} ${show(node.right)})`;
    case 'prefix':
      return `(${node.operator}${show(node.operand)})`;
    case 'member':
      return `${show(node.receiver)}${node.safe ? '?.' : '.'}${node.name}`;
    case 'reference':
      return `${show(node.receiver)}${node.typeArguments ? '<>' : ''}::${node.name}`;
    case 'call': {
      const args = [...node.args.map(({ value }) => show(value)), ...(node.trailingLambda ? ['λ'] : [])];
      return `${show(node.callee)}${node.typeArguments ? '<>' : ''}[${args.join(', ')}]`;
    }
    default:
      return node.kind;
  }
}

test.each([
  ['x ?: listOf<String>()', '(x ?: listOf<>[])'],
  ['!x.isEmpty() && y', '((!x.isEmpty[]) && y)'],
  ['a < b && c > d', '((a < b) && (c > d))'],
  ['a >= b', '(a >= b)'],
  ['List<String>::size', 'List<>::size'],
  ['1 + 2 shl 3 ?: 4', '((1 + 2).shl[3] ?: 4)'],
  ['a\n  ?.b { }\n  ?: c', '(a?.b[λ] ?: c)'],
  ['a\n-b', 'a; (-b)'],
  ['(a\n-b)', '(a - b)'],
  ['open + value\ndata.x', '(open + value); data.x'],
  ['a.f\n{ }', 'a.f[λ]'],
])('%j is read as %s', (text, expected) => {
  const { statements, errors } = parseFile('A.kt', text);
  expect(errors).toEqual([]);
  expect(statements.map(show).join('; ')).toBe(expected);
});

test.each([
  { text: 'class A(val x: Int', line: 1, message: 'Expected "," or ")" but found the end' },
  { text: 'fun f() {\n  val s = "open\n}', line: 2, message: 'This string is never closed' },
  { text: 'val s = "a\\d"', line: 1, message: 'Unknown escape \\d in a string' },
  { text: '\nval s = “a”', line: 2, message: 'Unexpected character “: a string takes straight double quotes' },
  { text: 'class A {\r\n  val x: = 1\r\n}', line: 2, message: 'Expected a name but found "="' },
  { text: `val x = ${'1 + '.repeat(5000)}1`, line: 1, message: 'An expression may chain 800 operators or calls' },
  { text: '/* a /* b */', line: 1, message: 'This comment is never closed' },
  { text: `val x = ${'('.repeat(5000)}`, line: 1, message: 'The code is nested too deeply' },
])('reports $message', ({ text, line, message }) => {
  expect(parseFile('A.kt', text).errors[0]).toMatchObject({ message, at: { line } });
});

test('goes on after a statement that does not parse', () => {
  const { declarations, errors } = parseFile('A.kt', 'fun f() {\n  val = 1\n  g(,)\n}\nclass B');
  expect(errors.map(({ at }) => at.line)).toEqual([2, 3]);
  expect(declarations.map(({ name }) => name)).toEqual(['f', 'B']);
});

test('counts UTF-16 units, past a byte order mark', () => {
  const text = '\uFEFF/* 🌱 */ class A(val é: Int)';
  const { from, to } = parseFile('A.kt', text).declarations[0].primary.parameters[0].nameAt;
  expect(text.slice(from, to)).toBe('é');
});
