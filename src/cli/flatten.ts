import { Command } from 'commander';
import type { Truncation } from '../core/transform/truncate.ts';
import { FILE_HELP, withInputFlags, type InputFlags } from './io/input.ts';
import { output } from './io/output.ts';
import { parsePathArgument } from './io/path.ts';
import { printTransform, withTruncationFlags } from './io/transforming.ts';

interface Flags extends InputFlags, Truncation {
  readonly csv?: boolean;
  readonly at?: string;
}

const command = new Command('flatten')
  .description('print a leaf a line: its path, a tab, its value')
  .argument('[file]', FILE_HELP)
  .option('--csv', 'print CSV with the columns path and value')
  .option('--at <path>', 'flatten only the matches of this JSONPath query');

export default withInputFlags(withTruncationFlags(command)).action(async (file: string | undefined, flags: Flags) => {
  const query = flags.at === undefined ? undefined : parsePathArgument(flags.at);
  // Paths and values are spelled as in JSON, which leaves fewer controls to look for.
  if (!flags.csv) output.alwaysEscapeControls({ isJson: true });
  await printTransform(file, flags, { query, form: flags.csv ? 'leaves-csv' : 'leaves' });
});
