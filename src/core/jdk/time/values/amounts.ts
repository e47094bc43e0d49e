import { rewording } from '../../../jvm/exception.ts';
import { abs } from '../../math/bigints.ts';
import { zeroPadded } from '../../math/digits.ts';
import { JObject, type JRef } from '../../../jvm/object.ts';
import { exactInt, exactLong } from '../../lang/exact-arithmetic.ts';
import { DateTimeParseException } from './errors.ts';
import { fractionOf, nanosHashCode, secondsOf } from './instant.ts';
import type { LocalDate } from './local-date.ts';
import type { Temporal } from './temporal.ts';
import { NANOS_PER_SECOND, type Unit, UNIT_NANOS } from './units.ts';
import { rotateLeft, ZonedDateTime } from './zoned.ts';

/** `TemporalAmount`. */
export abstract class Amount extends JObject {
  abstract get components(): ReadonlyMap<Unit, bigint>;

  /** The steps in which it is added. */
  protected get steps(): ReadonlyMap<Unit, bigint> {
    return this.components;
  }

  addTo(temporal: Temporal, sign = 1n): Temporal {
    return [...this.steps].reduce(
      (sum, [unit, count]) => (count === 0n ? sum : sum.plus(sign * count, unit)),
      temporal,
    );
  }

  override equals(other: JRef): boolean {
    return other instanceof Amount && other.toString() === this.toString();
  }
}

const SIGN = /^[+-]?$/;
const COUNT = /^[+-]?\d+$/;
const DURATION_PARTS = { P: SIGN, D: COUNT, T: /^$/, H: COUNT, M: COUNT, S: /^[+-]?\d+([.,]\d{0,9})?$/ };
const PERIOD_PARTS = { P: SIGN, Y: COUNT, M: COUNT, W: COUNT, D: COUNT };

/** Cuts a text such as `-P1Y2D` at the letters, in their order, and gives what stands before each. A bad text has no parts. */
function partsOf(text: string, shapes: Record<string, RegExp>): Partial<Record<string, string>> {
  const parts: Record<string, string> = {};
  let rest = text.replace(/[a-z]/g, (letter) => letter.toUpperCase());
  for (const [letter, shape] of Object.entries(shapes)) {
    const at = rest.indexOf(letter);
    if (at >= 0 && shape.test(rest.slice(0, at))) [parts[letter], rest] = [rest.slice(0, at), rest.slice(at + 1)];
  }
  return rest === '' && 'P' in parts ? parts : {};
}

export class Duration extends Amount {
  static override javaName = 'java.time.Duration';
  readonly nanos: bigint;

  /** @throws ArithmeticException if its seconds do not fit a long. */
  constructor(nanos: bigint) {
    super();
    exactLong(secondsOf(nanos));
    this.nanos = nanos;
  }

  static parse(text: string): Duration {
    const unparseable = (detail: string) => () =>
      new DateTimeParseException(`Text cannot be parsed to a Duration${detail}`, text, 0);
    const { P: sign, D: days, T: time, H: hours, M: minutes, S: decimal } = partsOf(text, DURATION_PARTS);
    const hasTime = Boolean(hours ?? minutes ?? decimal);
    // A small `t` may end the text, although a capital one needs an amount after it.
    if (hasTime ? time === undefined : !days || text.endsWith('T')) throw unparseable('')();
    const [seconds, digits = ''] = (decimal ?? '0').split(/[.,]/);
    const fraction = BigInt(digits.padEnd(9, '0')) * (seconds.startsWith('-') ? -1n : 1n);
    const amounts = Object.entries({ days, hours, minutes, seconds }).map(([name, count = '0']) =>
      rewording(() => new Duration(BigInt(count) * UNIT_NANOS[name.toUpperCase() as Unit]), unparseable(`: ${name}`)),
    );
    return rewording(() => {
      // Each sum on the way must fit too, from the seconds up to the days and then the fraction.
      const total = [new Duration(fraction), ...amounts].reduceRight(
        (sum, each) => new Duration(sum.nanos + each.nanos),
      );
      return sign === '-' ? new Duration(-total.nanos) : total;
    }, unparseable(': overflow'));
  }

  override get components(): ReadonlyMap<Unit, bigint> {
    return new Map<Unit, bigint>().set('SECONDS', secondsOf(this.nanos)).set('NANOS', BigInt(fractionOf(this.nanos)));
  }

  override hashCode(): number {
    return nanosHashCode(this.nanos);
  }

  override toString(): string {
    if (this.nanos === 0n) return 'PT0S';
    const rest = this.nanos % UNIT_NANOS.MINUTES;
    const seconds = `${rest < 0n ? '-' : ''}${abs(rest) / NANOS_PER_SECOND}.${zeroPadded(fractionOf(abs(rest)), 9)}`;
    const minutes = this.nanos / UNIT_NANOS.MINUTES;
    return `PT${counted(minutes / 60n, 'H')}${counted(minutes % 60n, 'M')}${counted(seconds.replace(/\.?0*$/, ''), 'S')}`;
  }
}

const counted = (count: number | bigint | string, letter: string): string =>
  String(count) === '0' ? '' : `${count}${letter}`;

export class Period extends Amount {
  static override javaName = 'java.time.Period';
  readonly years: number;
  readonly months: number;
  readonly days: number;

  /** @throws ArithmeticException if a part does not fit an int. */
  constructor(years: number, months: number, days: number) {
    super();
    this.years = exactInt(years);
    this.months = exactInt(months);
    this.days = exactInt(days);
  }

  static ofMonths(totalMonths: number, days: number): Period {
    return new Period(Math.trunc(totalMonths / 12), totalMonths % 12, days);
  }

  static between(start: LocalDate, end: LocalDate): Period {
    const months = Number(start.until(end, 'MONTHS'));
    if (end.compareTo(start) >= 0) {
      return Period.ofMonths(
        months,
        end.day >= start.day ? end.day - start.day : end.epochDay - start.plus(months, 'MONTHS').epochDay,
      );
    }
    return Period.ofMonths(months, end.day - start.day - (end.day > start.day ? end.lengthOfMonth : 0));
  }

  static parse(text: string): Period {
    const unparseable = (): DateTimeParseException =>
      new DateTimeParseException('Text cannot be parsed to a Period', text, 0);
    const { P: sign, Y, M, W, D } = partsOf(text, PERIOD_PARTS);
    const counts = [Y, M, W, D];
    if (!counts.some(Boolean)) throw unparseable();
    const [years, months, weeks, days] = counts.map((digits = '0') =>
      rewording(() => exactInt(exactInt(Number(digits)) * (sign === '-' ? -1 : 1)), unparseable),
    );
    return new Period(years, months, days + exactInt(7 * weeks));
  }

  get totalMonths(): number {
    return this.years * 12 + this.months;
  }

  override get components(): ReadonlyMap<Unit, bigint> {
    return new Map<Unit, bigint>()
      .set('YEARS', BigInt(this.years))
      .set('MONTHS', BigInt(this.months))
      .set('DAYS', BigInt(this.days));
  }

  protected override get steps(): ReadonlyMap<Unit, bigint> {
    if (this.months === 0) return this.components;
    return new Map<Unit, bigint>().set('MONTHS', BigInt(this.totalMonths)).set('DAYS', BigInt(this.days));
  }

  /** Only the end of the steps is fitted to the zone. */
  override addTo(temporal: Temporal, sign = 1n): Temporal {
    if (!(temporal instanceof ZonedDateTime)) return super.addTo(temporal, sign);
    return temporal.withLocal(super.addTo(temporal.local, sign) as ZonedDateTime['local']);
  }

  times(factor: number): Period {
    return new Period(this.years * factor, this.months * factor, this.days * factor);
  }

  override hashCode(): number {
    return (this.years + rotateLeft(this.months, 8) + rotateLeft(this.days, 16)) | 0;
  }

  override toString(): string {
    return `P${counted(this.years, 'Y') + counted(this.months, 'M') + counted(this.days, 'D') || '0D'}`;
  }
}
