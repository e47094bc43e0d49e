import { longHashCode } from '../../../jvm/boxes.ts';
import { floorMod } from '../../math/bigints.ts';
import { zeroPadded } from '../../math/digits.ts';
import { JObject, type JRef } from '../../../jvm/object.ts';
import { Field } from './calendar-fields.ts';
import { calendarAt } from './calendar.ts';
import { formatDate } from '../../text/date-printing.ts';

/** `java.util.Date`. */
export class JDate extends JObject {
  static override javaName = 'java.util.Date';

  constructor(private epochMs: bigint) {
    super();
  }

  /** As `getTime`. */
  get time(): bigint {
    return this.epochMs;
  }

  set time(epochMs: bigint) {
    this.epochMs = epochMs;
  }

  override equals(other: JRef): boolean {
    return other instanceof JDate && other.time === this.time;
  }

  override hashCode(): number {
    return longHashCode(this.time);
  }

  override toString(): string {
    return formatDate('EEE MMM dd HH:mm:ss zzz y', calendarAt(this.time));
  }
}

export class JSqlDate extends JDate {
  static override javaName = 'java.sql.Date';

  override toString(): string {
    const calendar = calendarAt(this.time);
    return zeroPadded(calendar.get(Field.YEAR) % 10_000, 4) + formatDate('-MM-dd', calendar);
  }
}

export class JSqlTime extends JDate {
  static override javaName = 'java.sql.Time';

  override toString(): string {
    return formatDate('HH:mm:ss', calendarAt(this.time));
  }
}

export class JTimestamp extends JDate {
  static override javaName = 'java.sql.Timestamp';
  private nanosOfMs = 0;

  override get time(): bigint {
    return super.time;
  }

  override set time(epochMs: bigint) {
    super.time = epochMs;
    this.nanosOfMs = 0;
  }

  /** The whole fraction of the second. */
  get nanos(): number {
    return Number(floorMod(this.time, 1000n)) * 1e6 + this.nanosOfMs;
  }

  set nanos(nanos: number) {
    this.time += BigInt(Math.floor(nanos / 1e6)) - floorMod(this.time, 1000n);
    this.nanosOfMs = nanos % 1e6;
  }

  override equals(other: JRef): boolean {
    return other instanceof JTimestamp && other.time === this.time && other.nanos === this.nanos;
  }

  override toString(): string {
    const fraction = zeroPadded(this.nanos, 9).replace(/(?<=.)0+$/, '');
    return `${formatDate('yyyy-MM-dd HH:mm:ss', calendarAt(this.time))}.${fraction}`;
  }
}
