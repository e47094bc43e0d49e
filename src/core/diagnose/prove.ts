import { cached, distinctBy, lazy } from '../common/lazy.ts';
import { formatPath, type PathStep } from '../stream/location.ts';
import { CompileCheck } from './compile-check.ts';
import { type Candidate, ifItApplies } from './edit/candidate.ts';
import { Draft } from './edit/draft.ts';
import { type Examination, examine } from './examine.ts';
import { type Finding, keyOf } from './finding.ts';
import { startsWith } from './patterns.ts';
import type { Change, Fix } from './problem.ts';
import type { Rule } from './rule.ts';
import { changed } from './subject.ts';
import { type Effect, effectOn, type Values, valuesOf } from './values.ts';
import type { WrittenValues } from './written-values.ts';

/** A problem, as far as it can be recognised after the code has changed. It holds on to no class or value. */
interface Footprint {
  readonly key: string;
  readonly rule: Rule<unknown>;
  readonly path: readonly PathStep[];
  /** A change of type may change the pattern in the key, but not the rule and the place. */
  readonly place: string;
}

/** What a run of changed code gave. */
interface Trial {
  readonly problems: readonly Footprint[];
  readonly values: Values;
  readonly written: WrittenValues;
}

interface Cure {
  readonly fix: Fix;
  /** Whether it changes a good value's type or written form, or makes a value up. */
  readonly hasPrice: boolean;
  /** The number of problems that it brings to light, and that are left in all. */
  readonly uncovered: number;
  readonly remaining: number;
}

const MOST_GSONS_TRIED = 4;

/** Ends a trial as soon as the problem turns up again. */
class StillThere extends Error {}

/** Finds the fixes that work, by running each on the payload. */
export class Prover {
  private readonly before: ReadonlySet<string>;
  private readonly valuesBefore = lazy(() => valuesOf(this.examination));
  private readonly compileCheck: CompileCheck;
  /** What each change gave, so that one which several findings share is run once. */
  private readonly trials = new Map<string, Trial | undefined>();
  /** Likewise, a candidate that they share is written once. */
  private readonly drafts = new WeakMap<Candidate, Fix[]>();

  /** Without `wantsAll`, the first fix that works is enough. */
  constructor(
    private readonly examination: Examination,
    private readonly wantsAll: boolean,
  ) {
    this.compileCheck = new CompileCheck(examination);
    this.before = new Set(footprintsOf(examination).flatMap(({ key, place }) => [key, place]));
  }

  /** The best first. One that has a price, or brings problems to light, is offered only if there is no other. */
  async fixesFor(finding: Finding): Promise<Fix[]> {
    const cures: Cure[] = [];
    for (const fix of this.draftsFor(finding)) {
      const clean = cures.filter(({ uncovered, hasPrice }) => uncovered === 0 && !hasPrice);
      if (clean.length > 0 && !this.wantsAll) break;
      if (clean.some((cure) => cure.fix.title === fix.title)) continue;
      const cure = await this.prove(fix, finding);
      if (cure) cures.push(cure);
    }
    const free = cures.filter(({ hasPrice }) => !hasPrice);
    const best = free.length > 0 ? free : cures;
    const fewest = Math.min(...best.map(({ uncovered }) => uncovered));
    const fixes = best
      .filter(({ uncovered }) => uncovered === fewest)
      .sort((a, b) => a.remaining - b.remaining)
      .map(({ fix }) => fix);
    return distinctBy(fixes, ({ title }) => title);
  }

  private draftsFor(finding: Finding): Fix[] {
    const { examination } = this;
    const candidates = ifItApplies(examination, () => finding.rule.fixes?.(finding, examination)) ?? [];
    const drafts = candidates.flatMap((each) => cached(this.drafts, each, () => draftsOf(each, examination)));
    const changes = drafts.map(({ change }) => JSON.stringify(change));
    return drafts.filter((_, index) => changes.indexOf(changes[index]) === index);
  }

  private async prove({ title, change }: Fix, finding: Finding): Promise<Cure | undefined> {
    const own = footprintOf(finding);
    const trial = await this.tryOut(change, own);
    if (!trial || trial.problems.some(({ key, place }) => key === own.key || place === own.place)) return undefined;
    const fresh = trial.problems.filter(({ key, place }) => !this.before.has(key) && !this.before.has(place));
    if (!fresh.every((each) => wasOutOfSight(each, finding))) return undefined;
    // In another text, the values are others.
    const effect = change.input === undefined && !change.lines ? this.effectOf(trial, finding) : undefined;
    if (effect?.kind === 'loss') return undefined;
    const hasPrice = effect?.kind === 'price';
    const fix = { title: hasPrice ? `${title} (this ${effect.price})` : title, change };
    return { fix, hasPrice, uncovered: fresh.length, remaining: trial.problems.length };
  }

  private effectOf({ values, written }: Trial, finding: Finding): Effect {
    const { examination } = this;
    const { rule, pattern } = finding;
    const onRead = effectOn(this.valuesBefore(), values, examination, rule.doubtsPattern ? pattern.text : undefined);
    // What a program writes follows from what it reads, so a fix of the reading is meant to change it.
    if (!rule.when || onRead.kind === 'loss') return onRead;
    const onWritten = examination.written.effectOf(written, finding, examination.findings);
    return onWritten.kind === 'none' ? onRead : onWritten;
  }

  /** Undefined if the changed code would not compile, cannot be run to its end, or still has the problem `own`. */
  private async tryOut(change: Change, own: Footprint): Promise<Trial | undefined> {
    const id = JSON.stringify(change);
    if (this.trials.has(id)) return this.trials.get(id);
    const subject = changed(this.examination.subject, change);
    const compiles = await this.compileCheck.passes(subject, change);
    const stopAtOwn = (key: string): void => {
      if (key === own.key) throw new StillThere();
    };
    try {
      const after = compiles ? await examine(subject, { onFinding: stopAtOwn }) : undefined;
      this.trials.set(
        id,
        after && !after.refusal
          ? { problems: footprintsOf(after), values: valuesOf(after), written: after.written }
          : undefined,
      );
    } catch (error) {
      if (!(error instanceof StillThere)) throw error;
    }
    return this.trials.get(id);
  }
}

function footprintOf({ rule, cause, pattern, tally }: Finding): Footprint {
  const { path } = tally.samples[0];
  const place = `${rule.id} ${rule.memberOf?.(cause)} ${formatPath(path)}`;
  return { key: keyOf(rule, cause, pattern), rule, path, place };
}

const footprintsOf = ({ findings }: Examination): Footprint[] =>
  findings.filter(({ isNote }) => !isNote).map(footprintOf);

/** A problem inside a value that could not be read at all was there already. The fix only brings it to light. */
function wasOutOfSight(other: Footprint, { rule, cause, tally, exception }: Finding): boolean {
  if (other.rule.isMisfit) return false;
  // Only what is read, and then written to its end, can be judged as output.
  if (other.rule.when && (exception || !rule.when)) return true;
  const [{ token, path }] = tally.samples;
  const isInside =
    token?.startsWith('BEGIN') === true && other.path.length > path.length && startsWith(other.path, path);
  return rule.hides?.(cause, other) ?? isInside;
}

/**
 * It is written with the edits to the calls that use Gson, and in case those spoil it, without. In a program that makes several
 * Gsons it is also written for each, since only a trial tells which one matters.
 */
function draftsOf({ title, write }: Candidate, examination: Examination): Fix[] {
  let gsonCount = 0;
  const writeWith = (editsCalls: boolean, gsonIndex?: number): Fix[] =>
    ifItApplies(examination, () => {
      const draft = new Draft(examination, editsCalls, gsonIndex);
      write(draft);
      gsonCount = Math.min(draft.gsonCount, MOST_GSONS_TRIED);
      return [{ title, change: draft.toChange() }];
    }) ?? [];
  const usual = [...writeWith(true), ...writeWith(false)];
  return [...usual, ...Array.from({ length: gsonCount }, (_, index) => writeWith(true, index)).flat()];
}
