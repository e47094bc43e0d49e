import { arrayIndexOutOfBounds } from '../../../jvm/array.ts';
import { environment } from '../../../jvm/environment.ts';
import { illegalArgument } from '../../../jvm/exception.ts';
import { JObject, type JRef } from '../../../jvm/object.ts';
import { unsupported } from '../../../jvm/refusal.ts';
import {
  Field,
  FIELD_MAXIMA,
  FIELD_MINIMA,
  FIELD_NAMES,
  fieldsAt,
  firstWeekStart,
  hybridDate,
  hybridEpochDay,
  splitDay,
  weekYearOf,
} from './calendar-fields.ts';
import { resolveWallTime } from './calendar-resolution.ts';
import { mod } from './civil.ts';
import { US, type WeekRule, weekRuleOf } from './locale-data.ts';
import { defaultTimeZone, type JTimeZone } from './time-zone.ts';

/** `java.util.GregorianCalendar`. Fields that are set take effect together, when the time is next needed. */
export class JCalendar extends JObject {
  static override javaName = 'java.util.GregorianCalendar';
  lenient = true;
  private timeZone: JTimeZone;
  private rule: WeekRule;
  /** As in `GivenFields`. */
  private values: (number | undefined)[] = [];
  private assigned: readonly number[] = [];
  /** Undefined while fields wait to take effect. */
  private epochMs: bigint | undefined;
  private fieldsAreCurrent = false;

  /** With no field set; `calendarAt` makes one that holds a time. */
  constructor(zone = defaultTimeZone(), locale = US) {
    super();
    this.timeZone = zone;
    this.rule = weekRuleOf(locale);
  }

  get zone(): JTimeZone {
    return this.timeZone;
  }

  set zone(zone: JTimeZone) {
    this.timeZone = zone;
    this.fieldsAreCurrent = false;
  }

  get weekRule(): WeekRule {
    return this.rule;
  }

  set weekRule(rule: WeekRule) {
    this.rule = rule;
    this.fieldsAreCurrent = false;
  }

  /** As `getTimeInMillis`. @throws IllegalArgumentException if strict and a field is out of range. */
  get time(): bigint {
    return this.epochMs ?? this.resolve();
  }

  set time(epochMs: bigint) {
    const savingMs = this.zone.savingMs(Number(epochMs));
    this.adopt(epochMs, fieldsAt(epochMs, this.zone.offsetMs(Number(epochMs)) - savingMs, savingMs, this.rule));
  }

  get(field: number): number {
    const { time } = this;
    if (!this.fieldsAreCurrent) this.time = time;
    return this.values[checkField(field)] ?? 0;
  }

  set(field: number, value: number): void {
    this.values[checkField(field)] = value;
    this.assigned = [field, ...this.assigned.filter((other) => other !== field)];
    this.epochMs = undefined;
  }

  /** Sets year, month (from 0), day, hour, minute and second, or as many of them as are given. */
  setDateAndTime(...values: number[]): void {
    const fields = [Field.YEAR, Field.MONTH, Field.DAY_OF_MONTH, Field.HOUR_OF_DAY, Field.MINUTE, Field.SECOND];
    values.forEach((value, index) => this.set(fields[index], value));
  }

  isSet(field: number): boolean {
    return this.values[checkField(field)] !== undefined;
  }

  /** Unsets one field, or all. */
  clear(field?: number): void {
    if (field === undefined) this.values = [];
    else this.values[checkField(field)] = undefined;
    this.assigned = this.assigned.filter((each) => this.isSet(each));
    this.epochMs = undefined;
  }

  get epochDay(): number {
    return splitDay(this.time + BigInt(this.get(Field.ZONE_OFFSET) + this.get(Field.DST_OFFSET)))[0];
  }

  /** Counted astronomically: 0 is 1 BC. */
  get signedYear(): number {
    return this.get(Field.ERA) === 0 ? 1 - this.get(Field.YEAR) : this.get(Field.YEAR);
  }

  get weekYear(): number {
    return weekYearOf(this.epochDay, this.signedYear, this.rule);
  }

  setWeekDate(weekYear: number, week: number, dayOfWeek: number): void {
    if (dayOfWeek < 1 || dayOfWeek > 7) throw illegalArgument(`invalid dayOfWeek: ${dayOfWeek}`);
    if (!this.lenient && weekYear <= 1) throw unsupported('A strict week date in or before AD 1');
    const start = firstWeekStart(hybridEpochDay(weekYear, 1, 1), this.rule);
    const epochDay = start + 7 * (week - 1) + mod(dayOfWeek - this.rule.firstDay, 7);
    const { year, month, day } = hybridDate(epochDay);
    if (!this.lenient && weekYearOf(epochDay, year, this.rule) !== weekYear) throw illegalArgument();
    this.set(Field.ERA, year > 0 ? 1 : 0);
    this.setDateAndTime(year > 0 ? year : 1 - year, month - 1, day);
    this.clear(Field.WEEK_OF_YEAR);
    this.resolve();
  }

  clone(): JCalendar {
    return Object.assign(new JCalendar(this.zone), this, { values: this.values.slice() });
  }

  override equals(other: JRef): boolean {
    return other instanceof JCalendar && other.settings() === this.settings() && other.zone.equals(this.zone);
  }

  override hashCode(): number {
    return Number(BigInt.asIntN(32, this.lenientTime()));
  }

  override toString(): string {
    throw unsupported("Calendar.toString(), which prints the JDK's inner state,");
  }

  private settings(): string {
    return [this.lenientTime(), this.lenient, this.rule.firstDay, this.rule.minimalDays].join();
  }

  /** The time as comparisons see it: they neither settle nor check the fields. */
  lenientTime(): bigint {
    return Object.assign(this.clone(), { lenient: true }).time;
  }

  private adopt(epochMs: bigint, values: number[]): void {
    this.epochMs = epochMs;
    this.values = values;
    this.assigned = [];
    this.fieldsAreCurrent = true;
  }

  private resolve(): bigint {
    const { assigned, zone } = this;
    const values = FIELD_NAMES.map((_, field) => this.values[field] ?? 0);
    const isGiven = (field: number): boolean => assigned.includes(field);
    const checked = this.lenient ? [] : Object.values(Field).filter(isGiven);
    const outOfRange = checked.find(
      (field) => values[field] < FIELD_MINIMA[field] || values[field] > FIELD_MAXIMA[field],
    );
    if (outOfRange !== undefined) throw illegalArgument(FIELD_NAMES[outOfRange]);
    if (values[Field.ERA] !== 0 && values[Field.ERA] !== 1) throw illegalArgument('Invalid era');

    const offsetsAt = (ms: number): [rawMs: number, savingMs: number] => [
      isGiven(Field.ZONE_OFFSET) ? values[Field.ZONE_OFFSET] : zone.offsetMs(ms) - zone.savingMs(ms),
      isGiven(Field.DST_OFFSET) ? values[Field.DST_OFFSET] : zone.savingMs(ms),
    ];
    const wallMs = resolveWallTime({ values: this.values, assigned }, this.rule);
    const [rawMs, savingMs] = offsetsAt(zone.instantRuling(Number(wallMs)));
    const epochMs = BigInt.asIntN(64, wallMs - BigInt(rawMs + savingMs));
    const normal = fieldsAt(epochMs, ...offsetsAt(Number(epochMs)), this.rule);

    const changed = checked.find((field) => normal[field] !== values[field]);
    if (changed !== undefined)
      throw illegalArgument(`${FIELD_NAMES[changed]}: ${values[changed]} -> ${normal[changed]}`);
    this.adopt(epochMs, normal);
    return epochMs;
  }
}

export function checkField(field: number): number {
  if (field < 0 || field >= FIELD_NAMES.length) throw arrayIndexOutOfBounds(field, FIELD_NAMES.length);
  return field;
}

/** A calendar at an instant, by default now. */
export function calendarAt(epochMs = BigInt(environment().nowMs), zone = defaultTimeZone(), locale = US): JCalendar {
  const calendar = new JCalendar(zone, locale);
  calendar.time = epochMs;
  return calendar;
}

/** As `new GregorianCalendar(year, month, day, hour, minute, second)`; the time may be left out. */
export function calendarOf(...dateAndTime: number[]): JCalendar {
  const calendar = new JCalendar();
  const hour = dateAndTime[3] ?? 0;
  calendar.set(Field.AM_PM, hour >= 12 ? 1 : 0);
  calendar.setDateAndTime(...dateAndTime, ...Array<number>(6).fill(0).slice(dateAndTime.length));
  return calendar;
}
