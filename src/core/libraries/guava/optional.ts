import { lazy } from '../../common/lazy.ts';
import { Declarations } from '../../jvm/define.ts';
import { illegalState } from '../../jvm/exception.ts';
import { allocatorFor, Instance } from '../../jvm/instance.ts';
import type { JObject, JRef } from '../../jvm/object.ts';
import { javaEquals, javaHashCode, javaToString, requireNonNull } from '../../jvm/values.ts';
import { asFunction, asSupplier } from '../../jdk/functions.ts';

export const classes = new Declarations();

// It is made of plain fields, because Gson writes it by reflection: {"reference":1} or {}.

const OPTIONAL = 'com.google.common.base.Optional';
const ABSENT_HASH = 0x79a31aac;
const PRESENT_HASH = 0x598df91c;

const absent = lazy(() => allocatorFor(absentClass())());
const fromNullable = (value: JRef): Instance => (value === null ? absent() : present(value));
const contentOf = ({ fields }: Instance): JRef => (fields[0] as JRef | undefined) ?? null;

function present(value: JRef): Instance {
  const optional = allocatorFor(presentClass())();
  optional.fields[0] = value;
  return optional;
}

classes.define(`abstract class ${OPTIONAL}<T> implements Serializable`, {
  [`static <T> ${OPTIONAL}<T> absent()`]: absent,
  [`static <T> ${OPTIONAL}<T> of(T)`]: (value: JRef) => fromNullable(requireNonNull(value)),
  [`static <T> ${OPTIONAL}<T> fromNullable(T)`]: fromNullable,
  'boolean isPresent()': (optional: Instance) => contentOf(optional) !== null,
  'T get()': (optional: Instance) => {
    if (contentOf(optional) === null) throw illegalState('Optional.get() cannot be called on an absent value');
    return contentOf(optional);
  },
  'T orNull()': contentOf,
  'T or(T)': (optional: Instance, fallback: JRef) => {
    requireNonNull(fallback, 'use Optional.orNull() instead of Optional.or(null)');
    return contentOf(optional) ?? fallback;
  },
  'T or(Supplier<? extends T>)': (optional: Instance, fallback: JObject | null) =>
    contentOf(optional) ??
    requireNonNull(asSupplier(fallback)(), 'use Optional.orNull() instead of a Supplier that returns null'),
  [`<V> ${OPTIONAL}<V> transform(Function<? super T, V>)`]: (optional: Instance, transform: JObject | null) => {
    if (contentOf(optional) === null) return optional;
    const result = asFunction(transform)(contentOf(optional));
    return fromNullable(requireNonNull(result, 'the Function passed to Optional.transform() must not return null.'));
  },
});

const absentClass = classes.define(`final class com.google.common.base.Absent<T> extends ${OPTIONAL}<T>`, {
  'private static final long serialVersionUID': null,
  'int hashCode()': () => ABSENT_HASH,
  'String toString()': () => 'Optional.absent()',
});

const presentClass = classes.define(`final class com.google.common.base.Present<T> extends ${OPTIONAL}<T>`, {
  'private final T reference': null,
  'boolean equals(Object)': (optional: Instance, other: JRef) =>
    other instanceof Instance && other.cls === optional.cls && javaEquals(contentOf(optional), contentOf(other)),
  'int hashCode()': (optional: Instance) => (PRESENT_HASH + javaHashCode(contentOf(optional))) | 0,
  'String toString()': (optional: Instance) => `Optional.of(${javaToString(contentOf(optional))})`,
});
