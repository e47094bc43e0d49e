import { cached, lazy } from '../../../common/lazy.ts';
import { classNamed } from '../../../jvm/class-table.ts';
import type { JClass } from '../../../jvm/class.ts';
import { environment } from '../../../jvm/environment.ts';
import { zeroPadded } from '../../math/digits.ts';
import { JObject, type JRef } from '../../../jvm/object.ts';
import { unsupported } from '../../../jvm/refusal.ts';
import { javaHashCode } from '../../../jvm/values.ts';
import { MS_PER_DAY, MS_PER_HOUR, MS_PER_MINUTE } from './civil.ts';
import { SHORT_ZONE_IDS, zoneNamesById } from './zone-names.ts';
import { fixedRules, regionRules, type ZoneRules } from './zone-rules.ts';

/** `java.util` knows no transition before 1900, and takes today's standard offset there. */
const FIRST_TRANSITION_MS = Date.UTC(1900, 0);
/** In the last year that a long can hold, the JDK's search for daylight time overflows and finds none. */
const LAST_YEAR_MS = 2 ** 63 - 229 * MS_PER_DAY;
const hasRules = (epochMs: number): boolean => epochMs >= FIRST_TRANSITION_MS && epochMs < LAST_YEAR_MS;
const JANUARY_AND_JULY_AHEAD_MS = [Date.UTC(2036, 0, 15), Date.UTC(2036, 6, 15)];

/** `java.util.TimeZone`. Unlike the JDK's, it never changes, so it can be shared. */
export class JTimeZone extends JObject implements ZoneRules {
  private readonly futureOffsets = lazy(() => JANUARY_AND_JULY_AHEAD_MS.map((ms) => this.rules.offsetMs(ms)));

  constructor(
    readonly id: string,
    readonly rules: ZoneRules,
    private readonly className = 'sun.util.calendar.ZoneInfo',
  ) {
    super();
  }

  override get cls(): JClass {
    return classNamed(this.className);
  }

  get rawOffsetMs(): number {
    return Math.min(...this.futureOffsets());
  }

  /** As `getDSTSavings`: 0 for a zone that has given up daylight time. */
  get currentSavingMs(): number {
    return Math.max(...this.futureOffsets()) - this.rawOffsetMs;
  }

  offsetMs(epochMs: number): number {
    return hasRules(epochMs) ? this.rules.offsetMs(epochMs) : this.rawOffsetMs;
  }

  savingMs(epochMs: number): number {
    return hasRules(epochMs) ? this.rules.savingMs(epochMs) : 0;
  }

  /** An instant whose offset applies to a wall-clock time: in a gap the old offset, in an overlap the new. */
  instantRuling(wallMs: number): number {
    const laterOffset = this.offsetMs(wallMs + MS_PER_DAY);
    return this.offsetMs(wallMs - laterOffset) === laterOffset ? wallMs - laterOffset : wallMs - MS_PER_DAY;
  }

  /** In English. */
  displayName(daylight: boolean, style: 'long' | 'short'): string {
    const names = zoneNamesById().get(this.id);
    if (names) return (daylight ? names.daylight : names.standard)[style];
    return `GMT${hoursAndMinutes(this.rawOffsetMs, ':')}`;
  }

  override equals(other: JRef): boolean {
    return other instanceof JTimeZone && other.id === this.id && other.rawOffsetMs === this.rawOffsetMs;
  }

  override hashCode(): number {
    return javaHashCode(this.id);
  }

  override toString(): string {
    const isFixed = this.className.endsWith('ZoneInfo') && /^(Etc\/)?(UTC|GMT)/.test(this.id);
    if (!isFixed) throw unsupported(`TimeZone.toString() for ${this.id}, which prints the JDK's own tables,`);
    const rest = 'dstSavings=0,useDaylight=false,transitions=0,lastRule=null';
    return `${this.className}[id="${this.id}",offset=${this.rawOffsetMs},${rest}]`;
  }
}

/** As in `-03:30`, with seconds and milliseconds if there are any and `isWhole` asks for them. */
export function offsetText(offsetMs: number, separator: string, isWhole: boolean): string {
  const ms = Math.abs(offsetMs);
  const parts = [ms / MS_PER_HOUR, (ms / MS_PER_MINUTE) % 60];
  if (isWhole && ms % MS_PER_MINUTE) parts.push((ms / 1000) % 60);
  const fraction = isWhole && ms % 1000 ? `${separator && '.'}${zeroPadded(ms % 1000, 3)}` : '';
  return `${offsetMs < 0 ? '-' : '+'}${parts.map((part) => zeroPadded(Math.floor(part), 2)).join(separator)}${fraction}`;
}

/** As `java.util` prints an offset: less than a minute is none, and has no minus. */
export const hoursAndMinutes = (offsetMs: number, separator: string): string =>
  offsetText(offsetMs - (offsetMs % MS_PER_MINUTE), separator, false);

const zones = new Map<string, JTimeZone>();

/** As `TimeZone.getTimeZone`: an id that it does not understand means GMT. */
export function timeZone(id: string): JTimeZone {
  return findTimeZone(id) ?? timeZone('GMT');
}

export function findTimeZone(id: string): JTimeZone | undefined {
  if (!zoneNamesById().has(id)) return customZone(id);
  return cached(zones, id, () => {
    const target = SHORT_ZONE_IDS.get(id) ?? id;
    return new JTimeZone(id, customZone(`GMT${target}`)?.rules ?? regionRules(target));
  });
}

function customZone(id: string): JTimeZone | undefined {
  const match = /^GMT([+-])(?:(\d\d?):(\d\d)|(\d\d?)|0*(\d\d?)(\d\d))$/.exec(id);
  if (!match) return undefined;
  const [hours, minutes = 0] = match.slice(2).filter(Boolean).map(Number);
  if (hours > 23 || minutes > 59) return undefined;
  const magnitude = hours * MS_PER_HOUR + minutes * MS_PER_MINUTE;
  const normalId = `GMT${match[1]}${hoursAndMinutes(magnitude, ':').slice(1)}`;
  return cached(
    zones,
    normalId,
    () => new JTimeZone(normalId, fixedRules(match[1] === '-' ? 0 - magnitude : magnitude)),
  );
}

export function defaultTimeZone(): JTimeZone {
  return timeZone(environment().zone);
}
