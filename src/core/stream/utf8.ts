import { FIRST_NON_ASCII } from './ascii.ts';

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
const LONE_SURROGATE = /(\p{Surrogate})/u;
const SURROGATE_LEAD = 0xed;

// Up to these lengths, a call into the platform's decoder costs more than building the string here.
const SHORT_ASCII_BYTES = 64;
const SHORT_TEXT_UNITS = 256;
const unitArrays = new Array<number[] | undefined>(SHORT_TEXT_UNITS + 1).fill(undefined);

/** UTF-8, except that a lone surrogate takes three bytes like any other unit instead of turning into U+FFFD. */
export function encodeText(text: string): Uint8Array {
  if (text.isWellFormed()) return encoder.encode(text);
  const bytes = new Uint8Array(text.length * 3);
  let length = 0;
  text.split(LONE_SURROGATE).forEach((part, index) => {
    if (index % 2 === 0) {
      length += encoder.encodeInto(part, bytes.subarray(length)).written;
    } else {
      const unit = part.charCodeAt(0);
      bytes.set([SURROGATE_LEAD, 0x80 | ((unit >> 6) & 0x3f), 0x80 | (unit & 0x3f)], length);
      length += 3;
    }
  });
  return bytes.subarray(0, length);
}

/** The reverse of `encodeText`. It does not check: bytes that are not UTF-8 become U+FFFD. */
export function decodeText(bytes: Uint8Array, from = 0, to = bytes.length): string {
  if (to - from <= SHORT_ASCII_BYTES && to >= from) {
    const units = unitsOfLength(to - from);
    let allBits = 0;
    for (let index = 0; index < units.length; index++) allBits |= units[index] = bytes[from + index];
    if (allBits < FIRST_NON_ASCII) return String.fromCharCode(...units);
  }
  const part = bytes.subarray(from, to);
  const text = decoder.decode(part);
  return text.includes('\ufffd') ? decodeWithSurrogates(part) : text;
}

/** As `decodeText`, and several times as fast for short text beyond ASCII, when the bytes are known to spell `unitCount` units. */
export function decodeChecked(bytes: Uint8Array, from: number, to: number, unitCount: number): string {
  if (unitCount === to - from || unitCount > SHORT_TEXT_UNITS) return decodeText(bytes, from, to);
  const units = unitsOfLength(unitCount);
  for (let at = from, index = 0; at < to;) {
    const lead = bytes[at++];
    if (lead < FIRST_NON_ASCII) {
      units[index++] = lead;
    } else if (lead < 0xe0) {
      units[index++] = ((lead & 0x1f) << 6) | (bytes[at++] & 0x3f);
    } else {
      const bits = ((lead & 0x0f) << 12) | ((bytes[at++] & 0x3f) << 6) | (bytes[at++] & 0x3f);
      if (lead < 0xf0) {
        units[index++] = bits;
      } else {
        const aboveBasicPlane = ((bits << 6) | (bytes[at++] & 0x3f)) - 0x10000;
        units[index++] = 0xd800 | (aboveBasicPlane >> 10);
        units[index++] = 0xdc00 | (aboveBasicPlane & 0x3ff);
      }
    }
  }
  return String.fromCharCode(...units);
}

/** A reused array. Spreading one of the right length is the quickest way to make a string. */
function unitsOfLength(length: number): number[] {
  return (unitArrays[length] ??= Array.from({ length }, () => 0));
}

function decodeWithSurrogates(bytes: Uint8Array): string {
  let text = '';
  let from = 0;
  for (let at = bytes.indexOf(SURROGATE_LEAD); at >= 0; at = bytes.indexOf(SURROGATE_LEAD, at + 1)) {
    if (!isEncodedSurrogate(bytes, at) || !isContinuation(bytes[at + 2])) continue;
    const unit = 0xd000 | ((bytes[at + 1] & 0x3f) << 6) | (bytes[at + 2] & 0x3f);
    text += decoder.decode(bytes.subarray(from, at)) + String.fromCharCode(unit);
    from = at + 3;
  }
  return text + decoder.decode(bytes.subarray(from));
}

export function isContinuation(byte: number): boolean {
  return (byte & 0xc0) === 0x80;
}

export function isEncodedSurrogate(bytes: Uint8Array, at: number): boolean {
  return bytes[at] === SURROGATE_LEAD && (bytes[at + 1] & 0xe0) === 0xa0;
}

/** The number of bytes that a character with this first byte takes. */
export function sequenceLength(lead: number): number {
  return lead < 0xc0 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

/** Whether the shortest form of a code point above U+007F starts at `at`. Surrogates pass. */
export function isValidSequence(bytes: Uint8Array, at: number): boolean {
  const lead = bytes[at];
  if (lead < 0xc2 || lead > 0xf4) return false;
  const second = bytes[at + 1];
  if (!isContinuation(second)) return false;
  if (lead < 0xe0) return true;
  if (!isContinuation(bytes[at + 2])) return false;
  if (lead < 0xf0) return lead !== 0xe0 || second >= 0xa0;
  return isContinuation(bytes[at + 3]) && (lead !== 0xf0 || second >= 0x90) && (lead !== 0xf4 || second < 0x90);
}

/** The length of what is left of a character that began before these bytes. */
export function firstCharacterStart(bytes: Uint8Array): number {
  let start = 0;
  while (start < 3 && isContinuation(bytes[start])) start++;
  return start;
}

/** The length of `bytes` without a character that is cut off at its end. */
export function wholeCharactersLength(bytes: Uint8Array): number {
  let lead = bytes.length - 1;
  while (lead > 0 && lead > bytes.length - 4 && isContinuation(bytes[lead])) lead--;
  return lead >= 0 && lead + sequenceLength(bytes[lead]) > bytes.length ? lead : bytes.length;
}
