import type { CodeNode } from '../../code/code-node.ts';
import { type CodeRange, Refusal } from '../../jvm/refusal.ts';
import type { Examination } from '../examine.ts';
import type { Draft } from './draft.ts';
import type { SourceEditor } from './source-editor.ts';

/** A fix that may or may not work. */
export interface Candidate {
  readonly title: string;
  /** @throws DoesNotApply */
  write(draft: Draft): void;
}

export const candidate = (title: string, write: Candidate['write']): Candidate => ({ title, write });

/** One that edits the node at a place in the code, such as a statement that threw. Without a place it does not apply. */
export function candidateAt(
  title: string,
  at: CodeRange | undefined,
  write: (editor: SourceEditor, node: CodeNode, draft: Draft) => void,
): Candidate {
  return candidate(title, (draft) => {
    const { editor, node } = draft.codeAt(required(at));
    write(editor, node, draft);
  });
}

/** Thrown while drafting a fix that does not fit the code. */
export class DoesNotApply extends Error {}

export function required<T>(value: T | undefined | false): T {
  if (value === undefined || value === false) throw new DoesNotApply();
  return value;
}

/** Writes inside the run. Undefined if the fix does not apply, or needs code that Peekson cannot run. */
export function ifItApplies<T>({ environment }: Examination, write: () => T): T | undefined {
  try {
    return environment.run(write);
  } catch (error) {
    if (error instanceof DoesNotApply || error instanceof Refusal) return undefined;
    throw error;
  }
}
