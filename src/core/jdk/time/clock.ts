import { Declarations } from '../../jvm/define.ts';
import { virtualMethod } from '../../jvm/dispatch.ts';
import { environment } from '../../jvm/environment.ts';
import { JObject } from '../../jvm/object.ts';
import { membersFor } from '../member-tables.ts';
import { defineTimeClass } from './arguments.ts';
import type { Duration } from './values/amounts.ts';
import { Instant } from './values/instant.ts';
import type { Unit } from './values/units.ts';
import { systemZone, UTC, ZoneId } from './values/zone.ts';
import { ZonedDateTime } from './values/zoned.ts';

export const classes = new Declarations();

const instantOf = virtualMethod<Instant>('java.time.Clock', 'instant()');
const zoneOfClock = virtualMethod<ZoneId>('java.time.Clock', 'getZone()');

/** A run's time stands still, so that it can be repeated. */
const now = (): Instant => Instant.ofEpochMilli(BigInt(environment().nowMs));

/** The present on a `Clock`, in a `ZoneId`, or in the default zone. */
export function readClock(source: JObject = systemZone()): ZonedDateTime {
  if (source instanceof ZoneId) return ZonedDateTime.ofInstant(now(), source);
  return ZonedDateTime.ofInstant(instantOf(source), zoneOfClock(source));
}

class Clock extends JObject {
  static override javaName = 'java.time.Clock$SystemClock';

  constructor(
    readonly zone: ZoneId,
    readonly read: () => Instant = now,
  ) {
    super();
  }
}

defineTimeClass(classes, 'abstract class java.time.Clock', {
  'protected new()': () => new Clock(UTC),
  'static Clock systemUTC()': () => new Clock(UTC),
  'static Clock systemDefaultZone()': () => new Clock(systemZone()),
  'static Clock system(ZoneId)': (zone: ZoneId) => new Clock(zone),
  'static Clock fixed(Instant, ZoneId)': (instant: Instant, zone: ZoneId) => new Clock(zone, () => instant),
  'static Clock offset(Clock, Duration)': (base: JObject, offset: Duration) =>
    new Clock(zoneOfClock(base), () => new Instant(instantOf(base).epochNanos + offset.nanos)),
  ...membersFor(['Millis', 'Seconds', 'Minutes'], (unit) => ({
    [`static Clock tick${unit}(ZoneId)`]: (zone: ZoneId) =>
      new Clock(zone, () => now().truncatedTo(unit.toUpperCase() as Unit)),
  })),
  'abstract Instant instant()': (clock: Clock) => clock.read(),
  'abstract ZoneId getZone()': (clock: Clock) => clock.zone,
  'abstract Clock withZone(ZoneId)': (clock: Clock, zone: ZoneId) => new Clock(zone, clock.read),
  'long millis()': (clock: JObject) => instantOf(clock).epochMs,
});

defineTimeClass(classes, 'final class java.time.Clock$SystemClock extends Clock implements Serializable');
