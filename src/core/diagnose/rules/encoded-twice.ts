import type { CodeRange } from '../../jvm/refusal.ts';
import { candidateAt, required } from '../edit/candidate.ts';
import { receiverText } from '../edit/source-editor.ts';
import { code } from '../phrases.ts';
import type { Rule } from '../rule.ts';

const MOST_REMEMBERED = 100;

/** JSON that the run has written, or kept as text, is written again, as a string. The cause is the statement that wrote it first. */
export const encodedTwice: Rule<CodeRange | undefined> = {
  id: 'encoded-twice',
  when: 'writing',
  reshapes: true,
  harm: 'sure',
  leadsNotes: true,
  detect(report) {
    const documents = new Map<string | undefined, CodeRange | undefined>();
    return {
      written(writing) {
        const { token, text, output, parent } = writing.written;
        if (!parent && token?.startsWith('BEGIN') && output.text && documents.size < MOST_REMEMBERED)
          documents.set(output.text, output.code);
        const given = writing.given?.token;
        if (token !== 'STRING' || given === 'STRING') return false;
        const opener = given === 'BEGIN_OBJECT' ? '{' : given === 'BEGIN_ARRAY' && '[';
        if (!documents.has(text) && !(opener && writing.origin.isEcho && text?.startsWith(opener))) return false;
        // Some protocols do carry JSON in a string.
        const isNote = parent !== undefined && !given?.startsWith('BEGIN');
        return report.written(writing, documents.get(text), { isNote });
      },
    };
  },
  message: ({ cause }) =>
    `The value is JSON text already${cause ? `, from line ${cause.line}` : ''}, so it is written as a string full of backslashes`,
  fixes: ({ cause, target }) => [
    candidateAt('Pass a tree instead of text', cause, (editor, node) => {
      const call = required(node.calls('toJson', 'toString').at(-1));
      if (call.name === 'toJson') editor.renameCall(call, 'toJsonTree');
      else editor.replace(call, receiverText(call));
      const { parent } = call;
      if (parent?.is('call', 'addProperty')) editor.renameCall(parent, 'add');
      const type = parent?.is('variable') && (parent.part('type') ?? parent.parent?.part('type'));
      if (type) editor.replace(type, 'JsonElement');
    }),
    candidateAt(`Write it with ${code('jsonValue')}`, target.code, (editor, node) => {
      editor.renameCall(required((node.closest('class') ?? node).calls('value').at(-1)), 'jsonValue');
    }),
  ],
};
