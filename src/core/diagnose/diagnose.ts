// Finds every problem that Gson has with a payload. `observe/` gathers the facts of a run, each file of `rules/` makes
// one kind of problem of them and proposes its fixes, `edit/` writes those, and `prove.ts` keeps the ones that work.
import { shortNameOf } from '../run/exceptions.ts';
import { groundsOf } from '../run/grounds.ts';
import type { Run } from '../run/run.ts';
import { formatPath } from '../stream/location.ts';
import { alternativesTo } from './alternatives.ts';
import { examine } from './examine.ts';
import { titleOf } from './fields.ts';
import type { Finding } from './finding.ts';
import { code } from './phrases.ts';
import type { Diagnosis, Problem } from './problem.ts';
import { Prover } from './prove.ts';
import { HARMS } from './rule.ts';
import type { Question } from './subject.ts';

export interface DiagnoseOptions {
  /** Each fix, entry point and version that is tried takes another pass over the payload. Both are on by default. */
  readonly tryFixes?: boolean;
  readonly tryOtherWays?: boolean;
  /** A fresh run of the question, if the caller has one. */
  readonly started?: Run;
  /** Gets the diagnosis so far: first the problems, then again as their fixes are proven. */
  readonly onProgress?: (diagnosis: Diagnosis) => void;
}

/** Problems further down the list get no fixes until those above have been dealt with. */
const MOST_PROBLEMS_FIXED = 20;

/** On a larger payload, where every pass is felt, a problem gets its best fix only, and no other way is tried. */
const THOROUGH_BYTES = 16 << 20;

/** Failures are slow, and each trial meets those that it does not cure. With more, a problem gets its best fix only. */
const THOROUGH_FAILURES = 1000;

/** Likewise with more problems, which nobody mends one by one. Their best fix is mostly one that they share. */
const THOROUGH_PROBLEMS = 100;

/** Every problem in one pass, and then the fixes that work. */
export async function diagnose(
  subject: Question,
  { tryFixes = true, tryOtherWays = true, onProgress, started }: DiagnoseOptions = {},
): Promise<Diagnosis> {
  const examination = await examine(subject, { started });
  const { refusal, environment } = examination;
  const findings = examination.findings.toSorted(bySeriousness);
  const problems = environment.run(() => findings.map(problemOf));
  const grounds = groundsOf(examination.run, subject.source);
  if (refusal)
    return { problems, otherwise: [], refusal: { message: refusal.message, code: refusal.code }, ...grounds };
  const isThorough = (subject.source.byteLength ?? 0) <= THOROUGH_BYTES;
  const getsFixes = ({ isNote, rule }: Finding): boolean =>
    !isNote || Boolean((rule.when ?? rule.leadsNotes) && rule.fixes);
  const fixable = tryFixes ? findings.filter(getsFixes).slice(0, MOST_PROBLEMS_FIXED) : [];
  const failures = findings.reduce((sum, { exception, tally }) => sum + (exception ? tally.count : 0), 0);
  const isFew = failures <= THOROUGH_FAILURES && findings.filter(getsFixes).length <= THOROUGH_PROBLEMS;
  const prover = new Prover(examination, isThorough && isFew);
  for (const finding of fixable) {
    const index = findings.indexOf(finding);
    onProgress?.({ problems: [...problems], otherwise: [], ...grounds });
    problems[index] = { ...problems[index], fixes: await prover.fixesFor(finding) };
  }
  onProgress?.({ problems, otherwise: [], ...grounds });
  return {
    problems,
    otherwise: tryOtherWays && isThorough ? await alternativesTo(examination.subject) : [],
    ...grounds,
  };
}

/** Exceptions stay in the order in which they came, so that the first is the one that Gson throws. */
function bySeriousness(one: Finding, other: Finding): number {
  const offsetOf = ({ exception, tally }: Finding): number => (exception ? 0 : (tally.samples[0].bytes?.from ?? 0));
  return rankOf(one) - rankOf(other) || offsetOf(one) - offsetOf(other);
}

function rankOf({ rule, exception, isNote }: Finding): number {
  if (exception) return -1;
  return isNote ? HARMS.length + Number(!rule.leadsNotes) : HARMS.indexOf(rule.harm);
}

function problemOf(finding: Finding): Problem {
  const { rule, exception, throwsLater, isNote, pattern, tally, target } = finding;
  const effect = throwsLater && exception ? `. The program then fails with ${code(shortNameOf(exception))}` : '';
  const samples = tally.samples.map(({ path, bytes }) => ({ path: formatPath(path), bytes }));
  return {
    severity: exception ? 'error' : isNote ? 'note' : 'warning',
    effect: exception ? 'throws' : 'silent',
    pathPattern: pattern.text,
    path: samples[0].path,
    count: tally.count,
    total: Math.max(pattern.total, tally.count),
    message: rule.message(finding) + effect,
    gsonMessage: exception?.toString(),
    samples,
    code: target.code,
    fixes: [],
    rule: rule.id,
    when: finding.when ?? rule.when ?? 'reading',
    about: aboutOf(finding),
  };
}

function aboutOf({ rule, cause }: Finding): string[] {
  const facets = [rule.variantOf?.(cause), rule.memberOf?.(cause)].filter(Boolean).join(' ');
  const fields = rule.fieldsOf?.(cause).map(titleOf) ?? [];
  return facets ? [facets, ...fields] : fields;
}
