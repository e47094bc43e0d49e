import { announce, dismiss } from './notices.ts';
import { useWorkspace, type Workspace } from './workspace.ts';

type Change = Partial<Workspace>;

interface Edit {
  readonly title: string;
  readonly change: Change;
  readonly before: Change;
}

/** The edits that the page made at the user's request, such as fixes, and that can still be taken back. */
let edits: readonly Edit[] = [];

const keysOf = (change: Change): (keyof Workspace)[] => Object.keys(change) as (keyof Workspace)[];

function setEdits(newEdits: readonly Edit[]): void {
  edits = newEdits;
  const last = edits.at(-1);
  if (last) announce('edit', { tone: 'info', message: `${last.title}.`, action: { label: 'Undo', run: undoEdit } });
  else dismiss('edit');
}

/** Changes the workspace, and offers to take the change back. */
export function applyEdit(title: string, change: Change): void {
  const workspace = useWorkspace.getState();
  const before = Object.fromEntries(keysOf(change).map((key) => [key, workspace[key]]));
  setEdits([...edits, { title, change, before }]);
  useWorkspace.setState(change);
}

function undoEdit(): void {
  const before = edits.at(-1)?.before ?? {};
  setEdits(edits.slice(0, -1));
  useWorkspace.setState(before);
}

// Once the user has changed the same thing, taking the edit back would lose their change. The editor's own undo remains.
useWorkspace.subscribe((workspace) => {
  const expected: Change = Object.assign({}, ...edits.map((edit) => edit.change));
  if (keysOf(expected).some((key) => workspace[key] !== expected[key])) setEdits([]);
});
