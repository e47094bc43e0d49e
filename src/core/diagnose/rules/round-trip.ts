import { cached } from '../../jvm/lazy.ts';
import { formatPath, type PathStep } from '../../stream/location.ts';
import { type Difference, differenceOf, lossesIn } from '../differences.ts';
import { candidate } from '../edit/candidate.ts';
import { NULLABLE, retype } from '../edit/types.ts';
import { type Finding, findingsOf } from '../finding.ts';
import type { Given, Place, Writing } from '../observe/writing.ts';
import { code } from '../phrases.ts';
import type { Rule } from '../rule.ts';
import { agreeingFixes, fieldFix, forgottenFix } from './shared/agreeing.ts';

interface Cause extends Difference {
  /** The value itself, or the container of a member that is lost. */
  readonly writing: Writing;
  readonly member?: { readonly step: PathStep; readonly given: Given };
}

/** A program's own work, as a rule, when it has changed a value between reading and writing. */
const EDITS: readonly Difference['kind'][] = ['added', 'changed', 'respelled'];

const gainsExponent = ({ kind }: Difference, { written }: Writing): boolean =>
  kind === 'respelled' && /e/i.test(written.text ?? '');

const firstPathOf = ({ tally }: Finding): string => formatPath(tally.samples[0].path);

/** A value that is damaged in reading is written back damaged. That is one fault, so the more serious finding alone tells it. */
function dropRepeats(findings: Set<Finding>): void {
  const byPattern = new Map<string, Finding[]>();
  for (const finding of findings)
    if (!finding.rule.when && !finding.rule.fieldsOf) cached(byPattern, finding.pattern.text, () => []).push(finding);
  for (const difference of findingsOf(roundTrip, findings)) {
    const read = byPattern.get(difference.pattern.text) ?? [];
    const count = read.reduce((sum, { tally }) => sum + tally.count, 0);
    if (difference.isNote || !read.some((each) => firstPathOf(each) === firstPathOf(difference))) continue;
    if (read.some(({ isNote }) => !isNote) && count >= difference.tally.count) findings.delete(difference);
    else for (const each of read) if (each.isNote && !each.rule.leadsNotes) findings.delete(each);
  }
}

/** Any other difference between the input and what is written back. A program may mean it, so there it is a note. */
export const roundTrip: Rule<Cause> = {
  id: 'round-trip',
  when: 'writing',
  harm: 'unlikely',
  restoresInput: true,
  detect(report, { subject, findings }) {
    const tell = (place: Place, cause: Cause): true =>
      report.written(place, cause, { isNote: !subject.roundTrip || cause.kind === 'respelled' });
    return {
      written(writing) {
        if (!writing.origin.isEcho) return false;
        const own = differenceOf(writing);
        if (own && (subject.roundTrip || !EDITS.includes(own.kind) || gainsExponent(own, writing)))
          tell(writing, { ...own, writing });
        for (const { step, given, reason } of lossesIn(writing)) {
          const { pattern, target, sample } = writing;
          const place = { pattern: pattern.child(step), target, sample: { ...given, path: [...sample.path, step] } };
          place.pattern.total++;
          tell(place, { kind: 'lost', words: `It is not written back: ${reason}`, writing, member: { step, given } });
        }
        return true;
      },
      // Where the reading has told the cause, a note about its effect says nothing new.
      finished() {
        const told = new Set([...findings].filter(({ rule }) => !rule.when).map(({ pattern }) => pattern.text));
        for (const finding of findingsOf(roundTrip, findings))
          if (finding.isNote && told.has(finding.pattern.text)) findings.delete(finding);
      },
      settled: () => dropRepeats(findings),
    };
  },
  variantOf: ({ kind }) => kind,
  message: ({ cause }) => cause.words,
  fixes({ cause: { kind, writing, member }, target }) {
    if (writing.author ?? writing.deserializer) return member ? [forgottenFix(writing)] : agreeingFixes(writing);
    if (member) return [fieldFix(writing, member.step, member.given)];
    if (kind === 'added') return [candidate('Let the field be null', (draft) => retype(draft, target, NULLABLE))];
    const type = writing.given?.token === 'STRING' ? 'String' : 'BigDecimal';
    return [candidate(`Keep it as a ${code(type)}`, (draft) => retype(draft, target, () => type))];
  },
};
