import { byteAt, LINE_FEED, splat } from './ascii';
import { Result, RESULT } from './memory';

/** A lane counts to 255, and a byte adds at most 1 to it. */
const BYTES_PER_ROUND: usize = 255 * 16;

/** Fills in what a stretch of valid UTF-8 does to the line and column. */
export function countText(from: usize, to: usize): void {
  const result = changetype<Result>(RESULT);
  count(from, to);
  const lineFeeds = result.lineFeeds;
  if (lineFeeds === 0) return;
  const surplusBytes = result.surplusBytes;
  let lineStart = to;
  while (lineStart - from >= 16 && !v128.any_true(i8x16.eq(v128.load(lineStart - 16), splat(LINE_FEED))))
    lineStart -= 16;
  while (byteAt(lineStart - 1) !== LINE_FEED) lineStart--;
  count(lineStart, to);
  result.lastLineUnits = <i32>(to - lineStart) - result.surplusBytes;
  result.lineFeeds = lineFeeds;
  result.surplusBytes = surplusBytes;
}

/** Each continuation byte is a byte without a unit, except that four bytes make two units. */
function count(from: usize, to: usize): void {
  let lineFeeds = 0;
  let surplusBytes = 0;
  let at = from;
  while (to - at >= 16) {
    const roundEnd = at + min(BYTES_PER_ROUND, (to - at) & ~15);
    let feeds = splat(0);
    let continuations = splat(0);
    let longLeads = splat(0);
    for (; at < roundEnd; at += 16) {
      const bytes = v128.load(at);
      feeds = i8x16.sub(feeds, isLineFeed(bytes));
      continuations = i8x16.sub(continuations, isContinuation(bytes));
      longLeads = i8x16.sub(longLeads, isLongLead(bytes));
    }
    lineFeeds += sum(feeds);
    surplusBytes += sum(continuations) - sum(longLeads);
  }
  const rest = v128.load(at);
  const inRest = (1 << (<i32>(to - at))) - 1;
  const result = changetype<Result>(RESULT);
  result.lineFeeds = lineFeeds + lanesSet(isLineFeed(rest), inRest);
  result.surplusBytes = surplusBytes + lanesSet(isContinuation(rest), inRest) - lanesSet(isLongLead(rest), inRest);
}

function isLineFeed(bytes: v128): v128 {
  return i8x16.eq(bytes, splat(LINE_FEED));
}

function isContinuation(bytes: v128): v128 {
  return i8x16.lt_s(bytes, splat(0xc0));
}

function isLongLead(bytes: v128): v128 {
  return i8x16.ge_u(bytes, splat(0xf0));
}

function lanesSet(lanes: v128, among: i32): i32 {
  return popcnt(i8x16.bitmask(lanes) & among);
}

function sum(lanes: v128): i32 {
  const quarters = i32x4.extadd_pairwise_i16x8_u(i16x8.extadd_pairwise_i8x16_u(lanes));
  return (
    i32x4.extract_lane(quarters, 0) +
    i32x4.extract_lane(quarters, 1) +
    i32x4.extract_lane(quarters, 2) +
    i32x4.extract_lane(quarters, 3)
  );
}
