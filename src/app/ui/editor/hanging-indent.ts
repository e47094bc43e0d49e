import { countColumn, type Extension, type Range } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';
import { decorationsInView } from './in-view.ts';

const EXTRA_COLUMNS = 4;
const MAX_COLUMNS = 24;

function hangLines({ state, viewportLineBlocks }: EditorView): DecorationSet {
  const lines: Range<Decoration>[] = viewportLineBlocks.flatMap(({ from }) => {
    const { text } = state.doc.lineAt(from);
    const indent = text.search(/\S/);
    if (indent < 0) return [];
    const columns = Math.min(countColumn(text, state.tabSize, indent) + EXTRA_COLUMNS, MAX_COLUMNS);
    // In a narrow pane, most of the width stays for the text.
    const hang = `min(${columns}ch, 30cqw)`;
    const style = `padding-left: calc(6px + ${hang}); text-indent: calc(-1 * ${hang})`;
    return Decoration.line({ attributes: { style } }).range(from);
  });
  return Decoration.set(lines);
}

/** Wraps long lines. The rest of one hangs below its start, so that it does not look like a line of its own. */
export const hangingIndent: Extension = [EditorView.lineWrapping, decorationsInView(hangLines)];
