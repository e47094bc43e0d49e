import { EditorView } from '@codemirror/view';

/** Asks the browser, since the editor hears of a new selection only a moment later. */
export function isAllSelected(view: EditorView): boolean {
  const selection = getSelection();
  if (!selection?.rangeCount) return false;
  const { startContainer, startOffset, endContainer, endOffset } = selection.getRangeAt(0);
  const { length } = view.state.doc;
  const { from, to } = view.state.selection.main;
  return (
    to - from === length ||
    (view.posAtDOM(startContainer, startOffset) === 0 && view.posAtDOM(endContainer, endOffset) === length)
  );
}

export function typeOverAll(view: EditorView, text: string): void {
  const changes = { from: 0, to: view.state.doc.length, insert: text };
  view.dispatch({ changes, selection: { anchor: text.length }, userEvent: 'input' });
}

/**
 * Text that is entered over all of the old text replaces it exactly. Left alone, the editor would work out the change
 * from what it has drawn, and take it for a small edit wherever the old and the new text start alike.
 */
export const wholeTextInput = EditorView.domEventHandlers({
  beforeinput({ inputType, data }, view) {
    if (inputType !== 'insertText' || !data || view.state.readOnly || !isAllSelected(view)) return false;
    typeOverAll(view, data);
    return true;
  },
});
