import { dateTimeException } from '../values/errors.ts';
import { type FieldName, fieldText } from '../values/fields.ts';
import type { LocalDate } from '../values/local-date.ts';
import type { LocalTime } from '../values/local-time.ts';
import { Accessor, type Field, type Parts } from '../values/temporal.ts';
import { offsetOfSeconds, type ZoneId } from '../values/zone.ts';

export const RESOLVER_STYLES = ['STRICT', 'SMART', 'LENIENT'] as const;
export type ResolverStyle = (typeof RESOLVER_STYLES)[number];

/** What a parse found. Resolving moves fields into `date` and `time`. */
export class Parsed extends Accessor {
  static override javaName = 'java.time.format.Parsed';
  date: LocalDate | undefined;
  time: LocalTime | undefined;

  constructor(
    readonly fields: Map<Field, bigint>,
    readonly zone: ZoneId | undefined,
    readonly style: ResolverStyle,
  ) {
    super();
  }

  override get parts(): Parts {
    const { date, time, zone, fields } = this;
    return {
      date,
      time,
      zone,
      // An offset out of range is an error only to those who ask for it.
      get offset() {
        const seconds = fields.get('OFFSET_SECONDS');
        return seconds === undefined ? zone?.parts.offset : offsetOfSeconds(Number(seconds));
      },
    };
  }

  override fieldValue(field: FieldName): bigint | undefined {
    return this.fields.get(field) ?? this.date?.fieldValue(field) ?? this.time?.fieldValue(field);
  }

  override find(field: Field): bigint | undefined {
    return this.fields.get(field) ?? super.find(field);
  }

  has(...fields: Field[]): boolean {
    return fields.every((field) => this.fields.has(field));
  }

  /** Removes a field; 0 if it is absent. */
  take(field: Field): bigint {
    const value = this.fields.get(field) ?? 0n;
    this.fields.delete(field);
    return value;
  }

  /** Records what other fields imply. @throws DateTimeException if the text said otherwise. */
  derive(field: Field, value: bigint, source?: Field): void {
    const earlier = this.fields.get(field) ?? value;
    this.fields.set(field, value);
    if (earlier === value) return;
    const cause = source === undefined ? '' : ` while resolving  ${fieldText(source)}`;
    throw dateTimeException(
      `Conflict found: ${fieldText(field)} ${earlier} differs from ${fieldText(field)} ${value}${cause}`,
    );
  }

  override toString(): string {
    const fields = [...this.fields].map(([field, value]) => `${fieldText(field)}=${value}`).join(', ');
    const resolved = [this.date, this.time].filter(Boolean).join('T');
    return `{${fields}},ISO${this.zone ? `,${this.zone}` : ''}${resolved && ` resolved to ${resolved}`}`;
  }
}
