// Which member of a JSON object the user's adapter took for which field. Nothing follows a value through their code, so it
// goes by names, and else by what a field holds.
import { serializedNames } from '../../gson/reflection/naming.ts';
import { JNumber } from '../../jvm/boxes.ts';
import type { JObject, JValue } from '../../jvm/object.ts';
import type { ByteRange } from '../../stream/byte-source.ts';
import { formatStep } from '../../stream/location.ts';
import type { Example, Witness } from './counts.ts';
import type { FieldTally } from './fields.ts';
import type { Spot } from './paths.ts';

/** A member that the user's code has taken from an object. */
export interface TakenMember {
  readonly name: string;
  readonly isNull: boolean;
  /** Of a string or a number. */
  readonly scalar: string | number | bigint | undefined;
  readonly bytes: ByteRange | undefined;
  readonly spot: Spot | undefined;
  /** A value of a tree knows its own place. */
  example?(): Example;
}

export interface Taken {
  readonly members: readonly TakenMember[];
  /** The names that it asked for in vain. */
  readonly missed?: readonly string[];
  /** From the objects in it that the same code has looked into. */
  readonly inner?: readonly Taken[];
}

const MOST_KNOWN_NAMES = 10_000;

/** `full_name`, `fullName` and `mFullName` are one name. */
const plainName = (name: string): string =>
  name
    .replace(/^m(?=[A-Z])/, '')
    .replace(/[-_ .]/g, '')
    .toLowerCase();

/** Too many things are 0, 1 or empty for that to tell where a value came from. */
function distinctText(value: JValue): string | undefined {
  if (typeof value === 'string') return value || undefined;
  const isNumber = typeof value === 'number' || typeof value === 'bigint' || value instanceof JNumber;
  return isNumber && ![0, 1].includes(Math.abs(Number(value.toString()))) ? value.toString() : undefined;
}

/** Counts the objects of one class. As a witness it gives the member that is being counted. */
export class Pairing implements Witness {
  private readonly byPlainName = new Map<string, number>();
  /** The index of each member's field, or -1. */
  private readonly byName = new Map<string, number>();
  private readonly lastNames: string[] = [];
  private readonly lastIndexes: number[] = [];
  private counting: { readonly whole: Witness; member: TakenMember | undefined } | undefined = undefined;

  constructor(readonly fields: readonly FieldTally[]) {
    fields.forEach(({ field }, index) => this.byPlainName.set(plainName(field.name), index));
    fields.forEach(({ field }, index) => serializedNames(field)?.forEach((name) => this.byName.set(name, index)));
  }

  count(object: JObject, { members, missed = [], inner }: Taken, whole: Witness): void {
    const { fields } = this;
    const paired = new Array<TakenMember | undefined>(fields.length).fill(undefined);
    const spare: TakenMember[] = [];
    for (let position = 0; position < members.length; position++) {
      const member = members[position];
      const index = this.indexAt(position, member.name);
      if (index < 0) spare.push(member);
      else if (paired[index]?.isNull !== false) paired[index] = member;
    }
    for (const name of missed) fields[this.indexOf(name)]?.names.add(name);
    if (inner?.length) this.pairInner(object, paired, inner, missed);
    if (spare.length > 0) this.pairByValue(object, paired, spare);

    const counting = (this.counting = { whole, member: undefined as TakenMember | undefined });
    for (let index = 0; index < fields.length; index++) {
      const tally = fields[index];
      const value = tally.field.peek(object);
      const member = (counting.member = paired[index]);
      if (!member) {
        tally.addUnpaired(value, spare, whole);
        continue;
      }
      tally.learn(member.name);
      if (member.spot) member.spot.field ??= tally;
      tally.addPresent(member.isNull, value, this);
    }
  }

  example(): Example {
    const { whole, member } = this.counting as { whole: Witness; member: TakenMember };
    if (member.example && member.bytes) return member.example();
    const { path, bytes, ...label } = whole.example();
    const own = member.bytes ?? bytes;
    return { ...label, path: path + formatStep(member.name), bytes: own && { from: own.from, to: own.to } };
  }

  /** Members mostly come in the same order each time, and comparing a name is cheaper than looking it up. */
  private indexAt(position: number, name: string): number {
    const { lastNames, lastIndexes } = this;
    if (position < lastNames.length && lastNames[position] === name) return lastIndexes[position];
    lastNames[position] = name;
    return (lastIndexes[position] = this.indexOf(name));
  }

  private indexOf(name: string): number {
    let index = this.byName.get(name);
    if (index === undefined) {
      index = this.byPlainName.get(plainName(name)) ?? -1;
      if (this.byName.size < MOST_KNOWN_NAMES) this.byName.set(name, index);
    }
    return index;
  }

  /** An adapter may flatten objects. Their members go by name alone, to the fields that nothing further out is for. */
  private pairInner(
    object: JObject,
    paired: (TakenMember | undefined)[],
    inner: readonly Taken[],
    outer: readonly string[],
  ): void {
    const { fields } = this;
    const isOpen = (index: number): boolean =>
      index >= 0 && !paired[index] && !outer.some((name) => this.indexOf(name) === index);
    for (const { members, missed = [], inner: deeper = [] } of inner) {
      for (const member of members) {
        const index = this.indexOf(member.name);
        if (isOpen(index) && (member.isNull || fields[index].field.peek(object) !== null)) paired[index] = member;
      }
      for (const name of missed) if (isOpen(this.indexOf(name))) fields[this.indexOf(name)].names.add(name);
      this.pairInner(object, paired, deeper, [...outer, ...missed]);
    }
  }

  /** A member is also a field's if the field holds its very text, or did so in an earlier object. */
  private pairByValue(object: JObject, paired: (TakenMember | undefined)[], spare: TakenMember[]): void {
    this.fields.forEach(({ field, names }, index) => {
      if (paired[index]) return;
      const text = distinctText(field.peek(object));
      const at = spare.findIndex(
        ({ name, scalar }) => names.has(name) || (text !== undefined && scalar?.toString() === text),
      );
      if (at >= 0) [paired[index]] = spare.splice(at, 1);
    });
  }
}
