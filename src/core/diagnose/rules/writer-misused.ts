import type { CodeNode } from '../../code/code-node.ts';
import type { RefusedCall, WriteCall } from '../../gson/observe/output-recorder.ts';
import type { JavaException } from '../../jvm/exception.ts';
import type { CodeRange } from '../../jvm/refusal.ts';
import { plainWords } from '../../run/exceptions.ts';
import { type Candidate, candidate, candidateAt, required } from '../edit/candidate.ts';
import { nameOf } from '../edit/source-editor.ts';
import { code } from '../phrases.ts';
import type { Rule } from '../rule.ts';
import { writeMethodOf } from './shared/writing.ts';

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

export interface Misuse {
  /** What follows the name of whoever made the call. */
  readonly words: string;
  readonly fixes: Candidate[];
}

/** Why a `JsonWriter` has refused a call, and how to make it in the right way. @param call The adapter that made it, if any. */
export function misuseOf({ token, text, parent, step, code: at }: RefusedCall, call?: WriteCall): Misuse | undefined {
  const isInObject = parent?.token === 'BEGIN_OBJECT';
  const hasOpenedNothing = call !== undefined && parent === call.parent;
  if (token === 'NAME' && text === undefined)
    return { words: `passes null to ${code('name()')}`, fixes: [nullNameFix(at)] };
  if (token === 'NAME') {
    if (isInObject && !hasOpenedNothing) return { words: 'writes two names, and no value between them', fixes: [] };
    return {
      words: `writes a name without ${code('beginObject()')} first`,
      fixes: call ? [wrapFix(call, 'Object')] : [],
    };
  }
  if (token?.startsWith('END') || !isInObject || step !== undefined) return undefined;
  if (hasOpenedNothing)
    return {
      words: 'writes a second value for one name: several need an array or an object',
      fixes: [wrapFix(call, 'Array')],
    };
  return {
    words: `writes inside an object without ${code('name()')} first`,
    fixes: [nameFix(at), ...(call ? [partNamesFix(call)] : [])],
  };
}

/** That of the field or getter. */
function memberNameOf(expression: CodeNode | undefined): string {
  const name = required(expression && ['name', 'access', 'call'].includes(expression.kind) && expression.name);
  return name.startsWith('get') && name !== 'get' ? name[3].toLowerCase() + name.slice(4) : name;
}

const NAME_TITLE = `Call ${code('name()')} before the value`;

function nameFix(at: CodeRange | undefined): Candidate {
  return candidateAt(NAME_TITLE, at, (editor, node) => {
    const call = required(node.calls('value').at(0));
    editor.insertBefore(nameOf(call), `name(${editor.literal(memberNameOf(call.part('argument')))}).`);
  });
}

/** For the parts that are handed to other adapters. */
function partNamesFix(call: WriteCall): Candidate {
  return candidate(NAME_TITLE, (draft) => {
    const { editor, statements, writer } = writeMethodOf(draft, call);
    statements.forEach((statement, index) => {
      const [inner] = statement.calls('write', 'toJson');
      const [last] = index > 0 ? statements[index - 1].calls() : [];
      if (!inner || last?.name === 'name' || statement.calls('name').length > 0) return;
      const name = memberNameOf(inner.parts('argument').find(({ text }) => text !== writer));
      editor.addStatementBefore(statement, `${writer}.name(${editor.literal(name)})`);
    });
  });
}

/** A test for null at the start stays outside. */
function wrapFix(call: WriteCall, container: 'Array' | 'Object'): Candidate {
  return candidate(`Write them inside an ${container.toLowerCase()}`, (draft) => {
    const { editor, statements, writer } = writeMethodOf(draft, call);
    const writing = statements.filter((each) => each.calls('name', 'value', 'write', 'toJson').length > 0);
    editor.addStatementBefore(required(writing.at(0)), `${writer}.begin${container}()`);
    editor.addStatementAfter(required(writing.at(-1)), `${writer}.end${container}()`);
  });
}

function nullNameFix(at: CodeRange | undefined): Candidate {
  return candidateAt(`Write the name ${code('"null"')} for it, as Gson does for a map's key`, at, (editor, node) => {
    const names = node.calls('name').flatMap((call) => call.part('argument') ?? []);
    const name = required(names.find((each) => !each.is('string')));
    editor.replace(name, editor.isJava ? `String.valueOf(${name.text})` : `(${name.text}).toString()`);
  });
}
