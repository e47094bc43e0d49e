import { createStore } from 'zustand/vanilla';
import type { Reformatted } from '../../../worker/reformat-file.ts';
import { formatBytes, formatPlace } from '../../format.ts';
import type { FirstParts } from '../first-parts.ts';
import { hasStopped } from '../jobs.ts';
import type { Input } from '../workspace.ts';
import { MAX_EDITABLE_BYTES, type OpenDocument } from './state.ts';

const MAX_FORMATTED_BYTES = 500_000_000;
const INDENT = 2;

const TOO_LARGE = `the result would be larger than ${formatBytes(MAX_FORMATTED_BYTES)}. Export, in Bind, writes a file of any size.`;

export type TextLayout = 'indented' | 'compact';

const FORMATTING_TITLES = { indented: 'Formatted', compact: 'Compacted' };

/** Lays the open JSON out anew, as an edit that can be taken back. Its state is why the last wish was refused. */
export function createFormatting({ services, json, jobs, edits, workspace, selection }: FirstParts) {
  const store = createStore<{ readonly refusal: string | undefined }>(() => ({ refusal: undefined }));
  const formatSlot = jobs.createSlot('reformatFile');
  const made = new WeakSet<Input>();
  let wanted: TextLayout = 'indented';

  const refuse = (reason: string): void =>
    store.setState({ refusal: `Not ${FORMATTING_TITLES[wanted].toLowerCase()}: ${reason}` });
  const dismiss = (): void => store.setState({ refusal: undefined });

  function layOut(layout: TextLayout): void {
    const { document } = json.getState();
    wanted = layout;
    dismiss();
    if (!document) return;
    if (document.damage) return refuse('only the start of the file could be opened.');
    if (layout === 'indented' && document.lines) return refuse('in JSON Lines, each document must stay on one line.');
    if (layout === 'indented' && document.blob.size > MAX_FORMATTED_BYTES) return refuse(TOO_LARGE);
    formatSlot.run({
      indent: layout === 'indented' ? INDENT : 0,
      newline: document.format.includes('CRLF') || document.text?.includes('\r\n') ? '\r\n' : '\n',
      maxTextBytes: document.text === undefined && document.blob.size <= MAX_EDITABLE_BYTES ? 0 : MAX_EDITABLE_BYTES,
      maxBytes: MAX_FORMATTED_BYTES,
    });
  }

  function take(result: Reformatted, document: OpenDocument): void {
    if (result.status === 'too-large') return refuse(TOO_LARGE);
    if (result.status === 'broken') {
      const { code, at } = result.fault;
      if (code === 'comment') return refuse('strict JSON has no comments. With Lenient on, they are kept.');
      return refuse(`the text is not JSON at ${formatPlace(at)}.`);
    }
    if (result.status === 'text' && result.text === document.text) return services.toast('It is laid out so already');
    const name = document.name?.replace(/\.gz$/i, '') ?? 'Pasted text';
    const input: Input =
      result.status === 'text'
        ? { kind: 'text', text: result.text }
        : { kind: 'file', file: new File([result.blob], name) };
    made.add(input);
    // The result is UTF-8 whatever the file was, and may no longer have the name that told of its lines.
    const { reading } = workspace.getState();
    const isReadAnew = reading.encoding !== undefined || (document.lines && !reading.lines);
    const change = isReadAnew && { reading: { lenient: reading.lenient, ...(document.lines && { lines: true }) } };
    edits.applyEdit(`${FORMATTING_TITLES[wanted]} the JSON. Only white space changed`, { input, ...change });
  }

  formatSlot.subscribe((state) => {
    if (state.status !== 'done' && !hasStopped(state)) return;
    const { document } = json.getState();
    formatSlot.run(undefined);
    if (state.status === 'failed') refuse(state.failure.message);
    else if (state.status === 'done' && document) take(state.output, document);
  });

  workspace.subscribe((now, before) => {
    if (now.input === before.input && now.reading === before.reading) return;
    dismiss();
    // The slot would run again on the new text, which nobody asked to have formatted.
    formatSlot.run(undefined);
    if (now.input !== before.input && (made.has(now.input) || made.has(before.input))) selection.select(undefined);
  });

  return { ...store, layOut, dismiss };
}
