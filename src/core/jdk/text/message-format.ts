import { JArray } from '../../jvm/array.ts';
import { JNumber } from '../../jvm/boxes.ts';
import { JSimpleDateFormat, styledDateFormat } from './date-format.ts';
import { JDate } from '../util/dates/date.ts';
import { Declarations } from '../../jvm/define.ts';
import { reserve } from '../../jvm/environment.ts';
import { illegalArgument, numberFormat } from '../../jvm/exception.ts';
import { JObject, type JRef } from '../../jvm/object.ts';
import { objectClass } from '../../jvm/types.ts';
import { checkCast, javaToString, requireNonNull } from '../../jvm/values.ts';
import { overloads, rejectingNull } from '../member-tables.ts';
import { shortDateFormat } from './date-format-members.ts';
import { DecimalFormat } from './decimal-format.ts';
import { symbolsOf } from './decimal-symbols.ts';
import { formatObject } from './format.ts';
import { localeId } from '../util/locale.ts';
import { NUMBER_STYLES } from './number-format.ts';

export const classes = new Declarations();

type Arguments = readonly JRef[];
type Printer = (value: NonNullable<JRef>, all: Arguments) => string;
type Part = string | { readonly index: number; readonly print: Printer };

const DATE_STYLES = ['full', 'long', 'medium', 'short'];
const QUOTED = /''|'((?:[^']|'')*)'?/g;

const unquoted = (text: string): string =>
  text.replace(QUOTED, (quotes, inner?: string) => (inner ?? quotes).replaceAll("''", "'"));

function compile(pattern: string, locale: string): Part[] {
  const parts: Part[] = [];
  let [from, depth, inQuotes] = [0, 0, false];
  for (let index = 0; index < pattern.length; index++) {
    const char = pattern[index];
    if (char === "'") inQuotes = !inQuotes;
    const opens = !inQuotes && char === '{' && depth++ === 0;
    const closes = !inQuotes && char === '}' && depth > 0 && --depth === 0;
    if (!opens && !closes) continue;
    const text = pattern.slice(from, index);
    parts.push(opens ? unquoted(text) : compilePlaceholder(text, locale));
    from = index + 1;
  }
  if (depth === 1) throw illegalArgument('Unmatched braces in the pattern.');
  return depth === 0 ? [...parts, unquoted(pattern.slice(from))] : parts;
}

function compilePlaceholder(text: string, locale: string): Part {
  const [number, type = '', ...style] = text.split(',');
  if (!/^[+-]?\d{1,9}$/.test(number)) {
    throw illegalArgument(`can't parse argument number: ${number}`, numberFormat(`For input string: "${number}"`));
  }
  if (Number(number) < 0) throw illegalArgument(`negative argument number: ${number}`);
  return { index: Number(number), print: printerFor(type, style.join(','), locale) };
}

function printerFor(type: string, style: string, locale: string): Printer {
  const [kind, keyword] = [type, style].map((word) => word.trim().toLowerCase());
  const using =
    (format: JObject): Printer =>
    (value) =>
      formatObject(format, value);
  switch (kind) {
    case '':
      return (value) => {
        if (value instanceof JNumber) return NUMBER_STYLES.Number(locale).format(value);
        return value instanceof JDate ? shortDateFormat(locale).format(value) : javaToString(value);
      };
    case 'number': {
      const { Number: plain, Integer: integer, Percent: percent, Currency: currency } = NUMBER_STYLES;
      const create = new Map(Object.entries({ '': plain, integer, percent, currency })).get(keyword);
      return using(create?.(locale) ?? new DecimalFormat(style, symbolsOf(locale)));
    }
    case 'date':
    case 'time': {
      const number = DATE_STYLES.indexOf(keyword || 'medium');
      if (number < 0) return using(new JSimpleDateFormat(style, locale));
      return using(
        kind === 'date' ? styledDateFormat(number, undefined, locale) : styledDateFormat(undefined, number, locale),
      );
    }
    case 'choice':
      return choicePrinter(style, locale);
    default:
      throw illegalArgument(`unknown format type: ${type}`);
  }
}

/** As `ChoiceFormat`: `0#none|1#one|1<many`. */
function choicePrinter(style: string, locale: string): Printer {
  const choices = [...style.matchAll(/([^#<≤|]*)([#<≤])((?:'[^']*'|[^|])*)/g)].map(([, limit, relation, text]) => ({
    limit: Number(limit.replace('∞', 'Infinity')),
    excludesLimit: relation === '<',
    text: unquoted(text),
  }));
  if (choices.length === 0 || choices.some(({ limit }) => Number.isNaN(limit))) {
    throw illegalArgument(`Choice Pattern incorrect: ${style}`);
  }
  return (value, all) => {
    if (!(value instanceof JNumber)) throw illegalArgument('Cannot format given Object as a Number');
    const number = value.doubleValue();
    const { text } =
      choices.findLast(({ limit, excludesLimit }) => (excludesLimit ? number > limit : number >= limit)) ?? choices[0];
    return text.includes('{') ? formatMessage(text, all, locale) : text;
  };
}

export function formatMessage(pattern: string, args: Arguments, locale = localeId()): string {
  const texts = compile(pattern, locale).map((part) => {
    if (typeof part === 'string') return part;
    const value = args[part.index];
    const text = value === undefined ? `{${part.index}}` : value === null ? 'null' : part.print(value, args);
    reserve(2 * text.length);
    return text;
  });
  return texts.join('');
}

class MessageFormat extends JObject {
  static override javaName = 'java.text.MessageFormat';
  readonly locale: string;
  pattern = '';

  constructor(pattern: string, locale?: JObject) {
    super();
    this.locale = localeId(locale);
    this.applyPattern(pattern);
  }

  applyPattern(pattern: string): void {
    compile(pattern, this.locale);
    this.pattern = pattern;
  }
}

classes.define('class java.text.MessageFormat extends Format', {
  ...rejectingNull({
    ...overloads(
      ['new(String)', 'new(String, Locale)'],
      (pattern: string, locale?: JObject) => new MessageFormat(pattern, locale),
    ),
    'void applyPattern(String)': (format: MessageFormat, pattern: string) => format.applyPattern(pattern),
  }),
  'static String format(String, Object...)': (pattern: string | null, args: JArray<JRef> | null) =>
    formatMessage(requireNonNull(pattern), args?.items ?? []),
  'final String format(Object)': ({ pattern, locale }: MessageFormat, args: JRef) =>
    formatMessage(
      pattern,
      checkCast(args, objectClass().arrayClass) instanceof JArray ? (args as JArray<JRef>).items : [],
      locale,
    ),
});
