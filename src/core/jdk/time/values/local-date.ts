import { GREGORIAN, isLeapYear, isoWeekday, monthLength } from '../../util/dates/civil.ts';
import { localNames, US } from '../../util/dates/locale-data.ts';
import { floorDiv, floorMod } from '../../math/bigints.ts';
import { zeroPadded } from '../../math/digits.ts';
import { exactLong } from '../../lang/exact-arithmetic.ts';
import { dateTimeException } from './errors.ts';
import { checked, type FieldName, FIELDS, MAX_YEAR, ValueRange } from './fields.ts';
import { type Accessor, type Parts, Temporal } from './temporal.ts';
import { isDateUnit, monthsIn, type Unit } from './units.ts';

export const monthConstant = (month: number): string => localNames(US, 'months', 'full')[month - 1].toUpperCase();

export function isoDateText(year: number, month: number, day: number): string {
  return `${year > 9999 ? '+' : ''}${zeroPadded(year, 4)}-${zeroPadded(month, 2)}-${zeroPadded(day, 2)}`;
}

export class LocalDate extends Temporal {
  static override javaName = 'java.time.LocalDate';
  readonly year: number;
  readonly month: number;
  readonly day: number;

  /** @throws DateTimeException if there is no such date. */
  constructor(year: number | bigint, month: number | bigint, day: number | bigint) {
    super();
    this.year = checked('YEAR', year);
    this.month = checked('MONTH_OF_YEAR', month);
    this.day = checked('DAY_OF_MONTH', day);
    if (this.day <= this.lengthOfMonth) return;
    if (this.day === 29) throw dateTimeException(`Invalid date 'February 29' as '${year}' is not a leap year`);
    throw dateTimeException(`Invalid date '${monthConstant(this.month)} ${day}'`);
  }

  static ofEpochDay(epochDay: number | bigint): LocalDate {
    const { year, month, day } = GREGORIAN.date(checked('EPOCH_DAY', epochDay));
    return new LocalDate(year, month, day);
  }

  static ofYearDay(year: number | bigint, dayOfYear: number | bigint): LocalDate {
    const first = new LocalDate(year, 1, 1);
    if (checked('DAY_OF_YEAR', dayOfYear) <= first.lengthOfYear) return first.plus(Number(dayOfYear) - 1, 'DAYS');
    throw dateTimeException(`Invalid date 'DayOfYear 366' as '${year}' is not a leap year`);
  }

  /** A day past the end of the month becomes its last. */
  static clamped(year: number, month: number, day: number): LocalDate {
    return new LocalDate(year, month, Math.min(day, monthLength(month, isLeapYear(year))));
  }

  static from(accessor: Accessor): LocalDate {
    const { date } = accessor.parts;
    if (!date) throw accessor.cannotBecome('LocalDate');
    return date;
  }

  override get parts(): Parts {
    return { date: this };
  }

  get epochDay(): number {
    return GREGORIAN.epochDay(this.year, this.month, this.day);
  }

  get prolepticMonth(): number {
    return this.year * 12 + this.month - 1;
  }

  get lengthOfMonth(): number {
    return monthLength(this.month, isLeapYear(this.year));
  }

  get lengthOfYear(): number {
    return isLeapYear(this.year) ? 366 : 365;
  }

  get dayOfYear(): number {
    return this.epochDay - GREGORIAN.epochDay(this.year, 1, 0);
  }

  override fieldValue(field: FieldName): bigint | undefined {
    const read = READERS[field];
    return read && BigInt(read(this));
  }

  narrowedRange(field: FieldName): ValueRange | undefined {
    const maximum = MAXIMA[field]?.(this);
    return maximum === undefined ? undefined : new ValueRange(1, maximum);
  }

  override supportsUnit(unit: Unit): boolean {
    return isDateUnit(unit);
  }

  override like(other: Accessor): LocalDate {
    return LocalDate.from(other);
  }

  protected override changed(field: FieldName, value: bigint): LocalDate {
    const { year, month, day } = this;
    const number = Number(value);
    switch (field) {
      case 'DAY_OF_MONTH':
        return new LocalDate(year, month, value);
      case 'DAY_OF_YEAR':
        return LocalDate.ofYearDay(year, value);
      case 'YEAR_OF_ERA':
        return LocalDate.clamped(year >= 1 ? number : 1 - number, month, day);
      case 'ERA':
        return value === this.getLong('ERA') ? this : LocalDate.clamped(1 - year, month, day);
      default:
        return this.plus(value - this.getLong(field), FIELDS[field].baseUnit);
    }
  }

  protected override moved(amount: bigint, unit: Unit): LocalDate {
    if (unit === 'ERAS') return this.with('ERA', this.getLong('ERA') + amount);
    if (unit === 'DAYS' || unit === 'WEEKS') {
      return LocalDate.ofEpochDay(exactLong(BigInt(this.epochDay) + amount * (unit === 'WEEKS' ? 7n : 1n)));
    }
    const months = BigInt(this.prolepticMonth) + amount * monthsIn(unit);
    return LocalDate.clamped(checked('YEAR', floorDiv(months, 12n)), Number(floorMod(months, 12n)) + 1, this.day);
  }

  protected override unitsUntil(end: LocalDate, unit: Unit): bigint {
    if (unit === 'ERAS') return end.getLong('ERA') - this.getLong('ERA');
    if (unit === 'DAYS' || unit === 'WEEKS') return BigInt(end.epochDay - this.epochDay) / (unit === 'WEEKS' ? 7n : 1n);
    const months = end.prolepticMonth - this.prolepticMonth;
    const direction = Math.sign(months);
    const lastIsUnfinished = Math.sign(end.day - this.day) === -direction;
    return BigInt(lastIsUnfinished ? months - direction : months) / monthsIn(unit);
  }

  override compareTo(other: LocalDate): number {
    return this.year - other.year || this.month - other.month || this.day - other.day;
  }

  override hashCode(): number {
    return (this.year & ~0x7ff) ^ ((this.year << 11) + (this.month << 6) + this.day);
  }

  override toString(): string {
    return isoDateText(this.year, this.month, this.day);
  }
}

type DateFunctions = Partial<Record<FieldName, (date: LocalDate) => number>>;

const READERS: DateFunctions = {
  DAY_OF_WEEK: ({ epochDay }) => isoWeekday(epochDay),
  ALIGNED_DAY_OF_WEEK_IN_MONTH: ({ day }) => ((day - 1) % 7) + 1,
  ALIGNED_DAY_OF_WEEK_IN_YEAR: ({ dayOfYear }) => ((dayOfYear - 1) % 7) + 1,
  DAY_OF_MONTH: ({ day }) => day,
  DAY_OF_YEAR: ({ dayOfYear }) => dayOfYear,
  EPOCH_DAY: ({ epochDay }) => epochDay,
  ALIGNED_WEEK_OF_MONTH: ({ day }) => Math.ceil(day / 7),
  ALIGNED_WEEK_OF_YEAR: ({ dayOfYear }) => Math.ceil(dayOfYear / 7),
  MONTH_OF_YEAR: ({ month }) => month,
  PROLEPTIC_MONTH: ({ prolepticMonth }) => prolepticMonth,
  YEAR_OF_ERA: ({ year }) => (year >= 1 ? year : 1 - year),
  YEAR: ({ year }) => year,
  ERA: ({ year }) => (year >= 1 ? 1 : 0),
};

const MAXIMA: DateFunctions = {
  DAY_OF_MONTH: ({ lengthOfMonth }) => lengthOfMonth,
  DAY_OF_YEAR: ({ lengthOfYear }) => lengthOfYear,
  ALIGNED_WEEK_OF_MONTH: ({ lengthOfMonth }) => Math.ceil(lengthOfMonth / 7),
  YEAR_OF_ERA: ({ year }) => (year >= 1 ? MAX_YEAR : MAX_YEAR + 1),
};
