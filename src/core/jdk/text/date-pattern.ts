import { cached } from '../../common/lazy.ts';
import { illegalArgument } from '../../jvm/exception.ts';
import { Field } from '../util/dates/calendar-fields.ts';
import { calendarEraNames, halfDayNames, localNames } from '../util/dates/locale-data.ts';

/** A run of one letter in a `SimpleDateFormat` pattern. */
export interface PatternField {
  readonly letter: string;
  readonly count: number;
}

export type PatternPart = PatternField | string;

/** The calendar field behind each letter. */
export const LETTER_FIELDS: Readonly<Record<string, number>> = {
  G: Field.ERA,
  y: Field.YEAR,
  Y: Field.YEAR,
  M: Field.MONTH,
  L: Field.MONTH,
  w: Field.WEEK_OF_YEAR,
  W: Field.WEEK_OF_MONTH,
  D: Field.DAY_OF_YEAR,
  d: Field.DAY_OF_MONTH,
  F: Field.DAY_OF_WEEK_IN_MONTH,
  E: Field.DAY_OF_WEEK,
  u: Field.DAY_OF_WEEK,
  a: Field.AM_PM,
  H: Field.HOUR_OF_DAY,
  k: Field.HOUR_OF_DAY,
  K: Field.HOUR,
  h: Field.HOUR,
  m: Field.MINUTE,
  s: Field.SECOND,
  S: Field.MILLISECOND,
  z: Field.ZONE_OFFSET,
  Z: Field.ZONE_OFFSET,
  X: Field.ZONE_OFFSET,
};

const MAX_CACHED_PATTERNS = 1000;
const compiled = new Map<string, readonly PatternPart[]>();

/** @throws IllegalArgumentException for an unknown letter or an open quote. */
export function compilePattern(pattern: string): readonly PatternPart[] {
  if (compiled.size > MAX_CACHED_PATTERNS) compiled.clear();
  return cached(compiled, pattern, () => {
    const pieces = pattern.matchAll(/([a-zA-Z])\1*|''|'((?:[^']|'')*)('?)|[^a-zA-Z']+/g);
    const parts = [...pieces].map(([text, letter, quoted, closing]) => {
      if (letter) return checkedField(letter, text.length);
      if (closing === '') throw illegalArgument('Unterminated quote');
      return (quoted ?? text).replaceAll("''", "'");
    });
    // A month that stands alone takes its nominative form.
    const fields = parts.filter((part) => typeof part !== 'string');
    const loneMonth = fields.length === 1 && fields[0].letter === 'M' ? fields[0] : undefined;
    return parts.map((part) => (part === loneMonth ? { ...part, letter: 'L' } : part));
  });
}

function checkedField(letter: string, count: number): PatternField {
  if (!(letter in LETTER_FIELDS)) throw illegalArgument(`Illegal pattern character '${letter}'`);
  if (letter === 'X' && count > 3) throw illegalArgument(`invalid ISO 8601 format: length=${count}`);
  return { letter, count };
}

export function isNumeric({ letter, count }: PatternField): boolean {
  return letter === 'M' || letter === 'L' ? count <= 2 : !'GEazZX'.includes(letter);
}

type WordWidth = 'short' | 'full';

/** The words of a text field, indexed by the calendar's values. */
export function wordsOf(letter: string, width: WordWidth, locale: string): readonly string[] {
  if (letter === 'G') return calendarEraNames(locale);
  if (letter === 'a') return halfDayNames(locale);
  if (letter !== 'E') return localNames(locale, letter === 'M' ? 'months' : 'standaloneMonths', width);
  const weekdays = localNames(locale, 'weekdays', width);
  return ['', weekdays[6], ...weekdays.slice(0, 6)];
}

/** The words that a format uses: its locale's, but for the lists that code has replaced. */
export class DateWords {
  constructor(
    readonly locale: string,
    private readonly replaced: ReadonlyMap<string, readonly string[]> = new Map(),
  ) {}

  of(letter: string, width: WordWidth): readonly string[] {
    return this.replaced.get(listKey(letter, width)) ?? wordsOf(letter, width, this.locale);
  }

  with(letter: string, width: WordWidth, words: readonly string[]): DateWords {
    return new DateWords(this.locale, new Map(this.replaced).set(listKey(letter, width), words));
  }
}

/** Eras and half-days have one width, and replaced months also serve where a month stands alone. */
const listKey = (letter: string, width: WordWidth): string =>
  'Ga'.includes(letter) ? letter : `${letter === 'L' ? 'M' : letter} ${width}`;
