import type { JCollection } from './collection.ts';
import { type JavaIterator, JIterator, removeCurrent } from './iterator.ts';
import type { JRef } from '../../../jvm/object.ts';
import { unsupported } from '../../../jvm/refusal.ts';
import { isThrown } from '../../../jvm/throwable.ts';

/** For a collection that the JVM lets code change in mid-iteration, while ours would fail fast: that is refused. */
export class UndisturbedIterator extends JIterator {
  private expectedSize: number;

  constructor(
    private readonly collection: JCollection,
    private readonly source: JavaIterator,
  ) {
    super();
    this.expectedSize = collection.size();
  }

  override hasNext(): boolean {
    return this.undisturbed(() => this.source.hasNext());
  }

  override next(): JRef {
    return this.undisturbed(() => this.source.next());
  }

  remove(): void {
    this.undisturbed(() => removeCurrent(this.source));
    this.expectedSize--;
  }

  private undisturbed<T>(step: () => T): T {
    try {
      if (this.collection.size() === this.expectedSize) return step();
    } catch (error) {
      if (!isThrown(error, 'java.util.ConcurrentModificationException')) throw error;
    }
    throw unsupported('Changing a concurrent queue, a Hashtable, an ArrayMap or an ArraySet while going through it');
  }
}
