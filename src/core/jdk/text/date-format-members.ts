import { JNumber } from '../../jvm/boxes.ts';
import type { JCalendar } from '../util/dates/calendar.ts';
import { type JParsePosition, JSimpleDateFormat, styledDateFormat } from './date-format.ts';
import { compilePattern } from './date-pattern.ts';
import { JDate } from '../util/dates/date.ts';
import type { JTimeZone } from '../util/dates/time-zone.ts';
import { Declarations } from '../../jvm/define.ts';
import { virtualMethod } from '../../jvm/dispatch.ts';
import { illegalArgument } from '../../jvm/exception.ts';
import type { JObject, JRef } from '../../jvm/object.ts';
import { requireNonNull } from '../../jvm/values.ts';
import { constants, defineRejectingNull, overloads, rejectingNull } from '../member-tables.ts';
import { DateFormatSymbols } from './date-symbols.ts';
import { formatMembers } from './format.ts';
import { localeId } from '../util/locale.ts';

export const classes = new Declarations();

const STYLES = { FULL: 0, LONG: 1, MEDIUM: 2, SHORT: 3, DEFAULT: 2 };

const styledFactory = (name: string, styles: string): string[] =>
  ['', styles, `${styles}, Locale`].map((parameters) => `static final DateFormat ${name}(${parameters})`);

export const shortDateFormat = (locale: string): JSimpleDateFormat =>
  styledDateFormat(STYLES.SHORT, STYLES.SHORT, locale);

const formatDate = virtualMethod<string>('java.text.DateFormat', 'format(Date)');

classes.define('abstract class java.text.DateFormat extends Format', {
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

classes.declareOverridable('java.text.DateFormat', { parseAt: 'parse(String, ParsePosition)' });

defineRejectingNull(classes, 'class java.text.SimpleDateFormat extends DateFormat', {
  'new()': () => shortDateFormat(localeId()),
  ...overloads(
    ['new(String)', 'new(String, Locale)'],
    (pattern: string, locale?: JObject) => new JSimpleDateFormat(pattern, localeId(locale)),
  ),
  'new(String, DateFormatSymbols)': (pattern: string, { words }: DateFormatSymbols) =>
    Object.assign(new JSimpleDateFormat(pattern, localeId()), { words }),
  'DateFormatSymbols getDateFormatSymbols()': ({ words }: JSimpleDateFormat) => new DateFormatSymbols(words),
  'void setDateFormatSymbols(DateFormatSymbols)': (format: JSimpleDateFormat, { words }: DateFormatSymbols) =>
    void (format.words = words),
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
});
