import { Command, Option } from 'commander';
import { compare } from '../core/compare/compare.ts';
import { type Both, type Comparison, ComparisonError } from '../core/compare/comparison.ts';
import { type GsonVersion, JDK_VERSIONS, type JdkVersion } from '../core/jvm/platform.ts';
import { Refusal } from '../core/jvm/refusal.ts';
import { startRun } from '../core/run/run.ts';
import type { RunSpec } from '../core/run/spec.ts';
import { type BindingFlags, queryToBind, requireRightCall, specOf, withBindingFlags } from './io/binding.ts';
import { addSource, parseGsonVersion } from './io/code.ts';
import { CommandFailure, UsageError } from './io/failure.ts';
import { type Input, withInput } from './io/input.ts';
import { output } from './io/output.ts';
import { comparisonLines } from './report/comparison.ts';

interface Flags extends Omit<BindingFlags, 'code'> {
  readonly code?: readonly string[];
  readonly againstCode?: readonly string[];
  readonly againstUsing?: string;
  readonly againstGson?: GsonVersion;
  readonly againstJdk?: JdkVersion;
  readonly shape?: boolean;
  readonly fixes: boolean;
  readonly json?: boolean;
}

const ABOUT_TEXT = new Set(['shape', 'json', 'lenient', 'encoding', 'lines', 'skipBadLines']);

const command = new Command('compare')
  .description('list what differs between two JSON files, or between two runs on one; exit 1 if anything does')
  .argument('<old>', 'the earlier JSON file, which may be gzipped; - for standard input')
  .argument('[new]', 'the later one; none with an --against flag')
  .addOption(new Option('--shape', 'compare only the members and their kinds, in flat memory').conflicts('code'))
  .option('--against-code <source>', 'run this code too, in place of --code; give it once for each', addSource)
  .option('--against-using <gson>', "run with this of the code's Gsons too")
  .option('--against-gson <version>', 'run on this version of Gson too', parseGsonVersion)
  .addOption(new Option('--against-jdk <version>', 'run on this JDK too').choices(JDK_VERSIONS.toReversed()))
  .option('--no-fixes', 'try no fix for a member that has a new name')
  .option('--json', 'print the comparison as one JSON object');

withBindingFlags(command);
command.options.find(({ long }) => long === '--code')?.makeOptionMandatory(false);

export default command.action(run);

async function run(oldFile: string, newFile: string | undefined, flags: Flags): Promise<void> {
  output.alwaysEscapeControls();
  requireRightForm(oldFile, newFile, flags);
  const specs = specsOf(flags);
  const isAboutVersions = Boolean(flags.againstGson ?? flags.againstJdk);
  const print = async (inputs: Both<Input>): Promise<void> => {
    const sides = { before: { ...specs?.before, ...inputs.before }, after: { ...specs?.after, ...inputs.after } };
    let comparison: Comparison;
    try {
      comparison = await compare(sides, { by: flags.shape ? 'shape' : undefined, tryFixes: flags.fixes });
    } catch (error) {
      throw error instanceof ComparisonError ? await failureFor(error, inputs, specs, flags) : error;
    }
    const lines = flags.json ? [JSON.stringify(comparison)] : comparisonLines(comparison, specs, isAboutVersions);
    for (const line of lines) output.write(`${line}\n`);
    if (comparison.changes.some(({ matters }) => matters)) throw new CommandFailure('');
  };
  const needs = { seeks: true };
  const withNew = (before: Input): Promise<void> =>
    newFile === undefined
      ? print({ before, after: before })
      : withInput(newFile, flags, (after) => print({ before, after }), needs);
  await withInput(oldFile, flags, withNew, needs);
}

function requireRightForm(oldFile: string, newFile: string | undefined, flags: Flags): void {
  const given = command.options.filter((option) => command.getOptionValueSource(option.attributeName()) === 'cli');
  const aboutCode = given.find((option) => !ABOUT_TEXT.has(option.attributeName()));
  const against = given.find(({ long }) => long?.startsWith('--against'));
  if (aboutCode && !flags.code) throw new UsageError(`${aboutCode.long} needs --code`);
  if (against && newFile !== undefined)
    throw new UsageError(`${against.long} compares two runs on one file, so ${newFile} is left over`);
  if (!against && newFile === undefined)
    throw new UsageError('name a second file, or give --against-code, --against-gson or --against-jdk');
  if (oldFile === '-' && newFile === '-') throw new UsageError('only one of the files can be standard input');
}

function specsOf(flags: Flags): Both<RunSpec> | undefined {
  const { code, againstCode, againstUsing, againstGson, againstJdk } = flags;
  if (!code) return undefined;
  queryToBind(flags);
  const before = specOf({ ...flags, code });
  const after = againstCode ? specOf({ ...flags, code: againstCode }) : before;
  const { using, gsonVersion, jdkVersion } = after;
  return {
    before,
    after: {
      ...after,
      using: againstUsing ?? using,
      gsonVersion: againstGson ?? gsonVersion,
      jdkVersion: againstJdk ?? jdkVersion,
    },
  };
}

async function failureFor(
  { side, cause }: ComparisonError,
  inputs: Both<Input>,
  specs: Both<RunSpec> | undefined,
  { againstGson, againstJdk }: Flags,
): Promise<CommandFailure> {
  if (!(cause instanceof Refusal)) return new CommandFailure(await inputs[side].describeFault(cause.fault));
  if (specs) requireRightCall(await startRun(specs[side]));
  const versions =
    side === 'after' ? [againstGson && `Gson ${againstGson}`, againstJdk && `JDK ${againstJdk}`].filter(Boolean) : [];
  const start = versions.length > 0 ? `With ${versions.join(' and ')}: ` : cause.at ? '' : `${inputs[side].name}: `;
  const hint = cause.kind === 'missing' ? '\nAdd each source file, or their folder, with --code.' : '';
  return new CommandFailure(start + cause.describe() + hint);
}
