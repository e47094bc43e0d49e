import { cached } from '../../../common/lazy.ts';
import { firstWeekStart, weekday, weekNumber, weekYearOf } from '../../util/dates/calendar-fields.ts';
import { GREGORIAN, mod } from '../../util/dates/civil.ts';
import { wordsOf } from '../../text/date-pattern.ts';
import { US, type WeekRule } from '../../util/dates/locale-data.ts';
import { JObject } from '../../../jvm/object.ts';
import { FIELDS, ValueRange } from './fields.ts';
import type { LocalDate } from './local-date.ts';
import type { Accessor, DerivedField, Temporal } from './temporal.ts';
import type { Unit } from './units.ts';

type Read = (accessor: Accessor) => number | undefined;
type RangeOn = (date: LocalDate) => ValueRange;
/** How far a temporal must move for the field to change by `difference`. */
type Step = (difference: number, temporal: Temporal) => [amount: number, unit: Unit];

class ComputedField extends JObject implements DerivedField {
  static override javaName = 'java.time.temporal.WeekFields$ComputedDayOfField';
  readonly rangeOn: RangeOn | undefined;

  constructor(
    private readonly name: string,
    readonly range: ValueRange,
    private readonly read: Read,
    private readonly step: Step,
    rangeOn?: RangeOn,
  ) {
    super();
    this.rangeOn = rangeOn;
  }

  valueIn(accessor: Accessor): bigint | undefined {
    const value = this.read(accessor);
    return value === undefined ? undefined : BigInt(value);
  }

  adjust<T extends Temporal>(temporal: T, value: bigint): T {
    return temporal.plus(...this.step(Number(this.range.check(value, this) - temporal.getLong(this)), temporal));
  }

  override toString(): string {
    return this.name;
  }
}

const ofDate =
  (read: (date: LocalDate) => number): Read =>
  ({ parts: { date } }) =>
    date && read(date);
const inDays: Step = (difference) => [difference, 'DAYS'];
const inWeeks: Step = (difference) => [difference, 'WEEKS'];
const epochDayOf = GREGORIAN.epochDay.bind(GREGORIAN);

const quarterStart = (month: number): number => month - ((month - 1) % 3);

export const QUARTER_OF_YEAR: DerivedField = new ComputedField(
  'QuarterOfYear',
  new ValueRange(1, 4),
  (accessor) =>
    accessor.find('MONTH_OF_YEAR') === undefined ? undefined : Math.ceil(accessor.get('MONTH_OF_YEAR') / 3),
  (difference) => [3 * difference, 'MONTHS'],
);

export const DAY_OF_QUARTER: DerivedField = new ComputedField(
  'DayOfQuarter',
  new ValueRange(1, 90, 92),
  ofDate(({ year, month, epochDay }) => epochDay - epochDayOf(year, quarterStart(month), 0)),
  inDays,
  ({ year, month }) =>
    new ValueRange(1, epochDayOf(year, quarterStart(month) + 3, 1) - epochDayOf(year, quarterStart(month), 1)),
);

/** `WeekFields`. */
export class WeekFields extends JObject {
  static override javaName = 'java.time.temporal.WeekFields';
  readonly dayOfWeek: DerivedField;
  readonly weekOfMonth: DerivedField;
  readonly weekOfYear: DerivedField;
  readonly weekOfWeekBasedYear: DerivedField;
  readonly weekBasedYear: DerivedField;

  /** @param named Whether the fields' names mention the rule; those of `IsoFields` do not. */
  constructor(
    readonly rule: WeekRule,
    named = true,
  ) {
    super();
    const field = (
      name: string,
      range: ValueRange,
      read: (date: LocalDate) => number,
      step: Step,
      rangeOn?: RangeOn,
    ): DerivedField => new ComputedField(named ? `${name}[${this}]` : name, range, ofDate(read), step, rangeOn);
    const weekSince = (year: number, month: number, date: LocalDate): number =>
      weekNumber(epochDayOf(year, month, 1), date.epochDay, rule);
    const weeksOf = (firstDay: number, dayCount: number): ValueRange =>
      new ValueRange(weekNumber(firstDay, firstDay, rule), weekNumber(firstDay, firstDay + dayCount - 1, rule));
    const yearOf = (date: LocalDate): number => weekYearOf(date.epochDay, date.year, rule, epochDayOf);

    this.dayOfWeek = field(
      'DayOfWeek',
      new ValueRange(1, 7),
      (date) => mod(weekday(date.epochDay) - rule.firstDay, 7) + 1,
      inDays,
    );
    this.weekOfMonth = field(
      'WeekOfMonth',
      new ValueRange(0, 4, 6, 1),
      (date) => weekSince(date.year, date.month, date),
      inWeeks,
      (date) => weeksOf(epochDayOf(date.year, date.month, 1), date.lengthOfMonth),
    );
    this.weekOfYear = field(
      'WeekOfYear',
      new ValueRange(0, 52, 54, 1),
      (date) => weekSince(date.year, 1, date),
      inWeeks,
      (date) => weeksOf(epochDayOf(date.year, 1, 1), date.lengthOfYear),
    );
    this.weekOfWeekBasedYear = field(
      'WeekOfWeekBasedYear',
      new ValueRange(1, 52, 53),
      (date) => weekSince(yearOf(date), 1, date),
      inWeeks,
      (date) => new ValueRange(1, this.weeksIn(yearOf(date))),
    );
    this.weekBasedYear = field('WeekBasedYear', FIELDS.YEAR.range, yearOf, (difference, temporal) => {
      const [year, week] = [temporal.get(this.weekBasedYear), temporal.get(this.weekOfWeekBasedYear)];
      const target = this.weekStart(year + difference, Math.min(week, this.weeksIn(year + difference)));
      return [target - this.weekStart(year, week), 'DAYS'];
    });
  }

  /** The epoch day on which a week of a year, or of one of its months, begins. */
  weekStart(year: number, week: number, month = 1): number {
    return firstWeekStart(epochDayOf(year, month, 1), this.rule) + 7 * (week - 1);
  }

  weeksIn(weekBasedYear: number): number {
    return (this.weekStart(weekBasedYear + 1, 1) - this.weekStart(weekBasedYear, 1)) / 7;
  }

  override toString(): string {
    return `WeekFields[${wordsOf('E', 'full', US)[this.rule.firstDay].toUpperCase()},${this.rule.minimalDays}]`;
  }
}

export const ISO_RULE: WeekRule = { firstDay: 2, minimalDays: 4 };
export const ISO_WEEKS = new WeekFields(ISO_RULE, false);

const sharedWeekFields = new Map<string, WeekFields>();

export function weekFieldsOf(rule: WeekRule): WeekFields {
  return cached(sharedWeekFields, `${rule.firstDay},${rule.minimalDays}`, () => new WeekFields(rule));
}
