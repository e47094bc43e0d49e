import { PathLimitError } from '../extract/errors.ts';
import type { RovingReader } from '../extract/roving-reader.ts';
import { unescapeContent } from '../stream/escapes.ts';
import { MAX_TOKEN_BYTES } from '../stream/limits.ts';
import { decodeText } from '../stream/utf8.ts';
import { Copier, type CopyOptions } from './copier.ts';
import { Output, withRoom } from './output.ts';

/** What a spreadsheet may take for the start of a formula, full-width forms and leading space included. */
const FORMULA_START = /^(?:[\t\r\n]|\s*[-+=@\uff0b\uff0d\uff1d\uff20])/;
const LONE_SURROGATE = /\p{Surrogate}/gu;
/** Some spreadsheets split at semicolons or tabs, whatever the file's name. */
const NEEDS_QUOTES = /[",;\t\r\n]/;

const quoted = (text: string): string => `"${text.replaceAll('"', '""')}"`;

/** A cell for text that is not the user's string: a number, a path or compact JSON. */
export function plainCell(text: string): string {
  return NEEDS_QUOTES.test(text) ? quoted(text) : text;
}

/** A cell for the user's text. It gets an apostrophe first if a spreadsheet would otherwise run it as a formula. */
export function textCell(text: string): string {
  // UTF-8 has no bytes for half a pair, so it keeps its JSON escape.
  const spelled = text.replace(LONE_SURROGATE, (half) => JSON.stringify(half).slice(1, -1));
  if (FORMULA_START.test(spelled)) return quoted(`'${spelled}`);
  return spelled === '' ? '""' : plainCell(spelled);
}

/** Turns values into CSV cells: a string as its text, anything else as compact JSON. */
export class Cells {
  private readonly text = new TextOutput();
  private readonly copier: Copier;

  constructor(options: CopyOptions) {
    this.copier = new Copier(this.text.output, { ...options, indent: 0 });
  }

  /** Consumes the next value. */
  next(reader: RovingReader): string {
    this.copier.value(reader);
    const json = this.text.drain();
    return json.startsWith('"') ? textCell(unescapeContent(json.slice(1, -1))) : plainCell(json);
  }
}

/** Gathers what is written to its output into a string. */
class TextOutput {
  readonly output = new Output((bytes) => this.gather(bytes));
  private bytes: Uint8Array = new Uint8Array(1024);
  private length = 0;

  /** Returns what was written since the last call. */
  drain(): string {
    this.output.flush();
    const text = decodeText(this.bytes, 0, this.length);
    this.length = 0;
    return text;
  }

  private gather(piece: Uint8Array): void {
    const length = this.length + piece.length;
    if (length > MAX_TOKEN_BYTES) throw new PathLimitError('A value can be made into text up to 500 MB only');
    this.bytes = withRoom(this.bytes, length);
    this.bytes.set(piece, this.length);
    this.length = length;
  }
}
