import type { CodeNode } from '../../code/code-node.ts';
import type { GsonWriter } from '../../gson/io/writer.ts';
import { candidateAt, required } from '../edit/candidate.ts';
import type { Writing } from '../observe/writing.ts';
import { code } from '../phrases.ts';
import type { Rule } from '../rule.ts';

const MOST_WRITERS = 100;

/** The program ends while a buffer still holds what was written. */
export const neverFlushed: Rule = {
  id: 'never-flushed',
  when: 'writing',
  harm: 'sure',
  detect(report, { findings }) {
    const lastDocuments = new Map<GsonWriter, Writing>();
    return {
      written(writing) {
        const { writer } = writing.written.output;
        if (!writing.outer && writer.holdsText && (lastDocuments.size < MOST_WRITERS || lastDocuments.has(writer)))
          lastDocuments.set(writer, writing);
        return false;
      },
      ended(exception) {
        const hasFailed = exception ?? [...findings].some((finding) => finding.exception);
        const held = hasFailed ? undefined : [...lastDocuments].findLast(([writer]) => writer.holdsText?.());
        if (!held) return false;
        const { pattern, sample, target, written } = held[1];
        report.written({ pattern, sample, target: { ...target, code: written.output.lastCode } }, undefined);
        return false;
      },
    };
  },
  message: () =>
    `The end of the output, or all of it, stays in a buffer: Gson does not flush, and the code never calls ${code('flush()')} or ${code('close()')}`,
  fixes: ({ target }) => [
    candidateAt('Flush the writer', target.code, (editor, node) => {
      const given = node.calls('toJson').at(0)?.parts('argument');
      const writer = given ? required(given.at(-1)) : startOf(required(node.calls().at(0)));
      // Unlike `toJson`, `flush` throws a checked exception.
      const mayThrow = node.ancestors().some((scope) => (scope.is('method') ? throwsIo(scope) : scope.token('try')));
      required(writer.is('name') && (mayThrow || !editor.isJava));
      editor.addStatementAfter(node, `${writer.text}.flush()`);
    }),
  ],
};

function throwsIo(method: CodeNode): boolean {
  const clause = method.part('other')?.words() ?? [];
  return clause.some((word) => ['IOException', 'Exception', 'Throwable'].includes(word));
}

/** Of a chain of calls. */
function startOf(node: CodeNode): CodeNode {
  const receiver = node.part('receiver');
  return receiver ? startOf(receiver) : node;
}
