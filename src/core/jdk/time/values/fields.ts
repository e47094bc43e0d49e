import type { JavaException } from '../../../jvm/exception.ts';
import { JObject, type JRef } from '../../../jvm/object.ts';
import { LONG_MAX, LONG_MIN } from '../../../jvm/parse-number.ts';
import { dateTimeException } from './errors.ts';
import { displayName, NANOS_PER_DAY, type Unit, UNIT_NANOS } from './units.ts';

export class ValueRange extends JObject {
  static override javaName = 'java.time.temporal.ValueRange';
  readonly minimum: bigint;
  readonly largestMinimum: bigint;
  readonly smallestMaximum: bigint;
  readonly maximum: bigint;

  constructor(
    minimum: number | bigint,
    smallestMaximum: number | bigint,
    maximum = smallestMaximum,
    largestMinimum = minimum,
  ) {
    super();
    this.minimum = BigInt(minimum);
    this.largestMinimum = BigInt(largestMinimum);
    this.smallestMaximum = BigInt(smallestMaximum);
    this.maximum = BigInt(maximum);
  }

  get fitsInt(): boolean {
    return this.minimum >= -(2 ** 31) && this.maximum < 2 ** 31;
  }

  includes(value: number | bigint): boolean {
    return value >= this.minimum && value <= this.maximum;
  }

  check<T extends number | bigint>(value: T, field: FieldName | JObject): T {
    if (this.includes(value)) return value;
    throw this.invalid(value, field);
  }

  invalid(value: number | bigint, field: FieldName | JObject): JavaException {
    return dateTimeException(`Invalid value for ${fieldText(field)} (valid values ${this}): ${value}`);
  }

  override equals(other: JRef): boolean {
    return other instanceof ValueRange && other.toString() === this.toString();
  }

  override hashCode(): number {
    return Number(BigInt.asIntN(32, this.minimum + this.maximum));
  }

  override toString(): string {
    const either = (low: bigint, high: bigint): string => (low === high ? String(low) : `${low}/${high}`);
    return `${either(this.minimum, this.largestMinimum)} - ${either(this.smallestMaximum, this.maximum)}`;
  }
}

export interface FieldFacts {
  readonly baseUnit: Unit;
  readonly rangeUnit: Unit;
  readonly range: ValueRange;
}

const facts = (baseUnit: Unit, rangeUnit: Unit, ...range: ConstructorParameters<typeof ValueRange>): FieldFacts => ({
  baseUnit,
  rangeUnit,
  range: new ValueRange(...range),
});

function clockFacts(baseUnit: Unit, rangeUnit: Unit, first = 0n): FieldFacts {
  return facts(baseUnit, rangeUnit, first, first + UNIT_NANOS[rangeUnit] / UNIT_NANOS[baseUnit] - 1n);
}

export const MAX_YEAR = 999_999_999;

/** `ChronoField`'s constants. */
export const FIELDS = {
  NANO_OF_SECOND: clockFacts('NANOS', 'SECONDS'),
  NANO_OF_DAY: clockFacts('NANOS', 'DAYS'),
  MICRO_OF_SECOND: clockFacts('MICROS', 'SECONDS'),
  MICRO_OF_DAY: clockFacts('MICROS', 'DAYS'),
  MILLI_OF_SECOND: clockFacts('MILLIS', 'SECONDS'),
  MILLI_OF_DAY: clockFacts('MILLIS', 'DAYS'),
  SECOND_OF_MINUTE: clockFacts('SECONDS', 'MINUTES'),
  SECOND_OF_DAY: clockFacts('SECONDS', 'DAYS'),
  MINUTE_OF_HOUR: clockFacts('MINUTES', 'HOURS'),
  MINUTE_OF_DAY: clockFacts('MINUTES', 'DAYS'),
  HOUR_OF_AMPM: clockFacts('HOURS', 'HALF_DAYS'),
  CLOCK_HOUR_OF_AMPM: clockFacts('HOURS', 'HALF_DAYS', 1n),
  HOUR_OF_DAY: clockFacts('HOURS', 'DAYS'),
  CLOCK_HOUR_OF_DAY: clockFacts('HOURS', 'DAYS', 1n),
  AMPM_OF_DAY: clockFacts('HALF_DAYS', 'DAYS'),
  DAY_OF_WEEK: facts('DAYS', 'WEEKS', 1, 7),
  ALIGNED_DAY_OF_WEEK_IN_MONTH: facts('DAYS', 'WEEKS', 1, 7),
  ALIGNED_DAY_OF_WEEK_IN_YEAR: facts('DAYS', 'WEEKS', 1, 7),
  DAY_OF_MONTH: facts('DAYS', 'MONTHS', 1, 28, 31),
  DAY_OF_YEAR: facts('DAYS', 'YEARS', 1, 365, 366),
  EPOCH_DAY: facts('DAYS', 'FOREVER', -365_243_219_162, 365_241_780_471),
  ALIGNED_WEEK_OF_MONTH: facts('WEEKS', 'MONTHS', 1, 4, 5),
  ALIGNED_WEEK_OF_YEAR: facts('WEEKS', 'YEARS', 1, 53),
  MONTH_OF_YEAR: facts('MONTHS', 'YEARS', 1, 12),
  PROLEPTIC_MONTH: facts('MONTHS', 'FOREVER', -12 * MAX_YEAR, 12 * MAX_YEAR + 11),
  YEAR_OF_ERA: facts('YEARS', 'FOREVER', 1, MAX_YEAR, MAX_YEAR + 1),
  YEAR: facts('YEARS', 'FOREVER', -MAX_YEAR, MAX_YEAR),
  ERA: facts('ERAS', 'FOREVER', 0, 1),
  INSTANT_SECONDS: facts('SECONDS', 'FOREVER', LONG_MIN, LONG_MAX),
  OFFSET_SECONDS: facts('SECONDS', 'FOREVER', -18 * 3600, 18 * 3600),
};

export type FieldName = keyof typeof FIELDS;

export const isTimeField = (field: FieldName): boolean => UNIT_NANOS[FIELDS[field].rangeUnit] <= NANOS_PER_DAY;
export const isDateField = (field: FieldName): boolean => UNIT_NANOS[FIELDS[field].baseUnit] >= NANOS_PER_DAY;

export const fieldText = (field: FieldName | JObject): string =>
  typeof field === 'string' ? displayName(field) : field.toString();

/** @throws DateTimeException for a value outside the field's range. */
export const checked = (field: FieldName, value: number | bigint): number =>
  Number(FIELDS[field].range.check(value, field));
