import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { isMainThread } from 'node:worker_threads';
import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { installHeapGauge } from '../core/jvm/budget.ts';
import { Refusal } from '../core/jvm/refusal.ts';
import { checkFileArguments } from './io/arguments.ts';
import { CommandFailure, EXIT_FAILED, EXIT_WRONG_CALL, UsageError } from './io/failure.ts';
import { LATER_OPTIMISATION } from './io/later-optimisation.ts';
import { output, printMessage } from './io/output.ts';

/** In the order of the help text. A command's code is loaded only when it is called. */
const COMMANDS: Record<string, () => Promise<{ default: Command }>> = {
  serve: () => import('./serve.ts'),
  check: () => import('./check.ts'),
  repair: () => import('./repair.ts'),
  tokens: () => import('./tokens.ts'),
  extract: () => import('./extract.ts'),
  format: () => import('./format.ts'),
  flatten: () => import('./flatten.ts'),
  diagnose: () => import('./diagnose.ts'),
  compare: () => import('./compare.ts'),
  shrink: () => import('./shrink.ts'),
  project: () => import('./project.ts'),
  coverage: () => import('./coverage.ts'),
  infer: () => import('./infer.ts'),
  bind: () => import('./bind.ts'),
  run: () => import('./run.ts'),
  replay: () => import('./replay.ts'),
};

const EXAMPLES = `
Examples:
  peekson serve films.json
  peekson extract '$.films[*].title' films.json
  peekson infer films.json > Root.java
  peekson diagnose films.json --code Root.java`;

async function createProgram(calledName: string): Promise<Command> {
  const program = new Command('peekson')
    .description('See what Gson does with your JSON.')
    .version(version)
    .showHelpAfterError('(add --help for usage)')
    .configureOutput({ writeOut: output.write, writeErr: (text) => printMessage(text.trimEnd()) })
    .addHelpText('after', EXAMPLES)
    .allowExcessArguments()
    .hook('preAction', (_program, command) => checkFileArguments(command))
    .exitOverride();
  const loaders = Object.hasOwn(COMMANDS, calledName) ? [COMMANDS[calledName]] : Object.values(COMMANDS);
  for (const { default: command } of await Promise.all(loaders.map((load) => load()))) {
    program.addCommand(command.copyInheritedSettings(program));
  }
  return program;
}

/** Tells the user why the command ended, and returns the exit code. */
export function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_WRONG_CALL;
  if (error instanceof UsageError) {
    printMessage(`error: ${error.message}`);
    return EXIT_WRONG_CALL;
  }
  if (error instanceof CommandFailure) {
    if (error.message) printMessage(error.message);
  } else if (error instanceof Refusal) {
    printMessage(error.describe());
    if (error.kind === 'missing') printMessage('Add each source file, or their folder, with --code.');
  } else {
    printMessage(`peekson: internal error: ${error instanceof Error ? error.stack : String(error)}`);
  }
  return EXIT_FAILED;
}

/** Runs the command that the arguments name, and returns the exit code. */
export async function runProgram(args: readonly string[]): Promise<number> {
  try {
    await (await createProgram(args[0] ?? '')).parseAsync(args, { from: 'user' });
    return 0;
  } catch (error) {
    return report(error);
  } finally {
    output.end();
  }
}

/** As `runProgram`, in a thread whose whole heap is the command's. */
export function runAlone(args: readonly string[]): Promise<number> {
  installHeapGauge(heapBytes);
  // Only in the thread for the user's code, and only now: with other flags, Node would compile its own modules anew.
  if (!isMainThread) for (const flag of LATER_OPTIMISATION) setFlagsFromString(flag);
  return runProgram(args);
}

function heapBytes(): number {
  const { used_heap_size: heap, external_memory: external } = getHeapStatistics();
  return heap + external;
}
