import { sharedKernel } from '../stream/kernel/kernel.ts';
import { encodeText } from '../stream/utf8.ts';
import { compileQuery, type SearchQuery } from './search-query.ts';

const UNICODE_ESCAPE = encodeText('\\u');
/** Characters that the source may spell with a short escape, and halves of a pair. */
const SPELLED_VARIOUSLY = /["'\\/\b\f\n\r\t\p{Surrogate}]/u;

/**
 * Gives a test that says no for most source text without a match, many times faster than that text could be decoded.
 * It looks for the longest part of the query whose bytes are certain, and for the escapes that could hide it.
 */
export function sieveFor(query: SearchQuery): (bytes: Uint8Array) => boolean {
  const kernel = sharedKernel();
  if (query.isRegex || !kernel) return () => true;
  const { ignoreCase, unicode } = compileQuery(query);
  // Under Unicode's rules, a letter's other case may differ in more than one bit. Even `k` has such a twin.
  const parts = query.text
    .split(SPELLED_VARIOUSLY)
    .flatMap((part) => (ignoreCase && unicode ? part.split(/\p{Cased}/u) : part));
  const longest = encodeText(parts.reduce((best, part) => (part.length > best.length ? part : best)));
  return (bytes) => longest.length === 0 || kernel.mayHoldAny(bytes, [longest, UNICODE_ESCAPE]);
}
