// Edits to the places that name the type to bind: `fromJson` calls, type tokens and Retrofit methods.
import type { CodeNode } from '../../code/code-node.ts';
import { code } from '../phrases.ts';
import { type Candidate, candidate } from './candidate.ts';
import type { Draft } from './draft.ts';
import { type SourceEditor, writtenName } from './source-editor.ts';
import { isSpelled, rawName, withoutMark } from './type-nodes.ts';

const WRAPPERS = ['TypeToken', 'Call', 'Response', 'Single', 'Observable'];
const HTTP_METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'];

/**
 * Binds another type from now on.
 * @param access What leads from a value of the new type to one of the old, if anything does.
 */
export function setBoundType(draft: Draft, type: string, access: string): void {
  const { entry, setup, type: old } = draft.examination.subject;
  // Any call in a case that is no program belongs to an adapter.
  const hasCalls = draft.editsCalls && (entry === 'main' || setup === undefined);
  for (const editor of hasCalls ? draft.editorsWith(rawName(old)) : []) {
    const declared = editor.root.descendants().filter((node) => isResponseType(node) && isSpelled(node, old));
    for (const each of declared) editor.replace(withoutMark(each), type);
    const hasToken = declared.some(({ parent }) => parent?.is('type', 'TypeToken'));
    for (const call of editor.root.calls('fromJson')) retypeCall(editor, call, { old, type, access, hasToken });
  }
  if (entry !== 'main') draft.settings = { ...draft.settings, type };
}

function isResponseType({ role, parent }: CodeNode): boolean {
  if (role === 'typeArgument') return parent?.is('type', ...WRAPPERS) === true;
  return role === 'type' && parent?.parts('annotation').some((each) => each.is('annotation', ...HTTP_METHODS)) === true;
}

function retypeCall(
  editor: SourceEditor,
  call: CodeNode,
  { old, type, access, hasToken }: { old: string; type: string; access: string; hasToken: boolean },
): void {
  const given = call.parts('argument').at(-1);
  const literal = given?.is('classLiteral') ? given : undefined;
  if (!(literal ? isSpelled(literal.part('type'), rawName(old)) : hasToken)) return;
  if (literal) editor.replace(literal, type.includes('<') ? editor.typeObject(type) : editor.classObject(type));
  // Given a `Type`, the compiler can infer the result only from a variable that it is assigned to.
  if (!editor.isJava || access) editor.setTypeArgument(call, !literal || type.includes('<') ? type : undefined);
  if (access) return editor.insertAfter(call, access);
  const declared = call.closest('variable', 'block')?.part('type');
  if (declared && isSpelled(declared, old)) editor.replace(withoutMark(declared), type);
}

/** For `new TypeToken<List<T>>() {}` where a `Class<T>` is at hand. */
export function erasedTokenFix(): Candidate {
  return candidate(`Build the type with ${code('TypeToken.getParameterized')}`, (draft) => {
    for (const editor of draft.editorsWith('TypeToken')) {
      for (const token of editor.root.calls('TypeToken')) {
        const generic = token.part('type')?.part('typeArgument');
        const classes = generic?.parts('typeArgument').map((argument) => classVariableFor(argument, token)) ?? [];
        if (!generic || classes.length === 0 || classes.includes(undefined)) continue;
        editor.replace(
          token,
          `TypeToken.getParameterized(${[editor.classObject(generic.name), ...classes].join(', ')})`,
        );
      }
    }
  });
}

function classVariableFor(argument: CodeNode, place: CodeNode): string | undefined {
  const holdsClass = (node: CodeNode): boolean =>
    node.is('variable') && isSpelled(node.part('type'), `Class<${argument.text}>`);
  const variable = place
    .ancestors()
    .flatMap((scope) => scope.children())
    .find(holdsClass);
  return variable && writtenName(variable);
}
