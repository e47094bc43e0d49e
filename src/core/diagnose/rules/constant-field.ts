import { constantOf } from '../../code/java/declare/fields.ts';
import { candidate, required } from '../edit/candidate.ts';
import { removeModifier } from '../edit/fields.ts';
import { code } from '../phrases.ts';
import type { Rule } from '../rule.ts';

/** Gson sets a field whose constant value the compiler has put wherever it is used. */
export const constantField: Rule = {
  id: 'constant-field',
  harm: 'sure',
  detect: (report) => ({
    tellsApart: (field) => constantOf(field) !== undefined,
    storing(visit, value, field) {
      const constant = constantOf(field);
      if (constant !== undefined && constant !== value) report.at(visit);
    },
  }),
  message: () =>
    'The field is final and has a constant value, which the compiler puts wherever it is used: code never sees what Gson reads',
  fixes: ({ target }) => [
    candidate(`Remove ${code('final')}`, (draft) => removeModifier(draft, required(target.field), 'final')),
  ],
};
