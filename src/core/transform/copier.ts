import type { RovingReader } from '../extract/roving-reader.ts';
import {
  CLOSE_BRACE,
  CLOSE_BRACKET,
  COLON,
  COMMA,
  LINE_FEED,
  OPEN_BRACE,
  OPEN_BRACKET,
  SPACE,
} from '../stream/ascii.ts';
import type { ByteRange, ByteSink } from '../stream/byte-source.ts';
import type { JsonToken } from '../stream/tokens.ts';
import { Compactor } from './compactor.ts';
import type { Output } from './output.ts';
import { copyRespelled } from './respell.ts';
import { StringCutter, type Truncation } from './truncate.ts';

/** Below this length, a loop over the bytes beats a call of the kernel. */
const SHORT_VALUE_BYTES = 200;
const COMPACT = { indent: 0, level: 0 };

/** A string that was cut. The range is that of the whole string in the source. */
export interface Cut extends ByteRange {
  readonly bytesSaved: number;
}

export interface CopyOptions extends Truncation {
  /** Spaces for each level. 0, the default, is compact. */
  readonly indent?: number;
  readonly lenient?: boolean;
  /** Called after each string that was cut has been written. */
  readonly onCut?: (cut: Cut) => void;
}

/** Copies values from a reader to an output. Number and string text, order and repeated names stay as they are. */
export class Copier {
  private readonly indent: number;
  private readonly cutter: StringCutter | undefined;
  /** Where nothing but space changes, a value is copied without looking at its tokens. */
  private readonly compactor: Compactor | undefined;

  constructor(
    private readonly output: Output,
    private readonly options: CopyOptions,
  ) {
    const { indent = 0, lenient, maxString, ellipsis = false } = options;
    this.indent = indent;
    this.cutter = maxString === undefined ? undefined : new StringCutter(maxString, ellipsis);
    this.compactor = indent > 0 || lenient || this.cutter ? undefined : new Compactor(output);
  }

  /**
   * Copies the next value, as if it stood `outerLevels` deep.
   * @param checked The value's range, if it is known to be valid. The reader may then be left anywhere.
   */
  value(reader: RovingReader, checked?: ByteRange, outerLevels = 0): void {
    if (!this.compactor) this.tokens(reader, outerLevels);
    else if (checked && !reader.isAtOpener) reader.copyRange(checked, this.output.bytes);
    else if (checked && checked.to - checked.from < SHORT_VALUE_BYTES) reader.copyRange(checked, this.compactor.take);
    else this.compact(reader, this.compactor);
  }

  /** After a whole document of JSON Lines, copies as many more as the kernel can, each with a line feed after it. */
  furtherLines(reader: RovingReader): void {
    if (!this.cutter) reader.formatTokens({ indent: this.indent, level: 0 }, this.output.bytes);
  }

  private compact(reader: RovingReader, { take }: Compactor): void {
    const { depth } = reader;
    reader.skipToken(take);
    while (reader.depth > depth) {
      reader.formatTokens(COMPACT, this.output.bytes);
      reader.skipThroughToken(take);
    }
  }

  private tokens(reader: RovingReader, outerLevels: number): void {
    const { output } = this;
    let level = outerLevels;
    let previous: JsonToken | undefined;
    do {
      const { depth } = reader;
      if (previous && !this.cutter && reader.formatTokens({ indent: this.indent, level }, output.bytes) > 0) {
        level += reader.depth - depth;
        // It makes no difference which opening bracket, or which end of a value.
        previous = reader.followsOpening ? 'BEGIN_ARRAY' : 'END_ARRAY';
      }
      const token = reader.peek();
      const followsOpening = previous === 'BEGIN_ARRAY' || previous === 'BEGIN_OBJECT';
      if (token === 'END_ARRAY' || token === 'END_OBJECT') {
        level--;
        if (!followsOpening) this.lineBreak(level);
        reader.skipToken();
        output.byte(token === 'END_ARRAY' ? CLOSE_BRACKET : CLOSE_BRACE);
      } else {
        if (previous === 'NAME') {
          output.byte(COLON);
          if (this.indent > 0) output.byte(SPACE);
        } else if (previous) {
          if (!followsOpening) output.byte(COMMA);
          this.lineBreak(level);
        }
        if (token === 'BEGIN_ARRAY' || token === 'BEGIN_OBJECT') {
          level++;
          reader.skipToken();
          output.byte(token === 'BEGIN_ARRAY' ? OPEN_BRACKET : OPEN_BRACE);
        } else {
          this.token(reader, token);
        }
      }
      previous = token;
    } while (level > outerLevels);
  }

  /** Copies the name or scalar that has been peeked at. */
  token(reader: RovingReader, token: JsonToken): void {
    const { cutter, options } = this;
    if (!cutter || !(token === 'STRING' || (token === 'NAME' && options.cutNames))) {
      return this.spell(reader, this.output.bytes);
    }
    this.spell(reader, cutter.take);
    const bytesSaved = cutter.finish(this.output);
    if (bytesSaved !== undefined) options.onCut?.({ from: reader.tokenFrom, to: reader.tokenTo, bytesSaved });
  }

  lineBreak(level: number): void {
    if (this.indent === 0) return;
    this.output.byte(LINE_FEED);
    this.output.repeat(SPACE, level * this.indent);
  }

  private spell(reader: RovingReader, sink: ByteSink): void {
    if (this.options.lenient) copyRespelled(reader, sink);
    else reader.skipToken(sink);
  }
}
