import { expect, test } from 'vitest';
import { loadJavaParser } from './grammar.ts';

test('the grammar counts UTF-16 units', async () => {
  const root = (await loadJavaParser()).parse('/* 🌱é */ class A {}').rootNode;
  expect(root.lastNamedChild.type).toBe('class_declaration');
  expect(root.lastNamedChild.startIndex).toBe(10);
});
