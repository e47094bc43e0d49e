import { Command, Option } from 'commander';
import { startRun } from '../core/run/run.ts';
import { markdownOf } from '../core/shrink/markdown.ts';
import { findProblem, type Reproduction, shrink, ShrinkError } from '../core/shrink/shrink.ts';
import { junitOf } from '../jobs/shrink.ts';
import { type BindingFlags, queryToBind, requireRightCall, specOf, withBindingFlags } from './io/binding.ts';
import { CommandFailure } from './io/failure.ts';
import { FILE_HELP, type Input, withInput } from './io/input.ts';
import { output, printMessage } from './io/output.ts';
import { groundsLines } from './report/phrases.ts';

const FORMATS = { json: ({ json }: Reproduction) => `${json}\n`, markdown: markdownOf, junit: junitText };
const MOST_REMAINS_SHOWN = 40;

interface Flags extends BindingFlags {
  readonly keepValues?: boolean;
  readonly problem?: string;
  readonly format: keyof typeof FORMATS;
  readonly failOnUnknown?: boolean;
  readonly roundTrip?: boolean;
}

const command = new Command('shrink')
  .description('print the least JSON that has the same first problem, with the other values replaced')
  .argument('[file]', FILE_HELP)
  .option('--keep-values', 'leave the names and values that remain as they are')
  .option('--problem <which>', "another problem than the first, by its rule's id, its path or its path pattern")
  .addOption(
    new Option('--format <format>', 'the JSON alone, or with the least code as a bug report or a test')
      .choices(Object.keys(FORMATS))
      .default('json'),
  )
  .option('--fail-on-unknown', 'make a problem of each member that no field takes')
  .option('--round-trip', 'also write the value back, and make a problem of what is lost or changed');

export default withBindingFlags(command).action(run);

async function run(file: string | undefined, flags: Flags): Promise<void> {
  queryToBind(flags);
  const { failOnUnknown, roundTrip, keepValues, format } = flags;
  const spec = specOf(flags);
  requireRightCall(await startRun(spec));
  async function shrinkInput({ name, source, lenient, lines }: Input): Promise<Reproduction> {
    const question = { ...spec, source, lenient, lines, failOnUnknown, roundTrip };
    try {
      const found = await findProblem(question, flags.problem);
      for (const line of groundsLines(found.diagnosis)) printMessage(line);
      return await shrink(question, found, { keepValues, withCode: format !== 'json' });
    } catch (error) {
      throw error instanceof ShrinkError ? new CommandFailure(`${name}: ${error.message}`) : error;
    }
  }
  const reproduction = await withInput(file, flags, shrinkInput, { seeks: true, unwraps: true });
  output.write(await FORMATS[format](reproduction));
  for (const line of summaryOf(reproduction)) printMessage(line);
}

async function junitText(reproduction: Reproduction): Promise<string> {
  const test = await junitOf(reproduction);
  if ('reason' in test) throw new CommandFailure(`No test was written: ${test.reason}.`);
  return test.files.map(({ name, text }) => (test.files.length > 1 ? `// ${name}\n${text}` : text)).join('\n');
}

function summaryOf({ problem, remains, isLeast }: Reproduction): string[] {
  const listed = (texts: readonly string[]): string => {
    const more = texts.length - MOST_REMAINS_SHOWN;
    return (texts.slice(0, MOST_REMAINS_SHOWN).join(' ') || 'none') + (more > 0 ? ` and ${more} more` : '');
  };
  return [
    `${problem.effect} ${problem.pathPattern}: ${problem.message}`,
    `original names left: ${listed(remains.names)}`,
    `original values left: ${listed(remains.values)}`,
    ...(remains.signs.length > 0 ? [`original signs left: ${listed(remains.signs)}`] : []),
    ...(isLeast ? [] : ['note: the trials ran out, so this may hold more than the problem needs']),
  ];
}
