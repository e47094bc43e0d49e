import { cached } from '../../../common/lazy.ts';
import { unsupported } from '../../../jvm/refusal.ts';
import { DAYS_PER_400_YEARS, mod, MS_PER_DAY, MS_PER_HOUR } from './civil.ts';

/** A time zone's offsets from UTC through history. */
export interface ZoneRules {
  offsetMs(epochMs: number): number;
  /** The part of the offset that is daylight saving. */
  savingMs(epochMs: number): number;
}

export function fixedRules(offsetMs: number): ZoneRules {
  return { offsetMs: () => offsetMs, savingMs: () => 0 };
}

/** The offsets on either side of any transition near a wall-clock time. */
export function offsetsAround(rules: ZoneRules, wallMs: number): [beforeMs: number, afterMs: number] {
  return [rules.offsetMs(wallMs - MS_PER_DAY), rules.offsetMs(wallMs + MS_PER_DAY)];
}

/** The offsets at which clocks show this time: none in a gap, and two in an overlap, the earlier first. */
export function validOffsets(rules: ZoneRules, wallMs: number): number[] {
  return [...new Set(offsetsAround(rules, wallMs))].filter((offset) => rules.offsetMs(wallMs - offset) === offset);
}

interface Period {
  readonly fromMs: number;
  readonly offsetMs: number;
  savingMs?: number;
}

const WEEK_MS = 7 * MS_PER_DAY;
const SPAN_MS = 26 * WEEK_MS;
const CYCLE_MS = DAYS_PER_400_YEARS * MS_PER_DAY;
const BEFORE_ALL_RULES_MS = Date.UTC(1800, 0);
const AFTER_ALL_RULES_MS = Date.UTC(2400, 0);

/** Intl can only be asked about one instant, and slowly; so each half year is searched once for its transitions. */
class IntlRules implements ZoneRules {
  private readonly offsetFormat: Intl.DateTimeFormat;
  private readonly nameFormat: Intl.DateTimeFormat;
  private readonly spans = new Map<number, Period[]>();

  constructor(timeZone: string) {
    this.offsetFormat = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset', era: 'narrow' });
    this.nameFormat = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'long' });
  }

  offsetMs(epochMs: number): number {
    return this.periodAt(epochMs).offsetMs;
  }

  savingMs(epochMs: number): number {
    const period = this.periodAt(epochMs);
    return (period.savingMs ??= this.findSaving(period));
  }

  private periodAt(epochMs: number): Period {
    // Far ahead, the rules repeat with the calendar.
    const ms =
      epochMs > AFTER_ALL_RULES_MS
        ? AFTER_ALL_RULES_MS + mod(epochMs - AFTER_ALL_RULES_MS, CYCLE_MS)
        : Math.max(epochMs, BEFORE_ALL_RULES_MS);
    const index = Math.floor(ms / SPAN_MS);
    const periods = cached(this.spans, index, () => this.findPeriods(index * SPAN_MS));
    return periods.findLast((period) => period.fromMs <= ms) as Period;
  }

  private findPeriods(fromMs: number): Period[] {
    const periods = [{ fromMs, offsetMs: this.askOffset(fromMs) }];
    for (let weekEnd = fromMs + WEEK_MS; weekEnd <= fromMs + SPAN_MS; weekEnd += WEEK_MS) {
      const { offsetMs } = periods[periods.length - 1];
      if (this.askOffset(weekEnd) === offsetMs) continue;
      let [before, after] = [weekEnd - WEEK_MS, weekEnd];
      while (after - before > 1000) {
        const middle = before + Math.floor((after - before) / 2000) * 1000;
        if (this.askOffset(middle) === offsetMs) before = middle;
        else after = middle;
      }
      periods.push({ fromMs: after, offsetMs: this.askOffset(after) });
    }
    return periods;
  }

  private askOffset(epochMs: number): number {
    const match = /GMT([+-])(\d+):(\d+)(?::(\d+))?/.exec(this.offsetFormat.format(epochMs));
    if (!match) return 0;
    const [, sign, hours, minutes, seconds = 0] = match;
    const ms = ((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000;
    return sign === '-' ? 0 - ms : ms;
  }

  /** Intl has no flag for daylight time. Its name for the period tells; without one, a rise that ends within a year. */
  private findSaving({ fromMs, offsetMs }: Period): number {
    // Wartime daylight time lasted for years.
    const fortnights = fromMs > Date.UTC(1939, 0) && fromMs < Date.UTC(1946, 0) ? 130 : 25;
    const lowestNearby = (direction: number): number =>
      Math.min(
        ...Array.from({ length: fortnights }, (_, step) => this.offsetMs(fromMs + direction * step * 2 * WEEK_MS)),
      );
    const rise = offsetMs - Math.max(lowestNearby(-1), lowestNearby(1));
    const name = this.nameFormat.format(fromMs);
    if (/Daylight|Summer|Irish Standard/.test(name)) return rise || MS_PER_HOUR;
    return /GMT[+-]/.test(name) ? rise : 0;
  }
}

const rulesById = new Map<string, ZoneRules>([
  ['UTC', fixedRules(0)],
  ['GMT', fixedRules(0)],
]);

/** The rules of a zone of the IANA database. */
export function regionRules(id: string): ZoneRules {
  return cached(rulesById, id, () => {
    try {
      return new IntlRules(id);
    } catch {
      throw unsupported(`The time zone ${id}, which this JavaScript engine does not know,`);
    }
  });
}
