import { plainConstructorOf } from '../../gson/reflection/construction.ts';
import { dataFieldsOf } from '../../gson/show/shape.ts';
import type { JClass } from '../../jvm/class.ts';
import type { JField } from '../../jvm/member.ts';
import { type Candidate, candidate, required } from '../edit/candidate.ts';
import type { Draft } from '../edit/draft.ts';
import { removeModifier } from '../edit/fields.ts';
import { isDelegate } from '../fields.ts';
import type { FilledObject } from '../observe/objects.ts';
import { fieldNames } from '../phrases.ts';
import type { Rule } from '../rule.ts';
import type { Subject } from '../subject.ts';
import { type FieldsCause, watchFields } from './shared/unset-fields.ts';

/** The constructor computes a field from others, which Gson sets only afterwards. */
export const computedEarly: Rule<FieldsCause> = {
  id: 'computed-early',
  harm: 'sure',
  detect: (report, { subject, usage }) => ({
    objects(group) {
      const fields = plainConstructorOf(group.cls) ? dataFieldsOf(group.cls) : [];
      const inputs = new Map(fields.map((field) => [field, inputsOf(field, subject)]));
      const computed = fields.filter((field) => inputs.get(field)?.length);
      const isStale = (field: JField, { met }: FilledObject): boolean =>
        !met.has(field) && inputs.get(field)?.some((input) => met.has(input)) === true;
      return watchFields(report, group, {
        suspects: computed,
        isWrong: isStale,
        mayBeMeant: (field) => usage.setsItself(field),
      });
    },
  }),
  fieldsOf: ({ fields }) => fields,
  message: ({ cause }) =>
    `The value of ${fieldNames(cause.fields)} is computed in the constructor, before Gson sets the fields that it uses`,
  fixes: ({ cause }, { subject }) => [gettersFix(cause.cls, subject)],
};

/** The other fields that a field's initialiser uses at once. A delegate's work is done later. */
function inputsOf(field: JField, subject: Subject): JField[] {
  const { initializer, isParameter } = field.source ?? {};
  if (!initializer || isParameter || isDelegate(field)) return [];
  const names = (subject.nodeAt(initializer)?.descendants() ?? []).filter((node) => node.is('name'));
  return dataFieldsOf(field.owner).filter((other) => other !== field && names.some(({ name }) => name === other.name));
}

export function gettersFix({ fields }: JClass, subject: Subject): Candidate {
  return candidate('Compute it in a getter', (draft) => {
    for (const field of fields) if (!field.isStatic && inputsOf(field, subject).length > 0) makeGetter(draft, field);
  });
}

function makeGetter(draft: Draft, field: JField): void {
  const declaration = draft.declarationOf(field);
  // No other annotation of a field can stay on a property that has none.
  required(
    declaration.hasModifier('val') && declaration.annotations.every(({ simpleName }) => simpleName === 'Transient'),
  );
  removeModifier(draft, field, 'transient');
  declaration.makeGetter();
}
