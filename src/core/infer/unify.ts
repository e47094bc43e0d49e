import { namesAreData } from './maps.ts';
import { kindsOf, type ObjectShape, objectsIn, type Shape } from './shape.ts';

/** Objects with this many members are one class if they share most of them. Smaller ones must share all. */
const LEAST_MEMBERS_FOR_LIKENESS = 5;
const LEAST_SHARE = 0.8;

/** Decides which objects are maps, and merges those that are one class, a tree's levels included. */
export function unify(root: Shape): void {
  const objects = objectsIn(root, (object) => {
    if (!object.values && namesAreData(object)) object.becomeMap();
  });
  for (const object of objects) foldChildren(object.merged);
  const classes: ObjectShape[] = [];
  for (const object of objects) {
    if (object.merged !== object || object.values) continue;
    const twin = classes.find((other) => areOneClass(other.merged, object));
    if (twin) twin.merged.absorb(object);
    else classes.push(object);
  }
}

const innermostObject = (shape: Shape): ObjectShape | undefined =>
  shape.object ?? (shape.element && innermostObject(shape.element));

/** A node of a tree has the member that led to it, and nothing that its parent could not have. */
function foldChildren(parent: ObjectShape): void {
  for (const [name, shape] of [...parent.members]) {
    const child = innermostObject(shape);
    if (!child?.members.has(name) || !agreeOnKinds(parent, child)) continue;
    const shared = sharedNames(parent, child).length;
    if (shared * 2 > Math.max(parent.members.size, child.members.size)) parent.merged.absorb(child);
  }
}

function areOneClass(one: ObjectShape, other: ObjectShape): boolean {
  const [fewer, more] = [
    Math.min(one.members.size, other.members.size),
    Math.max(one.members.size, other.members.size),
  ];
  const needed = fewer >= LEAST_MEMBERS_FOR_LIKENESS ? more * LEAST_SHARE : more;
  return fewer > 0 && fewer >= needed && sharedNames(one, other).length >= needed && agreeOnKinds(one, other);
}

function sharedNames(one: ObjectShape, other: ObjectShape): string[] {
  return [...one.members.keys()].filter((name) => other.members.has(name));
}

function agreeOnKinds(one: ObjectShape, other: ObjectShape): boolean {
  return sharedNames(one, other).every((name) =>
    agree(one.members.get(name) as Shape, other.members.get(name) as Shape),
  );
}

/** Merging two classes merges the classes of their members too, so those must at least overlap. */
function agree(one: Shape, other: Shape): boolean {
  const [kinds, otherKinds] = [kindsOf(one).join(), kindsOf(other).join()];
  if (kinds === '' || otherKinds === '') return true;
  if (kinds !== otherKinds) return false;
  if (one.element && other.element && !agree(one.element, other.element)) return false;
  if (!one.object || !other.object) return true;
  const areMaps = [one.object, other.object].map(({ values }) => values !== undefined);
  return areMaps[0] === areMaps[1] && (areMaps[0] || sharedNames(one.object, other.object).length > 0);
}
