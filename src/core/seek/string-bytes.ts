import { BACKSLASH, LOWER_U } from '../stream/ascii.ts';
import { sequenceLength, wholeCharactersLength } from '../stream/utf8.ts';

const UNICODE_ESCAPE_BYTES = 6;

const escapeLength = (letter: number | undefined): number => (letter === LOWER_U ? UNICODE_ESCAPE_BYTES : 2);

/** The length of part of a string's source, less a character or escape that is cut off at its end. */
export function wholeEscapesLength(bytes: Uint8Array): number {
  const tailFrom = Math.max(0, bytes.length - UNICODE_ESCAPE_BYTES);
  const last = tailFrom + bytes.subarray(tailFrom).lastIndexOf(BACKSLASH);
  if (last >= tailFrom) {
    let first = last;
    while (bytes[first - 1] === BACKSLASH) first--;
    const startsEscape = (last - first) % 2 === 0;
    if (startsEscape && last + escapeLength(bytes[last + 1]) > bytes.length) return last;
  }
  return wholeCharactersLength(bytes);
}

/** Finds where each UTF-16 unit of a string's value stands in its source. The units asked for must ascend. */
export function byteOffsetFinder(bytes: Uint8Array): (charOffset: number) => number {
  let byteOffset = 0;
  let passedChars = 0;
  return (charOffset) => {
    while (passedChars < charOffset) {
      const lead = bytes[byteOffset];
      const length = lead === BACKSLASH ? escapeLength(bytes[byteOffset + 1]) : sequenceLength(lead);
      byteOffset += length;
      passedChars += length === 4 ? 2 : 1;
    }
    return byteOffset;
  };
}
