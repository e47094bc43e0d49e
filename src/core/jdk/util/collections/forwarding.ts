import type { JObject, JRef } from '../../../jvm/object.ts';
import { JList } from './list.ts';
import { JMap } from './map.ts';

// The bases of views that leave nearly all to the collection behind them.

/** Returns its argument, if that may go into the collection. */
export type Check = (value: JRef) => JRef;

/** Another list, with a check on what is put into it. */
export abstract class GuardedList extends JList {
  constructor(
    protected readonly source: JList,
    protected readonly check: Check,
  ) {
    super();
  }

  override size(): number {
    return this.source.size();
  }

  override get(index: number): JRef {
    return this.source.get(index);
  }

  override set(index: number, element: JRef): JRef {
    return this.source.set(index, this.check(element));
  }

  override insert(index: number, element: JRef): void {
    this.source.insert(index, this.check(element));
  }

  override removeAt(index: number): JRef {
    return this.source.removeAt(index);
  }
}

export abstract class ForwardingMap<Source extends JMap = JMap> extends JMap {
  constructor(readonly source: Source) {
    super();
  }

  override entrySet(): JObject {
    return this.source.entrySet();
  }

  override containsKey(key: JRef): boolean {
    return this.source.containsKey(key);
  }

  override get(key: JRef): JRef {
    return this.source.get(key);
  }

  override put(key: JRef, value: JRef): JRef {
    return this.source.put(key, value);
  }

  override remove(key: JRef): JRef {
    return this.source.remove(key);
  }
}
