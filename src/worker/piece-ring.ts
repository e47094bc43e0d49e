import { PIECE_BYTES } from './streamed-pieces.ts';

const SLOT_COUNT = 8;
/** The other slots keep the pieces last read, for a reader that looks back. */
const PIECES_AHEAD = 5;
/** A writer that takes longer than this for one piece has failed, or does not help. */
const PATIENCE_MS = 2000;

// Where each number stands in the ring's state. The last two are for each slot: its piece, and how often it was written.
const [RUN, RUN_START, WANTED, SIGNAL, HELD, WRITES] = [0, 1, 2, 3, 4, 4 + SLOT_COUNT];
const STATE_BYTES = (WRITES + SLOT_COUNT) * Int32Array.BYTES_PER_ELEMENT;
const NO_PIECE = -1;

/**
 * Shared memory through which one worker hands a document's numbered pieces to another, which may wait for them
 * without leaving its synchronous work. The pieces come in runs: from where the reader says, straight on.
 */
class PieceRing {
  protected readonly state: Int32Array<SharedArrayBuffer>;
  protected readonly slots: Uint8Array;

  constructor(readonly memory: SharedArrayBuffer) {
    this.slots = new Uint8Array(memory, 0, SLOT_COUNT * PIECE_BYTES);
    this.state = new Int32Array(memory, this.slots.length);
  }

  protected get(field: number): number {
    return Atomics.load(this.state, field);
  }

  protected set(field: number, value: number): void {
    Atomics.store(this.state, field, value);
  }
}

export class RingReader extends PieceRing {
  readonly #byteLength: number;
  #hasGivenUp = false;

  constructor(byteLength: number) {
    super(new SharedArrayBuffer(SLOT_COUNT * PIECE_BYTES + STATE_BYTES));
    this.#byteLength = byteLength;
    this.state.fill(NO_PIECE, HELD, WRITES);
  }

  /** Asks for the pieces from the one that holds this offset on. */
  startRun(byteOffset: number): void {
    const piece = Math.floor(byteOffset / PIECE_BYTES);
    this.set(RUN_START, piece);
    this.set(WANTED, piece);
    Atomics.add(this.state, RUN, 1);
    this.#signal();
  }

  /** As a source's `read`, but 0 means that these bytes are neither here nor about to come. */
  read(target: Uint8Array, byteOffset: number): number {
    if (this.#hasGivenUp) return 0;
    const piece = Math.floor(byteOffset / PIECE_BYTES);
    const slot = piece % SLOT_COUNT;
    if (!this.#awaitPiece(piece, HELD + slot)) return 0;
    const writes = this.get(WRITES + slot);
    if (this.get(HELD + slot) !== piece) return 0;
    const from = byteOffset % PIECE_BYTES;
    const count = Math.min(target.length, PIECE_BYTES - from, this.#byteLength - byteOffset);
    target.set(this.slots.subarray(slot * PIECE_BYTES + from, slot * PIECE_BYTES + from + count));
    // A piece that is behind, or is left from an earlier run, may have been overwritten meanwhile.
    return this.get(WRITES + slot) === writes ? count : 0;
  }

  #awaitPiece(piece: number, field: number): boolean {
    const distance = piece - this.get(WANTED);
    if (distance < 0 || distance > PIECES_AHEAD) return this.get(field) === piece;
    if (distance > 0) {
      this.set(WANTED, piece);
      this.#signal();
    }
    for (let held = this.get(field); held !== piece; held = this.get(field)) {
      if (Atomics.wait(this.state, field, held, PATIENCE_MS) !== 'timed-out') continue;
      this.#hasGivenUp = true;
      return false;
    }
    return true;
  }

  #signal(): void {
    Atomics.add(this.state, SIGNAL, 1);
    Atomics.notify(this.state, SIGNAL);
  }
}

export class RingWriter extends PieceRing {
  #run = 0;

  /** Blocks until the reader starts another run, and returns the offset of its first piece. */
  nextRun(): number {
    this.#waitUntil(() => !this.#isRunCurrent());
    this.#run = this.get(RUN);
    return this.get(RUN_START) * PIECE_BYTES;
  }

  /** Blocks until the reader is near enough. Returns false, and writes nothing, if it has started another run. */
  write(byteOffset: number, bytes: Uint8Array): boolean {
    const piece = byteOffset / PIECE_BYTES;
    this.#waitUntil(() => !this.#isRunCurrent() || piece <= this.get(WANTED) + PIECES_AHEAD);
    if (!this.#isRunCurrent()) return false;
    const slot = piece % SLOT_COUNT;
    this.set(HELD + slot, NO_PIECE);
    Atomics.add(this.state, WRITES + slot, 1);
    this.slots.set(bytes, slot * PIECE_BYTES);
    this.set(HELD + slot, piece);
    Atomics.notify(this.state, HELD + slot);
    return true;
  }

  #isRunCurrent(): boolean {
    return this.get(RUN) === this.#run;
  }

  #waitUntil(holds: () => boolean): void {
    for (let seen = this.get(SIGNAL); !holds(); seen = this.get(SIGNAL)) Atomics.wait(this.state, SIGNAL, seen);
  }
}
