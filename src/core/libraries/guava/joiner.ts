import type { JArray } from '../../jvm/array.ts';
import { elementsOf, joinTexts } from '../../jdk/util/collections/collection.ts';
import { type JavaIterator, remainingIn } from '../../jdk/util/collections/iterator.ts';
import { asMap } from '../../jdk/util/collections/map.ts';
import { Declarations } from '../../jvm/define.ts';
import { unsupportedOperation } from '../../jvm/exception.ts';
import { appenderOf } from '../../jdk/io/writer.ts';
import type { JObject, JRef } from '../../jvm/object.ts';
import { javaToString, requireNonNull } from '../../jvm/values.ts';
import { Holder } from '../../jdk/holder.ts';
import { defineRejectingNull, overloads, rejectingNull } from '../../jdk/member-tables.ts';

export const classes = new Declarations();

interface Options {
  readonly separator: string;
  readonly skipsNulls?: boolean;
  readonly nullText?: string;
  readonly keyValueSeparator?: string;
}

type Joiner = Holder<Options>;

const JOINER = 'com.google.common.base.Joiner';

/** A separator given as a `char` or as a `String`. */
export const separatorText = (separator: number | string): string =>
  typeof separator === 'number' ? String.fromCharCode(separator) : separator;

const partText = ({ nullText }: Options, part: JRef): string => javaToString(part ?? requireNonNull(nullText ?? null));

function join({ value: options }: Joiner, parts: Iterable<JRef>): string {
  const kept = [...parts].filter((part) => part !== null || !options.skipsNulls);
  return joinTexts(kept, (part) => partText(options, part), options.separator);
}

function handlingNulls({ value: options }: Joiner, change: Partial<Options>): Joiner {
  if (options.nullText !== undefined) throw unsupportedOperation('already specified useForNull');
  if (options.skipsNulls && !change.skipsNulls) throw unsupportedOperation('already specified skipNulls');
  return new Holder(JOINER, { ...options, ...change });
}

classes.define(`class ${JOINER}`, {
  'final String join(Object, Object, Object...)': (
    joiner: Joiner,
    first: JRef,
    second: JRef,
    rest: JArray<JRef> | null,
  ) => join(joiner, [first, second, ...requireNonNull(rest).items]),
  ...rejectingNull({
    ...overloads(
      ['static Joiner on(String)', 'static Joiner on(char)'],
      (separator: number | string) => new Holder(JOINER, { separator: separatorText(separator) }),
    ),
    'Joiner skipNulls()': (joiner: Joiner) => handlingNulls(joiner, { skipsNulls: true }),
    'Joiner useForNull(String)': (joiner: Joiner, nullText: string) => handlingNulls(joiner, { nullText }),
    'final String join(Iterable<?>)': (joiner: Joiner, parts: JRef) => join(joiner, elementsOf(parts)),
    'final String join(Iterator<?>)': (joiner: Joiner, parts: JavaIterator) => join(joiner, remainingIn(parts)),
    'final String join(Object[])': (joiner: Joiner, { items }: JArray<JRef>) => join(joiner, items),
    '<A extends Appendable> A appendTo(A, Iterable<?>)': (joiner: Joiner, target: JObject, parts: JRef) => {
      appenderOf(target)(join(joiner, elementsOf(parts)));
      return target;
    },
    ...overloads(
      ['Joiner.MapJoiner withKeyValueSeparator(String)', 'Joiner.MapJoiner withKeyValueSeparator(char)'],
      ({ value: options }: Joiner, separator: number | string) => {
        if (options.skipsNulls) throw unsupportedOperation("can't use .skipNulls() with maps");
        return new Holder(`${JOINER}$MapJoiner`, { ...options, keyValueSeparator: separatorText(separator) });
      },
    ),
  }),
});

defineRejectingNull(classes, `final class ${JOINER}$MapJoiner`, {
  'String join(Map<?, ?>)': ({ value: options }: Joiner, map: JRef) =>
    joinTexts(
      asMap(map).entries(),
      (entry) =>
        [entry.getKey(), entry.getValue()].map((part) => partText(options, part)).join(options.keyValueSeparator),
      options.separator,
    ),
});
