import type { CodeNode } from '../../code/code-node.ts';
import { cached } from '../../common/lazy.ts';
import { JsonArray, JsonObject } from '../../gson/tree/element.ts';
import { JsonPrimitive } from '../../gson/tree/primitive.ts';
import type { CodeRange } from '../../jvm/refusal.ts';
import { type Candidate, candidateAt, required } from '../edit/candidate.ts';
import { isSafeCall, receiverText } from '../edit/source-editor.ts';
import { findingsOf } from '../finding.ts';
import { code, theseValues } from '../phrases.ts';
import type { Rule } from '../rule.ts';
import type { Subject } from '../subject.ts';
import { memberNameOf } from './shared/evidence.ts';

/** Code that calls one of these treats the text as JSON, or takes the quotes off itself. */
const KNOWS_OF_QUOTES =
  'fromJson parse parseString parseReader jsonValue replace replaceAll substring removeSurrounding removePrefix drop trim'.split(
    ' ',
  );

const isToString = (node: CodeNode): boolean => node.is('call', 'toString') && node.part('receiver') !== undefined;

/** The user's code calls `toString()` on a string in a tree, and gets it with its quotation marks. */
export const quotesKept: Rule = {
  id: 'quotes-kept',
  harm: 'sure',
  detect(report, { subject, findings }) {
    const areUnaware = new Map<CodeRange, boolean>();
    /** A statement that also prints whole objects or arrays wants JSON. */
    const wantJson = new Set<CodeRange>();
    return {
      printed(element, at) {
        if (element instanceof JsonObject || element instanceof JsonArray) wantJson.add(at);
        const isText = element instanceof JsonPrimitive && element.token === 'STRING';
        if (isText && cached(areUnaware, at, () => isUnaware(at, subject))) report.inTree(element, at);
      },
      finished() {
        for (const finding of findingsOf(quotesKept, findings))
          finding.isNote = finding.target.code !== undefined && wantJson.has(finding.target.code);
      },
    };
  },
  message: (finding) =>
    `${theseValues(finding)}, and ${code('toString()')} gives it as JSON, with its quotation marks. ${code('getAsString()')} gives the text`,
  fixes(finding) {
    const at = required(finding.target.code);
    const fixOf = (isChosen: (call: CodeNode) => boolean): Candidate =>
      candidateAt(`Call ${code('getAsString()')} in place of ${code('toString()')}`, at, (editor, node) => {
        for (const call of node.descendants(at).filter(isToString).filter(isChosen)) {
          const dot = isSafeCall(call) ? '?.' : '.';
          editor.replace(call, receiverText(call) + dot + (editor.isJava ? 'getAsString()' : 'asString'));
        }
      });
    return [fixOf(() => true), fixOf((call) => call.words().includes(`"${memberNameOf(finding)}"`))];
  },
};

function isUnaware(at: CodeRange, subject: Subject): boolean {
  const statement = subject.nodeAt(at);
  const calls = statement?.descendants(at).filter(isToString) ?? [];
  return calls.some((call) => {
    if (call.ancestors().some((each) => each.is('jump') && each.token('throw'))) return false;
    // The text may go through a variable first.
    const name = call.parent?.is('variable') ? call.parent.name : undefined;
    const later = name ? (call.closest('block')?.descendants() ?? []).filter((node) => node.is('name', name)) : [];
    return ![call, ...later].some(
      ({ parent }) => parent?.is('call', ...KNOWS_OF_QUOTES) && (parent.name !== 'trim' || parent.part('argument')),
    );
  });
}
