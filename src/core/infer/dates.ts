/** A `java.time` class, and the pattern that writes a value back exactly as it was spelled. */
export interface DateForm {
  readonly type: 'LocalDate' | 'LocalDateTime' | 'OffsetDateTime';
  readonly pattern: string;
}

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];
const WEEKDAYS = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];

const TIME = /(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d/.source;
const OFFSET = /(?!-00:?00)[+-](?:0\d|1[0-7]):?[0-5]\d/.source;
const ISO = new RegExp(`^(\\d{4})-(\\d\\d)-(\\d\\d)(?:([T ])${TIME}(?:\\.(\\d{1,9}))?(Z|${OFFSET})?)?$`);
const WITH_NAMES = new RegExp(`^(\\w{3}) (\\w{3}) (\\d\\d) ${TIME} (${OFFSET}) (\\d{4})$`);

/** The forms that a string could be a date in. */
export function dateFormsOf(text: string): DateForm[] {
  const iso = ISO.exec(text);
  if (iso) {
    const [, year, month, day, separator, fraction, offset] = iso;
    if (weekdayOf(year, Number(month) - 1, day) === undefined) return [];
    if (!separator) return [{ type: 'LocalDate', pattern: 'uuuu-MM-dd' }];
    const local = `uuuu-MM-dd${separator === 'T' ? "'T'" : ' '}HH:mm:ss${fraction ? `.${'S'.repeat(fraction.length)}` : ''}`;
    if (!offset) return [{ type: 'LocalDateTime', pattern: local }];
    return offsetPatterns(offset).map((letters) => ({ type: 'OffsetDateTime', pattern: local + letters }));
  }
  const named = WITH_NAMES.exec(text);
  if (!named) return [];
  const [, weekday, month, day, offset, year] = named;
  if (weekdayOf(year, MONTHS.indexOf(month), day) !== weekday) return [];
  return offsetPatterns(offset).map((letters) => ({
    type: 'OffsetDateTime',
    pattern: `EEE MMM dd HH:mm:ss ${letters} uuuu`,
  }));
}

/** Capitals write no offset as `Z`, and small letters as zeros. */
function offsetPatterns(offset: string): string[] {
  if (offset === 'Z') return ['XXX', 'XX'];
  const letters = offset.includes(':') ? 'xxx' : 'xx';
  return /^.00:?00$/.test(offset) ? [letters] : [letters.toUpperCase(), letters];
}

/** Undefined if there is no such day. */
function weekdayOf(year: string, monthIndex: number, day: string): string | undefined {
  const date = new Date(0);
  date.setUTCFullYear(Number(year), monthIndex, Number(day));
  return date.getUTCMonth() === monthIndex ? WEEKDAYS[date.getUTCDay()] : undefined;
}
