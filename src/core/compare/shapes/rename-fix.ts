// Gives a field its member's new name as an `alternate`, and proves that on both documents.
import { lazy } from '../../common/lazy.ts';
import { CompileCheck } from '../../diagnose/compile-check.ts';
import { ifItApplies, required } from '../../diagnose/edit/candidate.ts';
import { Draft } from '../../diagnose/edit/draft.ts';
import { addJsonNames } from '../../diagnose/edit/fields.ts';
import { type Examination, examine } from '../../diagnose/examine.ts';
import { code, listed } from '../../diagnose/phrases.ts';
import type { Change, Fix } from '../../diagnose/problem.ts';
import { changed } from '../../diagnose/subject.ts';
import { verdictOf } from '../../run/outcome.ts';
import { startRun } from '../../run/run.ts';
import type { Both, RunSide } from '../comparison.ts';
import type { FieldCounts } from '../coverage/counts.ts';
import { coverageOfRun, type RunCoverage } from '../coverage/coverage.ts';

export interface Renaming {
  /** Those that read the old name, as the later code has them. */
  readonly fields: readonly FieldCounts[];
  readonly newName: string;
  /** That of an object around it, without which the fields are not reached. */
  readonly outer: Renaming | undefined;
}

export class RenameFixes {
  /** No rule is needed: a draft only asks it for the program and its Gson. */
  private readonly examination = lazy(() => examine(this.sides.after, { rules: [] }));
  private readonly oldVerdict = lazy(async () => this.verdictOnOld((await this.examination()).subject));
  /** A class that is read at several patterns has one fix for them all. */
  private readonly fixes = new Map<string, Fix | undefined>();

  /** @param coverage That of the side `after`. */
  constructor(
    private readonly sides: Both<RunSide>,
    private readonly coverage: RunCoverage,
  ) {}

  /** Undefined if it cannot be written, or does not work. */
  async fixFor(renaming: Renaming): Promise<Fix | undefined> {
    const chain = chainOf(renaming);
    const readings = chain.map(
      ({ newName, fields }) => `${code(newName)} into ${listed(fields.map(({ field }) => code(field)))}`,
    );
    const title = `Read ${listed(readings)} too, with ${code('alternate')}`;
    const key = JSON.stringify(chain.map(keyOf));
    if (!this.fixes.has(key)) {
      const examination = await this.examination();
      const change = ifItApplies(examination, () => write(chain, examination));
      this.fixes.set(key, change && (await this.works(change, chain, examination)) ? { title, change } : undefined);
    }
    return this.fixes.get(key);
  }

  private async works(change: Change, chain: readonly Renaming[], examination: Examination): Promise<boolean> {
    const fixed = changed(examination.subject, change);
    if (!(await new CompileCheck(examination).passes(fixed, change))) return false;
    const old = await this.oldVerdict();
    if (old === undefined || old !== (await this.verdictOnOld(fixed))) return false;
    const now = coverageOfRun(await startRun(fixed, { input: fixed.source }));
    if (now.failure || now.failed > this.coverage.failed) return false;
    const isHarmed = ({ field, set, failed, lost }: FieldCounts): boolean => {
      const after = now.fields.find((each) => each.field === field);
      return !after || after.set < set || after.failed > failed || after.lost > lost;
    };
    return chain.every((renaming) => isCarriedOut(renaming, now)) && !this.coverage.fields.some(isHarmed);
  }

  private async verdictOnOld(spec: RunSide): Promise<string | undefined> {
    const { source, lenient, lines } = this.sides.before;
    return JSON.stringify(verdictOf(await startRun({ ...spec, lenient, lines }, { input: source })));
  }
}

const keyOf = ({ newName, fields }: Renaming): string => JSON.stringify([newName, ...fields.map(({ field }) => field)]);

/** The outermost first. In a class that holds itself, a field comes only once. */
function chainOf(renaming: Renaming): Renaming[] {
  const outer = renaming.outer ? chainOf(renaming.outer) : [];
  return outer.some((each) => keyOf(each) === keyOf(renaming)) ? outer : [...outer, renaming];
}

function isCarriedOut({ fields, newName }: Renaming, now: RunCoverage): boolean {
  const names = fields.map(({ field }) => field);
  const taken = now.paths.filter(({ field = '' }) => names.includes(field));
  const filled = now.fields.filter(({ field }) => names.includes(field));
  // Where one object has both names, the later would overwrite the other.
  const haveOnePlace = taken.some(
    (one) => one.name === newName && taken.some((other) => other !== one && other.parent === one.parent),
  );
  const memberCount = taken.reduce((sum, { count }) => sum + count, 0);
  const objectCount = filled.reduce((sum, counts) => sum + counts.set + counts.null + counts.failed, 0);
  return taken.some(({ name }) => name === newName) && !(haveOnePlace && memberCount > objectCount);
}

function write(chain: readonly Renaming[], examination: Examination): Change {
  const draft = new Draft(examination, false);
  for (const { fields, newName } of chain) {
    for (const { at } of fields) {
      const { classes } = required(examination.program.unitNamed(required(at).file));
      const field = classes.flatMap((cls) => cls.fields).find((each) => each.at?.from === at?.from);
      addJsonNames(draft, required(field), [newName], 'alternates');
    }
  }
  return draft.toChange();
}
