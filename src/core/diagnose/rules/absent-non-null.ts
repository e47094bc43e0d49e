import type { JField } from '../../jvm/member.ts';
import { candidate } from '../edit/candidate.ts';
import { NULLABLE, retype, targetOf } from '../edit/types.ts';
import { annotationsOf } from '../fields.ts';
import { fieldNames, inHowMany } from '../phrases.ts';
import type { Rule } from '../rule.ts';
import type { Subject } from '../subject.ts';
import { defaultsFix, skippedInitializersOf } from './default-lost.ts';
import { otherMemberNames, type UnsetCause, watchFields } from './shared/unset-fields.ts';

/** The JSON lacks a Kotlin property that is not nullable. */
export const absentNonNull: Rule<UnsetCause> = {
  id: 'absent-non-null',
  harm: 'sure',
  leadsTo: 'java.lang.NullPointerException',
  detect: (report, { subject, usage }) => ({
    objects(group) {
      const lost = new Set(skippedInitializersOf(group.cls, subject));
      // A primitive that the code initialises was meant to be optional, even if that is to zero.
      const isPromised = (field: JField): boolean =>
        field.source?.isNullable === false && !(field.type.erasure.isPrimitive && field.source.initializer);
      return watchFields(report, group, {
        suspects: group.fields.filter((field) => isPromised(field) && !lost.has(field)),
        isWrong: (field, object) => object.lacks(field),
        mayBeMeant: (field) => usage.setsItself(field) || isSetByFramework(field, subject),
      });
    },
  }),
  fieldsOf: ({ fields }) => fields,
  message(finding) {
    const { fields } = finding.cause;
    const effect = fields.every(({ type }) => type.erasure.isPrimitive)
      ? 'which the Kotlin type requires: it becomes 0 or false, just like a real one'
      : 'which leaves null in a Kotlin type that is not nullable';
    const members = otherMemberNames(finding.cause);
    const absent = members ? `${members} (for ${fieldNames(fields)})` : fieldNames(fields);
    return `The JSON has no ${absent}${inHowMany(finding)}, ${effect}`;
  },
  fixes: ({ cause }, { subject }) => [
    candidate(cause.fields.length > 1 ? 'Make the types nullable' : 'Make the type nullable', (draft) => {
      for (const field of cause.fields) retype(draft, targetOf(field), NULLABLE);
    }),
    defaultsFix(cause, subject),
  ],
};

/** What is injected, and a key that the database gives. */
function isSetByFramework(field: JField, subject: Subject): boolean {
  return annotationsOf(field, subject).some(
    (each) =>
      each.is('annotation', 'Inject', 'Autowired', 'GeneratedValue') ||
      each.words().some((word, at, words) => word === 'autoGenerate' && words[at + 2] === 'true'),
  );
}
