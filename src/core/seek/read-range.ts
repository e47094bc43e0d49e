import type { ByteRange, ByteSource } from '../stream/byte-source.ts';

/** The bytes of a range; fewer if the source ends inside it. */
export function readRange(source: ByteSource, { from, to }: ByteRange): Uint8Array {
  const bytes = new Uint8Array(Math.max(0, to - from));
  let filled = 0;
  while (filled < bytes.length) {
    const count = source.read(bytes.subarray(filled), from + filled);
    if (count === 0) return bytes.subarray(0, filled);
    filled += count;
  }
  return bytes;
}
