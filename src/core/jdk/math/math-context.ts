import { classNamed } from '../../jvm/class-table.ts';
import { Declarations } from '../../jvm/define.ts';
import { enumValueOf, type JEnum } from '../../jvm/enum.ts';
import { illegalArgument } from '../../jvm/exception.ts';
import { type Rounding, ROUNDINGS } from './rounding.ts';
import { JObject, type JRef } from '../../jvm/object.ts';
import { requireNonNull } from '../../jvm/values.ts';
import { constants } from '../member-tables.ts';

export const classes = new Declarations();

export class MathContext extends JObject {
  static override javaName = 'java.math.MathContext';

  constructor(
    /** 0 means exact. */
    readonly precision: number,
    readonly rounding: Rounding = 'HALF_UP',
  ) {
    super();
    if (precision < 0) throw illegalArgument('Digits < 0');
  }

  override equals(other: JRef): boolean {
    return other instanceof MathContext && other.precision === this.precision && other.rounding === this.rounding;
  }

  override hashCode(): number {
    return this.precision ^ roundingMode(this.rounding).hashCode();
  }

  override toString(): string {
    return `precision=${this.precision} roundingMode=${this.rounding}`;
  }
}

export const EXACT = new MathContext(0);

export const roundingMode = (rounding: Rounding): JEnum => enumValueOf(classNamed('java.math.RoundingMode'), rounding);

/** From a `RoundingMode`, or from one of `BigDecimal`'s old int constants. */
export function roundingOf(mode: JEnum | number, problem = 'Invalid rounding mode'): Rounding {
  const rounding = ROUNDINGS[typeof mode === 'number' ? mode : mode.ordinal];
  if (!rounding) throw illegalArgument(problem);
  return rounding;
}

classes.defineEnum('final enum java.math.RoundingMode', ROUNDINGS, {
  'static RoundingMode valueOf(int)': (mode: number) => roundingMode(roundingOf(mode, 'argument out of range')),
});

classes.define('final class java.math.MathContext implements Serializable', {
  ...constants('MathContext', {
    UNLIMITED: EXACT,
    DECIMAL32: new MathContext(7, 'HALF_EVEN'),
    DECIMAL64: new MathContext(16, 'HALF_EVEN'),
    DECIMAL128: new MathContext(34, 'HALF_EVEN'),
  }),
  'new(int)': (precision: number) => new MathContext(precision),
  'new(int, RoundingMode)': (precision: number, mode: JEnum | null) =>
    new MathContext(precision, roundingOf(requireNonNull(mode, 'null RoundingMode'))),
  'new(String)': (text: string | null) => {
    const [, precision, name] =
      /^precision=([+-]?\d+) roundingMode=(\w+)$/.exec(requireNonNull(text, 'null String')) ?? [];
    return new MathContext(Number(precision), roundingOf(ROUNDINGS.indexOf(name as Rounding), 'bad string format'));
  },
  'int getPrecision()': (context: MathContext) => context.precision,
  'RoundingMode getRoundingMode()': (context: MathContext) => roundingMode(context.rounding),
});
