import { spend } from '../../../jvm/environment.ts';
import { JavaException, noSuchElement, unsupportedOperation } from '../../../jvm/exception.ts';
import { JObject, type JRef } from '../../../jvm/object.ts';

/** `java.util.Iterator`. A user's iterator has these methods too, and `remove` only if its class declares it. */
export interface JavaIterator extends JObject {
  hasNext(): boolean;
  next(): JRef;
  remove?(): void;
}

export interface JavaListIterator extends JavaIterator {
  hasPrevious(): boolean;
  previous(): JRef;
  nextIndex(): number;
  previousIndex(): number;
  set(element: JRef): void;
  add(element: JRef): void;
}

export abstract class JIterator extends JObject implements JavaIterator {
  static override javaName = 'java.util.HashMap$HashIterator';

  abstract hasNext(): boolean;
  abstract next(): JRef;
}

/** As `iterator.remove()`. */
export function removeCurrent(iterator: JavaIterator): void {
  if (!iterator.remove) throw unsupportedOperation('remove');
  iterator.remove();
}

export function concurrentModification(): JavaException {
  return new JavaException('java.util.ConcurrentModificationException');
}

/** An iterator that fails once its collection has changed other than through it. */
export abstract class FailFastIterator<Source extends { readonly modCount: number }> extends JIterator {
  private knownState: number;

  constructor(protected readonly source: Source) {
    super();
    this.knownState = source.modCount;
  }

  /** The collection, if it is as this iterator left it. */
  protected get intact(): Source {
    if (this.source.modCount !== this.knownState) throw concurrentModification();
    return this.source;
  }

  protected change(action: (source: Source) => void): void {
    action(this.intact);
    this.knownState = this.source.modCount;
  }
}

/** A Java iterator over a JavaScript one, which it advances no sooner than it must. */
export class SequenceIterator extends JIterator {
  private readonly source: Iterator<JRef>;
  private ahead: IteratorResult<JRef> | undefined;

  constructor(elements: Iterable<JRef>) {
    super();
    this.source = elements[Symbol.iterator]();
  }

  override hasNext(): boolean {
    return !(this.ahead ??= this.source.next()).done;
  }

  override next(): JRef {
    const result = this.ahead ?? this.source.next();
    if (result.done) throw noSuchElement();
    this.ahead = undefined;
    return result.value;
  }
}

/** The elements of another iterator, each passed through a function. */
export class MappedIterator extends JIterator {
  constructor(
    private readonly source: JavaIterator,
    private readonly transform: (element: JRef) => JRef,
  ) {
    super();
  }

  override hasNext(): boolean {
    return this.source.hasNext();
  }

  override next(): JRef {
    return this.transform(this.source.next());
  }

  remove(): void {
    removeCurrent(this.source);
  }
}

/** What is left in a Java iterator, for `for…of`. */
export function* remainingIn(iterator: JavaIterator): Generator<JRef, void> {
  while (iterator.hasNext()) {
    spend(4);
    yield iterator.next();
  }
}
