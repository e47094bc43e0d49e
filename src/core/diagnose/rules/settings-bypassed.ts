import type { CodeRange } from '../../jvm/refusal.ts';
import { candidateAt, required } from '../edit/candidate.ts';
import { receiverText } from '../edit/source-editor.ts';
import { code } from '../phrases.ts';
import type { Rule } from '../rule.ts';
import { codeAt } from '../subject.ts';

/** `TypeAdapter.toJson` makes a writer of its own, which keeps the nulls that its Gson leaves out. */
export const settingsBypassed: Rule<CodeRange> = {
  id: 'settings-bypassed',
  when: 'writing',
  harm: 'possible',
  leadsNotes: true,
  detect: (report, { subject }) => ({
    written(writing) {
      const { token, isDropped, parent, output } = writing.written;
      if (token !== 'NULL' || isDropped || parent?.reflected?.gson.options.writesNulls !== false) return false;
      for (let call = writing.written.by; call; call = call.caller) if (call.adapter.code) return false;
      const at = output.code;
      return (
        at !== undefined && codeAt(subject, at).includes('toJson') && report.written(writing, at, { isNote: true })
      );
    },
  }),
  message: () =>
    `A null is written although this Gson leaves them out: an adapter's own ${code('toJson')} takes none of its Gson's settings`,
  fixes: ({ cause }) => [
    candidateAt(`Write with the Gson's ${code('toJson')}`, cause, (editor, node) => {
      const call = required(node.calls('toJson').at(0));
      const lookUp = required(call.part('receiver'));
      const type = required(lookUp.is('call', 'getAdapter') && lookUp.part('argument'));
      editor.replace(lookUp, receiverText(lookUp));
      editor.insertAfter(required(call.part('argument')), `, ${type.text}`);
    }),
  ],
};
