import { unicodeEscape } from '../../stream/escapes.ts';
import { builderFix } from '../edit/gson.ts';
import type { Pattern } from '../patterns.ts';
import { code } from '../phrases.ts';
import type { Rule } from '../rule.ts';

/** Gson escapes what has a meaning in HTML. One setting decides that for all strings, so only the first place is told. */
export const htmlEscaped: Rule<string> = {
  id: 'html-escaped',
  when: 'writing',
  harm: 'remote',
  leadsNotes: true,
  detect(report) {
    let first: Pattern | undefined;
    return {
      written(writing) {
        const { token, text = '', isHtmlSafe, output } = writing.written;
        const sign = token === 'STRING' && isHtmlSafe && output.text !== '' && /[<>&=']/.exec(text)?.[0];
        if (sign && (first ??= writing.pattern) === writing.pattern) report.written(writing, sign, { isNote: true });
        return false;
      },
    };
  },
  message: ({ cause }) =>
    `${code(cause)} is written as ${code(unicodeEscape(cause))}, since Gson escapes HTML. Any JSON parser reads the same string back`,
  fixes: () => [builderFix('disableHtmlEscaping()')],
};
