import { JArray } from '../../../jvm/array.ts';
import { JNumber } from '../../../jvm/boxes.ts';
import { classNamed } from '../../../jvm/class-table.ts';
import type { JClass } from '../../../jvm/class.ts';
import type { JCalendar } from '../../../jvm/dates/calendar.ts';
import { type JParsePosition, JSimpleDateFormat, styledDateFormat } from '../../../jvm/dates/date-format.ts';
import { compilePattern, wordsOf } from '../../../jvm/dates/date-pattern.ts';
import { JDate } from '../../../jvm/dates/date.ts';
import type { JTimeZone } from '../../../jvm/dates/time-zone.ts';
import { defineClass } from '../../../jvm/define.ts';
import { virtualMethod } from '../../../jvm/dispatch.ts';
import { illegalArgument } from '../../../jvm/exception.ts';
import { declareOverridable } from '../../../jvm/instance.ts';
import { JObject, type JRef } from '../../../jvm/object.ts';
import { stringClass } from '../../../jvm/types.ts';
import { requireNonNull } from '../../../jvm/values.ts';
import { constants, membersFor, overloads, rejectingNull } from '../member-tables.ts';
import { formatMembers } from './format.ts';
import { localeId } from './locale-id.ts';

const STYLES = { FULL: 0, LONG: 1, MEDIUM: 2, SHORT: 3, DEFAULT: 2 };

const styledFactory = (name: string, styles: string): string[] =>
  ['', styles, `${styles}, Locale`].map((parameters) => `static final DateFormat ${name}(${parameters})`);

export const shortDateFormat = (locale: string): JSimpleDateFormat =>
  styledDateFormat(STYLES.SHORT, STYLES.SHORT, locale);

const formatDate = virtualMethod<string>('java.text.DateFormat', 'format(Date)');

defineClass('abstract class java.text.DateFormat extends Format', {
  ...constants('int', STYLES),
  'final String format(Object)': (format: JSimpleDateFormat, value: JRef) => {
    if (value instanceof JNumber) return formatDate(format, new JDate(value.longValue()));
    if (value instanceof JDate) return formatDate(format, value);
    throw illegalArgument('Cannot format given Object as a Date');
  },
  ...formatMembers('java.text.DateFormat', 'java.util.Date', (format: JSimpleDateFormat, date: JDate | null) =>
    format.format(requireNonNull(date, 'date must not be null')),
  ),
  ...rejectingNull({
    'static final DateFormat getInstance()': () => shortDateFormat(localeId()),
    ...overloads(styledFactory('getDateInstance', 'int'), (style = STYLES.DEFAULT, locale?: JObject) =>
      styledDateFormat(style, undefined, localeId(locale)),
    ),
    ...overloads(styledFactory('getTimeInstance', 'int'), (style = STYLES.DEFAULT, locale?: JObject) =>
      styledDateFormat(undefined, style, localeId(locale)),
    ),
    ...overloads(
      styledFactory('getDateTimeInstance', 'int, int'),
      (dateStyle = STYLES.DEFAULT, timeStyle = STYLES.DEFAULT, locale?: JObject) =>
        styledDateFormat(dateStyle, timeStyle, localeId(locale)),
    ),
    'java.util.Date parse(String)': (format: JSimpleDateFormat, text: string) => format.parse(text),
    ...overloads(
      ['java.util.Date parse(String, ParsePosition)', 'Object parseObject(String, ParsePosition)'],
      (format: JSimpleDateFormat, text: string, position: JParsePosition) => format.parseAt(text, position),
    ),
    'Calendar getCalendar()': (format: JSimpleDateFormat) => format.calendar,
    'void setCalendar(Calendar)': (format: JSimpleDateFormat, calendar: JCalendar) => void (format.calendar = calendar),
    'TimeZone getTimeZone()': (format: JSimpleDateFormat) => format.calendar.zone,
    'void setTimeZone(TimeZone)': (format: JSimpleDateFormat, zone: JTimeZone) => void (format.calendar.zone = zone),
    'boolean isLenient()': (format: JSimpleDateFormat) => format.calendar.lenient,
    'void setLenient(boolean)': (format: JSimpleDateFormat, lenient: boolean) =>
      void (format.calendar.lenient = lenient),
    'Object clone()': (format: JSimpleDateFormat) => format.clone(),
  }),
});

declareOverridable('java.text.DateFormat', { parseAt: 'parse(String, ParsePosition)' });

/** Read-only: it stands for its locale. */
class DateFormatSymbols extends JObject {
  readonly locale: string;

  constructor(locale: string) {
    super();
    this.locale = locale;
  }

  override get cls(): JClass {
    return classNamed('java.text.DateFormatSymbols');
  }
}

defineClass(
  'class java.text.SimpleDateFormat extends DateFormat',
  rejectingNull({
    'new()': () => shortDateFormat(localeId()),
    ...overloads(
      ['new(String)', 'new(String, Locale)'],
      (pattern: string, locale?: JObject) => new JSimpleDateFormat(pattern, localeId(locale)),
    ),
    'new(String, DateFormatSymbols)': (pattern: string, { locale }: DateFormatSymbols) =>
      new JSimpleDateFormat(pattern, locale),
    'DateFormatSymbols getDateFormatSymbols()': ({ locale }: JSimpleDateFormat) => new DateFormatSymbols(locale),
    ...overloads(['String toPattern()', 'String toLocalizedPattern()'], (format: JSimpleDateFormat) => format.pattern),
    ...overloads(
      ['void applyPattern(String)', 'void applyLocalizedPattern(String)'],
      (format: JSimpleDateFormat, pattern: string) => {
        compilePattern(pattern);
        format.pattern = pattern;
      },
    ),
    'java.util.Date get2DigitYearStart()': (format: JSimpleDateFormat) => new JDate(format.centuryStart),
    'void set2DigitYearStart(java.util.Date)': (format: JSimpleDateFormat, start: JDate) =>
      void (format.centuryStart = start.time),
  }),
);

const WORD_LISTS = [
  ['Eras', 'G', 'short'],
  ['Months', 'M', 'full'],
  ['ShortMonths', 'M', 'short'],
  ['Weekdays', 'E', 'full'],
  ['ShortWeekdays', 'E', 'short'],
  ['AmPmStrings', 'a', 'short'],
] as const;

defineClass(
  'class java.text.DateFormatSymbols implements Serializable, Cloneable',
  rejectingNull({
    ...overloads(
      ['new', 'static final DateFormatSymbols getInstance'].flatMap((name) => [`${name}()`, `${name}(Locale)`]),
      (locale?: JObject) => new DateFormatSymbols(localeId(locale)),
    ),
    ...membersFor(WORD_LISTS, ([name, letter, width]) => ({
      // Lunar calendars have a thirteenth month.
      [`String[] get${name}()`]: ({ locale }: DateFormatSymbols) =>
        new JArray(stringClass(), [...wordsOf(letter, width, locale), ...(letter === 'M' ? [''] : [])]),
    })),
  }),
);
