import { RE2JS, RE2JSSyntaxException } from 're2js';
import { PathLimitError } from './errors.ts';
import { toRe2 } from './i-regexp-syntax.ts';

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

function compile(pattern: string): RE2JS | undefined {
  if (pattern.length > MAX_PATTERN_LENGTH) throw tooLarge();
  const translated = toRe2(pattern);
  if (translated === undefined) return undefined;
  try {
    return RE2JS.compile(translated);
  } catch (error) {
    if (!(error instanceof RE2JSSyntaxException)) throw error;
    if (/repeat count|too large|too deeply/.test(error.message)) throw tooLarge();
    return undefined;
  }
}

function tooLarge(): PathLimitError {
  return new PathLimitError(
    'The regular expression is too large: it may have 10,000 characters, and repeat a part 1,000 times at most',
  );
}
