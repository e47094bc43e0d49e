import { capitalized } from '../../common/words.ts';
import { boxDouble, boxLong, JNumber } from '../../jvm/boxes.ts';
import type { JClass } from '../../jvm/class.ts';
import { currencyOf, type JCurrency } from '../util/currency.ts';
import { JParsePosition, ParseException } from './date-format.ts';
import { localeData } from '../util/dates/locale-data.ts';
import { Declarations, type MemberTable } from '../../jvm/define.ts';
import type { JEnum } from '../../jvm/enum.ts';
import { illegalArgument } from '../../jvm/exception.ts';
import type { JObject, JRef } from '../../jvm/object.ts';
import { unsupported } from '../../jvm/refusal.ts';
import { roundingMode, roundingOf } from '../math/math-context.ts';
import { defineRejectingNull, membersFor, overloads, rejectingNull } from '../member-tables.ts';
import { DecimalFormat } from './decimal-format.ts';
import { type DecimalPattern, literalAffix, parseDecimalPattern, spellDecimalPattern } from './decimal-pattern.ts';
import { DecimalFormatSymbols, setCurrency, symbolsOf } from './decimal-symbols.ts';
import { formatMembers } from './format.ts';
import { localeId } from '../util/locale.ts';

export const classes = new Declarations();

const styled = (patternOf: (locale: string) => string) => (locale: string) =>
  new DecimalFormat(patternOf(locale), symbolsOf(locale));

/** The formats of a locale, by the word in their factory's name. */
export const NUMBER_STYLES = {
  Number: styled(() => '#,##0.###'),
  Integer: (locale: string) => Object.assign(styled(() => '#,##0')(locale), { parseIntegerOnly: true }),
  Percent: styled((locale) => localeData(locale).percentPattern),
  Currency: styled((locale) => localeData(locale).currencyPattern),
};

function patternProperty<K extends keyof DecimalPattern>(type: 'int' | 'boolean', name: K): MemberTable {
  return {
    [`${type} ${type === 'int' ? 'get' : 'is'}${capitalized(name)}()`]: ({ pattern }: DecimalFormat) =>
      pattern[name] as number | boolean,
    [`void set${capitalized(name)}(${type})`]: ({ pattern }: DecimalFormat, value: DecimalPattern[K]) =>
      void (pattern[name] = value),
  };
}

const parseOption = (name: 'parseIntegerOnly' | 'parseBigDecimal'): MemberTable => ({
  [`boolean is${capitalized(name)}()`]: (format: DecimalFormat) => format[name],
  [`void set${capitalized(name)}(boolean)`]: (format: DecimalFormat, value: boolean) => void (format[name] = value),
});

/** Setting either limit pushes the other along. */
function digitLimits(part: 'Integer' | 'Fraction'): MemberTable {
  const [least, most] = [`minimum${part}Digits`, `maximum${part}Digits`] as const;
  return {
    ...patternProperty('int', least),
    ...patternProperty('int', most),
    [`void setMinimum${part}Digits(int)`]: ({ pattern }: DecimalFormat, count: number) => {
      pattern[least] = Math.max(0, count);
      pattern[most] = Math.max(pattern[most], count);
    },
    [`void setMaximum${part}Digits(int)`]: ({ pattern }: DecimalFormat, count: number) => {
      pattern[most] = Math.max(0, count);
      pattern[least] = Math.min(pattern[least], pattern[most]);
    },
  };
}

const overridesFormat = (cls: JClass): boolean =>
  [...cls.ancestors].some((each) => each.origin === 'source' && each.methodsNamed('format').length > 0);

classes.define('abstract class java.text.NumberFormat extends Format', {
  'final String format(Object)': (format: DecimalFormat, value: JRef) => {
    if (!(value instanceof JNumber)) throw illegalArgument('Cannot format given Object as a Number');
    if (overridesFormat(format.cls)) throw unsupported('Formatting a Number object with an overridden DecimalFormat');
    return format.format(value);
  },
  ...rejectingNull({
    ...membersFor(Object.entries({ '': NUMBER_STYLES.Number, ...NUMBER_STYLES }), ([style, create]) =>
      overloads(
        [`static NumberFormat get${style}Instance()`, `static NumberFormat get${style}Instance(Locale)`],
        (locale?: JObject) => create(localeId(locale)),
      ),
    ),
    ...formatMembers('java.text.NumberFormat', 'double', (format: DecimalFormat, value: number) =>
      format.format(boxDouble(value)),
    ),
    ...formatMembers('java.text.NumberFormat', 'long', (format: DecimalFormat, value: bigint) =>
      format.format(boxLong(value)),
    ),
    'Currency getCurrency()': ({ symbols }: DecimalFormat) => currencyOf(symbols.InternationalCurrencySymbol),
    'void setCurrency(Currency)': ({ symbols }: DecimalFormat, currency: JCurrency) => setCurrency(symbols, currency),
    'Number parse(String)': (format: DecimalFormat, text: string) => {
      const position = new JParsePosition(0);
      const value = format.parse(text, position);
      if (value === null) throw new ParseException(`Unparseable number: "${text}"`, position.errorIndex);
      return value;
    },
    ...overloads(
      ['Number parse(String, ParsePosition)', 'final Object parseObject(String, ParsePosition)'],
      (format: DecimalFormat, text: string, position: JParsePosition) => format.parse(text, position),
    ),
    ...digitLimits('Integer'),
    ...digitLimits('Fraction'),
    ...patternProperty('boolean', 'groupingUsed'),
    ...parseOption('parseIntegerOnly'),
    'RoundingMode getRoundingMode()': (format: DecimalFormat) => roundingMode(format.rounding),
    'void setRoundingMode(RoundingMode)': (format: DecimalFormat, mode: JEnum) =>
      void (format.rounding = roundingOf(mode)),
    'Object clone()': (format: DecimalFormat) => format.clone(),
  }),
});

classes.declareOverridable('java.text.NumberFormat', { parse: 'parse(String, ParsePosition)' });

defineRejectingNull(classes, 'class java.text.DecimalFormat extends NumberFormat', {
  'new()': () => NUMBER_STYLES.Number(localeId()),
  'new(String)': (pattern: string) => new DecimalFormat(pattern, symbolsOf(localeId())),
  'new(String, DecimalFormatSymbols)': (pattern: string, { symbols }: DecimalFormatSymbols) =>
    new DecimalFormat(pattern, symbols),
  'void applyPattern(String)': (format: DecimalFormat, pattern: string) =>
    void (format.pattern = parseDecimalPattern(pattern)),
  'String toPattern()': (format: DecimalFormat) => spellDecimalPattern(format.pattern),
  'DecimalFormatSymbols getDecimalFormatSymbols()': (format: DecimalFormat) => new DecimalFormatSymbols(format.symbols),
  'void setDecimalFormatSymbols(DecimalFormatSymbols)': (format: DecimalFormat, { symbols }: DecimalFormatSymbols) => {
    format.symbols = { ...symbols };
  },
  ...membersFor(['positivePrefix', 'positiveSuffix', 'negativePrefix', 'negativeSuffix'] as const, (name) => ({
    [`String get${capitalized(name)}()`]: (format: DecimalFormat) => format.expand(format.pattern[name]),
    [`void set${capitalized(name)}(String)`]: ({ pattern }: DecimalFormat, text: string) =>
      void (pattern[name] = literalAffix(text)),
  })),
  ...patternProperty('int', 'multiplier'),
  ...patternProperty('int', 'groupingSize'),
  ...patternProperty('boolean', 'decimalSeparatorAlwaysShown'),
  ...parseOption('parseBigDecimal'),
});
