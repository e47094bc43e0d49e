import { RE2JS, RE2JSSyntaxException } from 're2js';
import { PathLimitError } from './errors.ts';

// The pieces of I-Regexp (RFC 9485).
const CATEGORY = String.raw`\\[pP]\{(?:L[lmotu]?|M[cen]?|N[dlo]?|P[cdefios]?|Z[lps]?|S[ckmo]?|C[cfno]?)\}`;
const ESCAPE = String.raw`\\[()*+\-.?[\\\]^nrt{|}]`;
const CLASS_CHAR = String.raw`(?:[^\-[\\\]]|${ESCAPE})`;
const CLASS_ITEM = `(?:${CLASS_CHAR}(?:-${CLASS_CHAR})?|${CATEGORY})`;
const CLASS = String.raw`\[(?:\^|(?!\^))(?:-|${CLASS_ITEM})${CLASS_ITEM}*-?\]`;
const ATOM = String.raw`[^()*+?[\\\]{|}]|${ESCAPE}|${CATEGORY}|${CLASS}|\)`;
const QUANTIFIER = String.raw`[*+?]|\{\d+(?:,\d*)?\}`;
const PIECE = new RegExp(`(${ATOM})(${QUANTIFIER})?|[(|]`, 'guy');

const MAX_CACHED = 256;
const MAX_PATTERN_LENGTH = 10_000;
const compiled = new Map<string, RE2JS | undefined>();

/**
 * Tests `text` against an I-Regexp, in time linear in its length, so that no pattern can hang a run. As RFC 9535 asks,
 * an invalid pattern matches nothing.
 * @throws PathLimitError for a valid pattern that is too large.
 */
export function testPattern(pattern: string, text: string, extent: 'match' | 'search'): boolean {
  if (!compiled.has(pattern)) {
    if (compiled.size >= MAX_CACHED) compiled.clear();
    compiled.set(pattern, compile(pattern));
  }
  const regexp = compiled.get(pattern);
  if (!regexp) return false;
  return extent === 'match' ? regexp.testExact(text) : regexp.test(text);
}

export function isValidPattern(pattern: string): boolean {
  return compile(pattern) !== undefined;
}

function compile(pattern: string): RE2JS | undefined {
  if (pattern.length > MAX_PATTERN_LENGTH) throw tooLarge();
  const translated = translate(pattern);
  if (translated === undefined) return undefined;
  try {
    return RE2JS.compile(translated);
  } catch (error) {
    if (!(error instanceof RE2JSSyntaxException)) throw error;
    if (/repeat count|too large|too deeply/.test(error.message)) throw tooLarge();
    return undefined;
  }
}

/** The pattern in RE2's syntax, or undefined if it has a piece that I-Regexp lacks. */
function translate(pattern: string): string | undefined {
  let translated = '';
  let length = 0;
  for (const [piece, atom, quantifier = ''] of pattern.matchAll(PIECE)) {
    const [least, most] = quantifier.match(/\d+/g) ?? [];
    if (Number(least) > Number(most)) return undefined;
    length += piece.length;
    // RE2 takes a count with a leading zero for plain text.
    const repeat = quantifier.replace(/\d+/g, (count) => String(BigInt(count)));
    if (piece === '(') translated += '(?:';
    else translated += (atom === '.' ? '[^\\n\\r]' : (atom ?? piece)) + repeat;
  }
  return length === pattern.length ? translated : undefined;
}

function tooLarge(): PathLimitError {
  return new PathLimitError(
    'The regular expression is too large: it may have 10,000 characters, and repeat a part 1,000 times at most',
  );
}
