import type { ByteSource } from '../byte-source.ts';

/** A source that can be read once, from front to back, over pieces that are made on demand. */
export function piecewiseSource(pieces: Iterator<Uint8Array>): ByteSource {
  let piece: Uint8Array = new Uint8Array();
  let nextOffset = 0;
  let failure: unknown;

  function nextPiece(): Uint8Array | undefined {
    // A generator that has thrown is done, which must never pass for the end of the input.
    if (failure) throw failure;
    try {
      return pieces.next().value;
    } catch (error) {
      throw (failure = error);
    }
  }

  return {
    byteLength: undefined,
    read(target, byteOffset) {
      if (byteOffset !== nextOffset) throw new RangeError('This source can only be read from front to back.');
      while (piece.length === 0) {
        const next = nextPiece();
        if (!next) return 0;
        piece = next;
      }
      const count = Math.min(target.length, piece.length);
      target.set(piece.subarray(0, count));
      piece = piece.subarray(count);
      nextOffset += count;
      return count;
    },
  };
}

/** The bytes of a source from `byteOffset` on. Each piece is overwritten by the next. */
export function* piecesOf(source: ByteSource, pieceBytes: number, byteOffset = 0): Generator<Uint8Array> {
  const buffer = new Uint8Array(pieceBytes);
  for (let count; (count = source.read(buffer, byteOffset)) > 0; byteOffset += count) yield buffer.subarray(0, count);
}

/**
 * Reads the first bytes, and gives a source that still starts with them even if it cannot seek.
 * @param isEnough Whether to stop short of `maxBytes`, since a live pipe may not say more for a long time.
 */
export function withHead(
  source: ByteSource,
  maxBytes: number,
  isEnough: (head: Uint8Array) => boolean,
): { source: ByteSource; head: Uint8Array } {
  const buffer = new Uint8Array(maxBytes);
  let length = 0;
  let count;
  do {
    count = source.read(buffer.subarray(length), length);
    length += count;
  } while (count > 0 && length < maxBytes && !isEnough(buffer.subarray(0, length)));

  const head = buffer.subarray(0, length);
  if (source.byteLength !== undefined) return { source, head };
  const read = (target: Uint8Array, byteOffset: number): number => {
    if (byteOffset >= length) return source.read(target, byteOffset);
    const part = head.subarray(byteOffset, byteOffset + target.length);
    target.set(part);
    return part.length;
  };
  return { source: { byteLength: undefined, read }, head };
}
