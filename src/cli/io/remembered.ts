import type { ByteSource } from '../../core/stream/byte-source.ts';
import { MAX_EXPLAINED_BYTES } from '../../core/stream/limits.ts';

const RECENT_BYTES = 1 << 18;
/** Less than this has most likely arrived in one write, and so is all that there is. */
const ONE_WRITE_BYTES = 1 << 15;

/**
 * Keeps the start of a pipe and its latest bytes, to explain a fault with. `seen` gives them again, and ends wherever
 * they do: it never waits on the pipe.
 */
export function remembered(pipe: ByteSource): { source: ByteSource; seen: ByteSource } {
  if (pipe.byteLength !== undefined) return { source: pipe, seen: pipe };
  const head = new Uint8Array(MAX_EXPLAINED_BYTES);
  const recent = new Uint8Array(RECENT_BYTES);
  let seenBytes = 0;
  let hasEnded = false;

  function keep(bytes: Uint8Array): void {
    if (seenBytes < head.length) head.set(bytes.subarray(0, head.length - seenBytes), seenBytes);
    for (let from = 0; from < bytes.length;) {
      const at = seenBytes % RECENT_BYTES;
      const part = bytes.subarray(from, from + RECENT_BYTES - at);
      recent.set(part, at);
      from += part.length;
      seenBytes += part.length;
    }
  }

  function kept(byteOffset: number): Uint8Array {
    if (byteOffset < head.length) return head.subarray(byteOffset, seenBytes);
    if (byteOffset < seenBytes - RECENT_BYTES || byteOffset >= seenBytes) return new Uint8Array();
    const at = byteOffset % RECENT_BYTES;
    return recent.subarray(at, at + seenBytes - byteOffset);
  }

  const source: ByteSource = {
    byteLength: undefined,
    read(target, byteOffset) {
      const count = pipe.read(target, byteOffset);
      hasEnded ||= count === 0;
      keep(target.subarray(0, count));
      return count;
    },
  };
  const seen: ByteSource = {
    get byteLength() {
      return hasEnded || seenBytes < ONE_WRITE_BYTES ? seenBytes : undefined;
    },
    read(target, byteOffset) {
      const part = kept(byteOffset).subarray(0, target.length);
      target.set(part);
      return part.length;
    },
  };
  return { source, seen };
}
