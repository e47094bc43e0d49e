import type { JClass } from '../../jvm/class.ts';
import type { JField } from '../../jvm/member.ts';
import { JObject } from '../../jvm/object.ts';
import { attachToClass, factoryFix } from '../edit/adapters.ts';
import { candidate } from '../edit/candidate.ts';
import { bindableFieldsOf } from '../fields.ts';
import { code, fieldNames } from '../phrases.ts';
import type { Rule } from '../rule.ts';
import { writingRecipe } from './shared/writing.ts';

const BY_OWN_CLASS = writingRecipe(
  'ByOwnClass',
  'Writes each value as the class that it has, not the one that is declared.',
  [
    'if (value == null || value.getClass() == type.getRawType()) plain.write(writer, value);',
    'else gson.toJson(value, value.getClass(), writer);',
  ],
  [
    'val own = (value as Any?)?.javaClass',
    'if (own == null || own == type.rawType) plain.write(writer, value) else gson.toJson(value, own, writer)',
  ],
);

const AS_ARRAY = writingRecipe(
  'IterableAsArray',
  'Writes an Iterable as an array.',
  [
    'List<Object> elements = new ArrayList<>();',
    'if (value != null) for (Object each : (Iterable<?>) value) elements.add(each);',
    'gson.getAdapter(Object.class).write(writer, value == null ? null : elements);',
  ],
  ['gson.getAdapter(Any::class.java).write(writer, (value as Iterable<*>?)?.toMutableList())'],
);

const isIterable = ({ name }: JClass): boolean => name === 'java.lang.Iterable';

/** A value is written as its declared type, without the fields of its own class. */
export const subclassLost: Rule<{ declared: JClass; fields: JField[] }> = {
  id: 'subclass-lost',
  when: 'writing',
  adds: true,
  harm: 'likely',
  leadsNotes: true,
  detect: (report, { subject }) => ({
    written(writing) {
      const { value, written } = writing;
      const declared = written.reflected?.cls;
      if (!declared || !(value instanceof JObject) || value.cls === declared) return false;
      if (isIterable(declared)) return report.written(writing, { declared, fields: [] });
      const fields = bindableFieldsOf(value.cls).filter(({ owner }) => !declared.isSubclassOf(owner));
      // Code that names the type for this very value may want just that. Retrofit names it unasked.
      const isRequest = subject.entry === 'main' && !written.output.code;
      const isNote = (!written.parent && !isRequest) || writing.author !== undefined;
      return fields.length > 0 && report.written(writing, { declared, fields }, { isNote });
    },
  }),
  message: ({ cause: { declared, fields } }) =>
    isIterable(declared)
      ? `The elements are lost: Gson writes a ${code('Collection')} as an array, but an ${code('Iterable')} as ${code('{}')}`
      : `A ${code(fields[0].owner.simpleName)} is written as its declared type, ${code(declared.simpleName)}, without ${fieldNames(fields)}`,
  fixes({ cause: { declared } }, { run }) {
    if (isIterable(declared)) return [factoryFix(`Write each ${code('Iterable')} as an array`, AS_ARRAY, declared)];
    const title = `Write each ${code(declared.simpleName)} as its own class`;
    const onClass = candidate(`${title}, with any Gson`, (draft) => attachToClass(draft, declared, BY_OWN_CLASS));
    const onBuilder = factoryFix(title, BY_OWN_CLASS, declared);
    return run.project.gsons.all().length > 0 ? [onBuilder] : [onClass, onBuilder];
  },
};
