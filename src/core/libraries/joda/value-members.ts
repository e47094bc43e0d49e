import { capitalized } from '../../common/words.ts';
import { defineException } from '../../jdk/lang/define-exception.ts';
import { ints, membersFor, overloads } from '../../jdk/member-tables.ts';
import { compareIntegers } from '../../jdk/util/compare.ts';
import { calendarOf } from '../../jdk/util/dates/calendar.ts';
import { MS_PER_HOUR, MS_PER_MINUTE } from '../../jdk/util/dates/civil.ts';
import { JDate } from '../../jdk/util/dates/date.ts';
import { defaultTimeZone } from '../../jdk/util/dates/time-zone.ts';
import type { JLocale } from '../../jdk/util/locale.ts';
import { JLong } from '../../jvm/boxes.ts';
import { classNamed } from '../../jvm/class-table.ts';
import { Declarations, type MemberTable } from '../../jvm/define.ts';
import { illegalArgument } from '../../jvm/exception.ts';
import type { JRef } from '../../jvm/object.ts';
import { unsupported } from '../../jvm/refusal.ts';
import { classOf, isInstance, requireNonNull } from '../../jvm/values.ts';
import { dateMs, DAY, type FieldName, fieldsAt, inRange, startOfDay, timeMs, timeOfDay, wallMsOf } from './fields.ts';
import { ISO_FORMATS, patternFormat } from './formats.ts';
import { Formatter } from './formatter.ts';
import { hasField, instantAt, Local, LOCAL_KINDS, type LocalKind, Moment, momentAtWall, nowMs } from './values.ts';
import { defaultZone, UTC, type Zone, zoneFor } from './zone.ts';

export const classes = new Declarations();

const FORMATTER = 'org.joda.time.format.DateTimeFormatter';

/** A zone that is null means the default one, as does none. */
type MaybeZone = Zone | null | undefined;

const orDefault = (zone: MaybeZone): Zone => zone ?? defaultZone();

/** What the constructors that take an `Object` make of it. Null means now. */
function momentOf(value: JRef | bigint, zone: MaybeZone, converter = 'instant'): Moment {
  if (value instanceof Moment) return new Moment(value.epochMs, zone === undefined ? value.zone : orDefault(zone));
  if (typeof value === 'string')
    return new Moment(
      new Formatter(ISO_FORMATS.dateTimeParser, { zone: orDefault(zone) }).parseMoment(value).epochMs,
      orDefault(zone),
    );
  if (value === null || typeof value === 'bigint') return new Moment(value ?? nowMs(), orDefault(zone));
  if (value instanceof JLong) return new Moment(value.value, orDefault(zone));
  if (value instanceof JDate) return new Moment(value.time, orDefault(zone));
  if (isInstance(value, classNamed('java.util.Calendar'))) throw unsupported('A value of Joda-Time from a Calendar');
  throw illegalArgument(`No ${converter} converter found for type: ${classOf(value).name}`);
}

function localOf(kind: LocalKind, value: JRef | bigint, zone: MaybeZone): Local {
  if (typeof value === 'string') return new Formatter(LOCAL_KINDS[kind].parser).parseLocal(kind, value);
  if (!(value instanceof Local)) return new Local(kind, momentOf(value, zone, 'partial').wallMs);
  if (value.kind !== kind && value.kind !== 'LocalDateTime') throw unsupported(`A ${kind} from a ${value.kind}`);
  return new Local(kind, value.wallMs);
}

/** The constructors and factories that a `DateTime` and the local classes share. */
function creators(name: string, create: (value: JRef | bigint, zone: MaybeZone) => JRef): MemberTable {
  return {
    ...overloads(['new()', 'new(DateTimeZone)', `static ${name} now()`], (zone: MaybeZone) => create(null, zone)),
    [`static ${name} now(DateTimeZone)`]: (zone: Zone | null) =>
      create(null, requireNonNull(zone, 'Zone must not be null')),
    ...overloads(['new(long)', 'new(long, DateTimeZone)', 'new(Object)', 'new(Object, DateTimeZone)'], create),
  };
}

const GETTERS: readonly FieldName[] = [
  'year',
  'monthOfYear',
  'dayOfYear',
  'dayOfMonth',
  'dayOfWeek',
  'hourOfDay',
  'minuteOfHour',
  'secondOfMinute',
  'millisOfSecond',
];

const getters = (names: readonly FieldName[]): MemberTable =>
  membersFor(names, (name) => ({
    [`int get${capitalized(name)}()`]: ({ wallMs }: Moment | Local) => fieldsAt(wallMs)[name],
  }));

const BY_FORMATTER = {
  [`String toString(${FORMATTER})`]: (value: Moment | Local, formatter: Formatter | null) =>
    formatter ? formatter.print(value) : value.toString(),
};

const BY_PATTERN = overloads(
  ['String toString(String)', 'String toString(String, Locale)'],
  (value: Moment | Local, pattern: string | null, locale?: JLocale | null) =>
    pattern === null ? value.toString() : new Formatter(patternFormat(pattern), { locale }).print(value),
);

const orderings = <Value, Other>(type: string, compare: (value: Value, other: Other) => number): MemberTable => ({
  [`boolean isBefore(${type})`]: (value: Value, other: Other) => compare(value, other) < 0,
  [`boolean isEqual(${type})`]: (value: Value, other: Other) => compare(value, other) === 0,
  [`boolean isAfter(${type})`]: (value: Value, other: Other) => compare(value, other) > 0,
});

// The real supertypes, since an adapter may be registered for the hierarchy of any.

classes.define('interface org.joda.time.ReadableInstant extends Comparable<ReadableInstant>', {
  'long getMillis()': ({ epochMs }: Moment) => epochMs,
  'DateTimeZone getZone()': ({ zone }: Moment) => zone,
  'Instant toInstant()': ({ epochMs }: Moment) => instantAt(epochMs),
  ...orderings('ReadableInstant', ({ epochMs }: Moment, other: Moment | null) =>
    compareIntegers(epochMs, other?.epochMs ?? nowMs()),
  ),
});

classes.define('abstract class org.joda.time.base.AbstractInstant implements org.joda.time.ReadableInstant', {
  ...BY_FORMATTER,
  ...orderings('long', ({ epochMs }: Moment, other: bigint) => compareIntegers(epochMs, other)),
  'int compareTo(org.joda.time.ReadableInstant)': ({ epochMs }: Moment, other: Moment | null) =>
    compareIntegers(epochMs, requireNonNull(other).epochMs),
  'boolean isBeforeNow()': ({ epochMs }: Moment) => epochMs < nowMs(),
  'boolean isAfterNow()': ({ epochMs }: Moment) => epochMs > nowMs(),
  'java.util.Date toDate()': ({ epochMs }: Moment) => new JDate(epochMs),
  'org.joda.time.DateTime toDateTime(org.joda.time.DateTimeZone)': (moment: Moment, zone: Zone | null) =>
    momentOf(moment, zone),
});

classes.define('interface org.joda.time.ReadableDateTime extends ReadableInstant', {
  ...getters(GETTERS),
  ...BY_PATTERN,
  'DateTime toDateTime()': (moment: Moment) => moment,
});

classes.define(
  'abstract class org.joda.time.base.AbstractDateTime extends AbstractInstant implements org.joda.time.ReadableDateTime',
);
classes.define('abstract class org.joda.time.base.BaseDateTime extends AbstractDateTime implements Serializable');

/** In an overlap it keeps its offset. */
const movedTo = ({ epochMs }: Moment, wallMs: bigint, zone: Zone): Moment =>
  new Moment(zone.instantOf(wallMs, epochMs), zone);

const atStartOfDay = ({ wallMs }: Moment | Local, zone: Zone): Moment =>
  new Moment(zone.instantOf(startOfDay(wallMs)), zone);

const UNITS_MS = { Millis: 1, Seconds: 1000, Minutes: MS_PER_MINUTE, Hours: MS_PER_HOUR };
const SIGNS = { plus: 1n, minus: -1n };

classes.define('final class org.joda.time.DateTime extends org.joda.time.base.BaseDateTime', {
  ...creators('DateTime', momentOf),
  ...membersFor([5, 6, 7], (count) =>
    overloads([`new(${ints(count)})`, `new(${ints(count)}, DateTimeZone)`], (...args: (number | MaybeZone)[]) =>
      momentAtWall(wallMsOf(args.slice(0, count) as number[]), orDefault(args[count] as MaybeZone)),
    ),
  ),
  'static DateTime parse(String)': (text: string | null) =>
    new Formatter(ISO_FORMATS.dateTimeParser, { keepsOffset: true }).parseMoment(text),
  [`static DateTime parse(String, ${FORMATTER})`]: (text: string | null, formatter: Formatter | null) =>
    requireNonNull(formatter).parseMoment(text),
  'DateTime withMillis(long)': ({ zone }: Moment, epochMs: bigint) => new Moment(epochMs, zone),
  'DateTime withZone(DateTimeZone)': (moment: Moment, zone: Zone | null) => momentOf(moment, zone),
  'DateTime withZoneRetainFields(DateTimeZone)': (moment: Moment, zone: Zone | null) =>
    movedTo(moment, moment.wallMs, orDefault(zone)),
  'DateTime withDate(int, int, int)': (moment: Moment, year: number, month: number, day: number) =>
    movedTo(moment, dateMs(year, month, day) + timeOfDay(moment.wallMs), moment.zone),
  'DateTime withTime(int, int, int, int)': (moment: Moment, ...time: number[]) =>
    movedTo(moment, startOfDay(moment.wallMs) + timeMs(...time), moment.zone),
  'DateTime withMillisOfSecond(int)': (moment: Moment, millis: number) => {
    const change = inRange('millisOfSecond', millis) - fieldsAt(moment.wallMs).millisOfSecond;
    return new Moment(moment.epochMs + BigInt(change), moment.zone);
  },
  'DateTime withTimeAtStartOfDay()': (moment: Moment) => atStartOfDay(moment, moment.zone),
  ...membersFor(Object.entries(SIGNS), ([verb, sign]) => ({
    ...membersFor(Object.entries(UNITS_MS), ([unit, ms]) => ({
      [`DateTime ${verb}${unit}(int)`]: ({ epochMs, zone }: Moment, count: number) =>
        new Moment(epochMs + sign * BigInt(count) * BigInt(ms), zone),
    })),
    [`DateTime ${verb}Days(int)`]: (moment: Moment, days: number) =>
      days === 0 ? moment : new Moment(moment.zone.instantOf(moment.wallMs + sign * BigInt(days) * DAY), moment.zone),
  })),
  ...membersFor(Object.keys(LOCAL_KINDS) as LocalKind[], (kind) => ({
    [`${kind} to${kind}()`]: ({ wallMs }: Moment) => new Local(kind, wallMs),
  })),
});

classes.define('final class org.joda.time.Instant extends org.joda.time.base.AbstractInstant implements Serializable', {
  ...overloads(
    ['new()', 'new(long)', 'new(Object)', 'static Instant now()', 'static Instant ofEpochMilli(long)'],
    (value: JRef | bigint = null) => instantAt(momentOf(value, UTC).epochMs),
  ),
  'static Instant ofEpochSecond(long)': (seconds: bigint) => instantAt(seconds * 1000n),
  ...overloads(
    ['static Instant parse(String)', `static Instant parse(String, ${FORMATTER})`],
    (text: string | null, formatter: Formatter | null = new Formatter(ISO_FORMATS.dateTimeParser)) =>
      instantAt(requireNonNull(formatter).parseMoment(text).epochMs),
  ),
  'DateTime toDateTime()': (instant: Moment) => momentOf(instant, null),
});

function compareLocals(local: Local, other: Local | null): number {
  if (other?.kind !== local.kind)
    throw unsupported(`Comparing a ${local.kind} with ${other ? `a ${other.kind}` : null}`);
  return compareIntegers(local.wallMs, other.wallMs);
}

classes.define('interface org.joda.time.ReadablePartial extends Comparable<ReadablePartial>');
classes.define('abstract class org.joda.time.base.AbstractPartial implements org.joda.time.ReadablePartial', {
  ...BY_FORMATTER,
  ...orderings('org.joda.time.ReadablePartial', compareLocals),
  'int compareTo(org.joda.time.ReadablePartial)': compareLocals,
});
classes.define('abstract class org.joda.time.base.BaseLocal extends AbstractPartial');

function defineLocal(kind: LocalKind, fieldCounts: number[], members: MemberTable = {}): void {
  classes.define(`final class org.joda.time.${kind} extends org.joda.time.base.BaseLocal implements Serializable`, {
    ...creators(kind, (value, zone) => localOf(kind, value, zone)),
    ...overloads(
      fieldCounts.map((count) => `new(${ints(count)})`),
      (...fields: number[]) => new Local(kind, kind === 'LocalTime' ? timeMs(...fields) : wallMsOf(fields)),
    ),
    ...overloads(
      [`static ${kind} parse(String)`, `static ${kind} parse(String, ${FORMATTER})`],
      (text: string | null, formatter: Formatter | null = new Formatter(LOCAL_KINDS[kind].parser)) =>
        requireNonNull(formatter).parseLocal(kind, text),
    ),
    ...getters(GETTERS.filter((name) => hasField(kind, name))),
    ...BY_PATTERN,
    ...members,
  });
}

/** The `Date` with the same fields in the JVM's zone. */
function toDate(local: Local): JDate {
  const { year, monthOfYear, dayOfMonth, hourOfDay, minuteOfHour, secondOfMinute, millisOfSecond } = fieldsAt(
    local.wallMs,
  );
  if (year < 1600 || zoneFor(defaultTimeZone()).offsetsAtWall(local.wallMs).length !== 1)
    throw unsupported(`${local.kind}.toDate() before 1600, or for a time at which the clocks change,`);
  const { time } = calendarOf(year, monthOfYear - 1, dayOfMonth, hourOfDay, minuteOfHour, secondOfMinute);
  return new JDate(time + BigInt(millisOfSecond));
}

function fromDate(kind: LocalKind, date: JDate | null): Local {
  if (!date) throw illegalArgument('The date must not be null');
  if (date.time < Date.UTC(1901, 0)) throw unsupported(`${kind}.fromDateFields before 1901`);
  return new Local(kind, date.time + BigInt(defaultTimeZone().offsetMs(Number(date.time))));
}

const dateConversions = (kind: LocalKind): MemberTable => ({
  'java.util.Date toDate()': toDate,
  [`static ${kind} fromDateFields(java.util.Date)`]: (date: JDate | null) => fromDate(kind, date),
});

defineLocal('LocalDate', [3], {
  ...dateConversions('LocalDate'),
  ...overloads(
    ['DateTime toDateTimeAtStartOfDay()', 'DateTime toDateTimeAtStartOfDay(DateTimeZone)'],
    (date: Local, zone: MaybeZone) => atStartOfDay(date, orDefault(zone)),
  ),
});

defineLocal('LocalTime', [2, 3, 4], {
  'static LocalTime fromMillisOfDay(long)': (ms: bigint) => new Local('LocalTime', ms),
  'int getMillisOfDay()': ({ wallMs }: Local) => Number(wallMs),
});

defineLocal('LocalDateTime', [5, 6, 7], {
  ...dateConversions('LocalDateTime'),
  'LocalDate toLocalDate()': ({ wallMs }: Local) => new Local('LocalDate', wallMs),
  'LocalTime toLocalTime()': ({ wallMs }: Local) => new Local('LocalTime', wallMs),
  ...overloads(['DateTime toDateTime()', 'DateTime toDateTime(DateTimeZone)'], ({ wallMs }: Local, zone: MaybeZone) =>
    momentAtWall(wallMs, orDefault(zone)),
  ),
});

for (const name of ['IllegalFieldValueException', 'IllegalInstantException'])
  defineException(classes, `class org.joda.time.${name} extends IllegalArgumentException`, []);

// These have no members. They keep `import org.joda.time.*` from giving a snippet their namesakes in `java.time`.
for (const name of ['Duration', 'Period', 'YearMonth', 'MonthDay', 'format.DateTimeFormatterBuilder'])
  classes.define(`class org.joda.time.${name}`);
