import type { JValue } from '../../jvm/object.ts';
import type { ByteRange } from '../../stream/byte-source.ts';
import { bytesOfFault, JsonReadError } from '../../stream/fault.ts';
import type { JsonToken, TokenReader } from '../../stream/tokens.ts';
import type { GsonReader } from '../io/reader.ts';
import { TextTokens } from '../io/text-tokens.ts';
import type { Observer } from './observer.ts';
import { isLookAhead } from './step-query.ts';

/** The methods of a reader that look at a token or consume it. */
export type ConsumingTokens = Omit<
  TokenReader,
  'promoteNameToValue' | 'getPath' | 'getPreviousPath' | 'getStrictness' | 'setStrictness' | 'close'
>;

/** Passes each call on to a reader's tokens, and tells the observer of it. */
export class ObservedTokens implements ConsumingTokens {
  constructor(
    private readonly reader: GsonReader,
    private readonly observer: Observer,
  ) {}

  peek(): JsonToken {
    return this.perform('peek') as JsonToken;
  }

  hasNext(): boolean {
    return this.perform('hasNext') as boolean;
  }

  beginArray(): void {
    this.perform('beginArray');
  }

  endArray(): void {
    this.perform('endArray');
  }

  beginObject(): void {
    this.perform('beginObject');
  }

  endObject(): void {
    this.perform('endObject');
  }

  nextName(): string {
    return this.perform('nextName') as string;
  }

  nextString(): string {
    return this.perform('nextString') as string;
  }

  nextBoolean(): boolean {
    return this.perform('nextBoolean') as boolean;
  }

  nextNull(): void {
    this.perform('nextNull');
  }

  nextDouble(): number {
    return this.perform('nextDouble') as number;
  }

  nextInt(): number {
    return this.perform('nextInt') as number;
  }

  nextLong(): bigint {
    return this.perform('nextLong') as bigint;
  }

  skipValue(): void {
    this.perform('skipValue');
  }

  private perform(method: keyof ConsumingTokens): JValue | undefined {
    const { reader } = this;
    const { tokens } = reader;
    let token: JsonToken | undefined;
    let bytes: ByteRange | undefined;
    let result: JValue | undefined;
    try {
      // Every one of these methods begins by peeking, so doing it first changes nothing.
      token = tokens.peek();
      bytes = tokens.peekedBytes();
      result = tokens[method]() as JValue | undefined;
    } catch (error) {
      this.observer.readerCalled({ reader, method, token, bytes: faultBytes(error, reader) ?? bytes, error });
      throw error;
    }
    const consumed = isLookAhead(method) ? undefined : tokens.consumedBytes();
    if (bytes && consumed && consumed.to > bytes.to) bytes = { from: bytes.from, to: consumed.to };
    this.observer.readerCalled({ reader, method, token, bytes, result });
    return result;
  }
}

/** The text in the open document for which `reader` threw `error`. */
function faultBytes(error: unknown, { tokens }: GsonReader): ByteRange | undefined {
  if (!(error instanceof JsonReadError && tokens instanceof TextTokens)) return undefined;
  return tokens.inDocument(bytesOfFault(error.fault));
}
