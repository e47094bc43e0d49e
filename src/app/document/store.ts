import { create } from 'zustand';
import type { Failure } from '../../worker/failure.ts';
import type { DocumentHandle } from '../../worker/job-messages.ts';
import { useWorkspace, type Workspace } from '../state/workspace.ts';

/** The open document. It is replaced, never changed, so its identity tells whether a result is current. */
export interface OpenDocument extends DocumentHandle {
  /** Stays the same through typing and changes of options; differs for each newly opened document. */
  readonly lineage: number;
  /** The file's name; undefined for pasted text. */
  readonly name: string | undefined;
  /** The whole text, if it is small enough to edit. */
  readonly text: string | undefined;
}

export interface DocumentState {
  /** Undefined while a file is being unpacked, and if it could not be opened. */
  readonly document: OpenDocument | undefined;
}

export const useDocument = create<DocumentState>(() => ({ document: undefined }));

function follow({ input, reading: { lenient, lines = false } }: Workspace): void {
  const content =
    input.kind === 'text'
      ? { blob: new Blob([input.text]), text: input.text, name: undefined }
      : { blob: input.file, text: undefined, name: input.file.name };
  useDocument.setState({ document: { ...content, lenient, lines, lineage: 0 } });
}

follow(useWorkspace.getState());
useWorkspace.subscribe((now, before) => {
  if (now.input !== before.input || now.reading !== before.reading) follow(now);
});

export function reportFileChanged(_failure: Failure): void {
  useDocument.setState({ document: undefined });
}
