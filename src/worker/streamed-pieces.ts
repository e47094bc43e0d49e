import type { Piece } from './blob-source.ts';

export const PIECE_BYTES = 1024 * 1024;
/** The piece being filled, the one before it, and one more for a reader that has not quite left it. */
const BUFFER_COUNT = 3;

/** Chromium collects a stream that only its own pending read refers to, and that read then never ends. */
const openReaders = new Set<ReadableStreamBYOBReader | undefined>();

/**
 * A Blob from an offset on, in pieces whose buffers are used again in turn. The browser reads ahead meanwhile, and
 * with no new buffer for each piece this costs a worker about a fifth of what `FileReaderSync` does.
 *
 * It ends early where the stream fails or the browser has none of this kind. A synchronous read then goes on, or
 * fails with an error that names the cause, which the stream's does not.
 */
export async function* streamedPieces(blob: Blob, firstOffset: number): AsyncGenerator<Piece> {
  const buffers = Array.from({ length: BUFFER_COUNT }, () => new ArrayBuffer(PIECE_BYTES));
  let reader: ReadableStreamBYOBReader | undefined;
  try {
    reader = blob.slice(firstOffset).stream().getReader({ mode: 'byob' });
    openReaders.add(reader);
    for (let from = firstOffset, turn = 0; from < blob.size; turn = (turn + 1) % BUFFER_COUNT) {
      const bytes = await fill(reader, buffers[turn], Math.min(PIECE_BYTES, blob.size - from));
      if (!bytes) return;
      buffers[turn] = bytes.buffer;
      yield { from, bytes };
      from += bytes.length;
    }
  } catch {
    return;
  } finally {
    openReaders.delete(reader);
    reader?.cancel().catch(() => {});
  }
}

/** Each read takes the buffer away and gives it back as a new object. Undefined if the stream ends too soon. */
async function fill(
  reader: ReadableStreamBYOBReader,
  emptyBuffer: ArrayBuffer,
  byteLength: number,
): Promise<Uint8Array<ArrayBuffer> | undefined> {
  let buffer = emptyBuffer;
  for (let filled = 0; filled < byteLength;) {
    const { value, done } = await reader.read(new Uint8Array(buffer, filled, byteLength - filled));
    if (done) return undefined;
    buffer = value.buffer;
    filled += value.length;
  }
  return new Uint8Array(buffer, 0, byteLength);
}
