import { excerptOf, type Excerpt } from '../core/seek/source-window.ts';
import { SparseIndex } from '../core/seek/sparse-index.ts';
import type { Fault } from '../core/stream/fault.ts';
import { looksLikeLines } from '../core/stream/input/json-lines.ts';
import { BlobSource, type Piece } from './blob-source.ts';
import type { DocumentHandle } from './job-messages.ts';
import { letOthersRun, throttled } from './pacing.ts';

/** Enough for the first screen of rows, which is reported before the rest is scanned. */
const HEAD_BYTES = 32 * 1024;
const PIECE_BYTES = 8 * 1024 * 1024;
const PIECES_IN_FLIGHT = 2;
/** The reader asks for bytes beyond where it stands. Stopping this short of a piece's end keeps it inside. */
const READER_REACH_BYTES = 512 * 1024;
/** Requests for rows are answered between two steps. */
const STEP_BYTES = 2 * 1024 * 1024;

export interface ScanProgress {
  readonly tokenCount: number;
  readonly documentCount: number;
  readonly bytesRead: number;
}

export interface ScanFault extends Fault {
  readonly excerpt: Excerpt;
  readonly looksLikeLines: boolean;
}

export interface ScanEnd extends ScanProgress {
  readonly fault: ScanFault | undefined;
}

/** Builds a document's index, scanning one piece while the browser fetches the next. */
export class Scan {
  readonly index: SparseIndex;
  readonly #blob: Blob;
  readonly #scanSource: BlobSource;
  #report: (bytesRead: number) => void = () => {};
  #runNumber = 0;

  constructor({ blob, lenient, lines }: DocumentHandle) {
    this.#blob = blob;
    // Inside one huge token the scan cannot pause, and only the source can tell how far it has come.
    this.#scanSource = new BlobSource(blob, (byteOffset) => this.#report(byteOffset));
    this.index = new SparseIndex(new BlobSource(blob), { lenient, lines, scanSource: this.#scanSource });
  }

  /** Scans on from where the scan stands. Undefined if it was stopped before its end. */
  async run(onProgress: (progress: ScanProgress) => void): Promise<ScanEnd | undefined> {
    const { index } = this;
    const runNumber = ++this.#runNumber;
    this.#report = throttled((bytesRead) => onProgress(this.#progress(bytesRead)));
    index.scanTo(this.#blob.size <= STEP_BYTES ? Infinity : HEAD_BYTES);
    if (!index.hasEnded) onProgress(this.#progress(index.scannedBytes));

    for await (const piece of this.#piecesAhead()) {
      this.#scanSource.hold(piece);
      const pieceEnd = piece.from + piece.bytes.length;
      const stop = pieceEnd === this.#blob.size ? Infinity : pieceEnd - READER_REACH_BYTES;
      while (!index.hasEnded && index.scannedBytes < stop) {
        if (runNumber !== this.#runNumber) return undefined;
        index.scanTo(Math.min(stop, index.scannedBytes + STEP_BYTES));
        this.#report(index.scannedBytes);
        await letOthersRun();
      }
    }
    index.scanTo();
    const { fault, source } = index;
    return {
      ...this.#progress(index.scannedBytes),
      fault: fault && { ...fault, excerpt: excerptOf(source, fault), looksLikeLines: looksLikeLines(source) },
    };
  }

  stop(): void {
    this.#runNumber++;
  }

  #progress(bytesRead: number): ScanProgress {
    return { tokenCount: this.index.tokenCount, documentCount: this.index.documentCount, bytesRead };
  }

  async *#piecesAhead(): AsyncGenerator<Piece> {
    const inFlight: Promise<Piece>[] = [];
    for (let from = 0; !this.index.hasEnded; ) {
      // A huge token takes the scan past the pieces that were fetched for it.
      from = Math.max(from, this.index.scannedBytes);
      for (; inFlight.length < PIECES_IN_FLIGHT && from < this.#blob.size; from += PIECE_BYTES) {
        inFlight.push(this.#fetch(from));
      }
      const next = inFlight.shift();
      if (!next) return;
      yield await next;
    }
  }

  #fetch(from: number): Promise<Piece> {
    const fetching = this.#blob.slice(from, from + PIECE_BYTES).arrayBuffer();
    const piece = fetching.then((buffer) => ({ from, bytes: new Uint8Array(buffer) }));
    // A piece that is never awaited must not count as an unhandled rejection.
    piece.catch(() => {});
    return piece;
  }
}
