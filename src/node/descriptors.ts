import { readSync, writeSync } from 'node:fs';

const LONGEST_PAUSE_MS = 20;
const neverSignalled = new Int32Array(new SharedArrayBuffer(4));

export function errorCode(error: unknown): unknown {
  return error instanceof Error && 'code' in error ? error.code : undefined;
}

/** Waits for a pipe that another process has made non-blocking, which Node offers no synchronous way to poll. */
function whenReady(transfer: () => number): number {
  for (let pauseMs = 0.1; ; pauseMs = Math.min(2 * pauseMs, LONGEST_PAUSE_MS)) {
    try {
      return transfer();
    } catch (error) {
      if (errorCode(error) !== 'EAGAIN' && errorCode(error) !== 'EINTR') throw error;
      Atomics.wait(neverSignalled, 0, 0, pauseMs);
    }
  }
}

/** Blocks until some bytes have been read or the input has ended. A null `byteOffset` reads on from the last read. */
export function readSome(descriptor: number, target: Uint8Array, byteOffset: number | null): number {
  try {
    return whenReady(() => readSync(descriptor, target, 0, target.length, byteOffset));
  } catch (error) {
    // Windows reports the end of a pipe as an error.
    if (errorCode(error) === 'EOF') return 0;
    throw error;
  }
}

/** Blocks until all the bytes have been written. */
export function writeAll(descriptor: number, bytes: Uint8Array): void {
  for (let written = 0; written < bytes.length;) written += whenReady(() => writeSync(descriptor, bytes, written));
}
