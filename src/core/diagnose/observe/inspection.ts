// This folder gathers the facts of one run, and tells them to the rules. It judges nothing itself.
import type { Language } from '../../code/language.ts';
import type { JsonObject } from '../../gson/tree/element.ts';
import type { CodeRange } from '../../jvm/refusal.ts';
import type { Program } from '../../project/program.ts';
import type { Run } from '../../run/run.ts';
import { type Finding, keyOf, type Sample, Tally, type Target } from '../finding.ts';
import { Pattern } from '../patterns.ts';
import { having, type Hooks, type Rule } from '../rule.ts';
import { languageAt, type Subject } from '../subject.ts';
import { Usage } from '../usage.ts';
import { Report } from './report.ts';

/** What the rules and the observers of one run share. */
export class Inspection {
  readonly program: Program;
  readonly usage: Usage;
  readonly language: Language;
  readonly root = new Pattern();
  /** In the order in which they turned up. */
  readonly findings = new Set<Finding>();
  /** How many have been counted, in all findings. */
  occurrences = 0;
  /** The member that the user's code has just asked a tree for in vain. */
  lastMiss: { object: JsonObject; name: string } | undefined = undefined;
  private readonly allHooks: readonly Hooks[];
  private readonly byKey = new Map<string, Finding>();

  /** `onNew` gets the key of each group of occurrences as it turns up, and may end the run by throwing. */
  constructor(
    readonly subject: Subject,
    { program, project }: Run,
    rules: readonly Rule<unknown>[],
    private readonly onNew?: (key: string) => void,
  ) {
    this.program = program;
    this.usage = new Usage(project);
    this.language = languageAt(subject);
    this.allHooks = rules.map((rule) => rule.detect(new Report(rule, this), this));
  }

  /** Ask once, not for each token. */
  hooks<Name extends keyof Hooks>(name: Name): NonNullable<Hooks[Name]>[] {
    return having(this.allHooks, name);
  }

  /** Counts one occurrence. The first of a group decides its cause and target. */
  count<Cause>(rule: Rule<Cause>, cause: Cause, pattern: Pattern, target: Target, sample: Sample): Finding {
    const key = keyOf(rule, cause, pattern);
    let finding = this.byKey.get(key);
    if (!finding) {
      this.onNew?.(key);
      finding = { rule, cause, pattern, target, tally: new Tally() };
      this.byKey.set(key, finding);
    }
    this.findings.add(finding);
    this.occurrences++;
    finding.tally.add(sample);
    return finding;
  }

  /** Among those that were counted. */
  find(rule: Rule, pattern: Pattern): Finding | undefined {
    return this.byKey.get(keyOf(rule, undefined, pattern));
  }

  /** For what is not a matter of any declared type. */
  targetAt(code?: CodeRange): Target {
    return { role: 'root', code, language: languageAt(this.subject, code) };
  }
}
