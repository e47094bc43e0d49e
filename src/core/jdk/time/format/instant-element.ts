import { nullIfThrown } from '../../../jvm/exception.ts';
import { DAYS_PER_400_YEARS } from '../../util/dates/civil.ts';
import { zeroPadded } from '../../math/digits.ts';
import type { FieldName } from '../values/fields.ts';
import { Instant } from '../values/instant.ts';
import { LocalDate } from '../values/local-date.ts';
import { LocalTime } from '../values/local-time.ts';
import { NANOS_PER_SECOND } from '../values/units.ts';
import { offsetOfSeconds } from '../values/zone.ts';
import { type Element, Mismatch, type Reading, take, valueFound, valueToPrint } from './element.ts';
import { fractionElement, numberElement } from './numbers.ts';
import { OFFSET_ID } from './offsets.ts';
import { literal, sequence } from './structure.ts';

const SECONDS_PER_DAY = 86_400;
const AFTER_YEAR: readonly (readonly [string, FieldName])[] = [
  ['-', 'MONTH_OF_YEAR'],
  ['-', 'DAY_OF_MONTH'],
  ['T', 'HOUR_OF_DAY'],
  [':', 'MINUTE_OF_HOUR'],
  [':', 'SECOND_OF_MINUTE'],
];

/** @param fractionDigits -1 for as many as are needed; undefined for as many groups of three. */
export function instantElement(fractionDigits?: number): Element {
  const [least, most] = fractionDigits === undefined || fractionDigits < 0 ? [0, 9] : [fractionDigits, fractionDigits];
  const parser = sequence([
    numberElement('YEAR', 4, 10, 'EXCEEDS_PAD'),
    ...AFTER_YEAR.flatMap(([mark, field]) => [literal(mark), numberElement(field, 2, 2, 'NOT_NEGATIVE')]),
    fractionElement('NANO_OF_SECOND', least, most, true),
    OFFSET_ID,
  ]);
  return {
    print(context) {
      const seconds = valueToPrint(context, 'INSTANT_SECONDS');
      if (seconds === undefined) return undefined;
      const nanos = context.accessor.find('NANO_OF_SECOND') ?? 0n;
      if (fractionDigits === undefined) return Instant.ofEpochSecond(seconds, nanos).toString();
      const fraction = zeroPadded(nanos, 9).replace(/0+$/, '').padEnd(least, '0').slice(0, most);
      return Instant.ofEpochSecond(seconds)
        .toString()
        .replace('Z', `${fraction && '.'}${fraction}Z`);
    },
    parse(reading) {
      const local = parser.parse({ ...reading, found: undefined });
      if (local instanceof Mismatch) return local;
      const seconds = nullIfThrown(() => epochSeconds(local));
      if (seconds === null) return new Mismatch(reading.index);
      const whole = take(reading, 0, 'INSTANT_SECONDS', seconds);
      if (whole instanceof Mismatch) return whole;
      return take(whole, local.index - reading.index, 'NANO_OF_SECOND', valueFound(local, 'NANO_OF_SECOND') ?? 0);
    },
  };
}

/** It takes 24:00:00 and the leap second, and years beyond those of `LocalDate`. */
function epochSeconds(reading: Reading): bigint {
  const read = (field: FieldName): number => Number(valueFound(reading, field) ?? 0);
  const [month, day, hour, minute, second] = AFTER_YEAR.map(([, field]) => read(field));
  const isEndOfDay = hour === 24 && minute + second + read('NANO_OF_SECOND') === 0;
  const isLeapSecond = hour === 23 && minute === 59 && second === 60;
  const time = isEndOfDay
    ? SECONDS_PER_DAY
    : LocalTime.of(hour, minute, isLeapSecond ? 59 : second).nanoOfDay / NANOS_PER_SECOND;
  const epochDay =
    new LocalDate(read('YEAR') % 400, month, day).epochDay + Math.trunc(read('YEAR') / 400) * DAYS_PER_400_YEARS;
  return (
    BigInt(epochDay) * BigInt(SECONDS_PER_DAY) + BigInt(time) - BigInt(offsetOfSeconds(read('OFFSET_SECONDS')).seconds)
  );
}
