import type { ByteSource } from '../core/stream/byte-source.ts';

declare class FileReaderSync {
  readAsArrayBuffer(blob: Blob): ArrayBuffer;
}

const FIRST_PIECE_BYTES = 128 * 1024;
const MAX_PIECE_BYTES = 8 * 1024 * 1024;
const GROWTH = 4;
/** More than one, so that a look back does not cost a scan its read-ahead. */
const PIECES_KEPT = 3;
const MAX_UNCOLLECTED_BYTES = 8 * 1024 * 1024;
const BALLAST_BYTES = 64 * 1024 * 1024;

export interface Piece {
  readonly from: number;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

/**
 * Chromium keeps what `FileReaderSync` has read until a full collection, and in a loop that allocates little else lets
 * 300 MB of it pile up. A large buffer counts towards starting one, and takes no real memory as it is never written.
 */
function promptCollection(): void {
  new ArrayBuffer(BALLAST_BYTES).slice(0, 0);
}

/**
 * Reads a Blob synchronously, which only a worker may do. Each read from a Blob has a high fixed cost, so pieces start
 * small, for a jump, and grow while the reading goes straight on.
 */
export class BlobSource implements ByteSource {
  readonly byteLength: number;
  /** How much has been read, in all. */
  bytesTaken = 0;
  readonly #blob: Blob;
  readonly #onRead: ((byteOffset: number) => void) | undefined;
  /** The most recently fetched comes last. */
  #pieces: Piece[] = [];
  #uncollectedBytes = 0;

  /** @param onRead Told where each read starts. */
  constructor(blob: Blob, onRead?: (byteOffset: number) => void) {
    this.#blob = blob;
    this.#onRead = onRead;
    this.byteLength = blob.size;
  }

  read(target: Uint8Array, byteOffset: number): number {
    if (byteOffset >= this.byteLength) return 0;
    this.#onRead?.(byteOffset);
    const piece =
      this.#pieces.find(({ from, bytes }) => from <= byteOffset && byteOffset < from + bytes.length) ??
      this.#fetch(byteOffset);
    const start = byteOffset - piece.from;
    const bytes = piece.bytes.subarray(start, start + target.length);
    target.set(bytes);
    this.bytesTaken += bytes.length;
    return bytes.length;
  }

  /** Takes bytes that were fetched ahead of need, and lets the oldest go. Their owner may detach them at any time. */
  hold(piece: Piece): void {
    this.#pieces = [...this.#pieces.slice(1 - PIECES_KEPT), piece];
  }

  #fetch(from: number): Piece {
    const previous = this.#pieces.find((piece) => piece.from + piece.bytes.length === from);
    const length = previous ? Math.min(previous.bytes.length * GROWTH, MAX_PIECE_BYTES) : FIRST_PIECE_BYTES;
    this.#pieces = this.#pieces.filter((piece) => piece !== previous);
    this.#uncollectedBytes += length;
    if (this.#uncollectedBytes >= MAX_UNCOLLECTED_BYTES) {
      this.#uncollectedBytes = 0;
      promptCollection();
    }
    const buffer = new FileReaderSync().readAsArrayBuffer(this.#blob.slice(from, from + length));
    const piece = { from, bytes: new Uint8Array(buffer) };
    this.hold(piece);
    return piece;
  }
}
