import { boxDouble, boxLong, type JNumber } from '../../jvm/boxes.ts';
import type { JParsePosition } from './date-format.ts';
import { arithmetic } from '../../jvm/exception.ts';
import { exactDecimal, JBigDecimal } from '../math/big-decimal.ts';
import { JBigInteger } from '../math/big-integer.ts';
import { abs, reserveDigits } from '../math/bigints.ts';
import { withAsciiDigits, zeroPadded } from '../math/digits.ts';
import type { Rounding } from '../math/rounding.ts';
import { JObject } from '../../jvm/object.ts';
import { grouped } from '../util/format/numbers.ts';
import { divide, shortestDecimal, times } from '../math/decimal-arithmetic.ts';
import { type Affix, type DecimalPattern, parseDecimalPattern } from './decimal-pattern.ts';
import type { Symbols } from './decimal-symbols.ts';

const SYMBOL_NAMES: Readonly<Record<string, keyof Symbols>> = {
  '-': 'MinusSign',
  '%': 'Percent',
  '‰': 'PerMill',
  '¤': 'CurrencySymbol',
  '¤¤': 'InternationalCurrencySymbol',
};

/** Any other `Number`, such as Gson's lazily parsed one, is formatted as a double. */
const WHOLE_NUMBER_CLASS = /^java\.(lang\.(Byte|Short|Integer|Long)|util\.concurrent\.atomic\.Atomic(Integer|Long))$/;

export class DecimalFormat extends JObject {
  static override javaName = 'java.text.DecimalFormat';
  pattern: DecimalPattern;
  symbols: Symbols;
  rounding: Rounding = 'HALF_EVEN';
  parseIntegerOnly = false;
  parseBigDecimal = false;

  constructor(pattern: string, symbols: Symbols) {
    super();
    this.pattern = parseDecimalPattern(pattern);
    this.symbols = { ...symbols };
  }

  clone(): DecimalFormat {
    return Object.assign(new DecimalFormat('', this.symbols), this, {
      pattern: { ...this.pattern },
      symbols: { ...this.symbols },
    });
  }

  expand(affix: Affix): string {
    return affix.map(({ text, isSymbol }) => (isSymbol ? this.symbols[SYMBOL_NAMES[text]] : text)).join('');
  }

  format(value: JNumber): string {
    if (value instanceof JBigDecimal) return this.formatDecimal(value);
    if (value instanceof JBigInteger) return this.formatDecimal(new JBigDecimal(value.value));
    return WHOLE_NUMBER_CLASS.test(value.cls.name)
      ? this.formatDecimal(new JBigDecimal(value.longValue()))
      : this.formatDouble(value.doubleValue());
  }

  private formatDouble(value: number): string {
    if (Number.isNaN(value)) return this.symbols.NaN;
    const scaled = value * this.pattern.multiplier;
    const negative = scaled < 0 || Object.is(scaled, -0);
    if (!Number.isFinite(scaled)) return this.withAffixes(negative, this.symbols.Infinity);
    return this.withAffixes(negative, this.digitsOf(shortestDecimal(scaled), exactDecimal(scaled)));
  }

  private formatDecimal(value: JBigDecimal): string {
    const scaled = times(value, new JBigDecimal(BigInt(this.pattern.multiplier)));
    return this.withAffixes(scaled.unscaled < 0n, this.digitsOf(scaled, scaled));
  }

  private withAffixes(negative: boolean, digits: string): string {
    const [prefix, suffix] = this.affixes(negative);
    return prefix + digits + suffix;
  }

  private affixes(negative: boolean): [prefix: string, suffix: string] {
    const sign = negative ? 'negative' : 'positive';
    return [this.expand(this.pattern[`${sign}Prefix`]), this.expand(this.pattern[`${sign}Suffix`])];
  }

  private get separators(): [decimal: string, grouping: string] {
    const { positivePrefix, positiveSuffix } = this.pattern;
    const kind = [...positivePrefix, ...positiveSuffix].some(({ text, isSymbol }) => isSymbol && text[0] === '¤')
      ? 'Monetary'
      : '';
    return [this.symbols[`${kind}DecimalSeparator`], this.symbols[`${kind}GroupingSeparator`]];
  }

  /** A double shows its shortest digits, but what looks like a tie is decided by its `exact` value. */
  private roundedTo(scale: number, shown: JBigDecimal, exact: JBigDecimal): JBigDecimal {
    if (shown.stripZeros().scale <= scale) return shown;
    // What starts more than one place past the last digit is dropped, whatever the rounding mode.
    if (-shown.exponent > scale + 1) return new JBigDecimal(0n);
    if (this.rounding === 'UNNECESSARY') {
      throw arithmetic('Rounding needed with the rounding mode being set to RoundingMode.UNNECESSARY');
    }
    return (this.rounding.startsWith('HALF') ? exact : shown).setScale(scale, this.rounding);
  }

  private digitsOf(shown: JBigDecimal, exact: JBigDecimal): string {
    const { minimumIntegerDigits, maximumIntegerDigits, minimumFractionDigits, maximumFractionDigits } = this.pattern;
    reserveDigits(minimumIntegerDigits + minimumFractionDigits);
    if (this.pattern.exponentDigits > 0) {
      const significantDigits = maximumIntegerDigits + maximumFractionDigits;
      return this.scientific(this.roundedTo(significantDigits - 1 - shown.exponent, shown, exact).stripZeros());
    }
    const [digits, decimals] = splitAtPoint(this.roundedTo(maximumFractionDigits, shown, exact));
    const whole = digits.padStart(minimumIntegerDigits, '0');
    const kept = whole.slice(Math.max(0, whole.length - maximumIntegerDigits));
    const fraction = decimals.padEnd(minimumFractionDigits, '0');
    const groupingSize = this.pattern.groupingUsed ? this.pattern.groupingSize : 0;
    return this.joinAtPoint(grouped(kept, groupingSize, this.separators[1]) || (fraction ? '' : '0'), fraction);
  }

  private scientific(value: JBigDecimal): string {
    const { minimumIntegerDigits, maximumIntegerDigits, minimumFractionDigits, exponentDigits } = this.pattern;
    // With optional integer digits, the exponent is a multiple of their number: engineering notation.
    const step = maximumIntegerDigits > Math.max(1, minimumIntegerDigits) ? maximumIntegerDigits : 0;
    const shift = step ? Math.floor(value.exponent / step) * step : value.exponent + 1 - minimumIntegerDigits;
    const exponent = value.unscaled === 0n ? 0 : shift;
    const [digits, decimals] = splitAtPoint(new JBigDecimal(value.unscaled, value.scale + exponent));
    const whole = digits.padStart(step ? 1 : minimumIntegerDigits, '0');
    const fraction = decimals.padEnd(minimumIntegerDigits + minimumFractionDigits - whole.length, '0');
    const power = zeroPadded(exponent, exponentDigits).replace('-', this.symbols.MinusSign);
    return this.joinAtPoint(whole, fraction) + this.symbols.ExponentSeparator + power;
  }

  private joinAtPoint(whole: string, fraction: string): string {
    return fraction || this.pattern.decimalSeparatorAlwaysShown ? whole + this.separators[0] + fraction : whole;
  }

  /** Null, and an error index, if no number starts at the position. */
  parse(text: string, position: JParsePosition): JNumber | null {
    const fail = (index: number): null => {
      position.errorIndex = index;
      return null;
    };
    if (text.startsWith(this.symbols.NaN, position.index)) {
      position.index += this.symbols.NaN.length;
      return boxDouble(NaN);
    }
    const candidates = longestAffixes([false, true], (negative) => this.affixes(negative)[0], text, position.index);
    if (candidates.length === 0) return fail(position.index);
    const from = position.index + this.affixes(candidates[0])[0].length;
    const isInfinite = text.startsWith(this.symbols.Infinity, from);
    const [magnitude, end] = isInfinite
      ? [undefined, from + this.symbols.Infinity.length]
      : this.readDigits(text, from);
    if (!isInfinite && !magnitude) return fail(position.index);
    const signs = longestAffixes(candidates, (negative) => this.affixes(negative)[1], text, end);
    if (signs.length !== 1) return fail(end);
    const [negative] = signs;
    position.index = end + this.affixes(negative)[1].length;
    return magnitude ? this.parsedValue(magnitude, negative) : boxDouble(negative ? -Infinity : Infinity);
  }

  private readDigits(text: string, from: number): [magnitude: JBigDecimal | undefined, end: number] {
    const [point, comma] = this.separators;
    let [digits, end] = ['', from];
    let pointAt: number | undefined;
    for (let index = from; index < text.length; index++) {
      const char = withAsciiDigits(text[index]);
      if (char >= '0' && char <= '9') digits += char;
      else if (char === point && pointAt === undefined && !this.parseIntegerOnly) pointAt = digits.length;
      else if (char === comma && char !== point && pointAt === undefined && this.pattern.groupingUsed) continue;
      else break;
      end = index + 1;
    }
    if (digits === '') return [undefined, from];
    const marker = this.symbols.ExponentSeparator;
    const exponent = text.startsWith(marker, end)
      ? /^-?\d{1,9}(?!\d)/.exec(text.slice(end + marker.length))?.[0]
      : undefined;
    reserveDigits(digits.length);
    const scale = digits.length - (pointAt ?? digits.length) - Number(exponent ?? 0);
    return [new JBigDecimal(BigInt(digits), scale), exponent ? end + marker.length + exponent.length : end];
  }

  private parsedValue(magnitude: JBigDecimal, negative: boolean): JNumber {
    const { multiplier } = this.pattern;
    const value = negative ? new JBigDecimal(-magnitude.unscaled, magnitude.scale) : magnitude;
    if (this.parseBigDecimal) return multiplier === 1 ? value : divide(value, new JBigDecimal(BigInt(multiplier)));
    if (negative && value.unscaled === 0n && !this.parseIntegerOnly) return boxDouble(-0);
    const whole = value.stripZeros().scale <= 0 && value.exponent < 19 ? value.toBigInt() : undefined;
    if (whole !== undefined && whole === BigInt.asIntN(64, whole) && whole % BigInt(multiplier) === 0n) {
      return boxLong(whole / BigInt(multiplier));
    }
    const quotient = value.doubleValue() / multiplier;
    const isWhole = multiplier !== 1 && (Number.isSafeInteger(quotient) || this.parseIntegerOnly);
    return isWhole ? boxLong(boxDouble(quotient).longValue()) : boxDouble(quotient);
  }
}

/** The digits before and after the point, without sign and without zeros at either end. */
function splitAtPoint(value: JBigDecimal): [whole: string, fraction: string] {
  const [whole, fraction = ''] = new JBigDecimal(abs(value.unscaled), value.scale)
    .stripZeros()
    .toPlainString()
    .split('.');
  return [whole === '0' ? '' : whole, fraction];
}

/** Those signs whose affix stands in the text, and is not outdone by a longer one. */
function longestAffixes(
  signs: boolean[],
  affixOf: (negative: boolean) => string,
  text: string,
  index: number,
): boolean[] {
  const present = signs.filter((sign) => text.startsWith(affixOf(sign), index));
  const longest = Math.max(...present.map((sign) => affixOf(sign).length));
  return present.filter((sign) => affixOf(sign).length === longest);
}
