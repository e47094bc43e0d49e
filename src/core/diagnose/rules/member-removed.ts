import type { JField } from '../../jvm/member.ts';
import { candidate } from '../edit/candidate.ts';
import { Tally } from '../finding.ts';
import { code } from '../phrases.ts';
import type { Rule } from '../rule.ts';
import { sampleJson } from '../sampled-json.ts';

/** An adapter takes a member out of the tree, as a rule the label of a subclass, and its field then gets nothing. */
export const memberRemoved: Rule<{ name: string; field: JField }> = {
  id: 'member-removed',
  harm: 'sure',
  leadsTo: 'java.lang.NullPointerException',
  detect: (report, { subject, usage }) => ({
    objects: (group) => ({
      conclude() {
        const unset = group.isRelayed ? group.unset.filter((field) => !group.defaulted.has(field)) : [];
        const [{ path, bytes }] = group.objects.samples;
        const json = unset.length > 0 ? sampleJson(subject.source, bytes) : undefined;
        for (const [name, { field }] of group.bound.read) {
          const member = json?.members.get(name);
          if (!member || member.token === 'NULL' || !unset.includes(field)) continue;
          const tally = Tally.of({ path: [...path, name], bytes });
          tally.count = group.objects.count;
          group.explained.add(field);
          group.inJson.add(field);
          report.member(group, name, { name, field }, { field, tally, isNote: usage.setsItself(field) });
        }
      },
    }),
  }),
  fieldsOf: ({ field }) => [field],
  message: ({ cause }) =>
    `The JSON has this member, but an adapter removes it before the object is bound, so the field ${code(cause.field.name)} gets nothing`,
  fixes: ({ cause: { name } }) => [
    candidate(`Leave ${code(name)} in the object`, (draft) => {
      for (const editor of draft.editorsAnywhereWith(name)) {
        for (const call of editor.root.calls('remove', 'of')) {
          const last = call.parts('argument').at(-1);
          if (last?.text !== editor.literal(name)) continue;
          if (call.name === 'remove') editor.renameCall(call, 'get');
          else if (call.part('receiver')?.simpleName === 'RuntimeTypeAdapterFactory')
            editor.insertAfter(last, ', true');
        }
      }
    }),
  ],
};
