import type { JField } from '../../jvm/member.ts';
import { candidate } from '../edit/candidate.ts';
import { configureGson } from '../edit/gson.ts';
import { gsonAnnotation } from '../fields.ts';
import { code } from '../phrases.ts';
import type { Rule } from '../rule.ts';

const javaStrategy = (name: string): string => `/** Skips the fields whose Expose annotation says not to write them. */
class ${name} implements com.google.gson.ExclusionStrategy {
  @Override
  public boolean shouldSkipField(com.google.gson.FieldAttributes field) {
    Expose expose = field.getAnnotation(Expose.class);
    return expose != null && !expose.serialize();
  }

  @Override
  public boolean shouldSkipClass(Class<?> type) {
    return false;
  }
}`;

const kotlinStrategy = (
  name: string,
): string => `/** Skips the fields whose Expose annotation says not to write them. */
class ${name} : com.google.gson.ExclusionStrategy {
    override fun shouldSkipField(field: com.google.gson.FieldAttributes): Boolean =
        field.getAnnotation(Expose::class.java)?.serialize == false

    override fun shouldSkipClass(type: Class<*>): Boolean = false
}`;

/** A field is written against its `@Expose`, which counts only if the builder asks for that. */
export const exposeIgnored: Rule<JField> = {
  id: 'expose-ignored',
  when: 'writing',
  harm: 'sure',
  detect: (report) => ({
    written(writing) {
      const { calls, isDropped } = writing.written;
      const field = calls.at(0)?.field;
      if (!field || isDropped) return false;
      return gsonAnnotation(field, 'Expose')?.get('serialize') === false && report.written(writing, field);
    },
  }),
  message: ({ cause }) =>
    `${code(cause.name)} is written in spite of ${code('@Expose(serialize = false)')}: this Gson was built without ${code('excludeFieldsWithoutExposeAnnotation()')}, so it ignores the annotation`,
  fixes: () => [
    candidate(`Skip the fields that ${code('@Expose')} says not to write`, (draft) =>
      configureGson(draft, ({ editor, home }) => {
        const name = draft.freshName('NotExposed');
        home.append((home.isJava ? javaStrategy : kotlinStrategy)(name));
        return `addSerializationExclusionStrategy(${editor.instance(name)})`;
      }),
    ),
  ],
};
