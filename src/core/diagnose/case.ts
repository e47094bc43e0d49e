import type { GsonVersion, JdkVersion } from '../jvm/platform.ts';
import { type Case, specOfCase } from '../run/replay.ts';
import { textSource } from '../stream/memory-source.ts';
import { diagnose } from './diagnose.ts';
import { code } from './phrases.ts';
import type { Change, Problem } from './problem.ts';

export interface CaseProblem extends Pick<Problem, 'path' | 'effect' | 'when' | 'message' | 'rule'> {
  /** Each `change` holds the members of the case that the fix replaces. */
  readonly fixes: readonly { readonly title: string; readonly change: Case }[];
}

/** The problems of a case, the most serious first; and the notes about what it writes, if there are any. */
export async function findingsOfCase(
  given: Case,
  gsonVersion: GsonVersion,
  jdkVersion?: JdkVersion,
): Promise<{ problems: CaseProblem[]; notes?: CaseProblem[] }> {
  if (given.entry === 'tokens') return { problems: [] };
  const subject = { ...specOfCase(given, gsonVersion, jdkVersion), source: textSource(given.input ?? '') };
  const { problems } = await diagnose(subject, { tryOtherWays: false });
  const notes = problems.filter(({ severity, when }) => severity === 'note' && when === 'writing').map(caseProblem);
  return {
    problems: problems.filter(({ severity }) => severity !== 'note').map(caseProblem),
    ...(notes.length > 0 && { notes }),
  };
}

function caseProblem({ path, pathPattern, effect, when, message, fixes, rule }: Problem): CaseProblem {
  return {
    path,
    effect,
    when,
    message: `${code(pathPattern)}: ${message}`,
    fixes: fixes.map(({ title, change }) => ({ title, change: caseChange(change) })),
    rule,
  };
}

function caseChange({ files, ...rest }: Change): Case {
  return { ...(files && { code: files[0].text }), ...rest };
}
