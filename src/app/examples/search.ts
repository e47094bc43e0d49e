import type { Example } from './example.ts';

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}_]+/gu) ?? [];

/**
 * The examples that have every word of the query. A pasted exception has words that no example has, so it finds those
 * whose title it contains.
 */
export function searchExamples(examples: readonly Example[], query: string): Example[] {
  const asked = wordsOf(query);
  return examples.filter(({ title, watch, keywords, language }) => {
    const text = `${title} ${watch} ${keywords} ${language}`.toLowerCase();
    return asked.every((word) => text.includes(word)) || asked.join(' ').includes(wordsOf(title).join(' '));
  });
}
