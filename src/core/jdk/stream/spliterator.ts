import { type JavaIterator, remainingIn, SequenceIterator } from '../util/collections/iterator.ts';
import { Declarations } from '../../jvm/define.ts';
import { virtualMethod } from '../../jvm/dispatch.ts';
import { spend } from '../../jvm/environment.ts';
import { Instance } from '../../jvm/instance.ts';
import { lambda } from '../../jvm/lambda.ts';
import type { JObject, JRef } from '../../jvm/object.ts';
import { objectClass } from '../../jvm/types.ts';
import { requireNonNull } from '../../jvm/values.ts';
import { asConsumer, type Callback } from '../functions.ts';
import { constants, defineRejectingNull } from '../member-tables.ts';
import { streamOf } from './pipeline.ts';

export const classes = new Declarations();

/** A spliterator that never splits: enough to carry an iterator or an `Iterable` into a stream. */
export class JSpliterator extends SequenceIterator {
  static override javaName = 'java.util.Spliterators$IteratorSpliterator';
}

classes.define('interface java.util.Spliterator<T>', {
  ...constants('int', {
    DISTINCT: 0x1,
    SORTED: 0x4,
    ORDERED: 0x10,
    SIZED: 0x40,
    NONNULL: 0x100,
    IMMUTABLE: 0x400,
    CONCURRENT: 0x1000,
    SUBSIZED: 0x4000,
  }),
  'boolean tryAdvance(Consumer<? super T>)': (spliterator: JSpliterator, action: Callback) => {
    const hasNext = spliterator.hasNext();
    if (hasNext) asConsumer(action)(spliterator.next());
    return hasNext;
  },
  'default void forEachRemaining(Consumer<? super T>)': (spliterator: JObject, action: Callback) => {
    while (tryAdvance(spliterator, requireNonNull(action))) spend(1);
  },
  'Spliterator<T> trySplit()': null,
  'long estimateSize()': null,
  'int characteristics()': null,
});

const tryAdvance = virtualMethod<boolean>('java.util.Spliterator', 'tryAdvance(Consumer)');

function* advancing(spliterator: JObject): Generator<JRef, void> {
  const received: JRef[] = [];
  const receive = lambda('java.util.function.Consumer', (element: JRef) => received.push(element));
  while (tryAdvance(spliterator, receive)) yield* received.splice(0);
}

const overIterator = (iterator: JavaIterator): JSpliterator => new JSpliterator(remainingIn(iterator));

defineRejectingNull(classes, 'final class java.util.Spliterators', {
  'static <T> Spliterator<T> spliteratorUnknownSize(Iterator<? extends T>, int)': overIterator,
  'static <T> Spliterator<T> spliterator(Iterator<? extends T>, long, int)': overIterator,
  'static <T> Iterator<T> iterator(Spliterator<? extends T>)': (spliterator: JObject) =>
    new SequenceIterator(advancing(spliterator)),
});
classes.define('private class java.util.Spliterators$IteratorSpliterator<T> implements Spliterator<T>');
classes.define('abstract class java.util.Spliterators$AbstractSpliterator<T> implements Spliterator<T>', {
  'protected new(long, int)': () => new Instance(objectClass(), []),
});

classes.define('final class java.util.stream.StreamSupport', {
  'static <T> Stream<T> stream(Spliterator<T>, boolean)': (spliterator: JObject | null, parallel: boolean) =>
    streamOf(
      spliterator instanceof JSpliterator ? remainingIn(spliterator) : advancing(requireNonNull(spliterator)),
    ).withParallel(parallel),
});
