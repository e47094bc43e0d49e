import { concatenate } from '../../common/bytes.ts';
import { LINE_FEED } from '../ascii.ts';
import { UnreadableInputError, type ByteSource } from '../byte-source.ts';
import { MAX_TOKEN_BYTES } from '../limits.ts';
import { piecesOf } from './piecewise-source.ts';

const PIECE_BYTES = 1 << 16;

/** A source in runs of whole lines, each as soon as it has arrived. Only the last may lack its line feed. */
export function* lineBlocksOf(source: ByteSource): Generator<Uint8Array> {
  let held: Uint8Array[] = [];
  let heldBytes = 0;
  for (const piece of piecesOf(source, PIECE_BYTES)) {
    const end = piece.lastIndexOf(LINE_FEED) + 1;
    if (end > 0) {
      yield concatenate([...held, piece.subarray(0, end)]);
      held = [];
      heldBytes = 0;
    }
    held.push(piece.slice(end));
    heldBytes += piece.length - end;
    if (heldBytes > MAX_TOKEN_BYTES) {
      throw new UnreadableInputError(`a line is longer than the limit of ${MAX_TOKEN_BYTES / 1e6} MB`);
    }
  }
  if (heldBytes > 0) yield concatenate(held);
}

/** Where the line that holds `at` ends: at its line feed, or else with the block. */
export function lineEnd(block: Uint8Array, at: number): number {
  const end = block.indexOf(LINE_FEED, at);
  return end < 0 ? block.length : end;
}
