import type { JRef } from '../../../jvm/object.ts';
import type { JCollection } from './collection.ts';
import { HashMap } from './hash-map.ts';
import { LinkedHashMap } from './linked-map.ts';
import { MapSet } from './map.ts';

export class HashSet extends MapSet {
  constructor(capacity?: number, loadFactor?: number) {
    super(new HashMap(capacity, loadFactor), 'java.util.HashSet');
  }
}

export class LinkedHashSet extends MapSet {
  constructor() {
    super(new LinkedHashMap(), 'java.util.LinkedHashSet');
  }
}

/** As `new HashSet<>(elements)`, whose table, and so whose order, depends on their number. */
export function hashSetOf(elements: readonly JRef[]): HashSet {
  return filled(new HashSet(Math.max(Math.trunc(elements.length / 0.75) + 1, 16)), elements);
}

export function filled<C extends JCollection>(collection: C, elements: Iterable<JRef>): C {
  for (const element of elements) collection.add(element);
  return collection;
}
