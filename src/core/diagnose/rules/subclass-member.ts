import { cached } from '../../common/lazy.ts';
import type { JClass } from '../../jvm/class.ts';
import { unlessRefused } from '../../jvm/refusal.ts';
import { shareOfOwnFields } from '../names.ts';
import { code } from '../phrases.ts';
import type { Rule } from '../rule.ts';
import { subtypeFixes } from './shared/subtypes.ts';

/** A member belongs to a subclass of the class that Gson makes. The first such member stands for all. */
export const subclassMember: Rule<{ cls: JClass; subclass: JClass; objectPattern: string }> = {
  id: 'subclass-member',
  harm: 'sure',
  leadsTo: 'java.lang.ClassCastException',
  detect(report, { program }) {
    const subclasses = new Map<JClass, JClass[]>();
    return {
      objects(group) {
        const { cls, pattern } = group;
        let isReported = false;
        return {
          explain(name) {
            const subclass = cached(subclasses, cls, () => program.subclassesOf(cls)).find((each) =>
              unlessRefused(() => shareOfOwnFields(each, cls, [name]) > 0),
            );
            if (!subclass) return false;
            if (isReported) group.skipped.delete(name);
            else isReported = report.member(group, name, { cls, subclass, objectPattern: pattern.text });
            return true;
          },
        };
      },
    };
  },
  // Code that asks for the subclass where it wants that, asks for the base class where that is enough.
  mayBeMeant: ({ cause }, { usage }) => usage.bindsDirectly(cause.subclass),
  message: ({ cause }) =>
    `The member is skipped: it belongs to ${code(cause.subclass.simpleName)}, but Gson makes the declared ${code(cause.cls.simpleName)}`,
  fixes: ({ target, cause }, examination) => subtypeFixes(target, cause.objectPattern, examination),
};
