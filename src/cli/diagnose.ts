import { Command, Option } from 'commander';
import { ENTRIES, type Entry } from '../core/code/binding/entries.ts';
import { diagnose } from '../jobs/diagnose.ts';
import { type CodeFlags, readSources, withCodeFlags } from './io/code.ts';
import { type Report, reportAsJson, reportAsText } from './io/diagnosis-report.ts';
import { CommandFailure } from './io/failure.ts';
import { FILE_HELP, type Input, type InputFlags, withInput, withInputFlags } from './io/input.ts';
import { output } from './io/output.ts';
import { parsePathArgument } from './io/path.ts';

interface Flags extends CodeFlags, InputFlags {
  readonly type?: string;
  readonly entry?: Entry;
  readonly at?: string;
  readonly release?: boolean;
  readonly failOnUnknown?: boolean;
  readonly fixes: boolean;
  readonly diff?: boolean;
  readonly json?: boolean;
}

const command = new Command('diagnose')
  .description(
    'list every problem that Gson has with the JSON, silent ones too, with fixes that work; exit 1 if there is any',
  )
  .argument('[file]', FILE_HELP)
  .option('--type <type>', "such as 'List<User>'; by default the one that the code suggests")
  .addOption(new Option('--entry <entry>', 'how Gson is called; by default as the code suggests').choices(ENTRIES))
  .option('--at <path>', 'bind each match of a JSONPath query')
  .option('--release', 'rename fields as R8 does in a release build')
  .option('--fail-on-unknown', 'make a problem of each member that no field takes')
  .option('--no-fixes', 'read the input once: try no fixes, other entry points or versions')
  .option('--diff', "show every fix as a diff, not only each problem's best")
  .option('--json', 'print the diagnosis as one JSON object');

export default withInputFlags(withCodeFlags(command)).action(run);

async function run(file: string | undefined, flags: Flags): Promise<void> {
  if (flags.at?.trim()) parsePathArgument(flags.at);
  const files = readSources(flags.code);
  const { type, entry, zone, failOnUnknown, fixes } = flags;
  const request = {
    files,
    type,
    entry,
    zone,
    failOnUnknown,
    path: flags.at,
    gsonVersion: flags.gson,
    releaseBuild: flags.release,
    tryFixes: fixes,
    tryOtherWays: fixes,
  };
  const print = async (input: Input): Promise<Report['diagnosis']> => {
    const diagnosis = await diagnose(input, request, () => undefined);
    const report = { diagnosis, input, files };
    output.write(`${flags.json ? reportAsJson(report) : reportAsText(report, flags.diff ?? false)}\n`);
    return diagnosis;
  };
  const { problems, refusal } = await withInput(file, flags, print, { seeks: true });
  const place = refusal?.code ? `${refusal.code.file}:${refusal.code.line}: ` : '';
  if (refusal) throw new CommandFailure(place + refusal.message);
  if (problems.some(({ severity }) => severity !== 'note')) throw new CommandFailure('');
}
