import type { CodeNode } from '../../../code/code-node.ts';
import { type Candidate, candidate } from '../../edit/candidate.ts';
import { code } from '../../phrases.ts';

const MONTH = /^(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)/i;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)/i;
const TIME = /(\d{1,2}):\d\d(:\d\d)?(?:([.,])(\d+))?( ?[AP]M)?( ?)(Z\b|[+-]\d\d:?\d\d\b|[A-Z]{3,4}\b)?/i;

/** The patterns that a date could be written in, the likeliest first; day and month may be either way round. */
function patternsFor(text: string): string[] {
  const time = TIME.exec(text);
  const [before, after] = time ? [text.slice(0, time.index), text.slice(time.index + time[0].length)] : [text, ''];
  const hasYearAfter = /^ ?\d{4}$/.test(after);
  if (after !== '' && !hasYearAfter) return [];
  const rest = (time ? timePattern(time) : '') + after.replace(/\d+/, 'yyyy');
  if (before === '') return time ? [rest] : [];
  return dayPatterns(before, hasYearAfter).map((day) => day + rest);
}

function timePattern([, hours, seconds, point, fraction, half, space, zone]: RegExpExecArray): string {
  const hour = (half ? 'h' : 'H').repeat(hours.length);
  const zoneLetters = !zone ? '' : /^(Z|.*:.*)$/.test(zone) ? 'XXX' : /\d/.test(zone) ? 'Z' : 'z';
  return `${hour}:mm${seconds ? ':ss' : ''}${fraction ? point + 'S'.repeat(fraction.length) : ''}${half?.replace(/[AP]M/i, 'a') ?? ''}${space}${zoneLetters}`;
}

function dayPatterns(text: string, hasYearElsewhere: boolean): string[] {
  if (/^\d{8}$/.test(text)) return ['yyyyMMdd'];
  if (/^\d{14}$/.test(text)) return ['yyyyMMddHHmmss'];
  const parts = text.match(/\d+|[A-Za-z]+|[ ,./-]+/g) ?? [];
  const numbers = parts.filter((part) => /^\d/.test(part));
  const hasMonthName = parts.some((part) => MONTH.test(part));
  const fields = hasMonthName ? (hasYearElsewhere ? ['d'] : ['dy', 'yd']) : ['yMd', 'dMy', 'Mdy', 'yM'];
  const fits = (order: string): boolean =>
    order.length === numbers.length &&
    numbers.every((digits, index) =>
      order[index] === 'y'
        ? digits.length === 4 || index > 0
        : digits.length <= 2 && Number(digits) <= (order[index] === 'M' ? 12 : 31),
    );
  if (parts.join('') !== text) return [];
  return fields.filter(fits).map((order) => {
    let next = 0;
    return parts.map((part) => (/^\d/.test(part) ? order[next++].repeat(part.length) : wordPattern(part))).join('');
  });
}

function wordPattern(word: string): string {
  const letter = MONTH.test(word) ? 'M' : WEEKDAY.test(word) ? 'E' : undefined;
  if (letter) return letter.repeat(word.length > 3 ? 4 : 3);
  return /^[A-Za-z]/.test(word) ? `'${word}'` : word;
}

/** Sets of patterns, each of which covers all the texts: single patterns if there are any, else one set of several. */
export function patternSetsFor(texts: readonly string[]): string[][] {
  const options = texts.map(patternsFor);
  if (options.length === 0 || options.some((patterns) => patterns.length === 0)) return [];
  const common = options[0].filter((pattern) => options.every((patterns) => patterns.includes(pattern)));
  if (common.length > 0) return common.map((pattern) => [pattern]);
  const chosen: string[] = [];
  for (const patterns of options.toSorted((a, b) => a.length - b.length)) {
    if (!patterns.some((pattern) => chosen.includes(pattern))) chosen.push(patterns[0]);
  }
  return [chosen];
}

/** The plain string literals in some code, with their texts. */
export function literalsIn(root: CodeNode): { node: CodeNode; text: string }[] {
  return root
    .descendants()
    .filter((node) => node.is('string'))
    .map((node) => ({ node, text: node.text.slice(1, -1) }))
    .filter(({ text }) => text !== '' && !['"', '\\', '$'].some((sign) => text.includes(sign)));
}

/** Changes the pattern where it is written. */
export function patternFix(pattern: string, better: string): Candidate {
  return candidate(`Change the date pattern to ${code(better)}`, (draft) => {
    for (const editor of draft.editorsAnywhereWith(`"${pattern}"`)) {
      for (const { node, text } of literalsIn(editor.root))
        if (text === pattern) editor.replace(node, editor.literal(better));
    }
  });
}
