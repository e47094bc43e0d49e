import type { CodeToken } from '../code-node.ts';
import { lineAt } from '../text.ts';
import { tokensOf } from './tokens.ts';

// The parser marks what it had to skip, which is often not where the mistake is. The usual mistakes are looked for here.

export interface Cause {
  readonly message: string;
  readonly token: CodeToken;
}

/** Where the first error of a text starts; undefined if it has none. */
export type FindError = (text: string) => number | undefined;

/** How many line ends on each side of an error are tried with a semicolon. */
const NEARBY_LINE_ENDS = 2;

export function findCause(source: string, errorOffset: number, findError: FindError): Cause | undefined {
  const tokens = tokensOf(source);
  return (
    strayQuote(tokens) ?? unclosedBrace(source, tokens) ?? missingSemicolon(source, tokens, errorOffset, findError)
  );
}

function strayQuote(tokens: readonly CodeToken[]): Cause | undefined {
  const token = tokens.find(({ text }) => /^["'“”‘’]$/.test(text));
  if (!token) return undefined;
  return { token, message: /["']/.test(token.text) ? 'This quote is not closed' : 'Quotes must be straight ones' };
}

/** It blames the first brace whose partner is indented less, or else the last that has none. */
function unclosedBrace(source: string, tokens: readonly CodeToken[]): Cause | undefined {
  const indentOf = ({ from }: CodeToken): number =>
    source.slice(source.lastIndexOf('\n', from) + 1, from + 1).search(/\S/);
  const startsLine = ({ from }: CodeToken): boolean => /\n[ \t]*$/.test(source.slice(Math.max(0, from - 80), from));
  const open: CodeToken[] = [];
  let misaligned: CodeToken | undefined;
  for (const token of tokens) {
    if (token.text === '{') open.push(token);
    const opener = token.text === '}' ? open.pop() : undefined;
    if (opener && startsLine(token) && indentOf(token) < indentOf(opener)) misaligned ??= opener;
  }
  const last = open.at(-1);
  return last && { token: misaligned ?? last, message: 'This "{" is never closed' };
}

/** The line end at which a semicolon takes the first error furthest away, if one takes it to a later line. */
function missingSemicolon(
  source: string,
  tokens: readonly CodeToken[],
  errorOffset: number,
  findError: FindError,
): Cause | undefined {
  const endsLine = (token: CodeToken, index: number): boolean =>
    source.slice(token.to, tokens[index + 1]?.from).includes('\n');
  const ends = tokens.filter((token, index) => /[\w$)\]"']$/.test(token.text) && endsLine(token, index));
  const nearby = [
    ...ends.filter(({ to }) => to <= errorOffset).slice(-NEARBY_LINE_ENDS),
    ...ends.filter(({ to }) => to > errorOffset).slice(0, NEARBY_LINE_ENDS),
  ];
  const trials = nearby.map((token) => ({
    token,
    reached: findError(`${source.slice(0, token.to)};${source.slice(token.to)}`) ?? Infinity,
  }));
  const best = trials.find(({ reached }) => trials.every((other) => other.reached <= reached));
  if (!best || best.reached <= best.token.to + 1) return undefined;
  const helps = best.reached === Infinity || lineAt(source, best.reached - 1) > lineAt(source, errorOffset);
  return helps ? { token: best.token, message: 'A ";" is missing here' } : undefined;
}
