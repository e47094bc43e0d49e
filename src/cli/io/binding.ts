import { type Command, Option } from 'commander';
import type { PathQuery } from '../../core/extract/query.ts';
import { platformOf } from '../../core/jvm/platform.ts';
import { Refusal } from '../../core/jvm/refusal.ts';
import { buildVersionsIn } from '../../core/project/build-files/versions.ts';
import type { ProjectContent } from '../../core/project/folder.ts';
import { NoSuchGson, type Run } from '../../core/run/run.ts';
import { ENTRIES, type RunSpec } from '../../core/run/spec.ts';
import { type CodeFlags, codeOf, type PlatformFlags, withCodeFlags } from './code.ts';
import { UsageError } from './failure.ts';
import { readPaths } from './folders.ts';
import { type InputFlags, withInputFlags } from './input.ts';
import { printMessage } from './output.ts';
import { parsePathArgument } from './path.ts';

export interface BindingFlags extends CodeFlags, InputFlags {
  readonly type?: string;
  readonly at?: string;
  readonly release?: boolean;
}

/** Adds the flags of every command that binds: the code, what is bound to what and how, and the input. */
export function withBindingFlags(command: Command): Command {
  withCodeFlags(command)
    .option('--type <type>', "such as 'List<User>'; by default the one that the code suggests")
    .option('--at <path>', 'bind each match of a JSONPath query, one at a time')
    .addOption(new Option('--entry <entry>', 'how Gson is called; by default as the code suggests').choices(ENTRIES))
    .option('--release', 'rename fields as R8 does in a release build');
  return withInputFlags(command);
}

/** Undefined for the whole document. */
export function queryToBind({ at, entry }: Pick<BindingFlags, 'at' | 'entry'>): PathQuery | undefined {
  if (!at?.trim()) return undefined;
  const query = parsePathArgument(at);
  if (entry === 'main') throw new UsageError('--at cannot be used with --entry main');
  return query;
}

/** Reads the code, and says so if its build files name other versions than the run will have. */
export function specOf(flags: BindingFlags): RunSpec {
  const { type, using, entry, at: path, release: releaseBuild, gson: gsonVersion, jdk: jdkVersion, zone } = flags;
  const content = readPaths(flags.code, flags);
  for (const note of defaultVersionNotes(content, flags)) printMessage(note);
  return { ...codeOf(content, flags), type, using, entry, path, releaseBuild, gsonVersion, jdkVersion, zone };
}

/** For a command that keeps its default versions: a line for each that no flag chose, if the build files name another. */
function defaultVersionNotes(content: ProjectContent, flags: PlatformFlags): string[] {
  const named = buildVersionsIn(content);
  const { gsonVersion, jdkVersion } = platformOf();
  const rows = [
    ['gson', 'Gson', gsonVersion],
    ['jdk', 'JDK', jdkVersion],
  ] as const;
  return rows.flatMap(([flag, noun, used]) => {
    const { version = used, message } = named[flag] ?? {};
    if (flags[flag] !== undefined || version === used) return [];
    return `note: this runs as ${noun} ${used}, but ${message}. Choose it with --${flag} ${version}`;
  });
}

/** @throws UsageError if `--using` names no Gson, or `--type` is no type at all. Any other trouble is the run's to report. */
export function requireRightCall(run: Run): void {
  try {
    if (run.spec.using) run.gsonFor();
    if (run.spec.type && run.entry !== 'main') run.resolveType();
  } catch (error) {
    if (error instanceof NoSuchGson) throw new UsageError(error.message);
    if (!(error instanceof Refusal)) throw error;
    if (error.kind === 'syntax' && run.program.syntaxMarks.length === 0)
      throw new UsageError(`bad type: ${error.message}`);
  }
}
