import { sourceName } from '../../code/types/classes.ts';
import { absencesIn } from '../../gson/observe/absences.ts';
import type { JClass } from '../../jvm/class.ts';
import type { JMethod } from '../../jvm/member.ts';
import { quietly } from '../../run/failure.ts';
import { decimalOf } from '../decimal.ts';
import { factoryFix } from '../edit/adapters.ts';
import { essenceOf } from '../names.ts';
import type { Given, Writing } from '../observe/writing.ts';
import { code } from '../phrases.ts';
import type { Rule } from '../rule.ts';
import { writingRecipe } from './shared/writing.ts';

interface Getter {
  readonly cls: JClass;
  readonly getter: JMethod;
  readonly property: string;
  /** In the input. */
  readonly name: string;
}

/** The input has a member that the class offers only through a getter, and the output lacks it. */
export const getterNotWritten: Rule<Getter> = {
  id: 'getter-not-written',
  when: 'writing',
  adds: true,
  harm: 'likely',
  detect(report, { subject }) {
    const firsts = new Map<JMethod, { writing: Writing; cause: Getter; given: Given }>();
    return {
      written(writing) {
        const { written, lost, origin } = writing;
        if (!written.reflected || !origin.isEcho || lost.size === 0) return false;
        for (const { getter, name: property } of absencesIn(written)) {
          const [name, given] = [...lost].find(([step]) => essenceOf(String(step)) === essenceOf(property)) ?? [];
          if (!getter || !given || typeof name !== 'string' || !/^[\w-]+$/.test(name)) continue;
          lost.delete(name);
          const cause = { cls: written.reflected.cls, getter, property, name };
          if (subject.roundTrip) report.written(writing, cause);
          else if (!firsts.has(getter)) firsts.set(getter, { writing, cause, given });
        }
        return false;
      },
      // In a program it is a loss only if the getter has the input's value. It is asked once the program cannot notice.
      finished() {
        for (const [getter, { writing, cause, given }] of firsts) {
          const got = quietly(() => String(getter.invoke?.(writing.value ?? null))) ?? '';
          const [has, wanted] = [got, given.text].map((text) => decimalOf(text ?? '')?.form ?? text);
          report.written(writing, cause, { isNote: has !== wanted });
        }
      },
    };
  },
  memberOf: ({ name }) => name,
  message: ({ cause: { getter, name } }) =>
    `The member ${code(name)} is not written: ${code(`${getter.name}()`)} has no field, and Gson writes only fields`,
  fixes: ({ cause: { cls, getter, property, name } }) =>
    [getter.name.startsWith('is') ? getter.name : property, `${getter.name}()`].map((inKotlin) =>
      factoryFix(
        `Write ${code(name)} from its getter`,
        writingRecipe(
          `${cls.simpleName}Getters`,
          `Adds what ${getter.name}() gives to the JSON of a ${cls.simpleName}.`,
          [
            'JsonElement tree = plain.toJsonTree(value);',
            `if (value != null) tree.getAsJsonObject().add("${name}", gson.toJsonTree(((${sourceName(cls)}) value).${getter.name}()));`,
            'trees.write(writer, tree);',
          ],
          [
            'val tree = plain.toJsonTree(value)',
            `if (value != null) tree.asJsonObject.add("${name}", gson.toJsonTree((value as ${sourceName(cls)}).${inKotlin}))`,
            'trees.write(writer, tree)',
          ],
        ),
        cls,
      ),
    ),
};
