import type { Recipe } from '../../infer/adapter-source.ts';
import type { JField } from '../../jvm/member.ts';
import { stringClass } from '../../jvm/types.ts';
import { factoryFix, ownField } from '../edit/adapters.ts';
import type { Candidate } from '../edit/candidate.ts';
import { isNullable, refusesNull } from '../fields.ts';
import { code, howMany } from '../phrases.ts';
import type { Rule } from '../rule.ts';

const NULL_KEEPS_DEFAULT: Recipe = {
  name: 'NullKeepsDefault',
  comment: 'Leaves out the members that are null, so that their fields keep their defaults.',
  java: {
    read: [
      'JsonElement json = trees.read(reader);',
      'if (json.isJsonObject()) json.getAsJsonObject().entrySet().removeIf(member -> member.getValue().isJsonNull());',
      'return plain.fromJsonTree(json);',
    ],
  },
  kotlin: {
    read: [
      'val json = trees.read(reader)',
      'if (json.isJsonObject) json.asJsonObject.entrySet().removeIf { it.value.isJsonNull }',
      'return plain.fromJsonTree(json)',
    ],
  },
};

/** A null in the JSON overwrites a field's default. */
export const nullOverDefault: Rule = {
  id: 'null-over-default',
  harm: 'sure',
  leadsTo: 'java.lang.NullPointerException',
  detect: (report) => ({
    storing(visit, value, field, owner) {
      if (value === null && visit.token === 'NULL' && !refusesNull(field) && field.peek(owner) !== null)
        report.at(visit);
    },
  }),
  // Text that only some constructor puts there is a placeholder, and no default.
  mayBeMeant: ({ target: { field } }, { subject }) =>
    field !== undefined && (isNullable(field, subject) || (field.type === stringClass() && !field.source?.initializer)),
  message: (finding) => `${howMany(finding)} ${code('null')}, which overwrites the field's default`,
  fixes: ({ target }) => [keepDefaultFix(ownField(target))],
};

export const keepDefaultFix = ({ owner }: JField): Candidate =>
  factoryFix('Keep the default when the member is null', NULL_KEEPS_DEFAULT, owner);
