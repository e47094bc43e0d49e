import { extract, type ExtractSummary, type Match } from '../extract/extract.ts';
import type { PathQuery } from '../extract/query.ts';
import { rewindable } from '../extract/rewindable-source.ts';
import { RovingReader, sideReader } from '../extract/roving-reader.ts';
import type { ExtractOptions } from '../extract/run.ts';
import { normalizedPath } from '../extract/spelling.ts';
import { CLOSE_BRACKET, COMMA, LINE_FEED, OPEN_BRACKET } from '../stream/ascii.ts';
import type { ByteSource } from '../stream/byte-source.ts';
import { untilFault } from '../stream/fault.ts';
import { formatPath } from '../stream/location.ts';
import { requireCount, requireOneOf, requireSource } from '../stream/option-checks.ts';
import { Copier, type CopyOptions } from './copier.ts';
import { Cells, textCell } from './csv.ts';
import { Flattener } from './flatten.ts';
import { Output } from './output.ts';
import { Columns, columnTitle } from './table.ts';

export type OutputForm =
  /** Each value, then a line feed. Compact, that is JSON Lines. */
  | 'values'
  /** One JSON array of the values. */
  | 'array'
  /** CSV with a row for each value and a column for each member. */
  | 'table'
  /** A line for each leaf: its path, a tab and its JSON text. */
  | 'leaves'
  /** The leaves as CSV. */
  | 'leaves-csv'
  /** The normalized path of each value. */
  | 'paths';

export interface TransformOptions extends Omit<ExtractOptions, 'paths'>, CopyOptions {
  /** Works on this query's matches instead of the whole document. */
  readonly query?: PathQuery;
  /** The default is `values`. */
  readonly form?: OutputForm;
}

interface WriterOptions extends TransformOptions {
  /** Gives the line of a value's offset. Each of its leaves then starts with that. */
  readonly lineAt?: (byteOffset: number) => number;
}

/** Consumes one value from the reader. It is a whole document if there is no match. */
type ValueWriter = (reader: RovingReader, match: Match | undefined) => void;

/**
 * Copies, formats, truncates or flattens a document, or a query's matches, on the stream. `write` gets UTF-8 in pieces,
 * in an array that is overwritten after the call, and gets all that is ready before a pipe is read again.
 * @returns What the query did, if there is one.
 * @throws As `extract` does. What was finished by then has been written; an array is left unclosed.
 */
export function transform(
  input: ByteSource,
  options: TransformOptions,
  write: (bytes: Uint8Array) => void,
): ExtractSummary | undefined {
  requireSource(input);
  requireOneOf('form', options.form, Object.keys(WRITERS));
  requireCount('indent', options.indent);
  requireCount('maxString', options.maxString);
  return transformTo(input, options, new Output(write));
}

export function transformTo(input: ByteSource, options: WriterOptions, output: Output): ExtractSummary | undefined {
  const { form = 'values' } = options;
  // Half a leaf is worth nothing, but half a document shows where it broke off.
  const flushReady = (): void => (form === 'leaves' ? output.flushLines() : output.flush());
  try {
    return WRITERS[form](input.byteLength === undefined ? beforeEachRead(input, flushReady) : input, options, output);
  } finally {
    flushReady();
  }
}

type FormWriter = (source: ByteSource, options: WriterOptions, output: Output) => ExtractSummary | undefined;

const WRITERS: Record<OutputForm, FormWriter> = {
  values: writeValues,
  array: writeArray,
  table: writeTable,
  leaves: writeLeaves,
  'leaves-csv': writeLeaves,
  paths: writePaths,
};

function writeValues(source: ByteSource, options: TransformOptions, output: Output): ExtractSummary | undefined {
  const copier = new Copier(output, options);
  return eachValue(source, options, (reader, match) => {
    copier.value(reader, match);
    output.byte(LINE_FEED);
    if (!match) copier.furtherLines(reader);
  });
}

function writeArray(source: ByteSource, options: TransformOptions, output: Output): ExtractSummary | undefined {
  const copier = new Copier(output, options);
  let isEmpty = true;
  const summary = eachValue(source, options, (reader, match) => {
    output.byte(isEmpty ? OPEN_BRACKET : COMMA);
    isEmpty = false;
    copier.lineBreak(1);
    copier.value(reader, match, 1);
  });
  if (isEmpty) output.byte(OPEN_BRACKET);
  else copier.lineBreak(0);
  output.byte(CLOSE_BRACKET);
  output.byte(LINE_FEED);
  return summary;
}

function writeLeaves(source: ByteSource, options: WriterOptions, output: Output): ExtractSummary | undefined {
  const flattener = new Flattener(output, options, options.form === 'leaves-csv', options.lineAt !== undefined);
  const withPaths = { ...options, paths: true };
  return eachValue(source, withPaths, (reader, match) => {
    const line = options.lineAt?.((match ?? reader.peekedRange()).from);
    flattener.value(reader, formatPath(match?.steps() ?? []), line);
  });
}

function writePaths(source: ByteSource, options: TransformOptions, output: Output): ExtractSummary {
  const { query = { text: '$', segments: [] } } = options;
  return extract(source, query, { ...options, paths: true }, (match) => {
    output.text(normalizedPath(match.steps()));
    output.byte(LINE_FEED);
  });
}

/** The header needs every name, so the input is read twice. */
function writeTable(input: ByteSource, options: TransformOptions, output: Output): ExtractSummary | undefined {
  const source = rewindable(input, () => 0, options.spool);
  const columns = new Columns();
  // The second pass meets the same fault, after writing the rows before it.
  untilFault(() => eachValue(source, options, (reader) => columns.readRow(reader, () => reader.skipValue())));
  if (columns.names.length > 0) output.text(`${columns.names.map(columnTitle).map(textCell).join(',')}\n`);
  const cells = new Cells(options);
  return eachValue(source, options, (reader) => {
    const row = columns.names.map(() => '');
    columns.readRow(reader, (column) => (row[column] = cells.next(reader)));
    // A blank line would not count as a row.
    output.text(`${row.join(',') || '""'}\n`);
  });
}

function eachValue(
  source: ByteSource,
  options: TransformOptions & ExtractOptions,
  writeValue: ValueWriter,
): ExtractSummary | undefined {
  const { query, lenient, lines, kernel, bufferBytes } = options;
  if (!query) {
    const reader = new RovingReader(source, { lenient, lines, kernel, bufferBytes });
    while (reader.peek() !== 'END_DOCUMENT') writeValue(reader, undefined);
    return undefined;
  }
  let reader: RovingReader | undefined;
  return extract(source, query, options, (match) => {
    reader ??= sideReader(match.source, { lenient, kernel });
    reader.moveToValue(match);
    writeValue(reader, match);
  });
}

function beforeEachRead(pipe: ByteSource, action: () => void): ByteSource {
  return {
    byteLength: undefined,
    read(target, byteOffset) {
      action();
      return pipe.read(target, byteOffset);
    },
  };
}
