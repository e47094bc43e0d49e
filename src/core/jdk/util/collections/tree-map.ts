import { classNamed } from '../../../jvm/class-table.ts';
import { type Compare, comparisonOf, reverseOrder } from '../compare.ts';
import { spend } from '../../../jvm/environment.ts';
import { illegalArgument, unsupportedOperation } from '../../../jvm/exception.ts';
import type { JObject, JRef } from '../../../jvm/object.ts';
import { checkCast, requireNonNull } from '../../../jvm/values.ts';
import type { JSet } from './collection.ts';
import { MapEntry, MapSet } from './map.ts';
import { NodeMap, WEAKLY_CONSISTENT } from './node-map.ts';
import { type Branch, opposite, RedBlackTree, type Side } from './red-black-tree.ts';

export class TreeNode extends MapEntry implements Branch<TreeNode> {
  static override javaName = 'java.util.TreeMap$Entry';
  left: TreeNode | undefined = undefined;
  right: TreeNode | undefined = undefined;
  parent: TreeNode | undefined = undefined;
  red = false;
}

/** What a map shares with its views. */
class SortedNodes extends RedBlackTree<TreeNode> {
  readonly compare: Compare;
  count = 0;
  changes = 0;

  constructor(readonly comparator: JObject | null) {
    super();
    this.compare = comparisonOf(comparator);
  }
}

export interface Bound {
  readonly key: JRef;
  readonly inclusive: boolean;
}

/** A sorted map, or a view of one that is cut off or reversed. */
export class TreeMap extends NodeMap<TreeNode> {
  static override javaName = 'java.util.TreeMap';
  private nodes: SortedNodes;
  /** The side of the tree on which this view's later keys lie. */
  private later: Side = 'right';
  private bounds: Partial<Record<Side, Bound>> = {};

  constructor(comparator: JObject | null = null) {
    super();
    this.nodes = new SortedNodes(comparator);
  }

  override get modCount(): number {
    return this.nodes.changes;
  }

  comparator(): JObject | null {
    return this.later === 'right' ? this.nodes.comparator : reverseOrder(this.nodes.comparator);
  }

  override size(): number {
    if (!this.bounds.left && !this.bounds.right) return this.nodes.count;
    let count = 0;
    for (let node = this.first(); node; node = this.after(node)) count++;
    return count;
  }

  override keySet(): JSet {
    return new TreeSet(this, 'java.util.TreeMap$KeySet');
  }

  override find(key: JRef): TreeNode | undefined {
    if (this.nodes.comparator === null) checkCast(requireNonNull(key), classNamed('java.lang.Comparable'));
    let node = this.nodes.root;
    while (node) {
      const order = this.nodes.compare(key, node.key);
      if (order === 0) break;
      node = order < 0 ? node.left : node.right;
    }
    return this.ifInRange(node);
  }

  override first(): TreeNode | undefined {
    return this.end(opposite(this.later));
  }

  last(): TreeNode | undefined {
    return this.end(this.later);
  }

  override after(node: TreeNode): TreeNode | undefined {
    spend(1);
    return this.ifInRange(this.nodes.neighbour(node, this.later));
  }

  /** As `ceilingEntry` if `inclusive`, else as `higherEntry`. */
  following(key: JRef, inclusive: boolean): TreeNode | undefined {
    return this.nearestInRange({ key, inclusive }, this.later);
  }

  /** As `floorEntry` if `inclusive`, else as `lowerEntry`. */
  preceding(key: JRef, inclusive: boolean): TreeNode | undefined {
    return this.nearestInRange({ key, inclusive }, opposite(this.later));
  }

  descending(): TreeMap {
    return this.view(opposite(this.later), this.bounds);
  }

  /** As `subMap`, or as `headMap` or `tailMap` when a bound is left out. */
  range(from: Bound | undefined, to: Bound | undefined): TreeMap {
    const bounds = { ...this.bounds };
    if (from) bounds[opposite(this.later)] = this.checkedBound(from, 'fromKey');
    if (to) bounds[this.later] = this.checkedBound(to, 'toKey');
    if (bounds.left && bounds.right && this.nodes.compare(bounds.left.key, bounds.right.key) > 0)
      throw illegalArgument('fromKey > toKey');
    return this.view(this.later, bounds);
  }

  protected override checkEntry(key: JRef, _value: JRef): void {
    if (this.isBeyond(key, 'left') || this.isBeyond(key, 'right')) throw illegalArgument('key out of range');
  }

  protected override attach(key: JRef, value: JRef): void {
    const { nodes } = this;
    if (nodes.count === 0) nodes.compare(key, key);
    nodes.insert(new TreeNode(key, value), (other) => nodes.compare(key, other.key) > 0);
    nodes.count++;
    nodes.changes++;
  }

  protected override detach(node: TreeNode): void {
    this.nodes.delete(node);
    this.nodes.count--;
    this.nodes.changes++;
  }

  private view(later: Side, bounds: Partial<Record<Side, Bound>>): TreeMap {
    const view = new TreeMap();
    view.nodes = this.nodes;
    view.later = later;
    view.bounds = bounds;
    return view;
  }

  private checkedBound(bound: Bound, name: string): Bound {
    this.nodes.compare(bound.key, bound.key);
    const mayTouch = !bound.inclusive;
    if (this.isBeyond(bound.key, 'left', mayTouch) || this.isBeyond(bound.key, 'right', mayTouch))
      throw illegalArgument(`${name} out of range`);
    return bound;
  }

  private end(side: Side): TreeNode | undefined {
    const bound = this.bounds[side];
    return this.ifInRange(bound ? this.nearest(bound, opposite(side)) : this.nodes.outermost(side));
  }

  private nearestInRange(bound: Bound, side: Side): TreeNode | undefined {
    return this.isBeyond(bound.key, opposite(side))
      ? this.end(opposite(side))
      : this.ifInRange(this.nearest(bound, side));
  }

  private nearest({ key, inclusive }: Bound, side: Side): TreeNode | undefined {
    let best: TreeNode | undefined;
    for (let node = this.nodes.root; node;) {
      const order = this.nodes.compare(key, node.key);
      if (order === 0 && inclusive) return node;
      const qualifies = side === 'right' ? order < 0 : order > 0;
      if (qualifies) best = node;
      node = node[qualifies ? opposite(side) : side];
    }
    return best;
  }

  private ifInRange(node: TreeNode | undefined): TreeNode | undefined {
    return node && !this.isBeyond(node.key, 'left') && !this.isBeyond(node.key, 'right') ? node : undefined;
  }

  private isBeyond(key: JRef, side: Side, mayTouch = false): boolean {
    const bound = this.bounds[side];
    if (!bound) return false;
    const order = this.nodes.compare(key, bound.key);
    if (order === 0) return !bound.inclusive && !mayTouch;
    return side === 'right' ? order > 0 : order < 0;
  }
}

/** A sorted map that may change while it is iterated. */
export class ConcurrentSkipListMap extends TreeMap {
  static override javaName = 'java.util.concurrent.ConcurrentSkipListMap';

  override get modCount(): number {
    return WEAKLY_CONSISTENT;
  }

  override after(node: TreeNode): TreeNode | undefined {
    return this.following(node.key, false);
  }

  protected override checkEntry(key: JRef, value: JRef): void {
    requireNonNull(key);
    requireNonNull(value);
  }
}

export class TreeSet extends MapSet<TreeMap> {
  constructor(map = new TreeMap(), className = 'java.util.TreeSet') {
    super(map, className);
  }

  override add(element: JRef): boolean {
    if (this.className.endsWith('KeySet')) throw unsupportedOperation();
    return super.add(element);
  }

  /** A set of the same kind over a view of this one's map. */
  over(view: TreeMap): TreeSet {
    return new TreeSet(view, this.className);
  }
}
