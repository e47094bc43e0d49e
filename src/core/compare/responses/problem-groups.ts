import { cached } from '../../common/lazy.ts';
import { diagnose } from '../../diagnose/diagnose.ts';
import type { Problem } from '../../diagnose/problem.ts';
import type { Run } from '../../run/run.ts';
import type { ByteSource } from '../../stream/byte-source.ts';
import type { Binding, Targets } from './targets.ts';

/** A problem that some responses share. All but the counts is as in the first of them. */
export interface ProblemGroup extends Pick<Problem, 'rule' | 'effect' | 'pathPattern' | 'message' | 'code'> {
  readonly type: string;
  /** How many responses have it. */
  readonly responses: number;
  /** The first of them: its number from 0, its name, and the place in it. */
  readonly first: { readonly document: number; readonly name: string } & Problem['samples'][number];
}

const MOST_GROUPS = 1000;

/** Diagnoses each response by itself, as it would be if it were opened, and groups what is found. */
export class ProblemGroups {
  private readonly runs = new Map<string, Run>();
  private readonly groups = new Map<string, ProblemGroup & { responses: number; readonly id: number }>();

  constructor(
    private readonly targets: Targets,
    private readonly failOnUnknown?: boolean,
  ) {}

  /** In the order in which they turned up, which is that of their ids. */
  get all(): ProblemGroup[] {
    return [...this.groups.values()].map((group) => ({ ...group }));
  }

  /** @returns Whether it has a problem, and the ids of its groups. The body must be able to seek. */
  async add(
    document: number,
    name: string,
    source: ByteSource,
    binding: Binding,
  ): Promise<{ hasProblems: boolean; groups: number[] }> {
    const { type, using, entry, path } = binding;
    const started = cached(this.runs, JSON.stringify([type, using, entry, path]), () => this.targets.forkFor(binding));
    started.environment.feed(source);
    const question = { ...started.spec, source, failOnUnknown: this.failOnUnknown };
    const diagnosis = await diagnose(question, { tryFixes: false, tryOtherWays: false, started });
    const problems = diagnosis.problems.filter(({ severity }) => severity !== 'note');
    const ids = new Set<number>();
    for (const { rule, about, effect, pathPattern, message, code, samples } of problems) {
      const key = JSON.stringify([type, rule, pathPattern, about]);
      if (this.groups.size >= MOST_GROUPS && !this.groups.has(key)) continue;
      const first = { document, name, ...samples[0] };
      const created = { id: this.groups.size, type, rule, effect, pathPattern, message, code, responses: 0, first };
      const group = cached(this.groups, key, () => created);
      if (!ids.has(group.id)) group.responses++;
      ids.add(group.id);
    }
    return { hasProblems: problems.length > 0, groups: [...ids] };
  }
}
