import type { JClass } from '../../../jvm/class.ts';
import { JParsePosition } from '../../text/date-format.ts';
import { weekRuleOf } from '../../util/dates/locale-data.ts';
import { reserve } from '../../../jvm/environment.ts';
import { indexOutOfBounds, rewording } from '../../../jvm/exception.ts';
import { JObject } from '../../../jvm/object.ts';
import { unsupported } from '../../../jvm/refusal.ts';
import { weekFieldsOf } from '../values/derived-fields.ts';
import { DateTimeParseException, dateTimeException } from '../values/errors.ts';
import type { FieldName } from '../values/fields.ts';
import { Instant } from '../values/instant.ts';
import { Accessor, type Parts } from '../values/temporal.ts';
import { type ZoneId, ZoneOffset } from '../values/zone.ts';
import { ZonedDateTime } from '../values/zoned.ts';
import { type Element, fieldsFound, Mismatch, type Outcome, startReading } from './element.ts';
import { Parsed, type ResolverStyle } from './parsed.ts';
import { resolve } from './resolve.ts';

const QUOTED_LENGTH = 64;

export interface FormatterOptions {
  readonly locale: string;
  readonly resolverStyle: ResolverStyle;
  /** It overrides the zone of what is printed, and stands in where the text names none. */
  readonly zone?: ZoneId;
}

/** `DateTimeFormatter`. */
export class Formatter extends JObject {
  static override javaName = 'java.time.format.DateTimeFormatter';

  constructor(
    readonly root: Element,
    readonly options: FormatterOptions,
  ) {
    super();
  }

  with(changes: Partial<FormatterOptions>): Formatter {
    return new Formatter(this.root, { ...this.options, ...changes });
  }

  format(accessor: Accessor): string {
    const { locale, zone } = this.options;
    const text = this.root.print({ accessor: zone ? inZone(accessor, zone) : accessor, locale, optional: false }) ?? '';
    reserve(2 * text.length);
    return text;
  }

  /**
   * Reads the whole text, or as much as fits from a `position`, and gives what `query` makes of it.
   * @throws DateTimeParseException
   */
  parse<T>(text: string, query: (parsed: Parsed) => T, position?: JParsePosition): T {
    const { locale, zone, resolverStyle } = this.options;
    const quoted = text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}...` : text;
    const problem = `Text '${quoted}' could not be parsed`;
    const read = (): T => {
      const outcome = this.read(text, position);
      const { index } = outcome;
      if (outcome instanceof Mismatch) throw new DateTimeParseException(`${problem} at index ${index}`, text, index);
      if (index < text.length && !position)
        throw new DateTimeParseException(`${problem}, unparsed text found at index ${index}`, text, index);
      const parsed = new Parsed(fieldsFound(outcome), outcome.zone ?? zone, resolverStyle);
      resolve(parsed, weekFieldsOf(weekRuleOf(locale)));
      return query(parsed);
    };
    return rewording(read, (cause) =>
      cause instanceof DateTimeParseException
        ? cause
        : new DateTimeParseException(`${problem}: ${cause.javaMessage}`, text, 0, cause),
    );
  }

  /** The fields as they are written, neither checked nor combined. */
  parseUnresolved(text: string, position: JParsePosition): Parsed | null {
    const outcome = this.read(text, position);
    if (outcome instanceof Mismatch) return null;
    return new Parsed(fieldsFound(outcome), outcome.zone, this.options.resolverStyle);
  }

  private read(text: string, position = new JParsePosition(0)): Outcome {
    if (position.index < 0 || position.index > text.length) throw indexOutOfBounds();
    const outcome = this.root.parse(startReading(text, position.index, this.options.locale));
    position[outcome instanceof Mismatch ? 'errorIndex' : 'index'] = outcome.index;
    return outcome;
  }

  override toString(): string {
    throw unsupported('DateTimeFormatter.toString()');
  }
}

function inZone(accessor: Accessor, zone: ZoneId): Accessor {
  if (accessor.find('INSTANT_SECONDS') !== undefined) return ZonedDateTime.ofInstant(Instant.from(accessor), zone);
  const { offset } = accessor.parts;
  if (offset && zone.normalized instanceof ZoneOffset && !offset.equals(zone.normalized)) {
    throw dateTimeException(
      `Unable to apply override zone '${zone}' because the temporal object being formatted has a different offset but does not represent an instant: ${accessor}`,
    );
  }
  return new WithZone(accessor, zone);
}

class WithZone extends Accessor {
  constructor(
    private readonly accessor: Accessor,
    private readonly zone: ZoneId,
  ) {
    super();
  }

  override get cls(): JClass {
    return this.accessor.cls;
  }

  override get parts(): Parts {
    return { ...this.accessor.parts, zone: this.zone };
  }

  override fieldValue(field: FieldName): bigint | undefined {
    return this.accessor.fieldValue(field);
  }

  override toString(): string {
    return `${this.accessor} with zone ${this.zone}`;
  }
}
