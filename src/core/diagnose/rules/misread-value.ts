import type { CodeRange } from '../../jvm/refusal.ts';
import { type Candidate, candidateAt } from '../edit/candidate.ts';
import type { Finding } from '../finding.ts';
import { syntaxFaultOf } from '../observe/recovery.ts';
import { code } from '../phrases.ts';
import type { Rule } from '../rule.ts';
import { readerName } from './code-threw.ts';
import { isTextAtFault } from './not-json.ts';
import { nullSafeFix } from './shared/registrations.ts';

/** An adapter of the user's consumes too little or too much. */
export const misreadValue: Rule<{ message: string; missingCall: string | undefined }> = {
  id: 'misread-value',
  harm: 'sure',
  detect(report, inspection) {
    let finding: Finding | undefined;
    return {
      misread({ message, code }, visit) {
        const isStillOpen = visit.call.reader.tokens.depth > visit.startDepth;
        const closer = visit.token === 'BEGIN_ARRAY' ? 'endArray' : 'endObject';
        const missingCall = isStillOpen ? closer : visit.hasConsumed ? undefined : 'skipValue';
        finding = report.count(visit.pattern, { ...visit.target, code }, visit.sample, { message, missingCall });
      },
      ended(exception) {
        if (!finding || !exception || (syntaxFaultOf(exception) && isTextAtFault(inspection))) return false;
        finding.exception = exception;
        return true;
      },
    };
  },
  message: ({ cause }) => cause.message,
  fixes: ({ target, tally, cause: { missingCall } }) => [
    ...(tally.samples[0].token === 'NULL' ? [nullSafeFix(target)] : []),
    ...(target.code && missingCall ? [missingCallFix(target.code, missingCall)] : []),
  ],
};

/** For an adapter that returns at `at` too early. */
function missingCallFix(at: CodeRange, method: string): Candidate {
  return candidateAt(`Call ${code(`${method}()`)} before returning`, at, (editor, node) => {
    editor.addStatementBefore(node, `${readerName(editor, node)}.${method}()`);
  });
}
