import { cached } from '../../common/lazy.ts';
import { DAYS_PER_400_YEARS, MS_PER_DAY } from '../../jdk/util/dates/civil.ts';
import { defaultTimeZone, offsetText, timeZone, type JTimeZone } from '../../jdk/util/dates/time-zone.ts';
import { SHORT_ZONE_IDS, zoneNamesById } from '../../jdk/util/dates/zone-names.ts';
import { fixedRules, offsetsAround, validOffsets, type ZoneRules } from '../../jdk/util/dates/zone-rules.ts';
import { classNamed } from '../../jvm/class-table.ts';
import type { JClass } from '../../jvm/class.ts';
import { environment } from '../../jvm/environment.ts';
import { illegalArgument } from '../../jvm/exception.ts';
import { JObject, type JRef } from '../../jvm/object.ts';
import { unsupported } from '../../jvm/refusal.ts';
import { javaHashCode } from '../../jvm/values.ts';
// The first and last year before 1970 in which Joda-Time 2.10.14 and the IANA database 2025c disagree. 0 means always.
import disputedYears from './disputed-years.json';
import { DAY } from './fields.ts';
// What `forID` answers for the ids that it renames. The cases in `joda.jsonl` hold the real answers.
import aliases from './zone-aliases.json';

const ALIASES = new Map(Object.entries(aliases));
const DISPUTED_YEARS = new Map(Object.entries(disputedYears));
const CYCLE = BigInt(DAYS_PER_400_YEARS) * DAY;

/** `DateTimeZone`. */
export class Zone extends JObject {
  constructor(
    readonly id: string,
    private readonly rules: ZoneRules,
  ) {
    super();
  }

  get isFixed(): boolean {
    return /^([+-]|Etc\/|(UTC|EST|MST|HST)$)/.test(this.id);
  }

  override get cls(): JClass {
    const name = this === UTC ? 'UTC' : this.isFixed ? 'tz.Fixed' : 'tz.Cached';
    return classNamed(`org.joda.time.${name}DateTimeZone`);
  }

  offsetMs(epochMs: bigint): number {
    return this.rules.offsetMs(this.toAsk(epochMs));
  }

  wallMs(epochMs: bigint): bigint {
    return withinLong(epochMs + BigInt(this.offsetMs(epochMs)));
  }

  /** None in a gap, and two in an overlap. */
  offsetsAtWall(wallMs: bigint): number[] {
    return validOffsets(this.rules, this.toAsk(wallMs));
  }

  /** A time in a gap moves on by the gap's length. In an overlap it is the earlier, unless the later has the offset at `nearMs`. */
  instantOf(wallMs: bigint, nearMs?: bigint): bigint {
    const offsets = this.offsetsAtWall(wallMs);
    const kept = nearMs === undefined ? undefined : offsets.find((offset) => offset === this.offsetMs(nearMs));
    return withinLong(wallMs - BigInt(kept ?? offsets.at(0) ?? offsetsAround(this.rules, this.toAsk(wallMs))[0]));
  }

  /** Far ahead the rules repeat with the calendar, so an earlier time that a number holds exactly has the same offset. */
  private toAsk(ms: bigint): number {
    const years = ms < 0n ? DISPUTED_YEARS.get(this.id) : undefined;
    if (years && (years[0] === 0 || ms >= Date.UTC(years[0], 0)) && ms < Date.UTC(years[1] + 1, 0))
      throw unsupported(
        `A time before ${years[1] + 1} in ${this.id}, where Joda-Time has other offsets than this engine,`,
      );
    return Number(ms > 3n * CYCLE ? 2n * CYCLE + (ms % CYCLE) : ms);
  }

  override equals(other: JRef): boolean {
    return other instanceof Zone && other.id === this.id;
  }

  override hashCode(): number {
    return (javaHashCode(this.id) + (this.isFixed ? 68 * this.offsetMs(0n) : 57)) | 0;
  }

  override toString(): string {
    return this.id;
  }
}

export function withinLong(ms: bigint): bigint {
  if (BigInt.asIntN(64, ms) !== ms) throw unsupported('A time of Joda-Time that overflows a long');
  return ms;
}

export const UTC = new Zone('UTC', fixedRules(0));

export function fixedZone(offsetMs: number): Zone {
  if (Math.abs(offsetMs) >= MS_PER_DAY) throw illegalArgument(`Millis out of range: ${offsetMs}`);
  return offsetMs === 0 ? UTC : new Zone(offsetText(offsetMs, ':', true), fixedRules(offsetMs));
}

const regions = new Map([['UTC', UTC]]);

/** Of the JDK's short ids, only those for an offset are in the IANA database. */
const isJdksOwn = (id: string): boolean => id.startsWith('SystemV/') || SHORT_ZONE_IDS.get(id)?.includes('/') === true;

export function regionZone(givenId: string): Zone {
  const id = ALIASES.get(givenId) ?? givenId;
  if (!zoneNamesById().has(id) || isJdksOwn(id))
    throw illegalArgument(`The datetime zone id '${id}' is not recognised`);
  return cached(regions, id, () => new Zone(id, timeZone(id).rules));
}

/** As `DateTimeZone.forTimeZone`. */
export function zoneFor({ id, rawOffsetMs }: JTimeZone): Zone {
  if (/^GMT([+-]\d\d:\d\d)?$/.test(id)) return fixedZone(rawOffsetMs);
  if (SHORT_ZONE_IDS.has(id) || isJdksOwn(id) || !zoneNamesById().has(id))
    throw unsupported(`Converting the TimeZone ${id} to a DateTimeZone`);
  return regionZone(id);
}

const createSetting = (): { zone?: Zone } => ({});

/** It is the JVM's when first asked for, and does not follow that afterwards. */
export const defaultZone = (): Zone => (environment().state(createSetting).zone ??= zoneFor(defaultTimeZone()));

export function setDefaultZone(zone: Zone): void {
  environment().state(createSetting).zone = zone;
}
