import { JArray } from './array.ts';
import { platform, reserve, spend } from './environment.ts';
import { JavaException } from './exception.ts';
import type { JRef } from './object.ts';
import { BYTE, CHAR } from './primitives.ts';
import { javaToString, requireNonNull } from './values.ts';

/** A `byte[]` argument. */
export type Bytes = JArray<number> | null;
/** A `char[]` argument. */
export type Chars = JArray<number> | null;

const UNITS_PER_CALL = 8192;

/** The string of some UTF-16 units, however many. */
export function textOfUnits(units: readonly number[] | Uint16Array | Uint8Array, from = 0, to = units.length): string {
  reserve(2 * (to - from));
  spend(2 * (to - from));
  let text = '';
  for (let start = from; start < to; start += UNITS_PER_CALL) {
    text += String.fromCharCode.apply(null, units.slice(start, Math.min(to, start + UNITS_PER_CALL)) as number[]);
  }
  return text;
}

/** As `String.toCharArray`. */
export function charArrayOf(text: string): JArray<number> {
  reserve(8 * text.length);
  spend(8 * text.length);
  return new JArray(
    CHAR,
    Array.from({ length: text.length }, (_, index) => text.charCodeAt(index)),
  );
}

/** The text of a `CharSequence`. @throws NullPointerException for null. */
export function textOf(sequence: JRef): string {
  return typeof sequence === 'string' ? sequence : javaToString(requireNonNull(sequence));
}

export function byteArrayOf(bytes: Uint8Array): JArray<number> {
  reserve(8 * bytes.length);
  return new JArray(BYTE, Array.from(new Int8Array(bytes.buffer, bytes.byteOffset, bytes.length)));
}

/** A copy of a `byte[]`, or of part of one. @throws NullPointerException for null. */
export function bytesOf(array: JArray<number> | null, from = 0, to?: number): Uint8Array {
  const bytes = new Uint8Array(requireNonNull(array).items.slice(from, to));
  reserve(bytes.length);
  return bytes;
}

export function stringIndexOutOfBounds(message: string): JavaException {
  return new JavaException('java.lang.StringIndexOutOfBoundsException', message);
}

/** The message for a range that does not fit. `older` is JDK 17's, which differs from method to method. */
export function rangeMessage(older: string, from: number, to: number | string, length: number): string {
  return platform().uniformRangeMessages ? `Range [${from}, ${to}) out of bounds for length ${length}` : older;
}

/** As `String.substring`. */
export function substring(text: string, from: number, to = text.length): string {
  if (from < 0 || from > to || to > text.length)
    throw stringIndexOutOfBounds(
      rangeMessage(`begin ${from}, end ${to}, length ${text.length}`, from, to, text.length),
    );
  return text.slice(from, to);
}
