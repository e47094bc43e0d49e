import { InvalidArgumentError, type Command } from 'commander';
import type { ExtractSummary } from '../../core/extract/extract.ts';
import { LINE_FEED } from '../../core/stream/ascii.ts';
import { transform, type TransformOptions } from '../../core/transform/transform.ts';
import type { Truncation } from '../../core/transform/truncate.ts';
import { CommandFailure, PARTIAL_RESULT, UsageError } from './failure.ts';
import { withInput, type InputFlags } from './input.ts';
import { output } from './output.ts';
import { withSpool } from './path.ts';

const MAX_INDENT = 100;

export function withTruncationFlags(command: Command): Command {
  return command
    .option('--max-string <n>', 'cut strings to this many characters', parseCount)
    .option('--ellipsis', 'end a string that is cut in "...", within that length')
    .option('--cut-names', 'cut the names of members too');
}

export function parseIndent(text: string): number {
  const indent = parseCount(text);
  if (indent > MAX_INDENT) throw new InvalidArgumentError(`The most is ${MAX_INDENT}.`);
  return indent;
}

function parseCount(text: string): number {
  if (!/^\d{1,15}$/.test(text)) throw new InvalidArgumentError('Give a whole number, 0 or more.');
  return Number(text);
}

/** Prints a transform of FILE. If it fails midway, the message says that the output is partial. */
export async function printTransform(
  file: string | undefined,
  flags: InputFlags & Truncation,
  options: TransformOptions,
): Promise<ExtractSummary | undefined> {
  const { maxString, ellipsis, cutNames } = flags;
  if (maxString === undefined && (ellipsis || cutNames)) {
    throw new UsageError(`${ellipsis ? '--ellipsis' : '--cut-names'} needs --max-string`);
  }
  let lastByte: number | undefined;
  const write = (bytes: Uint8Array): void => {
    lastByte = bytes.at(-1);
    output.writeBytes(bytes, 0, bytes.length);
  };
  try {
    return await withInput(file, flags, ({ source, lenient, lines }) =>
      withSpool((spool) =>
        transform(source, { ...options, maxString, ellipsis, cutNames, lenient, lines, spool }, write),
      ),
    );
  } catch (error) {
    if (!(error instanceof CommandFailure) || lastByte === undefined) throw error;
    if (lastByte !== LINE_FEED) output.write('\n');
    throw new CommandFailure(`${error.message}\n${PARTIAL_RESULT}`);
  }
}
