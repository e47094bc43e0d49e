// The parts that a format is made of. Each prints, and parses.
import { zeroPadded } from '../../jdk/math/digits.ts';
import { matchesIgnoringCase } from '../../jdk/text/date-parsing.ts';
import { MS_PER_HOUR, MS_PER_MINUTE } from '../../jdk/util/dates/civil.ts';
import { halfDayNames, localNames } from '../../jdk/util/dates/locale-data.ts';
import { offsetText } from '../../jdk/util/dates/time-zone.ts';
import { environment } from '../../jvm/environment.ts';
import { unsupportedOperation } from '../../jvm/exception.ts';
import { unsupported } from '../../jvm/refusal.ts';
import type { FieldName, Fields } from './fields.ts';
import { regionZone, UTC, type Zone } from './zone.ts';

/** What is printed. A local value has no zone, and may lack the date or the time. */
export interface Printed {
  readonly fields: Partial<Fields>;
  readonly zone?: Zone;
  readonly offsetMs?: number;
}

/** What has been parsed, and how far. */
export interface Parsed {
  readonly at: number;
  /** If so, `at` is where the text stops fitting. */
  readonly hasFailed?: boolean;
  readonly fields: readonly (readonly [name: FieldName, value: number])[];
  /** From a decimal fraction of the last unit. */
  readonly fractionMs?: number;
  readonly offsetMs?: number;
  readonly zone?: Zone;
}

export interface Element {
  print(value: Printed, locale: string): string;
  parse(text: string, parsed: Parsed, locale: string): Parsed;
}

/** It stands for each character of a field that the value lacks. */
const LACKING = '\ufffd';

const failing = (parsed: Parsed, at = parsed.at): Parsed => ({ ...parsed, at, hasFailed: true });

const withField = (parsed: Parsed, length: number, name: FieldName, value: number): Parsed => ({
  ...parsed,
  at: parsed.at + length,
  fields: [...parsed.fields, [name, value]],
});

const digitsAt = (text: string, at: number, most: number): string => /^\d*/.exec(text.slice(at, at + most))?.[0] ?? '';

const cannotPrint = (): never => {
  throw unsupportedOperation('Printing not supported');
};

export function literal(expected: string): Element {
  return {
    print: () => expected,
    parse(text, parsed) {
      const at = parsed.at + expected.length;
      return at <= text.length && matchesIgnoringCase(text, parsed.at, expected) ? { ...parsed, at } : failing(parsed);
    },
  };
}

/** A string stands for itself. */
export function sequence(...parts: (Element | string)[]): Element {
  const elements = parts.map((part) => (typeof part === 'string' ? literal(part) : part));
  return {
    print: (value, locale) => elements.map((element) => element.print(value, locale)).join(''),
    parse: (text, start, locale) =>
      elements.reduce((parsed, element) => (parsed.hasFailed ? parsed : element.parse(text, parsed, locale)), start),
  };
}

/** The first of those that get furthest. */
export function longest(...choices: Element[]): Element {
  return {
    print: cannotPrint,
    parse(text, start, locale) {
      const tries = choices.map((choice) => choice.parse(text, start, locale));
      const fitting = tries.filter(({ hasFailed }) => !hasFailed);
      return (fitting.length > 0 ? fitting : tries).reduce((best, next) => (next.at > best.at ? next : best));
    },
  };
}

export const optional = (...parts: (Element | string)[]): Element => longest(sequence(), sequence(...parts));

/** It prints at least `width` digits, and parses from one up to `mostDigits`. */
export function number(name: FieldName, width: number, mostDigits = width): Element {
  const isSigned = name === 'year' || name === 'weekyear';
  return {
    print({ fields: { [name]: value } }) {
      return value === undefined ? LACKING.repeat(width) : zeroPadded(value, width);
    },
    parse(text, parsed) {
      const sign = isSigned && /^[+-]/.test(text.charAt(parsed.at)) ? text[parsed.at] : '';
      const digits = digitsAt(text, parsed.at + sign.length, mostDigits);
      if (digits.length > 9) throw unsupported(`Parsing ${name} from more than nine digits`);
      return digits ? withField(parsed, (sign + digits).length, name, Number(sign + digits) | 0) : failing(parsed);
    },
  };
}

export function twoDigits(name: FieldName): Element {
  const element = number(name, 2);
  return {
    ...element,
    parse(text, start, locale) {
      const parsed = element.parse(text, start, locale);
      return parsed.at === start.at + 2 ? parsed : failing(parsed);
    },
  };
}

/** Two digits mean a year from 80 years ago to 19 ahead. Unless a number follows, any other count means the year itself. */
export function shortYear(isBeforeNumber: boolean): Element {
  const anyYear = number('year', 1, 10);
  return {
    print: ({ fields: { year } }) => (year === undefined ? LACKING.repeat(2) : zeroPadded(Math.abs(year) % 100, 2)),
    parse(text, parsed, locale) {
      const digits = digitsAt(text, parsed.at, isBeforeNumber ? 2 : 3);
      if (digits.length === 2) {
        const earliest = new Date(environment().nowMs).getUTCFullYear() - 80;
        return withField(parsed, 2, 'year', earliest + ((Number(digits) + 100 - (earliest % 100)) % 100));
      }
      if (isBeforeNumber) return failing(parsed);
      if (/^[+-](?!\d)/.test(text.slice(parsed.at, parsed.at + 2))) return failing(parsed, parsed.at + 1);
      return anyYear.parse(text, parsed, locale);
    },
  };
}

/** The digits after a decimal point. Each counts in whole tenths of a millisecond. */
export function fraction(width: number, mostDigits = width, unitMs = 1000): Element {
  return {
    print: ({ fields: { millisOfSecond = 0 } }) => zeroPadded(millisOfSecond, 3).slice(0, width).padEnd(width, '0'),
    parse(text, parsed) {
      const digits = Array.from(digitsAt(text, parsed.at, Math.min(mostDigits, 18)), Number);
      if (digits.length === 0) return failing(parsed);
      if (parsed.fractionMs !== undefined) throw unsupported('Parsing with a pattern that has S twice');
      const tenths = digits.reduce((sum, digit, place) => sum + digit * Math.floor(unitMs / 10 ** place), 0);
      return { ...parsed, at: parsed.at + digits.length, fractionMs: Math.floor(tenths / 10) };
    },
  };
}

/** It parses a name of either width: as it is, in small letters or in capitals. */
export function word(name: 'monthOfYear' | 'dayOfWeek' | 'halfdayOfDay', width: 'short' | 'full'): Element {
  const first = name === 'halfdayOfDay' ? 0 : 1;
  const namesIn = (locale: string, wanted: typeof width): readonly string[] =>
    first === 0 ? halfDayNames(locale) : localNames(locale, name === 'dayOfWeek' ? 'weekdays' : 'months', wanted);
  return {
    print: ({ fields: { [name]: value } }, locale) =>
      value === undefined ? LACKING : namesIn(locale, width)[value - first],
    parse(text, parsed, locale) {
      const [language] = locale.split('_');
      const casesOf = (each: string): string[] =>
        language === 'tr'
          ? [each, each.toLocaleLowerCase(language), each.toLocaleUpperCase(language)]
          : [each, each.toLowerCase(), each.toUpperCase()];
      let best = failing(parsed);
      for (const names of [namesIn(locale, 'short'), namesIn(locale, 'full')])
        for (const [index, each] of names.entries())
          if (parsed.at + each.length > best.at && casesOf(each).some((form) => text.startsWith(form, parsed.at)))
            best = withField(parsed, each.length, name, index + first);
      return best;
    },
  };
}

/** Hours, then minutes, seconds and a fraction as far as they go: all with separators, or all without. */
function parseOffset(text: string, parsed: Parsed): Parsed {
  const rest = text.slice(parsed.at, parsed.at + 14);
  if (/^z/i.test(rest)) return { ...parsed, at: parsed.at + 1, offsetMs: 0 };
  if (!/^[+-]./s.test(rest)) return failing(parsed);
  const separator = rest[3] === ':' ? ':' : '';
  let [length, ms] = [1, 0];
  for (const [unitMs, most] of [
    [MS_PER_HOUR, 23],
    [MS_PER_MINUTE, 59],
    [1000, 59],
  ]) {
    if (length > 1 && !(separator ? /^:/ : /^\d/).test(rest.slice(length))) break;
    if (length > 1) length += separator.length;
    const digits = digitsAt(rest, length, 2);
    if (digits.length < 2 || Number(digits) > most) return failing(parsed, parsed.at + length);
    ms += Number(digits) * unitMs;
    length += 2;
    if (unitMs === 1000 && (separator ? /^[.,]/ : /^\d/).test(rest.slice(length))) {
      length += separator.length;
      const millis = digitsAt(rest, length, 3);
      if (!millis) return failing(parsed, parsed.at + length);
      ms += Number(millis.padEnd(3, '0'));
      length += millis.length;
    }
  }
  return { ...parsed, at: parsed.at + length, offsetMs: rest[0] === '-' ? 0 - ms : ms };
}

/** All forms parse alike. The ISO form prints `Z` for zero, and seconds if there are any. */
export function offset(separator: ':' | '', isIso: boolean): Element {
  return {
    print({ offsetMs }) {
      if (offsetMs === undefined) return '';
      return isIso && offsetMs === 0 ? 'Z' : offsetText(offsetMs, separator, isIso && separator === ':');
    },
    parse: parseOffset,
  };
}

const AMERICAN_ZONES: Readonly<Record<string, string>> = { E: 'New_York', C: 'Chicago', M: 'Denver', P: 'Los_Angeles' };

/** The letter `z`. It parses only the names of UTC and of four American zones. */
export const ZONE_NAME: Element = {
  print({ zone }, locale) {
    if (zone === undefined) return '';
    if (/^[+-]/.test(zone.id) || (zone === UTC && locale.startsWith('en'))) return zone.id;
    throw unsupported(`Joda-Time's pattern letter z for the zone ${zone.id} in the locale ${locale}`);
  },
  parse(text, parsed) {
    const name = /^(UTC?|GMT|[ECMP][SD]T)/.exec(text.slice(parsed.at, parsed.at + 3))?.[0];
    if (!name) return failing(parsed);
    const zone = name[0] in AMERICAN_ZONES ? regionZone(`America/${AMERICAN_ZONES[name[0]]}`) : UTC;
    return { ...parsed, at: parsed.at + name.length, zone };
  },
};

export function refused(letters: string): Element {
  const refuse = (): never => {
    throw unsupported(`Joda-Time's pattern ${letters}`);
  };
  return { print: refuse, parse: refuse };
}
