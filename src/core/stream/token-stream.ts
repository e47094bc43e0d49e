import { type Platform, platformOf } from '../jvm/platform.ts';
import { Refusal } from '../jvm/refusal.ts';
import { BACKSLASH, CLOSE_BRACE, CLOSE_BRACKET, COLON, COMMA } from './ascii.ts';
import type { ByteRange, ByteSink, ByteSource } from './byte-source.ts';
import { ENDS_WORD } from './lexer.ts';
import { GSON_NESTING_LIMIT, MAX_DEPTH } from './limits.ts';
import type { JsonLocation, PathStep } from './location.ts';
import type { Level } from './nesting.ts';
import { requireOneOf, requireSource } from './option-checks.ts';
import type { Checkpoint, ReaderOptions } from './reader-options.ts';
import { Tokenizer } from './tokenizer.ts';
import { type JsonToken, type Leniency, STRICTNESSES } from './tokens.ts';
import { decodeText, wholeCharactersLength } from './utf8.ts';
import * as Kind from './token-kinds.ts';

/** How far `peekedRange` looks for the end of a string. */
const LOOK_AHEAD_BYTES = 1 << 20;

/** The tokens of a source with their places, moved over and copied but never converted. `JsonReader` converts them. */
export class TokenStream {
  /** The number of tokens consumed, skipped ones too. `END_DOCUMENT` never counts. */
  tokenCount = 0;
  /** The byte range of the token last consumed; after skipping a value, that of its last token. */
  tokenFrom = 0;
  tokenTo = 0;

  /** @internal */
  protected readonly input: Tokenizer;
  /** @internal */
  protected peeked = Kind.NONE;
  protected nestingLimit: number;
  /** @internal */
  protected readonly platform: Platform;

  constructor(source: ByteSource, options: ReaderOptions = {}) {
    requireSource(source);
    requireOneOf('strictness', options.strictness, STRICTNESSES);
    this.input = new (options.grammar ?? Tokenizer)(source, options);
    this.input.wantsOneLineDocuments = options.lines ?? false;
    this.input.mayUseKernel = options.kernel ?? true;
    this.platform = platformOf(options.gson);
    this.nestingLimit = options.gson && this.platform.nestingLimit ? GSON_NESTING_LIMIT : Infinity;
    if (options.from) this.resume(options.from);
  }

  /** The number of open containers. */
  get depth(): number {
    return this.input.nesting.depth;
  }

  /** The cursor's offset: the start of the next token after `peek`, else the end of the last one. */
  get byteOffset(): number {
    return this.input.byteOffset;
  }

  get line(): number {
    return this.input.line;
  }

  get column(): number {
    return this.input.column;
  }

  /** The number of top-level values finished. */
  get documentCount(): number {
    return this.input.nesting.indexes[0];
  }

  /** Why the token last peeked at or consumed needed leniency. What is inside a string is known once it is consumed. */
  get leniency(): Leniency | undefined {
    return this.input.leniency;
  }

  /**
   * The open container at a depth from 1 to `depth`.
   * @internal
   */
  level(depth: number): Level {
    return this.input.nesting.level(depth);
  }

  /** The true path of the value that comes next, or in an object of the member last named. */
  pathSteps(): PathStep[] {
    return this.input.nesting.steps();
  }

  /**
   * The true path of the token last consumed. That of a bracket is its container's.
   * @internal
   */
  previousPathSteps(): PathStep[] {
    return this.input.nesting.previousSteps();
  }

  /** The true place of the cursor. */
  location(): JsonLocation {
    return this.input.location();
  }

  /** Moves to the start of the next token and names it. The content of a string is not looked at. */
  peek(): JsonToken {
    return Kind.TOKEN_OF_KIND[this.peekKind()];
  }

  hasNext(): boolean {
    const kind = this.peekKind();
    return (
      kind < Kind.END_ARRAY || kind > Kind.END_DOCUMENT || (kind === Kind.END_DOCUMENT && !this.platform.noNextAtEnd)
    );
  }

  /** The range of the next token, which stays unconsumed. That of a string is cut off after a megabyte. */
  peekedRange(): ByteRange {
    const kind = this.peekKind();
    if (kind === Kind.PENDING_STRING) return { from: this.tokenFrom, to: this.tokenTo };
    const { input } = this;
    let length = input.tokenLength;
    if (kind === Kind.QUOTED_STRING || kind === Kind.QUOTED_NAME) {
      const quote = input.byteAhead(0);
      const { bytes, pos } = input;
      const buffered = Math.min(input.limit - pos, LOOK_AHEAD_BYTES);
      while (length < buffered && bytes[pos + length] !== quote && bytes[pos + length] !== BACKSLASH) length++;
      for (let isEscaped = false; length < LOOK_AHEAD_BYTES && input.has(length + 1);) {
        const byte = input.byteAhead(length++);
        if (byte === quote && !isEscaped) break;
        isEscaped = byte === BACKSLASH && !isEscaped;
      }
    } else if (kind === Kind.BARE_STRING || kind === Kind.BARE_NAME) {
      while (length < LOOK_AHEAD_BYTES && input.has(length + 1) && !ENDS_WORD[input.byteAhead(length)]) length++;
    }
    return { from: input.byteOffset, to: input.byteOffset + length };
  }

  /** Consumes one token of any kind without decoding it, and names it. Its exact bytes go to `sink`, in pieces. */
  skipToken(sink?: ByteSink): JsonToken {
    const kind = this.peekKind();
    if (sink) this.tapped(sink, () => this.pass(kind));
    else this.pass(kind);
    return Kind.TOKEN_OF_KIND[kind];
  }

  /** Consumes one token and returns its source text, quotes included, or as much of it as `maxBytes` hold. */
  nextRaw(maxBytes = Infinity): string {
    const kind = this.peekKind();
    let text = '';
    let room = maxBytes;
    const keep: ByteSink = (bytes, from, to) => {
      const fits = to - from <= room;
      if (room > 0)
        text += decodeText(bytes, from, fits ? to : from + wholeCharactersLength(bytes.subarray(from, from + room)));
      room -= to - from;
    };
    this.tapped(keep, () => this.pass(kind));
    return text;
  }

  /**
   * Moves past the next value, children included, without building it. Its exact bytes go to `sink`, in pieces. As in
   * Gson, before a name it skips that name alone, and before a closing bracket that bracket.
   */
  skipValue(sink?: ByteSink): void {
    this.peekKind();
    if (sink) this.tapped(sink, () => this.passValue());
    else this.passValue();
  }

  /** Moves past the rest of the innermost open container and its closing bracket. */
  skipRest(): void {
    const outerDepth = this.depth - 1;
    if (outerDepth < 0) return;
    this.advance(outerDepth, Infinity);
    this.countInGsonPath();
  }

  /**
   * Checks and consumes whole tokens until the cursor is at or past `byteOffset`; with none, to the end.
   * @param pauseOffset Past this it may stop inside a long string value, which only another `advanceTo` can finish.
   * @returns false once the input has ended.
   * @internal
   */
  advanceTo(byteOffset = Infinity, pauseOffset?: number): boolean {
    return this.advance(-1, byteOffset, pauseOffset);
  }

  /** @internal */
  get isInsideString(): boolean {
    return this.input.openQuote !== 0;
  }

  /**
   * The state from which `from` in the options resumes. It costs a comparison for each open container.
   * @internal
   */
  checkpoint(): Checkpoint {
    const { input, peeked: kind, tokenCount } = this;
    const { nesting } = input;
    const checkpoint = { ...input.position(), tokenCount, levels: nesting.snapshot(), separator: nesting.separator };
    if (kind === Kind.NONE) return checkpoint;
    return { ...checkpoint, peeked: { kind, byteLength: input.tokenLength, leniency: input.leniency } };
  }

  private resume({ byteOffset, tokenCount, peeked }: Checkpoint): void {
    this.tokenCount = tokenCount;
    this.tokenFrom = this.tokenTo = byteOffset;
    if (!peeked) return;
    this.peeked = peeked.kind;
    this.input.tokenLength = peeked.byteLength;
    this.input.leniency = peeked.leniency;
    this.input.has(peeked.byteLength + 1);
  }

  /** @internal */
  peekKind(): number {
    return this.peeked === Kind.NONE ? (this.peeked = this.input.findToken()) : this.peeked;
  }

  private tapped(sink: ByteSink, move: () => void): void {
    this.input.openTap(sink);
    try {
      move();
    } finally {
      this.input.closeTap();
    }
  }

  private passValue(): void {
    const { depth, peeked: kind } = this;
    const { gsonPath } = this.input;
    if (kind === Kind.END_DOCUMENT) return;
    this.input.isSkipping = true;
    try {
      this.pass(kind);
      if (this.depth > depth) this.advance(depth, Infinity);
      else if (this.depth < depth && !this.platform.carefulSkipValue) this.passUntilDepth(depth);
    } finally {
      this.input.isSkipping = false;
    }
    if (!gsonPath) return;
    if (kind === Kind.QUOTED_NAME || kind === Kind.BARE_NAME) gsonPath.names[depth] = '<skipped>';
    if (kind === Kind.END_OBJECT) gsonPath.names[depth] = undefined;
    if (!this.platform.carefulSkipValue) gsonPath.names[this.depth] = 'null';
    this.countInGsonPath();
  }

  /** An older Gson that has skipped a closing bracket goes on until brackets balance, even past the end of the document. */
  private passUntilDepth(depth: number): void {
    while (this.depth < depth) {
      const kind = this.peekKind();
      if (kind === Kind.END_DOCUMENT)
        throw new Refusal(
          'limit',
          `Gson ${this.platform.gsonVersion} never returns from this skipValue: it began at a closing bracket`,
        );
      this.pass(kind);
    }
  }

  /** Consumes tokens until the depth falls to `stopDepth` or the cursor reaches `stopOffset`. */
  protected advance(stopDepth: number, stopOffset: number, pauseOffset?: number): boolean {
    const { input } = this;
    const kernel = input.kernel();
    while (input.nesting.depth > stopDepth && (input.byteOffset < stopOffset || input.openQuote)) {
      // The kernel stops before the end of its container and of its window, and before any fault. That token is read here.
      if (kernel && this.isBetweenValues()) {
        this.countKernelTokens(kernel.skipTokens(input, input.nesting, stopOffset, this.maxDepth));
      }
      const kind = this.peekKind();
      if (kind === Kind.END_DOCUMENT) return false;
      this.pass(kind, pauseOffset);
      if (input.openQuote) break;
    }
    return true;
  }

  /** @internal */
  protected get maxDepth(): number {
    return Math.min(this.nestingLimit, MAX_DEPTH);
  }

  /** @internal */
  protected countKernelTokens(count: number): void {
    this.tokenCount += count;
    this.tokenFrom = this.tokenTo = this.input.byteOffset;
  }

  /**
   * Whether the kernel can start here.
   * @internal
   */
  protected isBetweenValues(): boolean {
    const { nesting, wantsOneLineDocuments, isClosed } = this.input;
    const isInSequence =
      nesting.depth > 0
        ? nesting.separator !== COLON
        : nesting.separator === COMMA && wantsOneLineDocuments && !isClosed;
    return isInSequence && this.peeked === Kind.NONE;
  }

  /** Consumes the peeked token and keeps the true path, but not Gson's. */
  private pass(kind: number, pauseOffset?: number): void {
    const { input } = this;
    switch (kind) {
      case Kind.BEGIN_ARRAY:
        return this.open(CLOSE_BRACKET);
      case Kind.BEGIN_OBJECT:
        return this.open(CLOSE_BRACE);
      case Kind.END_ARRAY:
      case Kind.END_OBJECT:
        return this.closeContainer();
      case Kind.QUOTED_NAME:
      case Kind.BARE_NAME:
        this.takeName(kind);
        return;
      case Kind.QUOTED_STRING:
      case Kind.BARE_STRING:
        this.tokenFrom = input.byteOffset;
        if (kind === Kind.QUOTED_STRING) input.skipString(pauseOffset);
        else input.skipWord();
        this.tokenTo = input.byteOffset;
        if (!input.openQuote) this.finishValue();
        return;
      case Kind.PENDING_STRING:
        return this.finishValue();
      case Kind.END_DOCUMENT:
        this.tokenFrom = this.tokenTo = input.byteOffset;
        return;
      default:
        this.takeMeasured();
        return this.finishValue();
    }
  }

  protected open(closer: number): void {
    const { input, depth } = this;
    if (depth >= this.nestingLimit) {
      const reason = `Nesting limit ${this.nestingLimit} reached`;
      throw input.error(input.syntaxFault('too-deep'), { reason, consumed: 1, topic: null });
    }
    if (depth >= MAX_DEPTH) throw input.pastLimit(input.syntaxFault('too-deep'));
    this.takeMeasured();
    input.nesting.open(closer, this.tokenFrom);
    this.finishToken();
  }

  protected closeContainer(): void {
    this.takeMeasured();
    this.input.nesting.close();
    this.finishValue();
  }

  protected takeName(kind: number): string {
    const { input } = this;
    this.tokenFrom = input.byteOffset;
    const name = kind === Kind.QUOTED_NAME ? input.readName() : input.readWord();
    this.tokenTo = input.byteOffset;
    input.nesting.names[input.nesting.depth] = name;
    this.finishToken();
    return name;
  }

  /** Moves past a peeked token whose length is known. */
  protected takeMeasured(): void {
    const { input } = this;
    this.tokenFrom = input.byteOffset;
    input.pos += input.tokenLength;
    this.tokenTo = input.byteOffset;
  }

  protected finishValue(): void {
    const { separator, indexes, depth } = this.input.nesting;
    // A name that was promoted to a value finishes no member.
    if (separator !== COLON) indexes[depth]++;
    this.finishToken();
  }

  protected countInGsonPath(): void {
    this.input.gsonPath?.countValue(this.depth);
  }

  /** @internal */
  protected finishToken(): void {
    this.peeked = Kind.NONE;
    this.tokenCount++;
  }
}
