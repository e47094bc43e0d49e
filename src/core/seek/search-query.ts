export interface SearchQuery {
  readonly text: string;
  readonly matchesCase: boolean;
  readonly isRegex: boolean;
  readonly within: 'all' | 'names' | 'values';
}

/** @throws SyntaxError for a bad regular expression. */
export function compileQuery({ text, matchesCase, isRegex }: SearchQuery): RegExp {
  const flags = matchesCase ? 'g' : 'gi';
  if (!isRegex) {
    // ASCII needs no Unicode rules, and is found twice as fast without them.
    const isAscii = /^[ -~]*$/.test(text);
    return new RegExp(text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), isAscii ? flags : `${flags}u`);
  }
  try {
    return new RegExp(text, `${flags}u`);
  } catch {
    // The Unicode syntax refuses needless escapes such as `\-`, which people do write.
    return new RegExp(text, flags);
  }
}
