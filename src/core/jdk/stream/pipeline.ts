import { classNamed } from '../../jvm/class-table.ts';
import type { JClass } from '../../jvm/class.ts';
import { ELEMENT_BYTES } from '../util/collections/collection.ts';
import { reserve, spend } from '../../jvm/environment.ts';
import { illegalState } from '../../jvm/exception.ts';
import { JObject, type JValue } from '../../jvm/object.ts';
import { REFERENCES, type StreamKind } from './kinds.ts';

/** What the stages of one pipeline share. */
interface Pipeline {
  readonly closeHandlers: (() => void)[];
  parallel: boolean;
}

/** A stage of a stream: a lazy sequence that can be taken once. */
export class JStream extends JObject {
  /** The number of elements, if it is known without running any stage. `count` then runs none, as on the JVM. */
  readonly knownSize: (() => number) | undefined;
  private elements: Iterable<JValue> | undefined;

  constructor(
    elements: Iterable<JValue>,
    readonly kind: StreamKind,
    knownSize?: () => number,
    readonly pipeline: Pipeline = { closeHandlers: [], parallel: false },
  ) {
    super();
    this.elements = elements;
    this.knownSize = knownSize;
  }

  override get cls(): JClass {
    return classNamed(`java.util.stream.${this.kind.title || 'Reference'}Pipeline`);
  }

  /** Hands the elements to the next stage or to a terminal operation. */
  take<T extends JValue = JValue>(): Iterable<T> {
    const { elements } = this;
    if (!elements) throw illegalState('stream has already been operated upon or closed');
    this.elements = undefined;
    return metered(elements) as Iterable<T>;
  }

  then(stage: (elements: Iterable<JValue>) => Iterable<JValue>, kind = this.kind, knownSize?: () => number): JStream {
    return new JStream(stage(this.take()), kind, knownSize, this.pipeline);
  }

  map(transform: (element: JValue) => JValue, kind = this.kind): JStream {
    return this.then((elements) => mapped(elements, transform), kind, this.knownSize);
  }

  /** Only `isParallel` can tell. */
  withParallel(parallel: boolean): this {
    this.pipeline.parallel = parallel;
    return this;
  }

  close(): void {
    this.elements = undefined;
    for (const handler of this.pipeline.closeHandlers.splice(0)) handler();
  }
}

export function streamOf(elements: Iterable<JValue>, kind = REFERENCES, knownSize?: () => number): JStream {
  return new JStream(elements, kind, Array.isArray(elements) ? () => elements.length : knownSize);
}

/** A sequence that is not opened before its first element is asked for. */
export function* deferred<T>(open: () => Iterable<T>): Generator<T, void> {
  yield* open();
}

export function* generated<T>(next: () => T, count = Infinity): Generator<T, void> {
  for (let index = 0; index < count; index++) yield next();
}

/** Reads a whole sequence, within the memory budget. */
export function gathered<T>(elements: Iterable<T>): T[] {
  const all = [];
  for (const element of elements) {
    reserve(ELEMENT_BYTES);
    all.push(element);
  }
  return all;
}

function* mapped(elements: Iterable<JValue>, transform: (element: JValue) => JValue): Generator<JValue, void> {
  for (const element of elements) yield transform(element);
}

function* metered(elements: Iterable<JValue>): Generator<JValue, void> {
  for (const element of elements) {
    spend(20);
    yield element;
  }
}
