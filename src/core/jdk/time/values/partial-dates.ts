import type { JavaException } from '../../../jvm/exception.ts';
import { zeroPadded } from '../../math/digits.ts';
import { monthLength } from '../../util/dates/civil.ts';
import { dateTimeException } from './errors.ts';
import { checked, type FieldName, FIELDS, ValueRange } from './fields.ts';
import { LocalDate, monthConstant } from './local-date.ts';
import { type Accessor, type Field, OrderedAccessor, Temporal } from './temporal.ts';
import { isDateUnit, type Unit, UNIT_NANOS } from './units.ts';

/** A year or a month, which behaves as its first day does, without the finer fields and units. */
abstract class DateSpan extends Temporal {
  constructor(
    readonly firstDay: LocalDate,
    private readonly finestUnit: Unit,
  ) {
    super();
  }

  override fieldValue(field: FieldName): bigint | undefined {
    return this.supportsUnit(FIELDS[field].baseUnit) ? this.firstDay.fieldValue(field) : undefined;
  }

  override range(field: Field): ValueRange {
    this.getLong(field);
    return this.firstDay.range(field);
  }

  protected override tooWideForInt(field: Field): JavaException {
    return this.range(field).invalid(this.getLong(field), field);
  }

  override supportsUnit(unit: Unit): boolean {
    return isDateUnit(unit) && UNIT_NANOS[unit] >= UNIT_NANOS[this.finestUnit];
  }

  protected override changed(field: FieldName, value: bigint): Temporal {
    return this.like(this.firstDay.with(field, value));
  }

  protected override moved(amount: bigint, unit: Unit): Temporal {
    return this.like(this.firstDay.plus(amount, unit));
  }

  protected override unitsUntil(end: DateSpan, unit: Unit): bigint {
    return this.firstDay.until(end.firstDay, unit);
  }

  override compareTo(other: DateSpan): number {
    return this.firstDay.compareTo(other.firstDay);
  }
}

export class Year extends DateSpan {
  static override javaName = 'java.time.Year';

  constructor(year: number) {
    super(new LocalDate(year, 1, 1), 'YEARS');
  }

  static from(accessor: Accessor): Year {
    return accessor.convert('Year', () => new Year(accessor.get('YEAR')));
  }

  override like(other: Accessor): Year {
    return Year.from(other);
  }

  override hashCode(): number {
    return this.firstDay.year;
  }

  override toString(): string {
    return String(this.firstDay.year);
  }
}

export class YearMonth extends DateSpan {
  static override javaName = 'java.time.YearMonth';

  constructor(year: number, month: number) {
    super(new LocalDate(year, month, 1), 'MONTHS');
  }

  static from(accessor: Accessor): YearMonth {
    return accessor.convert('YearMonth', () => new YearMonth(accessor.get('YEAR'), accessor.get('MONTH_OF_YEAR')));
  }

  override like(other: Accessor): YearMonth {
    return YearMonth.from(other);
  }

  override hashCode(): number {
    return this.firstDay.year ^ (this.firstDay.month << 27);
  }

  override toString(): string {
    return `${zeroPadded(this.firstDay.year, 4)}-${zeroPadded(this.firstDay.month, 2)}`;
  }
}

export class MonthDay extends OrderedAccessor {
  static override javaName = 'java.time.MonthDay';

  constructor(
    readonly month: number,
    readonly day: number,
  ) {
    super();
    if (monthLength(checkedMonth(month), true) < checked('DAY_OF_MONTH', day)) {
      throw dateTimeException(
        `Illegal value for DayOfMonth field, value ${day} is not valid for month ${monthConstant(month)}`,
      );
    }
  }

  static from(accessor: Accessor): MonthDay {
    return accessor.convert(
      'MonthDay',
      () => new MonthDay(accessor.get('MONTH_OF_YEAR'), accessor.get('DAY_OF_MONTH')),
    );
  }

  override fieldValue(field: FieldName): bigint | undefined {
    if (field === 'MONTH_OF_YEAR') return BigInt(this.month);
    return field === 'DAY_OF_MONTH' ? BigInt(this.day) : undefined;
  }

  override range(field: Field): ValueRange {
    if (field !== 'DAY_OF_MONTH') return super.range(field);
    return new ValueRange(1, monthLength(this.month, false), monthLength(this.month, true));
  }

  override compareTo(other: MonthDay): number {
    return this.month - other.month || this.day - other.day;
  }

  override hashCode(): number {
    return (this.month << 6) + this.day;
  }

  override toString(): string {
    return `--${zeroPadded(this.month, 2)}-${zeroPadded(this.day, 2)}`;
  }
}

/** As `Month.of` checks it, without the range in its message. */
export function checkedMonth(month: number): number {
  if (month < 1 || month > 12) throw dateTimeException(`Invalid value for MonthOfYear: ${month}`);
  return month;
}
