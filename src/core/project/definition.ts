// Where a name in the user's code is declared.
import type { CodeNode } from '../code/code-node.ts';
import type { CompilationUnit } from '../code/front-end.ts';
import type { Ir } from '../code/ir/nodes.ts';
import { essenceOf } from '../code/ir/walk.ts';
import { lineAt, propertyOfAccessor } from '../code/text.ts';
import { unqualified } from '../common/words.ts';
import { type CodeRange, unlessRefused } from '../jvm/refusal.ts';
import { calleeOf, isCall } from './bodies.ts';
import type { Project } from './project.ts';

/** Undefined if there is no name at that place, or it is a library's. Call it inside the run's environment. */
export function definitionAt({ bodies }: Project, unit: CompilationUnit, charOffset: number): CodeRange | undefined {
  const { text, name: file } = unit;
  const lineStart = text.lastIndexOf('\n', charOffset - 1) + 1;
  const [before] = /[\w$.]*$/.exec(text.slice(lineStart, charOffset)) ?? [''];
  const [after] = /^[\w$]*/.exec(text.slice(charOffset)) ?? [''];
  const dotted = before + after;
  const word = unqualified(dotted);
  const qualifier = dotted.split('.').at(-2);
  if (word === '') return undefined;
  const to = charOffset + after.length;
  const innermost = unit.syntax().nodeAt({ from: to - word.length, to });
  const around = [innermost, ...innermost.ancestors()];

  const asVariable = (): CodeRange | undefined => {
    if (dotted !== word || /^\s*\(/.test(text.slice(to))) return undefined;
    const declared = around
      .flatMap(variablesOf)
      .find((each) => each.name === word && (each.from < to || each.parent?.kind === 'class'));
    const from = declared && (declared.token(word) ?? declared).from;
    return from === undefined ? undefined : { file, from, to: from + word.length, line: lineAt(text, from) };
  };
  const asMember = (): CodeRange | undefined => {
    const uses = bodies
      .matching(new RegExp(word.replaceAll('$', '\\$')), (each) => each === unit)
      .flatMap((body) => body.nodes.map((node) => ({ target: memberNamed(word, node), body, node })))
      .flatMap(({ target, body, node }) => {
        const place = target && body.placeOf(node);
        return place && place.from < to && to <= place.to
          ? [{ target, length: place.to - place.from, isMeant: receiverNameOf(node) === qualifier }]
          : [];
      });
    return uses.sort((one, other) => one.length - other.length || Number(other.isMeant) - Number(one.isMeant)).at(0)
      ?.target;
  };
  const asClass = (): CodeRange | undefined => {
    const outers = around.filter(({ kind }) => kind === 'class').map(({ name }) => name);
    const spellings = [...outers.map((_, index) => [...outers.slice(index).reverse(), dotted].join('.')), dotted];
    return spellings.flatMap((spelling) => unlessRefused(() => unit.resolveType(spelling).erasure.at) ?? []).at(0);
  };
  return asVariable() ?? asMember() ?? asClass();
}

function variablesOf(scope: CodeNode): CodeNode[] {
  return scope
    .children()
    .flatMap((child) => (child.kind === 'variables' ? variablesOf(child) : child.kind === 'variable' ? child : []));
}

/** A field's node has only its statement's place, which may name several fields alike. */
function receiverNameOf(node: Ir): string | undefined {
  if (node.kind !== 'field' && node.kind !== 'setField') return undefined;
  if (!node.receiver) return node.field.owner.simpleName;
  const receiver = essenceOf(node.receiver);
  return receiver.kind === 'local' ? receiver.local.name : receiver.kind === 'field' ? receiver.field.name : undefined;
}

/** Kotlin reaches a property through its accessors. */
function memberNamed(word: string, node: Ir): CodeRange | undefined {
  if (node.kind === 'field' || node.kind === 'setField') return node.field.name === word ? node.field.at : undefined;
  if (!isCall(node)) return undefined;
  const { name, at, owner } = calleeOf(node);
  if (name === word) return at;
  return propertyOfAccessor(name) === word ? (owner.fields.find((field) => field.name === word)?.at ?? at) : undefined;
}
