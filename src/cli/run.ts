import { Command } from 'commander';
import { runMain } from '../core/code/binding/binder.ts';
import { attempt, exceptionFailure } from '../core/code/binding/failure.ts';
import { parseProgram } from '../core/code/program.ts';
import { Environment } from '../core/jvm/environment.ts';
import { type CodeFlags, readSources, withCodeFlags } from './io/code.ts';
import { exceptionReport } from './io/exception-report.ts';
import { CommandFailure } from './io/failure.ts';
import { FILE_HELP, type InputFlags, withInput, withInputFlags } from './io/input.ts';
import { output, printError } from './io/output.ts';

const command = new Command('run')
  .description("run a Java or Kotlin program's main, with the JSON on System.in")
  .argument('[file]', FILE_HELP);

export default withInputFlags(withCodeFlags(command)).action(run);

async function run(file: string | undefined, flags: CodeFlags & InputFlags): Promise<void> {
  const createProgram = await parseProgram(readSources(flags.code));
  await withInput(file, flags, ({ source, name }) => {
    const print = (text: string, stream: 'out' | 'err'): void =>
      stream === 'out' ? output.write(text) : printError(text);
    new Environment({ gsonVersion: flags.gson, zone: flags.zone, input: source, print }).run(() => {
      const program = createProgram();
      program.requireParsed();
      const result = attempt(() => runMain(program));
      if ('exception' in result) throw new CommandFailure(exceptionReport(exceptionFailure(result.exception), name));
    });
  });
}
