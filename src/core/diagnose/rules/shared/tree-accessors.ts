// Fixes to code that takes values out of a tree, with `getAsInt` and its like.
import type { CodeNode, Span } from '../../../code/code-node.ts';
import type { CodeRange } from '../../../jvm/refusal.ts';
import { type Candidate, candidate, required } from '../../edit/candidate.ts';
import type { Draft } from '../../edit/draft.ts';
import { receiverText, type SourceEditor } from '../../edit/source-editor.ts';

export const SCALARS = [
  'Int',
  'Long',
  'Double',
  'Float',
  'Short',
  'Byte',
  'Boolean',
  'String',
  'BigDecimal',
  'BigInteger',
];
const KINDS = [...SCALARS, 'JsonArray', 'JsonObject'];

/** A call of `getAsInt()`, or Kotlin's `asInt`. */
export interface Accessor {
  readonly node: CodeNode;
  /** The expression that it is called on. */
  readonly element: string;
  readonly kind: string;
}

/** In the order in which they run. */
function accessorsIn({ root }: SourceEditor, span: Span, kinds: readonly string[]): Accessor[] {
  const nodes = root.descendants(span).sort((a, b) => a.to - b.to);
  return nodes.flatMap((node) => {
    const kind = kinds.find((each) => node.is('call', `getAs${each}`) || node.is('access', `as${each}`));
    const receiver = node.part('receiver');
    if (!kind || !receiver) return [];
    const text = receiverText(node);
    return { node, kind, element: text.endsWith('!!') ? text.slice(0, -2) : text };
  });
}

export type AccessorEdit = (editor: SourceEditor, accessor: Accessor) => string;

/** How many of a statement's calls are tried, one at a time. */
const MOST_TRIED = 6;

/** Edits one call of the statement, those that name the member first; failing that, all in the block that give scalars. */
export function editAccessors(
  title: string,
  at: CodeRange,
  memberName: string,
  edit: AccessorEdit,
  kinds = KINDS,
): Candidate[] {
  const apply = (draft: Draft, choose: (editor: SourceEditor) => Accessor[]): void => {
    const editor = draft.editor(at.file);
    for (const each of choose(editor)) editor.replace(each.node, edit(editor, each));
  };
  const namesMember = ({ node }: Accessor): number => Number(node.words().includes(`"${memberName}"`));
  const inStatement = (editor: SourceEditor): Accessor[] =>
    accessorsIn(editor, at, kinds).sort((a, b) => namesMember(b) - namesMember(a));
  const inBlock = (editor: SourceEditor): Accessor[] =>
    accessorsIn(editor, editor.root.nodeAt(at).closest('block', 'switch', 'class') ?? at, kinds).filter(({ kind }) =>
      SCALARS.includes(kind),
    );
  const single = Array.from({ length: MOST_TRIED }, (_, index) =>
    candidate(title, (draft) => apply(draft, (editor) => [required(inStatement(editor).at(index))])),
  );
  return [...single, candidate(title, (draft) => apply(draft, inBlock))];
}

export const asKind = (editor: SourceEditor, { element }: Accessor, kind: string): string =>
  editor.isJava ? `${element}.getAs${kind}()` : `${element}.as${kind}`;
