import { longHashCode } from '../../../jvm/boxes.ts';
import { compareIntegers } from '../../util/compare.ts';
import { floorMod } from '../../math/bigints.ts';
import { zeroPadded } from '../../math/digits.ts';
import { checked, type FieldName, FIELDS, isTimeField } from './fields.ts';
import { type Accessor, type Parts, Temporal } from './temporal.ts';
import { isTimeUnit, NANOS_PER_DAY, truncationNanos, type Unit, UNIT_NANOS } from './units.ts';

export class LocalTime extends Temporal {
  static override javaName = 'java.time.LocalTime';
  readonly nanoOfDay: bigint;

  /** It wraps round midnight. */
  constructor(nanos: bigint) {
    super();
    this.nanoOfDay = floorMod(nanos, NANOS_PER_DAY);
  }

  static of(
    hour: number | bigint,
    minute: number | bigint,
    second: number | bigint = 0,
    nano: number | bigint = 0,
  ): LocalTime {
    const minutes = checked('HOUR_OF_DAY', hour) * 60 + checked('MINUTE_OF_HOUR', minute);
    return new LocalTime(
      BigInt((minutes * 60 + checked('SECOND_OF_MINUTE', second)) * 1e9 + checked('NANO_OF_SECOND', nano)),
    );
  }

  static from(accessor: Accessor): LocalTime {
    const { time } = accessor.parts;
    if (!time) throw accessor.cannotBecome('LocalTime');
    return time;
  }

  override get parts(): Parts {
    return { time: this };
  }

  override fieldValue(field: FieldName): bigint | undefined {
    if (!isTimeField(field)) return undefined;
    const { baseUnit, rangeUnit, range } = FIELDS[field];
    const value = (this.nanoOfDay % UNIT_NANOS[rangeUnit]) / UNIT_NANOS[baseUnit];
    // A clock face shows 12 or 24 for 0.
    return value < range.minimum ? range.maximum : value;
  }

  override supportsUnit(unit: Unit): boolean {
    return isTimeUnit(unit);
  }

  override like(other: Accessor): LocalTime {
    return LocalTime.from(other);
  }

  truncatedTo(unit: Unit): LocalTime {
    return new LocalTime(this.nanoOfDay - (this.nanoOfDay % truncationNanos(unit)));
  }

  protected override changed(field: FieldName, value: bigint): LocalTime {
    const { baseUnit, rangeUnit } = FIELDS[field];
    const [base, period] = [UNIT_NANOS[baseUnit], UNIT_NANOS[rangeUnit]];
    // Setting a fraction of a second replaces the whole fraction.
    const smallerParts = base < UNIT_NANOS.SECONDS ? 0n : this.nanoOfDay % base;
    return new LocalTime(this.nanoOfDay - (this.nanoOfDay % period) + ((value * base) % period) + smallerParts);
  }

  protected override moved(amount: bigint, unit: Unit): LocalTime {
    return new LocalTime(this.nanoOfDay + amount * UNIT_NANOS[unit]);
  }

  protected override unitsUntil(end: LocalTime, unit: Unit): bigint {
    return (end.nanoOfDay - this.nanoOfDay) / UNIT_NANOS[unit];
  }

  override compareTo(other: LocalTime): number {
    return compareIntegers(this.nanoOfDay, other.nanoOfDay);
  }

  override hashCode(): number {
    return longHashCode(this.nanoOfDay);
  }

  /** With its seconds, and its fraction in groups of three digits. */
  get fullText(): string {
    const clock = (['HOUR_OF_DAY', 'MINUTE_OF_HOUR', 'SECOND_OF_MINUTE'] as const).map((field) =>
      zeroPadded(this.getLong(field), 2),
    );
    return clock.join(':') + `.${zeroPadded(this.getLong('NANO_OF_SECOND'), 9)}`.replace(/\.?(000)+$/, '');
  }

  override toString(): string {
    return this.fullText.replace(/:00$/, '');
  }
}

export const MIDNIGHT = new LocalTime(0n);
