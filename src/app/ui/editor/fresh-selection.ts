import type { EditorView } from '@codemirror/view';

/**
 * Call it before a change that the user did not make. The browser announces a new selection only in a later task, and
 * an editor that is redrawn before then puts the old one back.
 */
export function takeInSelection(view: EditorView): void {
  if (view.hasFocus) document.dispatchEvent(new Event('selectionchange'));
}
