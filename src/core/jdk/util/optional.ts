import { cached } from '../../common/lazy.ts';
import { classNamed } from '../../jvm/class-table.ts';
import type { JClass } from '../../jvm/class.ts';
import { Declarations, type MemberTable } from '../../jvm/define.ts';
import { noSuchElement } from '../../jvm/exception.ts';
import { JObject, type JRef, type JValue } from '../../jvm/object.ts';
import { exceptionOf, type JThrowable } from '../../jvm/throwable.ts';
import { javaEquals, javaHashCode, javaToString, requireNonNull } from '../../jvm/values.ts';
import { asFunction, asPredicate, asRunnable, asSupplier, type Callback, functional } from '../functions.ts';
import { rejectingNull } from '../member-tables.ts';
import { functionType, PRIMITIVE_KINDS, REFERENCES, type StreamKind } from '../stream/kinds.ts';
import { streamOf } from '../stream/pipeline.ts';

export const classes = new Declarations();

/** `Optional` or one of its primitive twins. An empty one holds null. */
export class JOptional extends JObject {
  constructor(
    readonly value: JValue,
    private readonly kind: StreamKind,
  ) {
    super();
  }

  override get cls(): JClass {
    return classNamed(`java.util.Optional${this.kind.title}`);
  }

  override equals(other: JRef): boolean {
    return other instanceof JOptional && other.kind === this.kind && javaEquals(this.boxed, other.boxed);
  }

  override hashCode(): number {
    return javaHashCode(this.boxed);
  }

  override toString(): string {
    return `Optional${this.kind.title}${this.value === null ? '.empty' : `[${javaToString(this.boxed)}]`}`;
  }

  private get boxed(): JRef {
    return this.value === null ? null : this.kind.box(this.value);
  }
}

const empties = new Map<StreamKind, JOptional>();

/** As `Optional.ofNullable`. */
export function optionalOf(value: JValue, kind = REFERENCES): JOptional {
  return value === null ? cached(empties, kind, () => new JOptional(null, kind)) : new JOptional(value, kind);
}

function presentValue({ value }: JOptional): JValue {
  if (value === null) throw noSuchElement('No value present');
  return value;
}

function commonMembers(kind: StreamKind): MemberTable {
  const { title, element, optionalType, typeParameter } = kind;
  const consumer = functionType(kind, 'Consumer');
  const ifPresent = ({ value }: JOptional, action: Callback): void =>
    void (value !== null && functional(`${title}Consumer`, action)(value));
  return {
    [`static ${typeParameter} ${optionalType} empty()`]: () => optionalOf(null, kind),
    [`static ${typeParameter} ${optionalType} of(${element})`]: (value: JValue) =>
      optionalOf(requireNonNull(value), kind),
    [`${element} ${title ? `getAs${title}` : 'get'}()`]: presentValue,
    'boolean isPresent()': ({ value }: JOptional) => value !== null,
    'boolean isEmpty()': ({ value }: JOptional) => value === null,
    [`void ifPresent(${consumer})`]: ifPresent,
    [`void ifPresentOrElse(${consumer}, Runnable)`]: (optional: JOptional, action: Callback, otherwise: Callback) =>
      optional.value === null ? asRunnable(otherwise)() : ifPresent(optional, action),
    [`${kind.streamType} stream()`]: ({ value }: JOptional) => streamOf(value === null ? [] : [value], kind),
    [`${element} orElse(${element})`]: ({ value }: JOptional, fallback: JValue) => value ?? fallback,
    [`${element} orElseGet(${functionType(kind, 'Supplier', '? extends T')})`]: (
      { value }: JOptional,
      supplier: Callback,
    ) => value ?? functional(`${title}Supplier`, supplier)(),
    [`${element} orElseThrow()`]: presentValue,
    [`<X extends Throwable> ${element} orElseThrow(Supplier<? extends X>)`]: (
      { value }: JOptional,
      supplier: Callback,
    ) => {
      if (value === null) throw exceptionOf(requireNonNull(asSupplier(supplier)()) as JThrowable);
      return value;
    },
  };
}

classes.define('final class java.util.Optional<T>', {
  ...commonMembers(REFERENCES),
  'static <T> Optional<T> ofNullable(T)': optionalOf,
  ...rejectingNull({
    'Optional<T> filter(Predicate<? super T>)': (optional: JOptional, test: Callback) =>
      optional.value === null || asPredicate(test)(optional.value as JRef) ? optional : optionalOf(null),
    '<U> Optional<U> map(Function<? super T, ? extends U>)': ({ value }: JOptional, mapper: Callback) =>
      optionalOf(value === null ? null : asFunction(mapper)(value as JRef)),
    '<U> Optional<U> flatMap(Function<? super T, ? extends Optional<? extends U>>)': (
      optional: JOptional,
      mapper: Callback,
    ) => (optional.value === null ? optional : requireNonNull(asFunction(mapper)(optional.value as JRef))),
    'Optional<T> or(Supplier<? extends Optional<? extends T>>)': (optional: JOptional, supplier: Callback) =>
      optional.value === null ? requireNonNull(asSupplier(supplier)()) : optional,
  }),
});

for (const kind of PRIMITIVE_KINDS) classes.define(`final class java.util.${kind.optionalType}`, commonMembers(kind));
