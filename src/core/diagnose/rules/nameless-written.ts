import type { CodeNode } from '../../code/code-node.ts';
import { isNameless } from '../../gson/reflection/exclusion.ts';
import type { JClass } from '../../jvm/class.ts';
import { JObject } from '../../jvm/object.ts';
import { registerFactory } from '../edit/adapters.ts';
import { type Candidate, candidate, candidateAt, required } from '../edit/candidate.ts';
import type { Rule } from '../rule.ts';
import { namelessClass } from './nameless-class.ts';
import { writingRecipe } from './shared/writing.ts';

const AS_SUPERCLASS = writingRecipe(
  'AsSuperclass',
  'Writes an object of an anonymous class as one of the class that it extends.',
  ['gson.toJson(value, type.getRawType().getGenericSuperclass(), writer);'],
  ['gson.toJson(value, type.rawType.genericSuperclass, writer)'],
);

/** Gson writes an object of an anonymous or local class as null. */
export const namelessWritten: Rule<JClass> = {
  id: 'nameless-written',
  when: 'writing',
  reshapes: true,
  harm: 'sure',
  detect: (report) => ({
    written(writing) {
      const { value, written } = writing;
      if (written.token !== 'NULL' || !(value instanceof JObject) || !isNameless(value.cls)) return false;
      return !writing.author && report.written(writing, value.cls);
    },
  }),
  message: ({ cause: { nesting, at } }) =>
    `The value's class${at ? `, on line ${at.line},` : ''} is ${nesting}, and Gson writes null for such a class`,
  fixes(finding, examination) {
    const { cause: cls, target } = finding;
    if (cls.nesting === 'local') {
      const asRead = { ...finding, rule: namelessClass, cause: undefined, target: { ...target, type: cls } };
      return namelessClass.fixes?.(asRead, examination) ?? [];
    }
    const asSuperclass = candidate('Write anonymous classes as the class that they extend', (draft) => {
      required(cls.superclass?.superclass);
      registerFactory(draft, AS_SUPERCLASS, {
        name: () => 'anonymous class',
        passesIf: (language) =>
          language === 'java' ? '!type.getRawType().isAnonymousClass()' : '!type.rawType.isAnonymousClass',
      });
    });
    return [unbraceFix(cls), asSuperclass];
  },
};

/** A statement's code, without a leading `this.` and without its semicolon. */
function withoutThis({ text, source }: CodeNode): string {
  const tokens = source.tokenize(text);
  const kept = tokens.slice(tokens[0].text === 'this' ? 2 : 0, tokens.at(-1)?.text === ';' ? -1 : undefined);
  return text.slice(required(kept.at(0)).from, kept.at(-1)?.to);
}

/** Turns `new A() {{ x = 1; }}` into a variable and statements. */
function unbraceFix({ at }: JClass): Candidate {
  return candidateAt('Fill a plain object, without double braces', at, (editor, node) => {
    const creation = required([node, ...node.ancestors()].find((each) => each.is('call') && each.part('member')));
    const [member, ...others] = creation.parts('member');
    const block = required(editor.isJava && others.length === 0 && (member.is('block') ? member : undefined));
    const statement = required(creation.ancestors().find(({ role }) => role === 'statement'));
    const type = required(creation.part('type'));
    const variable = `new${type.simpleName}`;
    const made = creation.text.slice(0, required(creation.token('{')).from - creation.from).trimEnd();
    const steps = block.parts('statement').map((step) => `${variable}.${withoutThis(step)}`);
    const space = editor.edits.spaceBefore(statement);
    editor.addStatementBefore(statement, [`${type.text} ${variable} = ${made}`, ...steps].join(`;${space}`));
    editor.replace(creation, variable);
  });
}
