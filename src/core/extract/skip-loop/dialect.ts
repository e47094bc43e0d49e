import { unicodeEscape } from '../../stream/escapes.ts';
import type { ExtractMode } from '../mode.ts';

/** Lines of code; a nested list is a block, indented one level more. */
export type Code = readonly (string | Code)[];

/** What differs between the languages in which a skip loop is written. */
export interface Dialect {
  readonly indent: string;
  /** Ends a statement. */
  readonly end: string;
  nextNameIs(name: string): string;
  method(name: string, body: Code): Code;
  /** A loop over the elements of an array, which counts them in `index`. */
  countingLoop(body: Code): Code;
  throwParseError(message: string): string;
  /** The whole source file. `readDocument` is the body of `extract`, up to its result. */
  file(parts: { comment: string; mode: ExtractMode; readDocument: Code; methods: Code }): Code;
}

const SHORT_ESCAPES = new Map(Object.entries({ '"': '\\"', '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' }));

/** The text in printable ASCII, so that it means the same in whatever encoding the compiler reads it. */
export function ascii(text: string): string {
  return text.replace(/[^ -~]/g, unicodeEscape);
}

export function stringLiteral(text: string): string {
  return `"${ascii(text.replace(/["\\\n\r\t]/g, (char) => SHORT_ESCAPES.get(char) ?? char))}"`;
}

export function onlyIf(condition: boolean, ...code: Code): Code {
  return condition ? code : [];
}
