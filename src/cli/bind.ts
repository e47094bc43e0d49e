import { Command, Option } from 'commander';
import type { PathQuery } from '../core/extract/query.ts';
import { fieldOf } from '../core/gson/observe/blame.ts';
import { dump } from '../core/gson/show/dump.ts';
import type { JavaException } from '../core/jvm/exception.ts';
import { Refusal } from '../core/jvm/refusal.ts';
import { Binder } from '../core/run/binder.ts';
import { attempt, chainOf, exceptionFailure, isScanFault } from '../core/run/failure.ts';
import { groundsOf } from '../core/run/grounds.ts';
import type { SelectedInput } from '../core/run/inputs.ts';
import { type Outcome, outcomeOf } from '../core/run/outcome.ts';
import { type Run, startRun } from '../core/run/run.ts';
import type { RunSpec } from '../core/run/spec.ts';
import { faultOf, JsonReadError } from '../core/stream/fault.ts';
import { formatPath } from '../core/stream/location.ts';
import { releaseReport } from '../jobs/binding/release-report.ts';
import { specFor } from '../jobs/job.ts';
import { type BindingFlags, queryToBind, requireRightCall, specOf, withBindingFlags } from './io/binding.ts';
import { CommandFailure, PARTIAL_RESULT } from './io/failure.ts';
import { FILE_HELP, type Input, withInput } from './io/input.ts';
import { printLine } from './io/lines.ts';
import { output, printError, printMessage } from './io/output.ts';
import { withSpool } from './io/path.ts';
import { exceptionReport, leniencyNote } from './report/exception.ts';
import { groundsLines } from './report/phrases.ts';

interface Flags extends BindingFlags {
  readonly json?: boolean;
  readonly toJson?: boolean;
}

/** Further matches that fail are only counted. */
const MAX_REPORTED_FAILURES = 10;

const EMPTY = 'note: the input is empty, which Gson binds as null';

const command = new Command('bind')
  .description('bind JSON to your Java or Kotlin classes as Gson would, and print the value')
  .argument('[file]', FILE_HELP)
  .option('--json', 'print an outcome in JSON for each value, as replay does')
  .addOption(new Option('--to-json', "print what Gson's toJson writes for each value").conflicts('json'));

export default withBindingFlags(command).action(run);

async function run(file: string | undefined, flags: Flags): Promise<void> {
  const query = queryToBind(flags);
  const spec = { ...specOf(flags), entry: flags.entry ?? 'anyButMain' } as const;
  await withInput(file, flags, async (input) => {
    const run = new BindRun(input, flags);
    try {
      await run.start(spec);
    } catch (error) {
      if (flags.json && error instanceof Refusal) printOutcome({ unavailable: error.describe() });
      throw await run.explained(error);
    }
    await run.finish(query);
  });
}

function printOutcome(outcome: Outcome): void {
  output.write(`${JSON.stringify(outcome)}\n`);
}

class BindRun {
  private count = 0;
  private failedCount = 0;
  private stdout = '';
  /** What Gson threw for the whole document. */
  private documentFailure: JavaException | undefined = undefined;

  constructor(
    private readonly input: Input,
    private readonly flags: Flags,
  ) {}

  async start(spec: RunSpec): Promise<void> {
    const run = await startRun(specFor(this.input, spec), { input: this.input.source, print: this.print });
    requireRightCall(run);
    try {
      this.play(run);
    } finally {
      for (const line of groundsLines(groundsOf(run, this.input.source))) printMessage(line);
    }
  }

  private play(run: Run): void {
    run.inside(() => {
      const bind = (binder: Binder, selected: SelectedInput): void => this.bindOne(binder, selected);
      const result = withSpool((spool) => attempt(() => run.play({ bind, spool })));
      const isProgram = run.entry === 'main';
      const printed = isProgram ? { stdout: this.stdout } : {};
      if (isProgram) this.count++;
      if ('exception' in result) {
        if (!isProgram && isScanFault(result.exception)) throw result.exception;
        this.fail(result.exception, undefined, printed);
      } else if (isProgram && this.flags.json) printOutcome(printed);
      if (run.spec.releaseBuild) printReleaseReport();
    });
  }

  /** A fault that the path's scan meets leaves the values before it standing. */
  async explained(error: unknown): Promise<unknown> {
    if (!(error instanceof JsonReadError) || this.count === 0) return error;
    return new CommandFailure(`${await this.input.describeFault(error.fault)}\n${PARTIAL_RESULT}`);
  }

  /** @throws CommandFailure unless all went well. */
  async finish(query: PathQuery | undefined): Promise<void> {
    const { count, failedCount, input } = this;
    const fault = faultOf(this.documentFailure);
    if (fault) throw new CommandFailure((await input.describeFault(fault)) + leniencyNote(input, fault));
    if (failedCount > 0) throw new CommandFailure(count > 1 ? `${failedCount} of ${count} values failed to bind` : '');
    if (count === 0) throw new CommandFailure(query ? await input.describeNoMatch(query) : 'No match for $');
  }

  /** Standard output is for values, so what an adapter prints goes to standard error. */
  private readonly print = (text: string, stream: 'out' | 'err'): void => {
    if (stream === 'err' || this.flags.entry !== 'main') printError(text);
    else if (this.flags.json) this.stdout += text;
    else output.write(text);
  };

  private bindOne(binder: Binder, selected: SelectedInput): void {
    this.count++;
    const result = attempt(() => {
      const value = binder.read(selected);
      if (value === null && binder.text?.isEmpty) printMessage(`${this.input.name}: ${EMPTY}`);
      if (this.flags.json) return printOutcome(outcomeOf(value, binder));
      printLine((sink) =>
        this.flags.toJson ? binder.write(value, sink) : dump(value, binder.budgeted(sink), 'readable'),
      );
    });
    if ('value' in result) return;
    const fault = faultOf(result.exception);
    const isDocumentFault = !selected.bytes && fault && binder.text?.hasThrown(fault);
    if (isDocumentFault) this.documentFailure = result.exception;
    this.fail(result.exception, binder, {}, selected);
  }

  private fail(exception: JavaException, binder?: Binder, known: Outcome = {}, selected?: SelectedInput): void {
    if (this.flags.json) printOutcome({ ...known, error: chainOf(exception) });
    if (++this.failedCount > MAX_REPORTED_FAILURES) return;
    const failure = exceptionFailure(exception, binder?.text);
    const path = failure.path ?? (selected?.bytes && formatPath(selected.origin.path()));
    // A fault in the document's text is described last, with its line and column.
    const place = this.documentFailure
      ? { path: path === '$' ? undefined : path, message: '' }
      : { path, bytes: failure.bytes ?? selected?.bytes };
    printMessage(exceptionReport({ ...failure, ...place }, this.input.name, fieldOf(exception)));
  }
}

function printReleaseReport(): void {
  const { broken, keepRules } = releaseReport();
  for (const { owner, field, renamed, annotation } of broken) {
    printMessage(`${owner}.${field} is renamed to ${renamed} and no longer binds; add ${annotation}`);
  }
  if (keepRules) printMessage(`Or add to proguard-rules.pro:\n${keepRules}`);
}
