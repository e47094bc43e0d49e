import { floorDiv } from '../../math/bigints.ts';
import { type FieldName, isTimeField } from './fields.ts';
import { LocalDate } from './local-date.ts';
import { LocalTime } from './local-time.ts';
import { type Accessor, type Parts, Temporal } from './temporal.ts';
import { isTimeUnit, NANOS_PER_DAY, type Unit, UNIT_NANOS } from './units.ts';

export class LocalDateTime extends Temporal {
  static override javaName = 'java.time.LocalDateTime';

  constructor(
    readonly date: LocalDate,
    readonly time: LocalTime,
  ) {
    super();
  }

  static ofWallNanos(nanos: bigint): LocalDateTime {
    return new LocalDateTime(LocalDate.ofEpochDay(floorDiv(nanos, NANOS_PER_DAY)), new LocalTime(nanos));
  }

  static from(accessor: Accessor): LocalDateTime {
    return accessor.convert(
      'LocalDateTime',
      () => new LocalDateTime(LocalDate.from(accessor), LocalTime.from(accessor)),
    );
  }

  override get parts(): Parts {
    return this;
  }

  /** Since 1970-01-01T00:00 on the same clock. */
  get wallNanos(): bigint {
    return BigInt(this.date.epochDay) * NANOS_PER_DAY + this.time.nanoOfDay;
  }

  override fieldValue(field: FieldName): bigint | undefined {
    return this.date.fieldValue(field) ?? this.time.fieldValue(field);
  }

  override supportsUnit(unit: Unit): boolean {
    return unit !== 'FOREVER';
  }

  override like(other: Accessor): LocalDateTime {
    return LocalDateTime.from(other);
  }

  truncatedTo(unit: Unit): LocalDateTime {
    return new LocalDateTime(this.date, this.time.truncatedTo(unit));
  }

  protected override changed(field: FieldName, value: bigint): LocalDateTime {
    const { date, time } = this;
    return isTimeField(field)
      ? new LocalDateTime(date, time.with(field, value))
      : new LocalDateTime(date.with(field, value), time);
  }

  protected override moved(amount: bigint, unit: Unit): LocalDateTime {
    if (isTimeUnit(unit)) return LocalDateTime.ofWallNanos(this.wallNanos + amount * UNIT_NANOS[unit]);
    return new LocalDateTime(this.date.plus(amount, unit), this.time);
  }

  protected override unitsUntil(end: LocalDateTime, unit: Unit): bigint {
    if (isTimeUnit(unit)) return (end.wallNanos - this.wallNanos) / UNIT_NANOS[unit];
    const direction = Math.sign(end.date.compareTo(this.date));
    const lastDayIsUnfinished = end.time.compareTo(this.time) === -direction;
    return this.date.until(end.date.plus(lastDayIsUnfinished ? -direction : 0, 'DAYS'), unit);
  }

  override compareTo(other: LocalDateTime): number {
    return this.date.compareTo(other.date) || this.time.compareTo(other.time);
  }

  override hashCode(): number {
    return this.date.hashCode() ^ this.time.hashCode();
  }

  override toString(): string {
    return `${this.date}T${this.time}`;
  }
}
