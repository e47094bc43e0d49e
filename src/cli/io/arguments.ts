import { statSync } from 'node:fs';
import type { Command } from 'commander';
import { UsageError } from './failure.ts';

const SOURCE_FILE = /\.(java|kt)$/i;

const isFolder = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;

/** Refuses files that a command has no place for, which mostly come from a pattern such as `--code *.java`. */
export function checkFileArguments(command: Command): void {
  const { args, options, registeredArguments: places } = command;
  const source =
    options.some(({ long }) => long === '--code') && args.find((each) => SOURCE_FILE.test(each) && !isFolder(each));
  if (source) {
    throw new UsageError(
      `${source} stands where the JSON file goes. Put --code before each source file, or name their folder`,
    );
  }
  if (args.length <= places.length || places.at(-1)?.variadic) return;
  const files = command.name() === 'compare' ? 'two files' : 'one file';
  throw new UsageError(`too many arguments: ${command.name()} reads ${files}, so ${args[places.length]} is left over`);
}
