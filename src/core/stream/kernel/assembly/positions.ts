import { byteAt, LINE_FEED, splat } from './ascii';
import { lineFeedsBetween } from './bitmaps';
import { Result, RESULT } from './memory';

/** Fills in what a stretch of valid UTF-8 does to the line and column. */
export function countText(from: usize, to: usize, isAscii: bool): void {
  const result = changetype<Result>(RESULT);
  result.lineFeeds = lineFeedsBetween(from, to);
  const lineStart = result.lineFeeds === 0 ? from : lastLineStart(to);
  result.lastLineUnits = isAscii ? <i32>(to - lineStart) : unitsBetween(lineStart, to);
}

function lastLineStart(to: usize): usize {
  let at = to;
  while (!v128.any_true(i8x16.eq(v128.load(at - 16), splat(LINE_FEED)))) at -= 16;
  while (byteAt(at - 1) !== LINE_FEED) at--;
  return at;
}

function unitsBetween(from: usize, to: usize): i32 {
  let units = 0;
  let at = from;
  for (; to - at > 16; at += 16) units += unitsAt(at, 0xffff);
  const rest = <i32>(to - at);
  return units + unitsAt(at, (1 << rest) - 1);
}

/** Every byte but a continuation starts a UTF-16 unit, and the lead of four bytes starts two. */
function unitsAt(at: usize, lanes: i32): i32 {
  const bytes = v128.load(at);
  const starts = i8x16.bitmask(i8x16.gt_s(bytes, splat(0xbf)));
  const longLeads = i8x16.bitmask(i8x16.sub_sat_u(bytes, splat(0xf0 - 0x80)));
  return popcnt(starts & lanes) + popcnt(longLeads & lanes);
}
