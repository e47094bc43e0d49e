import type { RovingReader } from '../extract/roving-reader.ts';
import { unescapeContent } from '../stream/escapes.ts';
import { Copier, type CopyOptions } from './copier.ts';
import { plainCell, textCell } from './csv.ts';
import { TextOutput } from './text-output.ts';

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
