import { formatStep } from '../../stream/location.ts';
import type { JsonToken } from '../../stream/tokens.ts';
import { examplesOf, type PathCounts, Tally, type ValueKind, type Witness } from './counts.ts';
import type { FieldTally } from './fields.ts';

/** Past this many names under one pattern, or patterns in all, further names are taken for a map's keys. */
const MOST = { names: 1000, patterns: 100_000 };

/** In the order of a `KindIndex`. */
const KINDS: readonly ValueKind[] = ['string', 'number', 'boolean', 'null', 'object', 'array'];
export const [STRING, NUMBER, BOOLEAN, NULL, OBJECT, ARRAY] = KINDS.keys();

export type KindIndex = number;

/** Undefined for a token that starts no value. */
export function kindOf(token: JsonToken): KindIndex | undefined {
  if (token === 'STRING') return STRING;
  if (token === 'NUMBER') return NUMBER;
  if (token === 'BOOLEAN') return BOOLEAN;
  if (token === 'BEGIN_OBJECT') return OBJECT;
  if (token === 'NULL') return NULL;
  return token === 'BEGIN_ARRAY' ? ARRAY : undefined;
}

/** Where a reader stands: at a path pattern of the text, or at a value of a tree. */
export interface Spot {
  member(name: string): Spot | undefined;
  entry(key: string): Spot | undefined;
  element(index: number): Spot | undefined;
  /** The value here is about to be consumed. */
  met(kind: KindIndex, isSkipped: boolean, witness: Witness): void;
  field: FieldTally | undefined;
}

/** What was met at one path pattern. */
export class PathTally implements Spot {
  field: FieldTally | undefined = undefined;
  private readonly census: { patterns: number };
  private readonly kinds = KINDS.map(() => new Tally());
  /** Most values are of the kind of the last one. Those are counted here, and added to its tally later. */
  private lastKind = -1;
  private repeats = 0;
  private readonly skippedValues = new Tally();
  private readonly skippedNulls = new Tally();
  private members: Map<string, PathTally> | undefined = undefined;
  private entries: PathTally | undefined = undefined;
  private elements: PathTally | undefined = undefined;
  /** Members mostly come in the same order each time, and comparing a name is cheaper than looking it up. */
  private lastMember: PathTally | undefined = undefined;
  private nextSibling: PathTally | undefined = undefined;

  constructor(
    parent?: PathTally,
    private readonly step = '$',
    private readonly name?: string,
  ) {
    this.census = parent?.census ?? { patterns: 0 };
    this.census.patterns++;
  }

  member(name: string): PathTally {
    const { lastMember } = this;
    let member = lastMember?.nextSibling;
    if (member?.name !== name) {
      member = this.members?.get(name) ?? this.addMember(name);
      if (lastMember) lastMember.nextSibling = member;
    }
    return (this.lastMember = member);
  }

  entry(): PathTally {
    return (this.entries ??= new PathTally(this, '.*'));
  }

  element(): PathTally {
    return (this.elements ??= new PathTally(this, '[*]'));
  }

  met(kind: KindIndex, isSkipped: boolean, witness: Witness): void {
    if (kind === this.lastKind) this.repeats++;
    else {
      this.addRepeats();
      this.kinds[(this.lastKind = kind)].add(witness);
    }
    if (isSkipped) (kind === NULL ? this.skippedNulls : this.skippedValues).add(witness);
  }

  /** Of this pattern and all below it. */
  counts(type: string, nameOf: (field: FieldTally) => string): PathCounts[] {
    const all: PathCounts[] = [];
    const pending: [PathTally, string | undefined][] = [[this, undefined]];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [tally, parent] = next;
      const own = tally.ownCounts(type, parent, nameOf);
      if (own.count > 0) all.push(own);
      const parts = [...(tally.members?.values() ?? []), tally.entries, tally.elements];
      for (const part of parts.reverse()) if (part) pending.push([part, own.path]);
    }
    return all;
  }

  private ownCounts(type: string, parent: string | undefined, nameOf: (field: FieldTally) => string): PathCounts {
    this.addRepeats();
    const { field, name, skippedValues, skippedNulls } = this;
    const count = this.kinds.reduce((sum, tally) => sum + tally.count, 0);
    const skipped = skippedValues.plus(skippedNulls);
    // Code that reads a member may well skip its nulls.
    const unread = field || skipped.count < count ? skippedValues : skipped;
    const met = KINDS.map((kind, index) => [kind, this.kinds[index]] as const).filter(([, each]) => each.count > 0);
    return {
      path: (parent ?? '') + this.step,
      type,
      parent,
      name,
      count,
      kinds: Object.fromEntries(met.map(([kind, tally]) => [kind, tally.count])),
      unread: unread.count,
      field: field && nameOf(field),
      examples: examplesOf({ ...Object.fromEntries(met), unread }),
    };
  }

  private addRepeats(): void {
    if (this.repeats > 0) this.kinds[this.lastKind].count += this.repeats;
    this.repeats = 0;
  }

  private addMember(name: string): PathTally {
    const members = (this.members ??= new Map<string, PathTally>());
    if (members.size >= MOST.names || this.census.patterns >= MOST.patterns) return this.entry();
    const member = new PathTally(this, formatStep(name), name);
    members.set(name, member);
    return member;
  }
}
