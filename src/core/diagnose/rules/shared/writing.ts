import type { Recipe } from '../../../infer/adapter-source.ts';
import type { JClass } from '../../../jvm/class.ts';
import { classNamed } from '../../../jvm/class-table.ts';
import { classExpression, factoryFix, rawTypeOf, type Reach, reachOf } from '../../edit/adapters.ts';
import type { Candidate } from '../../edit/candidate.ts';
import { code } from '../../phrases.ts';

/** A factory that changes only how a value is written. */
export function writingRecipe(name: string, comment: string, java: string[], kotlin: string[]): Recipe {
  return {
    name,
    comment,
    java: { read: ['return plain.read(reader);'], write: java },
    kotlin: { read: ['return plain.read(reader)'], write: kotlin },
  };
}

/** Classes that Gson can neither write nor read, and the methods that give their text. */
const WRITTEN_AS_TEXT: Readonly<Record<string, string | undefined>> = {
  'java.lang.Throwable': 'toString()',
  'java.lang.Class': 'getName()',
  'java.nio.file.Path': 'toString()',
};

/** For such a class, or a subclass. Reading fails as it did before. */
export function asTextFixes(cls: JClass): Candidate[] {
  return [...cls.ancestors].flatMap(({ name, simpleName }) => {
    const method = WRITTEN_AS_TEXT[name];
    if (!method) return [];
    const base = classNamed(name);
    const failure = `JsonIOException("A ${simpleName} is written, but not read")`;
    const [java, kotlin] = simpleName === 'Class' ? ['((Class<?>) value)', '(value as Class<*>?)'] : ['value', 'value'];
    const recipe = {
      name: `${simpleName}AsText`,
      comment: `Writes a ${simpleName} as its text.`,
      java: { read: [`throw new ${failure};`], write: [`writer.value(value == null ? null : ${java}.${method});`] },
      kotlin: { read: [`throw ${failure}`], write: [`writer.value(${kotlin}?.${method})`] },
    };
    const reach: Reach = {
      ...reachOf(base),
      passesIf: (language) => `!${classExpression(base, language)}.isAssignableFrom(${rawTypeOf(language)})`,
    };
    return factoryFix(`Write each ${code(simpleName)} as its ${code(method)}`, recipe, reach);
  });
}
