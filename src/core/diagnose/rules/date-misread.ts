import { cached } from '../../common/lazy.ts';
import type { TypeAdapter } from '../../gson/adapter.ts';
import { instantText } from '../../gson/show/dump.ts';
import { JSimpleDateFormat } from '../../jdk/text/date-format.ts';
import { JDate, JSqlDate, JSqlTime } from '../../jdk/util/dates/date.ts';
import { defaultTimeZone } from '../../jdk/util/dates/time-zone.ts';
import { attempt } from '../../run/failure.ts';
import type { Visit } from '../observe/visit.ts';
import { code, listed, spelled } from '../phrases.ts';
import type { Rule } from '../rule.ts';
import type { Subject } from '../subject.ts';
import { literalsIn, patternFix } from './shared/date-patterns.ts';
import { dateFixes } from './shared/dates.ts';

const ISO = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d)?)(?:\.\d+)? ?(Z|[+-]\d\d:?\d\d)?)?$/;
const MINUTE_MS = 60_000;
const DAY_MS = 24 * 60 * MINUTE_MS;
const LARGEST_OFFSET_MS = 26 * 60 * MINUTE_MS;

/** Letters in a date pattern that look right and mean something else. */
const SLIPS: readonly { wrong: RegExp; right: (letters: string) => string; means: string; unless?: RegExp }[] = [
  { wrong: /Y+/, right: (letters) => letters.toLowerCase(), means: 'the year of the week', unless: /w/ },
  { wrong: /(?<=M.*)D+|D+(?=.*M)/, right: (letters) => letters.toLowerCase(), means: 'the day of the year' },
  {
    wrong: /(?<=[yYdD][-/.]?)m+(?=[-/.]?[yYdD])|^m+(?=[-/.][dD])/,
    right: (letters) => letters.toUpperCase(),
    means: 'minutes',
  },
  { wrong: /(?<=[Hh]:)M+/, right: (letters) => letters.toLowerCase(), means: 'the month' },
  { wrong: /(?<=[mM]:)SS(?!S)/, right: (letters) => letters.toLowerCase(), means: 'milliseconds' },
  { wrong: /h+/, right: (letters) => letters.toUpperCase(), means: 'an hour from 1 to 12', unless: /a/ },
];

interface Mended {
  readonly pattern: string;
  readonly mended: string;
  /** As "`YYYY` is the year of the week". */
  readonly reasons: readonly string[];
}

/** Undefined if the pattern has no slip. */
function mend(pattern: string): Mended | undefined {
  const letters = pattern.replace(/'[^']*'/g, (quoted) => "'".repeat(quoted.length));
  let mended = pattern;
  const reasons = SLIPS.flatMap(({ wrong, right, means, unless }) => {
    const match = unless?.test(letters) ? null : wrong.exec(letters);
    if (!match) return [];
    mended = mended.slice(0, match.index) + right(match[0]) + mended.slice(match.index + match[0].length);
    return `${code(match[0])} is ${means}`;
  });
  return reasons.length > 0 ? { pattern, mended, reasons } : undefined;
}

interface DateMisread {
  readonly became: string;
  readonly isZone: boolean;
  readonly slip: Mended | undefined;
}

/** A date is read without complaint, as another instant than was written. */
export const dateMisread: Rule<DateMisread> = {
  id: 'date-misread',
  harm: 'sure',
  doubtsPattern: true,
  detect(report, { subject }) {
    const slips = new Map<TypeAdapter, Mended[]>();
    return {
      value(visit, value) {
        const { text, token, call } = visit;
        if (token !== 'STRING' || !(value instanceof JDate) || text === undefined) return false;
        if (value instanceof JSqlDate || value instanceof JSqlTime) return false;
        const slip = cached(slips, call.adapter, () =>
          patternsOf(visit, subject).flatMap((each) => mend(each) ?? []),
        ).find(
          ({ pattern, mended }) =>
            timeBy(pattern, text) === value.time && (timeBy(mended, text) ?? value.time) !== value.time,
        );
        const misreading = misreadingOf(text, Number(value.time));
        const isZone = !slip && misreading === 'zone';
        // The user's own adapter may round or shift a date on purpose, so there it takes a known cause.
        if (!slip && (!misreading || (visit.runsUserCode && !isZone))) return false;
        return report.damage(visit, value, { became: instantText(value.time), isZone, slip });
      },
    };
  },
  message({ cause: { became, isZone, slip }, tally }) {
    const why = slip
      ? `In the date pattern ${code(slip.pattern)}, ${listed(slip.reasons)}`
      : 'The date format does not fit';
    return `${isZone ? 'The time zone is ignored' : why}: ${spelled(tally.samples[0])} becomes ${code(became)}`;
  },
  fixes(finding, examination) {
    const { slip } = finding.cause;
    return [...(slip ? [patternFix(slip.pattern, slip.mended)] : []), ...dateFixes(finding, examination)];
  },
};

/** Those that the adapter may go by. */
function patternsOf({ call: { adapter, site } }: Visit, subject: Subject): string[] {
  const own = subject.nodeAt(adapter.code);
  const texts = own
    ? literalsIn(own.closest('class') ?? own).map(({ text }) => text)
    : [site.resolution?.gson.options.datePattern ?? ''];
  return texts.filter((text) => /^([yYMdDHhmsSEaXZz]|[^A-Za-z']|'[^']*')+$/.test(text));
}

function timeBy(pattern: string, text: string): bigint | undefined {
  const parsed = attempt(() => new JSimpleDateFormat(pattern).parse(text));
  return 'value' in parsed ? parsed.value.time : undefined;
}

/**
 * How a text was misread as `epochMs`, if it was. Without a zone, it may be meant as local time or as UTC.
 * Fractions of a second that were dropped do not count.
 */
function misreadingOf(text: string, epochMs: number): 'zone' | 'other' | undefined {
  const [, day, time = '00:00', zone] = ISO.exec(text) ?? [];
  if (!day) return hasOtherYear(text, epochMs) ? 'other' : undefined;
  const wallMs = Date.parse(`${day}T${time}Z`);
  const meant = zone
    ? [Date.parse(`${day}T${time}${zone.replace(/(\d\d):?(\d\d)/, '$1:$2')}`)]
    : // A time that the clocks skipped goes by the offset before.
      [wallMs, ...[epochMs, epochMs - DAY_MS].map((ms) => wallMs - defaultTimeZone().offsetMs(ms))];
  const errors = meant.map((each) => Math.floor(epochMs / 1000) * 1000 - each);
  if (errors.includes(0)) return undefined;
  const isOffByAnOffset = errors[0] % (15 * MINUTE_MS) === 0 && Math.abs(errors[0]) <= LARGEST_OFFSET_MS;
  return zone && isOffByAnOffset && keepsClock(epochMs, wallMs) ? 'zone' : 'other';
}

/** Gson's date formats are lenient: month 25 is January two years on. The zone may account for a day. */
function hasOtherYear(text: string, epochMs: number): boolean {
  const years = text.match(/(?<![\d+])(?:19|20)\d\d(?!\d)/g);
  const isWritten = (ms: number): boolean => text.includes(String(new Date(ms).getUTCFullYear()));
  return years !== null && ![epochMs - DAY_MS, epochMs + DAY_MS].some(isWritten);
}

/** Whether the time of day was taken as it stands, in the default zone or in UTC. */
function keepsClock(epochMs: number, wallMs: number): boolean {
  return [0, defaultTimeZone().offsetMs(epochMs)].some((offsetMs) => Math.abs(epochMs + offsetMs - wallMs) < 1000);
}
