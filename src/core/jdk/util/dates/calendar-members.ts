import { compareIntegers } from '../compare.ts';
import { CUTOVER_DAY, Field, FIELD_MAXIMA, FIELD_MINIMA, joinDay } from './calendar-fields.ts';
import { calendarAt, calendarOf, checkField, JCalendar } from './calendar.ts';
import { isLeapYear, MS_PER_MINUTE } from './civil.ts';
import { wordsOf } from '../../text/date-pattern.ts';
import { JDate } from './date.ts';
import { localNames, requireWesternCalendar, US } from './locale-data.ts';
import type { JTimeZone } from './time-zone.ts';
import { Declarations, type MemberTable } from '../../../jvm/define.ts';
import { illegalArgument } from '../../../jvm/exception.ts';
import type { JObject, JRef } from '../../../jvm/object.ts';
import { unsupported } from '../../../jvm/refusal.ts';
import { requireNonNull } from '../../../jvm/values.ts';
import { constants, defineRejectingNull, ints, overloads, rejectingNull } from '../../member-tables.ts';
import { localeId } from '../locale.ts';
import { actualMaximum, addToField, rollField } from './calendar-arithmetic.ts';

export const classes = new Declarations();

const STANDALONE = 0x8000;
const [SHORT, LONG, NARROW] = [1, 2, 4];
const TEXT_LETTERS = new Map<number, string>([
  [Field.ERA, 'G'],
  [Field.MONTH, 'M'],
  [Field.DAY_OF_WEEK, 'E'],
  [Field.AM_PM, 'a'],
]);
const LEAST_MAXIMA = [1, 292269054, 11, 50, 3, 28, 355, 7, 3, ...FIELD_MAXIMA.slice(9, -1), 20 * MS_PER_MINUTE];
const DATE_AND_TIME_PARAMETERS = [3, 5, 6].map(ints);

const numbered = (names: readonly string[], first: number): MemberTable =>
  constants(
    'int',
    Object.fromEntries(names.map((name, index) => [name.toUpperCase(), first + index]).filter(([name]) => name)),
  );

function now(zone?: JTimeZone, locale?: JObject): JCalendar {
  if (/^(th_TH|ja_JP_JP)/.test(localeId(locale))) requireWesternCalendar(localeId(locale));
  return calendarAt(undefined, zone, localeId(locale));
}

/** The members that make a calendar for the present moment. */
const creators = (prefix: string): MemberTable => ({
  ...overloads([`${prefix}()`, `${prefix}(TimeZone)`, `${prefix}(TimeZone, Locale)`], now),
  [`${prefix}(Locale)`]: (locale: JObject) => now(undefined, locale),
});

function displayName(calendar: JCalendar, field: number, style: number, locale: JObject): string | null {
  const width = style & ~STANDALONE;
  if (![SHORT, LONG, NARROW].includes(width) || field < 0 || field > Field.DST_OFFSET) throw illegalArgument();
  const letter = TEXT_LETTERS.get(field);
  if (!letter) return null;
  if (width === NARROW || (letter === 'G' && width === LONG))
    throw unsupported("This style of a Calendar field's name");
  const words = wordsOf(
    letter === 'M' && style & STANDALONE ? 'L' : letter,
    width === LONG ? 'full' : 'short',
    localeId(locale),
  );
  return words[calendar.get(field)];
}

const compare = (left: JCalendar, right: JCalendar): number => compareIntegers(left.lenientTime(), right.lenientTime());

classes.define('abstract class java.util.Calendar implements Serializable, Cloneable, Comparable<Calendar>', {
  ...constants('int', {
    ...Field,
    DATE: Field.DAY_OF_MONTH,
    FIELD_COUNT: 17,
    AM: 0,
    PM: 1,
    ALL_STYLES: 0,
    SHORT,
    LONG,
  }),
  ...constants('int', {
    SHORT_FORMAT: SHORT,
    LONG_FORMAT: LONG,
    NARROW_FORMAT: NARROW,
    NARROW_STANDALONE: NARROW | STANDALONE,
  }),
  ...constants('int', { SHORT_STANDALONE: SHORT | STANDALONE, LONG_STANDALONE: LONG | STANDALONE }),
  ...numbered([...localNames(US, 'months', 'full'), 'Undecimber'], 0),
  ...numbered(wordsOf('E', 'full', US), 0),
  'boolean before(Object)': (calendar: JCalendar, other: JRef) =>
    other instanceof JCalendar && compare(calendar, other) < 0,
  'boolean after(Object)': (calendar: JCalendar, other: JRef) =>
    other instanceof JCalendar && compare(calendar, other) > 0,
  'final void setTime(java.util.Date)': (calendar: JCalendar, date: JDate | null) => {
    calendar.time = requireNonNull(date, 'date must not be null').time;
  },
  ...rejectingNull({
    ...creators('static Calendar getInstance'),
    'final java.util.Date getTime()': (calendar: JCalendar) => new JDate(calendar.time),
    'long getTimeInMillis()': (calendar: JCalendar) => calendar.time,
    'void setTimeInMillis(long)': (calendar: JCalendar, epochMs: bigint) => void (calendar.time = epochMs),
    'int get(int)': (calendar: JCalendar, field: number) => calendar.get(field),
    'void set(int, int)': (calendar: JCalendar, field: number, value: number) => calendar.set(field, value),
    ...overloads(
      DATE_AND_TIME_PARAMETERS.map((parameters) => `final void set(${parameters})`),
      (calendar: JCalendar, ...values: number[]) => calendar.setDateAndTime(...values),
    ),
    ...overloads(['final void clear()', 'final void clear(int)'], (calendar: JCalendar, field?: number) =>
      calendar.clear(field),
    ),
    'final boolean isSet(int)': (calendar: JCalendar, field: number) => calendar.isSet(field),
    'void add(int, int)': addToField,
    'void roll(int, int)': rollField,
    'void roll(int, boolean)': (calendar: JCalendar, field: number, up: boolean) =>
      rollField(calendar, field, up ? 1 : -1),
    'int compareTo(Calendar)': compare,
    'Object clone()': (calendar: JCalendar) => calendar.clone(),
    'String getDisplayName(int, int, Locale)': displayName,
    'String getCalendarType()': () => 'gregory',

    'TimeZone getTimeZone()': (calendar: JCalendar) => calendar.zone,
    'void setTimeZone(TimeZone)': (calendar: JCalendar, zone: JTimeZone) => void (calendar.zone = zone),
    'boolean isLenient()': (calendar: JCalendar) => calendar.lenient,
    'void setLenient(boolean)': (calendar: JCalendar, lenient: boolean) => void (calendar.lenient = lenient),
    'int getFirstDayOfWeek()': (calendar: JCalendar) => calendar.weekRule.firstDay,
    'void setFirstDayOfWeek(int)': (calendar: JCalendar, firstDay: number) => {
      calendar.weekRule = { ...calendar.weekRule, firstDay };
    },
    'int getMinimalDaysInFirstWeek()': (calendar: JCalendar) => calendar.weekRule.minimalDays,
    'void setMinimalDaysInFirstWeek(int)': (calendar: JCalendar, minimalDays: number) => {
      calendar.weekRule = { ...calendar.weekRule, minimalDays };
    },
    'boolean isWeekDateSupported()': () => true,
    'int getWeekYear()': (calendar: JCalendar) => calendar.weekYear,
    'void setWeekDate(int, int, int)': (calendar: JCalendar, year: number, week: number, day: number) =>
      calendar.setWeekDate(year, week, day),
    'int getWeeksInWeekYear()': (calendar: JCalendar) => actualMaximum(middleOfWeekYear(calendar), Field.WEEK_OF_YEAR),

    ...overloads(
      ['int getMinimum(int)', 'int getGreatestMinimum(int)', 'int getActualMinimum(int)'],
      (_: JCalendar, field: number) => FIELD_MINIMA[checkField(field)],
    ),
    'int getMaximum(int)': (_: JCalendar, field: number) => FIELD_MAXIMA[checkField(field)],
    'int getLeastMaximum(int)': (_: JCalendar, field: number) => LEAST_MAXIMA[checkField(field)],
    'int getActualMaximum(int)': actualMaximum,
  }),
});

function middleOfWeekYear(calendar: JCalendar): JCalendar {
  const copy = calendar.clone();
  copy.setDateAndTime(calendar.weekYear, 6, 1);
  return copy;
}

defineRejectingNull(classes, 'class java.util.GregorianCalendar extends Calendar', {
  ...constants('int', { BC: 0, AD: 1 }),
  ...creators('new'),
  ...overloads(
    DATE_AND_TIME_PARAMETERS.map((parameters) => `new(${parameters})`),
    calendarOf,
  ),
  'boolean isLeapYear(int)': (_: JCalendar, year: number) => (year > 1582 ? isLeapYear(year) : year % 4 === 0),
  'final java.util.Date getGregorianChange()': () => new JDate(joinDay(CUTOVER_DAY, 0)),
});
