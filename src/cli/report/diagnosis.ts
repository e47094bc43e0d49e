import { structuredPatch } from 'diff';
import type { SourceFile } from '../../core/code/front-end.ts';
import { countOf } from '../../core/common/words.ts';
import { type Change, type Diagnosis, hintsAtRename, type Problem } from '../../core/diagnose/problem.ts';
import { printable } from '../../core/gson/show/dump.ts';
import { readRange } from '../../core/stream/byte-source.ts';
import { MAX_EXPLAINED_BYTES } from '../../core/stream/limits.ts';
import { decodeText } from '../../core/stream/utf8.ts';
import type { Input } from '../io/input.ts';
import { causeLines, groundsLines, indented } from './phrases.ts';
import { type Position, positionsOf } from './positions.ts';

const MOST_NOTES_SHOWN = 5;
const MOST_JSON_LINES_SHOWN = 12;
const WIDEST_JSON_LINE = 160;
const MOST_EDITS = 2000;
const MAYBE_RENAMED = 'no sure problem, but members may have been renamed; compare with an earlier response to know';

export interface Report {
  readonly diagnosis: Diagnosis;
  readonly input: Input;
  readonly files: readonly SourceFile[];
}

/** With the place of its first occurrence in the JSON, if it has one. */
type PlacedProblem = Problem & Partial<Position>;

function placed({ diagnosis, input }: Report): { problems: PlacedProblem[]; notes: PlacedProblem[] } {
  const offsets = diagnosis.problems.map(({ samples }) => samples[0].bytes?.from ?? -1);
  const known = offsets.filter((offset) => offset >= 0);
  const positions = positionsOf(input.source, known);
  const all = diagnosis.problems.map((problem, index) => ({ ...problem, ...positions.get(offsets[index]) }));
  return {
    problems: all.filter(({ severity }) => severity !== 'note'),
    notes: all.filter(({ severity }) => severity === 'note'),
  };
}

export function reportAsJson(report: Report): string {
  return JSON.stringify({ ...report.diagnosis, ...placed(report) });
}

export function reportAsText(report: Report, showsEveryDiff: boolean): string {
  const { problems, notes } = placed(report);
  const { otherwise, refusal } = report.diagnosis;
  const hidden = notes.length - MOST_NOTES_SHOWN;
  const none = notes.some(hintsAtRename) ? MAYBE_RENAMED : 'no problems';
  const count = problems.length > 0 ? countOf(problems.length, 'problem') : none;
  const lines = [
    ...groundsLines(report.diagnosis),
    ...problems.flatMap((problem) => [...describe(problem, report, showsEveryDiff), '']),
    ...notes.slice(0, MOST_NOTES_SHOWN).map(({ pathPattern, message }) => `note ${pathPattern}: ${message}`),
    ...(hidden > 0 ? [`note: ${hidden} more; --json lists them all`] : []),
    ...otherwise.map(({ message }) => `note: ${message}`),
    refusal ? `${problems.length > 0 ? count : 'nothing found'} before the run was stopped` : count,
  ];
  return lines.map((line) => printable(line)).join('\n');
}

function describe(problem: PlacedProblem, report: Report, showsEveryDiff: boolean): string[] {
  const { effect, pathPattern, path, message, fixes, line, column } = problem;
  const details = [
    ...(line ? [`JSON: ${report.input.name}:${line}:${column}, ${path}`] : []),
    ...causeLines(problem),
    ...fixes.flatMap(({ title, change }, index) => [
      `fix ${index + 1}: ${title}`,
      ...(index === 0 || showsEveryDiff ? indented(changeLines(change, report)) : []),
    ]),
  ];
  return [
    `${effect} ${pathPattern}${problem.when === 'writing' ? ', when writing' : ''}: ${message}`,
    ...indented(details),
  ];
}

function changeLines(change: Change, { files, input }: Report): string[] {
  return [
    ...editLines(change, files),
    ...(change.input === undefined ? [] : jsonDiffLines(input, change.input)),
    ...(change.type ? [`bind with --type '${change.type}'`] : []),
    ...(change.entry ? [`bind with --entry ${change.entry}`] : []),
    ...(change.lines ? ['bind with --lines'] : []),
  ];
}

/** The diff of each file that a fix changes. */
export function editLines({ files: edited = [] }: Change, files: readonly SourceFile[]): string[] {
  return edited.flatMap(({ name, text }) =>
    diffLines(name, files.find((file) => file.name === name)?.text ?? '', text),
  );
}

function diffLines(name: string, before: string, after: string): string[] {
  const [old, changed] = [before, after].map((text) => `${text.trimEnd()}\n`);
  const patch = structuredPatch(name, name, old, changed, '', '', { context: 1, maxEditLength: MOST_EDITS });
  const hunks = patch?.hunks ?? [];
  return hunks.flatMap(({ oldStart, lines }) => [`@@ ${name}:${oldStart}`, ...lines.map((line) => line.trimEnd())]);
}

function jsonDiffLines({ name, source }: Input, text: string): string[] {
  const lines = diffLines(name, decodeText(readRange(source, { from: 0, to: MAX_EXPLAINED_BYTES })), text);
  const shown = lines.slice(0, MOST_JSON_LINES_SHOWN).map((line) => line.slice(0, WIDEST_JSON_LINE));
  const isWhole = lines.length > 0 && shown.join() === lines.join();
  return isWhole ? shown : [...shown, '--json gives the whole new text'];
}
