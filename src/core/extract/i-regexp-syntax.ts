import { filterParts, type PathQuery } from './query.ts';

// The pieces of I-Regexp (RFC 9485).
const CATEGORY = String.raw`\\[pP]\{(?:L[lmotu]?|M[cen]?|N[dlo]?|P[cdefios]?|Z[lps]?|S[ckmo]?|C[cfno]?)\}`;
const ESCAPE = String.raw`\\[()*+\-.?[\\\]^nrt{|}]`;
const CLASS_CHAR = String.raw`(?:[^\-[\\\]]|${ESCAPE})`;
const CLASS_ITEM = `(?:${CLASS_CHAR}(?:-${CLASS_CHAR})?|${CATEGORY})`;
const CLASS = String.raw`\[(?:\^|(?!\^))(?:-|${CLASS_ITEM})${CLASS_ITEM}*-?\]`;
const ATOM = String.raw`[^()*+?[\\\]{|}]|${ESCAPE}|${CATEGORY}|${CLASS}|\)`;
const QUANTIFIER = String.raw`[*+?]|\{\d+(?:,\d*)?\}`;
const PIECE = new RegExp(`(${ATOM})(${QUANTIFIER})?|[(|]`, 'guy');

/** The pattern in RE2's syntax, or undefined if it is no I-Regexp. */
export function toRe2(pattern: string): string | undefined {
  let translated = '';
  let length = 0;
  let openGroups = 0;
  for (const [piece, atom, quantifier = ''] of pattern.matchAll(PIECE)) {
    const [least, most] = quantifier.match(/\d+/g) ?? [];
    if (Number(least) > Number(most)) return undefined;
    if (piece === '(') openGroups++;
    if (atom === ')' && --openGroups < 0) return undefined;
    length += piece.length;
    // RE2 takes a count with a leading zero for plain text.
    const repeat = quantifier.replace(/\d+/g, (count) => String(BigInt(count)));
    if (piece === '(') translated += '(?:';
    else translated += (atom === '.' ? '[^\\n\\r]' : (atom ?? piece)) + repeat;
  }
  return length === pattern.length && openGroups === 0 ? translated : undefined;
}

/** The RFC lets an invalid pattern match nothing in silence. This says so, for the first one written in a query. */
export function patternWarning({ segments }: PathQuery): string | undefined {
  const invalid = filterParts(segments)
    .map((part) => ('pattern' in part && part.pattern.kind === 'literal' ? part.pattern.value : undefined))
    .find((pattern) => typeof pattern === 'string' && toRe2(pattern) === undefined);
  if (typeof invalid !== 'string') return undefined;
  return (
    `The pattern ${invalid} is not valid I-Regexp, so it matches nothing. ` +
    'I-Regexp has no \\d, \\w, \\s, flags, look-around or lazy repeats; write [0-9] for \\d.'
  );
}
