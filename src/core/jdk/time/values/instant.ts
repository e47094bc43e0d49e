import { longHashCode } from '../../../jvm/boxes.ts';
import { compareIntegers } from '../../util/compare.ts';
import { GREGORIAN } from '../../util/dates/civil.ts';
import type { JavaException } from '../../../jvm/exception.ts';
import { floorDiv, floorMod } from '../../math/bigints.ts';
import { exactLong } from '../../lang/exact-arithmetic.ts';
import { dateTimeException, unsupportedTemporal } from './errors.ts';
import { type FieldName, FIELDS, fieldText } from './fields.ts';
import { isoDateText } from './local-date.ts';
import { LocalTime } from './local-time.ts';
import { type Accessor, type Field, Temporal } from './temporal.ts';
import { NANOS_PER_DAY, NANOS_PER_SECOND, truncationNanos, type Unit, UNIT_NANOS } from './units.ts';

export const MIN_INSTANT_NANOS = -31_557_014_167_219_200n * NANOS_PER_SECOND;
export const MAX_INSTANT_NANOS = 31_556_889_864_403_200n * NANOS_PER_SECOND - 1n;

export const secondsOf = (nanos: bigint): bigint => floorDiv(nanos, NANOS_PER_SECOND);
export const fractionOf = (nanos: bigint): number => Number(floorMod(nanos, NANOS_PER_SECOND));

/** Within one second, the JDK gives the difference and not just its sign. */
export function compareNanos(left: bigint, right: bigint): number {
  return compareIntegers(secondsOf(left), secondsOf(right)) || Number(left - right);
}

export const nanosHashCode = (nanos: bigint): number =>
  (longHashCode(secondsOf(nanos)) + Math.imul(51, fractionOf(nanos))) | 0;

export class Instant extends Temporal {
  static override javaName = 'java.time.Instant';

  constructor(readonly epochNanos: bigint) {
    super();
    if (epochNanos < MIN_INSTANT_NANOS || epochNanos > MAX_INSTANT_NANOS) {
      exactLong(secondsOf(epochNanos));
      throw dateTimeException('Instant exceeds minimum or maximum instant');
    }
  }

  static ofEpochSecond(seconds: bigint, nanos: number | bigint = 0): Instant {
    return new Instant(seconds * NANOS_PER_SECOND + BigInt(nanos));
  }

  static ofEpochMilli(epochMs: bigint): Instant {
    return new Instant(epochMs * UNIT_NANOS.MILLIS);
  }

  static from(accessor: Accessor): Instant {
    return accessor.convert('Instant', () =>
      Instant.ofEpochSecond(accessor.getLong('INSTANT_SECONDS'), accessor.get('NANO_OF_SECOND')),
    );
  }

  get epochMs(): bigint {
    return exactLong(floorDiv(this.epochNanos, UNIT_NANOS.MILLIS));
  }

  override fieldValue(field: FieldName): bigint | undefined {
    if (field === 'INSTANT_SECONDS') return secondsOf(this.epochNanos);
    return FIELDS[field].rangeUnit === 'SECONDS' ? new LocalTime(this.epochNanos).fieldValue(field) : undefined;
  }

  protected override tooWideForInt(field: Field): JavaException {
    return unsupportedTemporal(`Unsupported field: ${fieldText(field)}`);
  }

  override supportsUnit(unit: Unit): boolean {
    return UNIT_NANOS[unit] <= NANOS_PER_DAY;
  }

  override like(other: Accessor): Instant {
    return Instant.from(other);
  }

  truncatedTo(unit: Unit): Instant {
    return new Instant(this.epochNanos - floorMod(this.epochNanos, truncationNanos(unit)));
  }

  protected override changed(field: FieldName, value: bigint): Instant {
    if (field === 'INSTANT_SECONDS') return Instant.ofEpochSecond(value, fractionOf(this.epochNanos));
    return Instant.ofEpochSecond(secondsOf(this.epochNanos), value * UNIT_NANOS[FIELDS[field].baseUnit]);
  }

  protected override moved(amount: bigint, unit: Unit): Instant {
    return new Instant(this.epochNanos + amount * UNIT_NANOS[unit]);
  }

  protected override unitsUntil(end: Instant, unit: Unit): bigint {
    // JDK 17 cuts each end to whole milliseconds before it subtracts.
    if (unit === 'MILLIS') return end.epochMs - this.epochMs;
    const nanos = end.epochNanos - this.epochNanos;
    return (unit === 'MICROS' ? exactLong(nanos) : nanos) / UNIT_NANOS[unit];
  }

  override compareTo(other: Instant): number {
    return compareNanos(this.epochNanos, other.epochNanos);
  }

  override hashCode(): number {
    return nanosHashCode(this.epochNanos);
  }

  /** An instant can lie a year beyond the range of `LocalDate`. */
  override toString(): string {
    const { year, month, day } = GREGORIAN.date(Number(floorDiv(this.epochNanos, NANOS_PER_DAY)));
    return `${isoDateText(year, month, day)}T${new LocalTime(this.epochNanos).fullText}Z`;
  }
}
