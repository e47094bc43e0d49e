import { ArrayList } from '../../jdk/util/collections/array-list.ts';
import { ELEMENT_BYTES } from '../../jdk/util/collections/collection.ts';
import { LinkedHashMap } from '../../jdk/util/collections/linked-map.ts';
import { Declarations } from '../../jvm/define.ts';
import { reserve } from '../../jvm/environment.ts';
import { illegalArgument } from '../../jvm/exception.ts';
import type { JObject, JRef } from '../../jvm/object.ts';
import { textOf } from '../../jvm/text.ts';
import { Holder } from '../../jdk/holder.ts';
import { defineRejectingNull, overloads } from '../../jdk/member-tables.ts';
import { JMatcher } from '../../jdk/regex/matcher.ts';
import { cachedPattern, type JPattern } from '../../jdk/regex/pattern.ts';
import { ReadOnlyList, ReadOnlyMap } from '../../jdk/util/collections/read-only.ts';
import { separatorText } from './joiner.ts';

export const classes = new Declarations();

/** For one text, a function that gives the range of the next separator from an index on. */
type Finder = (text: string) => (from: number) => readonly [from: number, to: number] | undefined;

interface Options {
  readonly find: Finder;
  readonly trims?: boolean;
  readonly omitsEmpty?: boolean;
  readonly limit?: number;
}

type Splitter = Holder<Options>;

const SPLITTER = 'com.google.common.base.Splitter';
const OUTER_WHITESPACE = /^\p{White_Space}+|(?<!\p{White_Space})\p{White_Space}+$/gu;

const splitter = (options: Options): Splitter => new Holder(SPLITTER, options);

function onSeparator(unitOrText: number | string): Splitter {
  const separator = separatorText(unitOrText);
  if (separator === '') throw illegalArgument('The separator may not be the empty string.');
  return splitter({
    find: (text) => (from) => {
      const index = text.indexOf(separator, from);
      return index < 0 ? undefined : [index, index + separator.length];
    },
  });
}

function onPattern(pattern: JPattern): Splitter {
  if (new JMatcher(pattern, '').matches())
    throw illegalArgument(`The pattern may not match the empty string: ${pattern}`);
  return splitter({
    find(text) {
      const matcher = new JMatcher(pattern, text);
      return (from) => {
        while (matcher.find())
          if (matcher.end(0) > from && matcher.start(0) < text.length) return [matcher.start(0), matcher.end(0)];
        return undefined;
      };
    },
  });
}

function split({ value: { find, trims, omitsEmpty, limit } }: Splitter, text: string): string[] {
  const next = find(text);
  const trimmed = (piece: string): string => (trims ? piece.replace(OUTER_WHITESPACE, '') : piece);
  const pieces = [];
  for (let from: number | undefined = 0; from !== undefined;) {
    reserve(ELEMENT_BYTES);
    const separator = next(from);
    const piece = trimmed(text.slice(from, separator?.[0]));
    if (piece !== '' || !omitsEmpty) {
      if (pieces.length + 1 === limit) return [...pieces, trimmed(text.slice(from))];
      pieces.push(piece);
    }
    from = separator?.[1];
  }
  return pieces;
}

const splitToList = (source: Splitter, text: JRef): JObject =>
  new ReadOnlyList(new ArrayList(split(source, textOf(text))), {
    className: 'java.util.Collections$UnmodifiableRandomAccessList',
  });

defineRejectingNull(classes, `final class ${SPLITTER}`, {
  ...overloads(['static Splitter on(char)', 'static Splitter on(String)'], onSeparator),
  'static Splitter on(Pattern)': onPattern,
  'static Splitter onPattern(String)': (expression: string) => onPattern(cachedPattern(expression)),
  'static Splitter fixedLength(int)': (length: number) => {
    if (length < 1) throw illegalArgument('The length may not be less than 1');
    return splitter({
      find: (text) => (from) => (from + length < text.length ? [from + length, from + length] : undefined),
    });
  },
  'Splitter trimResults()': ({ value }: Splitter) => splitter({ ...value, trims: true }),
  'Splitter omitEmptyStrings()': ({ value }: Splitter) => splitter({ ...value, omitsEmpty: true }),
  'Splitter limit(int)': ({ value }: Splitter, limit: number) => {
    if (limit < 1) throw illegalArgument(`must be greater than zero: ${limit}`);
    return splitter({ ...value, limit });
  },
  ...overloads(['Iterable<String> split(CharSequence)', 'List<String> splitToList(CharSequence)'], splitToList),
  ...overloads(
    ['char', 'String', 'Splitter'].map((type) => `Splitter.MapSplitter withKeyValueSeparator(${type})`),
    (outer: Splitter, inner: Splitter | number | string) =>
      new Holder(`${SPLITTER}$MapSplitter`, [outer, inner instanceof Holder ? inner : onSeparator(inner)]),
  ),
});

defineRejectingNull(classes, `final class ${SPLITTER}$MapSplitter`, {
  'Map<String, String> split(CharSequence)': ({ value: [outer, inner] }: Holder<Splitter[]>, text: JRef) => {
    const map = new LinkedHashMap();
    for (const entry of split(outer, textOf(text))) {
      const fields = split(inner, entry);
      if (map.containsKey(fields[0] ?? null)) throw illegalArgument(`Duplicate key [${fields[0]}] found.`);
      if (fields.length !== 2) throw illegalArgument(`Chunk [${entry}] is not a valid entry`);
      map.put(fields[0], fields[1]);
    }
    return new ReadOnlyMap(map, { className: 'java.util.Collections$UnmodifiableMap' });
  },
});
