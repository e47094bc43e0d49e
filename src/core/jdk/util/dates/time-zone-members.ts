import { JArray } from '../../../jvm/array.ts';
import type { JDate } from './date.ts';
import { requireEnglishZoneNames } from './locale-data.ts';
import { defaultTimeZone, JTimeZone, timeZone } from './time-zone.ts';
import { SHORT_ZONE_IDS, zoneNamesById } from './zone-names.ts';
import { fixedRules } from './zone-rules.ts';
import { Declarations } from '../../../jvm/define.ts';
import { environment } from '../../../jvm/environment.ts';
import { illegalArgument } from '../../../jvm/exception.ts';
import type { JObject } from '../../../jvm/object.ts';
import { unsupported } from '../../../jvm/refusal.ts';
import { stringClass } from '../../../jvm/types.ts';
import { constants, defineRejectingNull, overloads, rejectingNull } from '../../member-tables.ts';
import { localeId } from '../locale.ts';

export const classes = new Declarations();

function displayName(zone: JTimeZone, daylight: boolean, style: number, locale?: JObject): string {
  if (style !== 0 && style !== 1) throw illegalArgument(`Illegal style: ${style}`);
  requireEnglishZoneNames(localeId(locale));
  return zone.displayName(daylight, style === 0 ? 'short' : 'long');
}

const initialZoneId = (): string => environment().zone;

classes.define('abstract class java.util.TimeZone implements Serializable, Cloneable', {
  ...constants('int', { SHORT: 0, LONG: 1 }),
  'static TimeZone getDefault()': defaultTimeZone,
  'static void setDefault(TimeZone)': (zone: JTimeZone | null) => {
    const initial = environment().state(initialZoneId);
    if (zone && !zone.equals(timeZone(zone.id))) throw unsupported('A default time zone with rules of its own');
    environment().zone = zone?.id ?? initial;
  },
  'boolean hasSameRules(TimeZone)': (zone: JTimeZone, other: JTimeZone | null) => {
    if (other === null || zone.rawOffsetMs !== other.rawOffsetMs) return false;
    const samples = Array.from({ length: 2 * 138 }, (_, half) => Date.UTC(1900, 6 * half));
    return samples.every((ms) => zone.offsetMs(ms) === other.offsetMs(ms));
  },
  ...rejectingNull({
    'static TimeZone getTimeZone(String)': timeZone,
    ...overloads(
      ['static String[] getAvailableIDs()', 'static String[] getAvailableIDs(int)'],
      (rawOffsetMs?: number) => {
        const regions = [...zoneNamesById().keys()].filter((id) => !SHORT_ZONE_IDS.has(id));
        const ids = [...regions.sort(), ...SHORT_ZONE_IDS.keys()];
        return new JArray(
          stringClass(),
          ids.filter((id) => rawOffsetMs === undefined || timeZone(id).rawOffsetMs === rawOffsetMs),
        );
      },
    ),
    'String getID()': (zone: JTimeZone) => zone.id,
    'int getRawOffset()': (zone: JTimeZone) => zone.rawOffsetMs,
    'int getOffset(long)': (zone: JTimeZone, epochMs: bigint) => zone.offsetMs(Number(epochMs)),
    'int getDSTSavings()': (zone: JTimeZone) => zone.currentSavingMs,
    ...overloads(
      ['boolean useDaylightTime()', 'boolean observesDaylightTime()'],
      (zone: JTimeZone) => zone.currentSavingMs !== 0,
    ),
    'boolean inDaylightTime(java.util.Date)': (zone: JTimeZone, date: JDate) => zone.savingMs(Number(date.time)) !== 0,
    ...overloads(['String getDisplayName()', 'String getDisplayName(Locale)'], (zone: JTimeZone, locale?: JObject) =>
      displayName(zone, false, 1, locale),
    ),
    ...overloads(['String getDisplayName(boolean, int)', 'String getDisplayName(boolean, int, Locale)'], displayName),
    'Object clone()': (zone: JTimeZone) => new JTimeZone(zone.id, zone.rules, zone.cls.name),
  }),
});

classes.define('class sun.util.calendar.ZoneInfo extends TimeZone');

defineRejectingNull(classes, 'class java.util.SimpleTimeZone extends TimeZone', {
  'new(int, String)': (offsetMs: number, id: string) =>
    new JTimeZone(id, fixedRules(offsetMs), 'java.util.SimpleTimeZone'),
});
