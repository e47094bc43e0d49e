// Streams that frame each document are turned into JSON Lines as they are read. A document stays on the line where it
// began, so that a fault's line is that of the file; the line breaks within it become carriage returns.
import { concatenate } from '../../common/bytes.ts';
import { CARRIAGE_RETURN, LINE_FEED, SPACE } from '../ascii.ts';
import { UnreadableInputError, type ByteSource } from '../byte-source.ts';
import { decodeText, wholeCharactersLength } from '../utf8.ts';
import { lineBlocksOf, lineEnd } from './line-blocks.ts';
import { piecewiseSource, withHead } from './piecewise-source.ts';

export type Framing = 'Server-Sent Events' | 'RFC 7464 sequence';

const RECORD_SEPARATOR = 0x1e;
const HEAD_BYTES = 1 << 14;
/** Enough of a line to tell what it is. */
const LINE_START_BYTES = 32;
const MARK_BYTES = 3;
const BREAK_WITHIN = Uint8Array.of(CARRIAGE_RETURN);

const EVENT_PREAMBLE = /^\ufeff?(?:(?:(?:event|id|retry)?:.*|data: ?)?\n)*/;
/** YAML can start with `data:` too, but seldom with JSON after it, or a blank line. */
const FIRST_DATA = /^data: ?(?:[[{]|\S.*\n\n)/;
const MAY_BECOME_DATA = /^(?:data:.*\n?|(?:event|id|retry)?:.*|[a-z]{0,5})$/;
const FIELD = /^(?:data(?:: ?|$)|(?:event|id|retry)(?::|$)|:)/;
/** What many APIs end their stream with. */
const END_MARK = /^data: ?\[DONE\]\s*$/;

/** The framing that a text starts with, if any. */
export function framingOf(start: string): Framing | undefined {
  if (start.trimStart().charCodeAt(0) === RECORD_SEPARATOR) return 'RFC 7464 sequence';
  return FIRST_DATA.test(afterPreamble(start)) ? 'Server-Sent Events' : undefined;
}

function afterPreamble(start: string): string {
  return start.slice(0, HEAD_BYTES).replace(/\r\n?/g, '\n').replace(EVENT_PREAMBLE, '');
}

/**
 * A framed stream as JSON Lines, which can be read once from front to back; any other UTF-8 text as it is.
 * Reading throws UnreadableInputError at a number that may be cut off.
 * @param converts False only finds the framing.
 */
export function unframe(text: ByteSource, converts = true): { source: ByteSource; framing: Framing | undefined } {
  const { source, head } = withHead(text, HEAD_BYTES, (bytes) => {
    const start = decodeText(bytes, 0, wholeCharactersLength(bytes));
    return framingOf(start) !== undefined || !MAY_BECOME_DATA.test(afterPreamble(start));
  });
  const framing = framingOf(decodeText(head));
  if (!framing || !converts) return { source, framing };
  const addLine = framing === 'Server-Sent Events' ? addEventLine : addSequenceLine;
  return { source: piecewiseSource(asLines(source, addLine)), framing };
}

function* asLines(source: ByteSource, addLine: (line: Uint8Array, records: Records) => void): Generator<Uint8Array> {
  const records = new Records();
  try {
    for (const block of lineBlocksOf(source)) {
      // A carriage return ends a line by itself too.
      for (let at = -1; (at = block.indexOf(CARRIAGE_RETURN, at + 1)) >= 0;) {
        if (block[at + 1] !== LINE_FEED) block[at] = LINE_FEED;
      }
      const hasMark = decodeText(block.subarray(0, MARK_BYTES)) === '\ufeff';
      for (let from = hasMark ? MARK_BYTES : 0, end; from < block.length; from = end + 1) {
        end = lineEnd(block, from);
        addLine(block.subarray(from, end > from && block[end - 1] === CARRIAGE_RETURN ? end - 1 : end), records);
        if (end < block.length) records.passLineBreak();
        else records.endRecord();
      }
      yield records.take();
    }
    records.endRecord();
  } finally {
    // What came before a failure is read first.
    yield records.take();
  }
}

function addEventLine(line: Uint8Array, records: Records): void {
  const start = decodeText(line, 0, Math.min(line.length, LINE_START_BYTES));
  const field = FIELD.exec(start)?.[0];
  if (field === undefined || END_MARK.test(start)) {
    records.endRecord();
    // A line that is no field is left for the reader to name, not passed over.
    if (field === undefined) records.add(line, 0);
  } else if (field.startsWith('data')) {
    records.add(line.subarray(field.length), field.length);
  }
}

function addSequenceLine(line: Uint8Array, records: Records): void {
  let from = 0;
  for (let at; (at = line.indexOf(RECORD_SEPARATOR, from)) >= 0; from = at + 1) {
    records.add(line.subarray(from, at), from > 0 ? 1 : 0);
    records.endRecord();
  }
  records.add(line.subarray(from), from > 0 ? 1 : 0);
}

/** Collects the text of records, and owes the line feeds within one until it has ended. */
class Records {
  private parts: Uint8Array[] = [];
  private owedLineFeeds = 0;
  private hasContent = false;
  private isLoneNumber = false;

  /** @param column Where the text stood in its line, from 0. Spaces keep it there. */
  add(text: Uint8Array, column: number): void {
    if (text.length === 0) return;
    if (!this.hasContent) this.payLineFeeds(0);
    this.isLoneNumber = !this.hasContent && text.every((byte) => /[-+.\deE]/.test(String.fromCharCode(byte)));
    this.parts.push(this.hasContent ? BREAK_WITHIN : new Uint8Array(column).fill(SPACE), text);
    this.hasContent = true;
  }

  passLineBreak(): void {
    this.owedLineFeeds++;
    this.isLoneNumber = false;
  }

  endRecord(): void {
    if (!this.hasContent) return;
    if (this.isLoneNumber) {
      this.parts.pop();
      throw new UnreadableInputError('the input is cut off: it ends a record inside a number');
    }
    this.payLineFeeds(1);
    this.hasContent = false;
  }

  take(): Uint8Array {
    return concatenate(this.parts.splice(0));
  }

  private payLineFeeds(least: number): void {
    this.parts.push(new Uint8Array(Math.max(least, this.owedLineFeeds)).fill(LINE_FEED));
    this.owedLineFeeds = 0;
  }
}
