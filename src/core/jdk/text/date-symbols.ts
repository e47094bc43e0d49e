import type { JArray } from '../../jvm/array.ts';
import { DateWords, wordsOf } from './date-pattern.ts';
import { US } from '../util/dates/locale-data.ts';
import { Declarations } from '../../jvm/define.ts';
import { JObject } from '../../jvm/object.ts';
import { unsupported } from '../../jvm/refusal.ts';
import { defineRejectingNull, itemsOf, membersFor, overloads, stringArrayOf } from '../member-tables.ts';
import { localeId } from '../util/locale.ts';

export const classes = new Declarations();

export class DateFormatSymbols extends JObject {
  static override javaName = 'java.text.DateFormatSymbols';

  constructor(public words: DateWords) {
    super();
  }
}

const WORD_LISTS = [
  ['Eras', 'G', 'short'],
  ['Months', 'M', 'full'],
  ['ShortMonths', 'M', 'short'],
  ['Weekdays', 'E', 'full'],
  ['ShortWeekdays', 'E', 'short'],
  ['AmPmStrings', 'a', 'short'],
] as const;

defineRejectingNull(classes, 'class java.text.DateFormatSymbols implements Serializable, Cloneable', {
  ...overloads(
    ['new', 'static final DateFormatSymbols getInstance'].flatMap((name) => [`${name}()`, `${name}(Locale)`]),
    (locale?: JObject) => new DateFormatSymbols(new DateWords(localeId(locale))),
  ),
  ...membersFor(WORD_LISTS, ([name, letter, width]) => ({
    [`String[] get${name}()`]: ({ words }: DateFormatSymbols) => {
      const list = words.of(letter, width);
      // A locale leaves room for the thirteenth month of a lunar calendar.
      return stringArrayOf(letter === 'M' && list === wordsOf(letter, width, words.locale) ? [...list, ''] : [...list]);
    },
    [`void set${name}(String[])`]: (symbols: DateFormatSymbols, array: JArray<string>) => {
      const list = [...itemsOf(array)];
      const isWhole = list.length >= wordsOf(letter, width, US).length && list.every((word) => word !== null);
      if (!isWhole) throw unsupported(`set${name} with names left out`);
      symbols.words = symbols.words.with(letter, width, list);
    },
  })),
});
