import { rewording, type JavaException } from '../../../jvm/exception.ts';
import { JObject, type JRef } from '../../../jvm/object.ts';
import { exactLong } from '../../lang/exact-arithmetic.ts';
import { dateTimeException, unsupportedTemporal } from './errors.ts';
import { type FieldName, FIELDS, fieldText, type ValueRange } from './fields.ts';
import type { LocalDate } from './local-date.ts';
import type { LocalTime } from './local-time.ts';
import { displayName, type Unit } from './units.ts';
import type { ZoneId, ZoneOffset } from './zone.ts';

/** A field that is worked out from `ChronoField`s, such as a quarter or a week of the year. */
export interface DerivedField extends JObject {
  readonly range: ValueRange;
  valueIn(accessor: Accessor): bigint | undefined;
  /** Undefined if its range is the same for every date. */
  readonly rangeOn: ((date: LocalDate) => ValueRange) | undefined;
  adjust<T extends Temporal>(temporal: T, value: bigint): T;
}

export type Field = FieldName | DerivedField;

export const rangeOf = (field: Field): ValueRange => (typeof field === 'string' ? FIELDS[field] : field).range;

/** What an accessor holds whole. */
export interface Parts {
  readonly date?: LocalDate;
  readonly time?: LocalTime;
  readonly offset?: ZoneOffset;
  /** A `ZonedDateTime` has one; an `OffsetDateTime` does not. */
  readonly zone?: ZoneId;
}

/** `TemporalAccessor`. */
export abstract class Accessor extends JObject {
  /** Undefined for a field that it does not support. */
  abstract fieldValue(field: FieldName): bigint | undefined;

  get parts(): Parts {
    return {};
  }

  find(field: Field): bigint | undefined {
    return typeof field === 'string' ? this.fieldValue(field) : field.valueIn(this);
  }

  getLong(field: Field): bigint {
    const value = this.find(field);
    if (value === undefined) throw unsupportedTemporal(`Unsupported field: ${fieldText(field)}`);
    return value;
  }

  get(field: Field): number {
    const value = this.getLong(field);
    if (rangeOf(field).fitsInt) return Number(rangeOf(field).check(value, field));
    throw this.tooWideForInt(field);
  }

  /** Each class of the JDK words this in its own way. */
  protected tooWideForInt(field: Field, quote = "'"): JavaException {
    return unsupportedTemporal(
      `Invalid field ${quote}${fieldText(field)}${quote} for get() method, use getLong() instead`,
    );
  }

  /** Narrowed to this value: the days of its own month, say. */
  range(field: Field): ValueRange {
    this.getLong(field);
    const { date } = this.parts;
    return (date && (typeof field === 'string' ? date.narrowedRange(field) : field.rangeOn?.(date))) ?? rangeOf(field);
  }

  /** The body of a `from` method that gathers several parts: a failure becomes the cause of its own error. */
  convert<T>(className: string, gather: () => T): T {
    return rewording(gather, (cause) => this.cannotBecome(className, cause));
  }

  /** The error of a `from` method. */
  cannotBecome(className: string, cause?: JavaException): JavaException {
    return dateTimeException(
      `Unable to obtain ${className} from TemporalAccessor: ${this} of type ${this.cls.name}`,
      cause,
    );
  }
}

/** A value of `java.time` that has an order, and is equal to what it ties with. */
export abstract class OrderedAccessor extends Accessor {
  abstract compareTo(other: this): number;

  /** The order of `isBefore` and `isAfter`, in which one instant in two zones is a tie. */
  compareOnTimeLine(other: this): number {
    return this.compareTo(other);
  }

  override equals(other: JRef): boolean {
    return (
      other instanceof OrderedAccessor && other.constructor === this.constructor && this.compareTo(other as this) === 0
    );
  }
}

/** `Temporal`. The protected methods get only supported fields and units, and values in range. */
export abstract class Temporal extends OrderedAccessor {
  abstract supportsUnit(unit: Unit): boolean;
  /** As the class's own `from`. */
  abstract like(other: Accessor): Temporal;
  protected abstract changed(field: FieldName, value: bigint): Temporal;
  protected abstract moved(amount: bigint, unit: Unit): Temporal;
  protected abstract unitsUntil(end: this, unit: Unit): bigint;

  with(field: Field, value: number | bigint): this {
    if (typeof field !== 'string') return field.adjust(this, BigInt(value));
    FIELDS[field].range.check(value, field);
    this.getLong(field);
    return this.changed(field, BigInt(value)) as this;
  }

  plus(amount: number | bigint, unit: Unit): this {
    return this.moved(BigInt(amount), this.checkUnit(unit)) as this;
  }

  /** Whole units only. */
  until(end: Accessor, unit: Unit): bigint {
    return exactLong(this.unitsUntil(this.like(end) as this, this.checkUnit(unit)));
  }

  private checkUnit(unit: Unit): Unit {
    if (!this.supportsUnit(unit)) throw unsupportedTemporal(`Unsupported unit: ${displayName(unit)}`);
    return unit;
  }
}
