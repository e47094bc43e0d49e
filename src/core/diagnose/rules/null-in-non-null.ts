import type { CodeNode } from '../../code/code-node.ts';
import { cached } from '../../common/lazy.ts';
import type { JField } from '../../jvm/member.ts';
import { candidate } from '../edit/candidate.ts';
import { refusesNull } from '../fields.ts';
import { code, howMany } from '../phrases.ts';
import type { Rule } from '../rule.ts';
import { giveDefaults, parametersWithoutDefault } from './default-lost.ts';
import { keepDefaultFix } from './null-over-default.ts';
import { nullFixes } from './shared/nulls.ts';

const withoutNulls = new WeakMap<JField, boolean>();

/** A Kotlin container none of whose type arguments is nullable or a star. */
function holdsNoNulls(type: CodeNode | undefined): boolean {
  const nodes = type?.descendants() ?? [];
  return nodes.length > 1 && !nodes.some((node) => node.token('*') ?? (node !== type && node.token('?')));
}

/** Gson puts a null where a Kotlin type allows none. */
export const nullInNonNull: Rule = {
  id: 'null-in-non-null',
  harm: 'sure',
  leadsTo: 'java.lang.NullPointerException',
  detect: (report, { subject }) => ({
    storing(visit, value, field) {
      // Any other null stems from an unknown constant, which has been reported as that.
      if (value === null && (visit.token === 'NULL' || visit.runsUserCode) && refusesNull(field)) report.at(visit);
    },
    nullPart(visit) {
      const { field, language } = visit.target;
      if (language !== 'kotlin' || !field || visit.outer?.isWatched) return false;
      return cached(withoutNulls, field, () => holdsNoNulls(subject.nodeAt(field.source?.type))) && report.at(visit);
    },
  }),
  message: (finding) => `${howMany(finding)} read as ${code('null')}, although the Kotlin type is not nullable`,
  fixes(finding) {
    const { field, role } = finding.target;
    if (role !== 'field' || !field) return nullFixes(finding);
    const keep = keepDefaultFix(field);
    const giveAndKeep = candidate('Give every parameter a default, and keep it when the member is null', (draft) => {
      giveDefaults(draft, field.owner);
      keep.write(draft);
    });
    const lacksDefaults = parametersWithoutDefault(field.owner).length > 0;
    return lacksDefaults ? [...nullFixes(finding), giveAndKeep] : [keep, ...nullFixes(finding)];
  },
};
