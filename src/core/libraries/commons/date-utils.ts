import type { JArray } from '../../jvm/array.ts';
import { Field } from '../../jdk/util/dates/calendar-fields.ts';
import { calendarAt, JCalendar } from '../../jdk/util/dates/calendar.ts';
import { MS_PER_DAY, MS_PER_HOUR, MS_PER_MINUTE } from '../../jdk/util/dates/civil.ts';
import { JParsePosition, JSimpleDateFormat, ParseException } from '../../jdk/text/date-format.ts';
import { JDate } from '../../jdk/util/dates/date.ts';
import { defaultTimeZone, JTimeZone } from '../../jdk/util/dates/time-zone.ts';
import { Declarations, type MemberTable } from '../../jvm/define.ts';
import { illegalArgument, nullIfThrown } from '../../jvm/exception.ts';
import type { JObject } from '../../jvm/object.ts';
import { unsupported } from '../../jvm/refusal.ts';
import { addToField } from '../../jdk/util/dates/calendar-arithmetic.ts';
import { type Body, membersFor, rejectingNull } from '../../jdk/member-tables.ts';
import { localeId } from '../../jdk/util/locale.ts';
import { FastDateParser } from './fast-date-parser.ts';
import { defineLangClass } from './lang.ts';

export const classes = new Declarations();

export type Moment = JDate | JCalendar | bigint;
/** The date, if the whole text fits the pattern. */
type TryPattern = (text: string, pattern: string, locale: string, lenient: boolean) => JDate | null;

const tryInVersion3: TryPattern = (text, pattern, locale, lenient) => {
  const parser = new FastDateParser(text, defaultTimeZone(), locale);
  parser.calendar.lenient = lenient;
  return nullIfThrown(() =>
    parser.parse(pattern) && parser.index === text.length ? new JDate(parser.calendar.time) : null,
  );
};

const tryInVersion2: TryPattern = (text, pattern, locale, lenient) => {
  const format = new JSimpleDateFormat(pattern.replace(/ZZ$/, 'Z'), locale);
  format.calendar.lenient = lenient;
  const input = pattern.endsWith('ZZ') ? text.replace(/([+-]\d\d):(\d\d)/g, '$1$2') : text;
  const position = new JParsePosition(0);
  const date = format.parseAt(input, position);
  return position.index === input.length ? date : null;
};

function parsing(tryPattern: TryPattern): MemberTable {
  return membersFor(['parseDate', 'parseDateStrictly'], (name) => {
    const parse = (text: string | null, locale: JObject | null, patterns: JArray<string> | null): JDate => {
      if (text === null || patterns === null) throw illegalArgument('Date and Patterns must not be null');
      for (const pattern of patterns.items) {
        const date = tryPattern(text, pattern, localeId(locale ?? undefined), name === 'parseDate');
        if (date) return date;
      }
      throw new ParseException(`Unable to parse the date: ${text}`, -1);
    };
    return {
      [`java.util.Date ${name}(String, Locale, String...)`]: parse,
      [`java.util.Date ${name}(String, String...)`]: (text: string | null, patterns: JArray<string> | null) =>
        parse(text, null, patterns),
    };
  });
}

export function calendarFor(moment: Moment, zone?: JTimeZone): JCalendar {
  if (moment instanceof JCalendar) return calendarAt(moment.time, zone ?? moment.zone);
  return calendarAt(typeof moment === 'bigint' ? moment : moment.time, zone);
}

function changed(date: JDate, change: (calendar: JCalendar) => void): JDate {
  const calendar = calendarFor(date);
  change(calendar);
  return new JDate(calendar.time);
}

/** From the largest to the smallest. */
const FIELDS = {
  Years: Field.YEAR,
  Months: Field.MONTH,
  Days: Field.DAY_OF_MONTH,
  Hours: Field.HOUR_OF_DAY,
  Minutes: Field.MINUTE,
  Seconds: Field.SECOND,
  Milliseconds: Field.MILLISECOND,
};

function truncate(calendar: JCalendar, field: number): JCalendar {
  const order: number[] = Object.values(FIELDS);
  const position = order.indexOf(field === Field.HOUR ? Field.HOUR_OF_DAY : field);
  if (position < 0) throw unsupported('Truncating a date to this field');
  for (const smaller of order.slice(position + 1)) {
    const least = smaller === Field.DAY_OF_MONTH ? 1 : 0;
    // Below the hour it subtracts, which keeps the offset in an hour that occurs twice.
    if (smaller > Field.HOUR_OF_DAY) addToField(calendar, smaller, -calendar.get(smaller));
    else calendar.set(smaller, least);
  }
  return calendar;
}

function sameBy(keyOf: (calendar: JCalendar) => number | bigint): Body {
  return (left: Moment | null, right: Moment | null) => {
    if (left === null || right === null) throw illegalArgument('The date must not be null');
    return keyOf(calendarFor(left)) === keyOf(calendarFor(right));
  };
}

defineLangClass(
  classes,
  'time.DateUtils',
  {
    ...membersFor(
      Object.entries({ SECOND: 1000, MINUTE: MS_PER_MINUTE, HOUR: MS_PER_HOUR, DAY: MS_PER_DAY }),
      ([unit, ms]) => ({
        [`final long MILLIS_PER_${unit}`]: () => BigInt(ms),
      }),
    ),
    ...parsing(tryInVersion3),
    ...membersFor(['java.util.Date', 'Calendar'], (type) => ({
      [`boolean isSameDay(${type}, ${type})`]: sameBy((calendar) => calendar.epochDay),
      [`boolean isSameInstant(${type}, ${type})`]: sameBy((calendar) => calendar.time),
    })),
    ...rejectingNull(
      {
        ...membersFor(Object.entries({ ...FIELDS, Weeks: Field.WEEK_OF_YEAR }), ([name, field]) => ({
          [`java.util.Date add${name}(java.util.Date, int)`]: (date: JDate, amount: number) =>
            changed(date, (calendar) => addToField(calendar, field, amount)),
        })),
        ...membersFor(Object.entries(FIELDS), ([name, field]) => ({
          [`java.util.Date set${name}(java.util.Date, int)`]: (date: JDate, value: number) =>
            changed(date, (calendar) => Object.assign(calendar, { lenient: false }).set(field, value)),
        })),
        'java.util.Date truncate(java.util.Date, int)': (date: JDate, field: number) =>
          changed(date, (calendar) => truncate(calendar, field)),
        'Calendar truncate(Calendar, int)': (calendar: JCalendar, field: number) => truncate(calendar.clone(), field),
        'Calendar toCalendar(java.util.Date)': calendarFor,
      },
      () => 'date',
    ),
  },
  parsing(tryInVersion2),
);
