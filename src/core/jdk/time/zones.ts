import { Declarations } from '../../jvm/define.ts';
import { ArrayList } from '../util/collections/array-list.ts';
import { HashMap } from '../util/collections/hash-map.ts';
import { hashSetOf } from '../util/collections/hash-set.ts';
import { asMap } from '../util/collections/map.ts';
import { SHORT_ZONE_IDS } from '../util/dates/zone-names.ts';
import { offsetsAround } from '../util/dates/zone-rules.ts';
import type { JEnum } from '../../jvm/enum.ts';
import { illegalArgument } from '../../jvm/exception.ts';
import { JObject } from '../../jvm/object.ts';
import { constants, overloads } from '../member-tables.ts';
import { localeId } from '../util/locale.ts';
import { accessorOf, defineTimeClass } from './arguments.ts';
import { adjusting } from './common-members.ts';
import { zoneName } from './format/zones.ts';
import { Duration } from './values/amounts.ts';
import type { Instant } from './values/instant.ts';
import type { LocalDateTime } from './values/local-date-time.ts';
import { UNIT_NANOS } from './values/units.ts';
import {
  offsetFrom,
  offsetOfParts,
  offsetOfSeconds,
  parseOffset,
  prefixedZone,
  regionIds,
  roughMs,
  systemZone,
  UTC,
  zoneFrom,
  type ZoneId,
  zoneOf,
  ZoneOffset,
} from './values/zone.ts';
import { offsetsFor } from './values/zoned.ts';

export const classes = new Declarations();

class ZoneRules extends JObject {
  static override javaName = 'java.time.zone.ZoneRules';

  constructor(readonly zone: ZoneId) {
    super();
  }

  savingMs({ epochNanos }: Instant): number {
    return this.zone.rules.savingMs(roughMs(epochNanos));
  }
}

defineTimeClass(classes, 'abstract class java.time.ZoneId implements Serializable', {
  'static final Map<String, String> SHORT_IDS': () => {
    const ids = new HashMap();
    for (const [shortId, id] of SHORT_ZONE_IDS) ids.put(shortId, id);
    return ids;
  },
  'static ZoneId systemDefault()': systemZone,
  'static ZoneId of(String)': zoneOf,
  'static ZoneId of(String, Map<String, String>)': (id: string, aliases: JObject) =>
    zoneOf((asMap(aliases).get(id) as string | null) ?? id),
  'static ZoneId ofOffset(String, ZoneOffset)': (prefix: string, offset: ZoneOffset) => {
    if (!['', 'GMT', 'UTC', 'UT'].includes(prefix))
      throw illegalArgument(`prefix should be GMT, UTC or UT, is: ${prefix}`);
    return prefixedZone(prefix, offset);
  },
  'static ZoneId from(TemporalAccessor)': (value: JObject) => zoneFrom(accessorOf(value)),
  'static Set<String> getAvailableZoneIds()': () => hashSetOf([...regionIds()].sort()),
  'String getId()': ({ id }: ZoneId) => id,
  'ZoneId normalized()': ({ normalized }: ZoneId) => normalized,
  'ZoneRules getRules()': (zone: ZoneId) => new ZoneRules(zone),
  'String getDisplayName(TextStyle, Locale)': (zone: ZoneId, style: JEnum, locale: JObject) =>
    style.name === 'NARROW'
      ? zone.id
      : zoneName(zone, 'generic', style.name.startsWith('FULL') ? 'long' : 'short', localeId(locale)),
});

defineTimeClass(classes, 'final class java.time.ZoneRegion extends ZoneId implements Serializable');

defineTimeClass(
  classes,
  'final class java.time.ZoneOffset extends ZoneId implements TemporalAccessor, TemporalAdjuster, Comparable<ZoneOffset>, Serializable',
  {
    ...constants('ZoneOffset', { UTC, MIN: offsetOfParts(-18), MAX: offsetOfParts(18) }),
    ...adjusting('OFFSET_SECONDS'),
    'static ZoneOffset of(String)': parseOffset,
    ...overloads(
      [
        'static ZoneOffset ofHours(int)',
        'static ZoneOffset ofHoursMinutes(int, int)',
        'static ZoneOffset ofHoursMinutesSeconds(int, int, int)',
      ],
      offsetOfParts,
    ),
    'static ZoneOffset ofTotalSeconds(int)': offsetOfSeconds,
    'static ZoneOffset from(TemporalAccessor)': (value: JObject) => offsetFrom(accessorOf(value)),
    'int getTotalSeconds()': ({ seconds }: ZoneOffset) => seconds,
    'int compareTo(ZoneOffset)': ({ seconds }: ZoneOffset, other: ZoneOffset) => other.seconds - seconds,
  },
);

defineTimeClass(classes, 'final class java.time.zone.ZoneRules implements Serializable', {
  'boolean isFixedOffset()': ({ zone }: ZoneRules) => zone.normalized instanceof ZoneOffset,
  'ZoneOffset getOffset(Instant)': ({ zone }: ZoneRules, { epochNanos }: Instant) => zone.offsetAt(epochNanos),
  'ZoneOffset getOffset(LocalDateTime)': ({ zone }: ZoneRules, local: LocalDateTime) =>
    offsetsFor(local, zone)[0] ?? offsetOfSeconds(offsetsAround(zone.rules, roughMs(local.wallNanos))[0] / 1000),
  'List<ZoneOffset> getValidOffsets(LocalDateTime)': ({ zone }: ZoneRules, local: LocalDateTime) =>
    new ArrayList(offsetsFor(local, zone)),
  'boolean isValidOffset(LocalDateTime, ZoneOffset)': ({ zone }: ZoneRules, local: LocalDateTime, offset: ZoneOffset) =>
    offsetsFor(local, zone).some((valid) => valid.equals(offset)),
  'ZoneOffset getStandardOffset(Instant)': (rules: ZoneRules, instant: Instant) =>
    offsetOfSeconds(rules.zone.offsetAt(instant.epochNanos).seconds - rules.savingMs(instant) / 1000),
  'Duration getDaylightSavings(Instant)': (rules: ZoneRules, instant: Instant) =>
    new Duration(BigInt(rules.savingMs(instant)) * UNIT_NANOS.MILLIS),
  'boolean isDaylightSavings(Instant)': (rules: ZoneRules, instant: Instant) => rules.savingMs(instant) !== 0,
});
