import { type Extension, RangeSetBuilder } from '@codemirror/state';
import { Decoration, type DecorationSet, type EditorView } from '@codemirror/view';
import { colourOf, PIECE } from '../../shared/token-colours.ts';
import { decorationsInView } from '../../ui/editor/in-view.ts';

const PIECES = new RegExp(PIECE, 'g');

function colourLines({ state, viewportLineBlocks, visibleRanges }: EditorView): DecorationSet {
  const colours = new RangeSetBuilder<Decoration>();
  const end = visibleRanges.at(-1)?.to ?? 0;
  for (const { from: lineFrom } of viewportLineBlocks) {
    for (const { 0: piece, index } of state.doc.lineAt(lineFrom).text.matchAll(PIECES)) {
      const [from, to] = [lineFrom + index, lineFrom + index + piece.length];
      if (from > end) break;
      if (visibleRanges.some((range) => range.from < to && from < range.to))
        colours.add(from, to, Decoration.mark({ class: colourOf(piece) }));
    }
  }
  return colours.finish();
}

/** Colours the lines in view, each by itself. A parser would have to get there from the text's start, in long tasks. */
export const lineColours: Extension = decorationsInView(colourLines);
