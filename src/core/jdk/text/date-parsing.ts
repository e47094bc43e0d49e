import { JavaException } from '../../jvm/exception.ts';
import { withAsciiDigits } from '../math/digits.ts';
import { doubleToInt, longToInt } from '../../jvm/primitives.ts';
import { Field } from '../util/dates/calendar-fields.ts';
import { calendarAt, type JCalendar } from '../util/dates/calendar.ts';
import { mod, MS_PER_MINUTE } from '../util/dates/civil.ts';
import {
  compilePattern,
  type DateWords,
  isNumeric,
  LETTER_FIELDS,
  type PatternField,
  type PatternPart,
} from './date-pattern.ts';
import { requireEnglishZoneNames } from '../util/dates/locale-data.ts';
import { defaultTimeZone, timeZone } from '../util/dates/time-zone.ts';
import { allZoneNames, type ZoneNames, zoneNamesById } from '../util/dates/zone-names.ts';

export interface DateSyntax {
  readonly pattern: string;
  readonly locale: string;
  readonly words: DateWords;
  /** Takes the result. A zone's name in the text changes its zone for good, as on the JVM. */
  readonly calendar: JCalendar;
  /** Two-digit years fall in the hundred years from this instant. */
  readonly centuryStart: bigint;
}

/** What the text says of one calendar field. Without a value it takes back what was said before. */
interface Finding {
  readonly field: number | 'weekYear';
  readonly value: number | undefined;
  /** Of a two-digit year: whether both the first and the last year of the hundred end so. */
  readonly fitsBothEnds?: boolean;
}

/** The end of one piece of the text and what it says; without `findings`, the place where it stopped fitting. */
interface Piece {
  readonly end: number;
  readonly findings?: readonly Finding[];
}

/** Where a field stands: its blanks begin at `start`, and its own text at `from`. */
interface Place {
  readonly syntax: DateSyntax;
  readonly text: string;
  readonly start: number;
  readonly from: number;
}

/** A number in a date may have a sign and an exponent, and even be NaN. */
const NUMBER = /NaN|(-?\p{Nd}+)(?:E(-?\p{Nd}+))?/uy;
const BLANKS = /[ \t]*/y;
/** The letters that count hours from 1, with the hour that stands for 0. */
const LAST_HOURS: Readonly<Partial<Record<string, number>>> = { k: 24, h: 12 };

/** Each matches as far as the text could still be an offset. The third group, the minutes, is there only if it is one. */
const OFFSETS = {
  hours: /([+-])(?:([01]\d|2[0-3])()|\d)?/y,
  compact: /([+-])(?:([01]\d|2[0-3])(?:([0-5]\d)|\d)?|\d)?/y,
  colon: /([+-])(?:([01]\d|2[0-3])(?::(?:([0-5]\d)|\d)?)?|\d)?/y,
  afterGmt: /([+-])(?:([01]\d|2[0-3]|\d(?!\d))(?::(?:([0-5]\d)|\d)?)?|\d)?/y,
};

function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

export function matchesIgnoringCase(text: string, index: number, word: string): boolean {
  const candidate = text.slice(index, index + word.length);
  return candidate.toLowerCase() === word.toLowerCase() || candidate.toUpperCase() === word.toUpperCase();
}

/**
 * Reads a text by a `SimpleDateFormat` pattern, from `index` on, and ignores what follows.
 * @returns The instant and the end of what was read; or no instant, and where the text stopped fitting.
 */
export function parseDate(syntax: DateSyntax, text: string, index: number): { time?: bigint; end: number } {
  const parts = compilePattern(syntax.pattern);
  const all: Finding[] = [];
  let end = index;
  for (const [position, part] of parts.entries()) {
    const piece =
      typeof part === 'string' ? literalAt(text, end, part) : fieldAt(syntax, text, end, part, parts.at(position + 1));
    end = piece.end;
    if (!piece.findings) return { end };
    all.push(...piece.findings);
  }
  try {
    const time = instantOf(all, syntax.calendar);
    const fitsBothEnds = all.findLast((each) => each.fitsBothEnds !== undefined)?.fitsBothEnds;
    return {
      end,
      time: fitsBothEnds && time < syntax.centuryStart ? instantOf(all.map(later), syntax.calendar) : time,
    };
  } catch (error) {
    if (error instanceof JavaException) return { end };
    throw error;
  }
}

const isYear = ({ field }: Finding): boolean => field === Field.YEAR || field === 'weekYear';

/** A hundred years later. */
const later = (finding: Finding): Finding =>
  isYear(finding) ? { ...finding, value: (finding.value as number) + 100 } : finding;

/** Later findings overrule earlier ones, and so the last year says whether the date is one of a week-based year. */
function instantOf(findings: readonly Finding[], calendar: JCalendar): bigint {
  calendar.clear();
  for (const { field, value } of findings) {
    if (field === 'weekYear') continue;
    if (value === undefined) calendar.clear(field);
    else calendar.set(field, value);
  }
  const year = findings.findLast(isYear);
  if (year?.field === 'weekYear') {
    const found = (field: number): number | undefined => findings.findLast((each) => each.field === field)?.value;
    const day = found(Field.DAY_OF_WEEK) ?? calendar.weekRule.firstDay;
    const spareWeeks = calendar.lenient ? Math.floor((day - 1) / 7) : 0;
    calendar.setWeekDate(year.value as number, (found(Field.WEEK_OF_YEAR) ?? 1) + spareWeeks, day - 7 * spareWeeks);
  }
  return calendar.time;
}

function literalAt(text: string, start: number, literal: string): Piece {
  if (start >= 0 && text.startsWith(literal, start)) return { end: start + literal.length, findings: [] };
  return { end: start + literal.split('').findIndex((char, offset) => text[start + offset] !== char) };
}

function fieldAt(syntax: DateSyntax, text: string, start: number, field: PatternField, next?: PatternPart): Piece {
  const from = start + (matchAt(BLANKS, text, start)?.[0].length ?? 0);
  if (from >= text.length) return { end: start };
  const place = { syntax, text, start, from };
  if (field.letter === 'X') return isoOffsetAt(place, field.count);
  if (field.letter === 'z' || field.letter === 'Z') return zoneAt(place);
  if (!isNumeric(field)) return wordAt(place, field.letter);
  // Only between two numbers does the count of letters limit the digits.
  const limit = typeof next === 'object' && isNumeric(next) ? start + field.count : text.length;
  return limit > text.length ? { end: from } : numberAt({ ...place, text: text.slice(0, limit) }, field);
}

function numberAt({ syntax, text, from }: Place, { letter, count }: PatternField): Piece {
  const match = matchAt(NUMBER, text, from);
  if (!match) return { end: from };
  const [written, digits = '0', exponent] = match;
  const end = from + written.length;
  const number = intOf(withAsciiDigits(digits), exponent && withAsciiDigits(exponent));
  const lastHour = LAST_HOURS[letter];
  if (lastHour && !syntax.calendar.lenient && (number < 1 || number > lastHour)) return { end };
  const field = letter === 'Y' ? 'weekYear' : LETTER_FIELDS[letter];
  const isShortYear = 'yY'.includes(letter) && count <= 2 && written.length === 2 && written[0] !== '-';
  if (!isShortYear) return { end, findings: [{ field, value: calendarValue(letter, number) }] };
  const firstYear = calendarAt(syntax.centuryStart, syntax.calendar.zone).get(Field.YEAR);
  const yearsOn = mod(number - firstYear, 100);
  return { end, findings: [{ field, value: firstYear + yearsOn, fitsBothEnds: yearsOn === 0 }] };
}

/** What fits a `long` wraps round, and anything larger stops at the end of an `int`'s range. */
function intOf(digits: string, exponent: string | undefined): number {
  const value = Number(exponent ? `${digits}e${exponent}` : digits);
  if (Math.abs(value) < 2 ** 31 || Math.abs(value) >= 2 ** 63) return doubleToInt(value);
  return longToInt(BigInt(exponent ? Math.trunc(value) : digits));
}

/** What a calendar counts for the number that a text has at a pattern letter. */
export function calendarValue(letter: string, number: number): number {
  if (letter === 'M' || letter === 'L') return number - 1;
  if (letter === 'u' && number >= 1 && number <= 7) return (number % 7) + 1;
  return number === LAST_HOURS[letter] ? 0 : number;
}

/** A full word goes before a short one, and of those that fit the longest is meant. */
function wordAt({ syntax, text, start, from }: Place, letter: string): Piece {
  for (const width of ['full', 'short'] as const) {
    const lengths = syntax.words
      .of(letter, width)
      .map((word) => (matchesIgnoringCase(text, start, word) ? word.length : 0));
    const longest = Math.max(0, ...lengths);
    if (longest > 0)
      return { end: start + longest, findings: [{ field: LETTER_FIELDS[letter], value: lengths.indexOf(longest) }] };
  }
  return { end: from };
}

function withOffsets(end: number, rawMs: number | undefined, savingMs: number): Piece {
  const findings = [
    { field: Field.ZONE_OFFSET, value: rawMs },
    { field: Field.DST_OFFSET, value: savingMs },
  ];
  return { end, findings };
}

/** Undefined if no sign stands there. */
function offsetAt(text: string, from: number, shape: RegExp): Piece | undefined {
  const match = matchAt(shape, text, from);
  if (!match) return undefined;
  const [written, sign, hours, minutes] = match;
  const end = from + written.length;
  if (minutes === undefined) return { end };
  const ms = (Number(hours) * 60 + Number(minutes)) * MS_PER_MINUTE;
  return withOffsets(end, sign === '-' ? 0 - ms : ms, 0);
}

function isoOffsetAt({ text, from }: Place, count: number): Piece {
  if (text[from] === 'Z') return withOffsets(from + 1, 0, 0);
  return offsetAt(text, from, [OFFSETS.hours, OFFSETS.compact, OFFSETS.colon][count - 1]) ?? { end: from + 1 };
}

function zoneAt(place: Place): Piece {
  const { text, start, from } = place;
  if (!matchesIgnoringCase(text, start, 'GMT')) return offsetAt(text, from, OFFSETS.compact) ?? zoneNameAt(place);
  return offsetAt(text, start + 3, OFFSETS.afterGmt) ?? withOffsets(start + 3, 0, 0);
}

/** A name that several zones share means the format's own zone, else the default one, else the JDK's first. */
function zoneNameAt({ syntax: { calendar, locale }, text, from }: Place): Piece {
  requireEnglishZoneNames(locale);
  const fits = (name: string): boolean => matchesIgnoringCase(text, from, name);
  const spellingIn = ({ standard, daylight }: ZoneNames): string | undefined =>
    [standard.long, standard.short, daylight.long, daylight.short].find(fits);
  const preferred = [calendar.zone, defaultTimeZone()].flatMap(({ id }) => {
    const names = zoneNamesById().get(id);
    return names ? [{ ...names, ids: [id] }] : [];
  });
  const names = preferred.find(spellingIn) ?? allZoneNames().find(spellingIn);
  if (!names) return { end: from };
  const name = spellingIn(names) as string;
  const end = from + name.length;
  calendar.zone = timeZone(names.ids[0]);
  const savingMs = calendar.zone.currentSavingMs;
  const [isStandard, isDaylight] = [names.standard, names.daylight].map(({ long, short }) =>
    [long, short].includes(name),
  );
  // A name that serves all year, or a daylight time that is no more, leaves the season to the zone's rules.
  if (isDaylight && (isStandard || savingMs === 0)) return { end, findings: [] };
  return withOffsets(end, undefined, isDaylight ? savingMs : 0);
}
