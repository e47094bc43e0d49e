import type { CodeMark } from '../../core/code/front-end.ts';
import { cached, lazy } from '../../core/common/lazy.ts';
import type { CodeRange } from '../../core/jvm/refusal.ts';
import { reachOf } from '../../core/run/reach.ts';
import { startRun } from '../../core/run/run.ts';
import type { JobDocument } from '../job.ts';
import type { CodeAnalysis, CodeInput } from './messages.ts';

const NOTES: readonly (readonly [RegExp, string])[] = [
  [
    /\bandroid\.util\.(Json|\*)/,
    "android.util.JsonReader and JsonWriter run on Gson's reader and writer, so the messages are Gson's.",
  ],
  [
    /\b(androidx?|retrofit2)\./,
    "This models JDK 17, not Android's runtime: messages and closed JDK classes can differ on a device.",
  ],
];

/** What can be told of the code without running it. */
export async function analyzeCode(
  _document: JobDocument,
  { checked, boundType, ...spec }: CodeInput,
): Promise<CodeAnalysis> {
  const run = await startRun(spec);
  const isChecked = (name: string): boolean => checked?.includes(name) ?? true;
  const files = spec.files.filter(({ name }) => isChecked(name));
  return run.inside(() => {
    const { program } = run;
    const requests = run.requestPlaces();
    const isOfRetrofit = ({ kind, at }: CodeMark): boolean =>
      (kind === 'missing' || kind === 'unsupported') &&
      requests.some(({ file, line }) => file === at.file && line === at.line);
    // What is pasted may lack a class by mistake, but a project compiles.
    const needsAbsentCode = ({ kind }: CodeMark): boolean =>
      kind === 'unsupported' || (kind === 'missing' && program.isProject);
    const reach = lazy(() => reachOf(run, boundType));
    const marks = program
      .check(isChecked)
      .filter((mark) => !isOfRetrofit(mark) && (!needsAbsentCode(mark) || reach()(mark.at)));
    const missing = new Map<string, CodeRange[]>();
    for (const { missingClass, at } of marks) if (missingClass) cached(missing, missingClass, () => []).push(at);
    const types = run.project.typeNames();
    return {
      marks: marks.map(({ kind, at, message }) => ({
        at,
        message,
        severity: kind === 'unsupported' ? 'warning' : 'error',
      })),
      missing: [...missing].map(([name, neededAt]) => ({ name, neededAt })),
      types: types.length > 0 ? [...new Set([run.type, ...types])] : [],
      gsons: run.project.gsons.all().map(({ name, at }) => ({ name, at })),
      suggestedEntry: run.entry,
      notes: NOTES.filter(([sign]) => files.some(({ text }) => sign.test(text))).map(([, note]) => note),
    };
  });
}
