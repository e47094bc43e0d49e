import { byteAt, LOWER_CASE_BIT, splat } from './ascii';
import { WINDOW_BYTES } from './memory';

export const NEEDLE_BYTES: i32 = 32;
export const NEEDLE: usize = memory.data(NEEDLE_BYTES, 16);
/** Apart from the window, so that a look at it costs no reader its place. Vectors are loaded past its end. */
export const HAYSTACK: usize = memory.data(WINDOW_BYTES + NEEDLE_BYTES + 16, 16);

/** Whether the haystack holds the needle, if no byte's lower-case bit counts. */
export function holdsNeedle(haystackBytes: usize, needleBytes: usize): bool {
  const last = needleBytes - 1;
  const firsts = splat(byteAt(NEEDLE) | LOWER_CASE_BIT);
  const lasts = splat(byteAt(NEEDLE + last) | LOWER_CASE_BIT);
  const caseBits = splat(LOWER_CASE_BIT);
  const end = HAYSTACK + haystackBytes - last;
  for (let at = HAYSTACK; at < end; at += 16) {
    const startsAlike = i8x16.eq(v128.or(v128.load(at), caseBits), firsts);
    const endsAlike = i8x16.eq(v128.or(v128.load(at + last), caseBits), lasts);
    for (let lanes = i8x16.bitmask(v128.and(startsAlike, endsAlike)); lanes !== 0; lanes &= lanes - 1) {
      const start = at + ctz(lanes);
      if (start < end && isAlikeInside(start, last)) return true;
    }
  }
  return false;
}

function isAlikeInside(start: usize, last: usize): bool {
  for (let index: usize = 1; index < last; index++) {
    if (((byteAt(start + index) ^ byteAt(NEEDLE + index)) & ~LOWER_CASE_BIT) !== 0) return false;
  }
  return true;
}
