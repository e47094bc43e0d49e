import { closeSync, fstatSync, openSync } from 'node:fs';
import { UnreadableInputError, type ByteSource } from '../core/stream/byte-source.ts';
import { errorCode, readSome } from './descriptors.ts';

const STANDARD_INPUT = 0;
const FOLDER = 'this is a folder, not a file';

const REASONS = new Map<unknown, string>([
  ['ENOENT', 'no such file'],
  ['ENOTDIR', 'no such file'],
  ['EACCES', 'permission denied'],
  ['EPERM', 'permission denied'],
  ['EISDIR', FOLDER],
]);

export interface FileSource extends ByteSource {
  close(): void;
}

/**
 * A source over a file's bytes as they are. It can seek unless the path names a pipe or a device.
 * @throws UnreadableInputError if the file cannot be opened or is a folder.
 */
export function fileSource(path: string): FileSource {
  const descriptor = inPlainWords(() => openSync(path, 'r'));
  const stats = fstatSync(descriptor);
  const close = (): void => closeSync(descriptor);
  if (stats.isDirectory()) {
    close();
    throw new UnreadableInputError(FOLDER);
  }
  // Some special files claim to be empty and are not.
  if (!stats.isFile() || stats.size === 0) return { ...pipeSource(descriptor), close };
  return {
    byteLength: stats.size,
    read: (target, byteOffset) => inPlainWords(() => readSome(descriptor, target, byteOffset)),
    close,
  };
}

/** A source over standard input. It can only be read once, from front to back. */
export function stdinSource(): ByteSource {
  return pipeSource(STANDARD_INPUT);
}

function pipeSource(descriptor: number): ByteSource {
  let nextOffset = 0;
  let hasEnded = false;
  return {
    byteLength: undefined,
    read(target, byteOffset) {
      if (byteOffset !== nextOffset) throw new RangeError('A pipe can only be read from front to back.');
      // A terminal would wait again after its end.
      const count = hasEnded ? 0 : inPlainWords(() => readSome(descriptor, target, null));
      hasEnded = count === 0;
      nextOffset += count;
      return count;
    },
  };
}

function inPlainWords<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof Error) || errorCode(error) === undefined) throw error;
    throw new UnreadableInputError(REASONS.get(errorCode(error)) ?? error.message, { cause: error });
  }
}
