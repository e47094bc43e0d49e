import { Command } from 'commander';
import { diagnose } from '../core/diagnose/diagnose.ts';
import { extract } from '../core/extract/extract.ts';
import type { PathQuery } from '../core/extract/query.ts';
import { startRun } from '../core/run/run.ts';
import { type BindingFlags, queryToBind, requireRightCall, specOf, withBindingFlags } from './io/binding.ts';
import { CommandFailure } from './io/failure.ts';
import { FILE_HELP, type Input, withInput } from './io/input.ts';
import { output } from './io/output.ts';
import { type Report, reportAsJson, reportAsText } from './report/diagnosis.ts';
import { placeOf } from './report/phrases.ts';

interface Flags extends BindingFlags {
  readonly failOnUnknown?: boolean;
  readonly roundTrip?: boolean;
  readonly fixes: boolean;
  readonly diff?: boolean;
  readonly json?: boolean;
}

const command = new Command('diagnose')
  .description(
    'list every problem that Gson has with the JSON, silent ones too, with fixes that work; exit 1 if there is any',
  )
  .argument('[file]', FILE_HELP)
  .option('--fail-on-unknown', 'make a problem of each member that no field takes')
  .option('--round-trip', 'also write the value back, and report what is lost or changed')
  .option('--no-fixes', 'read the input once: try no fixes, other entry points or versions')
  .option('--diff', "show every fix as a diff, not only each problem's best")
  .option('--json', 'print the diagnosis as one JSON object');

export default withBindingFlags(command).action(run);

async function run(file: string | undefined, flags: Flags): Promise<void> {
  output.alwaysEscapeControls();
  const query = queryToBind(flags);
  const { failOnUnknown, roundTrip, fixes } = flags;
  const spec = specOf(flags);
  const print = async (input: Input): Promise<Report['diagnosis']> => {
    const question = { ...spec, ...input, failOnUnknown, roundTrip };
    const diagnosis = await diagnose(question, { tryFixes: fixes, tryOtherWays: fixes });
    if (diagnosis.refusal) requireRightCall(await startRun(spec));
    const isClean = !diagnosis.refusal && diagnosis.problems.every(({ severity }) => severity === 'note');
    if (isClean && query && !hasMatch(input, query)) throw new CommandFailure(await input.describeNoMatch(query));
    const report = { diagnosis, input, files: spec.files };
    output.write(`${flags.json ? reportAsJson(report) : reportAsText(report, flags.diff ?? false)}\n`);
    return diagnosis;
  };
  const { problems, refusal } = await withInput(file, flags, print, { seeks: true });
  const place = refusal?.code ? `${placeOf(refusal.code)}: ` : '';
  if (refusal) throw new CommandFailure(place + refusal.message);
  if (problems.some(({ severity }) => severity !== 'note')) throw new CommandFailure('');
}

/** A path that selects nothing must not pass for a contract that holds. */
function hasMatch({ source, lenient, lines }: Input, query: PathQuery): boolean {
  // For `$` Gson gets the document as it is, and may read it more leniently than a path does.
  if (query.segments.length === 0) return true;
  return extract(source, query, { mode: 'first', lenient, lines }, () => undefined).matchCount > 0;
}
