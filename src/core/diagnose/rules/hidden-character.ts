import { codePointName } from '../../stream/fault-words.ts';
import { isDecimal } from '../decimal.ts';
import { byFactory } from '../edit/adapters.ts';
import { isDateClass, isNumberClass } from '../fit.ts';
import { theseValues, typeName } from '../phrases.ts';
import type { Rule } from '../rule.ts';
import { spaceFixes, spaceMessage, type SpaceMismatch, spaceMismatchIn } from './narrow-space.ts';
import { onRefusedText, rewriting } from './shared/rewriting.ts';

const ODD_SPACES = '[\\u00a0\\u2007\\u2009\\u202f]';
const INVISIBLE = '[\\u200b\\u200e\\u200f\\u2060\\ufeff]';
const AT_ENDS = '^\\s+|\\s+$';
const HIDDEN = new RegExp(`${ODD_SPACES}|${INVISIBLE}|^\\s|\\s$`);

const PLAIN_SPACES = rewriting('PlainSpaces', 'Reads text without the characters that cannot be seen.', [
  [ODD_SPACES, ' '],
  [INVISIBLE, ''],
  [AT_ENDS, ''],
]);

/** Text that looks right is refused for a character that cannot be seen. The cause is that character, or more of it. */
export const hiddenCharacter: Rule<string | SpaceMismatch> = {
  id: 'hidden-character',
  harm: 'sure',
  detect: (report) =>
    onRefusedText(report, (text, cls, _exception, visit) => {
      const mismatch = spaceMismatchIn(visit);
      if (mismatch?.isNarrow) return { cause: mismatch };
      const [hidden] = HIDDEN.exec(text) ?? [];
      if (!hidden || text.trim() === '' || cls.origin !== 'library') return false;
      const bare = text.replace(new RegExp(INVISIBLE, 'g'), '').trim();
      const isToBlame = isNumberClass(cls)
        ? isDecimal(bare)
        : isDateClass(cls)
          ? hidden > ' '
          : cls.name === 'java.util.UUID';
      return isToBlame && { cause: hidden };
    }),
  message(finding) {
    const { cause } = finding;
    if (typeof cause !== 'string') return spaceMessage(finding, cause);
    return `${theseValues(finding)}, with the hard-to-see character ${codePointName(cause)}, which ${typeName(finding)} does not take`;
  },
  fixes: (finding) =>
    typeof finding.cause === 'string'
      ? byFactory('Clean the text of hidden characters', PLAIN_SPACES, finding.target)
      : spaceFixes(finding, finding.cause),
};
