import table from './currencies.json';
import { classNamed } from './class-table.ts';
import type { JClass } from './class.ts';
import { illegalArgument } from './exception.ts';
import { cached } from './lazy.ts';
import { JObject } from './object.ts';

// Recorded by scripts/JdkTables.java: each code's number, fraction digits and US symbol, and each country's code.
const CURRENCIES = new Map(Object.entries(table.currencies)) as Map<string, [number, number, string]>;
const CODES_BY_COUNTRY = new Map(Object.entries(table.countries));

export class JCurrency extends JObject {
  readonly code: string;
  readonly numericCode: number;
  readonly fractionDigits: number;
  readonly usSymbol: string;

  constructor(code: string, facts: [number, number, string]) {
    super();
    this.code = code;
    [this.numericCode, this.fractionDigits, this.usSymbol] = facts;
  }

  override get cls(): JClass {
    return classNamed('java.util.Currency');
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
