import { Command, InvalidArgumentError, Option } from 'commander';
import { faultOfClassName } from '../core/infer/names.ts';
import { type InferOptions, Samples } from '../core/infer/samples.ts';
import { addSamples } from '../jobs/infer.ts';
import { CommandFailure } from './io/failure.ts';
import { type InputFlags, withInput, withInputFlags } from './io/input.ts';
import { output } from './io/output.ts';
import { parsePathArgument, withSpool } from './io/path.ts';

interface Flags extends InputFlags, InferOptions {
  readonly at?: string;
}

export default withInputFlags(new Command('infer'))
  .description('write the classes that bind all the samples on a plain Gson')
  .argument('[files...]', 'the JSON samples; - or none for standard input')
  .addOption(new Option('--language <name>', 'of the classes').choices(['java', 'kotlin']).default('java'))
  .option('--name <Root>', 'of the root class; for a top-level array, of its element', parseClassName, 'Root')
  .option('--at <path>', 'take the matches of a JSONPath query as the samples')
  .action(run);

async function run(files: string[], flags: Flags): Promise<void> {
  const query = flags.at === undefined ? undefined : parsePathArgument(flags.at);
  const samples = new Samples();
  for (const file of files.length > 0 ? files : [undefined]) {
    await withInput(file, flags, (input) => withSpool((spool) => addSamples(samples, input, query, spool)));
  }
  if (samples.count === 0) throw new CommandFailure(query ? `No match for ${flags.at}` : 'The input holds no document');
  output.write(samples.toClasses(flags).code);
}

function parseClassName(name: string): string {
  const fault = faultOfClassName(name);
  if (fault) throw new InvalidArgumentError(`${fault}.`);
  return name;
}
