import { ELEMENT_BYTES } from '../../jdk/util/collections/collection.ts';
import { reserve } from '../../jvm/environment.ts';
import { illegalArgument } from '../../jvm/exception.ts';
import { repeatText } from '../../jdk/lang/string-operations.ts';
import { CHARACTER_TESTS, codePointsOf, type CodePointTest, foldCase } from '../../jdk/lang/unicode.ts';

export const isSpace = (char: string): boolean => CHARACTER_TESTS.Whitespace(char.charCodeAt(0));

export const everyUnit = (text: string, test: CodePointTest): boolean =>
  text.split('').every((char) => test(char.charCodeAt(0)));

/** A text of the same length, in which case does not count. */
export const folded = (text: string): string =>
  codePointsOf(text)
    .map((point) => String.fromCodePoint(foldCase(point)))
    .join('');

/** Shortens to `width`, keeping the text at `offset` in view. */
export function abbreviate(text: string, marker: string, offset: number, width: number): string {
  if (text === '' || marker === '') return width > 0 ? text.slice(0, width) : text;
  const requireRoom = (markers: number, what: string): void => {
    const least = markers * marker.length + 1;
    if (width < least) throw illegalArgument(`Minimum abbreviation ${what} is ${least}`);
  };
  const kept = width - marker.length;
  const cutEnd = (rest: string): string => (rest.length > width ? rest.slice(0, kept) + marker : rest);

  requireRoom(1, 'width');
  // What follows the offset is counted in an `int`, which can overflow.
  const start = text.length - Math.max(kept, (text.length - offset) | 0);
  if (start <= marker.length + 1) return cutEnd(text);
  requireRoom(2, 'width with offset');
  return cutEnd(marker + text.slice(start));
}

export function padding(length: number, filler: string): string {
  const unit = filler || ' ';
  return length <= 0 ? '' : repeatText(unit, Math.ceil(length / unit.length)).slice(0, length);
}

export function replaceUpTo(
  text: string,
  sought: string | null,
  replacement: string | null,
  limit = -1,
  ignoreCase = false,
): string {
  if (!sought || replacement === null) return text;
  const [haystack, needle] = ignoreCase ? [folded(text), folded(sought)] : [text, sought];
  let [result, from] = ['', 0];
  for (
    let count = 0, index = haystack.indexOf(needle);
    index >= 0 && count !== limit;
    count++, index = haystack.indexOf(needle, from)
  ) {
    reserve(2 * replacement.length);
    result += text.slice(from, index) + replacement;
    from = index + needle.length;
  }
  return result + text.slice(from);
}

/**
 * @param separatorLength The length of the separator at an index, or 0.
 * @param limit If positive, the last of that many pieces takes the rest.
 */
export function splitWhere(
  text: string,
  separatorLength: (index: number) => number,
  limit: number,
  keepsEmpty: boolean,
): string[] {
  const pieces = [];
  let from = 0;
  for (let index = 0; index < text.length;) {
    const length = separatorLength(index);
    if (length > 0 && (index > from || keepsEmpty)) {
      if (pieces.length + 1 === limit) break;
      reserve(ELEMENT_BYTES);
      pieces.push(text.slice(from, index));
    }
    index += length || 1;
    if (length > 0) from = index;
  }
  return from < text.length || (keepsEmpty && text !== '') ? [...pieces, text.slice(from)] : pieces;
}

export function textBetween(text: string, open: string | null, close = open): string | null {
  if (open === null || close === null || !text.includes(open)) return null;
  const from = text.indexOf(open) + open.length;
  const to = text.indexOf(close, from);
  return to < 0 ? null : text.slice(from, to);
}
