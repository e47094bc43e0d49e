import { classNamed } from '../../../jvm/class-table.ts';
import type { JClass } from '../../../jvm/class.ts';
import { JSet } from './collection.ts';
import type { JavaIterator } from './iterator.ts';
import { JList } from './list.ts';
import { ImmutableEntry, JMap } from './map.ts';
import type { Compare } from '../compare.ts';
import { indexOutOfBounds } from '../../../jvm/exception.ts';
import type { JObject, JRef } from '../../../jvm/object.ts';

// The empty, singleton and repeating collections. Unlike the read-only ones, they allow most calls that change nothing.

const classOfKind = (name: string): JClass => classNamed(`java.util.Collections$${name}`);

class FixedList extends JList {
  private readonly kind: 'EmptyList' | 'SingletonList' | 'CopiesList';

  constructor(
    kind: FixedList['kind'],
    private readonly count: number,
    private readonly element: JRef,
  ) {
    super();
    this.kind = kind;
  }

  override get cls(): JClass {
    return classOfKind(this.kind);
  }

  override size(): number {
    return this.count;
  }

  override get(index: number): JRef {
    if (index >= 0 && index < this.count) return this.element;
    throw indexOutOfBounds(`Index: ${index}${this.kind === 'EmptyList' ? '' : `, Size: ${this.count}`}`);
  }

  override sort(compare: Compare): void {
    if (this.kind === 'CopiesList') super.sort(compare);
  }
}

class FixedSet extends JSet {
  constructor(private readonly elements: JList) {
    super();
  }

  override get cls(): JClass {
    return classOfKind(this.isEmpty() ? 'EmptySet' : 'SingletonSet');
  }

  override size(): number {
    return this.elements.size();
  }

  override iterator(): JavaIterator {
    return this.elements.iterator();
  }
}

export class FixedMap extends JMap {
  constructor(private readonly entryOrNone: JSet) {
    super();
  }

  override get cls(): JClass {
    return classOfKind(this.isEmpty() ? 'EmptyMap' : 'SingletonMap');
  }

  override entrySet(): JSet {
    return this.entryOrNone;
  }
}

export const EMPTY_LIST: JList = new FixedList('EmptyList', 0, null);
export const EMPTY_SET: JSet = new FixedSet(EMPTY_LIST);
export const EMPTY_MAP: JMap = new FixedMap(EMPTY_SET);

export const copiesOf = (count: number, element: JRef): JList => new FixedList('CopiesList', count, element);
export const singletonList = (element: JRef): JList => new FixedList('SingletonList', 1, element);
export const singletonSet = (element: JRef): JSet => new FixedSet(singletonList(element));
export const singletonMap = (key: JRef, value: JRef): JMap =>
  new FixedMap(singletonSet(new ImmutableEntry(key, value)));

export const isSingleton = ({ cls }: JObject): boolean => cls.name.startsWith('java.util.Collections$Singleton');
