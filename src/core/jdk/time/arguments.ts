import { classNamed } from '../../jvm/class-table.ts';
import type { JClass } from '../../jvm/class.ts';
import { type Declarations, type MemberTable } from '../../jvm/define.ts';
import { enumConstants, enumValueOf, JEnum } from '../../jvm/enum.ts';
import type { JObject } from '../../jvm/object.ts';
import { unsupported } from '../../jvm/refusal.ts';
import { type NullMessage, rejectingNull } from '../member-tables.ts';
import type { Amount } from './values/amounts.ts';
import type { FieldName } from './values/fields.ts';
import { checkedMonth } from './values/partial-dates.ts';
import { Accessor, type DerivedField, type Field } from './values/temporal.ts';
import type { Unit } from './values/units.ts';

// Between the objects that the user's code holds and the values that `values/` works with.

const PARAMETER_NAMES: Readonly<Record<string, string>> = {
  CharSequence: 'text',
  DateTimeFormatter: 'formatter',
  TemporalAccessor: 'temporal',
  ZoneId: 'zone',
  ZoneOffset: 'offset',
  Instant: 'instant',
  LocalDate: 'date',
  LocalTime: 'time',
  Locale: 'locale',
  Clock: 'clock',
  Month: 'month',
};

/** `java.time` names the null parameter, except where it only compares. */
const parameterName: NullMessage = (declaration, type, position) => {
  if (/ (is[A-Z]\w*|compareTo)\(/.test(declaration)) return null;
  if (/ between\(/.test(declaration)) return position === 0 ? null : 'temporal';
  if (/ until\(/.test(declaration) && position === 0) return 'temporal';
  if (type !== 'String') return PARAMETER_NAMES[type] ?? null;
  return /Pattern\(/.test(declaration) ? 'pattern' : declaration.includes('ZoneOffset of(') ? 'offsetId' : 'zoneId';
};

export const namingNull = (members: MemberTable): MemberTable => rejectingNull(members, parameterName);

export const defineTimeClass = (classes: Declarations, header: string, members: MemberTable = {}): void =>
  void classes.define(header, namingNull(members));

/** `Month` and `DayOfWeek`, each of which is one field. */
class EnumAccessor extends Accessor {
  constructor(private readonly constant: JEnum) {
    super();
  }

  override get cls(): JClass {
    return this.constant.cls;
  }

  override fieldValue(field: FieldName): bigint | undefined {
    return field === fieldOfEnum(this.constant) ? BigInt(numberOf(this.constant)) : undefined;
  }

  override toString(): string {
    return this.constant.name;
  }
}

const fieldOfEnum = ({ cls }: JEnum): FieldName => (cls.name === 'java.time.Month' ? 'MONTH_OF_YEAR' : 'DAY_OF_WEEK');

/** The number of a `Month` or a `DayOfWeek`, where an overload takes either. */
export const numberOf = (value: JEnum | number): number => (typeof value === 'number' ? value : value.ordinal + 1);

export const monthOf = (month: number): JEnum => enumConstants(classNamed('java.time.Month'))[checkedMonth(month) - 1];
export const dayOfWeekOf = (day: number): JEnum => enumConstants(classNamed('java.time.DayOfWeek'))[day - 1];
export const chronoUnit = (unit: Unit): JEnum => enumValueOf(classNamed('java.time.temporal.ChronoUnit'), unit);

function requireOurs<T extends JObject>(value: JObject, interfaceName: string): T {
  if (value.cls.origin !== 'library') throw unsupported(`A ${interfaceName} of your own`);
  return value as T;
}

export const accessorOf = (value: JObject): Accessor =>
  requireOurs(value, 'TemporalAccessor') instanceof JEnum ? new EnumAccessor(value as JEnum) : (value as Accessor);

export const unitOf = (unit: JObject): Unit => requireOurs<JEnum>(unit, 'TemporalUnit').name as Unit;

export const amountOf = (amount: JObject): Amount => requireOurs(amount, 'TemporalAmount');

export const fieldOf = (field: JObject): Field =>
  requireOurs(field, 'TemporalField') instanceof JEnum ? ((field as JEnum).name as FieldName) : (field as DerivedField);
