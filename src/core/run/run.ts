// The one way to run the user's code. The page, the command line, the library and the diagnosis each build a `RunSpec`,
// and show what comes back: none of them decides anything about the run.
import type { CompilationUnit, SourceFile } from '../code/front-end.ts';
import { topTypeOf } from '../code/language.ts';
import { cached, lazy } from '../common/lazy.ts';
import type { Spool } from '../extract/rewindable-source.ts';
import { GsonBuilder } from '../gson/builder.ts';
import { Gson } from '../gson/gson.ts';
import { releaseBuild } from '../gson/reflection/release-build.ts';
import { findTimeZone } from '../jdk/util/dates/time-zone.ts';
import { setConfigFiles } from '../jvm/config-files.ts';
import { Environment, type EnvironmentOptions } from '../jvm/environment.ts';
import type { JObject } from '../jvm/object.ts';
import { platformOf } from '../jvm/platform.ts';
import { type CodeRange, ProgramExit, Refusal, unlessRefused } from '../jvm/refusal.ts';
import { fromEngineError, fromOwnFault } from '../jvm/throwable.ts';
import type { JType } from '../jvm/types.ts';
import { assume, placeOf, troubleOf } from '../jvm/unknown.ts';
import { requireNonNull } from '../jvm/values.ts';
import type { ProjectGson } from '../project/gsons.ts';
import { PLAIN_GSON } from '../project/plain-gson.ts';
import { parseProgram, type Program } from '../project/program.ts';
import { type Choice, type GsonChoice, Project } from '../project/project.ts';
import type { Read } from '../project/reads.ts';
import { type Request, requestsIn } from '../project/requests.ts';
import { SearchMemory } from '../project/search-memory.ts';
import { isTestSet } from '../project/source-sets.ts';
import { typeKey } from '../project/type-text.ts';
import type { ByteSource } from '../stream/byte-source.ts';
import { requireOneOf } from '../stream/option-checks.ts';
import { Binder } from './binder.ts';
import { type RunFailure, runFailure, RunStopped } from './failure.ts';
import { forEachInput, isWholeDocument, type SelectedInput } from './inputs.ts';
import { sendAll } from './send.ts';
import { type BindEntry, ENTRIES, type Entry, type RunSpec, type Selection } from './spec.ts';

/** What a run reads and where it prints. */
export type RunIo = Pick<EnvironmentOptions, 'input' | 'print'>;

/** Starts a fresh run of one spec: nothing that an earlier one did is left. */
export type StartRun = (io?: RunIo) => Run;

/** What the caller does with a run. */
export interface RunHandlers {
  /** Stands around the user's own program, or for another entry point around the code that makes the `Gson`. */
  readonly aroundCode?: <Result>(run: () => Result) => Result;
  /** Where the bytes of a pipe go that the path must read again. */
  readonly spool?: Spool;
  /** Called for each text that is selected. A program has none. */
  bind?(binder: Binder, input: SelectedInput): void;
}

export interface OtherDocument extends Selection {
  readonly source: ByteSource;
  readonly type: string;
  readonly entry: BindEntry;
}

/** The spec's `using` does not name one of the code's Gsons. */
export class NoSuchGson extends Refusal {
  constructor(message: string) {
    super('invalid', message);
  }
}

const READS_INPUT = /\bSystem\s*\.\s*`?in\b|\bFile(s|Reader|InputStream)?\s*[.(]|\breadl(ine|n)\b/i;

/** Does all that must be awaited. @throws RangeError if the spec names an unknown version, entry or zone. */
export async function prepareRun(given: RunSpec): Promise<StartRun> {
  const spec = { ...given, nowMs: given.nowMs ?? Date.now() };
  const { gsonVersion, jdkVersion, entry, zone } = spec;
  platformOf(gsonVersion, jdkVersion);
  if (entry !== undefined && entry !== 'anyButMain') requireOneOf('entry', entry, ENTRIES);
  if (zone !== undefined && !findTimeZone(zone)) throw new RangeError(`No time zone is called ${zone}`);
  const createProgram = await parseProgram(spec.files, [spec.type ?? '', spec.setup ?? '']);
  return (io = {}) => new Run(spec, createProgram, io);
}

export async function startRun(spec: RunSpec, io?: RunIo): Promise<Run> {
  return (await prepareRun(spec))(io);
}

/** Of the project's own code, and of all source sets. */
type Memories = readonly [own: SearchMemory, whole: SearchMemory];

/** What decides how the sources are lowered. */
const LOWERING = ['configFiles', 'gsonVersion', 'jdkVersion'] as const;

export class Run {
  readonly environment: Environment;
  readonly program: Program;
  readonly project: Project;
  /** The project with the code of all source sets, such as its tests. */
  readonly wholeProject: () => Project;
  private readonly ownUnits: readonly CompilationUnit[];
  private readonly hasNoJson: boolean;
  private hasPrinted = false;
  private readonly namedGson = lazy(() => this.inside(() => this.gsonNamed(this.spec.using ?? '')));
  private readonly typeChoice = lazy(() =>
    this.inside(() => this.project.chooseType(this.spec.using ? unlessRefused(this.namedGson) : undefined)),
  );
  private readonly requests = lazy(() => this.inside(() => requestsIn(this.project.bodies)));
  private readonly gsonChoices = new Map<string, GsonChoice>();

  constructor(
    readonly spec: RunSpec,
    private readonly createProgram: () => Program,
    io: RunIo,
    private readonly memories: Memories = [new SearchMemory(), new SearchMemory()],
  ) {
    const { gsonVersion, jdkVersion, zone, nowMs } = spec;
    this.hasNoJson = io.input?.byteLength === 0;
    const print: RunIo['print'] = (text, stream) => {
      this.hasPrinted = true;
      io.print?.(text, stream);
    };
    this.environment = new Environment({ gsonVersion, jdkVersion, zone, nowMs, ...io, print });
    this.program = this.inside(() => {
      setConfigFiles(spec.configFiles ?? []);
      releaseBuild().isOn = spec.releaseBuild ?? false;
      return createProgram();
    });
    const { units } = this.program;
    const own = (this.ownUnits = units.filter((_, index) => !spec.files.at(index)?.asideIn));
    this.project = new Project(this.program, own, this.memories[0]);
    this.wholeProject = lazy(() =>
      own.length < units.length ? new Project(this.program, units, this.memories[1]) : this.project,
    );
  }

  /** The type that is given, else the one that the code suggests. */
  get type(): string {
    return this.spec.type?.trim() || (this.typeChoice()?.chosen ?? topTypeOf(this.program.units[0].language));
  }

  /** The entry that is given, else the one that the code suggests. */
  get entry(): Entry {
    const { entry } = this.spec;
    if (entry && entry !== 'anyButMain') return entry;
    if (!entry && this.suggestsMain()) return 'main';
    return this.entryFor(this.type);
  }

  /** The calls with a `@Body` in pasted code. A program's run stands in for them, so their own statements never run. */
  requestPlaces(): CodeRange[] {
    const { isProject, syntaxMarks } = this.program;
    return isProject || syntaxMarks.length > 0 ? [] : this.requests().map(({ at }) => at);
  }

  /** How the code reads a type with a Gson, by default the run's. */
  entryFor(typeText: string, using?: string): BindEntry {
    return this.inside(() => this.suggestsRetrofit(typeText, using)) ? 'retrofit' : 'fromJson';
  }

  /** A fresh run of the same code. It need not search the project again for what this one, or another fork, has found. */
  fork(changes: Omit<Partial<RunSpec>, 'files'>, io: RunIo = {}): Run {
    const spec = { ...this.spec, ...changes };
    const isAlike = LOWERING.every((key) => spec[key] === this.spec[key]);
    return new Run(spec, this.createProgram, io, isAlike ? this.memories : undefined);
  }

  /** What was left to Peekson to decide, for a run that binds a type. */
  choices(): Choice[] {
    if (this.entry === 'main' || this.program.syntaxMarks.length > 0) return [];
    const given = this.spec.type?.trim();
    const ofType = (): Choice | undefined =>
      given ? this.project.chooseAmongNamesakes(given, this.resolveType()) : this.typeChoice();
    const choices = [ofType, () => this.gsonFor().choice].map((choose) => this.inside(() => unlessRefused(choose)));
    return choices.filter((choice) => choice !== undefined);
  }

  /** The project's Gson that reads a type, by default the run's. @throws Refusal if `using` names none. */
  gsonFor(typeText = ''): GsonChoice {
    const { setup, using } = this.spec;
    if (setup !== undefined) return { gson: undefined, choice: undefined };
    if (using) return { gson: this.namedGson(), choice: undefined };
    const text = typeText.trim() || this.type;
    const choose = (): GsonChoice => {
      const type = unlessRefused(() => this.resolveType(text));
      const own = this.project.chooseGson(type, text);
      return (type && this.borrowedGson(type, text)) ?? own;
    };
    return cached(this.gsonChoices, text, () => this.inside(choose));
  }

  /** Forks need not search for it again. Call it inside the run. @throws NoSuchGson */
  gsonNamed(using: string): ProjectGson | undefined {
    if (using === PLAIN_GSON) return undefined;
    this.program.requireParsed();
    const { gsons } = this.project;
    const own = gsons.named(using);
    const found = own.length > 0 ? own : this.wholeProject().gsons.named(using);
    if (found.length === 1) return found[0];
    const names = (found.length > 0 ? found : gsons.all()).map(({ name }) => name).join(', ');
    const offer = names ? `The code has ${names}` : 'The code makes none';
    throw new NoSuchGson(
      found.length > 0 ? `${using} stands for several Gsons: ${names}` : `No Gson goes by ${using}. ${offer}`,
    );
  }

  /** Whatever looks at the program's classes or values must run inside. */
  inside<Result>(action: () => Result): Result {
    try {
      return this.environment.run(action);
    } catch (error) {
      throw fromOwnFault(fromEngineError(error));
    }
  }

  /**
   * A text other than the spec's must name no class that the spec does not, unless the whole library has been loaded.
   * @throws Refusal if the code does not parse, or the text names no type.
   */
  resolveType(text = ''): JType {
    return this.inside(() => {
      this.program.requireParsed();
      return this.program.resolveType(text.trim() || this.type);
    });
  }

  /** Runs the code that makes the `Gson` for a type, by default the run's. */
  createGson(typeText?: string): Gson {
    const { setup } = this.spec;
    return this.inside(() => {
      this.program.requireParsed();
      if (setup) return asGson(this.program.runSetup(setup));
      const { gson } = this.gsonFor(typeText);
      if (!gson) return new Gson();
      return asGson(this.projectOf(gson).build(gson, () => unlessRefused(() => this.resolveType(typeText))));
    });
  }

  /** Undefined for a program, which reads for itself. Call it inside the run. */
  createBinder(around: NonNullable<RunHandlers['aroundCode']>): Binder | undefined {
    const { entry } = this;
    if (entry === 'main') return undefined;
    // A type that would not compile is reported before any code runs.
    const type = this.resolveType();
    const gson = around(() => this.createGson());
    return new Binder(gson, type, entry, entry === 'retrofit' ? this.nonNullRouteOf(type) : undefined);
  }

  /** For a type other than the run's own, with the Gson that the code has for it. Call it inside the run. */
  binderFor(typeText: string, entry: BindEntry, nonNullRoute?: string): Binder {
    const type = this.resolveType(typeText);
    return new Binder(this.createGson(typeText), type, entry, nonNullRoute);
  }

  /** Runs `main`, or hands over each text that the spec selects. @throws what ends the run as a whole. */
  play(handlers: RunHandlers = {}): void {
    const around = <Result>(run: () => Result): Result => (handlers.aroundCode ? handlers.aroundCode(run) : run());
    this.inside(() => {
      const binder = this.createBinder(around);
      if (!binder) return around(() => this.runMain());
      forEachInput(this.environment.input, this.spec, (input) => handlers.bind?.(binder, input), handlers.spool);
    });
  }

  /** Binds another document in this same run, at the cost of no new program. The code's static fields are as it left them. */
  playOther(other: OtherDocument, bind: NonNullable<RunHandlers['bind']>): void {
    const { source, type, entry } = other;
    this.inside(() => {
      const binder = this.binderFor(type, entry);
      forEachInput(this.environment.budget.watch(source), other, (input) => bind(binder, input));
    });
  }

  /** As `play`, but returns what ended the run early. A handler may end it by throwing `RunStopped`. */
  tryToPlay(handlers?: RunHandlers): RunFailure | undefined {
    try {
      this.play(handlers);
      return undefined;
    } catch (error) {
      return error instanceof RunStopped ? undefined : this.inside(() => runFailure(error));
    }
  }

  private projectOf(gson: ProjectGson): Project {
    return this.project.gsons.has(gson) ? this.project : this.wholeProject();
  }

  /** The project's code may read a type with a Gson that a dropped library makes, or a source set that is not chosen. */
  private borrowedGson(type: JType, text: string): GsonChoice | undefined {
    const { project, spec } = this;
    const isLent = ({ asideIn }: SourceFile): boolean => asideIn !== undefined && !isTestSet(asideIn);
    if (!spec.files.some((file) => isLent(file) && /Gson/.test(file.text))) return undefined;
    if (project.readsOf(type).some((read) => read.gsons().length > 0)) return undefined;
    const whole = this.wholeProject();
    const found = whole.chooseGson(type, text);
    const isTied = whole.readsOf(type).some((read) => found.gson && read.gsons().includes(found.gson));
    return isTied && spec.files.some((file) => file.name === found.gson?.at.file && isLent(file)) ? found : undefined;
  }

  /** A `main` that would ignore the document is passed over if there is a type to bind instead, and JSON to bind. */
  private suggestsMain(): boolean {
    const { program, ownUnits } = this;
    const isTypeGiven = Boolean(this.spec.type?.trim());
    // A project's `main` starts the app, or a sample of it.
    if (program.isProject && isTypeGiven) return false;
    const home = this.inside(() => ownUnits.find((unit) => unit.findMain()));
    const onlyWrites = this.hasNoJson && !isTypeGiven && !program.isProject;
    if (onlyWrites && this.requests().length > 0) return true;
    if (!home) return false;
    if (onlyWrites && /\btoJson\b/.test(home.text)) return true;
    const hasType = isTypeGiven || this.typeChoice() !== undefined;
    const isApp =
      program.isProject && this.inside(() => this.project.reads.all().some(({ at }) => at.file !== home.name));
    return !hasType || (!isApp && ownUnits.some(({ text }) => READS_INPUT.test(text)));
  }

  private suggestsRetrofit(typeText: string, using: string | undefined): boolean {
    if (!this.project.reads.hasRoutes()) return false;
    const type = unlessRefused(() => this.resolveType(typeText));
    const gson = unlessRefused(() => (using ? this.gsonNamed(using) : this.gsonFor(typeText).gson));
    // A test's own Gson reads as the test has it read.
    const project = gson ? this.projectOf(gson) : this.project;
    const reads = type ? project.readsOf(type) : [];
    const read = reads.find((each) => gson && each.gsons().includes(gson)) ?? reads.at(0) ?? project.reads.all().at(0);
    return read?.via === 'retrofit' && !read.isRetrofit1;
  }

  /** A match or a line is no response's body. */
  private nonNullRouteOf(type: JType): string | undefined {
    const refuses = (read: Read): boolean => read.refusesNull === true && typeKey(read.type) === typeKey(type);
    if (!isWholeDocument(this.spec)) return undefined;
    return this.memories[0].recall(`route ${typeKey(type)}`, () => {
      const route = this.project.readsOf(type).find(refuses)?.route;
      return route && `${route.owner.name}.${route.name}`;
    });
  }

  private runMain(): void {
    this.program.requireParsed();
    const main = this.program.findMain(this.ownUnits);
    try {
      if (!main) throw new Refusal('missing', 'The code has no main method');
      main();
      // Such as a snippet that only builds the Gson.
      if (!this.hasNoJson || this.hasPrinted || this.requestPlaces().length === 0) return;
    } catch (error) {
      if (error instanceof ProgramExit && error.status === 0) return;
      if (!(error instanceof Refusal && error.kind === 'missing') || this.requests().length === 0) throw error;
      if (main)
        assume(
          `past ${error.at ? placeOf(error.at) : 'a line'}, which ${troubleOf(error)}, the program only makes its requests`,
          error.at,
        );
    }
    sendAll(this.requests(), (request) => this.converterFor(request));
  }

  private converterFor({ route }: Request): Gson {
    const { project, spec } = this;
    const [gson, ...others] = spec.using || spec.setup ? [] : project.reads.gsonsOfService(route.owner);
    if (others.length > 0)
      assume(`\`${route.owner.simpleName}\` is given \`${gson.name}\`, the first of several`, gson.at);
    return gson ? asGson(project.build(gson, () => undefined)) : this.createGson();
  }
}

function asGson(made: JObject | null): Gson {
  if (made instanceof GsonBuilder) return new Gson(made.options);
  if (requireNonNull(made) instanceof Gson) return made as Gson;
  throw new Refusal('invalid', 'The variable gson is not a Gson');
}
