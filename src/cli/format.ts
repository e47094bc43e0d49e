import { Command, Option } from 'commander';
import type { Truncation } from '../core/transform/truncate.ts';
import { FILE_HELP, withInputFlags, type InputFlags } from './io/input.ts';
import { parseIndent, printTransform, withTruncationFlags } from './io/transforming.ts';

interface Flags extends InputFlags, Truncation {
  readonly indent: number;
  readonly compact?: boolean;
}

const command = new Command('format')
  .description('print the document again, with its number and string text, order and repeated names kept')
  .argument('[file]', FILE_HELP)
  .option('--indent <n>', 'spaces for each level', parseIndent, 2)
  .addOption(new Option('--compact', 'no space between tokens').conflicts('indent'));

export default withInputFlags(withTruncationFlags(command)).action(async (file: string | undefined, flags: Flags) => {
  await printTransform(file, flags, { indent: flags.compact ? 0 : flags.indent });
});
