import type { ByteSource } from '../core/stream/byte-source.ts';
import { RingReader } from './piece-ring.ts';

declare class FileReaderSync {
  readAsArrayBuffer(blob: Blob): ArrayBuffer;
}

const FIRST_PIECE_BYTES = 128 * 1024;
const MAX_PIECE_BYTES = 8 * 1024 * 1024;
const GROWTH = 4;
/** Reading that has gone straight on to the largest piece, with this much left, is worth another worker's help. */
const READ_AHEAD_REST_BYTES = 24e6;
/** More than one, so that a look back does not cost a scan its read-ahead. */
const PIECES_KEPT = 3;
const MAX_UNCOLLECTED_BYTES = 8 * 1024 * 1024;
const BALLAST_BYTES = 64 * 1024 * 1024;

export interface Piece {
  readonly from: number;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

export interface BlobSourceOptions {
  /** Told where each read starts. */
  readonly onRead?: (byteOffset: number) => void;
  /** Starts a worker that writes the blob into this memory. Called at most once, and only where memory can be shared. */
  readonly startReadAhead?: (memory: SharedArrayBuffer) => void;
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
  readonly #options: BlobSourceOptions;
  #ring: RingReader | undefined;
  /** The most recently fetched comes last. */
  #pieces: Piece[] = [];
  #uncollectedBytes = 0;

  constructor(blob: Blob, options: BlobSourceOptions = {}) {
    this.#blob = blob;
    this.#options = options;
    this.byteLength = blob.size;
  }

  read(target: Uint8Array, byteOffset: number): number {
    if (byteOffset >= this.byteLength) return 0;
    this.#options.onRead?.(byteOffset);
    const held = this.#pieces.find(({ from, bytes }) => from <= byteOffset && byteOffset < from + bytes.length);
    const count = held
      ? copyFrom(held, target, byteOffset)
      : this.#ring?.read(target, byteOffset) || this.#readAnew(target, byteOffset);
    this.bytesTaken += count;
    return count;
  }

  /** Takes bytes that were fetched ahead of need, and lets the oldest go. Their owner may detach them at any time. */
  hold(piece: Piece): void {
    this.#pieces = [...this.#pieces.slice(1 - PIECES_KEPT), piece];
  }

  #readAnew(target: Uint8Array, from: number): number {
    const previous = this.#pieces.find((piece) => piece.from + piece.bytes.length === from);
    const length = previous ? Math.min(previous.bytes.length * GROWTH, MAX_PIECE_BYTES) : FIRST_PIECE_BYTES;
    this.#pieces = this.#pieces.filter((piece) => piece !== previous);
    const count = length === MAX_PIECE_BYTES ? this.#readAhead(target, from) : 0;
    return count || copyFrom(this.#fetch(from, length), target, from);
  }

  /** Has another worker stream the blob from here on, and reads the first of that. 0 where that is not to be had. */
  #readAhead(target: Uint8Array, from: number): number {
    const { startReadAhead } = this.#options;
    if (!startReadAhead || !crossOriginIsolated || this.byteLength - from < READ_AHEAD_REST_BYTES) return 0;
    if (!this.#ring) startReadAhead((this.#ring = new RingReader(this.byteLength)).memory);
    this.#ring.startRun(from);
    return this.#ring.read(target, from);
  }

  #fetch(from: number, length: number): Piece {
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

function copyFrom({ from, bytes }: Piece, target: Uint8Array, byteOffset: number): number {
  const part = bytes.subarray(byteOffset - from, byteOffset - from + target.length);
  target.set(part);
  return part.length;
}
