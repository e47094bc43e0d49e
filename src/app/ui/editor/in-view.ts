import type { Extension } from '@codemirror/state';
import { ViewPlugin, type DecorationSet, type EditorView, type ViewUpdate } from '@codemirror/view';

/** Decorations for only the lines in view, made again whenever those change. */
export const decorationsInView = (decorate: (view: EditorView) => DecorationSet): Extension =>
  ViewPlugin.define(
    (view) => ({
      decorations: decorate(view),
      update({ docChanged, viewportChanged }: ViewUpdate) {
        if (docChanged || viewportChanged) this.decorations = decorate(view);
      },
    }),
    { decorations: (plugin) => plugin.decorations },
  );
