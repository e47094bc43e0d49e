// What the Debug layout adds to the code: how often each line ran, the step's line, and the values of its variables.
import { type Extension, RangeSet, type Text } from '@codemirror/state';
import {
  Decoration,
  EditorView,
  gutter,
  gutterLineClass,
  GutterMarker,
  hoverTooltip,
  WidgetType,
} from '@codemirror/view';
import { type RefObject, useEffect, useMemo } from 'react';
import { cut } from '../../../core/common/words.ts';
import type { TraceStep, Variable } from '../../../core/gson/observe/reports.ts';
import type { FileCoverage } from '../../../core/run/debug/line-counts.ts';
import { formatCount, formatCountBriefly } from '../../format.ts';
import { outputOf } from '../../model/jobs.ts';
import { usePartState } from '../../shared/workbench.ts';
import { scrollWithin } from '../../ui/editor/linked-range.ts';
import './step-marks.css';

/** A variable's value stands on the nearest line that names it, up to this far above the step's. */
const LINES_SEARCHED = 40;
const INLINE_CHARS = 36;
const UNTOLD = /^(JsonReader|JsonWriter|Json(Des|S)erializationContext)$/;
const NOTHING: Extension = [];

const element = (tag: string, className: string, textContent: string): HTMLElement =>
  Object.assign(document.createElement(tag), { className, textContent });

export function useStepMarks(file: string, view: RefObject<EditorView | null>): Extension {
  const isOn = usePartState('layout', ({ layout }) => layout === 'debug');
  const recording = usePartState('recording', (state) => (isOn ? outputOf(state) : undefined));
  const step = usePartState('trace', (state) => (isOn ? state.step : undefined));
  const coverage = recording?.coverage.find((each) => each.file === file);
  const isAtFault = step !== undefined && (step.threw === true || step.index === recording?.cause?.step);

  // An editor that has the focus does not follow the selection, but the keys for stepping work in it. A new run opens at
  // its failure's cause, which must not take the view from someone who is typing.
  const from = step?.code?.file === file && step.index !== recording?.cause?.step ? step.code.from : undefined;
  useEffect(() => {
    const editor = view.current;
    if (editor?.hasFocus && from !== undefined && from <= editor.state.doc.length)
      scrollWithin(editor, from, 'nearest');
  }, [from, view]);

  const counts = useMemo(() => (isOn ? lineCounts(coverage) : NOTHING), [isOn, coverage]);
  return useMemo(() => (step ? [counts, stepLine(step, file, isAtFault)] : counts), [counts, step, file, isAtFault]);
}

class CountMarker extends GutterMarker {
  readonly count: number;

  constructor(count: number) {
    super();
    this.count = count;
  }

  override eq(other: CountMarker): boolean {
    return other.count === this.count;
  }

  override toDOM(): HTMLElement {
    const short = formatCountBriefly(this.count);
    return Object.assign(element('span', '', `${short}×`), { title: `Times run: ${formatCount(this.count)}` });
  }
}

const unreachedMark = Decoration.mark({
  class: 'cm-unreached',
  attributes: { title: 'Never reached. The timeline switches between reading and writing' },
});

function lineCounts(coverage: FileCoverage | undefined): Extension {
  const counts = new Map(coverage?.counts);
  const marks = (doc: Text) =>
    (coverage?.unreached ?? []).flatMap(({ from, to }) =>
      from < to && to <= doc.length ? unreachedMark.range(from, to) : [],
    );
  return [
    gutter({
      class: 'cm-line-counts',
      lineMarker({ state }, { from }) {
        const count = counts.get(state.doc.lineAt(from).number);
        return count === undefined ? null : new CountMarker(count);
      },
    }),
    EditorView.decorations.compute(['doc'], ({ doc }) => Decoration.set(marks(doc), true)),
  ];
}

class InlineValues extends WidgetType {
  readonly text: string;

  constructor(variables: readonly Variable[]) {
    super();
    this.text = variables.map(({ name, text }) => `${name} = ${cut(text, INLINE_CHARS)}`).join('   ');
  }

  override eq(other: InlineValues): boolean {
    return other.text === this.text;
  }

  toDOM(): HTMLElement {
    const values = element('span', 'cm-inline-values', '');
    // As generated content it is no part of the editor's text, for a copy or for a screen reader.
    values.dataset.values = this.text;
    return values;
  }
}

const arrow = new (class extends GutterMarker {
  override elementClass = 'cm-step-arrow';
})();

function stepLine({ code, frames }: TraceStep, file: string, isAtFault: boolean): Extension {
  const frame = frames.find((each) => each.code?.file === file);
  const variables = frame?.variables ?? [];
  const lineStart = (doc: Text): number[] =>
    code?.file === file && code.line <= doc.lines ? [doc.line(code.line).from] : [];
  const line = Decoration.line({ class: isAtFault ? 'cm-step-line cm-at-fault' : 'cm-step-line' });
  return [
    gutterLineClass.compute(['doc'], ({ doc }) => RangeSet.of(lineStart(doc).map((start) => arrow.range(start)))),
    EditorView.decorations.compute(['doc'], ({ doc }) => {
      const values = [...variablesByLine(doc, frame?.code?.line ?? 0, variables)].map(([number, named]) =>
        Decoration.widget({ widget: new InlineValues(named), side: 1 }).range(doc.line(number).to),
      );
      return Decoration.set([...lineStart(doc).map((start) => line.range(start)), ...values], true);
    }),
    hoverTooltip(({ state }, at) => {
      const word = state.wordAt(at);
      const variable = word && variables.find(({ name }) => name === state.sliceDoc(word.from, word.to));
      if (!variable) return null;
      const dom = element('div', 'variable-tip mono', `${variable.type} ${variable.name} = ${variable.text}`);
      return { pos: word.from, end: word.to, above: true, create: () => ({ dom }) };
    }),
  ];
}

function variablesByLine(doc: Text, stepLine: number, variables: readonly Variable[]): Map<number, Variable[]> {
  const byLine = new Map<number, Variable[]>();
  // The reader and the writer have a pane of their own, and a context has nothing to show.
  const left = new Map(variables.filter(({ type }) => !UNTOLD.test(type)).map((each) => [each.name, each]));
  left.delete('this');
  for (let number = Math.min(stepLine, doc.lines); number > Math.max(0, stepLine - LINES_SEARCHED); number--) {
    const words =
      doc
        .line(number)
        .text.replace(/"(?:[^"\\]|\\.)*"|\/\/.*|\.\s*\w+/g, ' ')
        .match(/[\p{L}\p{N}_$]+/gu) ?? [];
    const named = [...new Set(words)].flatMap((word) => left.get(word) ?? []);
    for (const { name } of named) left.delete(name);
    if (named.length > 0) byLine.set(number, named);
  }
  return byLine;
}
