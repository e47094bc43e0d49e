import { JLong } from '../../../jvm/boxes.ts';
import { classNamed } from '../../../jvm/class-table.ts';
import { calendarAt, JCalendar } from '../dates/calendar.ts';
import { formatDate } from '../../text/date-printing.ts';
import { JDate } from '../dates/date.ts';
import { zeroPadded } from '../../math/digits.ts';
import type { JRef } from '../../../jvm/object.ts';
import { isInstance } from '../../../jvm/values.ts';
import { methodOf } from '../../../jvm/dispatch.ts';
import { nullIfThrown } from '../../../jvm/exception.ts';
import type { Holder } from '../../holder.ts';

/** The conversions that are a date pattern, which both kinds of date read alike. */
const PATTERNS: Readonly<Record<string, string>> = {
  H: 'HH',
  I: 'hh',
  k: 'H',
  l: 'h',
  M: 'mm',
  S: 'ss',
  z: 'Z',
  Z: 'z',
  B: 'MMMM',
  b: 'MMM',
  h: 'MMM',
  A: 'EEEE',
  a: 'EEE',
  y: 'yy',
  j: 'DDD',
  m: 'MM',
  d: 'dd',
  e: 'd',
};

/** The conversions that are made of others. */
const COMPOSITES: Readonly<Record<string, string>> = {
  R: 'H:M',
  T: 'H:M:S',
  r: 'I:M:S p',
  D: 'm/d/y',
  F: 'Y-m-d',
  c: 'a b d T Z Y',
};

export interface Moment {
  print(pattern: string): string;
  epochMs(): bigint;
  epochSeconds(): bigint;
  nanos(): number;
}

/** The text of `%t` with this letter; undefined if the value is no date, or lacks what the letter asks for. */
export function formatDateTimeConversion(letter: string, value: JRef, locale: string): string | undefined {
  const moment = momentOf(value, locale);
  return (moment && nullIfThrown(() => convert(letter, moment))) ?? undefined;
}

function convert(letter: string, moment: Moment): string {
  if (letter in COMPOSITES) {
    return COMPOSITES[letter].replace(/\w/g, (part) =>
      part === 'p' ? convert(part, moment).toUpperCase() : convert(part, moment),
    );
  }
  switch (letter) {
    case 'N':
      return zeroPadded(moment.nanos(), 9);
    case 'L':
      return zeroPadded(moment.nanos(), 9).slice(0, 3);
    case 'Q':
      return String(moment.epochMs());
    case 's':
      return String(moment.epochSeconds());
    case 'Y':
      return moment.print('y').padStart(4, '0');
    case 'C':
      return convert('Y', moment).slice(0, -2);
    case 'p':
      return moment.print('a').toLowerCase();
    default:
      return moment.print(PATTERNS[letter]);
  }
}

function momentOf(value: JRef, locale: string): Moment | undefined {
  if (value instanceof JLong) return momentOf(calendarAt(value.value), locale);
  if (value instanceof JDate) return momentOf(calendarAt(value.time), locale);
  if (value instanceof JCalendar) {
    const print = (pattern: string): string => formatDate(pattern, value, locale);
    return {
      print,
      epochMs: () => value.time,
      epochSeconds: () => value.time / 1000n,
      nanos: () => Number(print('SSS')) * 1e6,
    };
  }
  if (!isInstance(value, classNamed('java.time.temporal.TemporalAccessor'))) return undefined;
  const held = methodOf(classNamed('java.time.FormatterMoments'), 'of(Object, String)').invoke?.(value, locale);
  return (held as Holder<Moment>).value;
}
