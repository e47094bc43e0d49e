import {
  BACKSLASH,
  byteAt,
  DOT,
  fillByteSet,
  LOWER_A,
  LOWER_CASE_BIT,
  LOWER_E,
  LOWER_U,
  MINUS,
  PLUS,
  QUOTE,
  SPACE,
  splat,
  ZERO,
} from './ascii';

/** In place of an address: the reader must look at this token itself. */
export const DECLINED: usize = 0;

// Longer numbers are rare, and Gson has quirks about them.
const MAX_WHOLE_DIGITS: usize = 20;
const MAX_NUMBER_BYTES: usize = 1023;

// Four letters each, as one little-endian load sees them.
const TRUE: u32 = 0x65757274;
const NULL: u32 = 0x6c6c756e;
const FALS: u32 = 0x736c6166;

const SIMPLE_ESCAPES: usize = memory.data(256);
const ENDS_WORD: usize = memory.data(256);
fillByteSet(SIMPLE_ESCAPES, '"\\/bfnrt');
fillByteSet(ENDS_WORD, ',]} \t\r\n');

/** From inside a string, the first byte that is neither plain content nor part of a valid escape. */
export function stringRunEnd(from: usize): usize {
  let at = from;
  while (true) {
    const bytes = v128.load(at);
    // Flipping one bit puts the quote next to the control characters, so one comparison finds both.
    const isQuoteOrControl = i8x16.le_u(v128.xor(bytes, splat(QUOTE ^ SPACE)), splat(SPACE));
    const stops = i8x16.bitmask(v128.or(isQuoteOrControl, i8x16.eq(bytes, splat(BACKSLASH))));
    if (stops === 0) {
      at += 16;
      continue;
    }
    at += ctz(stops);
    if (byteAt(at) !== BACKSLASH) return at;
    if (byteAt(SIMPLE_ESCAPES + byteAt(at + 1))) at += 2;
    else if (isUnicodeEscape(at)) at += 6;
    else return at;
  }
}

export function stringEnd(quote: usize): usize {
  const end = stringRunEnd(quote + 1);
  return byteAt(end) === QUOTE ? end + 1 : DECLINED;
}

/** The end of a number or keyword that stands alone. */
export function wordEnd(from: usize, first: i32): usize {
  const end = first < LOWER_A ? numberEnd(from, first) : keywordEnd(from);
  return end !== DECLINED && byteAt(ENDS_WORD + byteAt(end)) ? end : DECLINED;
}

function keywordEnd(from: usize): usize {
  const letters = load<u32>(from);
  if (letters === NULL || letters === TRUE) return from + 4;
  return letters === FALS && byteAt(from + 4) === LOWER_E ? from + 5 : DECLINED;
}

function numberEnd(from: usize, first: i32): usize {
  const whole = first === MINUS ? from + 1 : from;
  let end = digitsEnd(whole);
  const digits = end - whole;
  if (digits === 0 || digits > MAX_WHOLE_DIGITS || (byteAt(whole) === ZERO && digits > 1)) return DECLINED;
  if (byteAt(end) === DOT) {
    if (!isDigit(byteAt(end + 1))) return DECLINED;
    end = digitsEnd(end + 2);
  }
  if ((byteAt(end) | LOWER_CASE_BIT) === LOWER_E) {
    const sign = byteAt(end + 1);
    const exponent = sign === MINUS || sign === PLUS ? end + 2 : end + 1;
    end = digitsEnd(exponent);
    if (end === exponent) return DECLINED;
  }
  return end - from > MAX_NUMBER_BYTES ? DECLINED : end;
}

function digitsEnd(from: usize): usize {
  let at = from;
  while (true) {
    // The sum wraps so that the ten digits become the ten lowest signed bytes.
    const shifted = i8x16.add(v128.load(at), splat(0x80 - ZERO));
    const others = i8x16.bitmask(i8x16.gt_s(shifted, splat(0x80 + 9)));
    if (others !== 0) return at + ctz(others);
    at += 16;
  }
}

function isUnicodeEscape(backslash: usize): bool {
  if (byteAt(backslash + 1) !== LOWER_U) return false;
  const bytes = v128.load(backslash + 2);
  const isDecimal = i8x16.le_u(i8x16.sub(bytes, splat(ZERO)), splat(9));
  const isLetter = i8x16.le_u(i8x16.sub(v128.or(bytes, splat(LOWER_CASE_BIT)), splat(LOWER_A)), splat(5));
  return (i8x16.bitmask(v128.or(isDecimal, isLetter)) & 0b1111) === 0b1111;
}

function isDigit(byte: i32): bool {
  return <u32>(byte - ZERO) <= 9;
}
