import { lazy } from '../../../common/lazy.ts';
import { requireEnglishZoneNames } from '../../util/dates/locale-data.ts';
import { allZoneNames, type ZoneNames, zoneNamesById } from '../../util/dates/zone-names.ts';
import { JavaException } from '../../../jvm/exception.ts';
import { dateTimeException } from '../values/errors.ts';
import { offsetOfSeconds, prefixedZone, regionIds, UTC, type ZoneId, zoneOf, ZoneOffset } from '../values/zone.ts';
import {
  comesNext,
  type Element,
  longestNext,
  Mismatch,
  type Outcome,
  type PrintContext,
  type Reading,
  skip,
  startReading,
  valueFound,
} from './element.ts';
import namedZones from './named-zones.json';
import { OFFSET_ID } from './offsets.ts';

type Width = 'long' | 'short';
type Season = keyof Omit<ZoneNames, 'ids'>;

const SEASONS: readonly Season[] = ['standard', 'daylight', 'generic'];

export function zoneName(zone: ZoneId, season: Season, width: Width, locale: string): string {
  if (zone instanceof ZoneOffset) return zone.id;
  requireEnglishZoneNames(locale);
  return zoneNamesById().get(zone.id)?.[season][width] ?? zone.id;
}

function zoneToPrint({ accessor, optional }: PrintContext, orOffset: boolean): ZoneId | undefined {
  const zone = accessor.parts.zone ?? (orOffset ? accessor.parts.offset : undefined);
  if (zone || optional) return zone;
  throw dateTimeException(`Unable to extract ZoneId from temporal ${accessor}`);
}

const idsByThemselves = lazy(() => new Map([...regionIds()].map((id) => [id, id])));

/** @param idsByText What may stand for a zone, besides an offset. */
function parseZone(reading: Reading, idsByText: () => ReadonlyMap<string, string>): Outcome {
  const { text, index, locale } = reading;
  const found = (zone: ZoneId, length: number): Reading => ({ ...skip(reading, length), zone });
  const prefix = longestNext(reading, ['UTC', 'GMT', 'UT']) ?? '';
  if (/[+-]/.test(text[index + prefix.length] ?? '')) {
    try {
      const offset = OFFSET_ID.parse(startReading(text, index + prefix.length, locale));
      if (!(offset instanceof Mismatch)) {
        const seconds = Number(valueFound(offset, 'OFFSET_SECONDS'));
        return found(prefixedZone(prefix, offsetOfSeconds(seconds)), offset.index - index);
      }
    } catch (error) {
      if (error instanceof JavaException) return new Mismatch(index);
      throw error;
    }
  }
  if (prefix !== '' && !comesNext(reading, 'GMT0')) return found(prefixedZone(prefix, UTC), prefix.length);
  const name = longestNext(reading, idsByText().keys());
  if (name !== undefined) return found(zoneOf(idsByText().get(name) as string), name.length);
  return comesNext(reading, 'Z') ? found(UTC, 1) : new Mismatch(index);
}

/** @param source Which of an accessor's zones it prints: its own, a region only, or failing its own, its offset. */
export function zoneIdElement(source: 'zone' | 'region' | 'zoneOrOffset'): Element {
  return {
    print(context) {
      const zone = zoneToPrint(context, source === 'zoneOrOffset');
      if (source !== 'region' || !(zone instanceof ZoneOffset)) return zone?.id;
      if (context.optional) return undefined;
      throw dateTimeException(`Unable to extract ZoneRegionId from temporal ${context.accessor}`);
    },
    parse: (reading) => parseZone(reading, idsByThemselves),
  };
}

function idsByName(width: Width): Map<string, string> {
  const exceptions = new Map<string, string>(Object.entries(namedZones));
  const ids = new Map(idsByThemselves());
  for (const names of allZoneNames().toReversed()) {
    for (const name of SEASONS.map((season) => names[season][width])) {
      const id = exceptions.get(name) ?? names.ids[0];
      if (id !== '') ids.set(name, id);
    }
  }
  return ids;
}

const IDS_BY_NAME = { long: lazy(() => idsByName('long')), short: lazy(() => idsByName('short')) };

export function zoneTextElement(width: Width, generic: boolean): Element {
  return {
    print(context) {
      const zone = zoneToPrint(context, false);
      if (!zone) return undefined;
      const seconds = generic ? undefined : context.accessor.find('INSTANT_SECONDS');
      if (seconds === undefined) return zoneName(zone, 'generic', width, context.locale);
      return zoneName(
        zone,
        zone.rules.savingMs(Number(seconds) * 1000) === 0 ? 'standard' : 'daylight',
        width,
        context.locale,
      );
    },
    parse: (reading) =>
      parseZone(reading, () => {
        requireEnglishZoneNames(reading.locale);
        return IDS_BY_NAME[width]();
      }),
  };
}
