import { currencyOf, type JCurrency } from '../util/currency.ts';
import { localeData } from '../util/dates/locale-data.ts';
import { Declarations } from '../../jvm/define.ts';
import { JObject } from '../../jvm/object.ts';
import { defineRejectingNull, membersFor, overloads } from '../member-tables.ts';
import { localeId } from '../util/locale.ts';

export const classes = new Declarations();

const CHARACTERS = [
  'DecimalSeparator',
  'GroupingSeparator',
  'MonetaryDecimalSeparator',
  'MonetaryGroupingSeparator',
  'MinusSign',
  'Percent',
  'PerMill',
] as const;
const STRINGS = ['CurrencySymbol', 'InternationalCurrencySymbol', 'NaN', 'Infinity', 'ExponentSeparator'] as const;

export type Symbols = Record<(typeof CHARACTERS)[number] | (typeof STRINGS)[number] | 'locale', string>;

export function symbolsOf(locale: string): Symbols {
  const data = localeData(locale);
  return {
    locale,
    DecimalSeparator: data.decimalSeparator,
    GroupingSeparator: data.groupingSeparator,
    MonetaryDecimalSeparator: data.decimalSeparator,
    MonetaryGroupingSeparator: data.groupingSeparator,
    MinusSign: '-',
    Percent: '%',
    PerMill: '‰',
    CurrencySymbol: data.currencySymbol,
    InternationalCurrencySymbol: data.currencyCode,
    NaN: data.notANumber,
    Infinity: '∞',
    ExponentSeparator: data.exponentSeparator,
  };
}

export function setCurrency(symbols: Symbols, currency: JCurrency): void {
  symbols.InternationalCurrencySymbol = currency.code;
  symbols.CurrencySymbol = currency.symbolIn(symbols.locale);
}

export class DecimalFormatSymbols extends JObject {
  static override javaName = 'java.text.DecimalFormatSymbols';
  readonly symbols: Symbols;

  constructor(symbols: Symbols) {
    super();
    this.symbols = { ...symbols };
  }
}

defineRejectingNull(classes, 'class java.text.DecimalFormatSymbols implements Cloneable, Serializable', {
  ...overloads(
    ['new', 'static final DecimalFormatSymbols getInstance'].flatMap((name) => [`${name}()`, `${name}(Locale)`]),
    (locale?: JObject) => new DecimalFormatSymbols(symbolsOf(localeId(locale))),
  ),
  ...membersFor(CHARACTERS, (name) => ({
    [`char get${name}()`]: ({ symbols }: DecimalFormatSymbols) => symbols[name].charCodeAt(0),
    [`void set${name}(char)`]: ({ symbols }: DecimalFormatSymbols, unit: number) =>
      void (symbols[name] = String.fromCharCode(unit)),
  })),
  ...membersFor(STRINGS, (name) => ({
    [`String get${name}()`]: ({ symbols }: DecimalFormatSymbols) => symbols[name],
    [`void set${name}(String)`]: ({ symbols }: DecimalFormatSymbols, text: string) => void (symbols[name] = text),
  })),
  'Currency getCurrency()': ({ symbols }: DecimalFormatSymbols) => currencyOf(symbols.InternationalCurrencySymbol),
  'void setCurrency(Currency)': ({ symbols }: DecimalFormatSymbols, currency: JCurrency) =>
    setCurrency(symbols, currency),
  'char getZeroDigit()': () => '0'.charCodeAt(0),
  'Object clone()': ({ symbols }: DecimalFormatSymbols) => new DecimalFormatSymbols(symbols),
});
