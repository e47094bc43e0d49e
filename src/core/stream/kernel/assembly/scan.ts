import {
  byteAt,
  CARRIAGE_RETURN,
  CLOSE_BRACE,
  COLON,
  COMMA,
  LINE_FEED,
  OPEN_BRACE,
  OPEN_BRACKET,
  QUOTE,
  SPACE,
  splat,
  TAB,
  TO_CLOSER,
} from './ascii';
import { Frame, FRAME_BYTES, FRAMES, Result, RESULT } from './memory';
import { DECLINED, stringEnd, wordEnd } from './scalars';

/**
 * Moves over the rest of one container, a step at a time. A step is a closing bracket, or else a separator, a name if
 * there is one, and a value's first token. It is taken whole or not at all, and only if it ends before `stop`.
 * @param firstCloser The byte that closes the container, which is left to the reader. Negative between JSON Lines.
 * @param isOneLine Whether a line feed may only stand between documents.
 * @returns the end of the last step taken.
 */
export function scan(
  from: usize,
  stop: usize,
  firstCloser: i32,
  isEmpty: bool,
  maxOpened: i32,
  isOneLine: bool,
): usize {
  const lineFeed = splat(isOneLine ? SPACE : LINE_FEED);
  const lastFrame = FRAMES + maxOpened * FRAME_BYTES;
  const result = changetype<Result>(RESULT);
  let frame = changetype<Frame>(FRAMES);
  let closer = firstCloser;
  let needsSeparator = !isEmpty;
  let tokens = 0;
  let taken = from;
  frame.name = 0;
  frame.count = 0;
  frame.closer = closer;
  result.isAtCloser = 0;

  while (true) {
    let at = spaceEnd(taken, lineFeed);
    if (byteAt(at) === closer) {
      if (at + 1 >= stop) break;
      if (changetype<usize>(frame) === FRAMES) {
        result.isAtCloser = 1;
        break;
      }
      frame = changetype<Frame>(changetype<usize>(frame) - FRAME_BYTES);
      frame.count++;
      closer = frame.closer;
      needsSeparator = true;
      tokens++;
      taken = at + 1;
      continue;
    }
    if (needsSeparator) {
      if (byteAt(at) !== (closer < 0 ? LINE_FEED : COMMA)) break;
      at = spaceEnd(at + 1, lineFeed);
    }

    let name: usize = 0;
    if (closer === CLOSE_BRACE) {
      if (byteAt(at) !== QUOTE) break;
      name = at;
      at = stringEnd(at);
      if (at === DECLINED) break;
      at = spaceEnd(at, lineFeed);
      if (byteAt(at) !== COLON) break;
      at = spaceEnd(at + 1, lineFeed);
    }

    const first = byteAt(at);
    if (first === OPEN_BRACE || first === OPEN_BRACKET) {
      if (at + 1 >= stop || changetype<usize>(frame) === lastFrame) break;
      frame.name = name;
      frame = changetype<Frame>(changetype<usize>(frame) + FRAME_BYTES);
      closer = first + TO_CLOSER;
      frame.from = at;
      frame.name = 0;
      frame.count = 0;
      frame.closer = closer;
      needsSeparator = false;
      taken = at + 1;
    } else {
      const end = first === QUOTE ? stringEnd(at) : wordEnd(at, first);
      if (end === DECLINED || end >= stop) break;
      frame.name = name;
      frame.count++;
      needsSeparator = true;
      taken = end;
    }
    tokens += name === 0 ? 1 : 2;
  }

  result.tokens = tokens;
  result.opened = <i32>(changetype<usize>(frame) - FRAMES) / FRAME_BYTES;
  return taken;
}

/** @param lineFeed In every lane; or a space, where a line feed must not be passed. */
function spaceEnd(from: usize, lineFeed: v128): usize {
  const first = byteAt(from);
  if (first > SPACE) return from;
  if (first === SPACE && byteAt(from + 1) > SPACE) return from + 1;
  let at = from;
  while (true) {
    const bytes = v128.load(at);
    const isCommon = v128.or(i8x16.eq(bytes, splat(SPACE)), i8x16.eq(bytes, lineFeed));
    const isRare = v128.or(i8x16.eq(bytes, splat(TAB)), i8x16.eq(bytes, splat(CARRIAGE_RETURN)));
    const others = i8x16.bitmask(v128.or(isCommon, isRare)) ^ 0xffff;
    if (others !== 0) return at + ctz(others);
    at += 16;
  }
}
