import type { RefusedCall } from '../../gson/observe/output-recorder.ts';
import type { JavaException } from '../../jvm/exception.ts';
import { plainWords } from '../../run/exceptions.ts';
import { type Candidate, candidateAt, required } from '../edit/candidate.ts';
import type { Rule } from '../rule.ts';
import { misuseOf } from './shared/misuse.ts';

const isSecondDocument = (exception: JavaException | undefined): boolean =>
  exception?.message.includes('only one top-level value') === true;

/** Outside any adapter, code makes a call that its `JsonWriter` refuses. */
export const writerMisused: Rule<RefusedCall> = {
  id: 'writer-misused',
  when: 'writing',
  harm: 'sure',
  detect: (report) => ({
    writerRefused: (exception, refused, place) => report.written(place, refused, { exception }),
  }),
  message({ cause, exception }) {
    if (isSecondDocument(exception)) return 'The code starts a second document, and a strict writer takes only one';
    const misuse = misuseOf(cause);
    return misuse
      ? `The code ${misuse.words}`
      : `The writer refuses the call: ${plainWords(exception as JavaException)}`;
  },
  fixes: ({ cause, exception }) => (isSecondDocument(exception) ? [lenientFix(cause)] : (misuseOf(cause)?.fixes ?? [])),
};

function lenientFix({ code: at }: RefusedCall): Candidate {
  return candidateAt('Make the writer lenient, so that it writes one document after another', at, (editor, node) => {
    const declarations = node.ancestors().flatMap((scope) => scope.parts('statement'));
    const made = declarations.flatMap((statement) =>
      [statement, ...statement.children()]
        .filter((each) => each.is('variable') && each.part('value')?.is('call', 'JsonWriter'))
        .map(({ name }) => ({ statement, name })),
    );
    const { statement, name } = required(made.at(0));
    editor.addStatementAfter(statement, editor.isJava ? `${name}.setLenient(true)` : `${name}.isLenient = true`);
  });
}
