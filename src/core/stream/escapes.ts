const UNESCAPED: Readonly<Record<string, string>> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' };
const ESCAPED: Readonly<Record<string, string>> = {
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
  return `"${value.replace(htmlSafe ? NEEDS_HTML_SAFE_ESCAPE : NEEDS_ESCAPE, escapeCharacter)}"`;
}

function escapeCharacter(character: string): string {
  return ESCAPED[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
