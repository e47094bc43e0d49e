/** One step down from a container: a member's name, or an element's index. */
export type PathKey = string | number;

/** A name that RFC 9535 allows after a dot. */
const SHORTHAND = /^[A-Za-z_\u{80}-\u{D7FF}\u{E000}-\u{10FFFF}][\w\u{80}-\u{D7FF}\u{E000}-\u{10FFFF}]*$/u;
/** Spaces and invisible characters are legal after a dot, but nobody could tell that they are there. */
const INVISIBLE = /[\p{Z}\p{Cc}\p{Cf}]/u;
// With the `u` flag, the surrogate range matches only a half that stands alone.
// eslint-disable-next-line no-control-regex
const NEEDS_ESCAPE = /['\\\u0000-\u001f\ud800-\udfff]/gu;
const SHORT_ESCAPES = new Map([
  ["'", "\\'"],
  ['\\', '\\\\'],
  ['\b', '\\b'],
  ['\f', '\\f'],
  ['\n', '\\n'],
  ['\r', '\\r'],
  ['\t', '\\t'],
]);

export function unicodeEscape(char: string): string {
  return `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** `[3]` or `['name']`, as in a normalized path. */
export function normalizedStep(key: PathKey): string {
  if (typeof key === 'number') return `[${key}]`;
  return `['${key.replace(NEEDS_ESCAPE, (char) => SHORT_ESCAPES.get(char) ?? unicodeEscape(char))}']`;
}

/** `.name` where the name allows it, else as in a normalized path. */
export function dottedStep(key: PathKey): string {
  return typeof key === 'string' && SHORTHAND.test(key) && !INVISIBLE.test(key) ? `.${key}` : normalizedStep(key);
}

/** The normalized path of RFC 9535: `$['rows'][3]['id']`. */
export function normalizedPath(keys: readonly PathKey[]): string {
  return `$${keys.map(normalizedStep).join('')}`;
}

/** The path as people write it: `$.rows[3]['first name']`. */
export function dottedPath(keys: readonly PathKey[]): string {
  return `$${keys.map(dottedStep).join('')}`;
}

/** The dotted path with `[*]` for every index, which selects the same member of every element. */
export function wildcardPath(keys: readonly PathKey[]): string {
  return `$${keys.map((key) => (typeof key === 'number' ? '[*]' : dottedStep(key))).join('')}`;
}
