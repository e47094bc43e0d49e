import { compareStrings } from '../../util/compare.ts';
import { offsetsAround, validOffsets } from '../../util/dates/zone-rules.ts';
import type { FieldName } from './fields.ts';
import { compareNanos, fractionOf, Instant, secondsOf } from './instant.ts';
import { LocalDateTime } from './local-date-time.ts';
import { LocalDate } from './local-date.ts';
import { LocalTime } from './local-time.ts';
import { type Accessor, type Parts, Temporal } from './temporal.ts';
import { isTimeUnit, type Unit, UNIT_NANOS } from './units.ts';
import { offsetFrom, offsetOfSeconds, roughMs, zoneFrom, type ZoneId, type ZoneOffset } from './zone.ts';

/** What `OffsetDateTime` and `ZonedDateTime` share: a date and time that is also an instant. */
export abstract class PlacedDateTime extends Temporal {
  constructor(
    readonly local: LocalDateTime,
    readonly offset: ZoneOffset,
  ) {
    super();
  }

  /** In the same zone. */
  abstract withLocal(local: LocalDateTime): PlacedDateTime;
  abstract withInstant(instant: Instant): PlacedDateTime;
  protected abstract withOffset(offset: ZoneOffset): PlacedDateTime;

  override get parts(): Parts {
    return { date: this.local.date, time: this.local.time, offset: this.offset };
  }

  get instant(): Instant {
    return new Instant(this.local.wallNanos - this.offset.nanos);
  }

  override fieldValue(field: FieldName): bigint | undefined {
    if (field === 'INSTANT_SECONDS') return secondsOf(this.instant.epochNanos);
    return this.local.fieldValue(field) ?? this.offset.fieldValue(field);
  }

  override supportsUnit(unit: Unit): boolean {
    return this.local.supportsUnit(unit);
  }

  truncatedTo(unit: Unit): PlacedDateTime {
    return this.withLocal(this.local.truncatedTo(unit));
  }

  protected override changed(field: FieldName, value: bigint): PlacedDateTime {
    if (field === 'INSTANT_SECONDS')
      return this.withInstant(Instant.ofEpochSecond(value, fractionOf(this.local.wallNanos)));
    if (field === 'OFFSET_SECONDS') return this.withOffset(offsetOfSeconds(Number(value)));
    return this.withLocal(this.local.with(field, value));
  }

  protected override moved(amount: bigint, unit: Unit): PlacedDateTime {
    const local = this.local.plus(amount, unit);
    return isTimeUnit(unit)
      ? this.withInstant(new Instant(local.wallNanos - this.offset.nanos))
      : this.withLocal(local);
  }

  protected override unitsUntil(end: this, unit: Unit): bigint {
    if (isTimeUnit(unit)) return (end.instant.epochNanos - this.instant.epochNanos) / UNIT_NANOS[unit];
    return this.local.until(this.withInstant(end.instant).local, unit);
  }

  override compareOnTimeLine(other: PlacedDateTime): number {
    return compareNanos(this.instant.epochNanos, other.instant.epochNanos);
  }

  override hashCode(): number {
    return this.local.hashCode() ^ this.offset.hashCode();
  }

  override toString(): string {
    return `${this.local}${this.offset}`;
  }
}

export const localAt = (instant: Instant, zone: ZoneId): LocalDateTime =>
  LocalDateTime.ofWallNanos(instant.epochNanos + zone.offsetAt(instant.epochNanos).nanos);

export class OffsetDateTime extends PlacedDateTime {
  static override javaName = 'java.time.OffsetDateTime';

  static ofInstant(instant: Instant, zone: ZoneId): OffsetDateTime {
    return new OffsetDateTime(localAt(instant, zone), zone.offsetAt(instant.epochNanos));
  }

  static from(accessor: Accessor): OffsetDateTime {
    return accessor.convert('OffsetDateTime', () => {
      const offset = offsetFrom(accessor);
      const { date, time } = accessor.parts;
      return date && time
        ? new OffsetDateTime(new LocalDateTime(date, time), offset)
        : OffsetDateTime.ofInstant(Instant.from(accessor), offset);
    });
  }

  override like(other: Accessor): OffsetDateTime {
    return OffsetDateTime.from(other);
  }

  override withLocal(local: LocalDateTime): OffsetDateTime {
    return new OffsetDateTime(local, this.offset);
  }

  override withInstant(instant: Instant): OffsetDateTime {
    return OffsetDateTime.ofInstant(instant, this.offset);
  }

  override withOffset(offset: ZoneOffset): OffsetDateTime {
    return new OffsetDateTime(this.local, offset);
  }

  override compareTo(other: OffsetDateTime): number {
    return (this.offset.equals(other.offset) ? 0 : this.compareOnTimeLine(other)) || this.local.compareTo(other.local);
  }
}

/** The offsets at which a zone's clocks show this time. */
export function offsetsFor(local: LocalDateTime, zone: ZoneId): ZoneOffset[] {
  return validOffsets(zone.rules, roughMs(local.wallNanos)).map((ms) => offsetOfSeconds(ms / 1000));
}

export class ZonedDateTime extends PlacedDateTime {
  static override javaName = 'java.time.ZonedDateTime';

  private constructor(
    local: LocalDateTime,
    offset: ZoneOffset,
    readonly zone: ZoneId,
  ) {
    super(local, offset);
  }

  /** A time in a gap moves forward by the gap's length; one in an overlap takes the preferred offset, else the earlier. */
  static ofLocal(local: LocalDateTime, zone: ZoneId, preferred: ZoneOffset | null = null): ZonedDateTime {
    const offsets = offsetsFor(local, zone);
    if (offsets.length > 0)
      return new ZonedDateTime(local, offsets.find((offset) => offset.equals(preferred)) ?? offsets[0], zone);
    const [beforeMs, afterMs] = offsetsAround(zone.rules, roughMs(local.wallNanos));
    return new ZonedDateTime(local.plus(afterMs - beforeMs, 'MILLIS'), offsetOfSeconds(afterMs / 1000), zone);
  }

  static ofInstant(instant: Instant, zone: ZoneId): ZonedDateTime {
    return new ZonedDateTime(localAt(instant, zone), zone.offsetAt(instant.epochNanos), zone);
  }

  static from(accessor: Accessor): ZonedDateTime {
    return accessor.convert('ZonedDateTime', () => {
      const zone = zoneFrom(accessor);
      if (accessor.find('INSTANT_SECONDS') !== undefined) return ZonedDateTime.ofInstant(Instant.from(accessor), zone);
      return ZonedDateTime.ofLocal(new LocalDateTime(LocalDate.from(accessor), LocalTime.from(accessor)), zone);
    });
  }

  override get parts(): Parts {
    return { ...super.parts, zone: this.zone };
  }

  override like(other: Accessor): ZonedDateTime {
    return ZonedDateTime.from(other);
  }

  override withLocal(local: LocalDateTime): ZonedDateTime {
    return ZonedDateTime.ofLocal(local, this.zone, this.offset);
  }

  override withInstant(instant: Instant): ZonedDateTime {
    return ZonedDateTime.ofInstant(instant, this.zone);
  }

  /** An offset that the zone does not have at this time is ignored. */
  override withOffset(offset: ZoneOffset): ZonedDateTime {
    const isValid = offsetsFor(this.local, this.zone).some((valid) => valid.equals(offset));
    return isValid ? new ZonedDateTime(this.local, offset, this.zone) : this;
  }

  override compareTo(other: ZonedDateTime): number {
    return (
      this.compareOnTimeLine(other) || this.local.compareTo(other.local) || compareStrings(this.zone.id, other.zone.id)
    );
  }

  override hashCode(): number {
    return super.hashCode() ^ rotateLeft(this.zone.hashCode(), 3);
  }

  override toString(): string {
    return super.toString() + (this.zone.equals(this.offset) ? '' : `[${this.zone}]`);
  }
}

export const rotateLeft = (bits: number, distance: number): number => (bits << distance) | (bits >>> -distance);
