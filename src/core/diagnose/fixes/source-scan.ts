// Finding places in masked code, in which no comment or string can be mistaken for syntax.

export interface Span {
  readonly from: number;
  readonly to: number;
}

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '{': '}', '[': ']' };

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

export const escapeName = (name: string): string => name.replaceAll('$', '\\$');
