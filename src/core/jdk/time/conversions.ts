import { classNamed } from '../../jvm/class-table.ts';
import { Field } from '../util/dates/calendar-fields.ts';
import { calendarAt, calendarOf, type JCalendar } from '../util/dates/calendar.ts';
import { JDate, JSqlDate, JSqlTime, type JTimestamp } from '../util/dates/date.ts';
import { type JTimeZone, timeZone } from '../util/dates/time-zone.ts';
import { Declarations } from '../../jvm/define.ts';
import { enumValueOf, type JEnum } from '../../jvm/enum.ts';
import { illegalArgument, rewording, unsupportedOperation } from '../../jvm/exception.ts';
import { timestampAt } from '../sql/sql.ts';
import { nanosIn, saturated, TIME_UNITS } from '../concurrent/time-unit.ts';
import { chronoUnit } from './arguments.ts';
import type { Duration } from './values/amounts.ts';
import { ISO_RULE } from './values/derived-fields.ts';
import { fractionOf, Instant, secondsOf } from './values/instant.ts';
import { LocalDateTime } from './values/local-date-time.ts';
import { LocalDate } from './values/local-date.ts';
import { LocalTime } from './values/local-time.ts';
import type { Unit } from './values/units.ts';
import { type ZoneId, zoneOfLegacyId } from './values/zone.ts';
import { ZonedDateTime } from './values/zoned.ts';

export const classes = new Declarations();

// Between java.time and the older date classes. The loader makes each of these reject null.

function timeZoneOf({ id }: ZoneId): JTimeZone {
  return timeZone(id === 'Z' ? 'UTC' : /^[+-]/.test(id) ? `GMT${id}` : id);
}

/** The old classes pass their fields on as they are, whichever calendar those belong to. */
function localOf(date: JDate, nanos = 0): LocalDateTime {
  const calendar = calendarAt(date.time);
  const fields = [Field.YEAR, Field.MONTH, Field.DAY_OF_MONTH, Field.HOUR_OF_DAY, Field.MINUTE, Field.SECOND];
  const [year, month, day, hour, minute, second] = fields.map((field) => calendar.get(field));
  return new LocalDateTime(new LocalDate(year, month + 1, day), LocalTime.of(hour, minute, second, nanos));
}

function wallTimeOf({ year, month, day }: LocalDate, time?: LocalTime): bigint {
  return calendarOf(year, month - 1, day, 0, 0, time?.get('SECOND_OF_DAY') ?? 0).time;
}

const epochMsOf = (instant: Instant): bigint =>
  rewording(
    () => instant.epochMs,
    (cause) => illegalArgument(cause.toString(), cause),
  );

function noInstant(): never {
  throw unsupportedOperation();
}

const BRIDGES = {
  'java.util.Date': {
    'static java.util.Date from(Instant)': (instant: Instant) => new JDate(epochMsOf(instant)),
    'Instant toInstant()': (date: JDate) => Instant.ofEpochMilli(date.time),
  },
  'java.sql.Date': {
    'static java.sql.Date valueOf(LocalDate)': (date: LocalDate) => new JSqlDate(wallTimeOf(date)),
    'LocalDate toLocalDate()': (date: JDate) => localOf(date).date,
    'Instant toInstant()': noInstant,
  },
  'java.sql.Time': {
    'static Time valueOf(LocalTime)': (time: LocalTime) => new JSqlTime(wallTimeOf(LocalDate.ofEpochDay(0), time)),
    'LocalTime toLocalTime()': (date: JDate) => localOf(date).time,
    'Instant toInstant()': noInstant,
  },
  'java.sql.Timestamp': {
    'static Timestamp valueOf(LocalDateTime)': ({ date, time }: LocalDateTime) =>
      timestampAt(wallTimeOf(date, time), time.get('NANO_OF_SECOND')),
    'static Timestamp from(Instant)': ({ epochNanos }: Instant) =>
      timestampAt(BigInt.asIntN(64, secondsOf(epochNanos) * 1000n), fractionOf(epochNanos)),
    'LocalDateTime toLocalDateTime()': (timestamp: JTimestamp) => localOf(timestamp, timestamp.nanos),
    'Instant toInstant()': ({ time, nanos }: JTimestamp) => Instant.ofEpochMilli(time).with('NANO_OF_SECOND', nanos),
  },
  'java.util.Calendar': {
    'final Instant toInstant()': (calendar: JCalendar) => Instant.ofEpochMilli(calendar.time),
  },
  'java.util.GregorianCalendar': {
    'static GregorianCalendar from(ZonedDateTime)': ({ instant, zone }: ZonedDateTime) =>
      Object.assign(calendarAt(epochMsOf(instant), timeZoneOf(zone)), { weekRule: ISO_RULE }),
    'ZonedDateTime toZonedDateTime()': ({ time, zone }: JCalendar) =>
      ZonedDateTime.ofInstant(Instant.ofEpochMilli(time), zoneOfLegacyId(zone.id)),
  },
  'java.util.TimeZone': {
    'static TimeZone getTimeZone(ZoneId)': timeZoneOf,
    'ZoneId toZoneId()': ({ id }: JTimeZone) => zoneOfLegacyId(id),
  },
  'java.util.concurrent.TimeUnit': {
    'long convert(Duration)': (unit: JEnum, { nanos }: Duration) => saturated(nanos / nanosIn(unit)),
    'ChronoUnit toChronoUnit()': (unit: JEnum) => chronoUnit(TIME_UNITS[unit.ordinal].word.toUpperCase() as Unit),
    'static TimeUnit of(ChronoUnit)': (unit: JEnum) => {
      const equivalent = TIME_UNITS.find(({ word }) => word.toUpperCase() === unit.name);
      if (!equivalent) throw illegalArgument(`No TimeUnit equivalent for ${unit}`);
      return enumValueOf(classNamed('java.util.concurrent.TimeUnit'), equivalent.name);
    },
  },
};

for (const [className, members] of Object.entries(BRIDGES)) classes.addMembers(className, members);
