// Finding places in masked code, in which no comment or string can be mistaken for syntax.

export interface Span {
  readonly from: number;
  readonly to: number;
}

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '{': '}', '[': ']' };

const LONGEST_LINK = 200;

/** The offset just past the bracket that closes the one at `open`. */
export function pastClosing(masked: string, open: number): number {
  let depth = 0;
  for (let at = open; at < masked.length; at++) {
    if (masked[at] === masked[open]) depth++;
    if (masked[at] === CLOSERS[masked[open]] && --depth === 0) return at + 1;
  }
  return masked.length;
}

/** The first pair of braces from `start` on, braces included. */
export function bracesAfter(masked: string, start: number): Span | undefined {
  const from = masked.indexOf('{', start);
  return from < 0 ? undefined : { from, to: pastClosing(masked, from) };
}

/** Every match of a global pattern within a span, with its offsets in the whole text. */
export function matchesIn(
  masked: string,
  pattern: RegExp,
  { from, to }: Span = { from: 0, to: masked.length },
): (Span & { groups: string[] })[] {
  return [...masked.slice(from, to).matchAll(pattern)].map((match) => ({
    from: from + match.index,
    to: from + match.index + match[0].length,
    groups: match.slice(1),
  }));
}

/** What to put between two statements at `offset`: a line break and the line's indentation if code starts there, else a space. */
export function separatorAt(text: string, offset: number): string {
  const before = text.slice(text.lastIndexOf('\n', offset - 1) + 1, offset);
  return before.trim() === '' ? `\n${before}` : ' ';
}

export const escapeRegExp = (text: string): string => text.replace(/[$.*?[\]]/g, '\\$&');

/** The offset of the bracket that the one at `close` closes. */
function opening(masked: string, close: number, closer = masked[close]): number {
  let depth = 1;
  for (let at = close - 1; at >= 0; at--) {
    if (masked[at] === closer) depth++;
    if (CLOSERS[masked[at]] === closer && --depth === 0) return at;
  }
  return -1;
}

/** The innermost block that holds an offset. */
export function bracesAround(masked: string, offset: number): Span | undefined {
  const from = opening(masked, offset, '}');
  return from < 0 ? undefined : bracesAfter(masked, from);
}

/** Where a chain of names, calls and indexes starts, such as `a.get("b")[0]`, given where it ends. */
export function startOfChain(masked: string, end: number): number {
  let from = end;
  while (from > 0) {
    const link = /(?:[\w`]+|(?:\?|!!)?\s*\.)$/.exec(masked.slice(Math.max(0, from - LONGEST_LINK), from));
    if (link) from -= link[0].length;
    else if (')]'.includes(masked[from - 1])) from = Math.max(0, opening(masked, from - 1));
    else break;
  }
  return from;
}
