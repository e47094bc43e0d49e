import { Command, Option } from 'commander';
import { NotUniqueError } from '../core/extract/errors.ts';
import type { ExtractSummary } from '../core/extract/extract.ts';
import type { TransformOptions } from '../core/transform/transform.ts';
import type { Truncation } from '../core/transform/truncate.ts';
import { CommandFailure } from './io/failure.ts';
import { FILE_HELP, inputName, withInputFlags, type InputFlags } from './io/input.ts';
import { printMessage } from './io/output.ts';
import { parsePathArgument } from './io/path.ts';
import { parseIndent, printTransform, withTruncationFlags } from './io/transforming.ts';

interface Flags extends InputFlags, Truncation {
  readonly first?: boolean;
  readonly unique?: boolean;
  readonly paths?: boolean;
  readonly stats?: boolean;
  readonly array?: boolean;
  readonly csv?: boolean;
  readonly indent?: number;
}

const command = new Command('extract')
  .description('print the matches of a JSONPath query (RFC 9535), one a line, with their text kept exactly')
  .argument('<path>', "such as '$.items[?@.price < 10].name'")
  .argument('[file]', FILE_HELP)
  .addOption(new Option('--first', 'stop at the first match in the document').conflicts('unique'))
  .option('--unique', 'fail unless there is exactly one match')
  .addOption(new Option('--paths', 'print normalized paths instead of values').conflicts(['array', 'csv']))
  .option('--stats', 'report on standard error what was read, skipped and never reached')
  .addOption(new Option('--array', 'print one JSON array of the matches').conflicts('csv'))
  .option('--csv', "print a row for each match, as of '$.items[*]', and a column for each member")
  .addOption(
    new Option('--indent <n>', 'print each match over several lines').argParser(parseIndent).conflicts('paths'),
  );

export default withInputFlags(withTruncationFlags(command)).action(run);

async function run(path: string, file: string | undefined, flags: Flags): Promise<void> {
  const options: TransformOptions = {
    query: parsePathArgument(path),
    mode: flags.first ? 'first' : flags.unique ? 'unique' : 'all',
    form: flags.paths ? 'paths' : flags.array ? 'array' : flags.csv ? 'table' : 'values',
    indent: flags.indent,
  };
  await printTransform(file, flags, options, (summary) => {
    if (summary.stoppedEarly) printMessage('Stopped at the first match; the rest of the input is unchecked.');
    if (flags.stats) printMessage(statistics(summary));
  }).catch((error: unknown) => {
    throw error instanceof NotUniqueError ? new CommandFailure(describeNotUnique(error, file)) : error;
  });
}

function describeNotUnique({ places }: NotUniqueError, file: string | undefined): string {
  if (places.length === 0) return 'Expected exactly one match, but there is no match';
  const lines = places.map(({ line, column, path }) => `${inputName(file)}:${line}:${column}: ${path}`);
  return ['Expected exactly one match, but there are at least two:', ...lines].join('\n');
}

function statistics({ matchCount, stoppedEarly, bytes, tokens }: ExtractSummary): string {
  // Counting what was never reached would mean reading it.
  const unknown = stoppedEarly ? 'unknown' : 0;
  const rows = [
    ['', 'bytes', 'tokens'],
    ['read', bytes.read, tokens.read],
    ['matched', bytes.matched, tokens.matched],
    ['skipped', bytes.skipped, tokens.skipped],
    ['never reached', bytes.unreached || unknown, unknown],
  ];
  const lines = rows.map(([fate, ...amounts]) =>
    [String(fate).padEnd(13), ...amounts.map((amount) => String(amount).padStart(14))].join(''),
  );
  return [`${matchCount} ${matchCount === 1 ? 'match' : 'matches'}`, ...lines].join('\n');
}
