import type { JClass } from '../../jvm/class.ts';
import { type Candidate, candidate, required } from '../edit/candidate.ts';
import { addJsonNames } from '../edit/fields.ts';
import { asMapOf } from '../edit/types.ts';
import type { Examination } from '../examine.ts';
import { bindableFieldsOf, refusesNull } from '../fields.ts';
import type { Finding, Sample } from '../finding.ts';
import { isScalarClass, resembles } from '../fit.ts';
import { code, listed } from '../phrases.ts';
import type { Rule } from '../rule.ts';
import { sampleJson } from '../sampled-json.ts';

interface NothingBound {
  readonly cls: JClass;
  readonly members: ReadonlyMap<string, Sample>;
}

/** The JSON names none of the fields of a class. */
export const nothingBound: Rule<NothingBound> = {
  id: 'nothing-bound',
  harm: 'sure',
  leadsTo: 'java.lang.NullPointerException',
  isMisfit: true,
  detect: (report) => ({
    objects: (group) => ({
      conclude() {
        const { cls, fields, skipped } = group;
        if (group.isMisfit || fields.length === 0 || group.unset.length < fields.length || skipped.size === 0) return;
        const members = new Map([...skipped].map(([name, { samples }]) => [name, samples[0]]));
        const [[firstName, first]] = members;
        group.isMisfit = true;
        // A class that fits at another place is the right one. Below the root, a class may want only optional members.
        const isPartial =
          first.path.filter((step) => typeof step === 'string').length > 1 &&
          members.size !== fields.length &&
          !fields.some((field) => field.type.erasure.isPrimitive || refusesNull(field)) &&
          ![...members.values()].every(({ token }) => token === 'BEGIN_OBJECT');
        report.member(
          group,
          firstName,
          { cls, members },
          { isNote: isPartial || fields.some((field) => group.metAnywhere.has(field)) },
        );
        skipped.clear();
      },
    }),
  }),
  message: ({ cause }) =>
    `No field of ${code(cause.cls.simpleName)} gets a value: the JSON has ${listed([...cause.members.keys()].map(code))} instead`,
  fixes: nothingBoundFixes,
};

/** Either the names are data, or the fields were renamed. */
function nothingBoundFixes(
  { target, cause: { cls, members } }: Finding<NothingBound>,
  { subject }: Examination,
): Candidate[] {
  const fields = bindableFieldsOf(cls);
  const names = [...members.keys()];
  const values = [...members.values()].map(({ bytes }) => required(sampleJson(subject.source, bytes)));
  const valueType = [...fields.map(({ type }) => type), cls].find((type) =>
    values.every((each) => resembles(each, type)),
  );
  const byOrder = candidate(`Give the fields the JSON's names, in order, with ${code('@SerializedName')}`, (draft) => {
    required(fields.length === names.length && fields.every(({ type }, index) => resembles(values[index], type)));
    fields.forEach((field, index) => addJsonNames(draft, field, [names[index]], 'name'));
  });
  if (!valueType) return [byOrder];
  const asMap = asMapOf(target, valueType);
  return isScalarClass(valueType.erasure) ? [byOrder, asMap] : [asMap, byOrder];
}
