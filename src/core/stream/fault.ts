import { JavaException } from '../jvm/exception.ts';
import type { ByteRange } from './byte-source.ts';
import type { JsonLocation } from './location.ts';
import type { Leniency } from './tokens.ts';

export type SyntaxFaultCode =
  | Leniency
  | 'empty'
  | 'cut-off'
  | 'unclosed-string'
  | 'unclosed-comment'
  | 'trailing-comma'
  | 'trailing-text'
  | 'expected-value'
  | 'expected-name'
  | 'expected-colon'
  | 'expected-comma'
  | 'misspelled-keyword'
  | 'foreign-keyword'
  | 'non-finite'
  | 'bad-number'
  | 'bad-escape'
  | 'typographic-quote'
  | 'invisible-character'
  | 'invalid-utf8'
  | 'too-deep'
  | 'too-long';

/** The text is fine, but not what the caller asked for. */
export type ShapeFaultCode = 'wrong-token' | 'not-a-number' | 'number-does-not-fit';

/** What went wrong and where, as plain data. */
export interface Fault {
  /** `unreadable`: the source failed at this place, as a damaged gzip file does. */
  readonly code: SyntaxFaultCode | ShapeFaultCode | 'unreadable';
  /** In plain words, without the place. */
  readonly message: string;
  /** Where the fault truly is; Gson's message only tells where its cursor stood. */
  readonly at: JsonLocation;
  /** The length of the text at fault; 0 at the end of the input. */
  readonly byteLength: number;
  /** Whether a lenient reader takes this place in the sense that its author meant. */
  readonly lenientHelps: boolean;
}

/** Thrown by the reader. Its class and message are Gson's when Gson is being run; `fault` is the same either way. */
export class JsonReadError extends JavaException {
  override name = 'JsonReadError';

  constructor(
    javaClass: string,
    javaMessage: string | null,
    readonly fault: Fault,
  ) {
    super(javaClass, javaMessage);
  }
}

/** The reader's fault behind an exception, however often it has been wrapped. */
export function faultOf(error: unknown): Fault | undefined {
  for (let cause = error; cause instanceof Error; cause = cause.cause) {
    if (cause instanceof JsonReadError) return cause.fault;
  }
  return undefined;
}

/** Reads as far as the text allows. Returns the fault that has ended it, if any. */
export function untilFault(read: () => void): Fault | undefined {
  try {
    return void read();
  } catch (error) {
    if (error instanceof JsonReadError) return error.fault;
    throw error;
  }
}

export function bytesOfFault({ at, byteLength }: Fault): ByteRange {
  return { from: at.byteOffset, to: at.byteOffset + byteLength };
}

export function isShapeFault({ code }: Fault): boolean {
  return code === 'wrong-token' || code === 'not-a-number' || code === 'number-does-not-fit';
}
