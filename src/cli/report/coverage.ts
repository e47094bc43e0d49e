import { countOf, formatCount } from '../../core/common/words.ts';
import { remarksOn } from '../../core/compare/coverage/remarks.ts';
import type { CoverageReport, ListedResponse } from '../../core/compare/responses/report.ts';
import { REASONS } from '../../core/compare/responses/response.ts';
import { printable } from '../../core/gson/show/dump.ts';
import { placeOf } from '../../core/jvm/unknown.ts';
import { groundsLines } from './phrases.ts';

const MOST_UNREAD_SHOWN = 50;
const STATUS_WIDTH = 10;

const responsesOf = (count: number): string => countOf(count, 'response');
const section = (title: string, lines: readonly string[]): string[] =>
  lines.length > 0 ? ['', title, ...lines.map((line) => `  ${line}`)] : [];

export function responseLine({ name, status, type, cause }: ListedResponse): string {
  return printable(`${status.padEnd(STATUS_WIDTH)}${name}${type ? `  as ${type}` : ''}${cause ? `: ${cause}` : ''}`);
}

export function coverageAsText(report: CoverageReport): string {
  const { documents, types, fields, unread, leftOut, failures, problems } = report;
  const total = (groups: readonly { count: number }[]): number => groups.reduce((sum, { count }) => sum + count, 0);
  const named = ({ count, examples }: { count: number; examples: readonly string[] }): string =>
    examples.join(', ') + (count > examples.length ? ', …' : '');
  const summary = [
    `${responsesOf(documents)} bound`,
    ...(failures.length > 0 ? [`of which ${formatCount(total(failures))} failed`] : []),
    ...(leftOut.length > 0 ? [`${formatCount(total(leftOut))} left out`] : []),
  ];
  const fieldRows = fields.map((counts) => {
    const remarks = [
      ...remarksOn(counts, formatCount).map(({ text }) => text),
      ...(counts.byValue ? ['by value'] : []),
    ];
    return [
      counts.field,
      formatCount(counts.set),
      formatCount(counts.null),
      formatCount(counts.absent),
      remarks.join('; '),
    ];
  });
  const isMixed = new Set(types.map(({ type }) => type)).size > 1;
  const unreadRows = unread
    .slice(0, MOST_UNREAD_SHOWN)
    .map(({ path, count, type }) => [path, formatCount(count), isMixed ? `in ${type}` : '']);
  const hidden = unread.length - unreadRows.length;
  return [
    ...groundsLines(report),
    summary.join(', '),
    ...table(types.map(({ type, route, count }) => [type, formatCount(count), route ?? ''])).map((line) => `  ${line}`),
    ...section('Fields', fields.length > 0 ? table([['', 'set', 'null', 'absent', ''], ...fieldRows]) : []),
    ...section('Unread members', [
      ...table(unreadRows),
      ...(hidden > 0 ? [`and ${hidden} more; --json lists them all`] : []),
    ]),
    ...section(
      'Left out',
      leftOut.flatMap((group) => [
        `${formatCount(group.count)} ${REASONS[group.reason]}: ${named(group)}`,
        `  the first: ${group.detail}`,
      ]),
    ),
    ...section(
      'Failures',
      failures.flatMap((group) => [
        `${responsesOf(group.count)} as ${group.type}: ${named(group)}`,
        `  ${group.path ?? (group.code ? placeOf(group.code) : '$')}: ${group.message}`,
      ]),
    ),
    ...section(
      'Problems',
      problems?.flatMap(({ effect, pathPattern, type, responses, message, example }) => [
        `${effect} ${pathPattern} of ${type}, in ${responsesOf(responses)}`,
        `  ${example.response}: ${message}`,
      ]) ?? [],
    ),
  ]
    .map((line) => printable(line))
    .join('\n');
}

/** The first and the last column are text, and those between are numbers. */
function table(rows: readonly (readonly string[])[]): string[] {
  const widths =
    rows.at(0)?.map((_, column) => rows.reduce((most, row) => Math.max(most, row[column].length), 0)) ?? [];
  const padded = (cell: string, column: number): string =>
    column === 0 || column === widths.length - 1 ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  return rows.map((row) => row.map(padded).join('  ').trimEnd());
}
