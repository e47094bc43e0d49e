const UNESCAPED: Readonly<Record<string, string>> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' };
/** The others are added when they first come up. */
const ESCAPED: Record<string, string> = {
  '"': '\\"',
  '\\': '\\\\',
  '\b': '\\b',
  '\f': '\\f',
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
};

// `[^ -\uffff]` is the control characters.
const NEEDS_ESCAPE = /["\\\u2028\u2029]|[^ -\uffff]/g;
const NEEDS_HTML_SAFE_ESCAPE = /["\\\u2028\u2029<>&=']|[^ -\uffff]/g;

/** The value of a string's content, whose escapes the reader has checked. */
export function unescapeContent(content: string): string {
  let value = '';
  let from = 0;
  for (let at = content.indexOf('\\'); at >= 0; at = content.indexOf('\\', from)) {
    const letter = content.charAt(at + 1);
    value += content.slice(from, at);
    from = at + (letter === 'u' ? 6 : 2);
    value +=
      letter === 'u' ? String.fromCharCode(parseInt(content.slice(at + 2, from), 16)) : (UNESCAPED[letter] ?? letter);
  }
  return value + content.slice(from);
}

/** A string in quotes, escaped as Gson escapes it. */
export function quoteString(value: string, htmlSafe = false): string {
  const needsEscape = htmlSafe ? NEEDS_HTML_SAFE_ESCAPE : NEEDS_ESCAPE;
  // `replace` with a function costs several times as much as this loop, most of all where nothing matches.
  let quoted = '"';
  let from = 0;
  for (needsEscape.lastIndex = 0; needsEscape.test(value); from = needsEscape.lastIndex) {
    const at = needsEscape.lastIndex - 1;
    quoted += value.slice(from, at) + (ESCAPED[value[at]] ??= unicodeEscape(value[at]));
  }
  return `${quoted}${value.slice(from)}"`;
}

export function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
