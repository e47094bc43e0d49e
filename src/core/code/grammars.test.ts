import { expect, test } from 'vitest';
import { loadParser } from './grammars.ts';

test.each(['java', 'kotlin'] as const)('the %s grammar counts UTF-16 units', async (language) => {
  const root = (await loadParser(language)).parse('/* 🌱é */ class A {}').rootNode;
  expect(root.lastNamedChild.type).toBe('class_declaration');
  expect(root.lastNamedChild.startIndex).toBe(10);
});
