import { Command, Option } from 'commander';
import { createTwoFilesPatch } from 'diff';
import { ENTRIES, type Entry } from '../core/code/binding/entries.ts';
import type { SourceFile } from '../core/code/front-end.ts';
import type { Diagnosis, Fix, Problem } from '../core/diagnose/problem.ts';
import { printable } from '../core/gson/show/dump.ts';
import { diagnose } from '../jobs/diagnose.ts';
import { type CodeFlags, readSources, withCodeFlags } from './io/code.ts';
import { CommandFailure } from './io/failure.ts';
import { FILE_HELP, type InputFlags, withInput, withInputFlags } from './io/input.ts';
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

const MOST_NOTES_SHOWN = 5;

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
  const diagnosis = await withInput(file, flags, (input) => diagnose(input, request, () => undefined), {
    seeks: true,
  });
  const problems = diagnosis.problems.filter(({ severity }) => severity !== 'note');
  const notes = diagnosis.problems.filter(({ severity }) => severity === 'note');
  const text = flags.json
    ? [JSON.stringify({ ...diagnosis, problems, notes })]
    : report({ ...diagnosis, problems }, notes, files, flags).map(printable);
  output.write(`${text.join('\n')}\n`);
  const { refusal } = diagnosis;
  if (refusal)
    throw new CommandFailure(`${refusal.code ? `${refusal.code.file}:${refusal.code.line}: ` : ''}${refusal.message}`);
  if (problems.length > 0) throw new CommandFailure('');
}

function report(
  { problems, otherwise, refusal }: Diagnosis,
  notes: readonly Problem[],
  files: readonly SourceFile[],
  flags: Flags,
): string[] {
  const hidden = notes.length - MOST_NOTES_SHOWN;
  const count = problems.length === 1 ? '1 problem' : `${problems.length || 'no'} problems`;
  return [
    ...problems.flatMap((problem) => [...describe(problem, files, flags), '']),
    ...notes.slice(0, MOST_NOTES_SHOWN).map(({ pathPattern, message }) => `note ${pathPattern}: ${message}`),
    ...(hidden > 0 ? [`note: ${hidden} more; --json lists them all`] : []),
    ...otherwise.map(({ message }) => `note: ${message}`),
    refusal ? `${count} before the run was stopped` : count,
  ];
}

function describe(
  { effect, pathPattern, path, message, gsonMessage, code, fixes }: Problem,
  files: readonly SourceFile[],
  flags: Flags,
): string[] {
  const details = [
    ...(path === pathPattern ? [] : [`first at ${path}`]),
    ...(code ? [`in ${code.file}:${code.line}`] : []),
    ...(gsonMessage ? [`Gson: ${gsonMessage.split('\n', 1)[0]}`] : []),
    ...fixes.flatMap((fix, index) => [
      `fix ${index + 1}: ${fix.title}`,
      ...(index === 0 || flags.diff ? changeLines(fix, files).map((line) => `  ${line}`) : []),
    ]),
  ];
  return [`${effect} ${pathPattern}: ${message}`, ...details.map((line) => `  ${line}`)];
}

function changeLines({ change }: Fix, files: readonly SourceFile[]): string[] {
  const patches = (change.files ?? []).map(({ name, text }) => {
    const before = files.find((file) => file.name === name)?.text ?? '';
    return createTwoFilesPatch(name, name, before, text, undefined, undefined, { context: 1 });
  });
  return [
    ...patches.flatMap((patch) =>
      patch
        .trimEnd()
        .split(/\r?\n/)
        .filter((line) => !/^(={3}|Index: |\\)/.test(line)),
    ),
    ...(change.type ? [`--type '${change.type}'`] : []),
    ...(change.entry ? [`--entry ${change.entry}`] : []),
    ...(change.lines ? ['--lines'] : []),
    ...(change.input === undefined ? [] : ['This changes the JSON; --json gives the new text.']),
  ];
}
