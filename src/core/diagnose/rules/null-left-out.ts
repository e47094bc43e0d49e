import { JsonObject } from '../../gson/tree/element.ts';
import { attach, ownField } from '../edit/adapters.ts';
import { candidate } from '../edit/candidate.ts';
import { builderFix } from '../edit/gson.ts';
import { code } from '../phrases.ts';
import type { Rule } from '../rule.ts';
import { writingRecipe } from './shared/writing.ts';

const KEEP_NULLS = writingRecipe(
  'KeepNulls',
  'Writes the nulls inside a value, whatever the Gson does with others.',
  [
    'boolean before = writer.getSerializeNulls();',
    'writer.setSerializeNulls(before || value != null);',
    'plain.write(writer, value);',
    'writer.setSerializeNulls(before);',
  ],
  [
    'val before = writer.serializeNulls',
    'writer.serializeNulls = before || value != null',
    'plain.write(writer, value)',
    'writer.serializeNulls = before',
  ],
);

/** A member that is null is not written, although the input has it or code has put it in a map or a tree. */
export const nullLeftOut: Rule<string> = {
  id: 'null-left-out',
  when: 'writing',
  adds: true,
  harm: 'possible',
  leadsNotes: true,
  detect: (report) => ({
    written({ written, outer, given, origin, value }) {
      if (!written.isDropped || !outer || (value ?? null) !== null) return false;
      const wasSent = given?.token === 'NULL';
      // To a class, null and absent are the same. To a map they are not.
      const isNote = !(wasSent && outer.isMap && origin.isEcho);
      const isInTree = !written.by || written.by.value instanceof JsonObject;
      return (wasSent || outer.isMap || isInTree) && report.written(outer, String(written.step), { isNote });
    },
  }),
  message: ({ cause }) =>
    `The member ${code(cause)} is null, so Gson leaves it out: a reader cannot tell it from one that was never sent`,
  fixes: ({ target }) => [
    candidate('Write the nulls inside this field', (draft) => attach(draft, ownField(target), KEEP_NULLS)),
    builderFix('serializeNulls()', `Write every null, with ${code('serializeNulls()')}`),
  ],
};
