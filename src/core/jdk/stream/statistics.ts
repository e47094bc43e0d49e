import { JArray } from '../../jvm/array.ts';
import { boxDouble, boxInt } from '../../jvm/boxes.ts';
import { classNamed } from '../../jvm/class-table.ts';
import type { JClass } from '../../jvm/class.ts';
import { Declarations } from '../../jvm/define.ts';
import { defaultLocale } from '../util/locale.ts';
import { JObject } from '../../jvm/object.ts';
import { LONG_MAX, LONG_MIN } from '../../jvm/parse-number.ts';
import { longToInt } from '../../jvm/primitives.ts';
import { objectClass } from '../../jvm/types.ts';
import { requireNonNull } from '../../jvm/values.ts';
import { formatText } from '../util/format/formatter.ts';
import { DOUBLES, INTS, LONGS, PRIMITIVE_KINDS, type StreamKind } from './kinds.ts';

export const classes = new Declarations();

type Numeric = number | bigint;

/** `IntSummaryStatistics` and its twins, on which `sum` and `average` rest too. */
export class Statistics extends JObject {
  count = 0;
  min: Numeric;
  max: Numeric;
  private wholeSum = 0n;
  /** Doubles are added by Kahan's method, as on the JVM; `uncorrectedSum` is for when that meets an infinity. */
  private roughSum = 0;
  private excess = 0;
  private uncorrectedSum = 0;

  constructor(readonly kind: StreamKind) {
    super();
    [this.min, this.max] =
      kind === INTS ? [2 ** 31 - 1, -(2 ** 31)] : kind === LONGS ? [LONG_MAX, LONG_MIN] : [Infinity, -Infinity];
  }

  override get cls(): JClass {
    return classNamed(`java.util.${this.kind.title}SummaryStatistics`);
  }

  get sum(): Numeric {
    if (this.kind !== DOUBLES) return BigInt.asIntN(64, this.wholeSum);
    const sum = this.roughSum - this.excess;
    return Number.isNaN(sum) && Math.abs(this.uncorrectedSum) === Infinity ? this.uncorrectedSum : sum;
  }

  /** The sum in the elements' own type. */
  get narrowSum(): Numeric {
    return this.kind === INTS ? longToInt(this.wholeSum) : this.sum;
  }

  get average(): number {
    return this.count === 0 ? 0 : Number(this.sum) / this.count;
  }

  accept(value: Numeric): void {
    this.count++;
    this.widenTo(value, value);
    this.add(value);
  }

  combine(other: Statistics): void {
    this.count += other.count;
    this.widenTo(other.min, other.max);
    this.add(other.sum);
  }

  override toString(): string {
    const [conversion, boxSum] = this.kind === DOUBLES ? ['%f', DOUBLES.box] : ['%d', LONGS.box];
    const values = [
      boxInt(this.count),
      boxSum(this.sum),
      this.kind.box(this.min),
      boxDouble(this.average),
      this.kind.box(this.max),
    ];
    return formatText(
      defaultLocale(),
      `${this.cls.simpleName}{count=%d, sum=${conversion}, min=${conversion}, average=%f, max=${conversion}}`,
      new JArray(objectClass(), values),
    );
  }

  private widenTo(min: Numeric, max: Numeric): void {
    this.min = typeof min === 'number' ? Math.min(this.min as number, min) : min < this.min ? min : this.min;
    this.max = typeof max === 'number' ? Math.max(this.max as number, max) : max > this.max ? max : this.max;
  }

  private add(value: Numeric): void {
    if (this.kind === DOUBLES) this.addDouble(value as number);
    else this.wholeSum += BigInt(value);
  }

  private addDouble(value: number): void {
    const corrected = value - this.excess;
    const sum = this.roughSum + corrected;
    this.excess = sum - this.roughSum - corrected;
    this.roughSum = sum;
    this.uncorrectedSum += value;
  }
}

for (const kind of PRIMITIVE_KINDS) {
  const { title, element } = kind;
  classes.define(`class java.util.${title}SummaryStatistics implements ${title}Consumer`, {
    'new()': () => new Statistics(kind),
    [`void accept(${element})`]: (statistics: Statistics, value: Numeric) => statistics.accept(value),
    [`void combine(${title}SummaryStatistics)`]: (statistics: Statistics, other: Statistics | null) =>
      statistics.combine(requireNonNull(other)),
    'final long getCount()': (statistics: Statistics) => BigInt(statistics.count),
    [`final ${kind === DOUBLES ? 'double' : 'long'} getSum()`]: (statistics: Statistics) => statistics.sum,
    [`final ${element} getMin()`]: (statistics: Statistics) => statistics.min,
    [`final ${element} getMax()`]: (statistics: Statistics) => statistics.max,
    'final double getAverage()': (statistics: Statistics) => statistics.average,
  });
}
