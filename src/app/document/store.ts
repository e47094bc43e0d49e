import { create } from 'zustand';
import type { Failure } from '../../worker/failure.ts';
import type { DocumentHandle } from '../../worker/job-messages.ts';

/** Text up to this size is edited in place; anything larger gets a read-only window. */
export const MAX_EDITABLE_BYTES = 3 * 1024 * 1024;

/** Who brought the document. The user's first own one clears an example's untouched path and code. */
export type DocumentOrigin = 'example' | 'user';

/** The open document. It is replaced, never changed, so its identity tells whether a result is current. */
export interface OpenDocument extends DocumentHandle {
  /** Stays the same through typing and changes of options; differs for each newly opened document. */
  readonly lineage: number;
  /** The file's name; undefined for pasted text. */
  readonly name: string | undefined;
  /** The whole text, if it is small enough to edit. */
  readonly text: string | undefined;
  readonly origin: DocumentOrigin;
}

export interface OpenOptions {
  readonly name?: string;
  readonly origin?: DocumentOrigin;
  readonly lenient?: boolean;
  /** Left out, the page sees for itself. */
  readonly lines?: boolean;
}

export interface DocumentState {
  /** Undefined while a file is being unpacked, and if it could not be opened. */
  readonly document: OpenDocument | undefined;
  readonly refusal: string | undefined;
  /** True once the first rows are on the screen. Heavy code waits for it. */
  readonly hasShownTokens: boolean;
}

export const useDocument = create<DocumentState>(() => ({
  document: undefined,
  refusal: undefined,
  hasShownTokens: false,
}));

let lineage = 0;

function show(blob: Blob, text: string | undefined, options: OpenOptions): void {
  const { name, origin = 'user', lenient = false, lines = false } = options;
  useDocument.setState({ document: { blob, text, name, origin, lenient, lines, lineage }, refusal: undefined });
}

export function openText(text: string, options: OpenOptions = {}): void {
  lineage++;
  const blob = new Blob([text]);
  show(blob, blob.size <= MAX_EDITABLE_BYTES ? text : undefined, options);
}

export async function openFile(file: File, options: OpenOptions = {}): Promise<void> {
  const opened = ++lineage;
  const text = file.size <= MAX_EDITABLE_BYTES ? await file.text() : undefined;
  if (opened === lineage) show(file, text, { name: file.name, ...options });
}

/** Opens a download. Settles when it is open or was overtaken; rejects if the stream fails. */
export async function openStream(
  stream: ReadableStream<Uint8Array>,
  options: OpenOptions & { readonly name: string; readonly byteLength?: number },
): Promise<void> {
  await openFile(new File([await new Response(stream).blob()], options.name), options);
}

export function refuseFolder(name: string): void {
  useDocument.setState({ refusal: `“${name}” is a folder. Drop one of the files in it.` });
}

export function setReading(options: { readonly lenient?: boolean; readonly lines?: boolean }): void {
  useDocument.setState(({ document }) => ({ document: document && { ...document, ...options } }));
}

export function reportFileChanged(failure: Failure): void {
  useDocument.setState({ document: undefined, refusal: failure.message });
}
