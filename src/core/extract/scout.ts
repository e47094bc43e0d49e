import type { Mark, RovingReader } from './roving-reader.ts';

/** Past this distance a jump between walker and scout is likely to cost a read. */
const NEAR_BYTES = 16 * 1024;

/** How far a scout has come in an array. It is plain data. */
export interface ScoutPosition {
  /** The number of elements passed. */
  readonly count: number;
  /** Before the next element; undefined at the end of the array. */
  readonly mark: Mark | undefined;
}

/**
 * Skips ahead in an array until `length` elements have been passed or the array ends, then returns to `home`, which
 * stands before an element. A negative index needs this, and so keeps a position instead of the elements.
 */
export function scout(
  reader: RovingReader,
  home: Mark,
  last: ScoutPosition | undefined,
  length: number,
): ScoutPosition {
  if (last && (last.count >= length || !last.mark)) return last;
  const start = last?.mark && last.count > home.index ? last.mark : home;
  const distance = start.byteOffset - home.byteOffset;
  // A scout that is far away goes on for a while, so that the two reads for its trip are shared by many elements.
  const onUntil = distance > NEAR_BYTES ? start.byteOffset + 16 * NEAR_BYTES : 0;
  reader.moveTo(start);
  let count = start.index;
  for (; (count < length || reader.byteOffset < onUntil) && reader.hasNext(); count++) reader.skipValue();
  const mark = count < length ? undefined : reader.mark();
  reader.moveTo(home);
  return { count, mark };
}
