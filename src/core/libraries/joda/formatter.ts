import { membersFor } from '../../jdk/member-tables.ts';
import { type JLocale, localeId } from '../../jdk/util/locale.ts';
import { Declarations } from '../../jvm/define.ts';
import { illegalArgument } from '../../jvm/exception.ts';
import { JObject } from '../../jvm/object.ts';
import type { Element } from './elements.ts';
import { ISO_FORMATS, patternFormat } from './formats.ts';
import { read } from './parsing.ts';
import { Local, LOCAL_KINDS, type LocalKind, Moment, nowMs } from './values.ts';
import { defaultZone, fixedZone, UTC, type Zone } from './zone.ts';

export const classes = new Declarations();

interface Settings {
  readonly locale?: JLocale | null;
  readonly zone?: Zone | null;
  readonly keepsOffset?: boolean;
}

/** `DateTimeFormatter`. */
export class Formatter extends JObject {
  static override javaName = 'org.joda.time.format.DateTimeFormatter';

  constructor(
    private readonly format: Element,
    readonly settings: Settings = {},
  ) {
    super();
  }

  private get locale(): string {
    return localeId(this.settings.locale ?? undefined);
  }

  with(change: Settings): Formatter {
    return new Formatter(this.format, { ...this.settings, ...change });
  }

  /** Another zone cancels `withOffsetParsed`. */
  withZone(zone: Zone | null): Formatter {
    return zone === (this.settings.zone ?? null) ? this : this.with({ zone, keepsOffset: false });
  }

  print(value: Moment | Local): string {
    const { zone } = this.settings;
    const shown = zone && value instanceof Moment ? new Moment(value.epochMs, zone) : value;
    return this.format.print(shown.printed, this.locale);
  }

  parseMoment(text: string | null): Moment {
    const { zone, keepsOffset } = this.settings;
    const usual = zone ?? defaultZone();
    const { wallMs, offsetMs, zone: own = usual } = read(this.format, text, this.locale, usual);
    if (offsetMs === undefined) return new Moment(own.instantOf(wallMs), zone ?? own);
    return new Moment(wallMs - BigInt(offsetMs), keepsOffset ? fixedZone(offsetMs) : usual);
  }

  /** An offset in the text is passed over. */
  parseLocal(kind: LocalKind, text: string | null): Local {
    return new Local(kind, read(this.format, text, this.locale, UTC).wallMs);
  }
}

classes.define('class org.joda.time.format.DateTimeFormatter', {
  'DateTimeFormatter withLocale(Locale)': (formatter: Formatter, locale: JLocale | null) => formatter.with({ locale }),
  'DateTimeFormatter withZone(org.joda.time.DateTimeZone)': (formatter: Formatter, zone: Zone | null) =>
    formatter.withZone(zone),
  'DateTimeFormatter withZoneUTC()': (formatter: Formatter) => formatter.withZone(UTC),
  'DateTimeFormatter withOffsetParsed()': (formatter: Formatter) => formatter.with({ zone: null, keepsOffset: true }),
  'org.joda.time.DateTime parseDateTime(String)': (formatter: Formatter, text: string | null) =>
    formatter.parseMoment(text),
  'long parseMillis(String)': (formatter: Formatter, text: string | null) => formatter.parseMoment(text).epochMs,
  ...membersFor(Object.keys(LOCAL_KINDS) as LocalKind[], (kind) => ({
    [`org.joda.time.${kind} parse${kind}(String)`]: (formatter: Formatter, text: string | null) =>
      formatter.parseLocal(kind, text),
  })),
  'String print(long)': (formatter: Formatter, epochMs: bigint) => formatter.print(new Moment(epochMs, defaultZone())),
  'String print(org.joda.time.ReadableInstant)': (formatter: Formatter, moment: Moment | null) =>
    formatter.print(moment ?? new Moment(nowMs(), defaultZone())),
  'String print(org.joda.time.ReadablePartial)': (formatter: Formatter, local: Local | null) => {
    if (!local) throw illegalArgument('The partial must not be null');
    return formatter.print(local);
  },
});

classes.define('class org.joda.time.format.DateTimeFormat', {
  'static DateTimeFormatter forPattern(String)': (pattern: string | null) => new Formatter(patternFormat(pattern)),
});

classes.define(
  'class org.joda.time.format.ISODateTimeFormat',
  membersFor(Object.entries(ISO_FORMATS), ([name, format]) => {
    const formatter = new Formatter(format, name.startsWith('local') ? { zone: UTC } : {});
    return { [`static DateTimeFormatter ${name}()`]: () => formatter };
  }),
);
