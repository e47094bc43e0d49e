import { readRange, UnreadableInputError, type ByteSource } from '../core/stream/byte-source.ts';
import { hasLinesExtension } from '../core/stream/input/json-lines.ts';
import { describeFormat, openInput } from '../core/stream/input/open-input.ts';
import { BlobSource } from './blob-source.ts';
import { throttled } from './pacing.ts';
import { SpoolWriter } from './spool.ts';

const BYTE_ORDER_MARK_BYTES = 3;
const COPY_BYTES = 1024 * 1024;
const LINE_END_SEARCH_BYTES = 4096;

export interface PrepareRequest {
  readonly file: File;
  readonly encoding: string | undefined;
  readonly spoolName: string;
  /** The text of a file up to this size is wanted too. */
  readonly maxTextBytes: number;
}

export interface PreparedFile {
  /** UTF-8 without a byte order mark. */
  readonly blob: Blob;
  /** Undefined for a large file, and for one that is not UTF-8. */
  readonly text: string | undefined;
  /** What was special about the file, such as `gzip`. */
  readonly format: readonly string[];
  readonly isNamedAsLines: boolean;
  /** Why the blob holds only the start of the file. */
  readonly damage: string | undefined;
}

/**
 * Turns a file as it was saved into text in which the page can seek.
 * @throws UnreadableInputError for a binary file, and Refusal where there is no room for the text.
 */
export async function prepare(request: PrepareRequest, onProgress: (bytesRead: number) => void): Promise<PreparedFile> {
  const { file, encoding, maxTextBytes } = request;
  const { source, format } = openInput(new BlobSource(file, throttled(onProgress)), { encoding });
  const { blob: whole, damage } =
    source.byteLength === undefined ? await spool(source, request.spoolName) : { blob: file, damage: undefined };
  const hasMark = format.hasByteOrderMark && format.encoding === 'utf-8';
  const blob = hasMark ? whole.slice(BYTE_ORDER_MARK_BYTES) : whole;
  const isSmall = blob.size <= maxTextBytes;
  const head = readRange(new BlobSource(blob), { from: 0, to: isSmall ? blob.size : LINE_END_SEARCH_BYTES });
  const hasCarriageReturns = new TextDecoder().decode(head.subarray(0, LINE_END_SEARCH_BYTES)).includes('\r\n');
  return {
    // A small file is copied, so that it stays readable whatever happens to it on disk.
    blob: isSmall ? new Blob([head]) : blob,
    text: isSmall ? decodeIfValid(head) : undefined,
    format: [...describeFormat(format), ...(hasCarriageReturns ? ['CRLF'] : [])],
    isNamedAsLines: hasLinesExtension(file.name),
    damage,
  };
}

async function spool(source: ByteSource, name: string): Promise<{ blob: Blob; damage: string | undefined }> {
  const writer = await SpoolWriter.open(name);
  const buffer = new Uint8Array(COPY_BYTES);
  try {
    for (let offset = 0, count; (count = source.read(buffer, offset)) > 0; offset += count) {
      writer.write(buffer.subarray(0, count));
    }
    return { blob: await writer.finish(), damage: undefined };
  } catch (error) {
    if (error instanceof UnreadableInputError) return { blob: await writer.finish(), damage: error.message };
    throw error;
  }
}

function decodeIfValid(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
