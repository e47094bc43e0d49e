import { excerptOf, type Excerpt } from '../core/seek/source-window.ts';
import { SparseIndex } from '../core/seek/sparse-index.ts';
import type { Fault } from '../core/stream/fault.ts';
import { looksLikeLines } from '../core/stream/input/json-lines.ts';
import { BlobSource } from './blob-source.ts';
import type { DocumentHandle } from './job-messages.ts';
import { throttled, turnTaker } from './pacing.ts';
import { streamedPieces } from './streamed-pieces.ts';

/** Enough for the first screen of rows, which is reported before the rest is scanned. */
const HEAD_BYTES = 32 * 1024;
/** The reader asks for bytes beyond where it stands. Stopping this short of a piece's end keeps it inside. */
const READER_REACH_BYTES = 256 * 1024;
/** The most that is scanned before requests for rows get their turn. */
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
    // Inside a huge name, comment or run of space the scan cannot pause, and only the source can tell how far it has come.
    this.#scanSource = new BlobSource(blob, { onRead: (byteOffset) => this.#report(byteOffset) });
    this.index = new SparseIndex(new BlobSource(blob), { lenient, lines, scanSource: this.#scanSource });
  }

  /** Scans on from where the scan stands. Undefined if it was stopped before its end. */
  async run(onProgress: (progress: ScanProgress) => void): Promise<ScanEnd | undefined> {
    const { index } = this;
    const runNumber = ++this.#runNumber;
    this.#report = throttled((bytesRead) => onProgress(this.#progress(bytesRead)));
    index.scanTo(this.#blob.size <= STEP_BYTES ? Infinity : HEAD_BYTES);
    if (!index.hasEnded) onProgress(this.#progress(index.scannedBytes));

    const takeTurns = turnTaker();
    for await (const stop of this.#stops()) {
      if (runNumber !== this.#runNumber) return undefined;
      index.scanTo(stop);
      this.#report(index.scannedBytes);
      await takeTurns();
    }
    const { fault, source } = index;
    return {
      ...this.#progress(index.scannedBytes),
      fault: fault && { ...fault, excerpt: excerptOf(source, fault), looksLikeLines: looksLikeLines(source) },
    };
  }

  /** Scans a blob that is only the start of a document, and counts its tokens but the last, which may be cut off. */
  runOnHead(): number {
    this.index.scanTo();
    return (this.index.tokenCount = Math.max(0, this.index.tokenCount - 1));
  }

  stop(): void {
    this.#runNumber++;
  }

  #progress(bytesRead: number): ScanProgress {
    return { tokenCount: this.index.tokenCount, documentCount: this.index.documentCount, bytesRead };
  }

  /** Offsets up to which to scan, one after the other. Where it can, it has the bytes before each at hand. */
  async *#stops(): AsyncGenerator<number> {
    const { index } = this;
    for (let isOvertaken = true; isOvertaken && !index.hasEnded;) {
      isOvertaken = false;
      for await (const piece of streamedPieces(this.#blob, index.scannedBytes)) {
        this.#scanSource.hold(piece);
        const pieceEnd = piece.from + piece.bytes.length;
        yield pieceEnd - READER_REACH_BYTES;
        // Text that allows no pause takes the scan far past the stream, which then starts again from there.
        isOvertaken = index.scannedBytes > pieceEnd + STEP_BYTES;
        if (isOvertaken || index.hasEnded) break;
      }
    }
    while (!index.hasEnded) yield index.scannedBytes + STEP_BYTES;
  }
}
