import { cut } from '../../common/words.ts';
import { sourceOfMatch } from '../../extract/extract.ts';
import type { CodeRange } from '../../jvm/refusal.ts';
import { type ByteRange, type ByteSource, readRange } from '../../stream/byte-source.ts';
import { untilFault } from '../../stream/fault.ts';
import { JsonReader } from '../../stream/json-reader.ts';
import type { RunSpec } from '../spec.ts';

const QUOTED_CHARS = 40;
const LONGEST_GAP_BYTES = 4096;
const BETWEEN_TOKENS = new Set([...' \t\r\n,:'].map((character) => character.charCodeAt(0)));

export type SourceOf = (at: CodeRange) => string;

export function sourceIn(files: RunSpec['files']): SourceOf {
  const texts = new Map(files.map(({ name, text }) => [name, text]));
  return ({ file, from, to }) => texts.get(file)?.slice(from, to) ?? '';
}

/** The start of some JSON, to quote in a sentence. */
export function quoteAt(source: ByteSource, { from, to }: ByteRange): string {
  const bytes = readRange(source, { from, to: Math.min(to, from + 4 * QUOTED_CHARS + 4) });
  return cut(new TextDecoder().decode(bytes).replace(/\s+/g, ' ').replaceAll('`', 'ˋ'), QUOTED_CHARS);
}

/** The value that starts at an offset, or after the separators there. Undefined if the text is not one. */
export function valueAt(source: ByteSource, byteOffset: number): ByteRange | undefined {
  const { byteLength = 0 } = source;
  const gap = readRange(source, { from: byteOffset, to: Math.min(byteLength, byteOffset + LONGEST_GAP_BYTES) });
  const from = byteOffset + gap.findIndex((byte) => !BETWEEN_TOKENS.has(byte));
  if (from < byteOffset) return undefined;
  const reader = new JsonReader(sourceOfMatch({ source, from, to: byteLength }), { lenient: true });
  return untilFault(() => reader.skipValue()) ? undefined : { from, to: from + reader.byteOffset };
}
