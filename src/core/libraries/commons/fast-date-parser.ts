import { Field } from '../../jdk/util/dates/calendar-fields.ts';
import { JCalendar } from '../../jdk/util/dates/calendar.ts';
import { calendarValue, matchesIgnoringCase } from '../../jdk/text/date-parsing.ts';
import { compilePattern, isNumeric, LETTER_FIELDS, type PatternField, wordsOf } from '../../jdk/text/date-pattern.ts';
import { requireEnglishZoneNames } from '../../jdk/util/dates/locale-data.ts';
import { findTimeZone, type JTimeZone, timeZone } from '../../jdk/util/dates/time-zone.ts';
import { allZoneNames } from '../../jdk/util/dates/zone-names.ts';
import { parseJavaInt } from '../../jvm/parse-number.ts';
import { unsupported } from '../../jvm/refusal.ts';
import { nearbyYear } from '../../jdk/util/dates/calendar-arithmetic.ts';

const ISO_OFFSETS = [/^(?:Z|[+-]\d\d)/, /^(?:Z|[+-]\d{4})/, /^(?:Z|[+-]\d\d:\d\d)/];
const GENERAL_OFFSET = /^(?:[+-]\d{4}|GMT[+-]\d\d?:\d\d)/i;

/** Lang 3's own parser. It takes `SimpleDateFormat`'s patterns, but no signs, and reads `ZZ` as an ISO offset. */
export class FastDateParser {
  index = 0;
  readonly calendar: JCalendar;

  constructor(
    private readonly text: string,
    zone: JTimeZone,
    private readonly locale: string,
  ) {
    this.calendar = new JCalendar(zone, locale);
  }

  /** Whether the start of the text fits. */
  parse(pattern: string): boolean {
    return compilePattern(pattern).every((part, position, parts) => {
      if (typeof part === 'string') return this.text.startsWith(part, this.index) && this.advance(part);
      if (part.letter === 'Y') throw unsupported('The pattern letter Y in Commons Lang');
      if (!isNumeric(part)) return 'zZX'.includes(part.letter) ? this.readZone(part) : this.readWord(part.letter);
      const next = parts.at(position + 1);
      return this.readNumber(part, typeof next === 'object' && isNumeric(next));
    });
  }

  private advance(text: string): true {
    this.index += text.length;
    return true;
  }

  private readNumber({ letter, count }: PatternField, adjoins: boolean): boolean {
    const rest = this.text.slice(this.index, adjoins ? this.index + count : undefined);
    const match = (adjoins ? /^\d+/ : /^\s*\d+/).exec(rest);
    if (!match) return false;
    this.calendar.set(LETTER_FIELDS[letter], fieldValue(letter, count, parseJavaInt(match[0].trim())));
    return this.advance(match[0]);
  }

  private longest<T>(candidates: (readonly [word: string, meaning: T])[]): T | undefined {
    const fitting = candidates.filter(([word]) => word !== '' && matchesIgnoringCase(this.text, this.index, word));
    const [best] = fitting.sort(([left], [right]) => right.length - left.length);
    return best && this.advance(best[0]) ? best[1] : undefined;
  }

  private readWord(letter: string): boolean {
    const lists = (['full', 'short'] as const).map((width) => wordsOf(letter, width, this.locale));
    const value = this.longest(lists.flatMap((words) => words.map((word, index) => [word, index] as const)));
    if (value !== undefined) this.calendar.set(LETTER_FIELDS[letter], value);
    return value !== undefined;
  }

  private readZone({ letter, count }: PatternField): boolean {
    const isoShape =
      letter === 'X' ? ISO_OFFSETS[count - 1] : letter === 'Z' && count === 2 ? ISO_OFFSETS[2] : undefined;
    const [offset] = (isoShape ?? GENERAL_OFFSET).exec(this.text.slice(this.index)) ?? [];
    if (offset === undefined) return !isoShape && this.readZoneName();
    this.calendar.zone = findTimeZone(`GMT${offset.replace(/^GMT/i, '')}`) ?? timeZone('GMT');
    return this.advance(offset);
  }

  private readZoneName(): boolean {
    requireEnglishZoneNames(this.locale);
    const found = this.longest(
      allZoneNames().flatMap(({ standard, daylight, ids }) =>
        [standard, daylight].flatMap((name) =>
          [name.long, name.short].map((word) => [word, { id: ids[0], isDaylight: name === daylight }] as const),
        ),
      ),
    );
    if (!found) return false;
    const zone = timeZone(found.id);
    this.calendar.set(Field.DST_OFFSET, found.isDaylight ? zone.currentSavingMs : 0);
    this.calendar.set(Field.ZONE_OFFSET, zone.rawOffsetMs);
    return true;
  }
}

function fieldValue(letter: string, count: number, value: number): number {
  if (letter === 'y' && count <= 2 && value < 100) return nearbyYear(value);
  return letter === 'u' && value !== 7 ? value + 1 : calendarValue(letter, value);
}
