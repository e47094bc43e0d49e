import { compareIntegers } from '../../util/compare.ts';
import type { JavaException } from '../../../jvm/exception.ts';
import type { FieldName } from './fields.ts';
import { LocalTime } from './local-time.ts';
import { type Accessor, type Field, type Parts, Temporal } from './temporal.ts';
import { isTimeUnit, type Unit, UNIT_NANOS } from './units.ts';
import { offsetFrom, offsetOfSeconds, type ZoneOffset } from './zone.ts';

export class OffsetTime extends Temporal {
  static override javaName = 'java.time.OffsetTime';

  constructor(
    readonly time: LocalTime,
    readonly offset: ZoneOffset,
  ) {
    super();
  }

  static from(accessor: Accessor): OffsetTime {
    return accessor.convert('OffsetTime', () => new OffsetTime(LocalTime.from(accessor), offsetFrom(accessor)));
  }

  override get parts(): Parts {
    return this;
  }

  /** Since midnight in UTC; it does not wrap. */
  get utcNanos(): bigint {
    return this.time.nanoOfDay - this.offset.nanos;
  }

  override fieldValue(field: FieldName): bigint | undefined {
    return this.time.fieldValue(field) ?? this.offset.fieldValue(field);
  }

  protected override tooWideForInt(field: Field): JavaException {
    return super.tooWideForInt(field, '');
  }

  override supportsUnit(unit: Unit): boolean {
    return isTimeUnit(unit);
  }

  override like(other: Accessor): OffsetTime {
    return OffsetTime.from(other);
  }

  truncatedTo(unit: Unit): OffsetTime {
    return new OffsetTime(this.time.truncatedTo(unit), this.offset);
  }

  protected override changed(field: FieldName, value: bigint): OffsetTime {
    if (field === 'OFFSET_SECONDS') return new OffsetTime(this.time, offsetOfSeconds(Number(value)));
    return new OffsetTime(this.time.with(field, value), this.offset);
  }

  protected override moved(amount: bigint, unit: Unit): OffsetTime {
    return new OffsetTime(this.time.plus(amount, unit), this.offset);
  }

  protected override unitsUntil(end: OffsetTime, unit: Unit): bigint {
    return (end.utcNanos - this.utcNanos) / UNIT_NANOS[unit];
  }

  override compareOnTimeLine(other: OffsetTime): number {
    return compareIntegers(this.utcNanos, other.utcNanos);
  }

  override compareTo(other: OffsetTime): number {
    return this.compareOnTimeLine(other) || this.time.compareTo(other.time);
  }

  override hashCode(): number {
    return this.time.hashCode() ^ this.offset.hashCode();
  }

  override toString(): string {
    return `${this.time}${this.offset}`;
  }
}
