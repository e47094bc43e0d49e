// What a comparison is given, and what it reports.
import type { Fix } from '../diagnose/problem.ts';
import { type CodeRange, Refusal } from '../jvm/refusal.ts';
import type { Grounds } from '../run/grounds.ts';
import type { RunSpec } from '../run/spec.ts';
import type { ByteRange, ByteSource } from '../stream/byte-source.ts';
import { JsonReadError } from '../stream/fault.ts';

export const SIDES = ['before', 'after'] as const;

export type Side = (typeof SIDES)[number];

export type Both<Each> = Readonly<Record<Side, Each>>;

export interface JsonSide {
  /** It may be read several times, so it must be able to seek. */
  readonly source: ByteSource;
  readonly lenient?: boolean;
  /** One document a line. */
  readonly lines?: boolean;
}

export interface RunSide extends JsonSide, RunSpec {}

/** What one side has at a change. */
export interface Sight {
  /** A value on one line, or what is known of all values at a pattern. */
  readonly text: string;
  /** In that side's JSON; for a pattern, its first value. */
  readonly bytes?: ByteRange;
}

export interface Difference {
  readonly kind: 'added' | 'removed' | 'changed' | 'renamed' | 'retyped';
  /** Where it was; for `added`, where it is. By shape and by field, a pattern such as `$.films[*].title`. */
  readonly path: string;
  /** Where it is now, if that is elsewhere. */
  readonly to?: string;
  /** As `Film.title`. */
  readonly field?: string;
  /** False only by field, for a change that makes no difference to what the code gets. */
  readonly matters: boolean;
  /** In plain words, without the path. Code stands in backticks. Left out where the two values say it all. */
  readonly message?: string;
  readonly before?: Sight;
  readonly after?: Sight;
  /** For what is gone: in the later JSON, the object or array that lacks it. */
  readonly within?: ByteRange;
  /** Set for what a run puts out. When writing, paths are those of the output. */
  readonly when?: 'writing' | 'printing';
  /** The field's declaration, in the later code. */
  readonly code?: CodeRange;
  /** It was run on both documents. */
  readonly fix?: Fix;
}

export interface Comparison extends Partial<Grounds> {
  readonly changes: readonly Difference[];
  /** Two documents by `value`, `shape` or `field`, or two runs by their `result`. */
  readonly by: 'value' | 'shape' | 'field' | 'result';
  /** The number of changes past those that are listed. */
  readonly unlisted: number;
  /** What was not compared, and what is worth knowing but is no change. */
  readonly notes: readonly string[];
}

const MOST_LISTED = 100_000;
export const MOST_LEVELS = 1000;

/** For a message. Unlike other code it is not cut, since its end tells the most. */
export const pathAsCode = (path: string): string => `\`${path.replaceAll('`', '\\u0060')}\``;

export function tooDeep(): Refusal {
  return new Refusal('limit', 'It nests more than 1,000 levels deep, which is the limit for a comparison');
}

/** One side is not JSON, or its code cannot be run. */
export class ComparisonError extends Error {
  override name = 'ComparisonError';
  declare readonly cause: JsonReadError | Refusal;

  constructor(
    readonly side: Side,
    cause: JsonReadError | Refusal,
  ) {
    super(cause instanceof Refusal ? cause.describe() : (cause.javaMessage ?? cause.message), { cause });
  }
}

/** One after the other. @throws ComparisonError */
export async function onBoth<Result>(action: (side: Side) => Result | Promise<Result>): Promise<Both<Result>> {
  const on = async (side: Side): Promise<Result> => {
    try {
      return await action(side);
    } catch (error) {
      throw error instanceof JsonReadError || error instanceof Refusal ? new ComparisonError(side, error) : error;
    }
  };
  return { before: await on('before'), after: await on('after') };
}

/** Keeps the first changes, and counts the rest without wording them. */
export class ChangeList {
  readonly changes: Difference[] = [];
  readonly notes = new Set<string>();
  private unlisted = 0;

  constructor(private readonly most = MOST_LISTED) {}

  add(word: () => Difference): void {
    if (this.changes.length < this.most) this.changes.push(word());
    else this.unlisted++;
  }

  toComparison(by: Comparison['by']): Comparison {
    return { changes: this.changes.map(inOrder), by, unlisted: this.unlisted, notes: [...this.notes] };
  }
}

/** The order of the first members is part of the command line's output. */
function inOrder({ kind, path, to, field, ...rest }: Difference): Difference {
  const members = Object.entries({ kind, path, to, field, ...rest }).filter(([, value]) => value !== undefined);
  return Object.fromEntries(members) as unknown as Difference;
}
