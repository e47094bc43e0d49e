// Days count from 1970-01-01, months from 1, and years astronomically: 0 is 1 BC.

export const MS_PER_MINUTE = 60_000;
export const MS_PER_HOUR = 3_600_000;
export const MS_PER_DAY = 86_400_000;
export const DAYS_PER_400_YEARS = 146_097;

export interface CivilDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

/** The remainder that has the sign of the divisor. */
export const mod = (dividend: number, divisor: number): number => ((dividend % divisor) + divisor) % divisor;

export const isLeapYear = (year: number): boolean => year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);

export function monthLength(month: number, leapYear: boolean): number {
  if (month === 2) return leapYear ? 29 : 28;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

/** From 1 for Monday to 7 for Sunday. */
export const isoWeekday = (epochDay: number): number => mod(epochDay + 3, 7) + 1;

/** A calendar, told by the day on which each March begins; years counted from March end with their leap day. */
class CalendarSystem {
  constructor(
    private readonly marchFirst: (year: number) => number,
    private readonly meanYearDays: number,
  ) {}

  /** A month or day out of range carries over. */
  epochDay(year: number, month: number, day: number): number {
    const daysSinceMarch = Math.floor((153 * mod(month - 3, 12) + 2) / 5);
    return this.marchFirst(year + Math.floor((month - 3) / 12)) + daysSinceMarch + day - 1;
  }

  date(epochDay: number): CivilDate {
    let year = Math.floor((epochDay - this.marchFirst(0)) / this.meanYearDays) + 1;
    while (this.marchFirst(year) > epochDay) year--;
    const daysSinceMarch = epochDay - this.marchFirst(year);
    const monthsSinceMarch = Math.floor((5 * daysSinceMarch + 2) / 153);
    return {
      year: monthsSinceMarch >= 10 ? year + 1 : year,
      month: ((monthsSinceMarch + 2) % 12) + 1,
      day: daysSinceMarch - Math.floor((153 * monthsSinceMarch + 2) / 5) + 1,
    };
  }
}

const julianDays = (years: number): number => years * 365 + Math.floor(years / 4);

export const JULIAN = new CalendarSystem((year) => julianDays(year) - 719_470, 365.25);
export const GREGORIAN = new CalendarSystem(
  (year) => julianDays(year) - Math.floor(year / 100) + Math.floor(year / 400) - 719_468,
  365.2425,
);
