import { expect, test } from 'vitest';
import { textSource } from '../stream/memory-source.ts';
import { MAX_NAMES_PER_NODE, MAX_OUTLINE_DEPTH } from './limits.ts';
import { outline } from './outline.ts';

const outlineOf = (json, lines = false) => outline(textSource(json), { lenient: false, lines });

function lines({ step, byteCount, typeCounts, children }, indent = '') {
  const types = Object.entries(typeCounts).flatMap(([type, count]) => (count ? [`${count} ${type}`] : []));
  return [
    `${indent}${step.name ?? step}: ${byteCount} B, ${types.join(', ')}`,
    ...children.flatMap((child) => lines(child, `${indent}  `)),
  ];
}

test('elements share a path, and the largest path comes first', () => {
  expect(lines(outlineOf('[{"id":1,"t":null},{"id":22,"t":"long text"}]').root)).toEqual([
    'root: 45 B, 1 array',
    '  elements: 42 B, 2 object',
    '    t: 15 B, 1 string, 1 null',
    '    id: 3 B, 2 number',
  ]);
});

test('the documents of JSON Lines share the root', () => {
  expect(lines(outlineOf('{"a":1}\n{"a":true}\n', true).root)).toEqual([
    'root: 17 B, 2 object',
    '  a: 5 B, 1 number, 1 boolean',
  ]);
});

test('a fault keeps what was counted before it', () => {
  const { root, fault } = outlineOf('{"a":[1,2,x');
  expect(fault.at.byteOffset).toBe(10);
  expect(lines(root)).toEqual(['root: 10 B, 1 object', '  a: 5 B, 1 array', '    elements: 2 B, 2 number']);
});

test('a wide object and a deep one stay within bounds, and lose no bytes', () => {
  const wide = outlineOf(`{${Array.from({ length: 1000 }, (_, n) => `"k${n}":1`).join(',')}}`).root;
  expect(wide.children).toHaveLength(MAX_NAMES_PER_NODE + 1);
  expect(wide.children[0]).toMatchObject({ step: 'others', byteCount: 1000 - MAX_NAMES_PER_NODE });

  const deep = lines(outlineOf('['.repeat(5000) + ']'.repeat(5000)).root);
  expect(deep).toHaveLength(MAX_OUTLINE_DEPTH + 1);
  expect(deep.at(-1).trim()).toBe(`elements: ${2 * (5000 - MAX_OUTLINE_DEPTH)} B, 1 array`);
});
