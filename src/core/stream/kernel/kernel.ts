import wasmUrl from '../../../../build/kernel.wasm?inline';
import { bytesOfDataUrl } from '../../common/bytes.ts';
import { COMMA } from '../ascii.ts';
import type { ByteSink } from '../byte-source.ts';
import type { Cursor } from '../cursor.ts';
import { unescapeContent } from '../escapes.ts';
import type { Nesting } from '../nesting.ts';
import { decodeText, wholeCharactersLength } from '../utf8.ts';

type Constant =
  | 'WINDOW'
  | 'WINDOW_BYTES'
  | 'FRAMES'
  | 'FRAME_BYTES'
  | 'MAX_FRAMES'
  | 'RESULT'
  | 'HAYSTACK'
  | 'NEEDLE'
  | 'NEEDLE_BYTES'
  | 'OUTPUT'
  | 'OUTPUT_BYTES';

/** See `assembly/` for what each does. */
type KernelExports = Record<Constant, { value: number }> & {
  memory: WebAssembly.Memory;
  scan(from: number, stop: number, closer: number, isEmpty: number, maxOpened: number): number;
  record(from: number, stop: number, closer: number, isEmpty: number, maxOpened: number): number;
  format(isEmpty: number, indent: number, firstWidth: number): number;
  formatLines(indent: number): number;
  classify(end: number, isOneLine: number): number;
  stringRunEnd(from: number): number;
  validUtf8End(from: number, to: number): number;
  countText(from: number, to: number, isAscii: number): void;
  holdsNeedle(haystackBytes: number, needleBytes: number): number;
};

// The fields of `Frame` and `Result` in `assembly/memory.ts`.
const [FROM, NAME, COUNT, CLOSER] = [0, 1, 2, 3];
const [TOKENS, OPENED, IS_AT_CLOSER, LINE_FEEDS, LAST_LINE_UNITS, OUTPUT_END] = [0, 1, 2, 3, 4, 5];
const UTF8_BLOCK_BYTES = 32;
/** Readers that take turns, or jump, use little of a load. It doubles while one reader goes straight on. */
const FIRST_LOAD_BYTES = 512;

export interface Layout {
  /** Spaces for each level. With none, the text is compact. */
  readonly indent: number;
  readonly level: number;
}

/**
 * The WebAssembly SIMD scanner. All readers of a thread share one, which works on a copy of a stretch of the buffer of
 * whichever called it last. It moves a cursor only over text that is certainly valid, and perhaps not at all.
 */
export class Kernel {
  protected readonly wasm: KernelExports;
  protected readonly memory: Uint8Array;
  private readonly frames: Int32Array;
  private readonly result: Int32Array;
  private readonly window: number;
  private readonly windowBytes: number;
  private readonly frameFields: number;
  private readonly maxOpened: number;
  private readonly output: number;
  private readonly outputBytes: number;
  /** Whether a sink is still reading the output. */
  private isOutputLent = false;

  /** Which buffer contents the window holds, and which stretch of them. */
  private cursorId = 0;
  private stamp = 0;
  private loadedOffset = 0;
  private loadBytes = FIRST_LOAD_BYTES;
  private loadedFrom = 0;
  private loadedTo = 0;
  /** An address in the window, less the same byte's index in the buffer. */
  private shift = 0;
  protected validEnd = 0;
  private isAscii = 0;

  constructor() {
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytesOfDataUrl(wasmUrl)));
    const wasm = (this.wasm = exports as unknown as KernelExports);
    this.memory = new Uint8Array(wasm.memory.buffer);
    this.frames = new Int32Array(wasm.memory.buffer, wasm.FRAMES.value);
    this.result = new Int32Array(wasm.memory.buffer, wasm.RESULT.value);
    this.window = wasm.WINDOW.value;
    this.windowBytes = wasm.WINDOW_BYTES.value;
    this.frameFields = wasm.FRAME_BYTES.value / Int32Array.BYTES_PER_ELEMENT;
    this.maxOpened = wasm.MAX_FRAMES.value - 1;
    this.output = wasm.OUTPUT.value;
    this.outputBytes = wasm.OUTPUT_BYTES.value;
  }

  /**
   * Moves over tokens that end before `stopOffset`, but not over the closing bracket of the innermost container. The
   * cursor must be after a value or an opening bracket. Returns the number of tokens.
   */
  skipTokens(cursor: Cursor, nesting: Nesting, stopOffset: number, maxDepth: number): number {
    const from = this.addressOf(cursor);
    const stop = Math.min(this.validEnd, from + (stopOffset - cursor.byteOffset));
    return this.follow(cursor, nesting, from, this.takeSteps(false, nesting, from, stop, maxDepth));
  }

  /**
   * As `skipTokens` inside a container, and hands `sink` the tokens as text, each with the separator and space before it.
   * @param level How deep the container's children are indented.
   */
  formatTokens(cursor: Cursor, nesting: Nesting, maxDepth: number, { indent, level }: Layout, sink: ByteSink): number {
    if (this.isOutputLent || indent * level > this.outputBytes / 4) return 0;
    const from = this.addressOf(cursor);
    let to = this.takeSteps(true, nesting, from, this.validEnd, maxDepth);
    if (to === from) return 0;
    const unwritten = this.wasm.format(Number(nesting.isEmpty), indent, indent * level);
    if (unwritten !== 0) to = this.takeSteps(false, nesting, from, unwritten + 1, maxDepth);
    const tokens = this.follow(cursor, nesting, from, to);
    this.lendOutput(this.output, sink);
    return tokens;
  }

  /** As `formatTokens` after a document of JSON Lines. It takes whole documents, and ends each in a line feed. */
  formatLines(cursor: Cursor, nesting: Nesting, maxDepth: number, indent: number, sink: ByteSink): number {
    if (this.isOutputLent || indent > this.outputBytes / 4) return 0;
    const from = this.addressOf(cursor);
    this.takeSteps(true, nesting, from, this.validEnd, maxDepth);
    const to = this.wasm.formatLines(indent);
    if (to === 0) return 0;
    const tokens = this.follow(cursor, nesting, from, to);
    this.lendOutput(this.output + 1, sink);
    return tokens;
  }

  /** Moves over the content of a string in double quotes, from between two of its characters or escapes. */
  skipStringContent(cursor: Cursor): void {
    do {
      const from = this.addressOf(cursor);
      const to = this.wasm.stringRunEnd(from);
      if (to === from || to > this.validEnd) return;
      this.move(cursor, from, to);
    } while (cursor.pos === this.loadedTo);
  }

  /** False only if none of the needles occurs in the bytes, in either case of its ASCII letters. None may be empty. */
  mayHoldAny(bytes: Uint8Array, needles: readonly Uint8Array[]): boolean {
    const { wasm, memory } = this;
    if (bytes.length > this.windowBytes) return true;
    memory.set(bytes, wasm.HAYSTACK.value);
    return needles.some((needle) => {
      const start = needle.subarray(0, wasm.NEEDLE_BYTES.value);
      memory.set(start, wasm.NEEDLE.value);
      return wasm.holdsNeedle(bytes.length, start.length);
    });
  }

  /** Scans from an address, onto the tape if it `records`, and returns the address reached. No cursor moves. */
  protected takeSteps(records: boolean, nesting: Nesting, from: number, stop: number, maxDepth: number): number {
    const { depth } = nesting;
    const closer = nesting.closers[depth];
    const isEmpty = Number(nesting.isEmpty);
    const maxOpened = Math.max(0, Math.min(this.maxOpened, maxDepth - depth));
    return records
      ? this.wasm.record(from, stop, closer, isEmpty, maxOpened)
      : this.wasm.scan(from, stop, closer, isEmpty, maxOpened);
  }

  private lendOutput(from: number, sink: ByteSink): void {
    this.isOutputLent = true;
    try {
      sink(this.memory, from, this.result[OUTPUT_END]);
    } finally {
      this.isOutputLent = false;
    }
  }

  /** Takes the reader to where a scan ended, and returns the number of tokens. */
  private follow(cursor: Cursor, nesting: Nesting, from: number, to: number): number {
    if (to === from) return 0;
    this.copyFrames(nesting, cursor.base - this.shift);
    this.move(cursor, from, to);
    return this.result[TOKENS];
  }

  /** The address of the byte at the cursor, after loading it into the window if need be. */
  protected addressOf(cursor: Cursor): number {
    const { id, stamp, pos } = cursor;
    if (id !== this.cursorId || stamp !== this.stamp || pos < this.loadedFrom || pos >= this.loadedTo)
      this.load(cursor);
    return pos + this.shift;
  }

  protected load(
    { id, stamp, bytes, pos, limit, byteOffset, wantsOneLineDocuments }: Cursor,
    firstBytes = FIRST_LOAD_BYTES,
  ): void {
    const distance = byteOffset - this.loadedOffset;
    const readsOn = id === this.cursorId && distance >= 0 && distance <= 2 * this.loadBytes;
    this.loadBytes = Math.min(readsOn ? 2 * this.loadBytes : firstBytes, this.windowBytes);
    const piece = bytes.subarray(pos, Math.min(limit, pos + this.loadBytes));
    this.cursorId = id;
    this.stamp = stamp;
    this.loadedOffset = byteOffset;
    this.loadedFrom = pos;
    this.loadedTo = pos + wholeCharactersLength(piece);
    this.shift = this.window - pos;

    const end = this.loadedTo + this.shift;
    this.memory.set(piece, this.window);
    this.memory.fill(0, end, end + UTF8_BLOCK_BYTES);
    this.isAscii = this.wasm.classify(end, Number(wantsOneLineDocuments));
    this.validEnd = this.isAscii ? end : this.wasm.validUtf8End(this.window, end);
  }

  private copyFrames(nesting: Nesting, addressToOffset: number): void {
    const { frames, frameFields, result } = this;
    const opened = result[OPENED];
    for (let level = 0; level <= opened; level++) {
      const frame = level * frameFields;
      if (level > 0) nesting.open(frames[frame + CLOSER], frames[frame + FROM] + addressToOffset);
      const { depth } = nesting;
      nesting.indexes[depth] += frames[frame + COUNT];
      if (frames[frame + COUNT] > 0) nesting.separator = COMMA;
      // The name of an object that is about to close would never be seen.
      if (frames[frame + NAME] !== 0 && !result[IS_AT_CLOSER]) nesting.names[depth] = this.nameAt(frames[frame + NAME]);
    }
  }

  protected nameAt(quote: number): string {
    return unescapeContent(decodeText(this.memory, quote + 1, this.wasm.stringRunEnd(quote + 1)));
  }

  protected move(cursor: Cursor, from: number, to: number): void {
    const { result } = this;
    this.wasm.countText(from, to, this.isAscii);
    cursor.pos += to - from;
    if (result[LINE_FEEDS] === 0) {
      cursor.surplusBytes += to - from - result[LAST_LINE_UNITS];
      return;
    }
    cursor.line += result[LINE_FEEDS];
    cursor.lineStart = cursor.charOffset - result[LAST_LINE_UNITS];
  }
}

let shared: Kernel | null | undefined;

export function sharedKernel(): Kernel | null {
  return shared === undefined ? (shared = loadKernel()) : shared;
}

/**
 * Null where the platform or its security policy allows no WebAssembly SIMD; the reader then does all the work.
 * @throws whatever else stops the kernel from loading, which would otherwise show only as slowness.
 */
export function loadKernel(): Kernel | null {
  try {
    return new Kernel();
  } catch (error) {
    if (canRunSimd()) throw error;
    return null;
  }
}

/** A module with one page of memory, and a function that runs `i8x16.splat`. */
const SMALLEST_SIMD_MODULE = 'data:;base64,AGFzbQEAAAABBAFgAAADAgEABQMBAAEKCQEHAEEA/Q8aCw==';

function canRunSimd(): boolean {
  try {
    new WebAssembly.Instance(new WebAssembly.Module(bytesOfDataUrl(SMALLEST_SIMD_MODULE)));
    return true;
  } catch {
    return false;
  }
}
