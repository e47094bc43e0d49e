// A wall-clock time is a count of milliseconds, as if its zone were UTC. The calendar is the Gregorian one throughout.
import { floorMod } from '../../jdk/math/bigints.ts';
import { splitDay } from '../../jdk/util/dates/calendar-fields.ts';
import {
  GREGORIAN,
  isLeapYear,
  isoWeekday,
  monthLength,
  MS_PER_DAY,
  MS_PER_HOUR,
  MS_PER_MINUTE,
} from '../../jdk/util/dates/civil.ts';
import { JavaException } from '../../jvm/exception.ts';
import { unsupported } from '../../jvm/refusal.ts';

export const DAY = BigInt(MS_PER_DAY);

/** Within a few thousand years of the ends of a `long`, Joda-Time's arithmetic overflows in ways of its own. */
export const FURTHEST_YEAR = 292_270_000;

const RANGES = {
  year: [-292_275_055, 292_278_994],
  yearOfEra: [1, 292_278_993],
  weekyear: [-292_275_054, 292_278_993],
  monthOfYear: [1, 12],
  weekOfWeekyear: [1, 53],
  dayOfYear: [1, 366],
  dayOfMonth: [1, 31],
  dayOfWeek: [1, 7],
  halfdayOfDay: [0, 1],
  hourOfDay: [0, 23],
  clockhourOfDay: [1, 24],
  hourOfHalfday: [0, 11],
  clockhourOfHalfday: [1, 12],
  minuteOfHour: [0, 59],
  secondOfMinute: [0, 59],
  millisOfSecond: [0, 999],
} as const;

export type FieldName = keyof typeof RANGES;
export type Fields = Readonly<Record<FieldName, number>>;

export const isTimeField = (name: FieldName): boolean => /Of(Day|Halfday|Hour|Minute|Second)$/.test(name);

/** @throws IllegalFieldValueException */
export function inRange(name: FieldName, value: number, most: number = RANGES[name][1], detail = ''): number {
  const [least] = RANGES[name];
  if (value < least || value > most) {
    const message = `Value ${value} for ${name} must be in the range [${least},${most}]${detail}`;
    throw new JavaException('org.joda.time.IllegalFieldValueException', message);
  }
  if (Math.abs(value) > FURTHEST_YEAR) throw unsupported(`The year ${value} in Joda-Time`);
  return value;
}

export const daysInMonth = (year: number, month: number): number => monthLength(month, isLeapYear(year));

export const mondayOf = (epochDay: number): number => epochDay - isoWeekday(epochDay) + 1;

/** The first week is the one with the 4th of January. */
export const startOfWeekyear = (year: number): number => mondayOf(GREGORIAN.epochDay(year, 1, 4));

export function dateMs(year: number, month: number, day: number): bigint {
  const length = daysInMonth(inRange('year', year), inRange('monthOfYear', month));
  inRange('dayOfMonth', day, length, `: year: ${year} month: ${month}`);
  return BigInt(GREGORIAN.epochDay(year, month, day)) * DAY;
}

export function timeMs(hour = 0, minute = 0, second = 0, millis = 0): bigint {
  return BigInt(
    inRange('hourOfDay', hour) * MS_PER_HOUR +
      inRange('minuteOfHour', minute) * MS_PER_MINUTE +
      inRange('secondOfMinute', second) * 1000 +
      inRange('millisOfSecond', millis),
  );
}

/** The time is checked before the date. */
export const wallMsOf = ([year, month, day, ...time]: readonly number[]): bigint =>
  timeMs(...time) + dateMs(year, month, day);

export const timeOfDay = (wallMs: bigint): bigint => floorMod(wallMs, DAY);
export const startOfDay = (wallMs: bigint): bigint => wallMs - timeOfDay(wallMs);

export function fieldsAt(wallMs: bigint): Fields {
  const [epochDay, ms] = splitDay(wallMs);
  const { year, month, day } = GREGORIAN.date(epochDay);
  const weekyear = GREGORIAN.date(mondayOf(epochDay) + 3).year;
  const hour = Math.floor(ms / MS_PER_HOUR);
  return {
    year,
    yearOfEra: year > 0 ? year : 1 - year,
    weekyear,
    monthOfYear: month,
    weekOfWeekyear: (mondayOf(epochDay) - startOfWeekyear(weekyear)) / 7 + 1,
    dayOfYear: epochDay - GREGORIAN.epochDay(year, 1, 0),
    dayOfMonth: day,
    dayOfWeek: isoWeekday(epochDay),
    halfdayOfDay: Math.floor(hour / 12),
    hourOfDay: hour,
    clockhourOfDay: hour || 24,
    hourOfHalfday: hour % 12,
    clockhourOfHalfday: hour % 12 || 12,
    minuteOfHour: Math.floor(ms / MS_PER_MINUTE) % 60,
    secondOfMinute: Math.floor(ms / 1000) % 60,
    millisOfSecond: ms % 1000,
  };
}
