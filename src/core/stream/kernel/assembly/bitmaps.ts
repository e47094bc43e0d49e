// A bit for each byte of the window. Finding the end of a string or of space in a bitmap takes half the cycles of
// comparing a vector on the spot, and each such search has to wait for the one before it.

import { BACKSLASH, LINE_FEED, QUOTE, SPACE, splat } from './ascii';
import { WINDOW, WINDOW_BYTES } from './memory';

const BITMAP_BYTES: i32 = WINDOW_BYTES / 8 + 16;
/** A 64-bit load that is shifted by up to 7 bits still holds this many. */
const BITS_PER_LOAD: usize = 56;

const STRING_STOPS: usize = memory.data(BITMAP_BYTES, 16);
const NON_SPACE: usize = memory.data(BITMAP_BYTES, 16);
const LINE_FEEDS: usize = memory.data(BITMAP_BYTES, 16);

/**
 * Classifies the window up to and including the zero byte at `end`.
 * @param isOneLine Whether a line feed does not count as space.
 * @returns whether all of it is ASCII.
 */
export function classify(end: usize, isOneLine: bool): bool {
  // Each of the four space characters, in the lane of its low four bits.
  const spaces = i8x16.replace_lane(
    i8x16(0x20, 0, 0, 0, 0, 0, 0, 0, 0, 0x09, 0, 0, 0, 0x0d, 0, 0),
    <u8>LINE_FEED,
    isOneLine ? 0 : <i8>LINE_FEED,
  );
  // In the loop, each of these would be loaded again after every store.
  const flip = splat(QUOTE ^ SPACE);
  const space = splat(SPACE);
  const backslash = splat(BACKSLASH);
  const lineFeed = splat(LINE_FEED);
  const lowBits = splat(0x0f);
  let all = splat(0);
  let slot: usize = 0;
  for (let at = WINDOW; at <= end; at += 16, slot += 2) {
    const bytes = v128.load(at);
    // Flipping one bit puts the quote next to the control characters, so one comparison finds both.
    const isQuoteOrControl = i8x16.le_u(v128.xor(bytes, flip), space);
    const isSpace = i8x16.eq(bytes, i8x16.swizzle(spaces, v128.and(bytes, lowBits)));
    store<u16>(slot, i8x16.bitmask(v128.or(isQuoteOrControl, i8x16.eq(bytes, backslash))), STRING_STOPS);
    store<u16>(slot, ~i8x16.bitmask(isSpace), NON_SPACE);
    store<u16>(slot, i8x16.bitmask(i8x16.eq(bytes, lineFeed)), LINE_FEEDS);
    all = v128.or(all, bytes);
  }
  return i8x16.bitmask(all) === 0;
}

/** The next quote, backslash or control character. */
export function nextStringStop(from: usize): usize {
  return nextSet(STRING_STOPS, from);
}

export function nextNonSpace(from: usize): usize {
  return nextSet(NON_SPACE, from);
}

export function lineFeedsBetween(from: usize, to: usize): i32 {
  let count: u64 = 0;
  let at = from;
  for (; to - at > BITS_PER_LOAD; at += BITS_PER_LOAD) count += popcnt(bitsAt(LINE_FEEDS, at) << (64 - BITS_PER_LOAD));
  return <i32>(count + popcnt(bitsAt(LINE_FEEDS, at) & (((<u64>1) << (to - at)) - 1)));
}

function nextSet(bitmap: usize, from: usize): usize {
  let bits = bitsAt(bitmap, from);
  if (bits !== 0) return from + <usize>ctz(bits);
  let at = from;
  do {
    at += BITS_PER_LOAD;
    bits = bitsAt(bitmap, at);
  } while (bits === 0);
  return at + <usize>ctz(bits);
}

function bitsAt(bitmap: usize, at: usize): u64 {
  return load<u64>(bitmap - WINDOW / 8 + (at >> 3)) >> (at & 7);
}
