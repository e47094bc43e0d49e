import { ISO_8859_1 } from '../../io/charset.ts';
import { ConcurrentHashMap } from './concurrent-hash-map.ts';
import { HashMap } from './hash-map.ts';
import { Hashtable } from './hashtable.ts';
import type { JMap } from './map.ts';
import { Declarations } from '../../../jvm/define.ts';
import { illegalArgument } from '../../../jvm/exception.ts';
import type { JInputStream } from '../../io/input-stream.ts';
import type { JReader } from '../../io/reader.ts';
import type { JRef } from '../../../jvm/object.ts';
import { requireNonNull } from '../../../jvm/values.ts';
import { decodingReader } from '../../io/readers.ts';
import { linesOf, stripEnd } from '../../lang/string-operations.ts';
import { overloads } from '../../member-tables.ts';
import { ReadOnlySet, UNMODIFIABLE_SET } from './read-only.ts';

export const classes = new Declarations();

class Properties extends ConcurrentHashMap {
  static override javaName = 'java.util.Properties';

  constructor(
    readonly defaults: Properties | null = null,
    capacity = 8,
  ) {
    super(capacity);
  }

  getProperty(key: JRef): string | null {
    const value = this.get(key);
    return typeof value === 'string' ? value : (this.defaults?.getProperty(key) ?? null);
  }

  /** Copies in the defaults' entries, then this one's, as far as both key and value are strings. */
  copyStringsInto(target: JMap): JMap {
    this.defaults?.copyStringsInto(target);
    this.forEach((key, value) => typeof key === 'string' && typeof value === 'string' && target.put(key, value));
    return target;
  }
}

const CONTROL_ESCAPES = new Map(Object.entries({ t: '\t', n: '\n', r: '\r', f: '\f' }));

function unescapeProperty(text: string): string {
  return text.replace(/\\(u.{0,4}|.?)/gs, (_, escape: string) => {
    if (!escape.startsWith('u')) return CONTROL_ESCAPES.get(escape) ?? escape;
    if (!/^u[\da-fA-F]{4}$/.test(escape)) throw illegalArgument('Malformed \\uxxxx encoding.');
    return String.fromCharCode(parseInt(escape.slice(1), 16));
  });
}

/** The lines that hold entries, each joined with those that continue it. */
function* logicalLines(text: string): Generator<string, void> {
  let pending = '';
  for (const line of linesOf(text).map((each) => each.replace(/^[ \t\f]+/, ''))) {
    if (pending === '' && /^([#!]|$)/.test(line)) continue;
    const continues = (line.length - stripEnd(line, (unit) => unit === 0x5c).length) % 2 === 1;
    if (!continues) yield pending + line;
    pending = continues ? pending + line.slice(0, -1) : '';
  }
  if (pending !== '') yield pending;
}

function load(properties: Properties, reader: JReader): void {
  for (const line of logicalLines(reader.readAll())) {
    const [, key, value] = /^((?:\\.|[^=: \t\f])*)[ \t\f]*[=:]?[ \t\f]*(.*)$/s.exec(line) as string[];
    properties.put(unescapeProperty(key), unescapeProperty(value));
  }
}

classes.define('class java.util.Properties extends Hashtable<Object, Object>', {
  ...overloads(['new()', 'new(Properties)'], (defaults?: Properties | null) => new Properties(defaults)),
  'new(int)': (capacity: number) => new Properties(null, capacity),
  ...overloads(
    ['String getProperty(String)', 'String getProperty(String, String)'],
    (properties: Properties, key: JRef, fallback: JRef = null) => properties.getProperty(key) ?? fallback,
  ),
  'Object setProperty(String, String)': (properties: Properties, key: JRef, value: JRef) => properties.put(key, value),
  'Set<String> stringPropertyNames()': (properties: Properties) =>
    new ReadOnlySet(properties.copyStringsInto(new HashMap()).keySet(), UNMODIFIABLE_SET),
  'Enumeration<?> propertyNames()': (properties: Properties) =>
    properties.copyStringsInto(new Hashtable()).keySet().iterator(),
  'void load(Reader)': (properties: Properties, reader: JReader | null) =>
    load(properties, requireNonNull(reader, 'reader parameter is null')),
  'void load(InputStream)': (properties: Properties, stream: JInputStream | null) =>
    load(properties, decodingReader(requireNonNull(stream, 'inStream parameter is null'), ISO_8859_1)),
});
