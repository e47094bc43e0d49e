// What the user's code does with a `JsonElement` is known only afterwards, so a tree's members are counted last.
import { JSON_NULL, JsonArray, type JsonElement, JsonObject } from '../../gson/tree/element.ts';
import type { Place } from '../../gson/tree/place.ts';
import { JsonPrimitive } from '../../gson/tree/primitive.ts';
import { formatPath } from '../../stream/location.ts';
import type { DocumentLabel, Example, Witness } from './counts.ts';
import type { FieldTally } from './fields.ts';
import type { Taken, TakenMember } from './pairing.ts';
import { ARRAY, BOOLEAN, type KindIndex, NULL, NUMBER, OBJECT, type PathTally, type Spot, STRING } from './paths.ts';

const NO_PARTS: readonly HeldValue[] = [];
const MOST_SEARCHED_PARTS = 32;
const MOST_MISSED_NAMES = 1000;

type Container = JsonObject | JsonArray;

/** One value of a tree as it was parsed. There is one for every scalar, so it has few fields. */
class HeldValue implements Spot, Witness, TakenMember {
  readonly kind: KindIndex;
  /** Only of an object or an array. */
  inside: HeldContainer | undefined = undefined;
  field: FieldTally | undefined = undefined;
  isTaken = false;

  constructor(
    readonly json: JsonElement,
    readonly name: string,
    readonly holder: HeldContainer | undefined,
  ) {
    this.kind = kindOfElement(json);
  }

  get isNull(): boolean {
    return this.kind === NULL;
  }

  get scalar(): string | undefined {
    return this.kind === STRING || this.kind === NUMBER ? (this.json as JsonPrimitive).asString() : undefined;
  }

  get spot(): Spot {
    return this;
  }

  get bytes(): Place | undefined {
    const { holder } = this;
    if (!this.isNull || !holder) return this.json.place;
    return holder.value.json.place?.nullAt(holder.value.kind === ARRAY ? holder.parts.indexOf(this) : this.name);
  }

  member(name: string): HeldValue | undefined {
    return this.inside?.member(name);
  }

  entry(key: string): HeldValue | undefined {
    return this.inside?.entry(key);
  }

  element(index: number): HeldValue | undefined {
    return this.inside?.parts.at(index);
  }

  met(_kind: KindIndex, isSkipped: boolean): void {
    this.isTaken ||= !isSkipped;
  }

  example(): Example {
    const { bytes } = this;
    const { label } = (this.holder ?? this.inside) as HeldContainer;
    return { ...label, path: formatPath(bytes?.path() ?? []), bytes: bytes && { from: bytes.from, to: bytes.to } };
  }
}

/** The parts of an object or an array, which the user's code may since have changed. */
class HeldContainer {
  readonly parts: readonly HeldValue[];
  /** How its parts were got at. One that nothing has looked into is kept or dropped as a whole. */
  use: 'whole' | 'byName' | 'asMap' = 'whole';
  /** The copies of it that have not been read in its place. */
  copies = 0;
  private missed: string[] | undefined = undefined;
  /** Whether code has asked it for members, and no adapter has made an object of its own from it. */
  private isLookedInto = false;
  /** Members are mostly asked for in their order, and then need no table. */
  private nextPart = 0;
  private partsByName: Map<string, HeldValue> | undefined = undefined;

  constructor(
    readonly value: HeldValue,
    readonly label: DocumentLabel,
  ) {
    this.parts = partsOf(value.json as Container, this);
  }

  member(name: string): HeldValue | undefined {
    if (this.use === 'whole') this.use = 'byName';
    return this.named(name);
  }

  entry(key: string): HeldValue | undefined {
    this.use = 'asMap';
    return this.named(key);
  }

  ask(name: string): void {
    const member = this.member(name);
    this.isLookedInto = true;
    if (member) member.isTaken = true;
    else if ((this.missed ??= []).length < MOST_MISSED_NAMES) this.missed.push(name);
  }

  taken(): Taken | undefined {
    const { value, use, copies, parts, missed } = this;
    if (value.kind !== OBJECT) return undefined;
    this.isLookedInto = false;
    const members = use === 'byName' && copies === 0 ? parts.filter(({ isTaken }) => isTaken) : parts;
    const inner: Taken[] = [];
    for (const { inside } of members) if (inside?.isLookedInto) inner.push(inside.taken() as Taken);
    return { members, missed, inner };
  }

  private named(name: string): HeldValue | undefined {
    const { parts } = this;
    if (this.nextPart < parts.length && parts[this.nextPart].name === name) return parts[this.nextPart++];
    if (parts.length > MOST_SEARCHED_PARTS)
      return (this.partsByName ??= new Map(parts.map((part) => [part.name, part]))).get(name);
    const index = parts.findIndex((part) => part.name === name);
    if (index < 0) return undefined;
    this.nextPart = index + 1;
    return parts[index];
  }
}

function kindOfElement(json: JsonElement): KindIndex {
  if (json === JSON_NULL) return NULL;
  if (!(json instanceof JsonPrimitive)) return json instanceof JsonObject ? OBJECT : ARRAY;
  return typeof json.value === 'string' ? STRING : typeof json.value === 'boolean' ? BOOLEAN : NUMBER;
}

function partsOf(json: Container, holder: HeldContainer): readonly HeldValue[] {
  if (json instanceof JsonArray)
    return json.items.length > 0 ? json.items.map((item) => new HeldValue(item, '', holder)) : NO_PARTS;
  // A list that grows by `push` is copied several times.
  const parts = new Array<HeldValue>(json.members.size());
  for (let node = json.members.first(), index = 0; node; node = node.after)
    parts[index++] = new HeldValue(node.value as JsonElement, node.key as string, holder);
  return parts;
}

/** Undefined for a scalar, and for a container that is not from the document or has been counted. */
const heldAs = (element: JsonElement): HeldContainer | undefined =>
  (element as Container).note as HeldContainer | undefined;

/** The container of a tree that a spot is, if it is one. */
export const containerAt = (spot: Spot | undefined): HeldContainer | undefined =>
  spot instanceof HeldValue ? spot.inside : undefined;

/** Older trees than these are counted at once, so that a long document needs no more memory for them. */
const MOST_HELD_TREES = 256;

interface HeldTree {
  readonly path: PathTally;
  /** Its objects and arrays, each after the one that holds it. */
  readonly containers: readonly HeldValue[];
}

/** The trees that have been parsed from a document, and what has been taken from them. */
export class Trees {
  private readonly held: HeldTree[] = [];
  private lastCopied: HeldContainer | undefined = undefined;

  /** `element` has just been parsed at `path`, where it has been counted itself. */
  hold(element: JsonElement, path: PathTally, label: DocumentLabel): void {
    if (!(element instanceof JsonObject || element instanceof JsonArray)) return;
    const containers = [new HeldValue(element, '', undefined)];
    for (const value of containers) {
      const inside = (value.inside = new HeldContainer(value, label));
      (value.json as Container).note = inside;
      for (const part of inside.parts) if (part.kind === OBJECT || part.kind === ARRAY) containers.push(part);
    }
    if (this.held.push({ path, containers }) > 2 * MOST_HELD_TREES) this.settle(MOST_HELD_TREES);
  }

  /** What a reader stands for that is over `element`, or over other text than the document: a copy, if one was made. */
  spotFor(element: JsonElement | undefined): Spot | undefined {
    const known = element && heldAs(element);
    if (known ?? element?.place) return known?.value;
    const copied = this.lastCopied;
    this.lastCopied = undefined;
    if (copied) copied.copies--;
    return copied?.value;
  }

  takenFrom(element: JsonElement): Taken | undefined {
    return heldAs(element)?.taken();
  }

  asked(object: JsonObject, name: string | null): void {
    heldAs(object)?.ask(name ?? '');
  }

  listed(object: JsonObject): void {
    const container = heldAs(object);
    if (container) container.use = 'asMap';
  }

  copied(element: JsonElement): void {
    this.lastCopied = heldAs(element);
    this.kept(element);
  }

  /** A bound object holds it. */
  kept(element: JsonElement): void {
    const container = heldAs(element);
    if (container) container.copies++;
  }

  /** Counts the members of the oldest trees. */
  settle(count = this.held.length): void {
    this.lastCopied = undefined;
    if (count === 0) return;
    for (const { path, containers } of this.held.splice(0, count)) {
      countParts(containers[0].inside as HeldContainer, path);
      for (const { json } of containers) (json as Container).note = undefined;
    }
  }
}

function countParts(root: HeldContainer, rootPath: PathTally): void {
  const pending = [{ container: root, path: rootPath, isCopied: root.copies > 0 }];
  // The list grows as it is gone through, so that the first example is the first in its document.
  for (const { container, path, isCopied } of pending) {
    const { value, use, parts } = container;
    if (parts.length === 0) continue;
    const common = value.kind === ARRAY ? path.element() : use === 'asMap' ? path.entry() : undefined;
    const maySkip = use === 'byName' && !isCopied;
    for (const part of parts) {
      const below = common ?? path.member(part.name);
      const isSkipped = maySkip && !part.isTaken;
      below.met(part.kind, isSkipped, part);
      if (part.field) below.field ??= part.field;
      if (part.inside && !isSkipped)
        pending.push({ container: part.inside, path: below, isCopied: isCopied || part.inside.copies > 0 });
    }
  }
}
