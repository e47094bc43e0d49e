import { BOOLEAN, unboxedClass } from '../../jvm/primitives.ts';
import type { CodeRange } from '../../jvm/refusal.ts';
import { type Candidate, required } from '../edit/candidate.ts';
import { code, theseValues } from '../phrases.ts';
import type { Rule } from '../rule.ts';
import { memberNameOf, textsOf } from './shared/evidence.ts';
import { flagFixes } from './shared/flags.ts';
import { registrationFixes } from './shared/registrations.ts';
import { type AccessorEdit, asKind, editAccessors } from './shared/tree-accessors.ts';

/** Gson reads every string but `true` as false, and for these that is what was meant. */
const meansFalse = (text: string): boolean => /^(false|f|no?|off|0|)$/i.test(text);

/** A string such as `"Y"` or `"1"` becomes false. */
export const falseFromText: Rule = {
  id: 'false-from-text',
  harm: 'sure',
  detect: (report) => ({
    value(visit, value) {
      const text = value === false ? visit.scalar : undefined;
      if (text === undefined || meansFalse(text) || !visit.builtInClass) return false;
      return unboxedClass(visit.builtInClass) === BOOLEAN && report.damage(visit, value);
    },
    converted(element, value, code) {
      if (value === false && !meansFalse(element.asString())) report.inTree(element, code);
    },
  }),
  message: (finding) => `${theseValues(finding)}, which becomes false: of all strings, only ${code('"true"')} is true`,
  fixes(finding, examination) {
    const { target } = finding;
    if (!target.type) return flagAccessorFixes(required(target.code), memberNameOf(finding), textsOf(finding));
    return [...registrationFixes(target, examination), ...flagFixes(finding)];
  },
};

/** For the values that `getAsBoolean` took for false. */
function flagAccessorFixes(at: CodeRange, name: string, texts: readonly string[]): Candidate[] {
  const edit: AccessorEdit = (editor, accessor) => {
    const words = ['true', ...texts].map((text) => editor.literal(text)).join(', ');
    return `${editor.isJava ? 'Arrays.asList' : 'listOf'}(${words}).contains(${asKind(editor, accessor, 'String')})`;
  };
  return editAccessors(`Take ${texts.map(code).join(', ')} for true`, at, name, edit, ['Boolean']);
}
