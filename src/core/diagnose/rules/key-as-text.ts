import { writeWith } from '../../gson/adapter.ts';
import type { Gson } from '../../gson/gson.ts';
import { GsonWriter, writeToString } from '../../gson/io/writer.ts';
import { serializedNames } from '../../gson/reflection/naming.ts';
import { shapeOf } from '../../gson/show/shape.ts';
import { JNumber } from '../../jvm/boxes.ts';
import type { JClass } from '../../jvm/class.ts';
import { JEnum } from '../../jvm/enum.ts';
import { JObject, type JRef } from '../../jvm/object.ts';
import { quietly } from '../../run/failure.ts';
import { JsonReader } from '../../stream/json-reader.ts';
import { textSource } from '../../stream/memory-source.ts';
import { builderFix } from '../edit/gson.ts';
import type { Writing } from '../observe/writing.ts';
import { code } from '../phrases.ts';
import type { Rule } from '../rule.ts';

/** What `toString` gives by default, and for a record, a data class or Lombok. */
const OBJECT_TEXT = /^[\w.$]+(@[0-9a-f]+$|[([{]\w+=)/;

/** A map's key is written by its `toString`, and not by its adapter. */
export const keyAsText: Rule<{ text: string; proper?: string; isEnum?: boolean }> = {
  id: 'key-as-text',
  when: 'writing',
  reshapes: true,
  harm: 'sure',
  detect(report) {
    const undecided = new Map<JClass, { writing: Writing; key: JObject; text: string }>();
    return {
      written(writing) {
        const key = firstKeyOf(writing);
        if (!(key instanceof JObject) || key instanceof JNumber) return false;
        const text = String(writing.written.parts.at(0)?.step);
        if (key.cls.origin === 'source' && !(key instanceof JEnum) && OBJECT_TEXT.test(text))
          return report.written(writing, { text });
        const proper = key instanceof JEnum && text === key.name ? serializedNameOf(key) : undefined;
        if (proper !== undefined && proper !== text) return report.written(writing, { text, proper, isEnum: true });
        if (!undecided.has(key.cls)) undecided.set(key.cls, { writing, key, text });
        return false;
      },
      // Not sooner, since the program would notice that its adapter is run.
      finished() {
        for (const { writing, key, text } of undecided.values()) {
          const proper = textByAdapter(key, writing.written.calls.at(-1)?.adapter.resolution?.gson);
          if (proper !== undefined && proper !== text) report.written(writing, { text, proper });
        }
      },
    };
  },
  message: ({ cause: { text, proper, isEnum } }) =>
    `The map's keys are written by ${code('toString()')}, as ${code(text)}, ${
      proper === undefined
        ? 'which cannot be read back'
        : `and not by their ${isEnum ? 'serialized names' : 'adapter'}, as ${code(proper)}`
    }`,
  fixes: () => [builderFix('enableComplexMapKeySerialization()')],
};

function serializedNameOf(key: JEnum): string | undefined {
  const constant = [...key.cls.ancestors].flatMap(({ fields }) => fields).find(({ name }) => name === key.name);
  return constant && serializedNames(constant)?.at(0);
}

/** Undefined unless that is a string or a number. Gson reads an enum's `toString` too, so there only the user's adapter counts. */
function textByAdapter(key: JObject, gson: Gson | undefined): string | undefined {
  return quietly(() => {
    const adapter = gson?.adapterForClass(key.cls);
    if (!adapter || (key instanceof JEnum && !adapter.code)) return undefined;
    const reader = new JsonReader(textSource(writeToString((sink) => writeWith(adapter, new GsonWriter(sink), key))));
    return ['STRING', 'NUMBER'].includes(reader.peek()) ? reader.nextString() : undefined;
  });
}

/** A map of the user's own making is not looked into, since that would run its code. */
function firstKeyOf({ isMap, value, written }: Writing): JRef {
  if (!isMap || written.token !== 'BEGIN_OBJECT' || !(value instanceof JObject) || value.cls.origin === 'source')
    return null;
  const shape = shapeOf(value);
  const [entry] = shape.kind === 'map' ? shape.entries : [];
  return entry?.[0] ?? null;
}
