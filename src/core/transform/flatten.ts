import type { RovingReader } from '../extract/roving-reader.ts';
import { CLOSE_BRACKET, COMMA, LINE_FEED, OPEN_BRACKET, TAB, ZERO } from '../stream/ascii.ts';
import { formatStep } from '../stream/location.ts';
import type { JsonToken } from '../stream/tokens.ts';
import { decodeText, encodeText } from '../stream/utf8.ts';
import { Copier, type CopyOptions } from './copier.ts';
import { Cells, plainCell } from './csv.ts';
import { type Output, withRoom } from './output.ts';

const MAX_CACHED_NAMES = 10_000;
const LONGEST_CACHED_NAME = 100;
const LONGEST_INDEX_BYTES = 18;
const IN_OBJECT = -1;

/** The current path as UTF-8, so that a leaf costs one copy however deep it lies. */
class PathBytes {
  bytes: Uint8Array = new Uint8Array(256);
  view = new DataView(this.bytes.buffer);
  length = 0;
  private readonly spellings = new Map<string, Uint8Array>();

  append(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    for (let at = 0; at < bytes.length; at++) this.bytes[this.length++] = bytes[at];
  }

  appendName(name: string): void {
    let spelling = this.spellings.get(name);
    if (!spelling) {
      if (this.spellings.size === MAX_CACHED_NAMES) this.spellings.clear();
      spelling = encodeText(formatStep(name));
      if (name.length <= LONGEST_CACHED_NAME) this.spellings.set(name, spelling);
    }
    this.append(spelling);
  }

  appendIndex(index: number): void {
    this.reserve(LONGEST_INDEX_BYTES);
    this.bytes[this.length++] = OPEN_BRACKET;
    this.appendDigits(index);
    this.bytes[this.length++] = CLOSE_BRACKET;
  }

  /** `String(number)` would do, but the engine caches its results, which then pile up in the old heap. */
  private appendDigits(number: number): void {
    if (number >= 10) this.appendDigits(Math.floor(number / 10));
    this.bytes[this.length++] = ZERO + (number % 10);
  }

  private reserve(count: number): void {
    if (this.length + count <= this.bytes.length) return;
    this.bytes = withRoom(this.bytes, this.length + count);
    this.view = new DataView(this.bytes.buffer);
  }
}

/** Writes a line for each leaf: a scalar, or an empty array or object. */
export class Flattener {
  private readonly copier: Copier;
  private readonly cells: Cells | undefined;
  private readonly path = new PathBytes();
  private lineCell = '';

  constructor(
    private readonly output: Output,
    options: CopyOptions,
    asCsv: boolean,
    hasLines: boolean,
  ) {
    this.copier = new Copier(output, options);
    this.cells = asCsv ? new Cells(options) : undefined;
    if (asCsv) output.text(`${hasLines ? 'line,' : ''}path,value\n`);
  }

  /** Consumes the next value, whose own path is `rootPath`. */
  value(reader: RovingReader, rootPath: string, line?: number): void {
    const { path } = this;
    this.lineCell = line === undefined ? '' : `${line}${this.cells ? ',' : '\t'}`;
    path.length = 0;
    path.append(encodeText(rootPath));
    const open: { readonly pathLength: number; index: number }[] = [];
    for (;;) {
      const token = reader.peek();
      if (token === 'BEGIN_ARRAY' || token === 'BEGIN_OBJECT') {
        reader.skipToken();
        open.push({ pathLength: path.length, index: token === 'BEGIN_ARRAY' ? 0 : IN_OBJECT });
        if (!reader.hasNext()) this.emptyLeaf(token === 'BEGIN_ARRAY' ? '[]' : '{}');
      } else {
        this.scalarLeaf(reader, token);
      }
      for (; open.length > 0 && !reader.hasNext(); open.pop()) reader.skipToken();
      if (open.length === 0) return;
      const parent = open[open.length - 1];
      path.length = parent.pathLength;
      if (parent.index === IN_OBJECT) path.appendName(reader.nextName());
      else path.appendIndex(parent.index++);
    }
  }

  private scalarLeaf(reader: RovingReader, token: JsonToken): void {
    const cell = this.cells?.next(reader);
    this.beginLine();
    if (cell === undefined) this.copier.token(reader, token);
    else this.output.text(cell);
    this.output.byte(LINE_FEED);
  }

  private emptyLeaf(brackets: string): void {
    this.beginLine();
    this.output.text(brackets);
    this.output.byte(LINE_FEED);
  }

  private beginLine(): void {
    const { output, path } = this;
    if (this.lineCell) output.text(this.lineCell);
    if (this.cells) output.text(plainCell(decodeText(path.bytes, 0, path.length)));
    else output.words(path.view, path.length);
    output.byte(this.cells ? COMMA : TAB);
  }
}
