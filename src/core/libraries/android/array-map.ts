// Android's compact maps and sets, which keep their keys in the order of their hashes.
import { joinTexts, type JSet } from '../../jdk/util/collections/collection.ts';
import { elementsIn, mapCopy } from '../../jdk/util/collections/construction.ts';
import { filled } from '../../jdk/util/collections/hash-set.ts';
import type { JavaIterator } from '../../jdk/util/collections/iterator.ts';
import { MapEntry, MapSet } from '../../jdk/util/collections/map.ts';
import { EntrySet, NodeMap } from '../../jdk/util/collections/node-map.ts';
import { UndisturbedIterator } from '../../jdk/util/collections/undisturbed-iterator.ts';
import { classNamed } from '../../jvm/class-table.ts';
import type { JClass } from '../../jvm/class.ts';
import { Declarations } from '../../jvm/define.ts';
import { spend } from '../../jvm/environment.ts';
import type { JObject, JRef } from '../../jvm/object.ts';
import { unsupported } from '../../jvm/refusal.ts';
import { javaEquals, javaHashCode, javaToString } from '../../jvm/values.ts';
import { countLeading } from '../../seek/bisect.ts';

export const classes = new Declarations();

class HashedNode extends MapEntry {
  readonly hash = javaHashCode(this.key);
}

/** What a change during iteration does differs between the libraries and their versions. */
class Entries extends EntrySet {
  override iterator(): JavaIterator {
    return new UndisturbedIterator(this, super.iterator());
  }
}

class ArrayMap extends NodeMap<HashedNode> {
  /** Those of one hash stand in the order of insertion. */
  private nodes: HashedNode[] = [];

  constructor(private readonly className: string) {
    super();
  }

  override get cls(): JClass {
    return classNamed(this.className);
  }

  override entrySet(): JSet {
    return new Entries(this);
  }

  override first(): HashedNode | undefined {
    return this.nodes.at(0);
  }

  override after(node: HashedNode): HashedNode | undefined {
    return this.nodes.at(this.indexOfNode(node) + 1);
  }

  override find(key: JRef): HashedNode | undefined {
    const index = this.indexOf(key);
    return index < 0 ? undefined : this.nodes[index];
  }

  override clear(): void {
    this.nodes = [];
    this.count = 0;
    this.changes++;
  }

  at(index: number): HashedNode {
    if (index < 0 || index >= this.count) throw unsupported(`An index outside a ${this.className}`);
    return this.nodes[index];
  }

  protected override attach(key: JRef, value: JRef): void {
    const node = new HashedNode(key, value);
    spend(this.count >> 5);
    this.nodes.splice(this.startOf(node.hash + 1), 0, node);
  }

  protected override detach(node: HashedNode): void {
    spend(this.count >> 5);
    this.nodes.splice(this.indexOfNode(node), 1);
  }

  private indexOf(key: JRef): number {
    const hash = javaHashCode(key);
    for (let index = this.startOf(hash); this.nodes.at(index)?.hash === hash; index++) {
      spend(1);
      if (javaEquals(key, this.nodes[index].key)) return index;
    }
    return -1;
  }

  private indexOfNode(node: HashedNode): number {
    return this.nodes.indexOf(node, this.startOf(node.hash));
  }

  /** The first index whose hash is at least this. */
  private startOf(hash: number): number {
    return countLeading(this.nodes.length, (index) => this.nodes[index].hash < hash);
  }
}

class ArraySet extends MapSet<ArrayMap> {
  override toString(): string {
    return `{${joinTexts(this, (element) => (element === this ? '(this Set)' : javaToString(element)))}}`;
  }
}

function sized<T>(create: () => T): (capacity: number) => T {
  return (capacity) => {
    if (capacity < 0) throw unsupported('A negative capacity of an ArrayMap or ArraySet');
    return create();
  };
}

for (const home of ['androidx.collection', 'android.util', 'android.support.v4.util']) {
  const [mapName, setName] = [`${home}.ArrayMap`, `${home}.ArraySet`];
  const newMap = (): ArrayMap => new ArrayMap(mapName);
  const newSet = (): ArraySet => new ArraySet(new ArrayMap(setName), setName);
  classes.define(`${home === 'android.util' ? 'final ' : ''}class ${mapName}<K, V> implements Map<K, V>`, {
    'new()': newMap,
    'new(int)': sized(newMap),
    [`new(${mapName}<K, V>)`]: (source: JObject | null) => (source ? mapCopy(newMap(), source) : newMap()),
    'K keyAt(int)': (map: ArrayMap, index: number) => map.at(index).key,
    'V valueAt(int)': (map: ArrayMap, index: number) => map.at(index).value,
  });
  classes.define(`final class ${setName}<E> implements Collection<E>, Set<E>`, {
    'new()': newSet,
    'new(int)': sized(newSet),
    'new(Collection<? extends E>)': (source: JRef) => filled(newSet(), source === null ? [] : elementsIn(source)),
    'E valueAt(int)': ({ map }: ArraySet, index: number) => map.at(index).key,
  });
}
