import { JArray } from '../../jvm/array.ts';
import type { JClass } from '../../jvm/class.ts';
import { addEach, elementsOf, joinTexts } from '../../jdk/util/collections/collection.ts';
import { type JavaIterator, SequenceIterator } from '../../jdk/util/collections/iterator.ts';
import { Declarations } from '../../jvm/define.ts';
import { illegalArgument, noSuchElement } from '../../jvm/exception.ts';
import { JObject, type JRef } from '../../jvm/object.ts';
import { isInstance, javaEquals, javaToString } from '../../jvm/values.ts';
import { asFunction, asPredicate } from '../../jdk/functions.ts';
import { overloads, rejectingNull } from '../../jdk/member-tables.ts';
import { limited } from '../../jdk/stream/stages.ts';
import { COLLECT } from './immutable.ts';

export const classes = new Declarations();

const PREDICATE = 'com.google.common.base.Predicate<? super T>';
const LISTED_ELEMENTS = 5;

/** Its elements are worked out anew for each pass. */
class LazyIterable extends JObject {
  static override javaName = `${COLLECT}.FluentIterable`;

  constructor(readonly generate: () => Iterable<JRef>) {
    super();
  }

  iterator(): JavaIterator {
    return new SequenceIterator(this.generate());
  }

  override toString(): string {
    return iterableText(this);
  }
}

const iterableText = (source: JRef): string => `[${joinTexts(elementsOf(source), javaToString)}]`;

function flatMapped(source: JRef, expand: (element: JRef, index: number) => Iterable<JRef>): LazyIterable {
  return new LazyIterable(function* () {
    let index = 0;
    for (const element of elementsOf(source)) yield* expand(element, index++);
  });
}

function firstWhere(source: JRef, test: (element: JRef) => boolean): JRef | undefined {
  for (const element of elementsOf(source)) if (test(element)) return element;
  return undefined;
}

function orFallback(found: JRef | undefined, fallback: JRef | undefined): JRef {
  if (found === undefined && fallback === undefined) throw noSuchElement();
  return found === undefined ? (fallback as JRef) : found;
}

function onlyElement(source: JRef, fallback?: JRef): JRef {
  const elements = [...elementsOf(source)];
  if (elements.length <= 1) return orFallback(elements[0], fallback);
  const listed = joinTexts(elements.slice(0, LISTED_ELEMENTS), javaToString);
  throw illegalArgument(`expected one element but was: <${listed}${elements.length > LISTED_ELEMENTS ? ', ...' : ''}>`);
}

const withFallback = (name: string, parameters = ''): string[] =>
  ['', ', T'].map((fallback) => `static <T> T ${name}(Iterable<? extends T>${parameters}${fallback})`);

classes.define(`class ${COLLECT}.FluentIterable<E> implements Iterable<E>`, {
  'Iterator<E> iterator()': (source: LazyIterable) => source.iterator(),
});

classes.define(`final class ${COLLECT}.Iterables`, {
  'static <T> T getFirst(Iterable<? extends T>, T)': (source: JRef, fallback: JRef) =>
    orFallback(
      firstWhere(source, () => true),
      fallback,
    ),
  ...overloads(withFallback('getLast'), (source: JRef, fallback?: JRef) =>
    orFallback([...elementsOf(source)].at(-1), fallback),
  ),
  ...overloads(withFallback('getOnlyElement'), onlyElement),
  ...overloads(withFallback('find', `, ${PREDICATE}`), (source: JRef, test: JObject | null, fallback?: JRef) =>
    orFallback(firstWhere(source, asPredicate(test)), fallback),
  ),
  'static boolean contains(Iterable<?>, Object)': (source: JRef, sought: JRef) =>
    firstWhere(source, (element) => javaEquals(sought, element)) !== undefined,
  ...rejectingNull({
    'static <F, T> Iterable<T> transform(Iterable<F>, com.google.common.base.Function<? super F, ? extends T>)': (
      source: JRef,
      transform: JObject,
    ) => flatMapped(source, (element) => [asFunction(transform)(element)]),
    [`static <T> Iterable<T> filter(Iterable<T>, ${PREDICATE})`]: (source: JRef, test: JObject) =>
      flatMapped(source, (element) => (asPredicate(test)(element) ? [element] : [])),
    'static <T> Iterable<T> filter(Iterable<?>, Class<T>)': (source: JRef, cls: JClass) =>
      flatMapped(source, (element) => (isInstance(element, cls) ? [element] : [])),
    'static <T> Iterable<T> skip(Iterable<T>, int)': (source: JRef, count: number) => {
      if (count < 0) throw illegalArgument('number to skip cannot be negative');
      return flatMapped(source, (element, index) => (index < count ? [] : [element]));
    },
    'static <T> Iterable<T> limit(Iterable<T>, int)': (source: JRef, count: number) => {
      if (count < 0) throw illegalArgument('limit is negative');
      return new LazyIterable(() => limited(elementsOf(source), count) as Iterable<JRef>);
    },
    'static <T> Iterable<T> concat(Iterable<? extends Iterable<? extends T>>)': (sources: JRef) =>
      flatMapped(sources, elementsOf),
    'static <T> Iterable<T> concat(Iterable<? extends T>...)': ({ items }: JArray<JRef>) =>
      flatMapped(new LazyIterable(() => items), elementsOf),
    [`static <T> boolean any(Iterable<T>, ${PREDICATE})`]: (source: JRef, test: JObject) =>
      firstWhere(source, asPredicate(test)) !== undefined,
    [`static <T> boolean all(Iterable<T>, ${PREDICATE})`]: (source: JRef, test: JObject) =>
      firstWhere(source, (element) => !asPredicate(test)(element)) === undefined,
    'static int size(Iterable<?>)': (source: JRef) => [...elementsOf(source)].length,
    'static boolean isEmpty(Iterable<?>)': (source: JRef) => firstWhere(source, () => true) === undefined,
    'static String toString(Iterable<?>)': iterableText,
    'static <T> T[] toArray(Iterable<? extends T>, Class<T>)': (source: JRef, cls: JClass) =>
      new JArray(cls, [...elementsOf(source)]),
    'static <T> boolean addAll(Collection<T>, Iterable<? extends T>)': (target: JRef, source: JRef) =>
      addEach(target, elementsOf(source)),
  }),
});
