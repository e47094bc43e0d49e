// Two runs, by each value that they bind, each exception, and what they write back or print.
import { cut, formatCount } from '../../common/words.ts';
import { isBelow } from '../../diagnose/patterns.ts';
import { code } from '../../diagnose/phrases.ts';
import { platformOf } from '../../jvm/platform.ts';
import type { Refusal } from '../../jvm/refusal.ts';
import { withoutHelpLinks } from '../../run/exceptions.ts';
import type { RunFailure } from '../../run/failure.ts';
import { formatPath, formatStep, type PathStep } from '../../stream/location.ts';
import {
  type Both,
  type ChangeList,
  type Comparison,
  ComparisonError,
  type Difference,
  onBoth,
  pathAsCode,
  type RunSide,
  SIDES,
  type Sight,
} from '../comparison.ts';
import { groundsOfBoth } from '../sides.ts';
import { align, NONE, type Pair } from './align.ts';
import { differenceAt, diffValues, type Parting, pathOf, stepInto, type Trail } from './diff.ts';
import { type Glance, glanceAt, type Outcome, outcomesOf, type Played, type Result } from './outcomes.ts';
import { sightOf, Value } from './value.ts';

/** Of the matches or lines that differ. */
const MOST_LOOKED_INTO = 10_000;
const EXCEPTION_CHARS = 300;
const PACKAGE_OF_CAUSE = /^(java|com\.google\.gson)(\.[a-z]+)*\./;

/** @param known A glance at the side `before`, if the caller has taken one. */
export async function compareResults(sides: Both<RunSide>, list: ChangeList, known?: Glance): Promise<Comparison> {
  const glances = await onBoth((side) => (side === 'before' && known) || glanceAt(sides[side]));
  const { before, after } = glances;
  const isOneText = (['source', 'path', 'mode', 'lines'] as const).every(
    (key) => sides.before[key] === sides.after[key],
  );
  const differ = new ResultDiff(list, isOneText);
  if (before.printed !== after.printed) differ.printed(before.printed, after.printed);
  if (before.ending || after.ending) differ.endings(before, after);
  else if (isOneText && before.each.length === after.each.length) {
    const unequal = before.each.flatMap((digest, index) => (digest === after.each[index] ? [] : index));
    const wanted = new Set(unequal.slice(0, MOST_LOOKED_INTO));
    if (wanted.size > 0)
      differ.texts(await onBoth((side) => outcomesOf(sides[side], wanted)), unequal.length - wanted.size);
    else if (after.firstThrown) differ.noteSameException(after.firstThrown);
  } else {
    differ.texts(await onBoth((side) => outcomesOf(sides[side])));
  }
  const [old, now] = [before, after].map(({ run }) => platformOf(run.spec.gsonVersion, run.spec.jdkVersion));
  if (old.modelledGson === now.modelledGson && old.gsonVersion !== now.gsonVersion)
    list.notes.add(`Gson ${now.modelledGson} stands in for both versions, so only their known differences can show`);
  const unwritten = before.unwritten ?? after.unwritten;
  if (unwritten) list.notes.add(notWritten(unwritten));
  if (after.run.entry === 'main') list.notes.add('A program is compared by what it prints, and by what it throws');
  return { ...list.toComparison('result'), ...groundsOfBoth({ before: before.run, after: after.run }, sides) };
}

class ResultDiff {
  /** Where the values of one text differ. What is written there differs too, of course. */
  private readonly explained = new Set<string>();
  private refused: ComparisonError | undefined = undefined;
  private refusedCount = 0;

  constructor(
    private readonly list: ChangeList,
    private readonly isOneText: boolean,
  ) {}

  printed(before: string, after: string): void {
    const linesOf = (text: string): Value =>
      new Value(
        'list',
        '',
        withoutHelpLinks(text)
          .split('\n')
          .map((line) => new Value('string', line)),
      );
    diffValues(linesOf(before), linesOf(after), (parting) => {
      const line = `line ${formatCount(Number((parting.before ?? parting.after)?.step) + 1)}`;
      this.list.add(() => {
        const { message, ...rest } = differenceAt(parting);
        return {
          ...rest,
          kind: 'changed',
          path: '$',
          to: undefined,
          when: 'printing',
          message: message ? `${line}; ${message}` : line,
        };
      });
    });
  }

  endings(...[before, after]: Played<unknown>[]): void {
    const resultOf = ({ ending }: Played<unknown>): Result =>
      ending ? { thrown: ending } : { value: new Value('other', 'runs to its end') };
    this.results(resultOf(before), resultOf(after), []);
  }

  /** @param further The number of texts that differ too, and were left out. */
  texts({ before: { each: before }, after: { each: after } }: Both<Played<Outcome>>, further = 0): void {
    const valueOf = ({ read }: Outcome): Value => ('value' in read ? read.value : new Value('other', ''));
    const pairs =
      this.isOneText && before.length === after.length
        ? before.map((_, index): Pair => [index, index])
        : align(before.map(valueOf), after.map(valueOf));
    for (const [one, other] of pairs) {
      const [old, now] = [one === NONE ? undefined : before[one], other === NONE ? undefined : after[other]];
      const path = (old ?? now)?.path ?? [];
      this.explained.clear();
      this.results(old?.read, now?.read, path);
      if (old?.written && now?.written && this.isOneText) this.results(old.written, now.written, path, 'writing');
    }
    // Unless something was found, silence would be taken for equality.
    if (this.refused && this.list.changes.length === 0) throw this.refused;
    const unseen = further + this.refusedCount;
    if (unseen > 0)
      this.list.notes.add(`${formatCount(unseen)} further matches or lines may differ, and were not looked into`);
  }

  noteSameException({ path, chain }: RunFailure): void {
    const where = path ? ` at ${pathAsCode(path)}` : '';
    this.list.notes.add(`Both throw the same ${code(shortName(chain))}${where}, so nothing after it was compared`);
  }

  private results(
    before: Result | undefined,
    after: Result | undefined,
    path: readonly PathStep[],
    when?: 'writing',
  ): void {
    const both = { before, after };
    const thrown = SIDES.map((side) => (both[side] && 'thrown' in both[side] ? both[side].thrown : undefined));
    if (before && after && 'value' in before && 'value' in after)
      return diffValues(before.value, after.value, (parting) => this.values(parting, when), this.isOneText);
    if (thrown[0] && thrown[1] && wordsOf(thrown[0]) === wordsOf(thrown[1])) {
      if (!when) this.noteSameException(thrown[1]);
      return;
    }
    if (before && after && !thrown[0] && !thrown[1]) return this.refuse(both, when);
    const at = (when ? undefined : (thrown[0] ?? thrown[1])?.path) ?? formatPath(path);
    const [sightBefore, sightAfter] = [before, after].map((result) => result && sightAt(result, at, when));
    this.list.add(() => ({
      kind: 'changed',
      path: at,
      to: !when && thrown[1]?.path !== at ? thrown[1]?.path : undefined,
      field: [after, before]
        .flatMap((result) => (result && 'value' in result && fieldOf(trailTo(result.value, at))) || [])
        .at(0)?.title,
      matters: true,
      message: before && after ? exceptionRemark(thrown) : undefined,
      before: sightBefore,
      after: sightAfter,
      when,
      code: thrown[1]?.code,
    }));
  }

  private refuse(both: Both<Result | undefined>, when: 'writing' | undefined): void {
    for (const side of SIDES) {
      const result = both[side];
      if (!result || !('refusal' in result)) continue;
      if (when) return void this.list.notes.add(notWritten(result.refusal));
      this.refused ??= new ComparisonError(side, result.refusal);
      return void this.refusedCount++;
    }
  }

  private values(parting: Parting, when: 'writing' | undefined): void {
    const { before, after } = parting;
    const paths = [before, after].flatMap((trail) => (trail ? [pathOf(trail)] : []));
    if (when && paths.some((steps) => this.isExplained(steps))) return;
    if (!when) for (const steps of paths) this.explained.add(formatPath(steps));
    const field = fieldOf(after ?? before);
    const isOwnField = (before ?? after)?.value.binding?.field !== undefined;
    const lack = isOwnField && !(before && after) ? `the field is ${before ? 'gone' : 'new'}` : undefined;
    this.list.add((): Difference => {
      const difference = differenceAt(parting);
      const [old, now] = [difference.before, difference.after].map((sight) =>
        when && sight ? { text: sight.text } : sight,
      );
      return {
        ...difference,
        kind: 'changed',
        field: field?.title,
        message: lack ?? difference.message,
        before: old,
        after: now,
        within: when ? undefined : difference.within,
        when,
        code: after && field?.code,
      };
    });
  }

  private isExplained(steps: readonly PathStep[]): boolean {
    let path = '$';
    return this.explained.has(path) || steps.some((step) => this.explained.has((path += formatStep(step))));
  }
}

const notWritten = (refusal: Refusal): string => `What is written back was not compared: ${refusal.describe()}`;

const shortName = (chain: RunFailure['chain']): string => chain.at(0)?.class.replace(/^.*[.$]/, '') ?? 'exception';

const wordsOf = ({ chain, message }: RunFailure): string =>
  withoutHelpLinks(chain.map((each) => `${each.class}: ${each.message}`).join('\n') || message);

function exceptionRemark([before, after]: readonly (RunFailure | undefined)[]): string {
  if (!before || !after) return after ? 'it now throws' : 'it no longer throws';
  const classesOf = ({ chain }: RunFailure): string => chain.map((each) => each.class).join();
  const isReworded = classesOf(before) === classesOf(after) && before.path === after.path;
  return isReworded ? 'the same exception, in other words' : 'another exception';
}

/** The nearest around it. */
function fieldOf(trail: Trail | undefined): NonNullable<Value['binding']>['field'] {
  return trail && (trail.value.binding?.field ?? fieldOf(trail.outer));
}

/** To what was made of the JSON at a path, or of the nearest value around that. */
function trailTo(root: Value, path: string): Trail {
  const leadsThere = (trail: Trail | undefined): boolean => {
    const own = trail && formatPath(pathOf(trail));
    return own === path || (own !== undefined && isBelow(path, own));
  };
  const descend = (outer: Trail): Trail => {
    const inner = outer.value.parts?.map((_, index) => stepInto(outer, index)).find(leadsThere);
    return inner ? descend(inner) : outer;
  };
  return descend({ value: root });
}

function sightAt(result: Result, path: string, when: 'writing' | undefined): Sight {
  if ('refusal' in result) return { text: 'a value' };
  if ('value' in result)
    return when ? { text: sightOf(result.value).text } : sightOf(trailTo(result.value, path).value);
  const { chain, message, bytes } = result.thrown;
  const said = chain.length > 0 ? withoutHelpLinks(chain[0].message ?? '').replace(PACKAGE_OF_CAUSE, '') : message;
  return { text: cut(`throws ${shortName(chain)}${said ? `: ${said}` : ''}`, EXCEPTION_CHARS), bytes };
}
