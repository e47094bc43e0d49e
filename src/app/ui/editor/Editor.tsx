import { defaultKeymap, history, historyField, historyKeymap } from '@codemirror/commands';
import { bracketMatching, indentOnInput } from '@codemirror/language';
import { Annotation, Compartment, EditorState, type Extension, type Text, type Transaction } from '@codemirror/state';
import { EditorView, keymap, lineNumbers, placeholder as showPlaceholder } from '@codemirror/view';
import { useEffect, useEffectEvent, useRef, type ReactNode, type RefObject } from 'react';
import { appearance } from './appearance.ts';
import { selectionOnFocus, takeInSelection } from './fresh-selection.ts';
import { linkedRange, markLinked, scrollsAlone, scrollTo, type CharRange } from './linked-range.ts';
import { measureAhead } from './measure-ahead.ts';
import { typeOverAll, wholeTextInput } from './whole-text-input.ts';

/** A place that the editor scrolls to. */
export interface Landing {
  readonly charOffset: number;
  readonly y: 'start' | 'center';
  readonly takesCursor?: boolean;
}

export interface EditorProps {
  readonly viewRef?: RefObject<EditorView | null>;
  readonly label: string;
  readonly text: string;
  /** Each `name` of an `owner` has its own undo history, which outlives the component. */
  readonly historyKey?: { readonly owner: object; readonly name: string };
  readonly placeholder?: string;
  /** Keep its identity between renders: a new value configures the editor again. */
  readonly extensions?: Extension;
  /** Marked, and scrolled to unless the editor has the focus. */
  readonly linked?: CharRange;
  /** Gone to whenever its identity changes. */
  readonly landing?: Landing;
  /** `replacedAll` tells new text from an edit of the old. */
  readonly onChange?: (text: string, replacedAll: boolean) => void;
  /** The user moved the cursor without changing the text. */
  readonly onCursor?: (range: CharRange) => void;
}

const fromProps = Annotation.define<true>();
const NO_EXTENSIONS: Extension = [];
const ownExtensions = new Compartment();
const BASICS = [
  appearance,
  bracketMatching(),
  history(),
  indentOnInput(),
  lineNumbers(),
  linkedRange,
  scrollsAlone,
  selectionOnFocus,
  wholeTextInput,
];

/** What an editor held when it last showed a text. */
type Memory = Pick<EditorState, 'doc' | 'selection'> & { readonly history: unknown };

const memories = new WeakMap<object, Map<string, Memory>>();

function remember(owner: object, name: string, state: EditorState): void {
  const memory = { doc: state.doc, selection: state.selection, history: state.field(historyField) };
  memories.set(owner, (memories.get(owner) ?? new Map<string, Memory>()).set(name, memory));
}

const texts = new WeakMap<Text, string>();

function textOf(doc: Text): string {
  if (!texts.has(doc)) texts.set(doc, doc.toString());
  return texts.get(doc)!;
}

/** Edits a text in an editor that is never shown, so that the engine has compiled what the user's edit will run. */
export function rehearseEdit(text: string, extensions: Extension): void {
  const view = new EditorView({ doc: text, extensions: [ownExtensions.of(extensions), BASICS] });
  typeOverAll(view, text);
  view.dispatch({ effects: ownExtensions.reconfigure([extensions]) });
  view.destroy();
}

export function Editor({ viewRef, ...props }: EditorProps): ReactNode {
  const { label, text, placeholder, extensions = NO_EXTENSIONS, linked, landing, onChange, onCursor } = props;
  const { owner, name = '' } = props.historyKey ?? {};
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const followed = useRef<Partial<Pick<EditorProps, 'text' | 'linked' | 'landing'>>>({});

  // It reports before the editor draws, so that a worker can take up the new text meanwhile.
  const report = useEffectEvent((transaction: Transaction, editor: EditorView) => {
    if (transaction.annotation(fromProps)) return;
    if (transaction.docChanged) onChange?.(textOf(transaction.newDoc), replacesAll(transaction));
    else if (transaction.selection) onCursor?.(transaction.selection.main);
    // Newly pasted text is read from its start, though the cursor is at its end.
    if (replacesAll(transaction) && transaction.isUserEvent('input.paste')) {
      queueMicrotask(() => editor.dispatch({ effects: EditorView.scrollIntoView(0) }));
    }
  });

  const createState = useEffectEvent(() => {
    const memory = owner && memories.get(owner)?.get(name);
    return EditorState.create({
      doc: memory?.doc ?? text,
      selection: memory?.selection,
      extensions: [
        memory ? historyField.init(() => memory.history) : [],
        ownExtensions.of(extensions),
        // A carriage return stays in the text, so that offsets in the editor are offsets in what the user gave.
        EditorState.lineSeparator.of('\n'),
        EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
        keymap.of([...defaultKeymap, ...historyKeymap]),
        placeholder ? showPlaceholder(placeholder) : [],
        BASICS,
      ],
    });
  });

  useEffect(() => {
    // Made in its place, it would have its lines laid out in this task.
    const created = new EditorView({
      state: createState(),
      dispatchTransactions(transactions, editor) {
        for (const transaction of transactions) report(transaction, editor);
        editor.update(transactions);
      },
    });
    host.current!.append(created.dom);
    view.current = created;
    if (viewRef) viewRef.current = created;
    followed.current = {};
    measureAhead(created);
    return () => created.destroy();
  }, [viewRef]);

  const shownKey = useRef({ owner, name });
  const followKey = useEffectEvent(() => {
    const before = shownKey.current;
    shownKey.current = { owner, name };
    // The same text under another name has only been renamed.
    if (before.owner === owner && (before.name === name || textOf(view.current!.state.doc) === text)) return;
    view.current!.setState(createState());
    followed.current = { ...followed.current, text: undefined };
  });

  useEffect(() => {
    followKey();
    const shown = view.current!;
    return () => owner && remember(owner, name, shown.state);
  }, [owner, name]);

  // Each transaction draws the lines in view, so there is one for all that has changed, and none without need.
  useEffect(() => {
    function follow(): void {
      const editor = view.current!;
      const shown = textOf(editor.state.doc);
      const before = followed.current;
      followed.current = { text, linked, landing };
      // A deferred render's effect may run after the next key. Its text is then old, and must not undo that key.
      const wanted = text === before.text ? shown : text;
      const place = landing === before.landing ? undefined : landing;
      const isRelinked = linked !== before.linked;
      const isConfigured = ownExtensions.get(editor.state) === extensions;
      if (shown === wanted && isConfigured && !isRelinked && !place) return;
      takeInSelection(editor);
      const { hasFocus, viewport } = editor;
      const range = linked && { from: Math.min(linked.from, wanted.length), to: Math.min(linked.to, wanted.length) };
      const target = isRelinked && !hasFocus ? range : undefined;
      const isFar = target && (target.from < viewport.from || target.from > viewport.to);
      // As when it is made, it is filled out of its place.
      const isFilled = shown === '' && wanted !== '' && !hasFocus;
      if (isFilled) editor.dom.remove();
      editor.dispatch({
        changes: shown === wanted ? [] : difference(shown, wanted),
        effects: [
          isConfigured ? [] : ownExtensions.reconfigure(extensions),
          isRelinked ? markLinked(range) : [],
          target ? scrollTo(target, isFar ? 'center' : 'nearest') : [],
          place ? EditorView.scrollIntoView(place.charOffset, { y: place.y, yMargin: 0 }) : [],
        ].flat(),
        annotations: fromProps.of(true),
      });
      if (isFilled) host.current!.append(editor.dom);
      if (place?.takesCursor) editor.dispatch({ selection: { anchor: place.charOffset } });
      const centre = place ? place.y === 'center' && place.charOffset : isFar && target.from;
      if (!hasFocus) measureAhead(editor, centre || undefined);
    }
    if (text !== '' || view.current!.hasFocus) return follow();
    // What empties an editor from outside, such as opening a file, has drawn much else in this task.
    const timer = setTimeout(follow);
    return () => clearTimeout(timer);
  }, [text, extensions, linked, landing, owner, name]);

  return <div ref={host} style={{ flex: 1, minHeight: 0 }} />;
}

function replacesAll({ changes, startState }: Transaction): boolean {
  let all = false;
  changes.iterChangedRanges((from, to) => (all ||= from === 0 && to === startState.doc.length));
  return all;
}

/** One change that keeps the common start and end, and with them the cursor and the scroll position. */
function difference(before: string, after: string): { from: number; to: number; insert: string } {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && before[start] === after[start]) start++;
  let end = 0;
  while (end < shorter - start && before.at(-1 - end) === after.at(-1 - end)) end++;
  return { from: start, to: before.length - end, insert: after.slice(start, after.length - end) };
}
