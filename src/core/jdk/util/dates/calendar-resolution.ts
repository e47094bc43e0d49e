import { Field, firstWeekStart, hybridEpochDay, joinDay, weekday } from './calendar-fields.ts';
import { mod } from './civil.ts';
import type { WeekRule } from './locale-data.ts';

/** What a calendar has been told. */
export interface GivenFields {
  /** Undefined where a field is not set. */
  readonly values: readonly (number | undefined)[];
  /** The fields that calls have set, the latest first. Any other that has a value has it from the calendar's time. */
  readonly assigned: readonly number[];
}

/** The wall-clock time that the fields describe. They can say it in several ways that disagree; the latest wins. */
export function resolveWallTime(given: GivenFields, rule: WeekRule): bigint {
  const valueOf = (field: number): number => given.values[field] ?? 0;
  const halfDay = allOrNone(given, Field.HOUR, Field.AM_PM);
  const hasHourOfDay = given.values[Field.HOUR_OF_DAY] !== undefined;
  const hour =
    hasHourOfDay && latest(given, Field.HOUR_OF_DAY, ...halfDay) === Field.HOUR_OF_DAY
      ? valueOf(Field.HOUR_OF_DAY)
      : valueOf(Field.HOUR) + 12 * valueOf(Field.AM_PM);
  const ms = ((hour * 60 + valueOf(Field.MINUTE)) * 60 + valueOf(Field.SECOND)) * 1000 + valueOf(Field.MILLISECOND);
  return joinDay(resolveDay(given, rule), ms);
}

/** Which of the fields was assigned last; if none was, the first that has a value. */
function latest({ values, assigned }: GivenFields, ...fields: number[]): number | undefined {
  return assigned.find((field) => fields.includes(field)) ?? fields.find((field) => values[field] !== undefined);
}

/** For fields that say something only together. */
function allOrNone({ values }: GivenFields, ...fields: number[]): number[] {
  return fields.every((field) => values[field] !== undefined) ? fields : [];
}

/** The field that counts the days or weeks up to the day that is meant. */
function countingField(given: GivenFields): number {
  const week = latest(given, Field.WEEK_OF_MONTH, Field.DAY_OF_WEEK_IN_MONTH, Field.WEEK_OF_YEAR);
  const byWeek = week === undefined ? [] : allOrNone(given, week, Field.DAY_OF_WEEK);
  const field =
    latest(given, Field.DAY_OF_MONTH, ...byWeek, Field.DAY_OF_YEAR) ?? week ?? latest(given, Field.DAY_OF_WEEK);
  return field === Field.DAY_OF_WEEK ? (week ?? Field.DAY_OF_WEEK_IN_MONTH) : (field ?? Field.DAY_OF_MONTH);
}

function resolveDay(given: GivenFields, rule: WeekRule): number {
  const valueOr = (field: number, fallback: number): number => given.values[field] ?? fallback;
  const yearOfEra = valueOr(Field.YEAR, 1970);
  const year = valueOr(Field.ERA, 1) === 0 ? 1 - yearOfEra : yearOfEra;
  const month = valueOr(Field.MONTH, 0) + 1;
  const dayOfWeek = valueOr(Field.DAY_OF_WEEK, rule.firstDay);
  const onOrAfter = (epochDay: number): number => epochDay + mod(dayOfWeek - weekday(epochDay), 7);
  const field = countingField(given);
  const count = valueOr(field, 1);
  switch (field) {
    case Field.DAY_OF_MONTH:
      return hybridEpochDay(year, month, count);
    case Field.DAY_OF_YEAR:
      return hybridEpochDay(year, 1, 1) + count - 1;
    case Field.DAY_OF_WEEK_IN_MONTH: {
      const from = count >= 0 ? hybridEpochDay(year, month, 1) - 7 : hybridEpochDay(year, month + 1, 1);
      return onOrAfter(from + 7 * count);
    }
    default: {
      const periodStart = hybridEpochDay(year, field === Field.WEEK_OF_MONTH ? month : 1, 1);
      return onOrAfter(firstWeekStart(periodStart, rule)) + 7 * (count - 1);
    }
  }
}
