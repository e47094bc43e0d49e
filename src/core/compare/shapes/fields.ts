// Two documents as the code sees them. The coverage of each run tells what reads each pattern, and the census what is there.
import { formatCount } from '../../common/words.ts';
import { code, listed } from '../../diagnose/phrases.ts';
import type { Fix } from '../../diagnose/problem.ts';
import { startRun } from '../../run/run.ts';
import type { ByteRange } from '../../stream/byte-source.ts';
import { formatPath } from '../../stream/location.ts';
import {
  type Both,
  type ChangeList,
  type Comparison,
  type Difference,
  onBoth,
  pathAsCode,
  type RunSide,
  type Side,
  SIDES,
} from '../comparison.ts';
import type { FieldCounts } from '../coverage/counts.ts';
import { coverageOfRun, type RunCoverage } from '../coverage/coverage.ts';
import { groundsOfBoth, refusalOf, requireMatch } from '../sides.ts';
import { Pattern, takeCensus } from './census.ts';
import { Moves, twinOf } from './moves.ts';
import { type Damage, newDamage } from './new-damage.ts';
import { RenameFixes, type Renaming } from './rename-fix.ts';
import { findRenames, isFading, type Rename } from './renames.ts';
import {
  exampleAt,
  newKindsAt,
  noteOneSided,
  retyping,
  type ShapeVisitor,
  shareAt,
  sightAt,
  visitShapes,
  withinAt,
} from './shapes.ts';
import { fieldAt, fits, noteUses, patternAt, subjectAt } from './uses.ts';

/** The search for damaged values, and each fix, take further passes over the documents. */
const MOST = { bytesExamined: 16 << 20, renamesFixed: 20 };

export async function compareFields(given: Both<RunSide>, list: ChangeList, tryFixes: boolean): Promise<Comparison> {
  const sides = await onBoth((side): RunSide => ({ ...given[side], entry: given[side].entry ?? 'anyButMain' }));
  const runs = await onBoth((side) => startRun(sides[side], { input: sides[side].source }));
  const root = new Pattern(sides.after.path?.trim() || '$');
  const coverages = await onBoth((side) => {
    const coverage = coverageOfRun(runs[side]);
    // The census reports text that is not JSON, with its place.
    if (coverage.failure && coverage.failure.kind !== 'input') throw refusalOf(coverage.failure);
    noteUses(root, side, coverage);
    return coverage;
  });
  await onBoth((side) => {
    takeCensus(root, side, sides[side]);
    if (side === 'before') requireMatch(sides.before, root.before.count);
  });
  const isSmall = SIDES.every((side) => (sides[side].source.byteLength ?? 0) <= MOST.bytesExamined);
  const review = new FieldReview(sides, coverages, list);
  review.visit(root, isSmall ? await newDamage(sides) : []);
  if (!isSmall) list.notes.add('Past 16 MiB no fix is tried, and values that come out wrong are left to a diagnosis');

  const wanted = tryFixes && isSmall ? review.findings.flatMap(({ renaming }) => renaming ?? []) : [];
  const fixer = new RenameFixes(sides, coverages.after);
  const fixes = new Map<Renaming | undefined, Fix | undefined>();
  for (const renaming of wanted.slice(0, MOST.renamesFixed)) fixes.set(renaming, await fixer.fixFor(renaming));

  for (const { change, renaming } of review.findings.toSorted(
    (a, b) => Number(b.change.matters) - Number(a.change.matters),
  ))
    list.add(() => ({ ...change, fix: fixes.get(renaming) }));
  return { ...list.toComparison('field'), ...groundsOfBoth(runs, sides) };
}

interface Finding {
  change: Difference;
  renaming?: Renaming;
  /** What it already says of the values. */
  tells?: 'failed' | 'lost';
}

class FieldReview implements ShapeVisitor {
  readonly findings: Finding[] = [];
  private readonly fields: Both<ReadonlyMap<string | undefined, FieldCounts>>;
  /** The patterns that the code reads in the later document, each container before its parts. */
  private readonly taken: Pattern[] = [];
  private readonly findingsByPattern = new Map<Pattern, Finding>();
  /** What is gone or null and has no sure new name, and what is new. */
  private readonly emptied: { pattern: Pattern; finding: Finding; guesses?: readonly Pattern[] }[] = [];
  private readonly fresh: Pattern[] = [];

  constructor(
    private readonly sides: Both<RunSide>,
    private readonly coverages: Both<RunCoverage>,
    private readonly list: ChangeList,
  ) {
    const byName = (side: Side): Map<string, FieldCounts> =>
      new Map(coverages[side].fields.map((each) => [each.field, each]));
    this.fields = { before: byName('before'), after: byName('after') };
  }

  visit(root: Pattern, damage: readonly Damage[]): void {
    if (root.after.count === 0) return void this.add('removed', root, 'before', 'the path matches nothing now');
    visitShapes(root, this);
    this.findMoves();
    for (const each of damage) this.addDamage(each);
    this.findRejectedValues();
    this.findExceptions();
  }

  common(pattern: Pattern): void {
    const { before, after, outer } = pattern;
    if (after.use) this.taken.push(pattern);
    const side = after.use ? 'after' : 'before';
    const subject = subjectAt(pattern, side);
    const kinds = newKindsAt(pattern);
    if (kinds.length > 0) {
      const isEmptied = after.setCount === 0;
      const words = isEmptied ? `${this.wasSet(pattern)}: it is null` : `${subject} ${retyping(pattern, kinds)}`;
      const finding = this.add('retyped', pattern, side, words, {
        after: exampleAt(pattern, 'after', this.sides, kinds[0]),
      });
      if (isEmptied) this.emptied.push({ pattern, finding });
      return;
    }
    const isComparable = outer?.before.use && outer.after.use && before.setCount > 0 && pattern.name !== undefined;
    if (!isComparable || pattern.successor) return;
    if (before.use?.field && !after.use && this.coverages.after.failed === 0)
      this.add(
        'removed',
        pattern,
        'before',
        `${this.wasSet(pattern)}: the member is still there, but nothing reads it`,
      );
    else if (after.use?.field && !before.use && this.coverages.before.failed === 0)
      this.add('added', pattern, 'after', `${subject} now takes this member, in ${shareAt(pattern, 'after')}`);
    else if (after.use && isFading(pattern)) this.addFading(pattern);
  }

  members(gone: readonly Pattern[], come: readonly Pattern[], object: Pattern): void {
    const isInBoth = (field: string): boolean => SIDES.every((side) => this.fields[side].has(field));
    const { sure, guesses } = findRenames(gone, come, object, isInBoth);
    for (const rename of sure) this.addRename(rename);
    const paired = new Set(sure.flatMap(({ from, to }) => [from, to]));
    for (const pattern of gone.filter((each) => !paired.has(each))) {
      const finding = this.add('removed', pattern, 'before', this.wasSet(pattern));
      this.emptied.push({ pattern, finding, guesses: guesses.get(pattern) });
    }
    for (const pattern of come.filter((each) => !paired.has(each))) {
      const { use, setCount } = pattern.after;
      const subject = subjectAt(pattern, 'after');
      const words = !use?.field
        ? `${subject} is new, in ${shareAt(pattern, 'after')}`
        : setCount === 0
          ? `${subject} was absent, and is now null in ${shareAt(pattern, 'after')}`
          : `${subject} was set in none, and now in ${shareAt(pattern, 'after', setCount)}`;
      this.add('added', pattern, 'after', words);
      this.fresh.push(pattern);
    }
  }

  oneSided(pattern: Pattern, side: Side): void {
    if (pattern[side].use) noteOneSided(this.list, pattern, side);
  }

  private wasSet(pattern: Pattern): string {
    const { setCount, count } = pattern.before;
    const subject = subjectAt(pattern, 'before');
    if (setCount === 0) return `${subject} was null in ${shareAt(pattern, 'before', count)}, and is now absent`;
    const now =
      pattern.after.setCount > 0 && pattern.after.use ? shareAt(pattern, 'after', pattern.after.setCount) : 'none';
    return `${subject} was set in ${shareAt(pattern, 'before', setCount)}, and now in ${now}`;
  }

  /** As the later code has it, also where the later document no longer reaches its class. */
  private declared(field: string | undefined): FieldCounts | undefined {
    const old = this.fields.before.get(field);
    const [was, is] = SIDES.map((side) => this.sides[side].files.find(({ name }) => name === old?.at?.file)?.text);
    return this.fields.after.get(field) ?? (was === is ? old : undefined);
  }

  private add(
    kind: Difference['kind'],
    pattern: Pattern,
    side: Side,
    words: string,
    more: Partial<Difference> = {},
  ): Finding {
    const field = more.field ?? fieldAt(pattern, side);
    const change: Difference = {
      kind,
      path: pattern.path,
      to: pattern.after.count > 0 && pattern.pathIn('after') !== pattern.path ? pattern.pathIn('after') : undefined,
      field,
      matters: pattern[side].use !== undefined,
      message: words,
      before: exampleAt(pattern, 'before', this.sides),
      after: exampleAt(pattern, 'after', this.sides),
      within: withinAt(pattern),
      code: this.declared(field)?.at,
      ...more,
    };
    const finding = { change };
    this.findings.push(finding);
    this.findingsByPattern.set(pattern, finding);
    return finding;
  }

  /** An optional member is no change, unless its field must not be null. */
  private addFading(pattern: Pattern): void {
    const field = pattern.after.use?.field;
    const [old, now] = SIDES.map((side) => this.fields[side].get(field));
    const isBlank = now && now.blank > 0 && !old?.blank;
    if (isBlank && now.blankValue === 'null') {
      const words = `${this.wasSet(pattern)}; in the others it is null, although its type forbids that`;
      this.add('removed', pattern, 'after', words, { after: undefined, within: now.examples.blank?.bytes });
      return;
    }
    const shares = `was in ${shareAt(pattern, 'before')}, and is now in ${shareAt(pattern, 'after')}`;
    const effect = isBlank ? `; in the others ${code(now.field)} is ${now.blankValue}` : '';
    this.list.notes.add(`${pathAsCode(pattern.path)} ${shares}${effect}`);
  }

  private addRename({ from, to, evidence }: Rename): void {
    const [old, now] = [from.before.use, to.after.use];
    const [name, newName] = [code(from.name ?? ''), code(to.name ?? '')];
    const isFollowed = old?.field !== undefined && now?.field !== undefined;
    const news = `${newName} is new${from.after.count > 0 ? ' in the others' : ''}, with ${evidence}`;
    const successor = old?.field === now?.field ? '' : `${subjectAt(to, 'after')} `;
    const words = isFollowed
      ? `${subjectAt(from, 'before')} was read from ${name}, and ${successor}is now read from ${newName}`
      : old || !now
        ? `${this.wasSet(from)}; ${news}`
        : `${subjectAt(to, 'after')} was set in none, and now in ${shareAt(to, 'after', to.after.setCount)}; ${news}`;
    const finding = this.add('renamed', from, 'before', words, {
      to: to.path,
      field: isFollowed ? now.field : (fieldAt(from, 'before') ?? fieldAt(to, 'after')),
      matters: Boolean(old ?? now) && !isFollowed,
      after: exampleAt(to, 'after', this.sides),
      within: undefined,
    });
    if (!now) finding.renaming = this.renamingOf(from, to);
    from.passTo(to);
  }

  private renamingOf(from: Pattern, { name: newName = '' }: Pattern): Renaming | undefined {
    const own = from.before.use?.field;
    // In a list of subclasses, each may have a field of its own for the member.
    const takesIt = ({ field, names, examples }: FieldCounts): boolean =>
      field === own || (names.includes(from.name ?? '') && fits(from, 'before', examples.set?.path ?? ''));
    const fields = this.coverages.before.fields.filter(takesIt).flatMap(({ field }) => this.declared(field) ?? []);
    let outer: Renaming | undefined;
    for (let at = from.outer; at && !outer; at = at.outer) outer = this.findingsByPattern.get(at)?.renaming;
    return own && fields.length > 0 ? { fields, newName, outer } : undefined;
  }

  /** A member that went into another object has no new name that a field could be given. */
  private findMoves(): void {
    const moves = new Moves(this.fresh);
    for (const { pattern, finding, guesses = [] } of this.emptied) {
      const twin = pattern.before.use?.field ? twinOf(pattern) : undefined;
      const names = listed(
        guesses.map(({ name = '' }) => code(name)),
        'or',
      );
      const words = twin
        ? `${code(twin.name ?? '')} had the same values, and is still there`
        : (moves.wordsFor(pattern) ?? (names && `${names} may be its new name, but that is a guess`));
      if (words) extend(finding, words);
      if (twin) finding.renaming = this.renamingOf(pattern, twin);
    }
  }

  /** Values of the old kind that a field no longer takes: a fraction for an `int`, a date in another form, a new constant. */
  private findRejectedValues(): void {
    for (const counts of this.coverages.after.fields) {
      const { field } = counts;
      const old = this.fields.before.get(field);
      const isNew = (state: 'failed' | 'lost'): boolean => !old?.[state] || (old.set > 0 && counts.set === 0);
      const state = (['failed', 'lost'] as const).find((each) => counts[each] > 0 && isNew(each));
      const example = state && counts.examples[state];
      if (!state || !example) continue;
      const values = `${formatCount(counts[state])} of its values`;
      const words = state === 'failed' ? `Gson now throws on ${values}` : `Gson now makes null of ${values}`;
      const own = this.taken.filter(({ after }) => after.use?.field === field);
      const pattern = patternAt(own, example.path) ?? own.at(0);
      const known = this.findings.find(({ change }) => change.field === field);
      if (pattern && known?.tells !== state) this.addForm(pattern, known, words, example.bytes).tells = state;
    }
  }

  private addDamage({ sample: { path, token, bytes }, message }: Damage): void {
    const pattern = patternAt(this.taken, formatPath(path));
    const words = message.charAt(0).toLowerCase() + message.slice(1);
    // Without a token, the bytes are those of a name.
    if (pattern) this.addForm(pattern, this.findingsByPattern.get(pattern), words, token && bytes).tells = 'lost';
  }

  private addForm(pattern: Pattern, known: Finding | undefined, words: string, bytes: ByteRange | undefined): Finding {
    if (known) return extend(known, words, true);
    const start = `${subjectAt(pattern, 'after')} ${pattern.before.setCount > 0 ? 'has values of another form' : 'is no longer null'}`;
    return this.add(
      'retyped',
      pattern,
      'after',
      `${start}: ${words}`,
      bytes && { after: sightAt(this.sides.after, bytes) },
    );
  }

  private findExceptions(): void {
    const { before, after } = this.coverages;
    const [was, is] = [before, after].map(
      ({ firstFailure: first }) => first && `${first.path ? ` at ${pathAsCode(first.path)}` : ''}: ${first.message}`,
    );
    const verb = was === is ? 'throws on both' : is ? 'threw' : 'no longer throws';
    if (was) this.list.notes.add(`Gson ${verb}${was}`);
    if (is && was !== is) this.list.notes.add(`Gson now throws${is}`);
    const failure = before.failed === 0 ? after.firstFailure : undefined;
    if (!failure || this.findings.some(({ tells }) => tells === 'failed')) return;
    const { path = '$', bytes, code: at } = failure;
    const pattern = patternAt(this.taken, path);
    const known = pattern && this.findingsByPattern.get(pattern);
    if (known) return void extend(known, 'Gson now throws here', true);
    // The user's code fails for want of a member, which is listed.
    if (at && this.findings.some(({ change }) => change.matters)) return;
    this.findings.push({
      change: {
        kind: 'retyped',
        path: pattern?.path ?? path,
        field: fieldAt(pattern, 'after'),
        matters: true,
        message: 'Gson now throws here',
        after: bytes && sightAt(this.sides.after, bytes),
        code: at,
      },
    });
  }
}

function extend(finding: Finding, words: string, matters = finding.change.matters): Finding {
  finding.change = { ...finding.change, matters, message: `${finding.change.message}; ${words}` };
  return finding;
}
