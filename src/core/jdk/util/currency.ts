import { cached } from '../../common/lazy.ts';
import table from './currencies.json';
import { localeData } from './dates/locale-data.ts';
import { illegalArgument } from '../../jvm/exception.ts';
import { JObject } from '../../jvm/object.ts';

// Recorded by scripts/JdkTables.java: each code's number and fraction digits, and each country's code.
const CURRENCIES = new Map(Object.entries(table.currencies)) as Map<string, [number, number]>;
const CODES_BY_COUNTRY = new Map(Object.entries(table.countries));

export class JCurrency extends JObject {
  static override javaName = 'java.util.Currency';
  readonly numericCode: number;
  readonly fractionDigits: number;

  constructor(
    readonly code: string,
    facts: [number, number],
  ) {
    super();
    [this.numericCode, this.fractionDigits] = facts;
  }

  symbolIn(locale: string): string {
    const entry = localeData(locale)
      .currencySymbols.split('|')
      .find((each) => each.startsWith(this.code));
    return entry?.slice(this.code.length + 1) ?? this.code;
  }

  override toString(): string {
    return this.code;
  }
}

const instances = new Map<string, JCurrency>();

/** As `Currency.getInstance(String)`. */
export function currencyOf(code: string): JCurrency {
  const facts = CURRENCIES.get(code);
  if (!facts) throw illegalArgument();
  return cached(instances, code, () => new JCurrency(code, facts));
}

/** As `Currency.getInstance(Locale)`: null for a country without one. */
export function currencyOfCountry(country: string): JCurrency | null {
  const code = CODES_BY_COUNTRY.get(country);
  if (code === undefined) throw illegalArgument();
  return code === '' ? null : currencyOf(code);
}

export const currencyCodes = (): string[] => [...CURRENCIES.keys()];
export const countryCodes = (): string[] => [...CODES_BY_COUNTRY.keys()];
