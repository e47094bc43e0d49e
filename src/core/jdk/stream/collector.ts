import type { JArray } from '../../jvm/array.ts';
import { Declarations } from '../../jvm/define.ts';
import { virtualMethod } from '../../jvm/dispatch.ts';
import type { JEnum } from '../../jvm/enum.ts';
import { JObject, type JRef } from '../../jvm/object.ts';
import { itemsOf, itself } from '../member-tables.ts';
import { asBiConsumer, asFunction, asSupplier, type Callback } from '../functions.ts';
import { elementsIn } from '../util/collections/construction.ts';

export const classes = new Declarations();

/** One run of a collector. */
export interface Collecting {
  add(element: JRef): void;
  finish(): JRef;
}

export class JCollector extends JObject {
  static override javaName = 'java.util.stream.Collectors$CollectorImpl';

  constructor(readonly start: () => Collecting) {
    super();
  }
}

/** A collector from its three steps. */
export function collectorFrom<S>(
  create: () => S,
  add: (state: S, element: JRef) => unknown,
  finish: (state: S) => JRef,
): JCollector {
  return new JCollector(() => {
    const state = create();
    return { add: (element) => void add(state, element), finish: () => finish(state) };
  });
}

function ofCallbacks(
  supplier: Callback,
  accumulator: Callback,
  finisher: Callback | undefined,
  characteristics: readonly JRef[],
): JCollector {
  const isUnfinished =
    finisher === undefined || characteristics.some((each) => (each as JEnum).name === 'IDENTITY_FINISH');
  return collectorFrom(asSupplier(supplier), asBiConsumer(accumulator), isUnfinished ? itself : asFunction(finisher));
}

const [supplierOf, accumulatorOf, finisherOf, characteristicsOf] = [
  'supplier',
  'accumulator',
  'finisher',
  'characteristics',
].map((name) => virtualMethod<Callback>('java.util.stream.Collector', `${name}()`));

/** Any `Collector` as a `JCollector`. @throws NullPointerException for null. */
export function collectorOf(collector: JObject | null): JCollector {
  if (collector instanceof JCollector) return collector;
  return ofCallbacks(
    supplierOf(collector),
    accumulatorOf(collector),
    finisherOf(collector),
    elementsIn(characteristicsOf(collector)),
  );
}

classes.define('interface java.util.stream.Collector<T, A, R>', {
  'Supplier<A> supplier()': null,
  'BiConsumer<A, T> accumulator()': null,
  'BinaryOperator<A> combiner()': null,
  'Function<A, R> finisher()': null,
  'Set<Collector.Characteristics> characteristics()': null,
  'static <T, R> Collector<T, R, R> of(Supplier<R>, BiConsumer<R, T>, BinaryOperator<R>, Collector.Characteristics...)':
    (supplier: Callback, accumulator: Callback) => ofCallbacks(supplier, accumulator, undefined, []),
  'static <T, A, R> Collector<T, A, R> of(Supplier<A>, BiConsumer<A, T>, BinaryOperator<A>, Function<A, R>, Collector.Characteristics...)':
    (
      supplier: Callback,
      accumulator: Callback,
      _combiner: Callback,
      finisher: Callback,
      characteristics: JArray<JRef> | null,
    ) => ofCallbacks(supplier, accumulator, finisher, itemsOf(characteristics)),
});
classes.defineEnum('final enum java.util.stream.Collector$Characteristics', [
  'CONCURRENT',
  'UNORDERED',
  'IDENTITY_FINISH',
]);
