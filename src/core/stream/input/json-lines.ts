import type { ByteSource } from '../byte-source.ts';
import { JsonReadError } from '../fault.ts';
import { TokenStream } from '../token-stream.ts';

/** A first document that is longer than this is taken to be the only one. */
const LONGEST_FIRST_LINE_BYTES = 16 << 20;

export function hasLinesExtension(fileName: string): boolean {
  return /\.(?:ndjson|jsonl)(?:\.gz)?$/i.test(fileName);
}

/** Whether a whole document on one line is followed by the start of another. The source must be able to seek. */
export function looksLikeLines(source: ByteSource): boolean {
  const start: ByteSource = {
    byteLength: source.byteLength,
    read: (target, byteOffset) => (byteOffset < LONGEST_FIRST_LINE_BYTES ? source.read(target, byteOffset) : 0),
  };
  const tokens = new TokenStream(start, { lines: true });
  try {
    tokens.skipValue();
    return tokens.peek() !== 'END_DOCUMENT';
  } catch (error) {
    if (error instanceof JsonReadError) return false;
    throw error;
  }
}
