import { isNameless } from '../../gson/reflection/exclusion.ts';
import { candidate, required } from '../edit/candidate.ts';
import { typeName } from '../phrases.ts';
import type { Rule } from '../rule.ts';

/** Gson reads a local or anonymous class as null. */
export const namelessClass: Rule = {
  id: 'nameless-class',
  harm: 'sure',
  leadsTo: 'java.lang.NullPointerException',
  detect: (report) => ({
    value(visit, value) {
      const cls = value === null && visit.token !== 'NULL' ? visit.builtInClass : undefined;
      return cls !== undefined && isNameless(cls) && report.damage(visit, value);
    },
  }),
  message: (finding) => `${typeName(finding)} is a local or anonymous class, which Gson reads as null`,
  fixes: ({ target }) => [
    candidate('Move the class out of the function', (draft) => {
      const { editor, node } = draft.declarationOf(required(target.type).erasure);
      // Its neighbours may be the types of its fields.
      const classes = required(node.is('class') && node.parent)
        .children()
        .filter((each) => each.is('class'));
      for (const each of classes) {
        const indent = editor.edits.spaceBefore(each);
        editor.replace(editor.edits.withSpace(each), '');
        editor.edits.appendAsItIs(indent === ' ' ? each.text : each.text.replaceAll(indent, '\n'));
      }
    }),
  ],
};
