import { readRange, type ByteRange } from '../core/stream/byte-source.ts';
import type { JobDocument } from './job.ts';

/** The source text of a range, exactly as written. */
export function readText({ source }: JobDocument, range: ByteRange): string {
  return new TextDecoder().decode(readRange(source, range));
}
