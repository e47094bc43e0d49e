// From a text to a wall-clock time.
import { GREGORIAN, isLeapYear } from '../../jdk/util/dates/civil.ts';
import { illegalArgument, JavaException, rewording } from '../../jvm/exception.ts';
import { unsupported } from '../../jvm/refusal.ts';
import { requireNonNull } from '../../jvm/values.ts';
import type { Element, Parsed } from './elements.ts';
import { DAY, daysInMonth, type FieldName, inRange, mondayOf, startOfWeekyear, timeMs } from './fields.ts';
import type { Zone } from './zone.ts';

/** What a text says. */
export interface Reading {
  readonly wallMs: bigint;
  readonly offsetMs?: number;
  readonly zone?: Zone;
}

/** A message quotes this much of the text after the fault. */
const QUOTED_CHARS = 32;

function invalidFormat(text: string, at: number): JavaException {
  const quoted = text.length > at + QUOTED_CHARS + 3 ? `${text.slice(0, at + QUOTED_CHARS)}...` : text;
  const fault = at === 0 ? '' : at >= text.length ? ' is too short' : ` is malformed at "${quoted.slice(at)}"`;
  return illegalArgument(`Invalid format: "${quoted}"${fault}`);
}

const hasAny = ({ fields }: Parsed, ...names: FieldName[]): boolean => fields.some(([name]) => names.includes(name));

/** Pairs that contradict each other, or whose meaning hangs on the order in which Joda-Time sets them. */
const CLASHES: readonly (readonly [FieldName[], FieldName[]])[] = [
  [['year'], ['yearOfEra']],
  [
    ['weekyear', 'weekOfWeekyear'],
    ['year', 'yearOfEra', 'monthOfYear', 'dayOfMonth', 'dayOfYear'],
  ],
  [['dayOfYear'], ['dayOfMonth']],
  [['hourOfDay'], ['clockhourOfDay', 'hourOfHalfday', 'clockhourOfHalfday']],
  [['clockhourOfDay'], ['hourOfHalfday', 'clockhourOfHalfday']],
  [['hourOfHalfday'], ['clockhourOfHalfday']],
];

function isPlain(parsed: Parsed): boolean {
  const has = (...names: FieldName[]): boolean => hasAny(parsed, ...names);
  const hasWeek = has('weekyear') && has('weekOfWeekyear');
  return (
    !(parsed.zone && parsed.offsetMs !== undefined) &&
    !CLASHES.some((sides) => sides.every((names) => has(...names))) &&
    (hasWeek || !has('weekyear', 'weekOfWeekyear')) &&
    (hasWeek || !has('dayOfWeek') || (has('monthOfYear') && has('dayOfMonth')))
  );
}

/**
 * The fields are checked from the largest down, and of a repeated one the last counts. A weekday is not compared with the
 * date: it moves it within its week.
 */
function wallMsFrom(parsed: Parsed): bigint {
  const field = (wanted: FieldName, most?: number): number | undefined =>
    parsed.fields.flatMap(([name, value]) => (name === wanted ? inRange(name, value, most) : [])).at(-1);
  const hasDate = hasAny(parsed, 'monthOfYear', 'dayOfMonth', 'dayOfYear');
  const year = field('year') ?? field('yearOfEra') ?? field('weekyear') ?? (hasDate ? 2000 : 1970);
  const month = field('monthOfYear') ?? 1;
  const week = field('weekOfWeekyear', (startOfWeekyear(year + 1) - startOfWeekyear(year)) / 7);
  const dayOfYear = field('dayOfYear', isLeapYear(year) ? 366 : 365);
  let day = GREGORIAN.epochDay(year, month, field('dayOfMonth', daysInMonth(year, month)) ?? 1);
  if (dayOfYear) day = GREGORIAN.epochDay(year, 1, dayOfYear);
  if (week) day = startOfWeekyear(year) + 7 * (week - 1);
  const weekday = field('dayOfWeek');
  if (weekday) day = mondayOf(day) + weekday - 1;
  const hour =
    field('hourOfDay') ??
    field('clockhourOfDay') ??
    12 * (field('halfdayOfDay') ?? 0) + ((field('hourOfHalfday') ?? field('clockhourOfHalfday') ?? 0) % 12);
  return (
    BigInt(day) * DAY +
    timeMs(hour % 24, field('minuteOfHour'), field('secondOfMinute')) +
    BigInt(parsed.fractionMs ?? 0)
  );
}

const cannotParse = (text: string, className: string, reason: string): JavaException =>
  new JavaException(className, `Cannot parse "${text}": ${reason}`);

/** @param zone That in which the time must exist, unless the text has an offset or a zone of its own. */
export function read(format: Element, nullableText: string | null, locale: string, zone: Zone): Reading {
  const text = requireNonNull(nullableText);
  const parsed = format.parse(text, { at: 0, fields: [] }, locale);
  if (parsed.hasFailed || parsed.at < text.length) throw invalidFormat(text, parsed.at);
  if (!isPlain(parsed)) {
    const names = [...parsed.fields.map(([name]) => name), ...(parsed.zone ? ["a zone's name"] : [])];
    throw unsupported(`Parsing in Joda-Time with the fields ${names.join(', ')} together`);
  }
  const wallMs = rewording(
    () => wallMsFrom(parsed),
    (cause) => cannotParse(text, cause.javaClass, cause.message),
  );
  const ruling = parsed.zone ?? zone;
  if (parsed.offsetMs === undefined && ruling.offsetsAtWall(wallMs).length === 0) {
    const reason = `Illegal instant due to time zone offset transition (${ruling.id})`;
    throw cannotParse(text, 'org.joda.time.IllegalInstantException', reason);
  }
  return { wallMs, offsetMs: parsed.offsetMs, zone: parsed.zone };
}
