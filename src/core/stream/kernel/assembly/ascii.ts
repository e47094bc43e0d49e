export const TAB: i32 = 0x09;
export const LINE_FEED: i32 = 0x0a;
export const CARRIAGE_RETURN: i32 = 0x0d;
export const SPACE: i32 = 0x20;
export const QUOTE: i32 = 0x22;
export const PLUS: i32 = 0x2b;
export const COMMA: i32 = 0x2c;
export const MINUS: i32 = 0x2d;
export const DOT: i32 = 0x2e;
export const ZERO: i32 = 0x30;
export const COLON: i32 = 0x3a;
export const OPEN_BRACKET: i32 = 0x5b;
export const BACKSLASH: i32 = 0x5c;
export const LOWER_A: i32 = 0x61;
export const LOWER_E: i32 = 0x65;
export const LOWER_U: i32 = 0x75;
export const OPEN_BRACE: i32 = 0x7b;
export const CLOSE_BRACE: i32 = 0x7d;
export const LOWER_CASE_BIT: i32 = 0x20;
/** From an opening bracket or brace to its closing one. */
export const TO_CLOSER: i32 = 2;

export function byteAt(address: usize): i32 {
  return load<u8>(address);
}

export function splat(byte: i32): v128 {
  return i8x16.splat(<i8>byte);
}

/** A table of 256 bytes that holds 1 for each of these characters. */
export function fillByteSet(table: usize, characters: string): usize {
  for (let index = 0; index < characters.length; index++) store<u8>(table + characters.charCodeAt(index), 1);
  return table;
}
