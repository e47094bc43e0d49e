import { illegalArgument, JavaException } from '../../jvm/exception.ts';
import { JObject, type JRef } from '../../jvm/object.ts';
import { javaHashCode } from '../../jvm/values.ts';
import { Field } from '../util/dates/calendar-fields.ts';
import { calendarAt, type JCalendar } from '../util/dates/calendar.ts';
import { parseDate } from './date-parsing.ts';
import { compilePattern, DateWords } from './date-pattern.ts';
import { formatDate } from './date-printing.ts';
import { JDate } from '../util/dates/date.ts';
import { requireWesternCalendar, stylePattern, US } from '../util/dates/locale-data.ts';

export class JParsePosition extends JObject {
  static override javaName = 'java.text.ParsePosition';
  errorIndex = -1;

  constructor(public index: number) {
    super();
  }

  override equals(other: JRef): boolean {
    return other instanceof JParsePosition && other.index === this.index && other.errorIndex === this.errorIndex;
  }

  override hashCode(): number {
    return (this.errorIndex << 16) | this.index;
  }

  override toString(): string {
    return `java.text.ParsePosition[index=${this.index},errorIndex=${this.errorIndex}]`;
  }
}

export class ParseException extends JavaException {
  constructor(
    message: string | null,
    readonly errorOffset: number,
    cause?: JavaException,
  ) {
    super('java.text.ParseException', message, cause);
  }
}

export class JSimpleDateFormat extends JObject {
  static override javaName = 'java.text.SimpleDateFormat';
  words: DateWords;
  /** Holds the zone and the leniency. */
  calendar: JCalendar;
  /** Two-digit years fall in the hundred years from this instant. */
  centuryStart: bigint;

  /** @throws IllegalArgumentException for a bad pattern. */
  constructor(
    public pattern: string,
    readonly locale = US,
  ) {
    super();
    requireWesternCalendar(locale);
    compilePattern(pattern);
    this.words = new DateWords(locale);
    this.calendar = calendarAt(undefined, undefined, locale);
    this.calendar.set(Field.YEAR, this.calendar.get(Field.YEAR) - 80);
    this.centuryStart = this.calendar.time;
  }

  format(date: JDate): string {
    this.calendar.time = date.time;
    return formatDate(this.pattern, this.calendar, this.locale, this.words);
  }

  /** Reads a date from the start of the text, and ignores the rest. @throws ParseException */
  parse(text: string): JDate {
    const position = new JParsePosition(0);
    const date = this.parseAt(text, position);
    if (date === null || position.index === 0) {
      throw new ParseException(`Unparseable date: "${text}"`, position.errorIndex);
    }
    return date;
  }

  /** As `parse(text, position)`: null, and an error index, if the text does not fit. */
  parseAt(text: string, position: JParsePosition): JDate | null {
    const { time, end } = parseDate(this, text, position.index);
    position[time === undefined ? 'errorIndex' : 'index'] = end;
    return time === undefined ? null : new JDate(time);
  }

  clone(): JSimpleDateFormat {
    return Object.assign(new JSimpleDateFormat(''), this, { calendar: this.calendar.clone() });
  }

  override equals(other: JRef): boolean {
    return (
      other instanceof JSimpleDateFormat &&
      other.pattern === this.pattern &&
      other.locale === this.locale &&
      other.calendar.lenient === this.calendar.lenient &&
      other.calendar.zone.equals(this.calendar.zone)
    );
  }

  override hashCode(): number {
    return javaHashCode(this.pattern);
  }
}

/** As `DateFormat.getDateTimeInstance`. An undefined style leaves that half out. */
export function styledDateFormat(
  dateStyle: number | undefined,
  timeStyle: number | undefined,
  locale = US,
): JSimpleDateFormat {
  for (const [half, style] of [['time', timeStyle] as const, ['date', dateStyle] as const]) {
    if (style !== undefined && (style < 0 || style > 3)) throw illegalArgument(`Illegal ${half} style ${style}`);
  }
  return new JSimpleDateFormat(stylePattern(locale, dateStyle, timeStyle), locale);
}
