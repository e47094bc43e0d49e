import type { GsonOptions } from '../../gson/options.ts';
import { fieldExclusion } from '../../gson/reflection/exclusion.ts';
import { serializedNames } from '../../gson/reflection/naming.ts';
import type { JField } from '../../jvm/member.ts';
import { Modifier } from '../../jvm/modifiers.ts';
import { candidate } from '../edit/candidate.ts';
import { annotate, removeModifier } from '../edit/fields.ts';
import { gsonAnnotation, sourceFieldsOf } from '../fields.ts';
import { code } from '../phrases.ts';
import type { Rule } from '../rule.ts';

/** A member is skipped because its field is static, transient or otherwise excluded. */
export const excludedField: Rule<{ field: JField; reason: string }> = {
  id: 'excluded-field',
  harm: 'sure',
  leadsTo: 'java.lang.NullPointerException',
  detect: (report) => ({
    objects(group) {
      let byName: Map<string, JField> | undefined;
      return {
        explain(name, options) {
          byName ??= new Map(
            sourceFieldsOf(group.cls)
              .flatMap((field) =>
                (serializedNames(field) ?? options.naming.namesOf(field)).map((each) => [each, field] as const),
              )
              .reverse(),
          );
          const field = byName.get(name);
          const reason = field && fieldExclusion(field, 'read', options);
          if (!reason) return false;
          return report.member(group, name, { field, reason }, { field, isNote: isExcludedOnPurpose(field, options) });
        },
      };
    },
  }),
  mayBeMeant: ({ cause }, { usage }) => !cause.field.isStatic && usage.setsItself(cause.field),
  fieldsOf: ({ field }) => [field],
  message: ({ cause }) => `The member is skipped, although there is a field ${code(cause.field.name)}: ${cause.reason}`,
  fixes({ cause: { field } }) {
    if (field.isStatic)
      return [
        candidate(`Make ${code(field.name)} an instance field`, (draft) => removeModifier(draft, field, 'static')),
      ];
    if (!(field.modifiers & Modifier.transient))
      return [candidate(`Add ${code('@Expose')} to ${code(field.name)}`, (draft) => annotate(draft, field, 'Expose'))];
    return [
      candidate(`Do not make ${code(field.name)} transient`, (draft) => removeModifier(draft, field, 'transient')),
    ];
  },
};

/**
 * `transient`, a version or a strategy is a decision. `static` is a slip, and so are a forgotten `@Expose` and a name
 * given to a field that is never read.
 */
function isExcludedOnPurpose(field: JField, options: GsonOptions): boolean {
  if (field.isStatic) return (field.modifiers & Modifier.final) !== 0;
  if (field.modifiers & Modifier.transient) return !serializedNames(field);
  return !options.requiresExpose || gsonAnnotation(field, 'Expose') !== undefined;
}
