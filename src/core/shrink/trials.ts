// Every step of shrinking is a trial: a diagnosis of the changed JSON or code, which stays only if the problem does.
import { diagnose } from '../diagnose/diagnose.ts';
import type { Diagnosis, Problem } from '../diagnose/problem.ts';
import type { Question } from '../diagnose/subject.ts';
import { prepareRun, type Run, type StartRun } from '../run/run.ts';
import { textSource } from '../stream/memory-source.ts';

/** A question without its payload. */
export type Setting = Omit<Question, 'source'>;

/** What one stage may spend. Its result is then right, but may not be the least. */
const MOST_PER_STAGE = { trials: 3000, chars: 64 << 20 };

/** JSON and code that have the problem. */
export interface Specimen {
  readonly setting: Setting;
  readonly json: string;
  readonly problem: Problem;
  readonly diagnosis: Diagnosis;
  readonly run: Run;
}

interface Change {
  /** The `start` is the first excerpt. A `cut` takes JSON away, and may leave other fields unset. */
  readonly kind: 'start' | 'cut' | 'replace' | 'code';
  readonly json?: string;
  readonly setting?: Partial<Setting>;
  /** Is asked first, of a run that is not played. */
  readonly allows?: (run: Run) => boolean;
}

export class Trials {
  count = 0;
  hasRunOut = false;
  private start: StartRun | undefined = undefined;
  private specimen: Specimen | undefined = undefined;
  private room = MOST_PER_STAGE;

  constructor(
    private setting: Setting,
    private readonly originalDiagnosis: Diagnosis,
    /** One of the problems in that diagnosis. */
    private readonly original: Problem,
  ) {}

  /** The last that was accepted. Ask only once a `start` has been. */
  get best(): Specimen {
    return this.specimen as Specimen;
  }

  /** Whether this stage may try no more. */
  get isSpent(): boolean {
    return this.room.trials <= 0 || this.room.chars <= 0;
  }

  beginStage(): void {
    this.room = MOST_PER_STAGE;
  }

  async accept(change: Change): Promise<boolean> {
    const { kind, json = this.best.json, allows } = change;
    if (json === this.specimen?.json && !change.setting) return true;
    if (this.isSpent) return false;
    this.room = { trials: this.room.trials - 1, chars: this.room.chars - json.length };
    this.hasRunOut ||= this.isSpent;
    const setting = { ...this.setting, ...change.setting };
    if (this.specimen && isJson(this.specimen.json, setting) && !isJson(json, setting)) return false;
    this.count++;
    const start = change.setting ? await prepareRun(setting) : (this.start ??= await prepareRun(setting));
    if (allows && !allows(start())) return false;
    const source = textSource(json);
    const run = start({ input: source });
    const diagnosis = await diagnose({ ...setting, source }, { tryFixes: false, tryOtherWays: false, started: run });
    const problem = diagnosis.problems.find((each) => this.isSame(each, kind));
    if (!problem || !this.isNoWorse(diagnosis, problem, kind)) return false;
    [this.setting, this.start, this.specimen] = [setting, start, { setting, json, problem, diagnosis, run }];
    return true;
  }

  private isSame(is: Problem, kind: Change['kind']): boolean {
    const { original } = this;
    const was = this.specimen?.problem ?? original;
    if (is.rule !== was.rule || is.severity !== was.severity || is.when !== was.when) return false;
    const keepsNames = kind === 'cut' || kind === 'code';
    if (keepsNames ? is.pathPattern !== was.pathPattern : shapeOf(is) !== shapeOf(was)) return false;
    if (kind !== 'code' && (is.code?.file !== was.code?.file || is.code?.from !== was.code?.from)) return false;
    if (original.about.length > 0 && !is.about.some((each) => original.about.includes(each))) return false;
    if (kind !== 'start' && (is.count > was.count || is.about.some((each) => !was.about.includes(each)))) return false;
    if (classOf(is) !== classOf(was) || wordingOf(is.gsonMessage) !== wordingOf(was.gsonMessage)) return false;
    // A message tells causes apart within a rule, but its words also follow its numbers.
    const hasSameNumbers = is.count === was.count && is.total === was.total && is.about.length === was.about.length;
    return !hasSameNumbers || wordingOf(is.message) === wordingOf(was.message);
  }

  /** Nothing new may come before the problem, and nothing new may throw. */
  private isNoWorse(now: Diagnosis, problem: Problem, kind: Change['kind']): boolean {
    const before = this.specimen?.diagnosis ?? this.originalDiagnosis;
    const counts = ({ severity }: Problem): boolean =>
      severity === 'error' || (severity === 'warning' && (kind === 'replace' || kind === 'code'));
    const allowed = aheadOf(this.original, this.originalDiagnosis);
    return (
      (!now.refusal || before.refusal !== undefined) &&
      (kind === 'start' || now.problems.filter(counts).length <= before.problems.filter(counts).length) &&
      aheadOf(problem, now).every((each) => allowed.includes(each))
    );
  }
}

function aheadOf(problem: Problem, { problems }: Diagnosis): string[] {
  const ahead = problems.slice(0, problems.indexOf(problem)).filter(({ severity }) => severity !== 'note');
  return ahead.map((each) => `${each.rule} ${shapeOf(each)}`);
}

/** The pattern without its names, of which some are data. */
const shapeOf = ({ pathPattern }: Problem): string => pathPattern.replace(/\['(?:[^'\\]|\\.)*'\]|\.[^.[]+/g, '.');

const classOf = ({ gsonMessage }: Problem): string | undefined => gsonMessage?.split(':', 1)[0];

/** What stays of a message when its values and places change: its signs, and the number of its words. */
function wordingOf(message = ''): string {
  return message
    .replace(/`[^`]*`(?:(?:, | and | or )`[^`]*`)*(?: and [\d,]+ more)?|"[^"]*"|'[^']*'|\$\S*/g, '')
    .replace(/\d[\d,]*|\\u\w{4}|[\p{L}\p{M}\p{N}\p{So}]/gu, 'a')
    .replace(/a+/g, 'a');
}

export function isJson(text: string, { lines }: Pick<Setting, 'lines'>): boolean {
  try {
    for (const document of lines ? text.trim().split(/\s*\n/) : [text]) JSON.parse(document);
    return true;
  } catch {
    return false;
  }
}

/** Makes as many changes as `apply` takes: all at once, else each half, and so on. Returns those that it did not take. */
export async function applyMost<Each>(
  changes: readonly Each[],
  apply: (some: readonly Each[]) => Promise<boolean>,
): Promise<Each[]> {
  if (changes.length === 0 || (await apply(changes))) return [];
  if (changes.length === 1) return [...changes];
  // Later ones go first, so of two that would each do, the earlier stays.
  const half = changes.length >> 1;
  const later = await applyMost(changes.slice(half), apply);
  return (await applyMost(changes.slice(0, half), apply)).concat(later);
}
