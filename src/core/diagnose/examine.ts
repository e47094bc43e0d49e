import type { SourcePart } from '../code/front-end.ts';
import type { Gson } from '../gson/gson.ts';
import type { Environment } from '../jvm/environment.ts';
import type { JavaException } from '../jvm/exception.ts';
import type { JRef } from '../jvm/object.ts';
import { Refusal } from '../jvm/refusal.ts';
import type { Program } from '../project/program.ts';
import type { Binder } from '../run/binder.ts';
import { type RunFailure, runFailure } from '../run/failure.ts';
import { playEach } from '../run/outcome.ts';
import { type Run, startRun } from '../run/run.ts';
import { tracking } from '../run/trace.ts';
import type { Finding } from './finding.ts';
import { Inspection } from './observe/inspection.ts';
import { Inspector } from './observe/inspector.ts';
import type { ValueRead } from './observe/ledger.ts';
import { WriteInspector } from './observe/write-inspector.ts';
import type { Rule } from './rule.ts';
import { RULES } from './rules/index.ts';
import { type Question, type Subject, subjectOf } from './subject.ts';
import type { WrittenValues } from './written-values.ts';

/** What one run found. */
export interface Examination {
  readonly subject: Subject;
  readonly run: Run;
  readonly program: Program;
  /** Whatever looks at the program's classes must run inside it. */
  readonly environment: Environment;
  /** The `Gson` that did the reading. */
  readonly gson: Gson | undefined;
  readonly findings: readonly Finding[];
  readonly readings: readonly ValueRead[];
  readonly written: WrittenValues;
  readonly refusal: RunFailure | undefined;
}

interface ExamineOptions {
  readonly rules?: readonly Rule<unknown>[];
  /** A fresh run of the question, if the caller has one. */
  readonly started?: Run;
  /** Gets the key of each finding that turns up on the way, and may throw. */
  readonly onFinding?: (key: string) => void;
}

/** Reads the payload once. */
export async function examine(
  given: Question,
  { rules = RULES, started, onFinding }: ExamineOptions = {},
): Promise<Examination> {
  const run = started ?? (await startRun(given, { input: given.source }));
  const { program, environment } = run;
  return run.inside(() => {
    const subject = subjectOf(given, run);
    const inspection = new Inspection(subject, run, rules, onFinding);
    const inspector = new Inspector(inspection);
    const writes = new WriteInspector(inspection, inspector);
    const { ending, refusal, writeBack } = watch(run, inspector, writes);
    const gson = [...inspector.firstVisits.keys()].at(0)?.gson ?? inspector.gsons.at(-1);
    for (const hook of inspection.hooks('finished')) hook(inspector);
    if (gson) for (const group of inspector.objects.all) group.review(gson.options);
    for (const finding of inspection.findings)
      finding.isNote ||= !finding.exception && finding.rule.mayBeMeant?.(finding, inspection);
    if (!refusal) inspection.hooks('ended').some((hook) => hook(ending));
    const isComplete = !inspector.shedder.hasBegun && ![...inspection.findings].some(({ exception }) => exception);
    if (writeBack && isComplete) for (const hook of inspection.hooks('bound')) hook(writeBack.value, writeBack.binder);
    for (const hook of inspection.hooks('settled')) hook();
    const findings = [...inspection.findings];
    const [{ readings }, written] = [inspector.ledger, writes.values];
    if (ending || findings.some(({ exception }) => exception)) written.isWhole = false;
    return { subject, run, program, environment, gson, findings, readings, written, refusal };
  });
}

interface Watched {
  /** The first exception that the inspector has not accounted for. */
  ending?: JavaException;
  refusal?: RunFailure;
  /** The first value that was bound. */
  writeBack?: { value: JRef; binder: Binder };
}

const USES_GSON = /\b(gson|Gson\w*|Json[A-Z]\w+|TypeToken)\b/;

/** Code with neither a class nor a Gson has nothing in it to examine, so finding no problem would mislead. */
function requireSubject({ program, spec }: Run): void {
  program.requireParsed();
  if (spec.files.length === 0 || spec.setup || spec.files.some(({ text }) => USES_GSON.test(text))) return;
  const has = (accept: (kind: SourcePart['kind']) => boolean): boolean =>
    program.units.some((unit) => unit.parts().some(({ kind }) => accept(kind)));
  if (has((kind) => kind === 'class')) return;
  const hasOnlyImports = !has((kind) => kind !== 'import');
  if (!(hasOnlyImports && spec.type?.trim()))
    throw new Refusal('missing', 'The code declares no class and makes no Gson, so there is nothing to check');
}

function watch(run: Run, inspector: Inspector, writes: WriteInspector): Watched {
  const watched: Watched = {};
  const bound = (value: JRef, binder: Binder): void => {
    watched.writeBack ??= { value, binder };
  };
  const threw = (exception: JavaException): void => {
    if (!inspector.failures.explains(exception) && !writes.explains(exception)) watched.ending ??= exception;
  };
  try {
    requireSubject(run);
    tracking(inspector, () => writes.watch(() => playEach(run, { bound, threw })));
  } catch (error) {
    watched.refusal = runFailure(error);
  }
  return watched;
}
