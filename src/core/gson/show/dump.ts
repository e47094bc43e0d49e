import { floorMod } from '../../jdk/math/bigints.ts';
import { JCalendar } from '../../jdk/util/dates/calendar.ts';
import { DAYS_PER_400_YEARS, MS_PER_DAY } from '../../jdk/util/dates/civil.ts';
import { JDate } from '../../jdk/util/dates/date.ts';
import { JCharacter, JNumber } from '../../jvm/boxes.ts';
import { JEnum } from '../../jvm/enum.ts';
import { JavaException } from '../../jvm/exception.ts';
import type { JObject, JRef } from '../../jvm/object.ts';
import { unicodeEscape } from '../../stream/escapes.ts';
import type { TextSink } from '../../stream/json-writer.ts';
import { JsonElement } from '../tree/element.ts';
import { Gap, resultField, shapeOf } from './shape.ts';

const NOT_ASCII = /[^ -~]/g;
const NOT_PRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]/gu;
/** The calendar repeats itself after this long. */
const MS_IN_400_YEARS = BigInt(DAYS_PER_400_YEARS * MS_PER_DAY);

export function escapeUnits(text: string, pattern = NOT_ASCII): string {
  return text.replace(pattern, unicodeEscape);
}

export function printable(text: string): string {
  return escapeUnits(text, NOT_PRINTABLE);
}

/** As `Instant.toString`. */
export function instantText(epochMs: bigint): string {
  const withinCycle = floorMod(epochMs, MS_IN_400_YEARS);
  const iso = new Date(Number(withinCycle)).toISOString().replace('.000', '');
  const year = Number(iso.slice(0, 4)) + 400 * Number((epochMs - withinCycle) / MS_IN_400_YEARS);
  return `${year < 0 ? '-' : year > 9999 ? '+' : ''}${String(Math.abs(year)).padStart(4, '0')}${iso.slice(4)}`;
}

/**
 * Writes a value with its run-time types: `Film{title="Up", runtime=Integer(96)}`. The `exact` style is that of a case's
 * outcome: strings are in ASCII, and a cycle overflows the stack. The `readable` style escapes only what a terminal
 * cannot show, and marks a cycle.
 */
export function dump(value: JRef, sink: TextSink, style: 'exact' | 'readable' = 'exact'): void {
  new Dump(sink, style === 'exact').value(value);
}

class Dump {
  private readonly open = new Set<JObject>();

  constructor(
    private readonly sink: TextSink,
    private readonly isExact: boolean,
  ) {}

  value(value: JRef): void {
    if (typeof value === 'string') return this.sink.write(this.quoted(value));
    if (value === null || typeof value === 'boolean') return this.sink.write(String(value));
    if (value instanceof Gap) return this.sink.write(value.toString());
    if (value instanceof JEnum) return this.sink.write(`${value.declaringClass.simpleName}.${value.name}`);
    if (value instanceof JCharacter) return this.named('Character', this.quoted(value.toString()));
    if (value instanceof JDate) return this.named(value.cls.simpleName, instantText(value.time));
    if (value instanceof JCalendar) return this.named('Calendar', instantText(value.time));
    if (value instanceof JNumber || value instanceof JsonElement)
      return this.named(value.cls.simpleName, value.toString());
    if (this.open.has(value)) {
      if (this.isExact) throw new JavaException('java.lang.StackOverflowError');
      return this.sink.write(`<the enclosing ${value.cls.simpleName}>`);
    }
    this.open.add(value);
    this.container(value);
    this.open.delete(value);
  }

  private container(value: JObject): void {
    const shape = shapeOf(value);
    switch (shape.kind) {
      case 'opaque':
        return this.named(value.cls.simpleName, value.toString());
      case 'list':
        return this.joined('[', shape.items, ']', (item) => this.value(item));
      case 'map':
        return this.joined('{', shape.entries, '}', ([key, entry]) => {
          this.value(key);
          this.sink.write('=');
          this.value(entry);
        });
      case 'object':
        return this.joined(`${value.cls.simpleName}{`, shape.fields, '}', (field) => {
          this.sink.write(`${field.name}=`);
          this.value(resultField(field, value));
        });
    }
  }

  private joined<Part>(start: string, parts: Iterable<Part>, end: string, write: (part: Part) => void): void {
    this.sink.write(start);
    let isFirst = true;
    for (const part of parts) {
      if (!isFirst) this.sink.write(', ');
      isFirst = false;
      write(part);
    }
    this.sink.write(end);
  }

  private named(className: string, text: string): void {
    this.sink.write(`${className}(${this.isExact ? text : printable(text)})`);
  }

  private quoted(text: string): string {
    return `"${escapeUnits(text.replace(/["\\]/g, '\\$&'), this.isExact ? NOT_ASCII : NOT_PRINTABLE)}"`;
  }
}
