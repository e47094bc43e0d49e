import { classesIn } from '../../code/types/classes.ts';
import { TypeRegistration } from '../../gson/adapters/registration.ts';
import { oneLiner } from '../../infer/adapter-source.ts';
import type { JClass } from '../../jvm/class.ts';
import { classNamed } from '../../jvm/class-table.ts';
import { registerAdapters } from '../edit/adapters.ts';
import { type Candidate, candidate, required } from '../edit/candidate.ts';
import { configureGson } from '../edit/gson.ts';
import { bindableFieldsOf, gsonAnnotation } from '../fields.ts';
import { isTimeClass } from '../fit.ts';
import { code } from '../phrases.ts';
import type { Rule } from '../rule.ts';
import { registerForSubclasses, writingRegistrationAbove } from './shared/registrations.ts';
import { closedClassIn } from './shared/versions.ts';
import { asTextFixes } from './shared/writing.ts';

/** A value of a class that reflection may not enter turns up where any `Object` may stand, or has only a deserializer. */
export const closedValue: Rule<{ cls: JClass; passedOver?: TypeRegistration; isOnlyRead?: boolean }> = {
  id: 'closed-value',
  when: 'writing',
  harm: 'sure',
  detect: (report, { program }) => ({
    writeFailed(exception, call, placeOf) {
      if (exception.message.startsWith('Attempted to serialize java.lang.Class'))
        return report.written(placeOf(call), { cls: classNamed('java.lang.Class') }, { exception });
      const closedName = closedClassIn(exception);
      if (!closedName) return false;
      const cls = classNamed(closedName);
      const holders = program.classes
        .flatMap(bindableFieldsOf)
        .filter(({ type }) => classesIn(type).some((each) => each.isSubclassOf(cls)));
      const gson = call.adapter.resolution?.gson;

      const isOnlyRead =
        (holders.length > 0 && holders.every((field) => gsonAnnotation(field, 'JsonAdapter'))) ||
        gson?.options.registrations.some((each) => each instanceof TypeRegistration && each.target.raw === cls);
      if (holders.length > 0 && !isOnlyRead) return false;
      // A container fails as it looks for its next value's adapter.
      const { open: parent, nextStep: step } = call.output;
      const passedOver = writingRegistrationAbove(cls, gson);
      return report.written(
        placeOf(call.adapter.onlyReads ? call : { ...call, parent, step }),
        { cls, passedOver, isOnlyRead },
        { exception },
      );
    },
  }),
  message({ cause: { cls, passedOver, isOnlyRead }, exception }) {
    const name = code(cls.simpleName);
    if (passedOver)
      return `${passedOver.title} is passed over: Gson picks the adapter by the value's own class, ${name}, which is closed to it`;
    if (isOnlyRead)
      return `${name} has only a deserializer, so Gson tries to write its fields, and the JDK lets it look inside no such class`;
    if (cls.name === 'java.lang.Class') return `Gson refuses to write a ${name}`;
    return exception?.message.includes('() accessible')
      ? `Before 2.9.0, Gson opens the constructor of ${name} even to write one, and the JDK does not let it`
      : `Gson has no adapter for ${name}, and the JDK lets it look inside no such class`;
  },
  fixes({ cause: { cls, passedOver, isOnlyRead } }) {
    if (passedOver) return [registerForSubclasses(passedOver.target.raw)];
    if (isOnlyRead) return [serializerFix(cls)];
    return [
      ...asTextFixes(cls),
      candidate(`Write each ${code(cls.simpleName)} in ISO 8601`, (draft) => {
        const name = required(isTimeClass(cls) && cls).simpleName;
        const comment = `Reads and writes a ${name} in ISO 8601.`;
        const recipe = oneLiner(`${name}Adapter`, comment, `${name}.parse(reader.nextString())`, 'value.toString()');
        registerAdapters(draft, [{ recipe, cls }]);
      }),
    ];
  },
};

/** It leaves the reading to the user's deserializer. */
function serializerFix(cls: JClass): Candidate {
  return candidate(`Add a serializer that writes each ${code(cls.simpleName)} in ISO 8601`, (draft) => {
    draft.concerns(required(isTimeClass(cls) && cls));
    configureGson(draft, ({ editor }) => {
      const type = `JsonSerializer<${cls.simpleName}>`;
      const serializer = editor.isJava
        ? `(${type}) (time, timeType, timeContext) -> new JsonPrimitive(time.toString())`
        : `${type} { time, _, _ -> JsonPrimitive(time.toString()) }`;
      return `registerTypeAdapter(${editor.classObject(cls.simpleName)}, ${serializer})`;
    });
  });
}
