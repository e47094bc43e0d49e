import { asGson, Binder, chooseType, gsonOfProgram, runMain } from '../code/binding/binder.ts';
import { attempt, exceptionFailure, type RunFailure, runFailure } from '../code/binding/failure.ts';
import { forEachInput } from '../code/binding/inputs.ts';
import { tracking } from '../code/binding/trace.ts';
import { parseProgram, type Program } from '../code/program.ts';
import { Gson } from '../gson/gson.ts';
import { releaseBuild } from '../gson/reflection/release-build.ts';
import { Environment, environment } from '../jvm/environment.ts';
import type { JavaException } from '../jvm/exception.ts';
import type { JRef } from '../jvm/object.ts';
import { type Finding, Tally } from './finding.ts';
import { syntaxFaultOf } from './inspect/failures.ts';
import { Inspector } from './inspect/inspector.ts';
import { memberFindings } from './inspect/members.ts';
import { withTextFinding } from './inspect/text.ts';
import { unusedAdapterFindings } from './inspect/unused-adapters.ts';
import type { Subject } from './subject.ts';

/** What one run found. */
export interface Examination {
  readonly subject: Subject;
  readonly program: Program;
  /** Whatever looks at the program's classes must run inside it. */
  readonly environment: Environment;
  /** The `Gson` that did the reading. */
  readonly gson: Gson | undefined;
  readonly findings: readonly Finding[];
  readonly refusal: RunFailure | undefined;
}

/** Runs the subject's code on each text that it selects. `use` gets the value, or what was thrown. */
export function runSubject(
  subject: Subject,
  program: Program,
  use: (result: { value: JRef } | { exception: JavaException }, binder?: Binder) => void,
): void {
  const { entry, setup } = subject;
  program.requireParsed();
  releaseBuild().isOn = subject.releaseBuild ?? false;
  if (entry === 'main') return use(attempt(() => (runMain(program), null)));
  const gson =
    setup === undefined ? gsonOfProgram(program) : setup === '' ? new Gson() : asGson(program.runSetup(setup));
  const binder = new Binder(gson, program.resolveType(subject.type), entry);
  forEachInput(environment().input, subject, (input) =>
    use(
      attempt(() => binder.read(input)),
      binder,
    ),
  );
}

export function environmentFor({ gsonVersion, zone, nowMs, source }: Subject): Environment {
  return new Environment({ gsonVersion, zone, nowMs, input: source });
}

export async function examine(given: Subject): Promise<Examination> {
  const createProgram = await parseProgram(given.files);
  const environment = environmentFor(given);
  return environment.run(() => {
    const program = createProgram();
    const subject = { ...given, type: chooseType(program, given.type) };
    const inspector = new Inspector(subject);
    let ending: JavaException | undefined;
    let refusal: RunFailure | undefined;
    const noteEnding = (exception: JavaException): void => {
      if (!inspector.explains(exception)) ending ??= exception;
    };
    try {
      const result = attempt(() =>
        tracking(inspector, () =>
          runSubject(subject, program, (each) => 'exception' in each && noteEnding(each.exception)),
        ),
      );
      if ('exception' in result) noteEnding(result.exception);
    } catch (error) {
      refusal = runFailure(error);
    }
    const gson = [...inspector.firstVisits.keys()].at(0)?.gson ?? inspector.gsons.at(-1);
    const members = gson
      ? memberFindings(inspector.groups, { subject, classes: program.classes, options: gson.options })
      : [];
    const found = [...withoutEchoes(inspector.findings.all), ...unusedAdapterFindings(inspector), ...members];
    return {
      subject,
      program,
      environment,
      gson,
      refusal,
      findings: refusal ? found : withEnding(found, ending, inspector, subject),
    };
  });
}

/** Accounts for the exception that ended the run: by an adapter that lost its place, by the text, or else on its own. */
function withEnding(
  found: Finding[],
  ending: JavaException | undefined,
  { misread, root }: Inspector,
  subject: Subject,
): Finding[] {
  if (
    misread &&
    ending &&
    (!syntaxFaultOf(ending) || withTextFinding([], undefined, subject, root).findings.length === 0)
  ) {
    misread.exception = ending;
    return found;
  }
  const { findings, explainsEnding } = withTextFinding(found, ending, subject, root);
  if (!ending || explainsEnding) return findings;
  const { message, code } = exceptionFailure(ending);
  const tally = new Tally();
  tally.add({ path: [] });
  return [
    ...findings,
    {
      cause: { kind: 'cannot-start', message },
      pattern: root,
      target: { role: 'root', code },
      tally,
      exception: ending,
    },
  ];
}

/** Whole numbers become doubles in every map that stands for a raw type's object. That is one problem, not two. */
function withoutEchoes(findings: readonly Finding[]): Finding[] {
  const raw = new Set(findings.filter(({ cause }) => cause.kind === 'raw-generic').map(({ pattern }) => pattern));
  return findings.filter(({ cause, pattern }) => cause.kind !== 'whole-as-double' || !raw.has(pattern));
}
