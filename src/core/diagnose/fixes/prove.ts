import { cached } from '../../jvm/lazy.ts';
import { Refusal } from '../../jvm/refusal.ts';
import { formatPath } from '../../stream/location.ts';
import { type Examination, examine } from '../examine.ts';
import { type Finding, keyOf } from '../finding.ts';
import type { Change, Fix } from '../problem.ts';
import { changed } from '../subject.ts';
import { candidatesFor } from './catalogue.ts';
import { DoesNotApply, Draft } from './draft.ts';

/** What is left of a run of changed code. Its classes and values are let go. */
interface Trial {
  readonly problems: readonly Trace[];
  /** How many places in the code would not compile, or could not be run. */
  readonly markCount: number;
}

/** A problem, as far as it can be recognised after the code has changed. */
interface Trace {
  readonly key: string;
  /** A change of type may change the pattern, but not the kind and the place. */
  readonly place: string;
  readonly path: string;
}

/** These say that the classes do not fit the value at all. */
const MISFITS = /^(envelope|nothing-bound|cannot-start|not-json) /;

function traceOf(finding: Finding): Trace {
  const path = formatPath(finding.tally.samples[0].path);
  return { key: keyOf(finding), place: `${finding.cause.kind} ${path}`, path };
}

function trialOf({ findings, program, environment }: Examination): Trial {
  return {
    problems: findings.filter(({ isNote }) => !isNote).map(traceOf),
    markCount: environment.run(() => program.check().length),
  };
}

const isSame = (one: Trace, other: Trace): boolean => one.key === other.key || one.place === other.place;

/** Returns the function that finds a finding's fixes. A change that several findings share is run once. */
export function provenFixes(examination: Examination): (finding: Finding) => Promise<Fix[]> {
  const before = trialOf(examination);
  const trials = new Map<string, Promise<Trial | undefined>>();
  const run = async (change: Change): Promise<Trial | undefined> => {
    const after = await examine(changed(examination.subject, change));
    return after.refusal ? undefined : trialOf(after);
  };
  return async (finding) => {
    const own = traceOf(finding);
    const cures: { fix: Fix; uncovered: number; remaining: number }[] = [];
    for (const fix of draftsFor(finding, examination)) {
      if (cures.some((cure) => cure.fix.title === fix.title && cure.uncovered === 0)) continue;
      const after = await cached(trials, JSON.stringify(fix.change), () => run(fix.change));
      if (!after || after.markCount > before.markCount || after.problems.some((each) => isSame(each, own))) continue;
      const fresh = after.problems.filter((each) => !before.problems.some((old) => isSame(each, old)));
      if (fresh.every((each) => wasOutOfSight(each, finding)))
        cures.push({ fix, uncovered: fresh.length, remaining: after.problems.length });
    }
    const fewest = Math.min(...cures.map(({ uncovered }) => uncovered));
    const best = cures.filter(({ uncovered }) => uncovered === fewest).sort((a, b) => a.remaining - b.remaining);
    return best
      .map(({ fix }) => fix)
      .filter((fix, index, all) => all.findIndex(({ title }) => title === fix.title) === index);
  };
}

/** A problem inside a value that could not be read at all was there already. The fix only brings it to light. */
function wasOutOfSight({ key, path }: Trace, { cause, tally }: Finding): boolean {
  const [{ token, path: steps }] = tally.samples;
  if (MISFITS.test(key)) return false;
  if (cause.kind === 'cannot-start' || cause.kind === 'not-json') return true;
  const outer = formatPath(steps);
  return token?.startsWith('BEGIN') === true && (path.startsWith(`${outer}.`) || path.startsWith(`${outer}[`));
}

function draftsFor(finding: Finding, examination: Examination): Fix[] {
  const attempt = <T>(make: () => T[]): T[] => {
    try {
      return examination.environment.run(make);
    } catch (error) {
      if (error instanceof DoesNotApply || error instanceof Refusal) return [];
      throw error;
    }
  };
  return attempt(() => candidatesFor(finding, examination)).flatMap(({ title, write }) =>
    attempt(() => {
      const draft = new Draft(examination);
      write(draft);
      return [{ title, change: draft.toChange() }];
    }),
  );
}
