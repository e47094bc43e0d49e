import { US } from '../../jdk/util/dates/locale-data.ts';
import { longHashCode } from '../../jvm/boxes.ts';
import { classNamed } from '../../jvm/class-table.ts';
import type { JClass } from '../../jvm/class.ts';
import { environment } from '../../jvm/environment.ts';
import { JavaException } from '../../jvm/exception.ts';
import { JObject, type JRef } from '../../jvm/object.ts';
import { javaHashCode } from '../../jvm/values.ts';
import type { Printed } from './elements.ts';
import { type FieldName, fieldsAt, isTimeField, startOfDay, timeOfDay } from './fields.ts';
import { ISO_FORMATS } from './formats.ts';
import { UTC, withinLong, type Zone } from './zone.ts';

export const nowMs = (): bigint => BigInt(environment().nowMs);

const chronologyHash = (zone: Zone): number => 11 * javaHashCode('ISO') + zone.hashCode();

/** A `DateTime`, or an `Instant`, which is in UTC. */
export class Moment extends JObject {
  readonly epochMs: bigint;
  private readonly kind: 'DateTime' | 'Instant';

  constructor(
    epochMs: bigint,
    readonly zone: Zone,
    kind: Moment['kind'] = 'DateTime',
  ) {
    super();
    this.epochMs = withinLong(epochMs);
    this.kind = kind;
  }

  override get cls(): JClass {
    return classNamed(`org.joda.time.${this.kind}`);
  }

  get wallMs(): bigint {
    return this.zone.wallMs(this.epochMs);
  }

  get printed(): Printed {
    return { fields: fieldsAt(this.wallMs), zone: this.zone, offsetMs: this.zone.offsetMs(this.epochMs) };
  }

  override equals(other: JRef): boolean {
    return other instanceof Moment && other.epochMs === this.epochMs && other.zone.equals(this.zone);
  }

  override hashCode(): number {
    return (longHashCode(this.epochMs) + chronologyHash(this.zone)) | 0;
  }

  override toString(): string {
    return ISO_FORMATS.dateTime.print(this.printed, US);
  }
}

export const instantAt = (epochMs: bigint): Moment => new Moment(epochMs, UTC, 'Instant');

/** @throws IllegalInstantException if the zone's clocks never show that time. */
export function momentAtWall(wallMs: bigint, zone: Zone): Moment {
  if (zone.offsetsAtWall(wallMs).length > 0) return new Moment(zone.instantOf(wallMs), zone);
  const time = `${new Local('LocalDateTime', wallMs).toString()} (${zone.id})`;
  const message = `Illegal instant due to time zone offset transition (daylight savings time 'gap'): ${time}`;
  throw new JavaException('org.joda.time.IllegalInstantException', message);
}

/** What each keeps of a wall-clock time, and how it is written. `zeroHash` is the hash if all its fields were 0. */
export const LOCAL_KINDS = {
  LocalDate: {
    keep: startOfDay,
    format: ISO_FORMATS.date,
    parser: ISO_FORMATS.localDateParser,
    zeroHash: 1_776_706_184,
  },
  LocalTime: {
    keep: timeOfDay,
    format: ISO_FORMATS.hourMinuteSecondMillis,
    parser: ISO_FORMATS.localTimeParser,
    zeroHash: -1_161_822_280,
  },
  LocalDateTime: {
    keep: withinLong,
    format: ISO_FORMATS.dateHourMinuteSecondMillis,
    parser: ISO_FORMATS.localDateOptionalTimeParser,
    zeroHash: -1_183_463_592,
  },
};

export type LocalKind = keyof typeof LOCAL_KINDS;

export const hasField = (kind: LocalKind, name: FieldName): boolean =>
  kind !== (isTimeField(name) ? 'LocalDate' : 'LocalTime');

/** A date, a time or both, without a zone. */
export class Local extends JObject {
  readonly wallMs: bigint;

  constructor(
    readonly kind: LocalKind,
    wallMs: bigint,
  ) {
    super();
    this.wallMs = LOCAL_KINDS[kind].keep(wallMs);
  }

  override get cls(): JClass {
    return classNamed(`org.joda.time.${this.kind}`);
  }

  get printed(): Printed {
    const all = Object.entries(fieldsAt(this.wallMs));
    return { fields: Object.fromEntries(all.filter(([name]) => hasField(this.kind, name as FieldName))) };
  }

  override equals(other: JRef): boolean {
    return other instanceof Local && other.kind === this.kind && other.wallMs === this.wallMs;
  }

  override hashCode(): number {
    const { year, monthOfYear, dayOfMonth, hourOfDay, minuteOfHour, secondOfMinute, millisOfSecond } = fieldsAt(
      this.wallMs,
    );
    const values = {
      LocalDate: [year, monthOfYear, dayOfMonth],
      LocalTime: [hourOfDay, minuteOfHour, secondOfMinute, millisOfSecond],
      LocalDateTime: [year, monthOfYear, dayOfMonth, Number(timeOfDay(this.wallMs))],
    }[this.kind];
    const sum = values.reduce((hash, value) => Math.imul(Math.imul(hash, 23) + value, 23), 0);
    return (sum + LOCAL_KINDS[this.kind].zeroHash) | 0;
  }

  override toString(): string {
    return LOCAL_KINDS[this.kind].format.print(this.printed, US);
  }
}
