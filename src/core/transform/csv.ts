/** What a spreadsheet may take for the start of a formula, full-width forms and leading space included. */
const FORMULA_START = /^(?:[\t\r\n]|\s*[-+=@\uff0b\uff0d\uff1d\uff20])/;
const LONE_SURROGATE = /\p{Surrogate}/gu;
/** Some spreadsheets split at semicolons or tabs, whatever the file's name. */
const NEEDS_QUOTES = /[",;\t\r\n]/;

const quoted = (text: string): string => `"${text.replaceAll('"', '""')}"`;

/** A cell for text that is not the user's string: a number, a path or compact JSON. */
export function plainCell(text: string): string {
  return NEEDS_QUOTES.test(text) ? quoted(text) : text;
}

/** A cell for the user's text. It gets an apostrophe first if a spreadsheet would otherwise run it as a formula. */
export function textCell(text: string): string {
  // UTF-8 has no bytes for half a pair, so it keeps its JSON escape.
  const spelled = text.replace(LONE_SURROGATE, (half) => JSON.stringify(half).slice(1, -1));
  if (FORMULA_START.test(spelled)) return quoted(`'${spelled}`);
  return spelled === '' ? '""' : plainCell(spelled);
}
