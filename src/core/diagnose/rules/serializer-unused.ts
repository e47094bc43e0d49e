import { FactoryRegistration, type Registration } from '../../gson/adapters/registration.ts';
import type { Gson } from '../../gson/gson.ts';
import { TypeToken } from '../../gson/types/type-token.ts';
import type { JClass } from '../../jvm/class.ts';
import { JObject } from '../../jvm/object.ts';
import { quietly } from '../../run/failure.ts';
import { classExpression } from '../edit/adapters.ts';
import { candidateAt, required } from '../edit/candidate.ts';
import type { Writing } from '../observe/writing.ts';
import { code } from '../phrases.ts';
import type { Rule } from '../rule.ts';
import { registerForSubclasses, writingRegistrationAbove } from './shared/registrations.ts';

interface Cause {
  readonly registration: Registration;
  readonly base: JClass;
  readonly cls: JClass;
  readonly writing: Writing;
}

/** An adapter for a base class never writes, since Gson goes by the class that the value has. */
export const serializerUnused: Rule<Cause> = {
  id: 'serializer-unused',
  when: 'writing',
  harm: 'likely',
  reshapes: true,
  detect(report) {
    const firsts = new Map<JClass, Writing>();
    return {
      written(writing) {
        const { value, written } = writing;
        const isContainer = written.token?.startsWith('BEGIN') && value instanceof JObject;
        const cls = written.reflected?.cls ?? (isContainer ? value.cls : undefined);
        if (cls && !writing.author && !firsts.has(cls)) firsts.set(cls, writing);
        return false;
      },
      finished() {
        for (const [cls, writing] of firsts) {
          const { reflected, calls, output, parent } = writing.written;
          const gson = reflected?.gson ?? calls.at(-1)?.adapter.resolution?.gson;
          const own = writingRegistrationAbove(cls, gson);
          const found = own ? { registration: own, base: own.target.raw } : gson && factoryAbove(cls, gson);
          if (!found) continue;
          const { registration } = found;
          // A factory that has written the values inside is still missed for the whole.
          const isMissed = !registration.hasRun('write') || (!own && !parent && !output.within);
          // One that has read is needed for that, and its `write` may be there only because it must.
          if (isMissed) report.written(writing, { ...found, cls, writing }, { isNote: registration.hasRun('read') });
        }
      },
    };
  },
  message: ({ cause: { registration, cls } }) =>
    `${registration.title} does not write it: Gson picks the adapter by the value's own class, ${code(cls.simpleName)}`,
  fixes: ({ cause: { base, writing } }) => [
    registerForSubclasses(base),
    candidateAt(`Pass ${code(base.simpleName)} to ${code('toJson')}`, writing.written.output.code, (editor, node) => {
      const call = required(node.calls('toJson').at(0));
      editor.insertAfter(required(call.part('argument')), `, ${classExpression(base, editor.language)}`);
    }),
  ],
};

/** One that takes a superclass of the user's, and not `cls`. This runs the user's factories, so the program must be over. */
function factoryAbove(cls: JClass, gson: Gson): Pick<Cause, 'registration' | 'base'> | undefined {
  if (!gson.options.registrations.some((each) => each instanceof FactoryRegistration)) return undefined;
  const sourceOf = (each: JClass): unknown => quietly(() => gson.resolve(new TypeToken(each)).source);
  for (const base of [...cls.ancestors].filter((each) => each !== cls && each.origin === 'source')) {
    const registration = sourceOf(base);
    if (registration instanceof FactoryRegistration && registration !== sourceOf(cls)) return { registration, base };
  }
  return undefined;
}
