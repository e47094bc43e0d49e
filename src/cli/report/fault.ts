import { structuredPatch } from 'diff';
import { type ByteSource, readRange } from '../../core/stream/byte-source.ts';
import { explainInput, type ExplainOptions } from '../../core/stream/explain/explain-input.ts';
import type { Explanation, TextChange } from '../../core/stream/explain/explanation.ts';
import { faultBefore } from '../../core/stream/explain/trial-reading.ts';
import { type Fault, isShapeFault } from '../../core/stream/fault.ts';
import { MAX_EXPLAINED_BYTES, MAX_REPAIRED_BYTES } from '../../core/stream/limits.ts';
import { decodeText, firstCharacterStart, wholeCharactersLength } from '../../core/stream/utf8.ts';
import { escapeControls } from '../io/controls.ts';
import { printMessage } from '../io/output.ts';

const EXCERPT_BYTES = 48;
const DIFF_LINES = 8;
const DIFF_WIDTH = 96;
const DIFF_LEAD = 32;
const MAX_DIFF_EDITS = 400;

/** `FILE:line:column: message`, then the source around the place and what would help. */
export function faultReport(name: string, seen: ByteSource, options: ExplainOptions, reported: Fault): string {
  const { fault, explanation } = rootCause(seen, options, reported);
  return explainedReport(name, seen, fault, explanation);
}

export function explainedReport(name: string, seen: ByteSource, fault: Fault, explanation?: Explanation): string {
  return [
    `${name}:${fault.at.line}:${fault.at.column}: ${printable(explanation?.message ?? fault.message)}`,
    ...(explanation?.kind === 'binary' || fault.code === 'unreadable' ? [] : excerpt(seen, fault.at.byteOffset)),
    ...(explanation ? advice(seen, explanation) : []),
  ].join('\n');
}

export function malformedReport(
  name: string,
  seen: ByteSource,
  options: ExplainOptions,
  upTo: Fault,
): string | undefined {
  const fault = strictFaultUpTo(upTo, seen, options);
  return fault && faultReport(name, seen, options, fault);
}

/** A document that is one string holding JSON is valid, but hardly ever what its reader expects. */
export function noteEncodedJson(name: string, seen: ByteSource, options: ExplainOptions): void {
  const explanation = explainInput(seen, undefined, options);
  if (explanation) printMessage([`${name}: note: ${explanation.message}`, ...advice(seen, explanation)].join('\n'));
}

/** Gson reads leniently, so to it an HTML page is merely a string where an object should be. */
function rootCause(
  seen: ByteSource,
  options: ExplainOptions,
  fault: Fault,
): { fault: Fault; explanation?: Explanation } {
  if (fault.code === 'unreadable') return { fault };
  const earlier = strictFaultUpTo(fault, seen, options);
  if (earlier && (isShapeFault(fault) || earlier.at.byteOffset < fault.at.byteOffset)) {
    const explanation = explainInput(seen, earlier, { lines: options.lines });
    if (explanation?.kind !== 'malformed' && !explanation?.lenientHelps) return { fault: earlier, explanation };
  }
  return { fault, explanation: isShapeFault(fault) ? undefined : explainInput(seen, fault, options) };
}

/** Where the whole document is of the wrong kind, its first token may be just the start of a log's time stamp. */
function strictFaultUpTo(fault: Fault, seen: ByteSource, { lines }: ExplainOptions): Fault | undefined {
  const end = fault.at.byteOffset + (isShapeFault(fault) && fault.at.path === '$' ? EXCERPT_BYTES : 1);
  return end < MAX_EXPLAINED_BYTES ? faultBefore(end, seen, { lines }) : undefined;
}

function excerpt(seen: ByteSource, byteOffset: number): string[] {
  const behind = readRange(seen, { from: Math.max(0, byteOffset - EXCERPT_BYTES), to: byteOffset });
  const ahead = readRange(seen, { from: byteOffset, to: byteOffset + EXCERPT_BYTES });
  const textBehind = decodeText(behind, firstCharacterStart(behind));
  const before = printable(textBehind.slice(textBehind.lastIndexOf('\n') + 1).trimStart());
  const after = printable(decodeText(ahead, 0, wholeCharactersLength(ahead)).split(/\r?\n/, 1)[0]);
  return before + after === '' ? [] : [`  ${before}${after}`, `  ${' '.repeat([...before].length)}^`];
}

function advice(seen: ByteSource, { kind, lenientHelps, linesHelps, changes }: Explanation): string[] {
  return [
    ...(kind === 'wrong-encoding' ? ['Name the encoding, as in --encoding windows-1252.'] : []),
    ...(linesHelps ? ['Add --lines to read it as a sequence of documents.'] : []),
    ...(kind === 'not-json-lines' ? ['Add --no-lines to read it as one document.'] : []),
    ...(kind === 'bad-lines' ? ['Add --skip-bad-lines to go on past such lines.'] : []),
    ...(lenientHelps ? ['Add --lenient to read it as it is.'] : []),
    ...(changes.length > 0 ? offers(decodeText(readRange(seen, { from: 0, to: MAX_REPAIRED_BYTES })), changes) : []),
  ];
}

function offers(text: string, changes: readonly TextChange[]): string[] {
  return changes.flatMap((change, index) => {
    const lead = changes.length > 1 ? `Reading ${index + 1}` : 'This change would make it JSON';
    const caveat = change.caveat ? [`But ${printable(change.caveat)}`] : [];
    return [`${lead}: ${printable(change.title)}.`, ...caveat, ...changeAsDiff(text, change)];
  });
}

/** The first few changed lines, each cut down to where it differs. */
function changeAsDiff(text: string, change: TextChange): string[] {
  const [before, after] = [text, change.text].map(
    (side) =>
      `${side
        .replace(/^\ufeff/, '')
        .replaceAll('\r\n', '\n')
        .trimEnd()}\n`,
  );
  const patch = structuredPatch('', '', before, after, '', '', { context: 0, maxEditLength: MAX_DIFF_EDITS });
  const lines = (patch?.hunks ?? []).flatMap(({ oldStart, lines: changed }) => {
    const from = Math.max(0, firstDifference(changed) - DIFF_LEAD);
    return [`@@ line ${oldStart}`, ...changed.map((line) => `${line[0]} ${clipped(line.slice(1).trimEnd(), from)}`)];
  });
  const shown = lines.length > DIFF_LINES ? [...lines.slice(0, DIFF_LINES), '…'] : lines;
  return shown.map((line) => `  ${line}`);
}

function firstDifference(changedLines: readonly string[]): number {
  const [removed, added] = ['-', '+'].map((sign) => changedLines.find((line) => line.startsWith(sign))?.slice(1) ?? '');
  let index = 0;
  while (index < removed.length && removed[index] === added[index]) index++;
  return index;
}

function clipped(line: string, from: number): string {
  return (
    (from > 0 ? '…' : '') +
    printable(line.slice(from, from + DIFF_WIDTH)) +
    (line.length > from + DIFF_WIDTH ? '…' : '')
  );
}

/** For one line, whose width counts. Bytes that are not UTF-8, and what cannot be seen, show as `?`. */
function printable(text: string): string {
  return escapeControls(text.replace(/[\t\n]/g, ' ')).replace(/[\p{Cf}\p{Cs}\ufffd]/gu, '?');
}
