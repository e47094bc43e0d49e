import type { JField } from '../../jvm/member.ts';
import { transientFix } from '../edit/fields.ts';
import { declaredNameOf, isDelegate } from '../fields.ts';
import { code } from '../phrases.ts';
import type { Rule } from '../rule.ts';

/** The hidden field behind a Kotlin property with `by` is written. */
export const delegateWritten: Rule<JField> = {
  id: 'delegate-written',
  when: 'writing',
  reshapes: true,
  harm: 'sure',
  detect: (report) => ({
    written(writing) {
      const { calls, isDropped } = writing.written;
      const field = calls.at(0)?.field;
      return (
        field !== undefined && isDelegate(field) && !isDropped && !writing.author && report.written(writing, field)
      );
    },
  }),
  message: ({ cause }) =>
    `The property ${code(declaredNameOf(cause))} has a delegate, and Gson writes that object's insides, not the property's value`,
  fixes: ({ cause }) => [transientFix(cause)],
};
