import { platform, spend } from '../../jvm/environment.ts';
import type { ByteRange, ByteSource } from '../../stream/byte-source.ts';
import { type Fault, untilFault } from '../../stream/fault.ts';
import { JsonReader } from '../../stream/json-reader.ts';
import type { GsonPath } from '../../stream/gson-path.ts';
import type { Label } from '../../stream/label.ts';
import type { PathStep } from '../../stream/location.ts';
import type { Checkpoint } from '../../stream/reader-options.ts';
import type { Tokenizer } from '../../stream/tokenizer.ts';
import { PlainText } from './plain-text.ts';
import type { Tokens } from './tokens.ts';
import * as Kind from '../../stream/token-kinds.ts';

const SCAN_STEP_BYTES = 1 << 20;
/** A look ahead stops before an escape, keyword or character of which the buffer holds only a part. */
const LONGEST_CUT_BYTES = 6;
const LOOK_AHEAD_BYTES = 1 << 15;
const STEPS_TO_OPEN = 500;

/** JSON text for Gson to read. */
export interface JsonInput {
  readonly source: ByteSource;
  /** Where the text starts in the open document, if it is part of that. */
  readonly origin?: { readonly byteOffset: number; readonly path: () => readonly PathStep[] };
  readonly close?: () => void;
}

/** The stream reader, behaving as the run's version of Gson. */
export class TextTokens extends JsonReader implements Tokens {
  constructor(
    private readonly json: JsonInput,
    options: { from?: Checkpoint; grammar?: typeof Tokenizer } = {},
  ) {
    super(json.source, { gson: platform().gsonVersion, ...options });
    spend(STEPS_TO_OPEN);
  }

  /** After reading: whether no token was met at all. */
  get isEmpty(): boolean {
    return this.tokenCount === 0 && (this.peeked === Kind.NONE || this.peeked === Kind.END_DOCUMENT);
  }

  peekedBytes(): ByteRange | undefined {
    return this.inDocument(this.peekedRange());
  }

  override peekedNumberText(): string {
    return super.peekedNumberText();
  }

  consumedBytes(): ByteRange | undefined {
    const { origin } = this.json;
    return origin && { from: origin.byteOffset + this.tokenFrom, to: origin.byteOffset + this.tokenTo };
  }

  documentPath(): PathStep[] {
    return [...(this.json.origin?.path() ?? []), ...this.pathSteps()];
  }

  /** The true path in the document of the token last consumed. */
  previousDocumentPath(): PathStep[] {
    return [...(this.json.origin?.path() ?? []), ...this.previousPathSteps()];
  }

  /** Whether a fault is at this reader's place, rather than that of another which the user's code made. */
  hasThrown({ at }: Fault): boolean {
    return at.path === this.location().path;
  }

  isKnownToHold(tokenCount: number, outerDepth: number): boolean {
    if ((this.json.source.byteLength ?? 0) - this.byteOffset < tokenCount) return false;
    const scout = new TextTokens(this.json, { from: this.checkpoint() });
    // Gson's strictest mode has no kernel to scan with.
    scout.setStrictness(this.getStrictness() === 'LENIENT' ? 'LENIENT' : 'LEGACY_STRICT');
    const isPast = (): boolean => scout.tokenCount - this.tokenCount > tokenCount;
    // This reader will come to any fault by itself.
    untilFault(() => {
      while (scout.depth > outerDepth && !isPast()) scout.advance(outerDepth, scout.byteOffset + SCAN_STEP_BYTES);
    });
    return isPast();
  }

  /** Of the whole text; a pipe's has no end that is known. */
  get byteLength(): number {
    return this.json.source.byteLength ?? Infinity;
  }

  get gsonPath(): GsonPath {
    return this.input.gsonPath as GsonPath;
  }

  lookAhead(): PlainText {
    return new PlainText(this.input);
  }

  /** Consumes the tokens up to a place that a look ahead has reached. Gson's path is left as it is. */
  passTo(pos: number): void {
    this.advanceTo(this.input.base + pos);
  }

  /** Reads more into the buffer, if a look ahead may have stopped for want of it and there is room. A pipe is left alone. */
  readOnFor({ pos }: PlainText): boolean {
    const { input } = this;
    const hasRoom = input.limit - input.pos < LOOK_AHEAD_BYTES;
    return pos + LONGEST_CUT_BYTES >= input.limit && hasRoom && this.byteLength < Infinity && input.refill();
  }

  /** As `nextName` if that has been peeked at and has this label, which is told from the bytes. Else it does nothing. */
  takeLabel(label: Label, name: string): boolean {
    const { input } = this;
    if (this.peeked !== Kind.QUOTED_NAME || input.openQuote || !label.isAt(input, input.pos)) return false;
    const { names, depth } = input.nesting;
    names[depth] = this.gsonPath.names[depth] = name;
    this.tokenFrom = input.byteOffset;
    // The colon is not part of the token.
    input.pos += label.byteLength - 1;
    this.tokenTo = input.byteOffset;
    this.finishToken();
    return true;
  }

  /** A reader that goes on in `json` from a checkpoint, as this one would if it had come there by the same names. */
  leapTo(json: JsonInput, checkpoint: Checkpoint): TextTokens {
    const tokens = new TextTokens(json, { from: checkpoint });
    tokens.setStrictness(this.getStrictness());
    tokens.input.gsonPath?.names.splice(0, Infinity, ...(this.input.gsonPath?.names ?? []));
    return tokens;
  }

  inDocument({ from, to }: ByteRange): ByteRange | undefined {
    const { origin } = this.json;
    return origin && { from: origin.byteOffset + from, to: origin.byteOffset + to };
  }

  override close(): void {
    super.close();
    this.json.close?.();
  }
}
