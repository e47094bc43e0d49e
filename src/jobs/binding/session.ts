import { Binder, chooseType, gsonOfProgram, runMain } from '../../core/code/binding/binder.ts';
import type { Entry } from '../../core/code/binding/entries.ts';
import { type RunFailure, runFailure } from '../../core/code/binding/failure.ts';
import { forEachInput, type SelectedInput } from '../../core/code/binding/inputs.ts';
import { RunStopped } from '../../core/code/binding/trace.ts';
import type { Program } from '../../core/code/program.ts';
import { releaseBuild } from '../../core/gson/reflection/release-build.ts';
import { Environment, type EnvironmentOptions } from '../../core/jvm/environment.ts';
import type { JobDocument } from '../job.ts';
import { suggestEntry } from './analyze-code.ts';
import type { RunRequest } from './messages.ts';

/** What a job does with a run. */
export interface RunHandlers {
  /** Stands around the user's own program, or for another entry point around the code that makes the `Gson`. */
  aroundCode<Result>(run: () => Result): Result;
  bind(binder: Binder, input: SelectedInput): void;
}

/** One run of the user's code on the document. Another with the same request goes through the same steps. */
export class Session {
  readonly environment: Environment;
  readonly type: string;
  readonly entry: Entry;
  private readonly program: Program;
  private readonly json: JobDocument;
  private readonly request: RunRequest;

  constructor(
    createProgram: () => Program,
    json: JobDocument,
    request: RunRequest,
    print?: EnvironmentOptions['print'],
  ) {
    const { gsonVersion, zone, nowMs } = request;
    this.json = json;
    this.request = request;
    this.environment = new Environment({ gsonVersion, zone, nowMs, input: json.source, print });
    this.program = this.environment.run(createProgram);
    this.type = this.environment.run(() => chooseType(this.program, request.type));
    this.entry = request.entry ?? this.environment.run(() => suggestEntry(this.program, request.files, request.type));
  }

  /** Returns what ended it early, if anything did. A handler may end it by throwing `RunStopped`. */
  run(handlers: RunHandlers): RunFailure | undefined {
    return this.environment.run(() => {
      try {
        this.start(handlers);
        return undefined;
      } catch (error) {
        return error instanceof RunStopped ? undefined : runFailure(error);
      }
    });
  }

  private start(handlers: RunHandlers): void {
    const { program, entry, request, json } = this;
    program.requireParsed();
    releaseBuild().isOn = request.releaseBuild ?? false;
    if (entry === 'main') return handlers.aroundCode(() => runMain(program));
    const gson = handlers.aroundCode(() => gsonOfProgram(program));
    const binder = new Binder(gson, program.resolveType(this.type), entry);
    const selection = { path: request.path, mode: request.mode, lenient: json.lenient, lines: json.lines };
    forEachInput(this.environment.input, selection, (input) => handlers.bind(binder, input));
  }
}
