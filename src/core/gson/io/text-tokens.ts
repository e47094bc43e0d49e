import { environment } from '../../jvm/environment.ts';
import type { ByteRange, ByteSource } from '../../stream/byte-source.ts';
import type { Fault } from '../../stream/fault.ts';
import { JsonReader } from '../../stream/json-reader.ts';
import type { PathStep } from '../../stream/location.ts';
import * as Kind from '../../stream/token-kinds.ts';
import type { Tokens } from './tokens.ts';

/** JSON text for Gson to read. */
export interface JsonInput {
  readonly source: ByteSource;
  /** Where the text starts in the open document, if it is part of that. */
  readonly origin?: { readonly byteOffset: number; readonly path: () => readonly PathStep[] };
  readonly close?: () => void;
}

/** The stream reader, behaving as the run's version of Gson. */
export class TextTokens extends JsonReader implements Tokens {
  private readonly json: JsonInput;

  constructor(json: JsonInput) {
    super(json.source, { gson: environment().gsonVersion });
    this.json = json;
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
    return this.inDocument({ from: this.tokenFrom, to: this.tokenTo });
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

  inDocument({ from, to }: ByteRange): ByteRange | undefined {
    const { origin } = this.json;
    return origin && { from: origin.byteOffset + from, to: origin.byteOffset + to };
  }

  override close(): void {
    super.close();
    this.json.close?.();
  }
}
