/** Gson's token names, in the order of its `JsonToken` enum. */
export const JSON_TOKENS = [
  'BEGIN_ARRAY',
  'END_ARRAY',
  'BEGIN_OBJECT',
  'END_OBJECT',
  'NAME',
  'STRING',
  'NUMBER',
  'BOOLEAN',
  'NULL',
  'END_DOCUMENT',
] as const;

export type JsonToken = (typeof JSON_TOKENS)[number];

export const STRICTNESSES = ['LENIENT', 'LEGACY_STRICT', 'STRICT'] as const;

export type Strictness = (typeof STRICTNESSES)[number];

/** What RFC 8259 forbids and a lenient reader takes, each with its name for people. */
export const LENIENCIES = {
  comment: 'a comment',
  'single-quotes': 'single quotes',
  'unquoted-name': 'a name without quotes',
  'unquoted-string': 'a string without quotes',
  'keyword-case': 'capitals in true, false or null',
  separator: '; for a comma, or = or => for a colon',
  'missing-element': 'a gap in an array, read as null',
  'extra-document': 'another top-level value',
  'multi-line-document': 'a document over several lines',
  'control-character': 'a raw control character in a string',
  'loose-escape': "\\' or an escaped line break",
  'execute-guard': "the )]}' prefix",
} as const;

export type Leniency = keyof typeof LENIENCIES;

/** Gson's reading API, which the stream reader shares with readers of trees and readers that trace. */
export interface TokenReader {
  peek(): JsonToken;
  hasNext(): boolean;
  beginArray(): void;
  endArray(): void;
  beginObject(): void;
  endObject(): void;
  nextName(): string;
  nextString(): string;
  nextBoolean(): boolean;
  nextNull(): void;
  nextDouble(): number;
  nextInt(): number;
  nextLong(): bigint;
  skipValue(): void;
  /** Makes the next name readable as a string or number, which is how maps read their keys. */
  promoteNameToValue(): void;
  getPath(): string;
  getPreviousPath(): string;
  getStrictness(): Strictness;
  setStrictness(strictness: Strictness): void;
  close(): void;
}
