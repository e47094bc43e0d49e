import type { CodeToken } from '../code-node.ts';

/** A comment, a literal, dots, a word or a sign. A quote that is never closed stands alone. */
export const TOKEN =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|"""[^]*?(?:"""|$)|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\.{2,}|->|[\w$]+|\S/g;

export const isComment = (token: string): boolean => token.startsWith('//') || token.startsWith('/*');

/** Enough of a lexer to look into text that does not parse. Comments are left out. */
export function tokensOf(source: string): CodeToken[] {
  return [...source.matchAll(TOKEN)]
    .map(({ 0: text, index: from }) => ({ text, from, to: from + text.length }))
    .filter(({ text }) => !isComment(text));
}
