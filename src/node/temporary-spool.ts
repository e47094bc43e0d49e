import { closeSync, openSync, unlinkSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { messageOf } from '../core/common/words.ts';
import type { Spool } from '../core/extract/rewindable-source.ts';
import { UnreadableInputError } from '../core/stream/byte-source.ts';
import { readSome } from './descriptors.ts';

export interface TemporarySpool extends Spool {
  close(): void;
}

/** A spool in a temporary file, which is made at the first write. */
export function temporarySpool(): TemporarySpool {
  let descriptor: number | undefined;
  return {
    write(bytes, byteOffset) {
      try {
        descriptor ??= openNamelessFile();
        for (let done = 0; done < bytes.length;) {
          done += writeSync(descriptor, bytes, done, bytes.length - done, byteOffset + done);
        }
      } catch (error) {
        throw new UnreadableInputError(
          `cannot keep a copy of the input in ${tmpdir()} (set TMPDIR to another folder): ${messageOf(error)}`,
        );
      }
    },
    read: (target, byteOffset) => (descriptor === undefined ? 0 : readSome(descriptor, target, byteOffset)),
    close() {
      if (descriptor !== undefined) closeSync(descriptor);
      descriptor = undefined;
    },
  };
}

/** Without a name, the file vanishes however the process ends. */
function openNamelessFile(): number {
  const path = join(tmpdir(), `peekson-${crypto.randomUUID()}`);
  const descriptor = openSync(path, 'wx+', 0o600);
  unlinkSync(path);
  return descriptor;
}
