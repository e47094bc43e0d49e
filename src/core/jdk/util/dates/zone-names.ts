import { lazy } from '../../../common/lazy.ts';
import rows from './zone-names.json';

export interface ZoneName {
  readonly long: string;
  readonly short: string;
}

/** The English names that some zones share. */
export interface ZoneNames {
  readonly standard: ZoneName;
  readonly daylight: ZoneName;
  readonly generic: ZoneName;
  readonly ids: readonly string[];
}

/** In the order in which the JDK tries them when it parses. */
export const allZoneNames = lazy((): ZoneNames[] =>
  rows.map((row) => {
    const [names, ids] = row.split(': ');
    const words = names.split('|');
    const [standard, daylight, generic] = [0, 2, 4].map((index) => ({ long: words[index], short: words[index + 1] }));
    return { standard, daylight, generic, ids: ids.split(' ') };
  }),
);

/** Its keys are all the ids that `TimeZone` knows. */
export const zoneNamesById = lazy(
  () => new Map(allZoneNames().flatMap((names) => names.ids.map((id) => [id, names] as const))),
);

/** The three-letter ids that `TimeZone` takes and `ZoneId` does not, with what each stands for. */
export const SHORT_ZONE_IDS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    EST: '-05:00',
    HST: '-10:00',
    MST: '-07:00',
    ACT: 'Australia/Darwin',
    AET: 'Australia/Sydney',
    AGT: 'America/Argentina/Buenos_Aires',
    ART: 'Africa/Cairo',
    AST: 'America/Anchorage',
    BET: 'America/Sao_Paulo',
    BST: 'Asia/Dhaka',
    CAT: 'Africa/Harare',
    CNT: 'America/St_Johns',
    CST: 'America/Chicago',
    CTT: 'Asia/Shanghai',
    EAT: 'Africa/Addis_Ababa',
    ECT: 'Europe/Paris',
    IET: 'America/Indiana/Indianapolis',
    IST: 'Asia/Kolkata',
    JST: 'Asia/Tokyo',
    MIT: 'Pacific/Apia',
    NET: 'Asia/Yerevan',
    NST: 'Pacific/Auckland',
    PLT: 'Asia/Karachi',
    PNT: 'America/Phoenix',
    PRT: 'America/Puerto_Rico',
    PST: 'America/Los_Angeles',
    SST: 'Pacific/Guadalcanal',
    VST: 'Asia/Ho_Chi_Minh',
  }),
);
