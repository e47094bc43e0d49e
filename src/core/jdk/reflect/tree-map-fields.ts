// What reflection finds inside Gson's own map, which code that walks a bound value meets. Our map is a list with an index,
// so the search tree that the real one has is laid out only when it is asked for.
import { spend } from '../../jvm/environment.ts';
import { JObject, type JRef, type JValue } from '../../jvm/object.ts';
import { unsupported } from '../../jvm/refusal.ts';
import { assume } from '../../jvm/unknown.ts';
import { LinkedTreeMap, LinkedTreeNode } from '../util/collections/linked-map.ts';
import type { MapEntry } from '../util/collections/map.ts';
import { compareNaturally } from '../util/compare.ts';

const MAP = 'com.google.gson.internal.LinkedTreeMap';
const NODE = `${MAP}$Node`;

/** In the form of `jdk-fields.json`. */
export const TREE_MAP_FIELDS: Readonly<Record<string, string>> = {
  [MAP]: [
    '26 java.util.Comparator NATURAL_ORDER;18 java.util.Comparator comparator;18 boolean allowNullValues',
    `0 ${NODE} root;0 int size;0 int modCount;16 ${NODE} header`,
    `2 ${MAP}$EntrySet entrySet;2 ${MAP}$KeySet keySet;4120 boolean $assertionsDisabled`,
  ].join(';'),
  [NODE]: [
    ...['parent', 'left', 'right', 'next', 'prev'].map((name) => `0 ${NODE} ${name}`),
    '16 java.lang.Object key;16 boolean allowNullValue;0 java.lang.Object value;0 int height',
  ].join(';'),
  [`${MAP}$1`]: '',
};

class NaturalOrder extends JObject {
  static override javaName = `${MAP}$1`;
}

const NATURAL_ORDER = new NaturalOrder();

/** A node's place in an AVL tree. */
interface Branch {
  readonly node: MapEntry;
  readonly sides: [left?: Branch, right?: Branch];
  height: number;
}

const heightOf = (branch: Branch | undefined): number => branch?.height ?? 0;

function measured(branch: Branch): Branch {
  branch.height = 1 + Math.max(heightOf(branch.sides[0]), heightOf(branch.sides[1]));
  return branch;
}

/** Makes the child on one side the parent. */
function lifted(branch: Branch, side: number): Branch {
  const child = branch.sides[side] as Branch;
  branch.sides[side] = child.sides[1 - side];
  child.sides[1 - side] = measured(branch);
  return measured(child);
}

function inserted(branch: Branch | undefined, node: MapEntry): Branch {
  spend(10);
  if (!branch) return { node, sides: [], height: 1 };
  const side = Number(compareNaturally(node.key, branch.node.key) > 0);
  const child = (branch.sides[side] = inserted(branch.sides[side], node));
  if (child.height - heightOf(branch.sides[1 - side]) < 2) return measured(branch);
  if (heightOf(child.sides[1 - side]) > heightOf(child.sides[side])) branch.sides[side] = lifted(child, 1 - side);
  return lifted(branch, side);
}

interface Layout {
  readonly modCount: number;
  readonly header: MapEntry;
  readonly root: MapEntry | undefined;
  /** By the names of the fields. */
  readonly links: Map<JRef, Record<string, JValue | undefined>>;
}

const layouts = new WeakMap<LinkedTreeMap, Layout>();
const owners = new WeakMap<MapEntry, LinkedTreeMap>();

function layoutOf(map: LinkedTreeMap): Layout {
  const { modCount } = map;
  const known = layouts.get(map);
  if (known?.modCount === modCount) return known;
  if (modCount !== map.size()) throw unsupported('Reflection on the nodes of a LinkedTreeMap that has lost a key');
  const ring: MapEntry[] = [known?.header ?? new LinkedTreeNode(null, null)];
  for (let node = map.first(); node; node = map.after(node)) ring.push(node);
  const links: Layout['links'] = new Map();
  for (const [index, node] of ring.entries()) {
    owners.set(node, map);
    links.set(node, { prev: ring.at(index - 1), next: ring[(index + 1) % ring.length], height: 0 });
  }
  const link = (branch: Branch | undefined, parent?: MapEntry): MapEntry | undefined => {
    if (!branch) return undefined;
    const { node, sides, height } = branch;
    links.set(node, { ...links.get(node), parent, left: link(sides[0], node), right: link(sides[1], node), height });
    return node;
  };
  const root = link(ring.slice(1).reduce<Branch | undefined>(inserted, undefined));
  const layout = { modCount, header: ring[0], root, links };
  layouts.set(map, layout);
  return layout;
}

function readOfMap(map: LinkedTreeMap, name: string): JValue {
  if (name === 'size') return map.size();
  if (name === 'modCount') return map.modCount;
  if (name === 'allowNullValues') return map.allowsNullValues;
  if (name === 'root' || name === 'header') return layoutOf(map)[name] ?? null;
  assume(`a \`LinkedTreeMap\` has not been asked for its \`${name}\` when code reads that field`);
  return null;
}

/** The receiver is a map or one of its nodes, unless the field is static. */
export function readTreeMapField(receiver: JRef, name: string): JValue {
  if (name === 'NATURAL_ORDER' || name === 'comparator') return NATURAL_ORDER;
  if (name === '$assertionsDisabled') return true;
  if (receiver instanceof LinkedTreeMap) return readOfMap(receiver, name);
  const node = receiver as MapEntry;
  if (name === 'key' || name === 'value') return node[name];
  const map = owners.get(node);
  if (!map)
    throw unsupported(`Reading ${name} of a LinkedTreeMap's entry that was not reached from its root or header`);
  return name === 'allowNullValue' ? map.allowsNullValues : (layoutOf(map).links.get(node)?.[name] ?? null);
}
