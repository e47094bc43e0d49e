import { sourceName } from '../../code/types/classes.ts';
import { cached } from '../../common/lazy.ts';
import type { Recipe } from '../../infer/adapter-source.ts';
import type { JClass } from '../../jvm/class.ts';
import { factoryFix } from '../edit/adapters.ts';
import { required } from '../edit/candidate.ts';
import { instanceFieldOf } from '../fields.ts';
import { code, typeName } from '../phrases.ts';
import type { Rule } from '../rule.ts';

function theInstance(cls: JClass): Recipe {
  const type = sourceName(cls);
  return {
    name: `The${cls.simpleName}`,
    comment: `Reads ${type} as its one instance.`,
    java: { read: [`return plain.read(reader) == null ? null : (T) ${type}.INSTANCE;`] },
    kotlin: { read: [`return if (plain.read(reader) == null) null else ${type} as T`] },
  };
}

/** Reflection makes another instance of a Kotlin `object`. */
export const secondInstance: Rule = {
  id: 'second-instance',
  harm: 'likely',
  detect(report) {
    const areObjects = new Map<JClass, boolean>();
    return {
      value(visit, value) {
        const made = visit.object?.target;
        if (!made || made !== value) return false;
        return (
          cached(areObjects, made.cls, () => instanceFieldOf(made.cls) !== undefined) && report.damage(visit, value)
        );
      },
    };
  },
  // A `data object` equals its copies. Any other does harm only where code compares with it.
  mayBeMeant({ target }, { usage }) {
    const cls = target.type?.erasure;
    return !cls || cls.methods.some(({ name }) => name === 'equals') || !usage.comparesWith(cls);
  },
  message: (finding) =>
    `${typeName(finding)} is a Kotlin ${code('object')}, and Gson makes a second instance, which ${code('==')} and ${code('when')} do not take for the first`,
  fixes({ target }) {
    const cls = required(target.type).erasure;
    return [factoryFix('Read it as the one instance', theInstance(cls), cls)];
  },
};
