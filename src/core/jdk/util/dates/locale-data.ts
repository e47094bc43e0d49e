import { cached } from '../../../common/lazy.ts';
import { platform } from '../../../jvm/environment.ts';
import { unsupported } from '../../../jvm/refusal.ts';
import changesIn21 from './locale-data-21.json';
import recorded from './locale-data.json';

// A locale goes by its id, as `Locale.toString` spells it.
export const US = 'en_US';

export type LocaleData = (typeof recorded.locales)[number]['data'];
export type NameList = 'months' | 'standaloneMonths' | 'weekdays' | 'quarters' | 'eras';
export type NameWidth = 'short' | 'full' | 'narrow';

const WIDTHS: readonly NameWidth[] = ['short', 'full', 'narrow'];

const newerData = new Map<string, LocaleData>();

/** @throws Refusal for a locale whose names and patterns were not recorded. */
export function localeData(locale: string): LocaleData {
  const entry = recorded.locales.find(({ ids }) => ids.includes(locale));
  if (!entry) throw unsupported(`Text in the locale ${locale}`);
  if (!platform().newerLocaleData) return entry.data;
  const changes: Readonly<Record<string, Partial<LocaleData>>> = changesIn21.locales;
  return cached(newerData, locale, () => ({ ...entry.data, ...changes[locale] }));
}

const splitNames = new Map<string, readonly string[]>();
const split = (names: string): readonly string[] => cached(splitNames, names, () => names.split('|'));

/** Weekdays start on Monday. */
export function localNames(locale: string, list: NameList, width: NameWidth): readonly string[] {
  return split(localeData(locale)[list][WIDTHS.indexOf(width)]);
}

export const halfDayNames = (locale: string): readonly string[] => split(localeData(locale).halfDays);
export const calendarEraNames = (locale: string): readonly string[] => split(localeData(locale).calendarEras);

/** Styles go from 0 for FULL to 3 for SHORT; an undefined one leaves that half out. */
export function stylePattern(locale: string, dateStyle: number | undefined, timeStyle: number | undefined): string {
  const { datePatterns, timePatterns, joiners } = localeData(locale);
  if (dateStyle === undefined) return timePatterns[timeStyle as number];
  if (timeStyle === undefined) return datePatterns[dateStyle];
  return joiners[Math.max(dateStyle, timeStyle)]
    .replace('{date}', datePatterns[dateStyle])
    .replace('{time}', timePatterns[timeStyle]);
}

export interface WeekRule {
  /** From 1 for Sunday. */
  readonly firstDay: number;
  /** How many days of a year or month its first week must have. */
  readonly minimalDays: number;
}

const weekRules = new Map<string, WeekRule>();

export function weekRuleOf(locale: string): WeekRule {
  const { newerLocaleData } = platform();
  return cached(weekRules, `${locale} ${newerLocaleData}`, () => {
    const region = locale.split('_')[1];
    const rule = Object.entries((newerLocaleData ? changesIn21 : recorded).weeks).find(([, regions]) =>
      regions.split(' ').includes(region),
    );
    const [firstDay, minimalDays] = rule ? rule[0].split(',').map(Number) : [region ? 2 : 1, 1];
    return { firstDay, minimalDays };
  });
}

/** @throws Refusal if even a pattern of numbers alone would come out otherwise in this locale than in English. */
export function requireWesternCalendar(locale: string): void {
  const hasOtherDigits = recorded.otherDigits.split(' ').includes(locale.split('_')[0]);
  if (hasOtherDigits || /^(th_TH|ja_JP_JP)|#.*u-/.test(locale)) throw unsupported(`The locale ${locale}`);
}

/** @throws Refusal unless zones go by their American names in this locale. */
export function requireEnglishZoneNames(locale: string): void {
  if (locale !== US && locale !== 'en') throw unsupported(`A time zone's name in the locale ${locale || 'ROOT'}`);
}
