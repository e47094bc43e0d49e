// Small pieces of wording that the core, the command line and the page share.

export const LINE_CHARS = 160;

/** Ends a longer text with an ellipsis, and never inside a surrogate pair. */
export function cut(text: string, maxChars = LINE_CHARS): string {
  return text.length > maxChars ? `${text.slice(0, maxChars).replace(/[\ud800-\udbff]$/, '')}…` : text;
}

export const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** A whole number with commas. `toLocaleString` would take tens of milliseconds on its first call. */
export const formatCount = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

/** Such as "1 token" and "29,573 tokens". */
export const countOf = (count: number, one: string, many = `${one}s`): string =>
  `${formatCount(count)} ${count === 1 ? one : many}`;

/** A path without its folders, whichever way its slashes lean. */
export const baseName = (path: string): string => path.replace(/^.*[\\/]/, '');

/** What stands before a name's last dot; empty if it has none. */
export const qualifierOf = (name: string): string => name.slice(0, Math.max(0, name.lastIndexOf('.')));

export const unqualified = (name: string): string => name.slice(name.lastIndexOf('.') + 1);

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
