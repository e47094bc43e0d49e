import { matchesIgnoringCase } from '../../text/date-parsing.ts';
import type { Accessor, Field } from '../values/temporal.ts';
import type { ZoneId } from '../values/zone.ts';

/** One piece of a `DateTimeFormatter`. */
export interface Element {
  /** Undefined if an optional section lacks a field. */
  print(context: PrintContext): string | undefined;
  parse(reading: Reading): Outcome;
  /** Only a number has it: see `joinNumbers`. */
  readonly number?: {
    /** Undefined if the count of digits varies. */
    readonly fixedWidth: number | undefined;
    /** The same number among others, keeping its width even if lenient, and leaving digits for those after it. */
    joined(keepsWidth: boolean, digitsToLeave: number): Element;
  };
}

export interface PrintContext {
  readonly accessor: Accessor;
  readonly locale: string;
  /** Whether this is inside an optional section. */
  readonly optional: boolean;
}

/** A field may depend on the locale, as the weeks of the year do. */
export type LocalField = Field | ((locale: string) => Field);

export const fieldIn = (field: LocalField, locale: string): Field =>
  typeof field === 'function' ? field(locale) : field;

export function valueToPrint({ accessor, locale, optional }: PrintContext, field: LocalField): bigint | undefined {
  return optional ? accessor.find(fieldIn(field, locale)) : accessor.getLong(fieldIn(field, locale));
}

/** Where a text stops fitting. */
export class Mismatch {
  constructor(readonly index: number) {}
}

export type Outcome = Reading | Mismatch;

/** The last field read, and those before it. */
interface Found {
  readonly field: Field;
  readonly value: bigint;
  readonly before: Found | undefined;
}

/** How far a text has been read, and what was found in it. It never changes, so a failed attempt leaves no trace. */
export interface Reading {
  readonly text: string;
  readonly index: number;
  readonly locale: string;
  readonly caseSensitive: boolean;
  readonly strict: boolean;
  readonly found: Found | undefined;
  readonly zone: ZoneId | undefined;
}

export function startReading(text: string, index: number, locale: string): Reading {
  return { text, index, locale, caseSensitive: true, strict: true, found: undefined, zone: undefined };
}

export function skip(reading: Reading, length: number, found = reading.found): Reading {
  const { text, index, locale, caseSensitive, strict, zone } = reading;
  return { text, index: index + length, locale, caseSensitive, strict, found, zone };
}

export function comesNext({ text, index, caseSensitive }: Reading, word: string): boolean {
  return caseSensitive ? text.startsWith(word, index) : matchesIgnoringCase(text, index, word);
}

/** The longest of the words that comes next. */
export function longestNext(reading: Reading, words: Iterable<string>): string | undefined {
  let longest: string | undefined;
  for (const word of words) if (word.length > (longest?.length ?? -1) && comesNext(reading, word)) longest = word;
  return longest;
}

/** Takes the next `length` characters for a field's value, which must agree with any that the text gave before. */
export function take(reading: Reading, length: number, field: LocalField, value: number | bigint): Outcome {
  const key = fieldIn(field, reading.locale);
  const earlier = valueFound(reading, key);
  if (earlier !== undefined) return earlier === BigInt(value) ? skip(reading, length) : new Mismatch(reading.index);
  return skip(reading, length, { field: key, value: BigInt(value), before: reading.found });
}

export function valueFound({ found }: Reading, field: Field): bigint | undefined {
  while (found && found.field !== field) found = found.before;
  return found?.value;
}

/** In the order in which they were read. */
export function fieldsFound({ found }: Pick<Reading, 'found'>): Map<Field, bigint> {
  return found ? fieldsFound({ found: found.before }).set(found.field, found.value) : new Map<Field, bigint>();
}
