import { APOSTROPHE, QUOTE } from '../stream/ascii.ts';
import { type ByteRange, type ByteSource, readInto, readRange } from '../stream/byte-source.ts';
import { unescapeContent } from '../stream/escapes.ts';
import { type Fault, untilFault } from '../stream/fault.ts';
import type { Checkpoint } from '../stream/reader-options.ts';
import { TokenStream } from '../stream/token-stream.ts';
import { decodeText } from '../stream/utf8.ts';
import { MAX_WHOLE_STRING_BYTES } from './limits.ts';
import { compileQuery, type SearchQuery } from './search-query.ts';
import { sieveFor } from './sieve.ts';
import type { Reading } from './sparse-index.ts';
import { byteOffsetFinder, wholeEscapesLength } from './string-bytes.ts';
import { isClosing, isOpening } from './token-cursor.ts';

export interface SearchOptions extends Reading {
  /** Told of each match, in order, with the bytes that spell it. */
  readonly onMatch: (from: number, to: number) => void;
  /** Called every so often, whether or not anything was found. */
  readonly onAdvance?: () => void;
  /** How much is looked at in one go. A longer string is searched in windows that overlap by a quarter of it. */
  readonly stretchBytes?: number;
  /** A regular expression is tried on a string up to this size as a whole. */
  readonly wholeStringBytes?: number;
}

const STRETCH_BYTES = 64 * 1024;
/** Characters that the source may spell with a backslash and one letter. */
const HAS_SHORT_ESCAPE = /["\\/\b\f\n\r\t]/;

/**
 * Finds text in the values of names and scalars, however the source spells them.
 * @returns the fault at which the search had to stop, if any.
 */
export function search(source: ByteSource, query: SearchQuery, options: SearchOptions): Fault | undefined {
  const { lenient, lines, stretchBytes = STRETCH_BYTES } = options;
  const searcher = new Searcher(source, query, { ...options, stretchBytes });
  const scout = new TokenStream(source, { lenient, lines });
  for (let hasMore = true; hasMore;) {
    const start = scout.checkpoint();
    const fault = untilFault(() => (hasMore = scout.advanceTo(start.byteOffset + stretchBytes)));
    searcher.searchStretch(start, scout.byteOffset, scout.tokenCount);
    if (fault) return fault;
    options.onAdvance?.();
  }
  return undefined;
}

const unescaped = (text: string): string => (text.includes('\\') ? unescapeContent(text) : text);
const isQuote = (byte: number): boolean => byte === QUOTE || byte === APOSTROPHE;

class Searcher {
  readonly #pattern: RegExp;
  readonly #mayMatch: (bytes: Uint8Array) => boolean;
  /** Holds the stretch or window that is being searched. */
  readonly #buffer: Uint8Array;
  readonly #hasEndAnchor: boolean;
  #lastMatchTo = 0;

  constructor(
    private readonly source: ByteSource,
    private readonly query: SearchQuery,
    private readonly options: SearchOptions & { readonly stretchBytes: number },
  ) {
    this.#pattern = compileQuery(query);
    this.#hasEndAnchor = this.#pattern.source.replace(/\\[^]/g, '').includes('$');
    this.#mayMatch = sieveFor(query);
    this.#buffer = new Uint8Array(2 * options.stretchBytes);
  }

  /** Searches the whole tokens from a checkpoint up to an offset and a token count. */
  searchStretch(start: Checkpoint, to: number, tokenCount: number): void {
    const { lenient, lines } = this.options;
    const { byteOffset: from } = start;
    // Only the last token can reach further than the buffer does.
    const bytes = this.#read(from, to);
    const heldTo = from + bytes.length;
    if (heldTo === to && !this.#mayMatch(bytes)) return;
    const text = decodeText(bytes);
    if (heldTo === to && this.#rulesOut(text)) return;

    const isAscii = text.length === bytes.length;
    const stream = new TokenStream(this.source, { lenient, lines, from: start });
    while (stream.tokenCount < tokenCount) {
      const kind = stream.skipToken();
      if (isOpening(kind) || isClosing(kind) || this.query.within === (kind === 'NAME' ? 'values' : 'names')) continue;
      const { tokenFrom, tokenTo } = stream;
      const firstByte =
        tokenFrom < heldTo
          ? bytes[tokenFrom - from]
          : readRange(this.source, { from: tokenFrom, to: tokenFrom + 1 })[0];
      const quoteBytes = isQuote(firstByte) ? 1 : 0;
      if (tokenTo > heldTo) {
        this.#searchLong({ from: tokenFrom + quoteBytes, to: tokenTo - quoteBytes });
        continue;
      }
      const first = tokenFrom + quoteBytes - from;
      const end = tokenTo - quoteBytes - from;
      const value = unescaped(isAscii ? text.slice(first, end) : decodeText(bytes, first, end));
      if (!this.#occursIn(value)) continue;
      // `^$` finds an empty string, of which there is nothing to mark but its quotes.
      if (value === '') this.options.onMatch(tokenFrom, tokenTo);
      else this.#reportMatches(value, 0, bytes.subarray(first, end), from + first, Infinity);
    }
  }

  #read(from: number, to: number): Uint8Array {
    return readInto(this.#buffer.subarray(0, to - from), this.source, from);
  }

  /** Plain text that is in a token is also in the stretch as a whole, and one look at that is far quicker. */
  #rulesOut(stretch: string): boolean {
    // A backslash in a lenient comment starts no escape, and would hide the text after it.
    if (this.query.isRegex || (this.options.lenient && stretch.includes('\\'))) return false;
    const escapesMatter = HAS_SHORT_ESCAPE.test(this.query.text) || stretch.includes('\\u');
    return !this.#occursIn(escapesMatter ? unescaped(stretch) : stretch);
  }

  #occursIn(text: string): boolean {
    this.#pattern.lastIndex = 0;
    return this.#pattern.test(text);
  }

  /** Each window has an overlap at both ends, so that a match near its edge still sees what stands around it. */
  #searchLong(content: ByteRange): void {
    const { wholeStringBytes = MAX_WHOLE_STRING_BYTES } = this.options;
    if (this.query.isRegex && content.to - content.from <= wholeStringBytes) {
      const bytes = readRange(this.source, content);
      return this.#reportMatches(unescaped(decodeText(bytes)), 0, bytes, content.from, Infinity);
    }
    const overlapBytes = Math.ceil(this.options.stretchBytes / 4);
    let searchedTo = content.from;
    for (let from = content.from; searchedTo < content.to;) {
      const held = this.#read(from, content.to);
      const cutBefore = (length: number): number => wholeEscapesLength(held.subarray(0, length));
      const bytes = held.subarray(0, cutBefore(held.length));
      const ownLength = from + held.length === content.to ? held.length : cutBefore(held.length - overlapBytes);
      if (this.#mayMatch(bytes)) {
        const passedChars = unescaped(decodeText(bytes, 0, searchedTo - from)).length;
        this.#reportMatches(unescaped(decodeText(bytes)), passedChars, bytes, from, ownLength);
      }
      searchedTo = Math.max(this.#lastMatchTo, from + ownLength);
      from += cutBefore(held.length - 2 * overlapBytes);
      this.options.onAdvance?.();
    }
  }

  /**
   * Reports the matches in a value, from a character on, that start in the first `ownLength` bytes of its source.
   * An empty match is none.
   */
  #reportMatches(value: string, firstChar: number, bytes: Uint8Array, bytesFrom: number, ownLength: number): void {
    const pattern = this.#pattern;
    const byteOffsetOf = byteOffsetFinder(bytes);
    pattern.lastIndex = firstChar;
    for (let match = pattern.exec(value); match; match = pattern.exec(value)) {
      if (match[0] === '') {
        pattern.lastIndex += (value.codePointAt(match.index) ?? 0) > 0xffff ? 2 : 1;
        continue;
      }
      const from = byteOffsetOf(match.index);
      // The end of a window is not the end of its string, and must not pass for `$`.
      const isAtFalseEnd = ownLength < bytes.length && pattern.lastIndex === value.length && this.#hasEndAnchor;
      if (from >= ownLength || isAtFalseEnd) return;
      this.#lastMatchTo = bytesFrom + byteOffsetOf(pattern.lastIndex);
      this.options.onMatch(bytesFrom + from, this.#lastMatchTo);
    }
  }
}
