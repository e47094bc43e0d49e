import { isatty } from 'node:tty';
import { type Command, InvalidArgumentError } from 'commander';
import type { PathQuery } from '../../core/extract/query.ts';
import type { Entry } from '../../core/run/spec.ts';
import { type ByteSource, readRange, UnreadableInputError } from '../../core/stream/byte-source.ts';
import { type Fault, JsonReadError } from '../../core/stream/fault.ts';
import { withoutBadLines } from '../../core/stream/input/bad-lines.ts';
import { encodingName } from '../../core/stream/input/encodings.ts';
import { unframe } from '../../core/stream/input/framing.ts';
import { hasLinesExtension } from '../../core/stream/input/json-lines.ts';
import { describeSkipped, type LineList } from '../../core/stream/input/line-list.ts';
import { openInput } from '../../core/stream/input/open-input.ts';
import type { JobDocument } from '../../jobs/job.ts';
import { fileSource, type FileSource, stdinSource } from '../../node/file-source.ts';
import { seekableCopy } from '../../node/seekable-copy.ts';
import { temporarySpool } from '../../node/temporary-spool.ts';
import { CommandFailure, UsageError } from './failure.ts';
import { printMessage } from './output.ts';
import { watched } from './progress.ts';
import { remembered } from './remembered.ts';

export interface InputFlags {
  readonly lenient?: boolean;
  readonly encoding?: string;
  readonly lines?: boolean;
  readonly skipBadLines?: boolean;
  /** A program reads the text itself, so for `main` the framing of a stream is left in. */
  readonly entry?: Entry;
}

export interface InputNeeds {
  /** The job goes back in its input, so a pipe is read to its end first. */
  readonly seeks?: boolean;
  /** The job deals with JSON inside a string, so it needs no note on that. */
  readonly unwraps?: boolean;
}

/** An opened FILE. It serves as a job's document, and as the options of a reader. */
export interface Input extends JobDocument {
  /** For messages: the path as given, or `<stdin>`. */
  readonly name: string;
  /** `FILE:line:column: message`, and what may help. */
  describeFault(fault: Fault): Promise<string>;
  /** For a fault that may stem from other text: describes the input's own first fault, if it has one by that place. */
  describeIfMalformed(fault: Fault): Promise<string | undefined>;
  /** After the whole input has been read without a match. */
  describeNoMatch(query: PathQuery): Promise<string>;
}

const END_KEYS = process.platform === 'win32' ? 'Ctrl+Z and Enter' : 'Ctrl+D';

export const FILE_HELP = 'the JSON file, which may be gzipped; - or none for standard input';

/** Adds the flags of every command that reads JSON. */
export function withInputFlags(command: Command): Command {
  return command
    .option('--lenient', "read as Gson's lenient mode does: comments, single quotes, bare names, NaN")
    .option('--encoding <name>', 'such as windows-1252; UTF-8, UTF-16 and UTF-32 are detected', parseEncoding)
    .option('--lines', 'one document a line (the default for .ndjson and .jsonl)')
    .option('--no-lines', 'one document, whatever the file is called or starts with')
    .option('--skip-bad-lines', 'as --lines, but go on past lines that are not JSON, and list them');
}

export function inputName(file: string | undefined): string {
  return file === undefined || file === '-' ? '<stdin>' : file;
}

/** Opens FILE as UTF-8 text for `use`, and closes it after. A fault that `use` lets through fails the command. */
export async function withInput<Result>(
  file: string | undefined,
  flags: InputFlags,
  use: (input: Input) => Result | Promise<Result>,
  { seeks = false, unwraps = false }: InputNeeds = {},
): Promise<Result> {
  if (file === '') throw new UsageError('the name of the file is empty');
  if (flags.skipBadLines && flags.lines === false)
    throw new UsageError('--skip-bad-lines cannot be used with --no-lines');
  const path = file === '-' ? undefined : file;
  const name = inputName(file);
  const spool = temporarySpool();
  let opened: FileSource | undefined;
  let input: Input | undefined;
  try {
    if (path === undefined && isatty(0)) printMessage(`Reading standard input; end it with ${END_KEYS}.`);
    if (path !== undefined) opened = fileSource(path);
    const { source: text, lines, skipped } = openText(name, watched(opened ?? stdinSource()), flags);
    const { source, seen } = remembered(seeks && text.byteLength === undefined ? seekableCopy(text, spool) : text);
    const mode = { lenient: flags.lenient ?? false, lines };
    input = {
      name,
      source,
      ...mode,
      describeFault: async (fault) => (await loadReport()).faultReport(name, seen, mode, fault),
      describeIfMalformed: async (fault) => (await loadReport()).malformedReport(name, seen, mode, fault),
      describeNoMatch: async (query) => (await import('../report/no-match.ts')).noMatchReport(seen, query, mode),
    };
    try {
      return await use(input);
    } finally {
      if (skipped?.count) printMessage(`${name}: ${describeSkipped(skipped)}`);
      if (!unwraps && mayHoldEncodedJson(seen)) (await loadReport()).noteEncodedJson(name, seen, mode);
    }
  } catch (error) {
    if (error instanceof UnreadableInputError) throw new CommandFailure(`${name}: ${error.message}`);
    if (error instanceof JsonReadError && input) throw new CommandFailure(await input.describeFault(error.fault));
    throw error;
  } finally {
    opened?.close();
    spool.close();
  }
}

interface OpenedText {
  readonly source: ByteSource;
  readonly lines: boolean;
  readonly skipped?: LineList;
}

/** A file that opens but holds no text has its fault at the start. */
function openText(name: string, saved: ByteSource, flags: InputFlags): OpenedText {
  try {
    const text = openInput(saved, flags).source;
    const { source, framing } = flags.entry === 'main' || flags.lines === false ? { source: text } : unframe(text);
    if (framing) printMessage(`${name}: note: read as ${framing}; --no-lines takes the text as it is`);
    if (flags.skipBadLines) return { ...withoutBadLines(source, flags.lenient ?? false), lines: true };
    return { source, lines: flags.lines ?? (framing !== undefined || hasLinesExtension(name)) };
  } catch (error) {
    throw error instanceof UnreadableInputError ? new CommandFailure(`${name}:1:1: ${error.message}`) : error;
  }
}

function loadReport(): Promise<typeof import('../report/fault.ts')> {
  return import('../report/fault.ts');
}

function mayHoldEncodedJson(seen: ByteSource): boolean {
  return /^\s*"[\s\\"nrt]*[[{]/.test(new TextDecoder().decode(readRange(seen, { from: 0, to: 64 })));
}

export function parseEncoding(label: string): string {
  const name = encodingName(label);
  if (!name) throw new InvalidArgumentError('No such encoding is known. Try windows-1252, shift_jis or utf-16le.');
  return name;
}
