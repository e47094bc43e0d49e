import { Declarations } from '../../jvm/define.ts';
import { unsupported } from '../../jvm/refusal.ts';
import { defineRejectingNull, itself, membersFor, overloads, stringArrayOf } from '../member-tables.ts';
import { hashSetOf } from './collections/hash-set.ts';
import { countryCodes, currencyCodes, currencyOf, currencyOfCountry, type JCurrency } from './currency.ts';
import { defaultLocale, JLocale, localeOf, setDefaultLocale } from './locale.ts';

export const classes = new Declarations();

const LOCALES = {
  ROOT: '',
  ENGLISH: 'en',
  FRENCH: 'fr',
  GERMAN: 'de',
  ITALIAN: 'it',
  JAPANESE: 'ja',
  KOREAN: 'ko',
  CHINESE: 'zh',
  SIMPLIFIED_CHINESE: 'zh_CN',
  TRADITIONAL_CHINESE: 'zh_TW',
  CHINA: 'zh_CN',
  PRC: 'zh_CN',
  TAIWAN: 'zh_TW',
  FRANCE: 'fr_FR',
  GERMANY: 'de_DE',
  ITALY: 'it_IT',
  JAPAN: 'ja_JP',
  KOREA: 'ko_KR',
  UK: 'en_GB',
  US: 'en_US',
  CANADA: 'en_CA',
  CANADA_FRENCH: 'fr_CA',
};

const VARIANT = String.raw`(?:[a-z\d]{5,8}|\d[a-z\d]{3})`;
const LANGUAGE_TAG = new RegExp(
  String.raw`^([a-z]{2,8})(?:-([a-z]{4}))?(?:-([a-z]{2}|\d{3}))?((?:-${VARIANT})*)(?=-|$)`,
  'i',
);

function forLanguageTag(tag: string): JLocale {
  if (/(^|-)[a-z\d]-\w|^[a-z]{2,3}-[a-z]{3}(-|$)/i.test(tag)) throw unsupported(`The extended language tag ${tag}`);
  const [, language = '', script = '', country = '', variants = ''] = LANGUAGE_TAG.exec(tag) ?? [];
  const titledScript = script.slice(0, 1).toUpperCase() + script.slice(1).toLowerCase();
  return new JLocale(
    language.toLowerCase() === 'und' ? '' : language,
    country,
    variants.slice(1).replaceAll('-', '_'),
    titledScript,
  );
}

function toLanguageTag({ language, script, country, variant }: JLocale): string {
  if (!new RegExp(`^(${VARIANT}(_|$))*$`, 'i').test(variant))
    throw unsupported(`A language tag for the variant ${variant}`);
  const subtags = [
    /^[a-z]{2,8}$/.test(language) ? language : 'und',
    script,
    /^([A-Z]{2}|\d{3})$/.test(country) ? country : '',
    variant.replaceAll('_', '-'),
  ];
  return subtags.filter(Boolean).join('-');
}

/** In English, which is the default locale's language unless the code changes that. */
function displayName(code: string, type: 'language' | 'region' | 'currency', inLocale = defaultLocale()): string {
  if (inLocale.language !== 'en') throw unsupported(`Display names for the locale ${inLocale.toString()}`);
  const isWellFormed = (type === 'region' ? /^([A-Z]{2}|\d{3})$/ : /^[a-z]{2,3}$/i).test(code);
  return (isWellFormed ? new Intl.DisplayNames('en', { type }).of(code) : undefined) ?? code;
}

function fullDisplayName(locale: JLocale, inLocale?: JLocale): string {
  if (locale.script || locale.variant) throw unsupported(`The display name of ${locale.toString()}`);
  const [language, country] = [
    displayName(locale.language, 'language', inLocale),
    displayName(locale.country, 'region', inLocale),
  ];
  return language && country ? `${language} (${country})` : language + country;
}

defineRejectingNull(classes, 'final class java.util.Locale implements Cloneable, Serializable', {
  ...membersFor(Object.entries(LOCALES), ([name, id]) => ({
    [`static final Locale ${name}`]: () => localeOf(id.slice(0, 2), id.slice(3)),
  })),
  ...overloads(
    ['new', 'static Locale of'].flatMap((name) =>
      ['String', 'String, String', 'String, String, String'].map((types) => `${name}(${types})`),
    ),
    (language: string, country?: string, variant?: string) => new JLocale(language, country, variant),
  ),
  ...overloads(['static Locale getDefault()', 'static Locale getDefault(Locale.Category)'], defaultLocale),
  'static void setDefault(Locale)': setDefaultLocale,
  'static Locale forLanguageTag(String)': forLanguageTag,
  'static String[] getISOCountries()': () => stringArrayOf(countryCodes()),
  'String getLanguage()': (locale: JLocale) => locale.language,
  'String getCountry()': (locale: JLocale) => locale.country,
  'String getVariant()': (locale: JLocale) => locale.variant,
  'String getScript()': (locale: JLocale) => locale.script,
  'String toLanguageTag()': toLanguageTag,
  'Object clone()': itself,
  ...membersFor(['', 'Locale'], (parameter) => ({
    [`String getDisplayLanguage(${parameter})`]: (locale: JLocale, inLocale?: JLocale) =>
      displayName(locale.language, 'language', inLocale),
    [`String getDisplayCountry(${parameter})`]: (locale: JLocale, inLocale?: JLocale) =>
      displayName(locale.country, 'region', inLocale),
    [`String getDisplayName(${parameter})`]: fullDisplayName,
  })),
});
classes.defineEnum('final enum java.util.Locale$Category', ['DISPLAY', 'FORMAT']);

defineRejectingNull(classes, 'final class java.util.Currency implements Serializable', {
  'static Currency getInstance(String)': currencyOf,
  'static Currency getInstance(Locale)': (locale: JLocale) => currencyOfCountry(locale.country),
  'static Set<Currency> getAvailableCurrencies()': () => hashSetOf(currencyCodes().map(currencyOf)),
  'String getCurrencyCode()': (currency: JCurrency) => currency.code,
  'int getDefaultFractionDigits()': (currency: JCurrency) => currency.fractionDigits,
  'int getNumericCode()': (currency: JCurrency) => currency.numericCode,
  'String getNumericCodeAsString()': (currency: JCurrency) => String(currency.numericCode).padStart(3, '0'),
  ...overloads(
    ['String getDisplayName()', 'String getDisplayName(Locale)'],
    (currency: JCurrency, inLocale?: JLocale) => displayName(currency.code, 'currency', inLocale),
  ),
  ...overloads(
    ['String getSymbol()', 'String getSymbol(Locale)'],
    (currency: JCurrency, locale: JLocale = defaultLocale()) => currency.symbolIn(locale.toString()),
  ),
});
