import { type Absence, absencesIn } from '../../gson/observe/absences.ts';
import type { JClass } from '../../jvm/class.ts';
import type { JField } from '../../jvm/member.ts';
import { Modifier } from '../../jvm/modifiers.ts';
import { candidate } from '../edit/candidate.ts';
import { annotate, removeModifier } from '../edit/fields.ts';
import { builderFix } from '../edit/gson.ts';
import { gsonAnnotation } from '../fields.ts';
import { code, fieldNames } from '../phrases.ts';
import type { Rule } from '../rule.ts';

const DEFAULT_MODIFIERS = builderFix(
  'excludeFieldsWithModifiers(java.lang.reflect.Modifier.STATIC, java.lang.reflect.Modifier.TRANSIENT)',
  'Exclude only static and transient fields',
);

/** An object is written as `{}`, since all its fields are static, lack `@Expose`, or have a modifier that is excluded. */
export const nothingWritten: Rule<{ cls: JClass; fields: JField[]; reason: string }> = {
  id: 'nothing-written',
  when: 'writing',
  reshapes: true,
  harm: 'sure',
  detect: (report) => ({
    written(writing) {
      const { reflected, partCount } = writing.written;
      if (!reflected || partCount > 0 || writing.author) return false;
      const isSlip = ({ field }: Absence): boolean => {
        if (!field || field.modifiers & Modifier.transient) return false;
        if (field.isStatic) return !(field.modifiers & Modifier.final);
        const { requiresExpose, excludedModifiers } = reflected.gson.options;
        return (requiresExpose && !gsonAnnotation(field, 'Expose')) || (field.modifiers & excludedModifiers) !== 0;
      };
      const slips = absencesIn(writing.written).filter(isSlip);
      const fields = slips.flatMap(({ field }) => field ?? []);
      return fields.length > 0 && report.written(writing, { cls: reflected.cls, fields, reason: slips[0].reason });
    },
  }),
  message: ({ cause: { cls, fields, reason } }) =>
    `The ${code(cls.simpleName)} is written as ${code('{}')}, without ${fieldNames(fields)}: ${
      fields[0].isStatic
        ? 'Gson writes no static field'
        : !reason.includes('@Expose')
          ? `this Gson excludes a field if ${reason}`
          : `this Gson writes only fields with ${code('@Expose')}`
    }`,
  fixes: ({ cause: { fields } }) => [
    ...(fields[0].isStatic ? [] : [DEFAULT_MODIFIERS]),
    candidate(fields[0].isStatic ? 'Make them instance fields' : `Add ${code('@Expose')} to them`, (draft) => {
      for (const field of fields) {
        if (field.isStatic) removeModifier(draft, field, 'static');
        else annotate(draft, field, 'Expose');
      }
    }),
  ],
};
