// What two documents have at each path pattern. Memory grows with the number of patterns, not with the data.
import { isDataName } from '../../infer/maps.ts';
import { Refusal } from '../../jvm/refusal.ts';
import { forEachInput } from '../../run/inputs.ts';
import type { Selection } from '../../run/spec.ts';
import type { ByteRange } from '../../stream/byte-source.ts';
import { JsonReader } from '../../stream/json-reader.ts';
import { formatStep } from '../../stream/location.ts';
import { type Both, type JsonSide, MOST_LEVELS, type Side, SIDES, tooDeep } from '../comparison.ts';
import { chained, digestOf, summed } from '../digest.ts';
import { type JsonKind, peekKind, takeScalar } from '../values/value.ts';
import { Portrait } from './portrait.ts';

/** Past this many names under one pattern, they are taken for a map's keys. */
const MOST_NAMES = 1000;
const LONGEST_NAME = 1000;
const MOST_PATTERNS = 100_000;
const SAMPLE_SIZE = 32;

/** Values that members have by chance, whatever they mean. */
const BLANK = /^(0|0\.0|-?1|)$/;
const LONGEST_SMALL_NUMBER = 2;

const STARTS: Readonly<Record<JsonKind, number>> = { string: 1, number: 2, boolean: 3, null: 4, object: 5, list: 6 };

/** The values of one side at one pattern. */
export class Tally {
  count = 0;
  /** With the first of each. */
  readonly kinds = new Map<JsonKind, { count: number; readonly first: ByteRange }>();
  /** Of all values, in their order. */
  sequence = 0;
  /** Of the values without parts, in any order. */
  scalars = 0;
  /** The lowest digests of the values that could tell a record apart, in order. Both sides thus sample alike. */
  sample: number[] = [];
  readonly portrait = new Portrait();
  /** The member before it, in the first object that has it. */
  follows: Pattern | undefined = undefined;
  /** Undefined unless the code reads it. */
  use: { readonly field: string | undefined } | undefined = undefined;
  /** Tells a name that comes again in one object. */
  lastObject = -1;
  /** Of the values that are set: the first, whether another differs, and how many are blank, or small numbers. */
  private firstDigest = -1;
  private varies = false;
  private blankCount = 0;
  private smallCount = 0;

  countOf(kind: JsonKind): number {
    return this.kinds.get(kind)?.count ?? 0;
  }

  get setCount(): number {
    return this.count - this.countOf('null');
  }

  get setKinds(): JsonKind[] {
    return [...this.kinds.keys()].filter((kind) => kind !== 'null');
  }

  /** Whether another member is unlikely to have all these values, in this order, by chance. */
  get isTelling(): boolean {
    return this.varies || this.blankCount < this.setCount;
  }

  /** Likewise for some of them, in any order. */
  get isDistinct(): boolean {
    return 2 * (this.blankCount + this.smallCount) < this.setCount;
  }

  /** @param isBlank It is a boolean, empty or the like, or has nothing else in it. */
  add(kind: JsonKind, text: string | undefined, digest: number, isBlank: boolean, from: number, to: number): void {
    this.count++;
    const known = this.kinds.get(kind);
    if (known) known.count++;
    else this.kinds.set(kind, { count: 1, first: { from, to } });
    this.sequence = chained(this.sequence, digest);
    if (text !== undefined) this.scalars = summed(this.scalars, digest);
    if (kind === 'null') return;
    if (this.firstDigest < 0) this.firstDigest = digest;
    else this.varies ||= digest !== this.firstDigest;
    if (isBlank) this.blankCount++;
    else if (kind === 'number' && (text?.length ?? 0) <= LONGEST_SMALL_NUMBER) this.smallCount++;
    if (kind === 'boolean' || text === '') return;
    this.addToSample(digest);
    if (kind === 'string' || kind === 'number') this.portrait.add(kind, text ?? '');
  }

  absorb(other: Tally): void {
    this.count += other.count;
    for (const [kind, { count, first }] of other.kinds)
      this.kinds.set(kind, { count: this.countOf(kind) + count, first: this.kinds.get(kind)?.first ?? first });
    this.sequence = summed(this.sequence, other.sequence);
    this.scalars = summed(this.scalars, other.scalars);
    for (const digest of other.sample) this.addToSample(digest);
    this.portrait.absorb(other.portrait);
    this.follows ??= other.follows;
    this.varies ||= other.varies;
    this.blankCount += other.blankCount;
    this.smallCount += other.smallCount;
    this.use ??= other.use;
  }

  /** An estimate of the share of its values that the side with fewer has in common, and their count in the samples. */
  overlap(other: Tally): { share: number; count: number } {
    const samples = [this.sample, other.sample];
    const highest = Math.min(...samples.map((sample) => sample[SAMPLE_SIZE - 1] ?? Infinity));
    const [own, theirs] = samples.map((sample) => sample.filter((digest) => digest <= highest));
    const count = own.filter((digest) => theirs.includes(digest)).length;
    return { share: count / (Math.min(own.length, theirs.length) || 1), count };
  }

  private addToSample(digest: number): void {
    const { sample } = this;
    if (sample.length === SAMPLE_SIZE && digest >= sample[SAMPLE_SIZE - 1]) return;
    let at = 0;
    while (at < sample.length && sample[at] < digest) at++;
    if (sample[at] === digest) return;
    sample.splice(at, 0, digest);
    if (sample.length > SAMPLE_SIZE) sample.pop();
  }
}

/** One path pattern, in both documents. */
export class Pattern implements Both<Tally> {
  readonly before = new Tally();
  readonly after = new Tally();
  readonly members = new Map<string, Pattern>();
  elements: Pattern | undefined = undefined;
  /** The members whose names are data. */
  entries: Pattern | undefined = undefined;
  /** Whether all names are, but for those that a field takes. */
  isMap = false;
  /** The member that has taken its place in the later document, and whose values it now has. */
  successor: Pattern | undefined = undefined;
  private readonly census: { patterns: number };

  constructor(
    private readonly step = '$',
    readonly outer?: Pattern,

    /** Undefined unless it is a member with a fixed name. */
    readonly name?: string,
  ) {
    this.census = outer?.census ?? { patterns: 0 };
    if (++this.census.patterns > MOST_PATTERNS)
      throw new Refusal(
        'limit',
        'It has more than 100,000 different path patterns, which is the limit for a comparison',
      );
  }

  pathIn(side: Side): string {
    return (this.outer?.pathIn(side) ?? '') + ((side === 'after' && this.successor) || this).step;
  }

  /** Where it was, or if it is new where it is. */
  get path(): string {
    return this.pathIn(this.before.count > 0 ? 'before' : 'after');
  }

  get parts(): Pattern[] {
    return [...this.members.values(), this.entries, this.elements].filter((part) => part !== undefined);
  }

  element(): Pattern {
    return (this.elements ??= new Pattern('[*]', this));
  }

  entry(): Pattern {
    return (this.entries ??= new Pattern('.*', this));
  }

  member(name: string, hasField = false): Pattern {
    let member = this.members.get(name);
    if (member) return member;
    if (!hasField && !this.isMap && this.members.size >= MOST_NAMES) this.becomeMap();
    if (!hasField && (this.isMap || name.length > LONGEST_NAME || isDataName(name))) return this.entry();
    this.members.set(name, (member = new Pattern(formatStep(name), this, name)));
    return member;
  }

  /** Makes one pattern of a member and its new name, so that what is inside them can be compared. */
  passTo(successor: Pattern): void {
    this.outer?.members.delete(successor.name ?? '');
    this.successor = successor;
    this.absorb(successor);
  }

  private becomeMap(): void {
    this.isMap = true;
    for (const [name, member] of this.members) {
      if (member.before.use?.field ?? member.after.use?.field) continue;
      this.members.delete(name);
      this.entry().absorb(member);
    }
  }

  private absorb(other: Pattern): void {
    this.census.patterns--;
    for (const side of SIDES) this[side].absorb(other[side]);
    if (other.isMap) this.becomeMap();
    for (const [name, member] of other.members) this.member(name, Boolean(member.after.use?.field)).absorb(member);
    if (other.entries) this.entry().absorb(other.entries);
    if (other.elements) this.element().absorb(other.elements);
  }
}

/** Counts each document of a side, or each match of its path, at `root`. */
export function takeCensus(root: Pattern, side: Side, json: JsonSide & Selection): void {
  const { source, lenient, lines, path } = json;
  if (!path?.trim()) return countAll(new JsonReader(source, { lenient, lines }), 0, root, side);
  forEachInput(source, json, (input) =>
    countAll(new JsonReader(input.source, { lenient }), input.origin.byteOffset, root, side),
  );
}

function countAll(reader: JsonReader, startOffset: number, root: Pattern, side: Side): void {
  let lastTellingFrom = -1;
  /** Returns the value's digest, in which the order of different names plays no part. */
  function count(pattern: Pattern): number {
    const kind = peekKind(reader);
    const from = startOffset + reader.byteOffset;
    let digest = STARTS[kind];
    let text: string | undefined;
    if (kind === 'object' || kind === 'list') {
      if (reader.depth >= MOST_LEVELS) throw tooDeep();
      let previous: Pattern | undefined;
      for (reader.skipToken(); reader.hasNext();) {
        if (kind === 'list') {
          digest = chained(digest, count(pattern.element()));
          continue;
        }
        const name = reader.nextName();
        const member = pattern.member(name);
        const isRepeat = member.name !== undefined && member[side].lastObject === from;
        member[side].lastObject = from;
        if (member[side].count === 0) member[side].follows = previous;
        previous = member;
        digest = summed(digest, digestOf(isRepeat ? `\0${name}` : name, count(member)));
      }
      reader.skipToken();
    } else {
      digest = digestOf((text = takeScalar(reader, kind)), digest);
      if (kind !== 'null' && kind !== 'boolean' && (text.length > 3 || !BLANK.test(text))) lastTellingFrom = from;
    }
    pattern[side].add(kind, text, digest, lastTellingFrom < from, from, startOffset + reader.tokenTo);
    return digest;
  }
  while (reader.peek() !== 'END_DOCUMENT') count(root);
}
