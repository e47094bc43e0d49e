import type { ByteSource } from '../byte-source.ts';
import { describeFault } from '../fault-words.ts';
import { type Fault, untilFault } from '../fault.ts';
import { bytesSource, textSource } from '../memory-source.ts';
import type { ReaderOptions } from '../reader-options.ts';
import { TokenStream } from '../token-stream.ts';
import { decodeText, encodeText } from '../utf8.ts';

const WORD_BYTES = 48;

export function firstFault(text: string, options: ReaderOptions = {}): Fault | undefined {
  return faultBefore(Infinity, textSource(text), options);
}

/** The first fault in the tokens that start before `byteOffset`. */
export function faultBefore(byteOffset: number, source: ByteSource, options: ReaderOptions): Fault | undefined {
  return untilFault(() => new TokenStream(source, options).advanceTo(byteOffset));
}

/** Whether a fault is only that the text ends too soon. */
export function isCutOff({ code }: Fault): boolean {
  return code === 'cut-off' || code === 'unclosed-string' || code === 'unclosed-comment';
}

/** The length in UTF-16 units of the JSON value that a text starts with, if it starts with one. */
export function leadingValueLength(text: string): number | undefined {
  const bytes = encodeText(text);
  const tokens = new TokenStream(bytesSource(bytes));
  return untilFault(() => tokens.skipValue()) ? undefined : decodeText(bytes, 0, tokens.tokenTo).length;
}

/** Whether a text is strict JSON that has exactly these tokens, in this order. */
export function readsAsTokens(text: string, expected: readonly string[], lines: boolean): boolean {
  const tokens = new TokenStream(textSource(text), { lines });
  let isSame = false;
  untilFault(() => {
    isSame = expected.every((token) => tokens.nextRaw() === token) && tokens.peek() === 'END_DOCUMENT';
  });
  return isSame;
}

/**
 * A lenient reader takes nearly any word as a string, and a trailing comma as a null. That is no help: it only hides
 * the fault.
 */
export function readsLenientlyAsMeant(text: string, lines: boolean, isWhole: boolean): boolean {
  const tokens = new TokenStream(textSource(text), { lenient: true, lines });
  let isAsMeant = true;
  const fault = untilFault(() => {
    for (let token = tokens.peek(); isAsMeant && token !== 'END_DOCUMENT'; token = tokens.peek()) {
      if (!tokens.leniency) {
        tokens.skipToken();
        continue;
      }
      const raw = tokens.nextRaw(WORD_BYTES);
      if (token === 'NULL') isAsMeant = raw !== '';
      else if (token === 'NAME') isAsMeant = /^["'\p{L}\p{N}_$@-]/u.test(raw);
      else if (token === 'STRING' && !/^["']/.test(raw)) isAsMeant = isMeantAsString(raw, tokens.depth);
    }
  });
  return isAsMeant && (!fault || (!isWhole && isCutOff(fault)));
}

function isMeantAsString(word: string, depth: number): boolean {
  const { code, lenientHelps } = describeFault('unquoted-string', {
    ahead: encodeText(word),
    container: undefined,
    depth,
  });
  return code === 'non-finite' || (lenientHelps && depth > 0);
}
