import { lazy } from '../../../common/lazy.ts';
import { localNames, US } from '../../util/dates/locale-data.ts';
import { ISO_WEEKS } from '../values/derived-fields.ts';
import type { Field } from '../values/temporal.ts';
import { FormatterBuilder } from './builder.ts';
import type { Element } from './element.ts';
import { Formatter } from './formatter.ts';
import { instantElement } from './instant-element.ts';
import { fractionElement, numberElement } from './numbers.ts';
import { OFFSET_ID, offsetElement } from './offsets.ts';
import type { ResolverStyle } from './parsed.ts';
import { appendPattern } from './pattern.ts';
import { literal, optional, sequence, setting } from './structure.ts';
import { lookupElement } from './words.ts';
import { zoneIdElement } from './zones.ts';

/** A string among the pieces is a pattern. */
function compose(...pieces: (Element | string)[]): Element {
  const builder = new FormatterBuilder();
  for (const piece of pieces) {
    if (typeof piece === 'string') appendPattern(builder, piece);
    else builder.append(piece);
  }
  return builder.build();
}

const ANY_CASE = setting({ caseSensitive: false });
const isoYear = (field: Field = 'YEAR'): Element => numberElement(field, 4, 10, 'EXCEEDS_PAD');
const digits = (field: Field, least: number, most = least): Element =>
  numberElement(field, least, most, 'NOT_NEGATIVE');
const leniently = (element: Element): Element =>
  sequence([setting({ strict: false }), element, setting({ strict: true })]);
const english = (field: Field, list: 'months' | 'weekdays'): Element =>
  lookupElement(field, () => localNames(US, list, 'short').map((word, index) => [BigInt(index + 1), word]));

const date = (): Element => compose(isoYear(), '-MM-dd');
const time = (): Element => compose('HH:mm[:ss[', fractionElement('NANO_OF_SECOND', 0, 9, true));
const dateTime = (): Element => compose(ANY_CASE, date(), literal('T'), time());
const region = (): Element =>
  compose(literal('['), setting({ caseSensitive: true }), zoneIdElement('region'), literal(']'));

function formatter(build: () => Element, resolverStyle: ResolverStyle = 'STRICT'): () => Formatter {
  return lazy(() => new Formatter(build(), { locale: US, resolverStyle }));
}

/** `DateTimeFormatter`'s constants. */
export const STANDARD = {
  ISO_LOCAL_DATE: formatter(date),
  ISO_OFFSET_DATE: formatter(() => compose(ANY_CASE, date(), OFFSET_ID)),
  ISO_DATE: formatter(() => compose(ANY_CASE, date(), optional(OFFSET_ID))),
  ISO_LOCAL_TIME: formatter(time),
  ISO_OFFSET_TIME: formatter(() => compose(ANY_CASE, time(), OFFSET_ID)),
  ISO_TIME: formatter(() => compose(ANY_CASE, time(), optional(OFFSET_ID))),
  ISO_LOCAL_DATE_TIME: formatter(dateTime),
  ISO_OFFSET_DATE_TIME: formatter(() => compose(dateTime(), leniently(OFFSET_ID))),
  ISO_ZONED_DATE_TIME: formatter(() => compose(dateTime(), leniently(OFFSET_ID), optional(region()))),
  ISO_DATE_TIME: formatter(() => compose(dateTime(), '[', OFFSET_ID, optional(region()))),
  ISO_ORDINAL_DATE: formatter(() => compose(ANY_CASE, isoYear(), '-DDD', optional(OFFSET_ID))),
  ISO_WEEK_DATE: formatter(() =>
    compose(
      ANY_CASE,
      isoYear(ISO_WEEKS.weekBasedYear),
      "'-W'",
      digits(ISO_WEEKS.weekOfWeekBasedYear, 2),
      '-',
      digits('DAY_OF_WEEK', 1),
      optional(OFFSET_ID),
    ),
  ),
  ISO_INSTANT: formatter(() => compose(ANY_CASE, instantElement())),
  BASIC_ISO_DATE: formatter(() =>
    compose(ANY_CASE, digits('YEAR', 4), 'MMdd', optional(leniently(offsetElement('+HHMMss', 'Z')))),
  ),
  RFC_1123_DATE_TIME: formatter(
    () =>
      compose(
        setting({ caseSensitive: false, strict: false }),
        optional(compose(english('DAY_OF_WEEK', 'weekdays'), literal(', '))),
        compose(digits('DAY_OF_MONTH', 1, 2), ' ', english('MONTH_OF_YEAR', 'months'), ' ', digits('YEAR', 4)),
        ' HH:mm[:ss] ',
        offsetElement('+HHMM', 'GMT'),
      ),
    'SMART',
  ),
};

export const YEAR_PARSER = formatter(() => compose(setting({ strict: false }), numberElement('YEAR', 1, 10)), 'SMART');
export const YEAR_MONTH_PARSER = formatter(() => compose(isoYear(), '-MM'), 'SMART');
export const MONTH_DAY_PARSER = formatter(() => compose("'--'MM-dd"), 'SMART');
