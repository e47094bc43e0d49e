import { rewindable } from '../core/extract/rewindable-source.ts';
import type { ByteSource } from '../core/stream/byte-source.ts';
import { piecesOf } from '../core/stream/input/piecewise-source.ts';
import type { TemporarySpool } from './temporary-spool.ts';

const PIECE_BYTES = 1 << 16;

/** Reads a pipe to its end, and gives its bytes as a file would. What does not fit in memory goes to the spool. */
export function seekableCopy(pipe: ByteSource, spool: TemporarySpool): ByteSource {
  const kept = rewindable(pipe, () => 0, spool);
  let byteLength = 0;
  for (const piece of piecesOf(kept, PIECE_BYTES)) byteLength += piece.length;
  return { byteLength, read: (target, byteOffset) => kept.read(target, byteOffset) };
}
