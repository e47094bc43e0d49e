import { platform, reserve, spend } from '../../jvm/environment.ts';
import { illegalArgument, indexOutOfBounds } from '../../jvm/exception.ts';
import { rangeMessage, stringIndexOutOfBounds, type Chars } from '../../jvm/text.ts';
import { requireNonNull } from '../../jvm/values.ts';
import { itemsOf } from '../member-tables.ts';
import { joinTexts } from '../util/collections/collection.ts';
import { CHARACTER_TESTS, codePointBefore, codePointsOf, unitCountOf } from './unicode.ts';

const isWhitespace = CHARACTER_TESTS.Whitespace;

/** Checks an index as `String.charAt` does. */
export function checkCharIndex(text: string, index: number): number {
  if (index >= 0 && index < text.length) return index;
  // The JVM keeps text beyond Latin-1 in another form, with its own wording.
  if (platform().uniformRangeMessages || /[\u0100-\uffff]/.test(text)) return checkUnitIndex(index, text.length);
  throw stringIndexOutOfBounds(`String index out of range: ${index}`);
}

export function checkUnitIndex(index: number, length: number): number {
  if (index >= 0 && index < length) return index;
  throw stringIndexOutOfBounds(
    platform().uniformRangeMessages
      ? `Index ${index} out of bounds for length ${length}`
      : `index ${index}, length ${length}`,
  );
}

/** The end of a stretch of an array that a string is made from. */
export function checkedEnd(offset: number, count: number, length: number): number {
  if (offset < 0 || count < 0 || offset + count > length)
    throw stringIndexOutOfBounds(
      rangeMessage(`offset ${offset}, count ${count}, length ${length}`, offset, `${offset} + ${count}`, length),
    );
  return offset + count;
}

export function copyChars(text: string, target: Chars, offset: number): void {
  const items = itemsOf(target);
  checkedEnd(offset, text.length, items.length);
  for (let index = 0; index < text.length; index++) items[offset + index] = text.charCodeAt(index);
}

export function countCodePoints(text: string, from: number, to: number): number {
  if (from < 0 || from > to || to > text.length) throw indexOutOfBounds();
  return codePointsOf(text.slice(from, to)).length;
}

export function offsetByCodePoints(text: string, start: number, count: number): number {
  if (start < 0 || start > text.length) throw indexOutOfBounds();
  let index = start;
  for (let step = 0; step < Math.abs(count); step++) {
    if (index === (count > 0 ? text.length : 0)) throw indexOutOfBounds();
    index += count > 0 ? unitCountOf(text.codePointAt(index) as number) : -unitCountOf(codePointBefore(text, index));
  }
  spend(Math.abs(count));
  return index;
}

export function indexOfText(text: string, sought: string | null, from = 0): number {
  const index = text.indexOf(requireNonNull(sought), from);
  spend(Math.max(0, (index < 0 ? text.length : index) - from) / 64);
  return index;
}

export function lastIndexOfText(text: string, sought: string | null, from = text.length): number {
  const index = text.lastIndexOf(requireNonNull(sought), from);
  spend((text.length - index) / 64);
  return from < 0 ? -1 : index;
}

export function stripStart(text: string, isStripped = isWhitespace): string {
  let from = 0;
  while (from < text.length && isStripped(text.charCodeAt(from))) from++;
  return text.slice(from);
}

export function stripEnd(text: string, isStripped = isWhitespace): string {
  let to = text.length;
  while (to > 0 && isStripped(text.charCodeAt(to - 1))) to--;
  return text.slice(0, to);
}

export function stripText(text: string, isStripped = isWhitespace): string {
  return stripEnd(stripStart(text, isStripped), isStripped);
}

/** As `String.replace(CharSequence, CharSequence)`. */
export function replaceText(text: string, target: string, replacement: string): string {
  reserve(2 * text.length);
  return text.replaceAll(target, () => {
    reserve(2 * replacement.length);
    return replacement;
  });
}

export function repeatText(text: string, count: number): string {
  if (count < 0) throw illegalArgument(`count is negative: ${count}`);
  reserve(2 * text.length * count);
  return text.repeat(count);
}

/** As `String.lines`. */
export function linesOf(text: string): string[] {
  reserve(2 * text.length);
  const lines = text.split(/\r\n|[\r\n]/);
  return lines.at(-1) === '' ? lines.slice(0, -1) : lines;
}

const indentationOf = (line: string): number => line.length - stripStart(line).length;

export function indentText(text: string, count: number): string {
  const shift = (line: string): string =>
    count >= 0 ? repeatText(' ', count) + line : line.slice(Math.min(-count, indentationOf(line)));
  return joinTexts(linesOf(text), (line) => `${shift(line)}\n`, '');
}

export function stripIndent(text: string): string {
  const lines = text.split(/\r\n|[\r\n]/);
  const significant = lines.filter((line, index) => index === lines.length - 1 || stripStart(line) !== '');
  const common = significant.reduce((least, line) => Math.min(least, indentationOf(line)), Infinity);
  return joinTexts(lines, (line) => stripEnd(line.slice(common)), '\n');
}

const ESCAPES = new Map(
  Object.entries({
    b: '\b',
    f: '\f',
    n: '\n',
    r: '\r',
    s: ' ',
    t: '\t',
    "'": "'",
    '"': '"',
    '\\': '\\',
    '\n': '',
    '\r': '',
    '\r\n': '',
  }),
);

export function translateEscapes(text: string): string {
  reserve(2 * text.length);
  return text.replace(/\\([0-3][0-7]{0,2}|[4-7][0-7]?|\r\n|.|$)/gs, (_, escape: string) => {
    const translated = /^[0-7]/.test(escape) ? String.fromCharCode(parseInt(escape, 8)) : ESCAPES.get(escape);
    if (translated !== undefined) return translated;
    const character = escape || '\0';
    throw illegalArgument(
      `Invalid escape sequence: \\${character} \\\\u${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`,
    );
  });
}
