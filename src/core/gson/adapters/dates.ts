import { JParsePosition, JSimpleDateFormat, styledDateFormat } from '../../jdk/text/date-format.ts';
import { Field } from '../../jdk/util/dates/calendar-fields.ts';
import { calendarOf, type JCalendar } from '../../jdk/util/dates/calendar.ts';
import { JDate, JSqlDate, JSqlTime, JTimestamp } from '../../jdk/util/dates/date.ts';
import { classNamed } from '../../jvm/class-table.ts';
import { platform } from '../../jvm/environment.ts';
import { illegalArgument } from '../../jvm/exception.ts';
import type { JRef } from '../../jvm/object.ts';
import { checkCast } from '../../jvm/values.ts';
import { type AdapterSource, readDelegated, TypeAdapter, writeWith } from '../adapter.ts';
import { jsonSyntax } from '../errors.ts';
import type { Gson } from '../gson.ts';
import type { GsonReader } from '../io/reader.ts';
import type { GsonWriter } from '../io/writer.ts';
import { DEFAULT_DATE_STYLE, type GsonOptions } from '../options.ts';
import { builtIn, type Codec, CodecAdapter, codecSource } from './built-in.ts';
import { parseIso8601 } from './iso8601.ts';
import { parsing } from './scalars.ts';

const PARSE_EXCEPTION = 'java.text.ParseException';
const DATE = 'java.util.Date';
const TIMESTAMP = 'java.sql.Timestamp';

// The US styles as they were before JDK 9, from FULL to SHORT. Gson still reads them.
const OLD_DATE_STYLES = ['EEEE, MMMM d, yyyy', 'MMMM d, yyyy', 'MMM d, yyyy', 'M/d/yy'];
const OLD_TIME_STYLES = ['h:mm:ss a z', 'h:mm:ss a z', 'h:mm:ss a', 'h:mm a'];

const FORMATTED_CLASSES = new Map<string, new (epochMs: bigint) => JDate>([
  [DATE, JDate],
  [TIMESTAMP, JTimestamp],
  ['java.sql.Date', JSqlDate],
]);

const CALENDAR_FIELDS = new Map([
  ['year', Field.YEAR],
  ['month', Field.MONTH],
  ['dayOfMonth', Field.DAY_OF_MONTH],
  ['hourOfDay', Field.HOUR_OF_DAY],
  ['minute', Field.MINUTE],
  ['second', Field.SECOND],
] as [string, number][]);

/** A zone name in the text changes the format's zone, which an older Gson does not put back. */
function keepingZone<T>({ calendar }: JSimpleDateFormat, parse: () => T): T {
  const { zone } = calendar;
  try {
    return parse();
  } finally {
    if (platform().restoresDateZone) calendar.zone = zone;
  }
}

/** Reads by each format in turn, then as ISO 8601; writes by the first. */
function formattedCodec(formats: readonly JSimpleDateFormat[], DateClass: new (epochMs: bigint) => JDate): Codec {
  const parse = (text: string): JDate => {
    for (const format of formats) {
      const position = new JParsePosition(0);
      const date = keepingZone(format, () => format.parseAt(text, position));
      if (date && position.index > 0) return date;
    }
    return parseIso8601(text, new JParsePosition(0));
  };
  return {
    read: parsing(
      'Date',
      PARSE_EXCEPTION,
      (text) => new DateClass(parse(text).time),
      (cause, text) => jsonSyntax(text, cause),
    ),
    write: (writer, date: JDate) => writer.stringValue(formats[0].format(date)),
  };
}

function styledFormats(dateStyle: number, timeStyle: number): JSimpleDateFormat[] {
  const current = styledDateFormat(dateStyle, timeStyle);
  if (!platform().readsJava8Dates) return [current];
  return [current, new JSimpleDateFormat(`${OLD_DATE_STYLES[dateStyle]} ${OLD_TIME_STYLES[timeStyle]}`)];
}

function sqlCodec(name: string, pattern: string, DateClass: new (epochMs: bigint) => JDate): Codec {
  const format = new JSimpleDateFormat(pattern);
  return {
    read: parsing(name, PARSE_EXCEPTION, (text) => new DateClass(keepingZone(format, () => format.parse(text)).time)),
    write: (writer, date: JDate) => writer.stringValue(format.format(date)),
  };
}

const CALENDAR: Codec = {
  read(reader) {
    const values = new Map([...CALENDAR_FIELDS.keys()].map((name) => [name, 0n]));
    reader.beginObject();
    while (reader.peek() !== 'END_OBJECT') {
      const name = reader.nextName();
      const value = platform().calendarReadsLongs ? reader.nextLong() : BigInt(reader.nextInt());
      if (values.has(name)) values.set(name, value);
    }
    reader.endObject();
    const tooBig = [...values.values()].find((value) => value !== BigInt.asIntN(32, value));
    if (tooBig !== undefined) throw illegalArgument(`Too big for an int: ${tooBig}`);
    return calendarOf(...[...values.values()].map(Number));
  },
  write(writer, calendar: JCalendar) {
    writer.beginObject();
    for (const [name, field] of CALENDAR_FIELDS) {
      writer.name(name);
      writer.longValue(BigInt(calendar.get(field)));
    }
    writer.endObject();
  },
};

/** Goes through whatever adapter `Date` has. */
class TimestampAdapter extends TypeAdapter {
  private readonly dates: TypeAdapter;

  constructor(gson: Gson) {
    super('built-in Timestamp adapter');
    this.dates = gson.adapterForClass(classNamed(DATE));
  }

  override read(reader: GsonReader): JRef {
    const date = checkCast(readDelegated(this.dates, reader), classNamed(DATE)) as JDate | null;
    return date && new JTimestamp(date.time);
  }

  override write(writer: GsonWriter, value: JRef): void {
    writeWith(this.dates, writer, value);
  }
}

const DEFAULT_CODECS = new Map<string, () => Codec>([
  [DATE, () => formattedCodec(styledFormats(DEFAULT_DATE_STYLE, DEFAULT_DATE_STYLE), JDate)],
  ['java.sql.Date', () => sqlCodec('SQL Date', 'MMM d, yyyy', JSqlDate)],
  ['java.sql.Time', () => sqlCodec('SQL Time', 'hh:mm:ss a', JSqlTime)],
  ['java.util.Calendar', () => CALENDAR],
  ['java.util.GregorianCalendar', () => CALENDAR],
]);

export const DEFAULT_DATES = builtIn(
  'built-in dates',
  'it is not Date, Calendar or a java.sql type',
  ({ raw }) => raw.name === TIMESTAMP || DEFAULT_CODECS.has(raw.name),
  ({ raw }, gson) => {
    const codec = DEFAULT_CODECS.get(raw.name);
    return codec ? new CodecAdapter(codec(), raw, gson) : new TimestampAdapter(gson);
  },
);

/** What `setDateFormat` adds, if it was called to any effect. */
export function chosenDateFormat({ datePattern, dateStyle, timeStyle }: GsonOptions): AdapterSource[] {
  const hasPattern = datePattern !== undefined && datePattern.trim() !== '';
  const stylesChanged = [dateStyle, timeStyle].filter((style) => style !== DEFAULT_DATE_STYLE).length;
  if (!hasPattern && stylesChanged < (platform().singleDateStyle ? 1 : 2)) return [];
  const formats = (): JSimpleDateFormat[] =>
    hasPattern ? [new JSimpleDateFormat(datePattern)] : styledFormats(dateStyle, timeStyle);
  const codecs = Object.fromEntries(
    [...FORMATTED_CLASSES].map(([name, cls]) => [name, formattedCodec(formats(), cls)]),
  );
  const title = `setDateFormat(${hasPattern ? JSON.stringify(datePattern) : `${dateStyle}, ${timeStyle}`})`;
  return [codecSource(title, 'it covers only Date, Timestamp and java.sql.Date', codecs)];
}
